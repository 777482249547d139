package org.rholent.cli.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rholent.convert.Disk;

/** Runs programs in one variant, one after another, each with its output added to a log. */
final class Steps {
    private static final int TAIL_BYTES = 4096;
    private static final Pattern NOT_FOUND = Pattern.compile("([^\\s:]+): (?:command )?not found");
    private static final Map<String, String> SUPPLIERS = Map.of(
            "gmsh", "gmsh (Debian: apt install gmsh)",
            "cartesianMesh", "cfMesh",
            "pMesh", "cfMesh",
            "tetMesh", "cfMesh");

    /** A step went wrong; the message says why. */
    static final class Failure extends Exception {
        private static final long serialVersionUID = 1L;

        Failure(String reason) {
            super(reason);
        }
    }

    private final Path folder;
    private final Programs programs;
    private final BooleanSupplier stopping;

    Steps(Path folder, Programs programs, BooleanSupplier stopping) {
        this.folder = folder;
        this.programs = programs;
        this.stopping = stopping;
    }

    void command(String log, String name, String... arguments) throws Failure, IOException, InterruptedException {
        if (!programs.has(name)) {
            throw missing(name);
        }
        run(log, programs.command(name, arguments));
    }

    /** Runs the first of these scripts that the case has, and tells whether there was one. */
    boolean script(String log, String... names) throws Failure, IOException, InterruptedException {
        for (String name : names) {
            if (Files.isRegularFile(folder.resolve(name))) {
                run(log, programs.script(folder.resolve(name)));
                return true;
            }
        }
        return false;
    }

    static Failure missing(String program) {
        return new Failure("it needs '" + program + "', which is neither a command of rholent nor on PATH; install "
                + SUPPLIERS.getOrDefault(program, "it"));
    }

    private void run(String logName, List<String> command) throws Failure, IOException, InterruptedException {
        if (stopping.getAsBoolean()) {
            throw new InterruptedException();
        }
        Path log = Files.writeString(
                folder.resolve("log." + logName), "", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        long start = Files.size(log);
        Path failures = programs.folder.resolve(Disk.name(folder) + ".failed");
        Files.deleteIfExists(failures);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(log.toFile()));
        builder.environment()
                .putAll(Map.of(
                        "PATH", programs.path(), "PWD", folder.toString(), Programs.FAILURES, failures.toString()));
        Process process = builder.start();
        process.getOutputStream().close();
        int status = await(process);
        // 130 and 143 are SIGINT and SIGTERM, which a terminal or a queue sends to all processes at once.
        if (status == 130 || status == 143 || (status != 0 && stopping.getAsBoolean())) {
            throw new InterruptedException();
        }
        List<String> lines = tail(log, start);
        for (String line : lines) {
            Matcher notFound = NOT_FOUND.matcher(line);
            if (notFound.find() && (status == 127 || SUPPLIERS.containsKey(notFound.group(1)))) {
                throw missing(notFound.group(1));
            }
        }
        if (status == 0 && Files.exists(failures)) {
            throw new Failure(Files.readAllLines(failures).get(0) + " failed in a script; see " + Disk.name(log));
        }
        if (status != 0) {
            String reason = status == 137
                    ? "it was killed, perhaps for lack of memory"
                    : lines.stream()
                            .filter(line -> line.startsWith("Error"))
                            .findFirst()
                            .orElse(lines.isEmpty() ? "exit status " + status : lines.get(lines.size() - 1));
            throw new Failure(reason + " (" + Disk.name(log) + ")");
        }
    }

    /** On a stop, the solver gets SIGTERM, upon which it finishes its step and writes it. */
    private int await(Process process) throws InterruptedException {
        while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
            if (stopping.getAsBoolean()) {
                List<ProcessHandle> children = process.descendants().toList();
                process.destroy();
                children.forEach(ProcessHandle::destroy);
                process.waitFor();
                children.forEach(child -> child.onExit().join());
                throw new InterruptedException();
            }
        }
        return process.exitValue();
    }

    private static List<String> tail(Path log, long start) throws IOException {
        try (InputStream in = Files.newInputStream(log)) {
            in.skipNBytes(Math.max(start, Files.size(log) - TAIL_BYTES));
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .toList();
        }
    }
}
