package org.rholent.convert.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rholent.convert.Disk;
import org.rholent.convert.results.Results;
import org.rholent.convert.results.TimeSelection;
import org.rholent.io.InputException;
import org.rholent.io.Numbers;
import org.rholent.io.WriteOptions;
import org.rholent.io.dict.FoamFiles;

/**
 * Rewrites the meshes and fields of a case in place. Each file is replaced in one step and names its own format, so a
 * case is sound wherever a conversion stops. A file that cannot be read stays as it is.
 */
public final class FormatConversion {
    private static final Pattern BULK_CLASS = Pattern.compile("\\w+(Field|List)(::Internal)?|decomposedBlockData");
    private static final Pattern SPARE_COPY = Pattern.compile(".*(~|\\.(orig|org|bak|old|save|template))");

    private final WriteOptions options;
    private final Consumer<String> warnings;
    private final List<InputException> problems = new ArrayList<>();

    public FormatConversion(WriteOptions options, Consumer<String> warnings) {
        this.options = options;
        this.warnings = warnings;
    }

    /** The chosen time folders of a case and of its processors, after their {@code constant} folders if those are wanted. */
    public static List<Path> folders(Path caseFolder, TimeSelection selection, boolean withConstant) {
        List<Path> parts = Stream.concat(
                        Stream.of(caseFolder),
                        Disk.list(caseFolder).stream()
                                .filter(part -> Disk.name(part).matches("processors?\\d+.*")))
                .toList();
        List<Path> all = parts.stream()
                .flatMap(part -> Disk.list(part).stream())
                .filter(Results::isTimeFolder)
                .toList();
        List<Double> times = List.copyOf(
                new TreeSet<>(all.stream().map(FormatConversion::time).toList()));
        List<Double> unmatched = selection.unmatched(times);
        if (!unmatched.isEmpty()) {
            throw new InputException(
                    caseFolder, "no time folder for " + Numbers.shortest(unmatched.get(0)) + "; check -time");
        }
        List<Double> chosen = selection.choose(times);
        return Stream.concat(
                        parts.stream().map(part -> part.resolve("constant")).filter(folder -> withConstant),
                        all.stream().filter(folder -> chosen.contains(time(folder))))
                .toList();
    }

    private static double time(Path folder) {
        return Double.parseDouble(Disk.name(folder));
    }

    /** Converts what lies at any depth in a folder, and returns the number of files converted. */
    public int convert(Path folder) {
        if (Files.isSymbolicLink(folder)) {
            warnings.accept(folder + " is a link, and stays as it is; convert the case that it leads to");
            return 0;
        }
        int converted = 0;
        for (Path entry : Disk.list(folder)) {
            try {
                if (Files.isDirectory(entry) && !Disk.name(entry).equals("uniform")) {
                    converted += convert(entry);
                } else if (holdsBulk(entry) && convertFile(entry)) {
                    converted++;
                }
            } catch (InputException problem) {
                problems.add(problem);
            }
        }
        return converted;
    }

    /** The files that were left as they were because they could not be read. */
    public List<InputException> problems() {
        return problems;
    }

    private static boolean holdsBulk(Path file) {
        String name = Disk.plainName(file);
        String type = Results.classOf(file);
        return !SPARE_COPY.matcher(name).matches()
                && (BULK_CLASS.matcher(type).matches() || (name.endsWith("Zones") && !type.isEmpty()));
    }

    private boolean convertFile(Path file) {
        Path plain = file.resolveSibling(Disk.plainName(file));
        if (Files.isSymbolicLink(file)) {
            warnings.accept(file + " is a link, and stays as it is; convert the file that it leads to");
            return false;
        }
        if (Files.exists(plain) && Files.exists(file.resolveSibling(plain.getFileName() + ".gz"))) {
            if (file.equals(plain)) {
                throw new InputException(file, "exists both plain and gzipped; remove the one that is out of date");
            }
            return false;
        }
        FoamFiles.convert(file, plain, options);
        return true;
    }
}
