package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases of {@code interFoam}, all made from the dam break. */
class FreeSurfaceTest {
    private static final String CONTROLS = "system/controlDict";
    private static final String MESH = "system/blockMeshDict";
    private static final String ALPHA = "0.orig/alpha.water";
    private static final String OPEN = "{ type pressureInletOutletVelocity; value uniform (0 0 0); }";

    private static final String SLOT = """
            vertices ((0 0 0) (1 0 0) (1 3 0) (0 3 0) (0 0 1) (1 0 1) (1 3 1) (0 3 1));
            blocks (hex (0 1 2 3 4 5 6 7) (10 30 1) simpleGrading (1 1 1));
            boundary (walls { type wall; faces ((3 0 4 7) (1 2 6 5)); } top { type patch; faces ((2 3 7 6)); }
                bottom { type patch; faces ((0 1 5 4)); } sides { type empty; faces ((0 3 2 1) (4 5 6 7)); });
            """;

    private static final String TUBE = """
            vertices ((0 0 0) (1 0 -0.04) (1 3 -0.04) (0 3 0) (1 0 0.04) (1 3 0.04));
            blocks (hex (0 1 2 3 0 4 5 3) (10 30 1) simpleGrading (1 1 1));
            boundary (walls { type wall; faces ((1 2 5 4)); } top { type patch; faces ((2 3 3 5)); }
                bottom { type patch; faces ((0 1 4 0)); }
                back { type wedge; faces ((0 3 2 1)); } front { type wedge; faces ((0 4 5 3)); });
            """;

    @TempDir
    Path temp;

    private TestCase coarseDam() throws IOException {
        return TestCase.tutorial("dam-break", temp).replace(MESH, "(80 40 1)", "(30 15 1)");
    }

    private static TestCase fill(TestCase run, String shape) throws IOException {
        return run.add(
                "system/setFieldsDict", "regions (" + shape + " fieldValues (volScalarFieldValue alpha.water 1); });");
    }

    private static TestCase patches(TestCase run, String velocity, String pressure, String alpha) throws IOException {
        return run.add("0.orig/U", "boundaryField {" + velocity + "}")
                .add("0.orig/p_rgh", "boundaryField {" + pressure + "}")
                .add(ALPHA, "boundaryField {" + alpha + "}");
    }

    /** A channel of 1 mm by 3 mm that is open to a pool at the bottom. */
    private TestCase channel(String mesh) throws IOException {
        String wedges = mesh.contains("wedge") ? " \"front|back\" { type wedge; }" : "";
        return patches(
                coarseDam().add(MESH, "scale 0.001;" + mesh),
                "bottom " + OPEN + wedges,
                "bottom { type fixedValue; value uniform 0; }" + wedges,
                "bottom { type inletOutlet; inletValue uniform 1; }" + wedges);
    }

    @Test
    void aStepThatHasCollapsedEndsTheRunAndKeepsWhatWasWritten() throws IOException {
        TestCase run = coarseDam();
        run.run("-steps", 2);
        List<String> written = run.times();

        Cli result = Cli.run("run", run.add(CONTROLS, "maxCo 1e-20;").folder());

        assertThat(result.status()).isEqualTo(ExitStatus.FAILED);
        assertThat(result.err()).contains("deltaT fell to");
        assertThat(run.times()).isEqualTo(written);
    }

    @Test
    void aDamBreaksAndKeepsItsWater() throws IOException {
        TestCase run = patches(
                        coarseDam(),
                        "top { type slip; }",
                        "top { type fixedFluxPressure; }",
                        "top { type zeroGradient; }")
                .add("system/fvSolution", "PIMPLE { pRefCell 0; pRefValue 0; }");
        assertThat(run.run().out())
                .contains("interFoam case is solved with ρLENT")
                .doesNotContain("Assumed");
        assertThat(run.times()).hasSize(13);
        for (String time : run.times()) {
            assertThat(Liquid.at(run.folder(), time).share()).isCloseTo(0.16, withinPercentage(0.1));
        }
        // By then the water has run up the far wall, and its centroid is in the far half of the tank.
        assertThat(Liquid.at(run.folder(), "0.35").x()).isGreaterThan(0.15);
        assertThat(Arrays.stream(run.latest("alpha.water"))).allMatch(alpha -> alpha >= 0 && alpha <= 1);
    }

    @Test
    void aResumedSplashOnMoreThreadsIsTheSame() throws IOException {
        TestCase whole = coarseDam().add(CONTROLS, "endTime 0.4; writeFormat ascii; writePrecision 4;");
        TestCase resumed = TestCase.copyOf(whole.folder(), temp).add(CONTROLS, "endTime 0.3;");
        whole.run();
        resumed.run();
        resumed.add(CONTROLS, "endTime 0.4;").run("-threads", 2);
        assertThat(resumed.latest("alpha.water")).isEqualTo(whole.latest("alpha.water"));
        assertThat(resumed.latest("U")).isEqualTo(whole.latest("U"));
    }

