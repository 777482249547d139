package org.rholent.io.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;

/** Writes a file beside its place and then renames it, so that a reader finds the old content or the new. */
public final class AtomicFile {
    private AtomicFile() {}

    /** What goes into a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path file, boolean gzip, Content content) {
        Path target = file.toAbsolutePath();
        Path draft = target.resolveSibling(
                ".rholent-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            if (!Files.isDirectory(target.resolveSibling(""))) {
                Files.createDirectories(target.resolveSibling(""));
            }
            try {
                try (OutputStream raw = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
                        OutputStream out = gzip ? new GZIPOutputStream(raw, 1 << 16) : raw) {
                    content.writeTo(out);
                }
                keepPermissions(target, draft);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (AccessDeniedException denied) {
            throw new UncheckedIOException(new AccessDeniedException(file.toString()));
        } catch (IOException problem) {
            throw new UncheckedIOException(new IOException(file + ": " + problem.getMessage(), problem));
        }
    }

    private static void keepPermissions(Path old, Path draft) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view != null && Files.isRegularFile(old)) {
            view.setPermissions(Files.getPosixFilePermissions(old));
        }
    }
}
