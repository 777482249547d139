package org.rholent.solver.parallel;

/**
 * The processes that share a mesh, numbered by rank. All that passes between them goes through here. Every process must
 * make the same calls in the same order, from the thread that started the run.
 */
public interface Communicator {
    /** One process that holds the whole mesh. */
    static Communicator serial() {
        return new Alone();
    }

    /** How the processes' values are made one. */
    enum Operation {
        SUM,
        MIN,
        MAX
    }

    int rank();

    int size();

    /** Replaces each value by its combination over all processes. */
    void combine(double[] values, Operation operation);

    /** Every process's values, by rank. */
    double[][] gather(double[] own);

    /** Sends message r to rank r, and returns the message from each rank. */
    double[][] deliver(double[][] messages);

    /** Sends {@code outgoing[i]} to rank {@code neighbours[i]}, and fills {@code incoming[i]} from it. */
    void swap(int[] neighbours, double[][] outgoing, double[][] incoming);

    /** Whether this process speaks for the run, and writes the files that all share. */
    default boolean leads() {
        return rank() == 0;
    }

    default double sum(double local) {
        double[] values = {local};
        combine(values, Operation.SUM);
        return values[0];
    }

    /** NaN if any process has NaN. */
    default double max(double local) {
        double[] values = {Double.isNaN(local) ? 0 : local, Double.isNaN(local) ? 1 : 0};
        combine(values, Operation.MAX);
        return values[1] > 0 ? Double.NaN : values[0];
    }

    default double min(double local) {
        return -max(-local);
    }

    default boolean any(boolean local) {
        return sum(local ? 1 : 0) > 0;
    }

    /** Returns when every process has come here. */
    default void meet() {
        sum(0);
    }

    /** The leading process's value, for one that must be the same everywhere to the last bit. */
    default double leaders(double local) {
        return sum(leads() ? local : 0);
    }
}
