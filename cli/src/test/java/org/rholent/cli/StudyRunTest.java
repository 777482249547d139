package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rholent.io.cases.FoamCase;

/** Running variants. Where the solver does not matter, a shell script stands in for it. */
class StudyRunTest {
    @TempDir
    Path temp;

    /** The script finds its variant's n in $n. */
    private TestStudy scripted(String values, String solver) throws IOException {
        Path program = temp.resolve("solver");
        Files.writeString(program, "#!/bin/sh\nn=$(cat n)\n" + solver + "\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();
        return TestStudy.of(temp, "solver (\"" + program + "\"); n (" + values + ");")
                .template("n.template", "@!n!@")
                .template("blockMesh.sh", "echo mesh >>steps\r\n");
    }

    private TestStudy tutorial(String values) throws IOException {
        Outside.copy(Outside.PROJECT.resolve("tutorials/density-ratio-study"), temp);
        return new TestStudy(temp).write("s.parameter", "values { " + values + " }");
    }

    @Test
    void aStudyCarriesOnPastAFailureAndRetriesOnlyThat() throws IOException {
        TestStudy study = scripted("1 2 3", """
                echo solve >>steps
                [ $n != 2 ] || [ -e ../mended ] || { echo 'it diverged, "badly"'; exit 3; }
                printf 'time,error\\n0,9\\n1,%s\\n' $((n * n)) >results.csv
                """).template("caseSetup.sh", "#!/no/such/sh\necho setUp >>steps");
        Cli first = study.run();
        assertThat(first.status()).isEqualTo(3);
        assertThat(study.column("status")).containsExactly("done", "failed", "done");
        assertThat(study.column("failure").get(1)).isEqualTo("it diverged, \"badly\" (log.solver)");
        assertThat(study.write("mended", "").run().status()).isZero();
        assertThat(study.column("results.error")).containsExactly("1", "4", "9");
        assertThat(study.read(0, "steps")).isEqualTo("mesh\nsetUp\nsolve\n");
        assertThat(study.read(1, "steps")).isEqualTo("mesh\nsetUp\nsolve\nsolve\n");
        assertThat(temp.resolve("s.parameter-block.png")).isNotEmptyFile();
        assertThat(temp.toFile().list()).noneMatch(name -> name.startsWith("."));
    }

    @Test
    void anInterruptedVariantGoesOnFromItsLatestTime() throws IOException {
        TestStudy study = scripted("1", "[ -d 0.5 ] || { mkdir 0 0.5; kill -TERM $$; }");
        assertThat(study.run().err()).contains("0 failed and 1 were interrupted");
        assertThat(study.column("status")).containsExactly("started");
        assertThat(study.run("-compat").out()).contains("this was run with no flags");
        assertThat(study.run().status()).isZero();
        assertThat(study.read(0, "system/controlDict")).containsPattern("startFrom\\s+latestTime;");
        assertThat(study.read(0, "steps")).isEqualTo("mesh\n");
    }

    @Test
    void variantsRunSideBySide() throws IOException {
        TestStudy study = scripted("1 2", """
                touch ../arrived$n
                for try in $(seq 600); do [ -e ../arrived$((3 - n)) ] && exit; sleep 0.1; done
                exit 1
                """);
        assertThat(study.run("-jobs", 2).status()).isZero();
    }

    @Test
    void variantsThatDoNotFitTogetherTakeTurns() throws IOException {
        TestStudy study = scripted("1 2 3", "mkdir ../busy && sleep 0.2 && rmdir ../busy")
                .template(
                        "system/blockMeshDict", "blocks (hex (0 1 2 3 4 5 6 7) (100 100 100) simpleGrading (1 1 1));");
        assertThat(study.run("-jobs", 3, "-memory", 2).status()).isZero();
    }

    @Test
    void aVariantThatAnotherStudyWorksInIsLeftAlone() throws IOException {
        TestStudy study = scripted("1", "").template("caseSetup.sh", "rholent study ../s.parameter >inner 2>&1; true");
        assertThat(study.run().status()).isZero();
        assertThat(study.read(0, "inner")).contains("another study is working here");
    }

    @Test
    void aMissingToolIsNamed() throws IOException {
        TestStudy study = scripted("1", "").template("caseSetup.sh", "noSuchTool");
        assertThat(study.run().out()).contains("it needs 'noSuchTool'");
    }

    @Test
    void aScriptCannotHideTheFailureOfOurCommand() throws IOException {
        TestStudy study = scripted("1", "").template("blockMesh.sh", "blockMesh\necho going on");
        assertThat(study.run().out()).contains("blockMesh failed in a script; see log.mesh");
        assertThat(study.read(0, "log.mesh")).contains("blockMeshDict", "going on");
    }

    @Test
    void theTutorialPausesAndThenRunsToItsEnd() throws IOException {
        TestStudy study = tutorial("solver (lentFoam); rho_droplet (10000); resolution (10); end_time (0.08);")
                .write("templateCase_droplet/caseSetup.sh", "lentCreateFront && lentSetFields");
        assertThat(study.run("-steps", 2).err()).isEmpty();
        assertThat(study.variant(0).resolve("log.setUp")).isNotEmptyFile();
        assertThat(study.column("stationaryDropletResults.time")).containsExactly("0.04");
        assertThat(study.run("-steps", 2).out()).contains("took its 2 steps before");
        assertThat(study.run().status()).isZero();
        assertThat(study.column("status")).containsExactly("done");
        assertThat(study.column("stationaryDropletResults.time")).containsExactly("0.08");
        assertThat(study.column("stationaryDropletResults.Linf velocity error")).containsExactly("0");
        assertThat(study.read(0, "log.lentFoam"))
                .containsOnlyOnce("Time = 0.02\n")
                .contains("Starting at time 0.04");
        assertThat(Cli.succeed("study", temp.resolve("densityRatio.parameter"), "-list")
                        .out())
                .contains("9 variants");
    }

    @Test
    void hexrefinedRefinesTheSetUntilTheResolutionIsReached() throws IOException {
        TestStudy study = tutorial("solver (true); rho_droplet (1); resolution (4); n_base (2);")
                .write("templateCase_droplet/system/topoSetDict", """
                        actions ({ name low; type cellSet; action new; source boxToCell; box (0 0 0) (1 1 1); });
                        """);
        assertThat(study.run("-mesh", "hexrefined").status()).isZero();
        FoamCase variant = FoamCase.open(temp.resolve("s.parameter_00000_template_copy_hexrefined"));
        assertThat(variant.mesh().cellCount()).isEqualTo(8 * 8 + 8);
    }

    @Test
    void aSlurmTaskRunsItsOwnVariant() throws IOException, InterruptedException {
        TestStudy study = scripted("1 2 3 4", "");
        study.run("-slurm", "-variants", "0,2-3", "-jobs", 2, "-threads", 4, "-no-density-equation", "-prefix", "it's");
        Path script = temp.resolve("it's-s.parameter-block.sbatch");
        assertThat(script).content().contains("#SBATCH --array=0,2-3%2\n", "#SBATCH --cpus-per-task=4\n");
        study.write("path/rholent", "#!/bin/sh\nprintf '%s\\n' \"$@\"");
        assertThat(temp.resolve("path/rholent").toFile().setExecutable(true)).isTrue();
        ProcessBuilder task = new ProcessBuilder("/bin/sh", script.toString());
        task.environment().putAll(Map.of("PATH", temp.resolve("path").toString(), "SLURM_ARRAY_TASK_ID", "2"));
        Process process = task.start();
        List<String> arguments = process.inputReader().lines().toList();
        assertThat(process.waitFor()).isZero();
        Cli.succeed(arguments.toArray());
        assertThat(temp.resolve("it's-s.parameter_00002_template_copy_block/study.state"))
                .content()
                .contains("stage=done", "flags=-no-density-equation");
        assertThat(temp.resolve("it's-s.parameter_00003_template_copy_block/steps"))
                .doesNotExist();
    }

    @Test
    void everyCommandOfOpenFoamOrLentHasItsScript() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        SolverCommands.addTo(commands);
        MeshCommands.addTo(commands);
        FileCommands.addTo(commands);
        ConverterCommands.addTo(commands);
        commands.keySet().removeIf(name -> name.matches("[a-z]+"));
        assertThat(commands.keySet())
                .isNotEmpty()
                .allSatisfy(name -> assertThat(Outside.PROJECT.resolve("bin/" + name))
                        .isExecutable()
                        .content()
                        .contains("/../rholent\" " + name + " \"$@\""));
    }
}
