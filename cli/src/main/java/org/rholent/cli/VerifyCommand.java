package org.rholent.cli;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rholent.cli.verify.Report;
import org.rholent.cli.verify.Suite;
import org.rholent.cli.verify.Variant;
import org.rholent.cli.verify.Workspace;
import org.rholent.io.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Run the verification cases, and set the results beside the published ones.",
        sortOptions = false)
final class VerifyCommand implements Callable<Integer> {
    @Mixin
    Reporting user;

    @Parameters(paramLabel = "RUN", description = "Only these runs; hysing-1 stands for all that begin with hysing-1-.")
    List<String> names = new ArrayList<>();

    @Option(names = "-full", description = "Add the fine meshes and the long runs, which take hours.")
    boolean full;

    @Option(names = "-o", paramLabel = "DIR", description = "For the runs and the report (default: run/verify).")
    Path output = Path.of("run", "verify");

    @Option(
            names = "-reuse",
            description = "Keep the runs that have ended, and go on with those that were interrupted.")
    boolean reuse;

    @Option(names = "-collect", description = "Run nothing; report the runs that have ended.")
    boolean collect;

    @Option(names = "-list", description = "List the runs; write nothing.")
    boolean list;

    @Option(names = "-threads", paramLabel = "N", description = "For each run (default: all cores).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "-tutorials",
            paramLabel = "DIR",
            description = "Take the cases from here (default: the program's).")
    @Nullable
    Path tutorials;

    @Override
    public Integer call() throws IOException, URISyntaxException {
        user.require(threads >= 1, "-threads must be at least 1");
        user.require(!(list && collect), "give only one of -list and -collect");
        names.forEach(this::requireKnown);
        Suite suite = new Suite(full, names);
        if (list) {
            suite.variants().forEach(variant -> user.say(variant.name()));
            return ExitStatus.SUCCESS;
        }
        user.require(Files.isDirectory(output) || !Files.exists(output), output + " is a file; name a folder with -o");
        user.require(
                !collect || Files.exists(output),
                "there is no folder " + output + "; name the one of the runs with -o");
        Workspace workspace = new Workspace(output, tutorials != null ? tutorials : ownTutorials());
        suite.variants().forEach(workspace::requireUsable);
        if (!collect && !run(suite.variants(), workspace)) {
            return ExitStatus.FAILED;
        }
        Report report = suite.judge(workspace, reuse || collect);
        report.text().forEach(user::say);
        user.say("");
        user.say(report.summary() + "; wrote " + report.write(output));
        return report.failed() ? ExitStatus.FOUND : ExitStatus.SUCCESS;
    }

    private void requireKnown(String name) {
        if (new Suite(full, List.of(name)).variants().isEmpty()) {
            user.require(
                    new Suite(true, List.of(name)).variants().isEmpty(),
                    "only the full suite has the run '" + name + "'; add -full");
            List<String> families = new Suite(true, List.of())
                    .variants().stream()
                            .map(variant -> variant.name().replaceFirst("-\\d.*", ""))
                            .distinct()
                            .toList();
            throw user.misuse("unknown run '" + name + "'; " + Spelling.hint(name, families) + "; -list has all");
        }
    }

    /** The launcher names the program's folder; without it, that lies somewhere above the classes. */
    private Path ownTutorials() throws URISyntaxException {
        String home = System.getProperty("rholent.home");
        Path place = home != null
                ? Path.of(home).toAbsolutePath()
                : Path.of(Main.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI());
        for (; place != null; place = place.getParent()) {
            if (Files.isDirectory(place.resolve("tutorials"))) {
                return place.resolve("tutorials");
            }
        }
        throw user.misuse("the folder tutorials is not beside the program; name it with -tutorials");
    }

    /** Returns false if the user interrupts. */
    private boolean run(List<Variant> variants, Workspace workspace) throws IOException {
        Workspace.Launcher launcher = (log, arguments) -> {
            List<String> all = new ArrayList<>(arguments);
            all.addAll(List.of("-threads", String.valueOf(threads)));
            return Main.execute(log, log, all.toArray(String[]::new));
        };
        try (StopSignal signal = new StopSignal()) {
            for (int i = 0; i < variants.size() && !signal.isRaised(); i++) {
                Variant variant = variants.get(i);
                String outcome = reuse && workspace.hasEnded(variant)
                        ? "kept"
                        : workspace.run(variant, reuse, launcher, signal::isRaised);
                user.say("[" + (i + 1) + "/" + variants.size() + "] " + variant.name() + ": " + outcome);
            }
            return !signal.isRaised();
        }
    }
}
