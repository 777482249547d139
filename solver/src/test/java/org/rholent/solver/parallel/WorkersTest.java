package org.rholent.solver.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void everyIndexIsVisitedOncePerLoop() {
        int[] visits = new int[1001];
        try (Workers workers = new Workers(4)) {
            for (int round = 0; round < 2000; round++) {
                workers.forEach(visits.length, 37, (from, to) -> {
                    for (int i = from; i < to; i++) {
                        visits[i]++;
                    }
                });
            }
        }
        assertThat(visits).containsOnly(2000);
    }

    @Test
    void sumsHaveTheSameBitsOnAnyNumberOfThreads() {
        double[] values =
                new Random(1).doubles(100_000).map(x -> Math.exp(30 * x)).toArray();
        assertThat(sum(values, 2)).isEqualTo(sum(values, 1)).isEqualTo(sum(values, 7));
    }

    private static double sum(double[] values, int threads) {
        try (Workers workers = new Workers(threads)) {
            return workers.sum(values.length, (from, to) -> {
                double sum = 0;
                for (int i = from; i < to; i++) {
                    sum += values[i];
                }
                return sum;
            });
        }
    }

    @Test
    void aFailureOnAnyThreadReachesTheCallerAndLeavesThePoolUsable() {
        try (Workers workers = new Workers(3)) {
            assertThatThrownBy(() -> workers.forEach(100, 1, (from, to) -> {
                        if (from == 99) {
                            throw new IllegalStateException("last block");
                        }
                    }))
                    .hasMessage("last block");
            assertThat(workers.sum(100, 1, (from, to) -> from)).isEqualTo(4950);
        }
    }
}
