package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The numerics that the tutorials use, as a whole. */
class SecondOrderTest {
    private static final String CONTROLS = "system/controlDict";
    private static final String RISE = "risingBubbleResults.csv";
    private static final String SHAPE = "frontShapeResults.csv";

    private static final String TIGHT =
            "lentSC { nOuterCorrectors 40; phiChangeTolerance 1e-7; residualControl { p_rgh { tolerance"
                    + " 1e-13; } U { tolerance 1e-12; resType absolute; norm Linf; } } } solvers { U { tolerance 1e-12; } }";

    @TempDir
    Path temp;

    private TestCase bubble(double deltaT) throws IOException {
        return TestCase.asShipped("hysing-bubble", temp)
                .replace("system/blockMeshDict", "40;", "20;")
                .add(CONTROLS, "endTime 0.32; deltaT " + deltaT + ";");
    }

    @Test
    void aUniformVelocityStaysExactWhileTheStepChanges() throws IOException {
        TestCase run = TestCase.asShipped("translating-droplet", temp)
                .add(CONTROLS, "adjustTimeStep on; maxCo 0.45; maxAlphaCo 0.45; deltaT 0.005;");
        run.run("-steps", 12);
        double[] errors = run.column("stationaryDropletResults.csv", "Linf velocity error");
        assertThat(errors).hasSize(12).containsOnly(0);
    }

    /** A lid sets a column of one fluid in motion, and the shear carries a circle along. */
    @Test
    void flowAndFrontAreSecondOrderInTime() throws IOException {
        double[] speeds = new double[3];
        double[] places = new double[3];
        for (int i = 0; i < speeds.length; i++) {
            TestCase run = bubble(0.04 / (1 << i))
                    .add("constant/transportProperties", "sigma 0; liquid { nu 0.5; } gas { rho 1000; nu 0.5; }")
                    .add("constant/g", "value (0 0 0);")
                    .add("0.org/U", "boundaryField { sides { type zeroGradient; }")
                    .add("0.org/U", "floorAndLid { type fixedValue; value uniform (0.2 0 0); } }")
                    .add("0.org/p_rgh", "boundaryField { sides { type fixedValue; value uniform 0; } }")
                    .add("system/lentSolution", "frontReconstructionModel { value 0; }")
                    .add("system/fvSolution", TIGHT + "lentSC { momentumPredictor yes; }")
                    .add(CONTROLS, "writeInterval " + (8 << i) + ";");
            run.run();
            speeds[i] = run.latest("U")[3 * 210];
            places[i] = run.front(8 << i)[0];
        }
        for (double[] values : new double[][] {speeds, places}) {
            assertThat((values[0] - values[1]) / (values[1] - values[2])).isBetween(3.0, 6.0);
        }
    }

    @Test
    void halfABubbleOnASymmetryPlaneRisesLikeTheWholeAndKeepsItsVolume() throws IOException {
        TestCase whole = bubble(0.01);
        TestCase half = bubble(0.01)
                .replace("system/blockMeshDict", "(1 0 ", "(0.5 0 ")
                .replace("system/blockMeshDict", "(1 2 ", "(0.5 2 ")
                .replace("system/blockMeshDict", "($N #calc", "(10 #calc")
                .replace("system/blockMeshDict", "sides\n    {\n        type wall", "sides { type symmetry");
        for (String field : new String[] {"U", "p_rgh", "alpha.liquid", "signedDistance", "pointSignedDistance"}) {
            half.add("0.org/" + field, "boundaryField { sides { type symmetry; } }");
        }
        whole.run();
        half.run();
        assertThat(half.last(RISE, "centre-of-mass-y")).isCloseTo(whole.last(RISE, "centre-of-mass-y"), within(5e-5));
        double[] volumes = half.column(SHAPE, "front volume");
        assertThat(volumes[0]).isCloseTo(Math.PI / 32, withinPercentage(0.5));
        assertThat(Arrays.stream(volumes).map(volume -> Math.abs(volume / volumes[0] - 1)))
                .allMatch(change -> change < 1e-7);
    }

    @Test
    void aResumedRunOnTwoThreadsRepeatsEveryBit() throws IOException {
        TestCase whole = TestCase.asShipped("translating-droplet", temp).withAllForces();
        TestCase resumed = TestCase.copyOf(whole.folder(), temp);
        whole.run();
        resumed.run("-steps", 2);
        resumed.run("-threads", 2);
        assertThat(resumed.contents()).isEqualTo(whole.contents());
    }

    @Test
    void thePredictorLeadsToTheSameFlow() throws IOException {
        TestCase without = bubble(0.01).add("system/fvSolution", TIGHT);
        TestCase with = bubble(0.01).add("system/fvSolution", TIGHT + "lentSC { momentumPredictor yes; }");
        without.run("-steps", 3);
        with.run("-steps", 3);
        assertThat(with.latest("U")).containsExactly(without.latest("U"), within(1e-5));
    }

    /** p − p_rgh = ρ g·x shows the auxiliary density, and gravity across the stream is too weak to disturb it. */
    @Test
    void theAuxiliaryDensityStaysAboveTheLightFluidsAtALargeCourantNumber() throws IOException {
        for (TestCase run : new TestCase[] {
            TestCase.tutorial("translating-droplet", temp), TestCase.asShipped("translating-droplet", temp)
        }) {
            run.add(CONTROLS, "deltaT 0.04;").add("constant/g", "value (1e-9 0 0);");
            run.run("-steps", 3);
            double[] total = run.latest("p");
            double[] dynamic = run.latest("p_rgh");
            for (int cell = 0; cell < total.length; cell++) {
                assertThat((total[cell] - dynamic[cell]) / (1e-9 * (cell % 16 + 0.5) / 16))
                        .isGreaterThan(0.99);
            }
        }
    }

    @Test
    void backwardRefusesAFrontThatMovesToFirstOrder() throws IOException {
        TestCase bad = bubble(0.01).replace("system/lentSolution", "midpoint", "Euler");
        Cli result = Cli.run("run", bad.folder());
        assertThat(result.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(result.err()).contains("fvSchemes:").contains("'midpoint'");
    }
}
