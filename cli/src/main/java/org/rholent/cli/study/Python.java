package org.rholent.cli.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.Location;

/** One python3 for a whole study, started when it is first needed. evaluator.py states the protocol. */
final class Python implements AutoCloseable {
    private static final String ANSWER = "answer ";
    private static final HexFormat HEX = HexFormat.of();

    private record Link(Process process, Writer requests, BufferedReader answers) {}

    private final Path folder;
    private final Consumer<String> printed;
    private @Nullable Link link;

    /** The study's code runs in this folder, and what it prints is handed over. */
    Python(Path folder, Consumer<String> printed) {
        this.folder = folder;
        this.printed = printed;
    }

    List<String> ask(List<String> request, Location reason) {
        try {
            Link python = link != null ? link : start();
            link = python;
            python.requests.write(request.stream()
                    .map(field -> HEX.formatHex(field.getBytes(UTF_8)))
                    .collect(Collectors.joining(" ", "", "\n")));
            python.requests.flush();
            for (String line = python.answers.readLine(); line != null; line = python.answers.readLine()) {
                if (line.startsWith(ANSWER) && line.matches("answer[ 0-9a-f]*")) {
                    return Arrays.stream(line.substring(ANSWER.length()).split(" ", -1))
                            .map(field -> new String(HEX.parseHex(field), UTF_8))
                            .toList();
                }
                if (!line.isBlank()) {
                    printed.accept(line);
                }
            }
            throw new IOException("it ended");
        } catch (IOException problem) {
            close();
            throw new InputException(
                    reason,
                    "this needs python3, which does not run (" + problem.getMessage()
                            + "); install it, and put it on PATH");
        }
    }

    private Link start() throws IOException {
        try (InputStream source = Objects.requireNonNull(Python.class.getResourceAsStream("evaluator.py"))) {
            Process process = new ProcessBuilder("python3", "-B", "-c", new String(source.readAllBytes(), UTF_8))
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            return new Link(process, process.outputWriter(UTF_8), process.inputReader(UTF_8));
        }
    }

    @Override
    public void close() {
        if (link != null) {
            link.process.destroy();
            link = null;
        }
    }
}
