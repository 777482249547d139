package org.rholent.solver.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.parallel.Communicator;

class ClockTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "writeControl timeStep; writeInterval 4;                             | 0.4 0.8",
                "writeControl runTime; writeInterval 0.33;                           | 0.3 0.7 1",
                "writeControl none;                                                  | ''",
                "writeInterval 3; stopAt nextWrite;                                  | 0.3",
                "writeInterval 3; stopAt writeNow;                                   | 0.1",
                "writeInterval 1; stopAt noWriteNow;                                 | ''",
                "writeInterval 5; timeFormat fixed; timePrecision 3;                 | 0.500 1.000",
                "writeInterval 5; timeFormat scientific; timePrecision 1;            | 5.0e-01 1.0e+00",
                "writeInterval 1; deltaT 0.26; timePrecision 1;                      | 0.26 0.52 0.78 1.04",
                "writeControl clockTime; writeInterval 1e6;                          | ''",
                "writeControl adjustableRunTime; writeInterval 0.25; adjustTimeStep yes; maxCo 0.7; maxAlphaCo 1;"
                        + "| 0.25 0.5 0.75 1",
            })
    void writesAtTheTimesThatTheControlsAskFor(String controls, String folders) {
        Clock clock = clock(controls);
        List<String> written = new ArrayList<>();
        while (clock.isRunning()) {
            clock.adjust(10, 0);
            clock.advance();
            if (clock.writes()) {
                written.add(clock.name());
            }
        }
        assertThat(String.join(" ", written)).isEqualTo(folders);
    }

    @Test
    void anAdjustedStepShrinksAtOnceAndGrowsSlowlyUpToItsLimit() {
        Clock clock = clock("writeInterval 1; adjustTimeStep yes; maxCo 0.5; maxAlphaCo 0.2; maxDeltaT 0.03;");
        clock.adjust(20, 10);
        assertThat(clock.deltaT()).isCloseTo(0.02, within(1e-15));
        clock.advance();
        clock.adjust(0, 0);
        assertThat(clock.deltaT()).isCloseTo(0.024, within(1e-15));
        clock.adjust(0, 0);
        clock.adjust(0, 0);
        assertThat(clock.deltaT()).isEqualTo(0.03);
    }

    private static Clock clock(String controls) {
        TimeControls read =
                TimeControls.read(Dictionary.parse("endTime 1; deltaT 0.1;" + controls, Path.of("controlDict")));
        return new Clock(read, 0, 0, read.deltaT(), Communicator.serial());
    }
}
