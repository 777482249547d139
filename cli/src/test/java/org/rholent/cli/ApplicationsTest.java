package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rholent.io.cases.FoamCase;

/** LENT's applications other than the plain flow solver, and that solver's extras. */
class ApplicationsTest {
    private static final String DROPLET = "stationaryDropletResults.csv";
    private static final String CURVATURE = "curvatureTestResults.csv";

    @TempDir
    Path temp;

    /** A sphere of radius 0.2 about (0.5 0.5 0.4), in a case that has nothing of a flow. */
    private TestCase sphere(String application, String velocity) throws IOException {
        TestCase run = TestCase.tutorial("translating-droplet", temp)
                .write("system/controlDict", "application " + application + "; deltaT 0.05; endTime 0.4;")
                .add("system/controlDict", "writeInterval 4; writeFormat binary; writePrecision 12;");
        for (String file : List.of("0.org/U", "0.org/p_rgh", "system/fvSolution", "system/fvSchemes", "constant/g")) {
            Files.delete(run.file(file));
        }
        return velocity.isEmpty()
                ? run
                : run.add("system/controlDict", "functions { flow { type divFree; divFree { " + velocity + " } } }");
    }

    private static double[] moved(double[] points, double... shift) {
        return IntStream.range(0, points.length)
                .mapToDouble(k -> points[k] + shift[k % 3])
                .toArray();
    }

    @Test
    void aPrescribedTranslationMovesEveryVertexAlike() throws IOException {
        TestCase run = sphere("lentAdvect", "type translation; V (0.25 0 1);");
        assertThat(run.run().err()).isEmpty();
        assertThat(run.front(8)).containsExactly(moved(run.front(0), 0.1, 0, 0.4), within(1e-13));
        assertThat(FoamCase.open(run.folder()).latest().fieldNames())
                .containsExactlyInAnyOrder("U", "phi", "alpha.ambient", "signedDistance", "pointSignedDistance");
    }

    @Test
    void withoutDivFreeTheStoredVelocityMovesTheFront() throws IOException {
        TestCase run = TestCase.tutorial("translating-droplet", temp);
        assertThat(run.run("-application", "lentAdvect", "-steps", 2).out()).contains("the stored U moves the front");
        assertThat(run.front(2)).containsExactly(moved(run.front(0), 0, 0, 0.025), within(1e-13));
    }

    @Test
    void aFlowThatTurnsRoundAtOnceBringsTheFrontBack() throws IOException {
        TestCase run = sphere("lentAdvect", "type periodic; baseType translation; V (0 0 1); period 0.4;")
                .add("system/lentSolution", "frontMotionSolver { type Taylor; }");
        run.run();
        assertThat(run.front(4)).containsExactly(moved(run.front(0), 0, 0, 0.2), within(1e-13));
        assertThat(run.front(8)).containsExactly(run.front(0), within(1e-13));
    }

    @Test
    void anAdvectionGoesOnFromItsLatestTime() throws IOException {
        String velocity = "type harmonic; baseType deformation; period 1;";
        TestCase whole = sphere("lentAdvect", velocity);
        whole.run();
        TestCase resumed = sphere("lentAdvect", velocity);
        resumed.run("-steps", 4);
        Cli.succeed("lentAdvect", "-case", resumed.folder(), "-threads", 1);
        assertThat(resumed.contents()).isEqualTo(whole.contents());
    }

