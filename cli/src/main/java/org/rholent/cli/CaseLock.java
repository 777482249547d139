package org.rholent.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.io.function.IORunnable;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.solver.meshing.Staging;
import org.rholent.solver.meshing.decomposition.DecomposePar;

/** Keeps a second writer out of a case. The system lifts the lock when the process ends, however it ends. */
final class CaseLock implements AutoCloseable {
    static final String FILE = ".rholent.lock";

    /** Closing any channel to a file lifts the process's lock on it, so none may be opened just to try. */
    private static final Map<Path, CaseLock> HELD = new HashMap<>();

    private final Path file;
    private final FileChannel channel;

    private CaseLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Does some work with the case locked. In a parallel run the first process holds the lock for all. */
    static void during(Path caseFolder, IORunnable work) throws IOException {
        CaseLock lock = Ranks.world().leads() ? take(caseFolder) : null;
        try (lock) {
            Ranks.world().meet();
            work.run();
        }
    }

    /** Also finishes or drops what a killed run has left. */
    static synchronized CaseLock take(Path caseFolder) throws IOException {
        Path file = caseFolder.toRealPath().resolve(FILE);
        if (HELD.containsKey(file)) {
            throw refusal(caseFolder, "");
        }
        CaseLock lock = null;
        while (lock == null) {
            lock = attempt(caseFolder, file);
        }
        HELD.put(file, lock);
        try {
            Staging.recover(caseFolder);
            for (Path processor : DecomposePar.processorFolders(caseFolder)) {
                Staging.recover(processor);
            }
        } catch (IOException problem) {
            lock.close();
            throw problem;
        }
        return lock;
    }

    static synchronized void releaseAll() {
        List.copyOf(HELD.values()).forEach(CaseLock::close);
    }

    /** Gives null if the file was made or removed meanwhile, so that the lock may be on another than its name's. */
    private static @Nullable CaseLock attempt(Path caseFolder, Path file) throws IOException {
        Object before = identity(file);
        FileChannel channel = open(caseFolder, file);
        boolean kept = false;
        try {
            if (isTaken(channel)) {
                throw refusal(caseFolder, " (" + Files.readString(file).strip() + ")");
            }
            if (before == null || !before.equals(identity(file))) {
                return null;
            }
            channel.truncate(0);
            sign(channel);
            kept = true;
            return new CaseLock(file, channel);
        } finally {
            if (!kept) {
                channel.close();
            }
        }
    }

    private static FileChannel open(Path caseFolder, Path file) throws IOException {
        try {
            return FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (FileSystemException problem) {
            if (Files.isWritable(file.resolveSibling(""))) {
                throw problem;
            }
            throw new InputException(
                    caseFolder.toAbsolutePath().normalize(),
                    "this folder is read-only; make it writable, or work on a copy with 'rholent run CASE -o DIR'");
        }
    }

    private static boolean isTaken(FileChannel channel) {
        try {
            return channel.tryLock() == null;
        } catch (IOException noLocks) {
            // Some cluster file systems are mounted without locks.
            return false;
        }
    }

    private static void sign(FileChannel channel) {
        String host = System.getenv().getOrDefault("SLURMD_NODENAME", System.getenv("HOSTNAME"));
        String holder = "process " + ProcessHandle.current().pid() + (host == null ? "" : " on " + host) + "\n";
        try {
            channel.write(ByteBuffer.wrap(holder.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException fullDisk) {
            // The name only helps a message, and 'clean' must work on a full disk.
        }
    }

    private static @Nullable Object identity(Path file) throws IOException {
        try {
            return Objects.requireNonNullElse(
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file);
        } catch (NoSuchFileException absent) {
            return null;
        }
    }

    private static InputException refusal(Path caseFolder, String holder) {
        return new InputException(
                caseFolder.toAbsolutePath().normalize(),
                "another run is working in this case" + holder + "; wait for it, stop it, or work on a copy");
    }

    @Override
    public void close() {
        synchronized (CaseLock.class) {
            try (channel) {
                if (HELD.remove(file, this)) {
                    Files.deleteIfExists(file);
                }
            } catch (IOException leftBehind) {
                // A file that nobody has locked keeps nobody out.
            }
        }
    }
}
