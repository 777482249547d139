package org.rholent.solver.meshing;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.mesh.MeshGeometry;
import org.rholent.io.mesh.PolyMesh;

/** Small meshes for the tests of this package. */
final class Meshes {
    /** One line: the unit cube's vertices, four more at x = 2, and walls where no patch is given. */
    static final String VERTICES = "vertices ((0 0 0) (1 0 0) (1 1 0) (0 1 0) (0 0 1) (1 0 1) (1 1 1) (0 1 1)"
            + " (2 0 0) (2 1 0) (2 0 1) (2 1 1)); defaultPatch { name walls; type wall; }\n";

    private Meshes() {}

    static Dictionary dictionary(String text) {
        return Dictionary.parse(text, Path.of("dict"));
    }

    static PolyMesh build(String afterVertices) {
        return BlockMesh.build(dictionary(VERTICES + afterVertices));
    }

    static String cubeBlock(int cells) {
        return "blocks (hex (0 1 2 3 4 5 6 7) (%1$d %1$d %1$d) simpleGrading (1 1 1));\n".formatted(cells);
    }

    static double volume(PolyMesh mesh) {
        return Arrays.stream(MeshGeometry.of(mesh).cellVolumes()).sum();
    }

    /** The report, with single spaces. */
    static String check(PolyMesh mesh) {
        return String.join("\n", MeshCheck.report(mesh, List.of(), 6)).replaceAll(" +", " ");
    }
}
