package org.rholent.solver.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.TestMeshes;
import org.rholent.solver.fv.Vec3;
import org.rholent.solver.parallel.RemoteHalo;

class LaplaceSolverTest {
    private static final SolverControls TIGHT = new SolverControls(1e-12, 0, 0, 1000);

    @Test
    void iterationsHardlyGrowWithTheMeshAtADensityRatioOf1e4() {
        for (double ratio : new double[] {1e4, 1e-4}) {
            int coarse = solve(16, ratio, TIGHT).iterations();
            int fine = solve(48, ratio, TIGHT).iterations();
            assertThat(coarse).isLessThan(30);
            assertThat(fine).isLessThanOrEqualTo(3 * coarse / 2);
        }
    }

    @Test
    void theLimitsOnIterationsHold() {
        assertThat(solve(8, 1, new SolverControls(1, 0, 5, 1000)).iterations()).isEqualTo(5);
        assertThat(solve(8, 1, new SolverControls(1e-30, 0, 0, 3)).iterations()).isEqualTo(3);
        Convergence relative = solve(8, 1, new SolverControls(0, 1e-3, 0, 1000));
        assertThat(relative.finalResidual() / relative.initialResidual()).isBetween(1e-5, 1e-3);
    }

    /** Solves for a known random solution, with a ball of another density in the middle. */
    private static Convergence solve(int n, double ratio, SolverControls controls) {
        FvMesh mesh = TestMeshes.cube(n);
        int[] first = Arrays.copyOf(mesh.owner, mesh.internalFaces);
        int[] second = Arrays.copyOf(mesh.neighbour, mesh.internalFaces);
        double[] weights = Arrays.stream(first).mapToDouble(cell -> 1).toArray();
        LaplaceSolver solver = new LaplaceSolver(mesh.cells, first, second, weights, 3, RemoteHalo.NONE, mesh.workers);
        double[] mobility = new double[mesh.cells];
        Arrays.setAll(
                mobility,
                cell -> Vec3.at(mesh.centre, cell)
                                        .minus(new Vec3(0.47, 0.52, 0.5))
                                        .length()
                                < 0.27
                        ? 1 / ratio
                        : 1);
        double[] exact = new Random(n).doubles(mesh.cells).toArray();
        double[] residual = new double[mesh.cells];
        for (int edge = 0; edge < first.length; edge++) {
            weights[edge] = 0.5 * (mobility[first[edge]] + mobility[second[edge]]);
            double flux = weights[edge] * (exact[first[edge]] - exact[second[edge]]);
            residual[first[edge]] += flux;
            residual[second[edge]] -= flux;
        }
        for (int cell = 0; cell < n * n; cell++) {
            solver.sinks()[cell] = 2;
            residual[cell] += 2 * exact[cell];
        }
        double[] x = new double[mesh.cells];
        Convergence convergence = solver.solve(x, residual, LaplaceSolver.absoluteSum(residual, 0, x.length), controls);
        if (controls.equals(TIGHT)) {
            assertThat(IntStream.range(0, x.length)
                            .mapToDouble(i -> Math.abs(x[i] - exact[i]))
                            .max()
                            .orElseThrow())
                    .isLessThan(1e-5);
        }
        return convergence;
    }
}
