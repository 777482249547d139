package org.rholent.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rholent.cli.study.Batch;
import org.rholent.cli.study.MeshKind;
import org.rholent.cli.study.SlurmScript;
import org.rholent.cli.study.Study;
import org.rholent.cli.study.Summary;
import org.rholent.io.InputException;
import org.rholent.io.Location;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "study",
        description = "Run every variant of a PyFoam parameter study. This executes the case's scripts and Python.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class StudyCommand implements Callable<Integer> {
    private static final Pattern RANGE = Pattern.compile("\\s*(\\d{1,9})\\s*(?:-\\s*(\\d{1,9})\\s*)?");

    @Mixin
    Reporting user;

    @Option(names = "-variants", paramLabel = "LIST", description = "Only these, as in 0,3-5 (default: all).")
    @Nullable
    String selection;

    @Option(names = "-list", description = "List the variants and check that they expand; write nothing.")
    boolean list;

    @Option(names = "-prepare", description = "Write the variants' folders; mesh and run nothing.")
    boolean prepare;

    @Option(names = "-slurm", description = "Write the folders, and a Slurm array script that runs them.")
    boolean slurm;

    @Option(names = "-collect", description = "Only write the table and plot of what is there.")
    boolean collect;

    @Option(names = "-fresh", description = "Make the variants anew; a former folder is renamed to NAME.old1.")
    boolean fresh;

    @Mixin
    StudyOptions options;

    private final Set<String> commands;

    /** The variants that cannot be made, by the reason. */
    private final Map<String, List<Integer>> refused = new LinkedHashMap<>();

    StudyCommand(Set<String> commands) {
        this.commands = commands;
    }

    @Override
    public Integer call() throws IOException {
        user.require(
                Stream.of(list, prepare, slurm, collect).filter(given -> given).count() <= 1,
                "give only one of -list, -prepare, -slurm and -collect");
        user.require(!fresh || !(list || collect), "-list and -collect change no variant; leave out -fresh");
        Batch.Options batch = options.batch(user);
        Study.Sources sources = options.sources(user);
        try (Study study = new Study(sources, user::warn)) {
            if (collect) {
                summarise(study);
                return ExitStatus.SUCCESS;
            }
            List<Integer> chosen = chosen(study.size());
            if (list) {
                study.listing(chosen).forEach(user::say);
                user.say(variants(study.size()) + (chosen.size() < study.size() ? " in all" : ""));
            }
            List<Integer> ready = expand(study, chosen);
            int status = refused.isEmpty() ? ExitStatus.SUCCESS : ExitStatus.BAD_INPUT;
            if (list || ready.isEmpty()) {
                return status;
            }
            if (slurm) {
                user.say("Submit with: sbatch " + shown(SlurmScript.write(study, ready, batch, options.arguments())));
            } else if (!prepare) {
                return Math.max(status, run(study, ready, batch));
            } else if (sources.mesh() != MeshKind.BLOCK) {
                user.say("The " + sources.mesh() + " meshes are made by 'study' without -prepare, and not by 'run'");
            }
            return status;
        }
    }

    private List<Integer> chosen(int size) {
        if (selection == null || selection.equals("all")) {
            return IntStream.range(0, size).boxed().toList();
        }
        Set<Integer> chosen = new TreeSet<>();
        for (String part : selection.split(",", -1)) {
            Matcher range = RANGE.matcher(part);
            user.require(range.matches(), "-variants has '" + part + "'; give numbers and ranges, as in 0,3-5");
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            user.require(
                    first <= last && last < size,
                    "-variants has '" + part + "'; give ascending numbers from 0 to " + (size - 1));
            IntStream.rangeClosed(first, last).forEach(chosen::add);
        }
        return List.copyOf(chosen);
    }

    /** Returns the variants that expand, and reports each reason why others do not once. */
    private List<Integer> expand(Study study, List<Integer> chosen) throws IOException {
        study.warnOfUnusedParameters();
        List<Integer> ready = new ArrayList<>();
        int written = 0;
        for (int variant : chosen) {
            try {
                if (list) {
                    study.check(variant);
                } else if (study.prepare(variant, fresh)) {
                    written++;
                }
                ready.add(variant);
            } catch (InputException problem) {
                refused.computeIfAbsent(String.valueOf(problem.getMessage()), reason -> new ArrayList<>())
                        .add(variant);
            }
        }
        refused.forEach((reason, variants) -> user.complain(
                reason + " (variant" + (variants.size() > 1 ? "s " : " ") + SlurmScript.ranges(variants) + ")"));
        if (!list && !ready.isEmpty()) {
            user.say("Prepared " + variants(written)
                    + (written < ready.size() ? " and kept " + (ready.size() - written) : "") + ": "
                    + shown(study.folder(ready.get(0))) + (ready.size() > 1 ? ", ..." : ""));
        }
        return ready;
    }

    private int run(Study study, List<Integer> variants, Batch.Options batch) throws IOException {
        try (StopSignal signal = new StopSignal()) {
            Batch.Tally tally =
                    new Batch(study, batch, user::say, user::warn).run(variants, commands, signal::isRaised);
            // Drawing starts the toolkit, which a JVM that is shutting down refuses.
            if (!signal.isRaised()) {
                summarise(study);
            }
            if (tally.finished() == variants.size()) {
                return ExitStatus.SUCCESS;
            }
            user.complain("Of " + variants(variants.size()) + ", " + tally.failed() + " failed and "
                    + tally.interrupted() + " were interrupted; the same command goes on with them");
            return ExitStatus.FAILED;
        }
    }

    private void summarise(Study study) {
        new Summary(study, user::warn).write().forEach(file -> user.say("Wrote " + shown(file)));
    }

    private static String variants(int count) {
        return count + (count == 1 ? " variant" : " variants");
    }

    private static String shown(Path path) {
        return Location.of(path).toString();
    }
}
