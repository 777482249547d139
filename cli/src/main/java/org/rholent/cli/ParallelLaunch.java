package org.rholent.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.rholent.io.cases.FoamCase;
import org.rholent.solver.meshing.decomposition.DecomposePar;
import org.rholent.solver.meshing.decomposition.ReconstructPar;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code run -np N}: splits a case that is set up, runs its solver under {@code mpirun}, and joins the results. */
final class ParallelLaunch {
    /** The flags of {@code run} that the solvers do not have. */
    private static final Set<String> OWN_FLAGS = Set.of("-np", "-o", "-application");

    private static final int POLL_MILLISECONDS = 100;

    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    private int ranks = 1;

    @Option(
            names = "-np",
            paramLabel = "N",
            description = "Decompose, run on N processes with mpirun, and reconstruct.")
    void setRanks(int ranks) {
        if (ranks < 1) {
            throw new ParameterException(spec.commandLine(), "-np is " + ranks + "; give 1 or more");
        }
        if (ranks > 1 && onPath("mpirun") == null) {
            throw new ParameterException(
                    spec.commandLine(), "-np needs mpirun, which is not on PATH; " + Ranks.INSTALL);
        }
        this.ranks = ranks;
    }

    boolean isAsked() {
        return ranks > 1;
    }

    /** Returns the exit status. The case must not be locked, as the first rank locks it. */
    int run(Path caseFolder, String application) throws IOException, InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        CaseLock.during(caseFolder, () -> DecomposePar.decompose(FoamCase.open(caseFolder), ranks, out::println));
        // The whole mesh is garbage now, and the ranks may need its memory.
        System.gc();
        try (StopSignal signal = new StopSignal()) {
            int status = await(
                    new ProcessBuilder(command(caseFolder, application))
                            .inheritIO()
                            .start(),
                    signal);
            if (status == ExitStatus.SUCCESS && !signal.isRaised()) {
                CaseLock.during(caseFolder, () -> ReconstructPar.reconstruct(FoamCase.open(caseFolder), out::println));
            } else {
                out.println(
                        "What was written is in the processor folders; run again to go on, or join it with reconstructPar");
            }
            return status == ExitStatus.SUCCESS || status == ExitStatus.BAD_INPUT ? status : ExitStatus.FAILED;
        }
    }

    /** A signal goes to the ranks themselves: mpirun would kill them a second later, in the middle of their step. */
    private static int await(Process mpirun, StopSignal signal) throws InterruptedException {
        boolean passedOn = false;
        while (!mpirun.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            if (signal.isRaised() && !passedOn) {
                passedOn = mpirun.descendants()
                        .filter(process -> process.info().command().orElse("").endsWith("/java"))
                        .findFirst()
                        .map(ProcessHandle::destroy)
                        .orElseGet(() -> mpirun.toHandle().destroy());
            }
        }
        return mpirun.exitValue();
    }

    private List<String> command(Path caseFolder, String application) {
        List<String> command = new ArrayList<>();
        // In a session of its own, mpirun does not get the terminal's Ctrl-C.
        if (onPath("setsid") != null) {
            command.add("setsid");
        }
        command.addAll(List.of(
                "mpirun", "-np", String.valueOf(ranks), "--oversubscribe", "--bind-to", "none", "--stdin", "none"));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        // As in the launcher, a rank may take twice its share of the memory.
        command.add("-XX:MaxRAMPercentage=" + Math.min(80, 160 / ranks + 1));
        command.addAll(List.of(
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(
                application, Ranks.FLAG, "-case", caseFolder.toAbsolutePath().toString()));
        for (OptionSpec option : spec.commandLine().getParseResult().matchedOptionsSet()) {
            if (!OWN_FLAGS.contains(option.longestName())) {
                command.add(option.longestName());
                command.addAll(option.arity().max() == 0 ? List.of() : option.originalStringValues());
            }
        }
        return command;
    }

    private static @Nullable Path onPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst()
                .orElse(null);
    }
}
