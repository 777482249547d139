package org.rholent.io.dict;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.rholent.io.InputException;
import org.rholent.io.internal.AtomicFile;
import org.rholent.io.internal.Source;

/** New text for a stretch of a file. Its lines end in {@code \n}. */
record Splice(long from, long to, String text) {
    private static final int SAMPLE = 1 << 20;

    /** Rewrites the file with its own encoding, line ends, compression and permissions. Splices come in order. */
    static void apply(Source source, List<Splice> splices) {
        if (!Files.isWritable(source.file())) {
            throw new InputException(source.file(), "the file is read-only; make it writable, or edit a copy");
        }
        AtomicFile.Content content = out -> {
            long copied = 0;
            for (Splice splice : splices) {
                source.bytes().writeTo(out, copied, Math.max(copied, splice.from));
                out.write(splice.bytes(source));
                copied = splice.to;
            }
            source.bytes().writeTo(out, copied, source.size());
        };
        Charset utf16 = source.utf16();
        AtomicFile.write(
                realPath(source.file()), source.gzip(), utf16 == null ? content : out -> encode(content, utf16, out));
    }

    /** A link is followed, so that it stays a link. */
    private static Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    static void encode(AtomicFile.Content utf8, Charset charset, OutputStream out) throws IOException {
        ByteArrayOutputStream buffer = new ByteArrayOutputStream();
        utf8.writeTo(buffer);
        out.write(buffer.toString(StandardCharsets.UTF_8).getBytes(charset));
    }

    private byte[] bytes(Source source) {
        Charset charset = source.size() > SAMPLE
                ? StandardCharsets.UTF_8
                : Source.charsetOf(source.bytes().slice(0, source.size()));
        if (!charset.newEncoder().canEncode(text)) {
            throw new InputException(
                    source.file(), "the file's encoding, Latin-1, cannot hold this text; save it as UTF-8 first");
        }
        return text.replace("\r\n", "\n").replace("\n", lineEnd(source)).getBytes(charset);
    }

    private static String lineEnd(Source source) {
        for (long at = 0; at < source.size() && source.bytes().at(at) != '\n'; at++) {
            if (source.bytes().at(at) == '\r') {
                return source.bytes().at(at + 1) == '\n' ? "\r\n" : "\r";
            }
        }
        return "\n";
    }
}
