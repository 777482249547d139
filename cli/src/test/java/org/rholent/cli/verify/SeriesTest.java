package org.rholent.cli.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeriesTest {
    private static Series of(DoubleUnaryOperator formula) {
        double[] times =
                IntStream.rangeClosed(1, 200).mapToDouble(i -> i / 400.0).toArray();
        return new Series(times, times).map(formula);
    }

    @Test
    void aShiftAndADecayDoNotBiasTheFrequency() {
        for (double frequency : new double[] {15, 16.9, 18.5}) {
            Series wave = of(time -> 0.2 + Math.exp(-0.1 * time) * Math.cos(frequency * time));
            assertThat(wave.frequency(17)).isCloseTo(frequency, within(1e-3));
        }
    }

    @Test
    void theSlopeOfAPartIsThatInItsMiddle() {
        assertThat(of(time -> 3 + time * time).part(0.5, 1).slope()).isCloseTo(0.75, within(1e-12));
    }

    @Test
    void aValueThatIsNotANumberFailsEveryLimit() {
        double largest = of(time -> time == 0.25 ? Double.NaN : 0).max();
        assertThat(Check.Figure.atMost(largest, 1).verdict()).isEqualTo(Check.Verdict.FAIL);
        assertThat(Check.Figure.near(largest, 1, 0.5).verdict()).isEqualTo(Check.Verdict.FAIL);
    }
}
