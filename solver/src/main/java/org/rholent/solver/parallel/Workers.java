package org.rholent.solver.parallel;

/**
 * Parallel loops and reductions. A range is cut into blocks that do not depend on the number of threads, and the blocks'
 * results are combined in order, so every result is the same bit for bit on any number of threads. Loops do not nest.
 */
public final class Workers implements AutoCloseable {
    private static final int DEFAULT_BLOCK = 2048;

    private final BlockPool pool;
    private final int threads;
    private final Communicator communicator;
    private double[] partial = new double[0];

    /** Work on the indices from {@code from} up to {@code to}. */
    @FunctionalInterface
    public interface Loop {
        void run(int from, int to);
    }

    /** A sum or maximum over the indices from {@code from} up to {@code to}. */
    @FunctionalInterface
    public interface Reduction {
        double run(int from, int to);
    }

    /** Adds the terms of the indices from {@code from} up to {@code to} to several sums. */
    @FunctionalInterface
    public interface Accumulation {
        void run(int from, int to, double[] sums);
    }

    public Workers(int threads, Communicator communicator) {
        this.pool = new BlockPool(threads);
        this.threads = threads;
        this.communicator = communicator;
    }

    public Workers(int threads) {
        this(threads, Communicator.serial());
    }

    public int threads() {
        return threads;
    }

    public Communicator communicator() {
        return communicator;
    }

    public void forEach(int size, Loop loop) {
        forEach(size, DEFAULT_BLOCK, loop);
    }

    public void forEach(int size, int blockSize, Loop loop) {
        pool.run(blocks(size, blockSize), block -> {
            int from = block * blockSize;
            loop.run(from, from + Math.min(blockSize, size - from));
        });
    }

    public double sum(int size, Reduction reduction) {
        return sum(size, DEFAULT_BLOCK, reduction);
    }

    /** The sum over all blocks of all processes. */
    public double sum(int size, int blockSize, Reduction reduction) {
        return communicator.sum(ownSum(size, blockSize, reduction));
    }

    /** The sum over this process's blocks alone. */
    public double ownSum(int size, int blockSize, Reduction reduction) {
        int blocks = reduceBlocks(size, blockSize, reduction);
        double sum = 0;
        for (int block = 0; block < blocks; block++) {
            sum += partial[block];
        }
        return sum;
    }

    /** Several sums over all blocks of all processes, in one pass. */
    public double[] sums(int size, int count, Accumulation accumulation) {
        double[][] parts = new double[blocks(size, DEFAULT_BLOCK)][count];
        forEach(size, (from, to) -> accumulation.run(from, to, parts[from / DEFAULT_BLOCK]));
        double[] sums = new double[count];
        for (int k = 0; k < count; k++) {
            for (double[] part : parts) {
                sums[k] += part[k];
            }
        }
        communicator.combine(sums, Communicator.Operation.SUM);
        return sums;
    }

    /** The maximum over all blocks of all processes; NaN if any block gives NaN. */
    public double max(int size, Reduction reduction) {
        int blocks = reduceBlocks(size, DEFAULT_BLOCK, reduction);
        double max = Double.NEGATIVE_INFINITY;
        for (int block = 0; block < blocks; block++) {
            max = Math.max(max, partial[block]);
        }
        return communicator.max(max);
    }

    private int reduceBlocks(int size, int blockSize, Reduction reduction) {
        int blocks = blocks(size, blockSize);
        if (partial.length < blocks) {
            partial = new double[blocks];
        }
        forEach(size, blockSize, (from, to) -> partial[from / blockSize] = reduction.run(from, to));
        return blocks;
    }

    private static int blocks(int size, int blockSize) {
        return size == 0 ? 0 : (size - 1) / blockSize + 1;
    }

    @Override
    public void close() {
        pool.close();
    }
}
