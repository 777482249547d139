package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.mesh.MeshFiles;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.solver.subdomain.Subdomain;

/** The solver renumbers a scattered mesh for itself, and the user sees nothing of it. */
class ScatteredMeshTest {
    @TempDir
    Path folder;

    @Test
    void shuffledCellsGiveTheSameFlowUnderTheirOwnNumbers() throws IOException {
        TestCase ordered = droplet();
        ordered.run();
        FoamCase built = FoamCase.open(ordered.folder());
        PolyMesh mesh = built.mesh();
        List<Integer> numbers =
                new ArrayList<>(IntStream.range(0, mesh.cellCount()).boxed().toList());
        Collections.shuffle(numbers, new Random(1));
        PolyMesh scattered = new PolyMesh(
                mesh.points(),
                mesh.faceStart(),
                mesh.facePoints(),
                Arrays.stream(mesh.owner()).map(numbers::get).toArray(),
                Arrays.stream(mesh.neighbour()).map(numbers::get).toArray(),
                mesh.patches());
        assertThat(Subdomain.whole(mesh).mesh()).isSameAs(mesh);
        assertThat(Subdomain.whole(scattered).mesh()).isNotSameAs(scattered);

        TestCase shuffled = droplet();
        MeshFiles.write(scattered, shuffled.file("constant/polyMesh"), built.writeOptions());
        shuffled.run();
        assertThat(TestCase.difference(shuffled.front(2), ordered.front(2))).isLessThan(1e-9);
        assertThat(TestCase.difference(shuffled.latest("phi"), ordered.latest("phi")))
                .isLessThan(1e-9);
        double[] velocity = shuffled.latest("U");
        double[] inOrder = IntStream.range(0, velocity.length)
                .mapToDouble(k -> velocity[3 * numbers.get(k / 3) + k % 3])
                .toArray();
        assertThat(TestCase.difference(inOrder, ordered.latest("U"))).isLessThan(1e-7);
    }

    private TestCase droplet() throws IOException {
        return TestCase.allForces(folder)
                .replace("system/blockMeshDict", "14;", "22;")
                .add("system/lentSolution", "frontSurface { centre (0.513 0.478 0.409); }")
                .add(
                        "system/fvSolution",
                        "solvers { \"p_rgh.*\" { tolerance 1e-13; relTol 0; } } lentSC { nOuterCorrectors 1; }")
                .add("system/controlDict", "deltaT 0.005; endTime 0.01; writeFormat binary;");
    }
}