    /** Jurin's law gives the mean height for any shape of the meniscus: 2σ cos θ/(Δρ g) over the width or the radius. */
    @ParameterizedTest
    @CsvSource({"false, 25", "false, 60", "true, 45"})
    void waterRisesToJurinsHeight(boolean wedge, double angle) throws IOException {
        TestCase run = fill(channel(wedge ? TUBE : SLOT), "boxToCell { box (-1 -1 -1) (1 0.0016 1);")
                .add(
                        ALPHA,
                        "boundaryField { walls { type constantAlphaContactAngle; theta0 " + angle + "; limit none; } }")
                .add("constant/g", "value (0 -60 0);")
                .add("constant/transportProperties", "water { nu 2e-5; }")
                .add(CONTROLS, "endTime 0.08; writeInterval 0.08;");
        run.run();
        double height = 2 * 0.072 * Math.cos(Math.toRadians(angle)) / ((998 - 1.2) * 60 * 0.001);
        assertThat(0.003 * Liquid.at(run.folder(), "0.08").share()).isCloseTo(height, withinPercentage(2));
        assertThat(Files.readString(run.file("0.08/alpha.water"), StandardCharsets.ISO_8859_1))
                .containsPattern("theta0 +" + (int) angle + ";\\s+limit +none;");
    }

    @Test
    void anInletFillsAnEmptyChannelAndOverflows() throws IOException {
        TestCase run = patches(
                        channel(SLOT),
                        "bottom { type fixedValue; value uniform (0 0.1 0); }",
                        "bottom { type fixedFluxPressure; }",
                        "bottom { type fixedValue; value uniform 1; }")
                .add("system/setFieldsDict", "regions ();")
                .add(CONTROLS, "endTime 0.045; writeInterval 0.015;");
        assertThat(run.run().err()).contains("holds one phase only");
        assertThat(Liquid.at(run.folder(), "0.015").share()).isCloseTo(0.5, within(1e-3));
        assertThat(Liquid.at(run.folder(), "0.045").share()).isCloseTo(1, within(1e-3));
    }

    @Test
    void aPoolWithItsLevelInsideGradedCellsStaysAtRest() throws IOException {
        TestCase run = coarseDam()
                .replace(MESH, "simpleGrading (1 1 1)", "simpleGrading (2 3 1)")
                .add(CONTROLS, "endTime 0.5; writeInterval 0.5; maxDeltaT 1;");
        Files.move(run.file("system/setFieldsDict"), run.file("system/setAlphaFieldDict"));
        run.add("system/setAlphaFieldDict", "field alpha.water; type plane; origin (0 0.06 0); direction (0 1 0);")
                .run();
        assertThat(Arrays.stream(run.latest("U")).map(Math::abs).max().orElseThrow())
                .isLessThan(1e-2);
        assertThat(Liquid.at(run.folder(), "0.5").distanceTo(Liquid.at(run.folder(), "0")))
                .isLessThan(1e-5);
    }

    @Test
    void anEditedAlphaCountsForMoreThanTheStoredFront() throws IOException {
        TestCase run = coarseDam().add(CONTROLS, "endTime 0.05;");
        run.run();
        Cli.succeed(
                "setFields",
                "-case",
                fill(run, "boxToCell { box (-1 -1 -1) (1 0.0762 1);").folder());
        assertThat(run.add(CONTROLS, "endTime 0.1;").run().err()).contains("the front is made anew");
        assertThat(Liquid.at(run.folder(), "0.1").share()).isCloseTo(8 / 15.0, within(1e-3));
    }

    @Test
    void badInputIsRefusedByName() throws IOException {
        String angle = "boundaryField { %s { type constantAlphaContactAngle; theta0 %s; } }";
        Map<String, TestCase> cases = Map.of(
                "from 0 to 180", coarseDam().add(ALPHA, angle.formatted("walls", 200)),
                "no volume fraction", coarseDam().replace("system/setFieldsDict", "alpha.water 1", "alpha.water 100"),
                "PIMPLE", coarseDam().replace("system/fvSolution", "PIMPLE", "PISO"),
                "no contact angle but 90°",
                        TestCase.tutorial("stationary-droplet", temp)
                                .add("0.org/alpha.ambient", angle.formatted("\".*\"", 30)));
        cases.forEach((message, run) -> {
            Cli refused = Cli.run("run", run.folder());
            assertThat(refused.status()).isEqualTo(ExitStatus.BAD_INPUT);
            assertThat(refused.err()).contains(message);
        });
        assertThat(Cli.run("run", coarseDam().folder(), "-compat").err()).contains("leave out -compat");
    }
}
