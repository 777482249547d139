package org.rholent.io.dict;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rholent.io.internal.Limits;
import org.rholent.io.internal.syntax.SyntaxErrors;

/** Holds one file, with all that it draws in, to the limits on nesting, includes and expansion. */
final class Budget {
    /** What an entry and a dictionary weigh, in values; about their share of memory. */
    static final int ENTRY = 3;

    static final int DICTIONARY = 20;

    /** A message with its spelling hint costs far more than a value, so a file made of mistakes must not go on for long. */
    static final int MESSAGE = 2000;

    private final List<Path> openFiles = new ArrayList<>();
    private long left = Limits.EXPANSION;
    private int depth;

    void earn(long bytesRead) {
        left += bytesRead;
    }

    boolean isSpent() {
        return left < 0;
    }

    void spend(long values, Span cause) {
        left -= values;
        if (left < 0) {
            throw cause.error("macros, includes and mistakes add up to more than the limit of " + Limits.EXPANSION
                    + " values; look for entries that repeat each other many times over");
        }
    }

    /** Runs a step one level further down. */
    void nested(Span cause, Runnable step) {
        if (depth >= Limits.NESTING) {
            throw cause.error(SyntaxErrors.TOO_DEEP);
        }
        depth++;
        try {
            step.run();
        } finally {
            depth--;
        }
    }

    /** Runs a step within a file. */
    void within(Path file, Span cause, Runnable step) {
        Path path = file.toAbsolutePath().normalize();
        if (openFiles.contains(path)) {
            List<String> names = new ArrayList<>();
            for (Path open : openFiles.subList(openFiles.indexOf(path), openFiles.size())) {
                names.add(String.valueOf(open.getFileName()));
            }
            throw cause.error(
                    "include cycle: " + String.join(" -> ", names) + " -> " + names.get(0) + "; remove one link");
        }
        if (openFiles.size() > Limits.INCLUDE_DEPTH) {
            throw cause.error(
                    "includes nest deeper than the limit of " + Limits.INCLUDE_DEPTH + " files; flatten them");
        }
        openFiles.add(path);
        try {
            step.run();
        } finally {
            openFiles.remove(openFiles.size() - 1);
        }
    }

    /** Pays for a value that a macro repeats. Dictionaries are copied, as later entries may be merged into them. */
    Value repeat(Value value, Span cause) {
        spend(1 + value.token.length() / 8, cause);
        if (value.isDict()) {
            spend(DICTIONARY, cause);
            Dictionary original = value.dict();
            Dictionary copy = new Dictionary(original.name, original.span);
            copy.deferred = original.deferred;
            nested(cause, () -> original.byKey.values().forEach(entry -> copy.put(repeat(entry, cause))));
            return Value.of(value.span, copy);
        }
        if (value.isList()) {
            spend(value.list().bulk() == null ? 0 : (value.span.end() - value.span.start()) / 256, cause);
            nested(cause, () -> value.list().written().forEach(item -> repeat(item, cause)));
        }
        return value;
    }

    Entry repeat(Entry entry, Span cause) {
        spend(ENTRY, cause);
        entry.read = true;
        if (!entry.isDict()) {
            entry.values.forEach(value -> repeat(value, cause));
            return entry;
        }
        Entry copy = new Entry(entry.key, List.of(repeat(entry.values.get(0), cause)));
        copy.read = true;
        return copy;
    }
}
