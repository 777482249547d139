package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code bin/tools}, in an installation whose launcher starts the classes under test. */
class AllrunTest {
    private static final String RUN = ". \"$WM_PROJECT_DIR/bin/tools/RunFunctions\"; ";
    private static final String CLEAN = ". \"$WM_PROJECT_DIR/bin/tools/CleanFunctions\"; ";

    @TempDir
    Path temp;

    @Test
    void aCaseRunsByItsScriptsAndIsCleanedToWhatItWas() throws Exception {
        TestCase cavity = TestCase.tutorial("lid-driven-cavity", temp)
                .add("system/controlDict", "endTime 0.06; writeInterval 0.03;");
        Files.move(cavity.file("0.org"), cavity.file("0.orig"));
        Files.createDirectory(cavity.file("2024-notes"));
        Map<String, Integer> before = cavity.contents();
        shell(cavity, RUN + "restore0Dir; runApplication -s first blockMesh; runApplication $(getApplication)");
        assertThat(cavity.times()).containsExactly("0", "0.03", "0.06");
        assertThat(cavity.file("log.blockMesh.first")).exists();
        assertThat(shell(cavity, RUN + "runApplication icoFoam; runApplication absentFoam || echo status $?"))
                .contains("has already run", "not part of rholent", "status 127");
        shell(cavity, CLEAN + "cleanCase0");
        assertThat(cavity.contents()).isEqualTo(before);
        assertThat(cavity.file("2024-notes")).exists();
    }

    @Test
    void theOnlyInitialFieldsAreKept() throws Exception {
        TestCase cavity = TestCase.tutorial("lid-driven-cavity", temp);
        Files.move(cavity.file("0.org"), cavity.file("0"));
        shell(cavity, RUN + CLEAN + "restore0Dir; cleanCase0");
        assertThat(cavity.file("0/U")).exists();
    }

    @Test
    @Tag("reference")
    void twoProcessesGiveTheFieldsAndTablesOfOne() throws Exception {
        Outside.require(Files.exists(Path.of("/usr/bin/mpirun")), "openmpi-bin");
        TestCase parallel = TestCase.tutorial("lid-driven-cavity", temp)
                .add(
                        "system/controlDict",
                        "endTime 0.3; writeInterval 0.3; functions { range { type fieldMinMax; fields (U p); location no; } mean { type volFieldValue; fields (p); operation volAverage; } }")
                .add(
                        "system/fvSchemes",
                        "gradSchemes { default pointCellsLeastSquares; } divSchemes { div(phi,U) Gauss vanLeerV; }")
                .write("system/decomposeParDict", "numberOfSubdomains 2; method simple; coeffs { n (2 1 1); }");
        Files.move(parallel.file("0.org"), parallel.file("0"));
        TestCase serial = TestCase.copyOf(parallel.folder(), temp);
        serial.run();
        Cli.succeed("blockMesh", "-case", parallel.folder());
        Cli.succeed("decomposePar", "-case", parallel.folder());
        shell(
                parallel,
                RUN
                        + "export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 OMPI_MCA_rmaps_base_oversubscribe=1; runParallel icoFoam");
        Cli.succeed("reconstructPar", "-case", parallel.folder());
        Cli.succeed("diff", parallel.folder(), serial.folder(), "-rtol", 1e-6, "-atol", 1e-9);
    }

    private String shell(TestCase where, String script) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", script)
                .directory(where.folder().toFile())
                .redirectErrorStream(true);
        builder.environment().put("WM_PROJECT_DIR", installation().toString());
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private Path installation() throws IOException {
        Path home = Files.createTempDirectory(temp, "home");
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Path launcher = Files.writeString(
                home.resolve("rholent"), "#!/bin/sh\nexec '" + java + "' " + Main.class.getName() + " \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        for (File script : Outside.copy(Outside.PROJECT.resolve("bin"), home.resolve("bin"))
                .toFile()
                .listFiles()) {
            assertThat(script.setExecutable(true)).isTrue();
        }
        return home;
    }
}
