package org.rholent.solver.meshing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** A hidden folder in which results are put together, so that they appear whole or not at all. */
public final class Staging implements AutoCloseable {
    /** How the names of such folders begin. One that a killed process has left holds nothing of value. */
    public static final String PREFIX = ".unfinished-";

    private final Path folder;

    /** Starts with an empty folder, which must lie on the same file system as the results. */
    public Staging(Path parent, String purpose) throws IOException {
        folder = parent.resolve(PREFIX + purpose);
        remove(folder);
        Files.createDirectories(folder);
    }

    public Path folder() {
        return folder;
    }

    /** Moves a folder's content into another, each new file or folder in one step. What else lies there stays. */
    public static void merge(Path source, Path target) throws IOException {
        if (Files.isDirectory(source) && Files.isDirectory(target)) {
            try (Stream<Path> content = Files.list(source)) {
                for (Path entry : content.sorted().toList()) {
                    Path place = target.resolve(source.relativize(entry));
                    // OpenFOAM links a processor's uniform folder to the case's, which must not be written through.
                    if (Files.isSymbolicLink(place) && place.endsWith("uniform")) {
                        Files.delete(place);
                    }
                    merge(entry, place);
                }
            }
            return;
        }
        Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
        String name = String.valueOf(target.getFileName());
        if (Files.isRegularFile(target)) {
            Files.deleteIfExists(
                    target.resolveSibling(name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name + ".gz"));
        }
    }

    /** Takes a folder away in one step, to be deleted with this one. */
    public void discard(Path doomed) throws IOException {
        Files.move(doomed, folder.resolve("discarded-" + doomed.getFileName()), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Deletes a file, a link or a whole folder, and says whether there was one. */
    public static boolean remove(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            PathUtils.deleteDirectory(path);
            return true;
        }
        return Files.deleteIfExists(path);
    }

    @Override
    public void close() throws IOException {
        remove(folder);
    }
}
