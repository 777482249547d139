package org.rholent.solver.meshing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rholent.solver.meshing.Meshes.build;
import static org.rholent.solver.meshing.Meshes.check;
import static org.rholent.solver.meshing.Meshes.cubeBlock;

import org.junit.jupiter.api.Test;
import org.rholent.io.mesh.PolyMesh;

class MeshCheckTest {
    @Test
    void shearedCubeHasItsExactFigures() {
        PolyMesh mesh = build(cubeBlock(2));
        for (int i = 0; i < mesh.points().length; i += 3) {
            mesh.points()[i] += mesh.points()[i + 1];
        }
        // Two thirds of the faces are at 45 degrees, so the mean cosine is (1 + √2) / 3.
        assertThat(check(mesh))
                .contains("cells: 8", "hexahedra: 8", "internal faces: 12", "walls 24 26 ok (closed singly connected)")
                .contains("(0 0 0) (2 1 1)", "Max: 45 average: 36.4151", "aspect ratio = 2 OK", "Total volume = 1.")
                .endsWith("Mesh OK.");
    }

    @Test
    void emptyDirectionsDoNotCountInTheAspectRatio() {
        PolyMesh mesh = build("blocks (hex (0 1 2 3 4 5 6 7) (4 8 1) simpleGrading (1 1 1));"
                + "patches (empty sides ((0 4) (0 5)));");
        assertThat(check(mesh)).contains("2 solution (non-empty) directions (1 1 0)", "ratio = 2 OK", "Mesh OK.");
        mesh.points()[0] -= 0.01;
        assertThat(check(mesh)).contains("***Edges neither along nor across the empty directions: 1");
    }

    @Test
    void findsAFlippedFace() {
        PolyMesh mesh = build(cubeBlock(2));
        System.arraycopy(FaceList.flipped(FaceList.pointsOf(mesh, 0)), 0, mesh.facePoints(), 0, 4);
        assertThat(check(mesh))
                .contains("***Max cell openness = 1, with 2 cells", "***Faces that point into their cell: 2")
                .contains("***Faces 90 degrees or more from orthogonal: 1")
                .doesNotContain("Mesh OK.");
    }

    @Test
    void findsCellsThatAreInsideOut() {
        PolyMesh mesh = build(cubeBlock(2));
        for (int i = 0; i < mesh.points().length; i += 3) {
            mesh.points()[i] *= -1;
        }
        assertThat(check(mesh)).contains("***Cells with zero or negative volume: 8");
    }

    @Test
    void findsCyclicFacesThatStartAtTheWrongPoint() {
        PolyMesh mesh = build(cubeBlock(3) + "boundary (a { type cyclic; neighbourPatch b; faces ((0 0)); }"
                + " b { type cyclic; neighbourPatch a; faces ((0 1)); });");
        int face = mesh.patches().get(1).start() + 4;
        int[] turned = CellShape.startedAt(FaceList.pointsOf(mesh, face), 1);
        System.arraycopy(turned, 0, mesh.facePoints(), mesh.faceStart()[face], 4);
        assertThat(check(mesh)).contains("***Cyclic faces that miss their images: 1");
    }
}
