package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code fluxInterpolation momentumExtrapolated}, on other fluids and meshes than the verification's. */
class ExtrapolatedFluxTest {
    private static final String CONTROLS = "system/controlDict";
    private static final String SOLUTION = "system/fvSolution";
    private static final String FRONT = "system/lentSolution";

    @TempDir
    Path temp;

    /** Water in air, in a 2D box of 4 mm and 24 cells a side. */
    private TestCase layer(String patchType) throws IOException {
        TestCase run = TestCase.asShipped("oscillating-droplet", temp)
                .add("system/blockMeshDict", """
                        scale 0.001;
                        vertices ((0 0 0) (4 0 0) (4 4 0) (0 4 0) (0 0 0.2) (4 0 0.2) (4 4 0.2) (0 4 0.2));
                        blocks (hex (0 1 2 3 4 5 6 7) (24 24 1) simpleGrading (1 1 1));
                        boundary (farField { type %s; faces ((0 1 5 4) (1 2 6 5) (2 3 7 6) (3 0 4 7)); }
                            sides { type empty; faces ((0 3 2 1) (4 5 6 7)); });
                        """.formatted(patchType))
                .add("constant/transportProperties", "mercury { rho 997; nu 0; } air { rho 1.2; nu 0; } sigma 0.072;")
                .add(SOLUTION, "lentSC { residualControl { p_rgh { tolerance 1e-16; } } }");
        return run.add(FRONT, "#remove frontSurface");
    }

    private TestCase droplet() throws IOException {
        return layer("patch")
                .add(FRONT, "frontSurface { type ellipse; emptyDirection (0 0 1); centre (0.00205 0.00197 0);")
                .add(FRONT, "semiAxes (0.001326 0.0012745 1); }")
                .add(CONTROLS, "deltaT 5e-5; endTime 0.0185; writeInterval 1000;");
    }

    /** Rayleigh's ω² = 6σ/((ρ₁ + ρ₂) R³). With {@code momentumWeighted} it is 0.7 % off. */
    @Test
    void aDropletOfEightCellsInRadiusSwingsAtRayleighsFrequency() throws IOException {
        TestCase run = droplet();

        run.run();

        String table = "oscillatingDropletResults.csv";
        double[] time = run.column(table, "time");
        double[] x = run.column(table, "semi-axes-x");
        double[] y = run.column(table, "semi-axes-y");
        List<Double> zeros = new ArrayList<>();
        for (int i = 1; i < time.length; i++) {
            double before = x[i - 1] - y[i - 1];
            double after = x[i] - y[i];
            if (before * after < 0) {
                zeros.add(time[i - 1] + (time[i] - time[i - 1]) * before / (before - after));
            }
        }
        assertThat(2 * Math.PI / (zeros.get(2) - zeros.get(0)))
                .isCloseTo(Math.sqrt(6 * 0.072 / 998.2 / Math.pow(0.0013, 3)), withinPercentage(0.25));
    }

    @Test
    void waterWhoseLevelCutsTheCellsObliquelyStaysStill() throws IOException {
        double[] currents = new double[2];
        List<String> words = List.of("momentumWeighted", "momentumExtrapolated");
        for (int i = 0; i < currents.length; i++) {
            TestCase run = layer("wall")
                    .add("constant/transportProperties", "sigma 0;")
                    .add("constant/g", "value (-2.8 -9.6 0);")
                    .add("0.org/U", "boundaryField { farField { type slip; } }")
                    .add("0.org/p_rgh", "boundaryField { farField { type fixedFluxPressure; } }")
                    .add(SOLUTION, "lentSC { pRefCell 0; pRefValue 0; fluxInterpolation " + words.get(i) + "; }")
                    .add(
                            FRONT,
                            "frontSurface { type plane; referencePoint (0.002 0.00203 0); normalVector (0.28 0.96 0); }")
                    .add(CONTROLS, "deltaT 1e-4; functions { #remove oscillation #remove volume }");
            run.run("-steps", 5);
            currents[i] = Math.sqrt(
                    Arrays.stream(run.latest("U")).map(u -> u * u).average().orElseThrow());
        }

        assertThat(currents[1]).isLessThan(1e-6 * currents[0]);
    }

    @Test
    void aResumedRunOnTwoThreadsRepeatsEveryBit() throws IOException {
        TestCase whole =
                droplet().add("constant/g", "value (0 -9.81 0);").add(CONTROLS, "endTime 3e-4; writeInterval 2;");
        TestCase resumed = TestCase.copyOf(whole.folder(), temp);

        whole.run();
        resumed.run("-steps", 2);
        resumed.run("-threads", 2);

        assertThat(resumed.contents()).isEqualTo(whole.contents());
    }

    @Test
    void oneOuterIterationIsRefused() throws IOException {
        TestCase bad = droplet().add(SOLUTION, "lentSC { nOuterCorrectors 1; }");

        Cli result = Cli.run("run", bad.folder());

        assertThat(result.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(result.err()).contains("fvSolution:").contains("nOuterCorrectors to 2");
    }
}
