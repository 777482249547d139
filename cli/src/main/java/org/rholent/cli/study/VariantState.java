package org.rholent.cli.study;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.Disk;
import org.rholent.io.InputException;

/** A variant's {@code study.state}, which is all that a study stores. docs/studies.md defines the format. */
final class VariantState {
    static final String FILE = "study.state";
    private static final String FORMAT = "1";
    private static final String PARAMETER = "parameter.";

    /** How far a variant has come. */
    enum Stage {
        /** Its files are written. */
        PREPARED,
        /** Its mesh and set-up scripts have run, and its solver may have begun. */
        STARTED,
        DONE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Keys that this release does not know are kept. */
    private final Properties entries = new Properties();

    private VariantState() {}

    VariantState(String fingerprint, Map<String, String> parameters) {
        set("format", FORMAT);
        set("inputs", fingerprint);
        setStage(Stage.PREPARED);
        parameters.forEach((name, value) -> entries.setProperty(PARAMETER + name, value));
    }

    static @Nullable VariantState in(Path folder) {
        Path file = folder.resolve(FILE);
        if (!Files.exists(file)) {
            return null;
        }
        VariantState state = new VariantState();
        try {
            state.entries.load(new StringReader(TextFiles.read(file)));
        } catch (IOException | IllegalArgumentException damaged) {
            state.entries.clear();
        }
        if (state.get("format").matches("\\d+") && !state.get("format").equals(FORMAT)) {
            throw new InputException(
                    file, "format " + state.get("format") + " is from a later release; go on with that release");
        }
        if (!state.get("format").equals(FORMAT)
                || Arrays.stream(Stage.values())
                        .noneMatch(stage -> stage.toString().equals(state.get("stage")))
                || !state.get("seconds").matches("(\\d+(\\.\\d+)?)?")) {
            throw new InputException(file, "the file is damaged; restore it, or make the variant anew with -fresh");
        }
        return state;
    }

    void write(Path folder) {
        StringWriter text = new StringWriter();
        try {
            entries.store(text, null);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
        Disk.write(
                folder.resolve(FILE),
                text.toString()
                        .lines()
                        .filter(line -> !line.startsWith("#"))
                        .sorted()
                        .collect(Collectors.joining("\n", "", "\n")));
    }

    /** The value, or nothing. */
    String get(String key) {
        return entries.getProperty(key, "");
    }

    void set(String key, String value) {
        if (value.isEmpty()) {
            entries.remove(key);
        } else {
            entries.setProperty(key, value);
        }
    }

    Stage stage() {
        return Stage.valueOf(get("stage").toUpperCase(Locale.ROOT));
    }

    void setStage(Stage stage) {
        set("stage", stage.toString());
    }

    boolean hasFailed() {
        return !get("failure").isEmpty();
    }

    String status() {
        return hasFailed() ? "failed" : stage().toString();
    }

    void addSeconds(double seconds) {
        double before = get("seconds").isEmpty() ? 0 : Double.parseDouble(get("seconds"));
        set("seconds", String.format(Locale.ROOT, "%.1f", before + seconds));
    }

    Map<String, String> parameters() {
        Map<String, String> parameters = new TreeMap<>();
        for (String key : entries.stringPropertyNames()) {
            if (key.startsWith(PARAMETER)) {
                parameters.put(key.substring(PARAMETER.length()), get(key));
            }
        }
        return parameters;
    }
}
