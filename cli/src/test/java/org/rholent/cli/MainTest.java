package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MainTest {
    @Test
    void helpTakesOneDashOrTwo() {
        assertThat(Cli.succeed("--help").out())
                .contains("Usage")
                .isEqualTo(Cli.succeed("-help").out());
    }

    @Test
    void unknownCommandIsAUsageError() {
        Cli result = Cli.run("frobnicate");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("frobnicate", "rholent -help");
    }
}
