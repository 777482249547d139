package org.rholent.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.Disk;
import org.rholent.convert.diff.Comparison;
import org.rholent.convert.diff.Diff;
import org.rholent.convert.diff.DiffSettings;
import org.rholent.convert.diff.Tolerances;
import org.rholent.convert.report.HtmlReport;
import org.rholent.convert.report.JUnitReport;
import org.rholent.convert.report.JsonReport;
import org.rholent.convert.report.TextReport;
import org.rholent.convert.results.NameFilter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description = {
            "Compare two cases, time folders, fields, meshes, fronts, tables or dictionaries.",
            "Values pass if |a - b| <= atol + rtol * max|b| everywhere."
        },
        sortOptions = false,
        abbreviateSynopsis = true)
final class DiffCommand implements Callable<Integer> {
    @Mixin
    Reporting user;

    @Parameters(index = "0", paramLabel = "A", description = "The candidate.")
    Path candidate;

    @Parameters(index = "1", paramLabel = "B", description = "The reference.")
    Path reference;

    @Option(
            names = "-rtol",
            paramLabel = "[NAME=]X",
            description = "The relative tolerance (default: 1e-5), for all or for one name.")
    List<String> relative = new ArrayList<>();

    @Option(
            names = "-atol",
            paramLabel = "[NAME=]X",
            description = "The absolute tolerance (default: 0), for all or for one name.")
    List<String> absolute = new ArrayList<>();

    @Option(
            names = "-fields",
            paramLabel = "NAMES",
            description = "Only these fields, columns, tables or entries; 'front' names the fronts.")
    List<String> fields = new ArrayList<>();

    @Option(names = "-exclude", paramLabel = "NAMES", description = "All but these.")
    List<String> excluded = new ArrayList<>();

    @Mixin
    TimeChoice times;

    @Option(names = "-interpolate", description = "Interpolate A to B's cells where the meshes differ.")
    boolean interpolate;

    @Option(names = "-case", paramLabel = "DIR", description = "The case whose mesh serves fields that have none.")
    @Nullable
    Path meshCase;

    @Option(names = "-quiet", description = "List only what fails.")
    boolean quiet;

    @Option(names = "-json", paramLabel = "FILE", description = "Write the findings as JSON.")
    @Nullable
    Path json;

    @Option(names = "-junit", paramLabel = "FILE", description = "Write them as JUnit XML.")
    @Nullable
    Path junit;

    @Option(names = "-html", paramLabel = "FILE", description = "Write a report with plots.")
    @Nullable
    Path html;

    @Option(names = "-vtk", paramLabel = "DIR", description = "Write A - B as VTK fields.")
    @Nullable
    Path vtk;

    @Override
    public Integer call() {
        boolean overwritesInput = Stream.of(json, junit, html)
                .anyMatch(
                        file -> file != null && (Disk.isSameFile(file, candidate) || Disk.isSameFile(file, reference)));
        user.require(!overwritesInput, "a report would overwrite A or B; give it another name");
        DiffSettings settings = new DiffSettings(
                new Tolerances(tolerances("-rtol", relative), tolerances("-atol", absolute)),
                new NameFilter(NameLists.parse(fields), NameLists.parse(excluded)),
                times.selection(),
                times.region,
                interpolate,
                html != null,
                meshCase,
                vtk);
        Comparison comparison = Diff.compare(candidate, reference, settings, user::warn);
        TextReport.of(comparison, quiet).lines().forEach(user::say);
        write(json, JsonReport::of, comparison);
        write(junit, JUnitReport::of, comparison);
        write(html, HtmlReport::of, comparison);
        return comparison.passed() ? ExitStatus.SUCCESS : ExitStatus.FOUND;
    }

    private List<Tolerances.Setting> tolerances(String flag, List<String> given) {
        try {
            return NameLists.parse(given).stream()
                    .map(Tolerances.Setting::parse)
                    .toList();
        } catch (IllegalArgumentException problem) {
            throw user.misuse(flag + ": " + problem.getMessage());
        }
    }

    private static void write(@Nullable Path file, Function<Comparison, String> report, Comparison comparison) {
        if (file != null) {
            Disk.write(file, report.apply(comparison));
        }
    }
}
