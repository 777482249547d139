package org.rholent.solver.front;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rholent.solver.parallel.Workers;

class MedianSplitTest {
    private static final int COUNT = 30_001;

    /** On a line, with many points at one place, as a mesh has along each axis. */
    @Test
    void eachHalfLiesBeforeTheOtherOnAnyNumberOfThreads() {
        Random random = new Random(3);
        double[] points = new double[3 * COUNT];
        for (int point = 0; point < COUNT; point++) {
            points[3 * point] = (random.nextInt(400) - 200) * (random.nextBoolean() ? 0.5 : -0.0);
        }
        int depth = MedianSplit.depth(COUNT, 16);

        int[] order = MedianSplit.order(points, COUNT, depth, new Workers(1));

        try (Workers three = new Workers(3)) {
            assertThat(MedianSplit.order(points, COUNT, depth, three)).isEqualTo(order);
        }
        assertThat(Arrays.stream(order).sorted().toArray())
                .isEqualTo(IntStream.range(0, COUNT).toArray());
        for (int leaf = 1 << depth; leaf < (2 << depth) - 1; leaf++) {
            double last = places(points, order, leaf).max().orElseThrow();
            assertThat(places(points, order, leaf + 1)).allMatch(place -> place >= last);
        }
    }

    @Test
    void pointsThatAreNotFiniteDoNotStopIt() {
        double[] points = new double[3 * 100];
        Arrays.setAll(points, k -> k % 7 == 0 ? Double.NaN : k % 5 == 0 ? Double.POSITIVE_INFINITY : -k);

        assertThat(MedianSplit.order(points, 100, 5, new Workers(1)))
                .hasSize(100)
                .doesNotHaveDuplicates();
    }

    private static DoubleStream places(double[] points, int[] order, int node) {
        return Arrays.stream(order, MedianSplit.start(node, COUNT), MedianSplit.end(node, COUNT))
                .mapToDouble(point -> points[3 * point]);
    }
}
