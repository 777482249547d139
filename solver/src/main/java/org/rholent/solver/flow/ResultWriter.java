package org.rholent.solver.flow;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.field.Field;
import org.rholent.io.field.FieldFiles;
import org.rholent.io.surface.SurfaceFiles;
import org.rholent.solver.front.Front;
import org.rholent.solver.fv.FvMesh;

/** Writes the time folders and fronts of a run. A new time folder appears whole, and after its front, or not at all. */
public final class ResultWriter {
    /** Where a time folder is put together. */
    public static final String UNFINISHED = ".unfinished-time";

    private final FvMesh mesh;
    private final Path caseFolder;
    private final Path timesFolder;
    private final Deque<Path> written = new ArrayDeque<>();

    ResultWriter(FoamCase foamCase, FvMesh mesh) {
        this.mesh = mesh;
        caseFolder = foamCase.folder();
        timesFolder = mesh.subdomain.resultsOf(foamCase).folder();
    }

    public static Path frontFile(Path caseFolder, int index) {
        return caseFolder.resolve(String.format(Locale.ROOT, "front/front-%08d.vtk", index));
    }

    void writeFront(Front front, int index) {
        if (!mesh.workers.communicator().leads()) {
            return;
        }
        Path file = frontFile(caseFolder, index);
        try {
            PathUtils.createParentDirectories(file);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
        SurfaceFiles.write(front.toSurface(), file, false);
    }

    void writeTime(Clock clock, Checkpoint checkpoint, List<Field> fields) {
        Path unfinished = timesFolder.resolve(UNFINISHED);
        Path folder = timesFolder.resolve(clock.name());
        try {
            if (Files.exists(unfinished)) {
                PathUtils.deleteDirectory(unfinished);
            }
            checkpoint.write(unfinished, clock.name());
            for (Field field : fields) {
                FieldFiles.write(
                        mesh.subdomain.toStored(field),
                        unfinished.resolve(field.name()),
                        clock.controls().format());
            }
            if (Files.exists(folder)) {
                replaceFiles(unfinished, folder);
            } else {
                Files.move(unfinished, folder, StandardCopyOption.ATOMIC_MOVE);
            }
            written.addLast(folder);
            // An earlier time may go only when all processes have this one.
            mesh.workers.communicator().meet();
            while (clock.controls().purgeWrite() > 0
                    && written.size() > clock.controls().purgeWrite()) {
                PathUtils.deleteDirectory(written.removeFirst());
            }
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    /** A folder of an earlier run keeps whatever else the user has put there. */
    private static void replaceFiles(Path source, Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = folder.resolve(source.relativize(file));
                PathUtils.createParentDirectories(target);
                Files.move(file, target, StandardCopyOption.REPLACE_EXISTING);
                String name = target.getFileName().toString();
                Files.deleteIfExists(target.resolveSibling(
                        name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name + ".gz"));
            }
        }
        PathUtils.deleteDirectory(source);
    }
}
