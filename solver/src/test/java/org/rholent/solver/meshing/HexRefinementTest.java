package org.rholent.solver.meshing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rholent.io.InputException;
import org.rholent.io.mesh.MeshGeometry;
import org.rholent.io.mesh.PolyMesh;

class HexRefinementTest {
    private static LevelledMesh unrefined(PolyMesh mesh) {
        return new LevelledMesh(mesh, new int[mesh.cellCount()], new int[mesh.pointCount()]);
    }

    private static LevelledMesh split(LevelledMesh mesh, BitSet cells) {
        return new HexRefinement(mesh, cells, Path.of("set")).refined();
    }

    @Test
    void oneSplitCellLeavesItsNeighboursHangingNodes() {
        LevelledMesh refined = split(unrefined(Meshes.build(Meshes.cubeBlock(3))), SetStore.bits(new int[] {13}));
        assertThat(Meshes.check(refined.mesh()))
                .contains("cells: 34", "points: 83", "with 6 faces: 12", "with 9 faces: 6", "Mesh OK.");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void scatteredSplitsKeepAPeriodicMeshValidAndBalanced(boolean byAdding) {
        LevelledMesh mesh = unrefined(Meshes.build(Meshes.cubeBlock(3)
                + "boundary (a { type cyclic; neighbourPatch b; faces ((0 0)); }"
                + " b { type cyclic; neighbourPatch a; faces ((0 1)); }"
                + " c { type cyclic; neighbourPatch d; faces ((0 4)); }"
                + " d { type cyclic; neighbourPatch c; faces ((0 5)); });"));
        Random random = new Random(7);
        while (Arrays.stream(mesh.cellLevels()).max().orElseThrow() < 3) {
            BitSet wanted = Selector.where(mesh.mesh().cellCount(), cell -> random.nextInt(5) == 0);
            mesh = split(mesh, mesh.balanced(wanted, byAdding));
        }
        int[] levels = mesh.cellLevels();

        assertThat(Meshes.check(mesh.mesh())).contains("Coupled point location match OK.", "Mesh OK.");
        double[] volumes = MeshGeometry.of(mesh.mesh()).cellVolumes();
        for (int cell = 0; cell < volumes.length; cell++) {
            assertThat(27 * volumes[cell] * Math.pow(8, levels[cell])).isCloseTo(1, within(1e-12));
        }
        int[] far = CyclicFaces.farCells(mesh.mesh());
        for (int face = 0; face < far.length; face++) {
            if (far[face] >= 0) {
                assertThat(levels[mesh.mesh().owner()[face]] - levels[far[face]])
                        .isBetween(-1, 1);
            }
        }
    }

    @Test
    void refusesAPrism() {
        LevelledMesh prism = unrefined(Meshes.build("blocks (hex (0 1 2 3 0 1 6 7) (1 1 1) simpleGrading (1 1 1));"));
        assertThatThrownBy(() -> split(prism, SetStore.bits(new int[] {0})))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cell 0 is no hexahedron");
    }
}
