package org.rholent.cli.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.Disk;
import org.rholent.io.InputException;

/** Finds a study's template case, and the files in it that variants are made from. */
final class TemplateFolder {
    static final String LENT_PREFIX = "templateCase_";

    /** What runs leave in a case. */
    private static final String RESULTS = "processors?\\d+.*|postProcessing|VTK|log\\..*|.*(Results|Errors)\\.(csv|dat)"
            + "|(?!0$)[\\d.]+(e[-+]?\\d+)?";

    private TemplateFolder() {}

    static Path find(Path study, @Nullable Path named) {
        if (named != null) {
            if (!Files.isDirectory(named.resolve("system"))) {
                throw new InputException(named, "this is no case, as it has no 'system'; name the template case");
            }
            return named.toAbsolutePath().normalize();
        }
        List<Path> cases = Disk.list(study.resolveSibling("")).stream()
                .filter(folder -> Files.isDirectory(folder.resolve("system")))
                .filter(folder -> !Disk.name(folder).matches("\\..*|.*_\\d{5}_.*|template_copy_.*"))
                .toList();
        List<Predicate<Path>> rules = List.of(
                folder -> Disk.name(folder).startsWith(LENT_PREFIX),
                folder -> Disk.name(folder).equals(Disk.stem(study)),
                folder -> files(folder).keySet().stream().anyMatch(name -> name.matches(".*\\.(t|\\w+T)emplate")));
        for (Predicate<Path> rule : rules) {
            List<Path> found = cases.stream().filter(rule).toList();
            if (found.size() == 1) {
                return found.get(0);
            }
            if (found.size() > 1) {
                throw new InputException(
                        study,
                        "several template cases lie beside it, "
                                + found.stream().map(Disk::name).toList() + "; name one with -template");
            }
        }
        throw new InputException(study, "no case with .template files lies beside it; name one with -template");
    }

    /** The files by their relative names, without hidden ones and without the results of a run in the template. */
    static SortedMap<String, Path> files(Path folder) {
        SortedMap<String, Path> files = new TreeMap<>();
        try {
            Files.walkFileTree(
                    folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
                            return isInput(path) ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) {
                            if (attributes.isRegularFile() && isInput(path)) {
                                List<String> parts = new ArrayList<>();
                                folder.relativize(path).forEach(part -> parts.add(part.toString()));
                                files.put(String.join("/", parts), path);
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        private boolean isInput(Path path) {
                            String name = Disk.name(path);
                            return path.equals(folder)
                                    || !(name.startsWith(".")
                                            || name.equals("__pycache__")
                                            || (folder.equals(path.getParent()) && name.matches(RESULTS)));
                        }
                    });
        } catch (FileSystemLoopException loop) {
            throw new InputException(Path.of(loop.getFile()), "this link leads to a folder above it; remove it");
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
        return files;
    }
}