    @Test
    void theAdvectionTestTabulatesItsErrorsAtTheCourantNumberThatWasSet() throws IOException {
        TestCase run = sphere("lentTestAdvection", "type periodic; baseType translation; V (0 0 2); period 0.5;")
                .add("system/controlDict", "endTime 0.5; maxCo 1.6; // kept");
        assertThat(Cli.succeed("lentSetCFLtimeStep", "-case", run.folder()).out())
                .contains("10 steps");
        assertThat(run.file("system/controlDict")).content().contains("deltaT 0.05;", "// kept");
        run.run();
        List<String> rows = Files.readAllLines(run.file("advectionErrors.dat"));
        assertThat(rows).hasSize(12).first().isEqualTo("time CFL Ev Eb Eg En Te");
        double[] apart = Arrays.stream(rows.get(6).split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(apart[1]).isCloseTo(1.6, within(1e-10));
        assertThat(apart[4]).isCloseTo(2 * 4 / 3.0 * Math.PI * 0.008, withinPercentage(8));
        assertThat(Double.parseDouble(rows.get(11).split(" ", -1)[4])).isLessThan(1e-12);
    }

    @Test
    void reconstructionMovesNothingAndSaysSo() throws IOException {
        TestCase run = sphere("lentReconstruct", "type translation; V (0 0 1);")
                .add("system/lentSolution", "frontReconstructionModel { value 1; }");
        assertThat(run.run("-steps", 2).err()).contains("lentReconstruct moves nothing", "lentAdvect");
        assertThat(run.front(2)).isNotEqualTo(run.front(0));
        assertThat(TestCase.radialError(run.front(2), 0.2, 0.5, 0.5, 0.4)).isLessThan(0.005);
        Cli.succeed("lentReconstruct", "-case", run.folder(), "-once", "-threads", 1);
        assertThat(run.times()).containsExactly("0", "0.1", "0.15");
    }

    @Test
    void theCurvatureTestTriesEachShapeWithEachNoise() throws IOException {
        TestCase run = sphere("lentTestCurvature", "").add("system/lentSolution", """
                frontSurface { type randomizedSphere; centrePerturbation (0.05 0.05 0.05); radiusPerturbation 0; }
                numericalCurvatureModel { type compactDivGrad; distanceCorrection sphere; }
                testConfiguration { nRandomRuns 2; nPerturbedRuns 2; writeFields on; useFrontSignedDistance off; }
                """);
        assertThat(run.run().err()).isEmpty();
        double[] errors = run.column(CURVATURE, "L2_norm");
        assertThat(errors).hasSize(4);
        assertThat(errors[0]).isBetween(1e-4, 0.05).isEqualTo(errors[1]).isNotEqualTo(errors[2]);
        assertThat(run.last(CURVATURE, "max_exact")).isCloseTo(-10, within(1e-9));
        assertThat(Arrays.stream(run.latest("relative_curvature_error")).max().orElseThrow())
                .isCloseTo(run.last(CURVATURE, "L_inf_norm"), within(1e-9));

        run.add("system/lentSolution", "testConfiguration { distanceNoise 0.005; }");
        Cli.succeed("lentTestCurvature", "-case", run.folder(), "-threads", 1);
        double[] noisy = run.column(CURVATURE, "L2_norm");
        assertThat(noisy).hasSize(4);
        assertThat(noisy[0]).isGreaterThan(2 * errors[0]).isNotEqualTo(noisy[1]);
    }

    @Test
    void curvatureTakesItsGradientSchemeButCompatKeepsGauss() throws IOException {
        for (String model : List.of("compactDivGrad; distanceCorrection sphere", "divGrad")) {
            TestCase run = sphere("lentTestCurvature", "")
                    .add("system/lentSolution", "numericalCurvatureModel { type " + model + "; } testConfiguration {}");
            run.run();
            double gauss = run.last(CURVATURE, "L2_norm");
            run.run("-compat");
            double compat = run.last(CURVATURE, "L2_norm");
            run.write("system/fvSchemes", "gradSchemes { default pointCellsLeastSquares; }")
                    .run();
            assertThat(run.last(CURVATURE, "L2_norm")).isNotEqualTo(gauss).isLessThan(2 * gauss);
            assertThat(run.run("-compat").out()).contains("Gauss linear stands in");
            assertThat(run.last(CURVATURE, "L2_norm")).isEqualTo(compat);
        }
    }

    @Test
    void inTheRelativeFrameATranslatingDropletStaysOnTheMesh() throws IOException {
        TestCase run = TestCase.tutorial("translating-droplet", temp);
        run.run("-relative-frame", "-steps", 2);
        run.run("-relative-frame", "-steps", 2);
        assertThat(run.front(4)).containsExactly(run.front(0), within(1e-12));
        assertThat(run.last(DROPLET, "Linf velocity error")).isLessThan(1e-12);
        double[] height = run.column(DROPLET, "centre-of-mass-z");
        assertThat(height[3] - height[0]).isCloseTo(3 * 0.0125, within(1e-12));
    }

    private TestCase bubble() throws IOException {
        return TestCase.allForces(temp)
                .add("0.org/U", "internalField uniform (0 0 0); boundaryField { \"(inlet|sides)\" { type noSlip; } }")
                .add("constant/g", "value (0 0 -10);")
                .add("constant/transportProperties", "sigma 0.1; droplet { rho 0.1; } ambient { nu 0.05; }")
                .add(
                        "system/lentSolution",
                        "frontSurface { centre (0.5 0.5 0.9); } frontReconstructionModel { value 0; }")
                .add("system/controlDict", """
                        endTime 0.08; writeInterval 8;
                        functions { errors { type risingBubble; } }
                        """);
    }

    /** The bubble's radius is under three cells, which is what the tolerance allows for. */
    @Test
    void aBubbleRisesAsFastHoweverItsFrontIsMoved() throws IOException {
        String table = "risingBubbleResults.csv";
        String speed = "average velocity magnitude";
        TestCase plain = bubble();
        plain.run();
        for (String flag : List.of("-relative-frame", "-normal-velocity")) {
            TestCase other = bubble();
            other.run(flag);
            assertThat(other.last(table, speed))
                    .isNotEqualTo(plain.last(table, speed))
                    .isCloseTo(plain.last(table, speed), withinPercentage(3));
        }
    }

    @Test
    void theNormalVelocityLeavesTheEquatorWhereItIs() throws IOException {
        TestCase run = TestCase.tutorial("translating-droplet", temp);
        run.run("-normal-velocity", "-steps", 1);
        double[] before = run.front(0);
        double[] after = run.front(1);
        for (int z = 2; z < before.length; z += 3) {
            double cosine = (before[z] - 0.4) / 0.2;
            assertThat((after[z] - before[z]) / 0.0125).isCloseTo(cosine * cosine, within(0.1));
        }
    }

    @Test
    void aShakenVesselHasTheHydrostaticPressureOfEachMoment() throws IOException {
        TestCase run = TestCase.tutorial("translating-droplet", temp)
                .add("constant/transportProperties", "droplet { rho 1; }")
                .add("constant/g", "value (0 0 -1); oscillation { amplitude (0 0 6); frequency 10; }");
        run.run("-steps", 2);
        double[] pressure = run.latest("p");
        // At a quarter of the period g is 5, and the last cell lies 31/16 above the first.
        assertThat(pressure[pressure.length - 1] - pressure[0]).isCloseTo(5 * 31 / 16.0, within(1e-9));
    }

    @Test
    void anOscillationAtItsCrestActsAsSteadyGravity() throws IOException {
        TestCase steady = TestCase.allForces(temp);
        steady.run("-steps", 1);
        TestCase shaken = TestCase.allForces(temp)
                .add("constant/g", "value (0 0 0); oscillation { amplitude (0.3 0 0); frequency 25; }");
        shaken.run("-steps", 1);
        assertThat(TestCase.difference(shaken.latest("U"), steady.latest("U"))).isLessThan(1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            constant/fvOptions  | shake { type vectorCodedSource; code #{ x; #}; }      | oscillation { amplitude
            constant/g          | oscilation { amplitude (0 0 1); frequency 1; }         | did you mean 'oscillation'?
            constant/g          | oscillation { amplitude (0 0 1); frequency 1; fase 1; } | frequency, phase
            system/controlDict  | divFree { type shear2D; }                              | set application to lentAdvect
            system/controlDict  | application lentAdvect; divFree { type shear2D; } functions { f { type superman; } } | keep one
            system/controlDict  | application lentTestAdvection;                         | second to write advectionErrors.dat
            """)
    void aBadSettingIsNamedWithItsLine(String file, String entries, String cure) throws IOException {
        TestCase bad = TestCase.tutorial("translating-droplet", temp).add(file, entries);
        Cli result = Cli.run("run", bad.folder());
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).containsPattern(file + ":\\d+").contains(cure);
        assertThat(bad.times()).isEmpty();
    }

    @Test
    void theFlowsFlagsAreRefusedElsewhere() throws IOException {
        Cli result = Cli.run("run", sphere("lentAdvect", "type shear;").folder(), "-relative-frame");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("for lentFoam, not lentAdvect");
    }
}
