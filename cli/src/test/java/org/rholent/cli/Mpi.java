package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A command in a process of its own, which may start others with Open MPI. */
record Mpi(Process process, Path log) {
    private static final int LONGEST_MINUTES = 5;

    /** The words that start rholent. These runs are too short for the optimising compiler to pay. */
    static List<String> rholent(Object... args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Arrays.stream(args).map(String::valueOf).forEach(command::add);
        return command;
    }

    static List<String> mpirun(int ranks, Object... args) {
        return Stream.concat(
                        Stream.of("mpirun", "--oversubscribe", "-np", String.valueOf(ranks)), rholent(args).stream())
                .toList();
    }

    static Mpi start(Path folder, List<String> command) throws IOException {
        Outside.require(Files.exists(Path.of("/usr/bin/mpirun")), "openmpi-bin");
        Path log = Files.createTempFile(folder, "mpi", ".log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment()
                .putAll(Map.of(
                        "OMPI_ALLOW_RUN_AS_ROOT",
                        "1",
                        "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM",
                        "1",
                        "OMPI_MCA_mpi_yield_when_idle",
                        "1"));
        return new Mpi(builder.start(), log);
    }

    /** Runs a command that must succeed, and returns what it printed. */
    static String succeed(Path folder, List<String> command) throws IOException, InterruptedException {
        Mpi run = start(folder, command);
        assertThat(run.status()).as(run.output()).isZero();
        return run.output();
    }

    int status() throws IOException, InterruptedException {
        boolean ended = process.waitFor(LONGEST_MINUTES, TimeUnit.MINUTES);
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        assertThat(ended).as("the run ends; so far: %s", output()).isTrue();
        return process.exitValue();
    }

    String output() throws IOException {
        return Files.readString(log);
    }
}
