package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @Test
    void helpTakesOneDashOrTwo() {
        assertThat(Cli.succeed("--help").out())
                .contains("Usage")
                .isEqualTo(Cli.succeed("-help").out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "blokMesh -case x | did you mean 'blockMesh'?",
                "pisoFoam | its solvers are icoFoam, interFoam",
                "foamToVTK cavity | write '-case cavity'",
                "run -case cavity | name the folder without it",
                "run -stps 1 | -steps",
                "run ../tutorials/density-ratio-study | use 'rholent study FILE.parameter'",
                "lentFoam -case ../tutorials/dam-break | use 'rholent interFoam'"
            })
    void aCommonSlipGetsItsCure(String line, String cure) {
        Cli result = Cli.run((Object[]) line.split(" "));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(cure);
    }

    @Test
    void unknownCommandIsAUsageError() {
        Cli result = Cli.run("frobnicate");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("frobnicate", "rholent -help");
    }
}
