package org.rholent.solver.flow;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.field.Field;
import org.rholent.io.field.FieldFiles;
import org.rholent.io.surface.SurfaceFiles;
import org.rholent.io.surface.TriSurface;
import org.rholent.solver.front.Front;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.RestartState;
import org.rholent.solver.meshing.Staging;
import org.rholent.solver.parallel.Communicator;

/**
 * Writes the time folders and fronts of a run. A time folder appears whole, and after its front, or not at all. With more
 * than one thread its front and fields are written while the next steps are taken, one folder at a time.
 */
public final class ResultWriter {

    private final FvMesh mesh;
    private final Communicator ranks;
    private final Path caseFolder;
    private final Path timesFolder;
    private final Consumer<RestartState> state;
    private final Purge purge;
    private @Nullable CompletableFuture<Void> pending;

    ResultWriter(FoamCase foamCase, FvMesh mesh, Consumer<RestartState> state, Purge purge) {
        this.mesh = mesh;
        this.state = state;
        this.purge = purge;
        ranks = mesh.workers.communicator();
        caseFolder = foamCase.folder();
        timesFolder = mesh.subdomain.resultsOf(foamCase).folder();
    }

    public static Path frontFile(Path caseFolder, int index) {
        return caseFolder.resolve(String.format(Locale.ROOT, "front/front-%08d.vtk", index));
    }

    void writeFront(Front front, int index) {
        frontWriter(front, index).run();
    }

    private Runnable frontWriter(Front front, int index) {
        if (!ranks.leads()) {
            return () -> {};
        }
        TriSurface copy = front.toSurface();
        return () -> SurfaceFiles.write(copy, frontFile(caseFolder, index), false);
    }

    /** The fields' arrays must be copies that the solver no longer changes. */
    void writeTime(Clock clock, Checkpoint checkpoint, List<Field> fields, @Nullable Front front) {
        Runnable writeFront = front == null ? () -> {} : frontWriter(front, clock.index());
        finish();
        String name = clock.name();
        TimeControls controls = clock.controls();
        List<Field> own = fields.stream().map(mesh.subdomain::toStored).toList();
        purge.add(name, controls.purgeWrite());
        try {
            Staging staging = new Staging(timesFolder, "time");
            Path draft = staging.folder().resolve(name);
            RestartFolder restart = new RestartFolder(draft);
            try {
                restart.save(mesh, state);
                checkpoint.write(draft, name);
            } catch (IOException | UncheckedIOException problem) {
                staging.close();
                throw problem;
            }
            Executor executor =
                    mesh.workers.threads() > 1 ? task -> new Thread(task, "rholent-write").start() : Runnable::run;
            pending = CompletableFuture.runAsync(
                    () -> complete(writeFront, staging, draft, restart, own, controls), executor);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    private static void complete(
            Runnable writeFront,
            Staging staging,
            Path draft,
            RestartFolder restart,
            List<Field> fields,
            TimeControls controls) {
        try (staging) {
            writeFront.run();
            for (Field field : fields) {
                FieldFiles.write(field, draft.resolve(field.name()), controls.format());
            }
            restart.seal();
            if (controls.purgeWrite() > 0) {
                forceToDisk(draft);
            }
            staging.commit();
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    /** A folder for which others are deleted must outlast a crash of the machine. */
    private static void forceToDisk(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                    channel.force(false);
                }
            }
        }
    }

    /** As {@link #finish}, but only if no process would have to wait. */
    void poll() {
        CompletableFuture<Void> write = pending;
        if (write != null && !ranks.any(!write.isDone())) {
            finish();
        }
    }

    /** Waits for the folder that is being written, and throws what went wrong with it. */
    void finish() {
        CompletableFuture<Void> write = pending;
        if (write == null) {
            return;
        }
        pending = null;
        try {
            write.join();
        } catch (CompletionException problem) {
            if (problem.getCause() instanceof Error error) {
                throw error;
            }
            throw problem.getCause() instanceof RuntimeException cause ? cause : problem;
        }
        // An earlier time may go only when all processes have this one.
        ranks.meet();
        purge.apply();
    }

    /** Lets the folder be completed before a failed run ends. It involves no other process, as that may never answer. */
    void salvage() {
        if (pending != null) {
            pending.exceptionally(secondFailure -> null).join();
        }
    }
}
