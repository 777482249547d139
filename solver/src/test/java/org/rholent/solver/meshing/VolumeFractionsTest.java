package org.rholent.solver.meshing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rholent.io.mesh.PolyMesh;

class VolumeFractionsTest {
    private static double filled(int cells, String shape) {
        PolyMesh mesh = Meshes.build(Meshes.cubeBlock(cells));
        VolumeFractions fractions = new VolumeFractions(mesh, Meshes.dictionary(shape));
        return fractions.mean(IntStream.range(0, mesh.cellCount())
                .mapToDouble(fractions::ofCell)
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({"(0.6 0 0), (1 1 1), 0.036", "(1 0 0), (1 1 1), 0.16666666666666667", "(0 0.25 0), (0 -3 0), 0.75"})
    void planesAreExactEvenThroughMeshPoints(String origin, String direction, double volume) {
        assertThat(filled(4, "type plane; origin " + origin + "; direction " + direction + ";"))
                .isCloseTo(volume, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({"type sphere;, 0.26808257310632899", "type cylinder; direction (0 0 5);, 0.50265482457436692"})
    void roundShapesConvergeAtSecondOrder(String type, double volume) {
        String shape = type + " origin (0.51 0.48 0.47); radius 0.4;";
        assertThat((filled(12, shape) - volume) / (filled(24, shape) - volume)).isBetween(3.5, 4.5);
    }
}
