package org.rholent.solver.linear;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.rholent.solver.benchmark.Cube;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.parallel.Workers;

/** The pressure solver's kernels, per row. */
@State(Scope.Thread)
@OperationsPerInvocation(Cube.CELLS)
public class LaplaceKernels {
    private final Workers workers;
    private final LaplaceMatrix matrix;
    private final Preconditioner multigrid;
    private final double[] given = Cube.noise(Cube.CELLS);
    private final double[] smoothed = new double[Cube.CELLS];
    private final double[] result = new double[Cube.CELLS];

    public LaplaceKernels() {
        FvMesh mesh = Cube.mesh();
        workers = mesh.workers;
        Graph graph = new Graph(
                mesh.cells,
                Arrays.copyOf(mesh.owner, mesh.internalFaces),
                Arrays.copyOf(mesh.neighbour, mesh.internalFaces));
        matrix = new LaplaceMatrix(graph);
        Arrays.fill(matrix.weights, 1);
        matrix.sinks[0] = 1;
        workers.forEach(matrix.size, matrix.blockSize, matrix::refresh);
        multigrid = Multigrid.of(graph, matrix, 3, workers);
        multigrid.refresh();
    }

    @Benchmark
    public double product() {
        return workers.sum(matrix.size, matrix.blockSize, (from, to) -> matrix.multiply(given, result, from, to));
    }

    /** A forward and a backward Gauss–Seidel sweep. */
    @Benchmark
    public double smoother() {
        workers.forEach(matrix.size, matrix.blockSize, (from, to) -> matrix.sweepForward(given, smoothed, from, to));
        return workers.sum(
                matrix.size, matrix.blockSize, (from, to) -> matrix.sweepBackward(given, smoothed, result, from, to));
    }

    @Benchmark
    public double multigridCycle() {
        return multigrid.apply(given, result);
    }
}
