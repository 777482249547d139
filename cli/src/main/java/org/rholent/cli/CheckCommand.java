package org.rholent.cli;

import java.io.IOException;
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
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.rholent.io.InputException;
import org.rholent.io.dict.DictionaryReader;
import org.rholent.io.dict.FoamFiles;
import org.rholent.io.internal.SourceLoader;
import org.rholent.io.surface.SurfaceFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "List every problem of cases or files, without running or changing anything.")
final class CheckCommand implements Callable<Integer> {
    /** Files that m4, a script or a study turns into OpenFOAM's. */
    static final Pattern TEMPLATE = Pattern.compile("(?s).*\\.(m4|template|preTemplate)");

    private static final Pattern SURFACE = Pattern.compile("(?is).*\\.(stlb?|vtk|obj)");

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "PATH", arity = "0..*", description = "Cases or files (default: the current folder).")
    List<Path> paths = new ArrayList<>();

    @Option(names = "-case", paramLabel = "DIR", description = "The same as a PATH.")
    List<Path> cases = new ArrayList<>();

    @Option(names = "-syntax", description = "Only parse, every OpenFOAM file under the paths.")
    boolean syntaxOnly;

    private final Findings findings = new Findings();
    private final AtomicInteger files = new AtomicInteger();
    private final AtomicInteger templates = new AtomicInteger();

    @Override
    public Integer call() throws IOException {
        List<Path> all = new ArrayList<>(paths);
        all.addAll(cases);
        for (Path path : all.isEmpty() ? List.of(Path.of(".")) : all) {
            if (!Files.isDirectory(path)) {
                checkFile(path);
            } else if (syntaxOnly) {
                filesUnder(path, findings).parallelStream()
                        .map(this::checkIfFoam)
                        .toList()
                        .forEach(findings::addAll);
            } else {
                files.addAndGet(new CaseCheck(path, findings).run());
            }
        }
        findings.print(
                spec.commandLine().getOut(),
                "Checked " + Findings.count(files.get(), "file")
                        + (templates.get() == 0
                                ? ""
                                : ", and passed over " + Findings.count(templates.get(), "template")));
        return findings.hasProblems() ? ExitStatus.FOUND : ExitStatus.SUCCESS;
    }

    private void checkFile(Path file) {
        if (SourceLoader.find(file) == null) {
            throw new InputException(file, SourceLoader.whyMissing(file));
        }
        files.incrementAndGet();
        if (SURFACE.matcher(SourceLoader.plainName(file)).matches()) {
            findings.attempt(() -> SurfaceFiles.read(file));
        } else if (syntaxOnly) {
            FoamFiles.checkSyntax(file, findings::problem, findings::warning);
        } else {
            CaseCheck.resolve(file, DictionaryReader.around(file), findings);
        }
    }

    private Findings checkIfFoam(Path file) {
        Findings found = new Findings();
        found.attempt(() -> {
            if (!FoamFiles.isFoamFile(file)) {
                return;
            }
            if (TEMPLATE.matcher(SourceLoader.plainName(file)).matches()) {
                templates.incrementAndGet();
            } else {
                files.incrementAndGet();
                FoamFiles.checkSyntax(file, found::problem, found::warning);
            }
        });
        return found;
    }

    /** The files below a folder, sorted, but for hidden ones. */
    static List<Path> filesUnder(Path root, Findings findings) throws IOException {
        List<Path> found = new ArrayList<>();
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return isHidden(folder) && !folder.equals(root)
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile() && !isHidden(file)) {
                    found.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException problem) {
                if (!(problem instanceof FileSystemLoopException)) {
                    findings.problem(new InputException(file, "this cannot be read; check its permissions"));
                }
                return FileVisitResult.CONTINUE;
            }
        });
        found.sort(null);
        return found;
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }
}
