package org.rholent.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rholent.cli.study.Batch;
import org.rholent.cli.study.MeshKind;
import org.rholent.cli.study.Study;
import org.rholent.io.Spelling;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags of {@code study} that say what its variants are and how they run. */
final class StudyOptions {
    @Parameters(index = "0", paramLabel = "FILE.parameter", description = "The study.")
    Path file;

    @Parameters(index = "1..*", paramLabel = "FILE.method", description = "More lists, which replace the study's.")
    List<Path> methods = new ArrayList<>();

    @Option(names = "-o", paramLabel = "DIR", description = "Where the variants go (default: beside the study).")
    @Nullable
    Path output;

    @Option(names = "-template", paramLabel = "DIR", description = "The template case (default: beside the study).")
    @Nullable
    Path template;

    @Option(names = "-mesh", paramLabel = "KIND", description = "block (default), hexrefined, cartesian or poly.")
    String mesh = "block";

    @Option(
            names = "-mesh-dict",
            paramLabel = "NAME",
            description = "Another mesh dictionary in the template's system.")
    @Nullable
    String meshDict;

    @Option(names = "-prefix", paramLabel = "TEXT", description = "Start the folder names with TEXT-.")
    String prefix = "";

    @Option(names = "-jobs", paramLabel = "N", description = "Run at most N variants at a time (default: all cores).")
    @Nullable
    Integer jobs;

    @Option(names = "-threads", paramLabel = "N", description = "Give each variant N threads (default: its share).")
    @Nullable
    Integer threads;

    @Option(names = "-memory", paramLabel = "GB", description = "Plan for this much memory (default: 4/5 of all).")
    @Nullable
    Double gigabytes;

    @Option(names = "-steps", paramLabel = "N", description = "Pause each variant after N steps, and write.")
    @Nullable
    Integer steps;

    @Option(names = "-compat", description = "For the solver and the set-up commands.")
    boolean compat;

    @Option(names = "-no-density-equation", description = "For the solver.")
    boolean noDensityEquation;

    @Option(names = "-relative-frame", description = "For the solver.")
    boolean relativeFrame;

    @Option(names = "-normal-velocity", description = "For the solver.")
    boolean normalVelocity;

    Study.Sources sources(Reporting user) {
        user.require(!prefix.contains("/"), "-prefix is part of a name, and has no '/'; choose the folder with -o");
        List<String> kinds =
                Arrays.stream(MeshKind.values()).map(String::valueOf).toList();
        user.require(kinds.contains(mesh), "unknown -mesh '" + mesh + "'; " + Spelling.hint(mesh, kinds));
        return new Study.Sources(
                file, methods, template, MeshKind.valueOf(mesh.toUpperCase(Locale.ROOT)), meshDict, output, prefix);
    }

    Batch.Options batch(Reporting user) {
        user.require(gigabytes == null || gigabytes > 0, "-memory is " + gigabytes + "; give more than 0");
        return new Batch.Options(
                count("-jobs", jobs, user),
                count("-threads", threads, user),
                gigabytes == null ? 0 : (int) Math.ceil(gigabytes * 1024),
                count("-steps", steps, user),
                solverFlags());
    }

    private static int count(String flag, @Nullable Integer value, Reporting user) {
        user.require(value == null || value > 0, flag + " is " + value + "; give 1 or more");
        return value == null ? 0 : value;
    }

    private List<String> solverFlags() {
        Map<String, Boolean> flags = new TreeMap<>(Map.of(
                "-compat", compat,
                "-no-density-equation", noDensityEquation,
                "-relative-frame", relativeFrame,
                "-normal-velocity", normalVelocity));
        flags.values().removeIf(given -> !given);
        return List.copyOf(flags.keySet());
    }

    /** The arguments that name the same study from any folder. */
    List<String> arguments() {
        List<String> words = new ArrayList<>(List.of(absolute(file)));
        methods.forEach(method -> words.add(absolute(method)));
        words.addAll(List.of("-mesh", mesh));
        add(words, "-o", output == null ? null : absolute(output));
        add(words, "-template", template == null ? null : absolute(template));
        add(words, "-mesh-dict", meshDict);
        add(words, "-prefix", prefix.isEmpty() ? null : prefix);
        add(words, "-steps", steps);
        words.addAll(solverFlags());
        return words;
    }

    private static void add(List<String> words, String flag, @Nullable Object value) {
        if (value != null) {
            words.addAll(List.of(flag, value.toString()));
        }
    }

    private static String absolute(Path path) {
        return path.toAbsolutePath().normalize().toString();
    }
}
