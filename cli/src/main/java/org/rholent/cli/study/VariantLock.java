package org.rholent.cli.study;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.rholent.io.InputException;

/** Keeps two studies out of one variant. The system lifts the lock when the process ends, however it ends. */
final class VariantLock implements AutoCloseable {
    private final FileChannel channel;

    VariantLock(Path folder) throws IOException {
        channel = FileChannel.open(folder.resolve(".study.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (isTaken()) {
            channel.close();
            throw new InputException(folder, "another study is working here; wait for it, or stop it");
        }
    }

    private boolean isTaken() {
        try {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException inThisProcess) {
            return true;
        } catch (IOException noLocks) {
            // Some cluster file systems are mounted without locks.
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
