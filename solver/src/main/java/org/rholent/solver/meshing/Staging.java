package org.rholent.solver.meshing;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.rholent.io.dict.FileHeader;

/**
 * A hidden folder in which new content for its parent is put together, so that it appears whole or not at all. One
 * rename commits it. If the process is killed before that, {@link #recover} drops the content; if after, it finishes
 * moving it into place.
 */
public final class Staging implements AutoCloseable {
    private static final String UNFINISHED = ".unfinished-";
    private static final String FINISHED = ".finished-";

    /** Where a run writes single files, each through a draft beside it. */
    private static final List<String> DRAFT_PLACES = List.of("", "0", "constant", "constant/polyMesh", "front");

    private final Path parent;
    private final String purpose;

    public Staging(Path parent, String purpose) throws IOException {
        this.parent = parent.toAbsolutePath();
        this.purpose = purpose;
        complete(this.parent.resolve(FINISHED + purpose), this.parent);
        remove(folder());
        Files.createDirectories(folder());
    }

    /** Stands for the parent: what is to be {@code parent/x} is written to {@code folder/x}. */
    public Path folder() {
        return parent.resolve(UNFINISHED + purpose);
    }

    /** Moves the content into the parent, each new folder in one step. Whatever else lies in an old folder stays. */
    public void commit() throws IOException {
        complete(Files.move(folder(), parent.resolve(FINISHED + purpose), StandardCopyOption.ATOMIC_MOVE), parent);
    }

    /** Takes a folder away in one step, and then deletes it. */
    public static void discard(Path doomed) throws IOException {
        Path hidden = doomed.toAbsolutePath().resolveSibling(UNFINISHED + "removal");
        remove(hidden);
        remove(Files.move(doomed, hidden, StandardCopyOption.ATOMIC_MOVE));
    }

    /** Finishes or drops what a killed process has left in a folder. Nobody else may be writing there. */
    public static void recover(Path folder) throws IOException {
        for (Path entry : content(folder)) {
            if (name(entry).startsWith(FINISHED)) {
                complete(entry, folder);
            }
        }
        for (String place : DRAFT_PLACES) {
            for (Path entry : content(folder.resolve(place))) {
                if (isLeftover(entry)) {
                    remove(entry);
                }
            }
        }
    }

    /** Whether a file or folder is the beginning of something that was never finished. */
    public static boolean isLeftover(Path entry) {
        return name(entry).startsWith(UNFINISHED) || name(entry).matches("\\.rholent-\\p{XDigit}+\\.tmp");
    }

    /** Deletes a file, a link or a whole folder, and says whether there was one. */
    public static boolean remove(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (Path entry : content(path)) {
                remove(entry);
            }
        }
        return Files.deleteIfExists(path);
    }

    /** What a folder holds, sorted; nothing if it is no folder. */
    public static List<Path> content(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    private static void complete(Path finished, Path parent) throws IOException {
        if (Files.isDirectory(finished)) {
            merge(finished, parent);
            remove(finished);
        }
    }

    private static void merge(Path source, Path target) throws IOException {
        for (Path entry : content(source)) {
            String name = name(entry);
            Path place = target.resolve(name);
            // OpenFOAM links a processor's uniform folder to the case's, which must not be written through.
            if (name.equals("uniform") && Files.isSymbolicLink(place)) {
                Files.delete(place);
            }
            if (Files.isDirectory(entry) && Files.isDirectory(place)) {
                merge(entry, place);
                continue;
            }
            Path twin = target.resolve(name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name + ".gz");
            boolean superseded =
                    Files.isRegularFile(entry) && Files.isRegularFile(twin) && FileHeader.of(entry) != null;
            move(entry, place);
            if (superseded && !Files.exists(source.resolve(name(twin)))) {
                Files.delete(twin);
            }
        }
    }

    private static void move(Path entry, Path place) throws IOException {
        try {
            Files.move(entry, place, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException linkedToAnotherDisk) {
            if (Files.isDirectory(entry)) {
                merge(entry, Files.createDirectories(place));
            } else {
                Files.move(entry, place, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private static String name(Path entry) {
        return String.valueOf(entry.getFileName());
    }

    @Override
    public void close() throws IOException {
        remove(folder());
    }
}
