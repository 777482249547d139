package org.rholent.solver.parallel;

/** The communicator of a run with one process. */
final class Alone implements Communicator {
    @Override
    public int rank() {
        return 0;
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public void combine(double[] values, Operation operation) {}

    @Override
    public double[][] gather(double[] own) {
        return new double[][] {own};
    }

    @Override
    public double[][] deliver(double[][] messages) {
        return messages;
    }

    @Override
    public void swap(int[] neighbours, double[][] outgoing, double[][] incoming) {}
}
