package org.rholent.cli;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.mesh.PolyMesh;

/** What a case has on disk, and copies of it. */
final class CaseFiles {
    private CaseFiles() {}

    /** The folder that the initial fields are copied from, if there is one. */
    static @Nullable Path initialTemplate(FoamCase foamCase) {
        return Stream.of("0.org", "0.orig")
                .map(foamCase.folder()::resolve)
                .filter(Files::isDirectory)
                .findFirst()
                .orElse(null);
    }

    static boolean hasMesh(FoamCase foamCase) {
        return Stream.of("points", "faces", "owner", "neighbour")
                .anyMatch(name -> foamCase.has("constant/polyMesh/" + name));
    }

    /** The mesh on disk, or else the one that blockMesh makes, which is not written. */
    static PolyMesh mesh(FoamCase foamCase) {
        if (hasMesh(foamCase)) {
            return foamCase.mesh();
        }
        if (!foamCase.has("system/blockMeshDict") && !foamCase.has("constant/polyMesh/blockMeshDict")) {
            throw new InputException(
                    foamCase.folder().resolve("system/blockMeshDict"),
                    "no such file, and no mesh in constant/polyMesh; supply one of the two");
        }
        return BlockMeshCommand.build(foamCase);
    }

    /** The copy is writable whatever the original is, and holds files in place of links, so a run never reaches back. */
    static void copyFolder(Path from, Path to) throws IOException {
        List<Path> paths;
        try (Stream<Path> walk = Files.walk(from.toAbsolutePath(), FileVisitOption.FOLLOW_LINKS)) {
            paths = walk.toList();
        }
        for (Path path : paths) {
            Path target = to.resolve(from.toAbsolutePath().relativize(path));
            if (Files.isDirectory(path)) {
                Files.createDirectories(target.toAbsolutePath().normalize());
            } else if (Files.isRegularFile(path)) {
                Files.copy(path, target);
                if (!target.toFile().setWritable(true)) {
                    throw new IOException(target + " cannot be made writable");
                }
            }
        }
    }
}
