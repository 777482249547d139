package org.rholent.io.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.rholent.io.Numbers;
import org.rholent.io.WriteOptions;

/** Writes the header, entries and lists of an OpenFOAM file. */
public final class FoamWriter {
    /** The layout of the binary files that are written. */
    public static final String ARCH = "\"LSB;label=32;scalar=64\"";

    /** A double has no more to say beyond this many digits. */
    private static final int ALL_DIGITS = 17;

    private final Output out;
    private final WriteOptions options;

    private FoamWriter(Output out, WriteOptions options) {
        this.out = out;
        this.options = options;
    }

    /** What follows the header. */
    public interface Body {
        void writeTo(FoamWriter writer) throws IOException;
    }

    /** Writes {@code file} or {@code file.gz}, and removes the other, which would hide it or go stale. */
    public static void write(Path file, String className, String note, WriteOptions options, Body body) {
        rewrite(file, options, writer -> {
            writer.header(className, SourceLoader.plainName(file), note);
            body.writeTo(writer);
        });
    }

    /** Does the same for a body that brings its own header. */
    public static void rewrite(Path file, WriteOptions options, Body body) {
        String name = SourceLoader.plainName(file);
        Path plain = file.resolveSibling(name);
        Path packed = SourceLoader.packed(plain);
        AtomicFile.write(options.gzip() ? packed : plain, options.gzip(), stream -> {
            FoamWriter writer = new FoamWriter(new Output(stream, ByteOrder.LITTLE_ENDIAN), options);

            body.writeTo(writer);
            writer.out.flush();
        });
        try {
            Files.deleteIfExists(options.gzip() ? plain : packed);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    private void header(String className, String object, String note) throws IOException {
        text("FoamFile\n{\n");
        entry(1, "version", "2.0");
        entry(1, "format", options.binary() ? "binary" : "ascii");
        if (options.binary()) {
            entry(1, "arch", ARCH);
        }
        entry(1, "class", className);
        if (!note.isEmpty()) {
            entry(1, "note", '"' + note + '"');
        }
        entry(1, "object", object.contains(" ") ? '"' + object + '"' : object);
        text("}\n\n");
    }

    public FoamWriter text(String text) throws IOException {
        out.text(text);
        return this;
    }

    /** Copies a stretch of another file. */
    public void copy(Source source, long from, long to) throws IOException {
        out.copy(source.bytes(), from, to);
    }

    /** Starts an entry, so that values line up. */
    public FoamWriter key(int depth, String key) throws IOException {
        return text("    ".repeat(depth) + key + " ".repeat(Math.max(1, 16 - key.length())));
    }

    /** Writes an entry whose value is in OpenFOAM's syntax; a dictionary comes with its braces. */
    public void entry(int depth, String key, String value) throws IOException {
        if (value.startsWith("{")) {
            String indent = "    ".repeat(depth);
            String lines = "\n" + value;
            // Verbatim code keeps its own layout.
            text(indent + key + (value.contains("#{") ? lines : lines.replace("\n", "\n" + indent)) + "\n");
        } else {
            key(depth, key).text(value).text(";\n");
        }
    }

    /** Writes one scalar, or one vector or tensor in brackets, as text. A binary file gets all its digits. */
    public void item(double[] values, int first, int components, boolean brackets) throws IOException {
        boolean exact = options.binary() || options.precision() >= ALL_DIGITS;
        if (brackets) {
            out.text('(');
        }
        for (int i = 0; i < components; i++) {
            if (i > 0) {
                out.text(' ');
            }
            double value = values[first + i];
            out.text(exact ? Numbers.shortest(value) : Numbers.general(value, options.precision()));
        }
        if (brackets) {
            out.text(')');
        }
    }

    public void scalars(double[] values, int components, boolean brackets) throws IOException {
        if (open(values.length / components)) {
            for (int i = 0; i < values.length; i += options.binary() ? 1 : components) {
                if (options.binary()) {
                    out.rawDouble(values[i]);
                } else {
                    item(values, i, components, brackets);
                    out.text('\n');
                }
            }
            out.text(')');
        }
    }

    public void labels(int[] values) throws IOException {
        if (open(values.length)) {
            for (int value : values) {
                if (options.binary()) {
                    out.rawInt(value);
                } else {
                    out.decimal(value).text('\n');
                }
            }
            out.text(')');
        }
    }

    public void flags(boolean[] values) throws IOException {
        if (open(values.length)) {
            for (boolean value : values) {
                if (options.binary()) {
                    out.text(value ? '\1' : '\0');
                } else {
                    out.text(value ? "1\n" : "0\n");
                }
            }
            out.text(')');
        }
    }

    /** Writes lists of labels as text, one a line. */
    public void rows(int[] start, int[] items) throws IOException {
        out.decimal(start.length - 1).text("\n(\n");
        for (int row = 0; row + 1 < start.length; row++) {
            out.decimal(start[row + 1] - start[row]).text('(');
            for (int i = start[row]; i < start[row + 1]; i++) {
                if (i > start[row]) {
                    out.text(' ');
                }
                out.decimal(items[i]);
            }
            out.text(')').text('\n');
        }
        out.text(')');
    }

    /** Starts a list, and says whether items follow. An empty binary list has no brackets. */
    private boolean open(int count) throws IOException {
        out.decimal(count);
        out.text(count == 0 ? (options.binary() ? "" : "()") : (options.binary() ? "\n(" : "\n(\n"));
        return count > 0;
    }
}
