package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands of a run read, write and remove. */
class RunTest {
    private static final String TABLE = "stationaryDropletResults.csv";

    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "translating-droplet",
                "stationary-droplet",
                "oscillating-droplet",
                "rising-bubble",
                "hysing-bubble",
                "bhaga-weber"
            })
    void everyTutorialStartsWithoutAWarningAndLeavesItsSourceAlone(String name) throws IOException {
        TestCase source = TestCase.asShipped(name, temp);
        Map<String, Integer> before = source.contents();
        assertThat(source.run("-o", temp.resolve("copy"), "-steps", 1).err()).isEmpty();
        assertThat(new TestCase(temp.resolve("copy")).times()).hasSize(2);
        assertThat(source.contents()).isEqualTo(before);
    }

    @Test
    void resultsAreTheSameBytesOnAnyNumberOfThreads() throws IOException {
        TestCase one = TestCase.allForces(temp);
        TestCase two = TestCase.allForces(temp);
        one.run("-threads", 1);
        two.run("-threads", 2);
        assertThat(two.contents()).containsKeys("0.06/U", TABLE).isEqualTo(one.contents());
    }

    @Test
    void theSeparateCommandsDoWhatRunDoes() throws IOException {
        TestCase whole = TestCase.allForces(temp);
        whole.run("-steps", 1);
        TestCase stepwise = TestCase.allForces(temp);
        Outside.copy(stepwise.file("0.org"), stepwise.file("0"));
        for (String command : new String[] {"blockMesh", "lentCreateFront", "lentSetFields"}) {
            Cli.succeed(command, "-case", stepwise.folder());
        }
        Cli.succeed("lentFoam", "-case", stepwise.folder(), "-steps", 1, "-threads", 1);
        assertThat(stepwise.contents()).isEqualTo(whole.contents());
    }

    @Test
    void aRunGoesOnFromItsLatestTimeBitForBit() throws IOException {
        TestCase whole = TestCase.allForces(temp);
        whole.run();
        TestCase resumed = TestCase.allForces(temp);
        resumed.run("-steps", 2);
        resumed.add(TABLE, "0.03,a row of a step that was never written");
        resumed.run();
        assertThat(resumed.contents()).isEqualTo(whole.contents());
        assertThat(resumed.run().out()).contains("Nothing to do");
    }

    @Test
    void purgeWriteKeepsTheLastTimesAndTheInitialOne() throws IOException {
        TestCase run = TestCase.tutorial("translating-droplet", temp)
                .add("system/controlDict", "purgeWrite 2; writeFormat ascii; writeCompression on;");
        run.run();
        assertThat(run.times()).containsExactly("0", "0.3", "0.4");
        assertThat(run.file("0.4/U.gz")).exists();
        assertThat(run.file("front/front-00000032.vtk")).exists();
    }

    @Test
    void anAdjustedTimeStepKeepsTheCourantNumberAndMeetsTheWriteTimes() throws IOException {
        TestCase run = TestCase.tutorial("translating-droplet", temp)
                .add("system/controlDict", "adjustTimeStep yes; maxCo 0.5; maxAlphaCo 0.35; deltaT 0.05; endTime 0.2;")
                .add("system/controlDict", "writeControl adjustableRunTime; writeInterval 0.1;");
        run.run();
        assertThat(run.times()).containsExactly("0", "0.1", "0.2");
        // 0.35 cells of 1/16 allow steps of 0.0219, of which five make a write interval.
        double[] times = run.column(TABLE, "time");
        assertThat(times[times.length - 1] - times[times.length - 2]).isCloseTo(0.02, within(1e-9));
    }

    @Test
    void cleanRestoresAFreshCase() throws IOException {
        TestCase run = TestCase.tutorial("translating-droplet", temp);
        Map<String, Integer> fresh = run.contents();
        run.run("-steps", 1);
        Cli.succeed("clean", run.folder());
        assertThat(run.contents()).isEqualTo(fresh);
    }

    @Test
    void cleanKeepsWhatCannotBeMadeAgain() throws IOException {
        TestCase run = TestCase.tutorial("translating-droplet", temp);
        run.run("-steps", 1);
        run.add("0/U", "// tuned by the user")
                .replace("system/lentSolution", "frontSurface", "formerSurface")
                .replace("system/blockMeshDict", "16;", "8;");
        assertThat(Cli.succeed("clean", "-case", run.folder()).out()).contains("Kept 0", "Kept constant/polyMesh");
        assertThat(run.times()).containsExactly("0");
        assertThat(run.contents()).containsKeys("constant/front.stl", "constant/polyMesh/points");
    }

    @Test
    void aFrontFromAnStlFileServesInPlaceOfAShape() throws IOException {
        TestCase shape = TestCase.tutorial("translating-droplet", temp);
        shape.run("-steps", 1);
        TestCase stl = TestCase.tutorial("translating-droplet", temp)
                .replace("system/lentSolution", "frontSurface", "formerSurface");
        Files.copy(shape.file("constant/front.stl"), stl.file("constant/front.stl"));
        stl.run("-steps", 1);
        assertThat(TestCase.difference(stl.latest("alpha.ambient"), shape.latest("alpha.ambient")))
                .isLessThan(0.02);
    }

    @Test
    void aMeshOlderThanItsDictionaryGetsAWarning() throws IOException {
        TestCase run = TestCase.tutorial("translating-droplet", temp);
        run.run("-steps", 1);
        Files.setLastModifiedTime(run.file("constant/polyMesh"), FileTime.fromMillis(1000));
        assertThat(run.run("-steps", 1).err()).contains("blockMeshDict: is newer than the mesh");
    }

    @Test
    void doubtfulSettingsGetAWarningWithTheirLine() throws IOException {
        TestCase run = TestCase.tutorial("translating-droplet", temp)
                .add("system/lentSolution", "frontReconstructionModel { useReconstrution off; }")
                .add("system/controlDict", "functions { forces { type forces; } }")
                .add("constant/transportProperties", "sigma 5000;");
        assertThat(run.run("-steps", 1).err())
                .containsPattern("lentSolution:\\d+:\\d+: nothing reads 'useReconstrution'")
                .containsPattern("controlDict:\\d+:\\d+: function object 'forces' is left out")
                .containsPattern("controlDict:\\d+:\\d+: deltaT is above the capillary limit");
    }
}
