package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rholent.io.cases.FoamCase;

/** Runs in processes of their own, which are killed or run short of something. They are slow, hence their tag. */
@Tag("reference")
class KillTest {
    private static final int KILLS = 20;
    private static final int KILLED = 128 + 9;
    private static final int LONGEST_DELAY_MILLIS = 30;
    private static final String CONTROLS = "system/controlDict";

    @TempDir
    Path temp;

    @Test
    void twentyKillsLeaveTheSameBytesAsNone() throws Exception {
        TestCase whole = TestCase.allForces(temp)
                .replace("system/blockMeshDict", "14;", "9;")
                .add(CONTROLS, "writeFormat ascii; writePrecision 5; purgeWrite 3; deltaT 0.004; endTime 0.4;")
                .add(
                        CONTROLS,
                        "adjustTimeStep on; maxCo 0.04; maxAlphaCo 1; writeControl adjustableRunTime; writeInterval 0.008;")
                .add("system/lentSolution", "frontMotionSolver { type Taylor; }");
        TestCase killed = TestCase.copyOf(whole.folder(), temp);
        whole.run();
        SplittableRandom moments = new SplittableRandom(9);
        // The first kills fall into the set-up, the others into steps and writes.
        List<String> setUp = List.of("Copied", "Built|Made|Set the|Starting", "Made|Set the|Starting", "Starting");
        for (int kill = 0; kill < KILLS; kill++) {
            Process run = start(List.of(), "run", killed.folder(), "-threads", 1 + kill % 2);
            try {
                String seen = kill < setUp.size()
                        ? await(run, setUp.get(kill), 1)
                        : await(run, "ExecutionTime", moments.nextInt(2, 5));
                Thread.sleep(moments.nextInt(LONGEST_DELAY_MILLIS));
                assertThat(seen).doesNotContain("without the exact state", "warning");
            } finally {
                run.destroyForcibly();
            }
            assertThat(run.waitFor()).isEqualTo(KILLED);
        }
        assertThat(FoamCase.open(killed.folder()).latest().value()).isBetween(0.04, 0.39);
        killed.run();
        assertThat(killed.contents()).isEqualTo(whole.contents());
    }

    @Test
    void aSecondRunIsRefusedAndSigtermWritesTheStep() throws Exception {
        TestCase busy = TestCase.allForces(temp).add(CONTROLS, "deltaT 1e-4; endTime 1; writeInterval 100000;");
        Process run = start(List.of(), "run", busy.folder(), "-threads", 2);
        try {
            await(run, "ExecutionTime", 1);
            for (List<Object> second :
                    List.of(List.<Object>of("run"), List.<Object>of("lentFoam", "-case"), List.<Object>of("clean"))) {
                Cli refused = Cli.run(
                        Stream.concat(second.stream(), Stream.of(busy.folder())).toArray());
                assertThat(refused.status()).isEqualTo(ExitStatus.BAD_INPUT);
                assertThat(refused.err()).contains("another run is working in this case (process " + run.pid());
            }
            run.toHandle().destroy();
            await(run, "End", 1);
            run.waitFor();
        } finally {
            run.destroyForcibly();
        }
        assertThat(busy.times()).hasSize(2);
        assertThat(busy.file(CaseLock.FILE)).doesNotExist();
    }

    @Test
    void aWriteThatFindsNoRoomLeavesEarlierResultsWhole() throws Exception {
        TestCase whole = TestCase.allForces(temp).add(CONTROLS, "writeFormat ascii;");
        TestCase starved = TestCase.copyOf(whole.folder(), temp);
        whole.run();
        starved.run("-steps", 2);
        // A limit of 200 kB on files stands in for a full disk.
        Process run = start(List.of("bash", "-c", "ulimit -f 200; exec \"$@\"", "limited"), "run", starved.folder());
        assertThat(await(run, "cannot read or write", 1)).contains("make room");
        assertThat(run.waitFor()).isEqualTo(ExitStatus.FAILED);
        assertThat(starved.times()).containsExactly("0", "0.02");
        starved.run();
        assertThat(starved.contents()).isEqualTo(whole.contents());
    }

    @Test
    void aLackOfMemoryIsToldWithTheNeedAndTheCure() throws Exception {
        TestCase large = TestCase.tutorial("translating-droplet", temp).replace("system/blockMeshDict", "16;", "100;");
        Process run = start(List.of("env", "JAVA_TOOL_OPTIONS=-Xmx64m"), "run", large.folder());
        assertThat(await(run, "out of memory", 1))
                .containsPattern("2000000 cells needs about \\d{4} MB.*RHOLENT_JAVA_OPTS=-Xmx\\dg");
        assertThat(run.waitFor()).isEqualTo(ExitStatus.FAILED);
    }

    private static Process start(List<String> wrapper, Object... args) throws IOException {
        List<String> command = new ArrayList<>(wrapper);
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Arrays.stream(args).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    /** Reads until so many lines have begun with a pattern, and returns all that was read. */
    private static String await(Process run, String pattern, int count) throws IOException {
        BufferedReader output = run.inputReader(StandardCharsets.UTF_8);
        StringBuilder seen = new StringBuilder();
        int found = 0;
        while (found < count) {
            String line = output.readLine();
            assertThat(line).as("a line '%s' after:%n%s", pattern, seen).isNotNull();
            seen.append(line).append('\n');
            found += line.matches("(" + pattern + ").*") ? 1 : 0;
        }
        return seen.toString();
    }
}
