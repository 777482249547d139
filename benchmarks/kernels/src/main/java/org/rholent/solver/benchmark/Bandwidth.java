package org.rholent.solver.benchmark;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The triad of McCalpin's STREAM: what memory gives one thread. */
@State(Scope.Thread)
public class Bandwidth {
    private static final int LENGTH = 1 << 24;

    private final double[] a = new double[LENGTH];
    private final double[] b = Cube.noise(LENGTH);
    private final double[] c = Cube.noise(LENGTH);

    @Benchmark
    @OperationsPerInvocation(LENGTH)
    public void triad() {
        for (int i = 0; i < LENGTH; i++) {
            a[i] = b[i] + 3 * c[i];
        }
    }
}
