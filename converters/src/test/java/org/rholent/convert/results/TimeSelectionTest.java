package org.rholent.convert.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeSelectionTest {
    @ParameterizedTest
    @CsvSource({
        "0.892062, 0.892062058076, true",
        "0.3, 0.30000000000000004, true",
        "0.1, 0.1001, false",
        "0, 1e-20, false",
        "1.000001, 1.000002, false"
    })
    void timesAreTheSameIfOneIsTheOtherRounded(double a, double b, boolean same) {
        assertThat(TimeSelection.same(a, b)).isEqualTo(same);
        assertThat(TimeSelection.same(b, a)).isEqualTo(same);
    }

    @ParameterizedTest
    @CsvSource({
        "1, [1.0]",
        "0.333333, [0.33333333]",
        ":0.333333, '[0.0, 0.33333333]'",
        "1:, '[1.0, 1.0000001]'",
        "0.5:0.6, []"
    })
    void rangesIncludeTheirEndsAndAnExactTimeBeatsANearOne(String range, String chosen) {
        TimeSelection selection = new TimeSelection(List.of(TimeSelection.Range.parse(range)), false, false);
        assertThat(selection.choose(List.of(0.0, 0.33333333, 1.0, 1.0000001))).hasToString(chosen);
    }
}
