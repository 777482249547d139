package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyTest {
    @TempDir
    Path temp;

    @Test
    @Tag("reference")
    void theDefaultSuitePasses() {
        Cli result = Cli.run("verify", "-o", temp);
        assertThat(result.out()).contains(" passed, 0 failed; wrote").contains("0, diverges, diverges, diverges");
        assertThat(result.status()).isZero();
        assertThat(temp.resolve("report.html")).content().contains("Hysing", "data:image/svg+xml");
        assertThat(temp.resolve("pictures/hysing-shape-1.svg")).content().contains("<path");
    }

    @Test
    void namesChooseRunsByTheirBeginnings() {
        assertThat(Cli.succeed("verify", "-list", "hysing").out().lines())
                .containsExactly("hysing-1-40", "hysing-2-40");
        assertThat(Cli.succeed("verify", "-list", "-full", "translation-64-ratio100", "hysing-2-160")
                        .out()
                        .lines())
                .containsExactly("translation-64-ratio100", "hysing-2-160");
        assertThat(Cli.run("verify", "mercury-100").err()).contains("add -full");
        assertThat(Cli.run("verify", "hysnig").err()).contains("unknown run", "'hysing'");
    }

    @Test
    void verdictsFollowTheTutorialAsItIsNow() throws IOException {
        Path tutorials = Files.createDirectory(temp.resolve("tutorials"));
        TestCase droplet = new TestCase(Outside.copy(
                        Outside.PROJECT.resolve("tutorials/stationary-droplet"),
                        tutorials.resolve("stationary-droplet")))
                .add("system/controlDict", "endTime 0.0264;");
        Path runs = temp.resolve("runs");
        Object[] command = {"verify", "stationary-brief", "-reuse", "-threads", 1, "-tutorials", tutorials, "-o", runs};
        assertThat(Cli.succeed(command).out()).contains("completed in", "1 passed, 0 failed");
        assertThat(Cli.succeed(command).out()).contains("kept", "1 passed, 0 failed");

        droplet.replace("system/lentSolution", "surfaceFit", "divGrad");
        assertThat(Cli.succeed("verify", "stationary-brief", "-collect", "-tutorials", tutorials, "-o", runs)
                        .out())
                .contains("0 passed, 0 failed, 1 not run");
        Cli worse = Cli.run(command);
        assertThat(worse.out()).contains("completed in", "FAIL");
        assertThat(worse.status()).isEqualTo(ExitStatus.FOUND);
        assertThat(runs.resolve("report.html")).content().contains("0 passed, 1 failed");
    }

    @Test
    void aFolderOfTheUsersIsLeftAlone() throws IOException {
        Path own = Files.writeString(
                Files.createDirectory(temp.resolve("hysing-2-40")).resolve("notes"), "mine");
        Cli result = Cli.run("verify", "hysing", "-o", temp);
        assertThat(result.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(result.err()).contains("not made by verify");
        assertThat(own).hasContent("mine");
        assertThat(temp.resolve("hysing-1-40")).doesNotExist();
    }
}
