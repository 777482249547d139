package org.rholent.convert.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rholent.convert.Tuples;

class BoxTreeTest {

    /** The points lie on a coarse lattice, so that many share a coordinate or coincide. */
    @ParameterizedTest
    @ValueSource(ints = {1, 8, 9, 16, 17, 63, 64, 65, 129, 2000})
    void findsWhatASearchOfAllPointsFinds(int count) {
        Random random = new Random(count);
        double[] points = random.ints(3L * count, 0, 12).asDoubleStream().toArray();
        double[] places = random.doubles(300, -2, 14).toArray();
        int[] nearest = BoxTree.ofPoints(points).nearestPoints(places);
        for (int i = 0; i < nearest.length; i++) {
            int place = i;
            double least = IntStream.range(0, count)
                    .mapToDouble(point -> Tuples.distanceSquared(places, place, points, point))
                    .min()
                    .orElseThrow();
            assertThat(Tuples.distanceSquared(places, place, points, nearest[place]))
                    .isEqualTo(least);
        }
    }
}
