package org.rholent.cli.study;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.io.file.PathUtils;

/**
 * How a study starts programs. Our commands run in a JVM like this one, from the same classes, so that editing a
 * checkout starts no build under a running study. Scripts find them in a folder at the front of PATH.
 */
final class Programs implements AutoCloseable {
    /** Names the file that a failed command adds its name to, as scripts seldom pass a failure on. */
    static final String FAILURES = "RHOLENT_FAILED_COMMANDS";

    /** Scripts may ask these a question that has the answer no. */
    private static final Set<String> QUESTIONS = Set.of("foamDictionary", "checkMesh", "rholent");

    private static final Set<String> TAKE_COMPAT = Set.of("lentCreateFront", "lentSetFields");

    private final Set<String> commands;
    private final List<String> java = new ArrayList<>();
    private final boolean compat;
    final Path folder;

    /** The scripts are put beside the variants, as the system's temporary folder may forbid execution. */
    Programs(Set<String> commands, int threads, boolean compat, Path output) throws IOException {
        this.commands = commands;
        this.compat = compat;
        java.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(flag -> flag.matches("(-X|--add-|--enable-).*"))
                .forEach(java::add);
        java.addAll(List.of("-XX:ActiveProcessorCount=" + threads, "-cp", classPath(), "org.rholent.cli.Main"));
        folder = Files.createTempDirectory(output, ".commands");
        writeScript("rholent", java);
        for (String command : commands) {
            // OpenFOAM's and LENT's names have a capital; our own, such as diff, would hide the system's.
            if (command.matches(".*[A-Z].*")) {
                writeScript(command, command(command));
            }
        }
    }

    private static String classPath() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
    }

    private void writeScript(String name, List<String> command) throws IOException {
        String call = quote(command) + " \"$@\"";
        String body = QUESTIONS.contains(name)
                ? "exec " + call
                : call + " && exit\nstatus=$?\necho " + name + " >>\"$" + FAILURES + "\"\nexit $status";
        Path script = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body + "\n");
        if (!script.toFile().setExecutable(true)) {
            throw new IOException(script + " cannot be made executable");
        }
    }

    boolean isOurs(String name) {
        return commands.contains(name);
    }

    boolean has(String name) {
        return isOurs(name)
                || Arrays.stream(systemPath().split(File.pathSeparator, -1))
                        .map(entry -> Path.of(entry).resolve(name))
                        .anyMatch(file -> Files.isRegularFile(file) && Files.isExecutable(file));
    }

    /** The words that start one of our commands, or else a program on PATH. */
    List<String> command(String name, String... arguments) {
        List<String> words = new ArrayList<>(isOurs(name) ? java : List.of());
        words.add(name);
        if (compat && TAKE_COMPAT.contains(name)) {
            words.add("-compat");
        }
        words.addAll(List.of(arguments));
        return words;
    }

    /** The words that start a script, which needs no permission to execute, nor its shell in the same place. */
    List<String> script(Path file) {
        String first = TextFiles.read(file).lines().findFirst().orElse("");
        List<String> words = new ArrayList<>(
                List.of(first.startsWith("#!") ? first.substring(2).strip().split("\\s+", 2) : new String[] {"sh"}));
        if (!Files.isExecutable(Path.of(words.get(0)))) {
            words.set(0, words.get(0).replaceFirst(".*/", ""));
        }
        words.add(file.toString());
        return words;
    }

    String path() {
        return folder + File.pathSeparator + systemPath();
    }

    private static String systemPath() {
        return Objects.requireNonNullElse(System.getenv("PATH"), "/usr/bin:/bin");
    }

    /** These words as a shell command. */
    static String quote(List<String> words) {
        return words.stream()
                .map(word -> word.matches("[\\w./:=+,-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }

    @Override
    public void close() throws IOException {
        PathUtils.deleteDirectory(folder);
    }
}
