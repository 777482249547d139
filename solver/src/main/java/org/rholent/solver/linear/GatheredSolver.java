package org.rholent.solver.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rholent.solver.parallel.Communicator;
import org.rholent.solver.parallel.Workers;

/**
 * The coarse multigrid levels of a parallel run. They are too small to be worth their messages, so every process gets the
 * whole matrix and right side, and does all the work.
 */
final class GatheredSolver implements Preconditioner {
    private final Communicator communicator;
    private final LaplaceMatrix own;
    private final LaplaceMatrix whole;
    private final Preconditioner solver;
    private final Workers alone = new Workers(1);
    private final int firstRow;

    /** An edge between two processes is on both; the one with the lower row reports it. */
    private final int[] reportedEdges;

    private final double[] rightSide;
    private final double[] solution;

    GatheredSolver(Graph graph, LaplaceMatrix own, int dimensions) {
        this.own = own;

        communicator = graph.halo.communicator;
        double[] sizes = gathered(new double[] {own.size});
        firstRow = (int) Arrays.stream(sizes, 0, communicator.rank()).sum();
        double[] rowOf = new double[graph.length];
        Arrays.setAll(rowOf, node -> firstRow + node);
        graph.halo.exchange(rowOf, 1);
        reportedEdges = IntStream.range(0, graph.edgeCount())
                .filter(graph::counts)
                .filter(edge -> Math.min(rowOf[graph.first[edge]], rowOf[graph.second[edge]]) >= firstRow)
                .toArray();
        Graph joined = new Graph((int) Arrays.stream(sizes).sum(), rows(graph.first, rowOf), rows(graph.second, rowOf));
        whole = new LaplaceMatrix(joined);
        rightSide = new double[whole.size];
        solution = new double[whole.size];
        gatherCoefficients();
        solver = Multigrid.of(joined, whole, dimensions, alone);
    }

    private int[] rows(int[] ends, double[] rowOf) {
        double[] rows = Arrays.stream(reportedEdges)
                .mapToDouble(edge -> rowOf[ends[edge]])
                .toArray();
        return Arrays.stream(gathered(rows)).mapToInt(row -> (int) row).toArray();
    }

    private double[] gathered(double[] values) {
        return Arrays.stream(communicator.gather(values))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private void gatherCoefficients() {
        double[] weights = gathered(Arrays.stream(reportedEdges)
                .mapToDouble(edge -> own.weights[edge])
                .toArray());
        System.arraycopy(weights, 0, whole.weights, 0, weights.length);
        collect(own.sinks, whole.sinks);
        alone.forEach(whole.size, whole.blockSize, whole::refresh);
    }

    private void collect(double[] ownRows, double[] allRows) {
        Arrays.fill(allRows, 0);
        System.arraycopy(ownRows, 0, allRows, firstRow, own.size);
        communicator.combine(allRows, Communicator.Operation.SUM);
    }

    @Override
    public void refresh() {
        gatherCoefficients();
        solver.refresh();
    }

    @Override
    public boolean isExact() {
        return solver.isExact();
    }

    @Override
    public double apply(double[] b, double[] x) {
        collect(b, rightSide);
        double product = solver.apply(rightSide, solution);
        System.arraycopy(solution, firstRow, x, 0, own.size);
        return communicator.leads() ? product : 0;
    }
}
