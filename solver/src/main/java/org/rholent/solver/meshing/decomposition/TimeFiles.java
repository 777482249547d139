package org.rholent.solver.meshing.decomposition;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;
import org.apache.commons.io.file.PathUtils;
import org.rholent.io.InputException;
import org.rholent.io.WriteOptions;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;

/** What splitting and joining do alike with a time folder. */
final class TimeFiles {
    private static final int ALL_DIGITS = 17;

    private TimeFiles() {}

    /** The case's format with every digit, so that moving data between folders never rounds it. */
    static WriteOptions lossless(FoamCase foamCase) {
        WriteOptions given = foamCase.writeOptions();
        return new WriteOptions(given.binary(), ALL_DIGITS, given.gzip());
    }

    static void requireFixedMesh(FoamCase foamCase, TimeFolder time, Consumer<String> log) {
        if (!time.mesh().equals(foamCase.mesh())) {
            throw new InputException(
                    time.path(),
                    "the mesh of this time is not the one in constant; only a fixed mesh can be decomposed and reconstructed");
        }
        if (Files.isDirectory(time.path().resolve("lagrangian"))) {
            log.accept("Left out the particles in " + time.path().resolve("lagrangian"));
        }
    }

    static void copyUniform(TimeFolder from, Path to) throws IOException {
        Path uniform = from.path().resolve("uniform");
        Files.createDirectories(to);
        if (Files.isDirectory(uniform)) {
            PathUtils.copyDirectory(uniform.toRealPath(), to.resolve("uniform"), StandardCopyOption.COPY_ATTRIBUTES);
        }
    }
}
