package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rholent.io.cases.FoamCase;
import org.rholent.solver.flow.Checkpoint;

/** A run that goes on, and what keeps its results safe. */
class ResumeTest {
    private static final String CONTROLS = "system/controlDict";
    private static final String ROUNDED = "writeFormat ascii; writePrecision 4;";

    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-compat | writeCompression on; purgeWrite 1; | Euler",
                "-relative-frame | writeControl runTime; writeInterval 0.025; | Taylor",
                "-normal-velocity | adjustTimeStep on; maxCo 0.15; maxAlphaCo 1; writeControl adjustableRunTime; writeInterval 0.03; | Euler",
                "-application=lentAdvect | writeInterval 3; | Taylor"
            })
    void roundedFieldsDoNotShowInTheResults(String flag, String controls, String motion) throws IOException {
        TestCase whole = TestCase.allForces(temp)
                .add(CONTROLS, ROUNDED + controls)
                .add("system/lentSolution", "frontMotionSolver { type " + motion + "; }");
        TestCase resumed = TestCase.copyOf(whole.folder(), temp);
        whole.run(flag);
        resumed.run(flag, "-steps", 1);
        String stop = resumed.times().get(1);
        assertThat(resumed.run(flag, "-threads", 2).out()).doesNotContain("without the exact state");
        // Only the stop, out of turn, has left something more.
        Map<String, Integer> contents = resumed.contents();
        contents.keySet().removeIf(file -> file.startsWith(stop + "/") || file.equals("front/front-00000001.vtk"));
        assertThat(contents).isEqualTo(whole.contents());
    }

    @Test
    void editedFieldsCountForMoreThanTheExactState() throws IOException {
        TestCase run = TestCase.tutorial("translating-droplet", temp).add(CONTROLS, ROUNDED);
        run.run("-steps", 1);
        String latest = run.times().get(1);
        String velocity = Files.readString(run.file("0.org/U"));
        run.write(latest + "/U", velocity.replace("(0 0 1)", "(0 0 0.5)"));
        Files.delete(run.file(latest + "/phi"));
        assertThat(run.run("-steps", 1).out()).contains("without the exact state: U has changed");
        assertThat(run.latest("U")[2]).isEqualTo(0.5);
    }

    @Test
    void aStateThatIsMissingOrDamagedIsPassedOver() throws IOException {
        TestCase run = TestCase.tutorial("translating-droplet", temp);
        run.run("-steps", 1);
        PathUtils.deleteDirectory(run.file(run.times().get(1) + "/restart"));
        assertThat(run.run("-steps", 1).out()).contains("it has no restart folder");
        run.write(run.times().get(2) + "/restart/arrays", "cut short");
        assertThat(run.run("-steps", 1).out()).contains("restart folder is damaged");
        run.replace(run.times().get(3) + "/restart/index", "state 1", "state 99");
        assertThat(run.run("-steps", 1).out()).contains("not of this version's format");
        assertThat(run.latest("U")[2]).isEqualTo(1);
    }

    @Test
    void purgeWriteSparesTheEarliestTimeAndFoldersWithOtherFiles() throws IOException {
        TestCase run = TestCase.allForces(temp)
                .add(CONTROLS, "writeInterval 1; purgeWrite 2; functions { volume { enabled off; } }");
        run.run("-steps", 2);
        PathUtils.deleteDirectory(run.file("0"));
        run.write("0.02/notes", "worth keeping");
        assertThat(run.run().err()).contains("notes: this is not the run's own");
        assertThat(run.times()).containsExactly("0.01", "0.02", "0.05", "0.06");
    }

    @Test
    void aFolderThatWasCommittedBeforeAKillIsMovedIntoPlace() throws IOException {
        TestCase run = TestCase.allForces(temp);
        run.run("-steps", 2);
        Map<String, Integer> before = run.contents();
        Files.move(
                run.file("0.02/U"),
                Files.createDirectories(run.file(".finished-time/0.02")).resolve("U"));
        Files.createDirectories(run.file(".unfinished-time/0.04"));
        run.write(".unfinished-time/0.04/U", "half a fi").write("front/.rholent-1f.tmp", "half a fr");
        CaseLock.take(run.folder()).close();
        assertThat(run.contents()).isEqualTo(before);
    }

    @Test
    void cleanRemovesProcessorFoldersOnlyIfTheyCanBeMadeAgain() throws IOException {
        TestCase run = TestCase.tutorial("translating-droplet", temp)
                .add("system/decomposeParDict", "numberOfSubdomains 2; method scotch;");
        Map<String, Integer> fresh = run.contents();
        run.run("-steps", 1);
        TestCase edited = TestCase.copyOf(run.folder(), temp);
        for (TestCase one : List.of(run, edited)) {
            Cli.succeed("decomposePar", "-case", one.folder(), "-time", "0:");
        }
        edited.add("processor1/0/U", "internalField uniform (1 2 3);");
        Cli.succeed("clean", run.folder());
        assertThat(run.contents()).isEqualTo(fresh);
        assertThat(Cli.succeed("clean", edited.folder()).out())
                .contains("Kept the processor folders: their initial fields");
        assertThat(new TestCase(edited.file("processor1")).times()).containsExactly("0");
    }

    @Test
    void aHalfSavedControlDictChangesNothingAndTheWholeOneCounts() throws IOException {
        TestCase run = TestCase.tutorial("translating-droplet", temp);
        String controls = Files.readString(run.file(CONTROLS));
        List<String> saves = new ArrayList<>(List.of(
                "",
                controls.substring(0, controls.indexOf("endTime;") + 3),
                controls.substring(0, controls.indexOf("runTimeModifiable")),
                controls + "endTime 1e3;",
                controls + "stopAt writeNow;"));
        StringWriter warnings = new StringWriter();
        PrintWriter savingAfterEachStep = new PrintWriter(Writer.nullWriter()) {
            @Override
            public void println(String line) {
                if (line.startsWith("Time = ") && !saves.isEmpty()) {
                    Uncheck.run(() -> run.write(CONTROLS, saves.remove(0)));
                }
            }
        };
        assertThat(Main.execute(
                        savingAfterEachStep,
                        new PrintWriter(warnings),
                        "run",
                        run.folder().toString(),
                        "-threads",
                        "1"))
                .isZero();
        assertThat(warnings.toString().lines()).hasSize(3).allMatch(line -> line.endsWith("the controls that it had)"));
        assertThat(Checkpoint.read(FoamCase.open(run.folder()).latest()).index())
                .isEqualTo(6);
    }
}
