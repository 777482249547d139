package org.rholent.solver.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.rholent.solver.parallel.Workers;

/** Both stencils against the definition of the matrix, with blocks that end in the middle of lines and planes. */
class LaplaceMatrixTest {
    private final Workers workers = new Workers(1);
    private final Random random = new Random(1);

    @Test
    void theKernelsFollowTheDefinition() {
        for (int[] sides : new int[][] {{23, 19, 25}, {97, 101, 1}, {70, 70, 3}, {3, 2, 2}}) {
            check(grid(sides, 0), true);
            check(grid(sides, 0.02), true);
            check(grid(sides, 1), false);
        }
    }

    /** A grid of nodes, with further edges at random: so many per node. */
    private Graph grid(int[] sides, double extra) {
        int size = sides[0] * sides[1] * sides[2];
        List<int[]> edges = new ArrayList<>();
        for (int node = 0; node < size; node++) {
            for (int axis = 0, stride = 1; axis < 3; stride *= sides[axis++]) {
                if (node / stride % sides[axis] + 1 < sides[axis]) {
                    edges.add(new int[] {node, node + stride});
                }
            }
            if (random.nextDouble() < extra) {
                edges.add(new int[] {node, (node + 1 + random.nextInt(size - 1)) % size});
            }
        }
        return new Graph(
                size,
                edges.stream().mapToInt(edge -> edge[0]).toArray(),
                edges.stream().mapToInt(edge -> edge[1]).toArray());
    }

    private void check(Graph graph, boolean regular) {
        int size = graph.size;
        if (size > 100) {
            assertThat(StridedStencil.ifRegular(graph, new double[size]) != null)
                    .isEqualTo(regular);
        }
        LaplaceMatrix matrix =
                new LaplaceMatrix(graph, random.doubles(graph.edgeCount()).toArray());
        matrix.sinks[size / 2] = 1;
        workers.forEach(size, matrix.blockSize, matrix::refresh);
        double[] b = random.doubles(size).toArray();
        double[] product = new double[size];
        double dot = workers.sum(size, matrix.blockSize, (from, to) -> matrix.multiply(b, product, from, to));
        assertThat(product).containsExactly(byDefinition(graph, matrix, b), within(1e-12));
        assertThat(dot).isCloseTo(dot(b, product), within(1e-8));

        double[] x = random.doubles(size).toArray();
        double[] residual = new double[size];
        workers.forEach(size, matrix.blockSize, (from, to) -> matrix.sweepForward(b, x, from, to));
        workers.forEach(size, matrix.blockSize, (from, to) -> matrix.residualAfterForward(x, residual, from, to));
        double[] image = byDefinition(graph, matrix, x);
        for (int row = 0; row < size; row++) {
            image[row] += residual[row];
        }
        assertThat(image).containsExactly(b, within(1e-10));

        // Conjugate gradients need the two sweeps together to be symmetric.
        double[] c = random.doubles(size).toArray();
        assertThat(dot(c, smoothed(matrix, b)) / dot(b, smoothed(matrix, c))).isCloseTo(1, within(1e-12));
    }

    private double[] smoothed(LaplaceMatrix matrix, double[] b) {
        double[] x = new double[b.length];
        double[] result = new double[b.length];
        workers.forEach(b.length, matrix.blockSize, (from, to) -> matrix.sweepForward(b, x, from, to));
        double dot =
                workers.sum(b.length, matrix.blockSize, (from, to) -> matrix.sweepBackward(b, x, result, from, to));
        assertThat(dot / dot(b, result)).isCloseTo(1, within(1e-12));
        return result;
    }

    private static double[] byDefinition(Graph graph, LaplaceMatrix matrix, double[] x) {
        double[] y = new double[x.length];
        for (int row = 0; row < y.length; row++) {
            y[row] = matrix.sinks[row] * x[row];
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            double flow = matrix.weights[edge] * (x[graph.first[edge]] - x[graph.second[edge]]);
            y[graph.first[edge]] += flow;
            y[graph.second[edge]] -= flow;
        }
        return y;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
