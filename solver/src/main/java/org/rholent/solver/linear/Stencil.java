package org.rholent.solver.linear;

/** The regular entries of a {@link LaplaceMatrix}, with their share of its kernels. Each kernel works on one block of rows. */
interface Stencil {
    /** Gives an edge between two rows a place, and tells whether there was one. */
    boolean take(int edge, int low, int high);

    /** Takes over the weights by edge, and completes the diagonal with them. */
    void load(double[] weights, int from, int to);

    double multiply(double[] x, double[] y, int from, int to);

    void sweepForward(double[] b, double[] x, int from, int to);

    void residualAfterForward(double[] x, double[] residual, int from, int to);

    /** On entry {@code result} holds b and the remainder's terms. */
    double sweepBackward(double[] b, double[] x, double[] result, int from, int to);
}
