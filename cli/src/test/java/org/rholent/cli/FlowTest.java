package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.mesh.MeshGeometry;
import org.rholent.io.surface.SurfaceFiles;
import org.rholent.io.surface.TriSurface;

/** Whole runs against exact solutions. */
class FlowTest {
    private static final String TABLE = "stationaryDropletResults.csv";
    private static final String ERROR = "Linf velocity error";

    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(strings = {"limitedLinearV 0", "linearUpwind grad(U)", "upwind", "linear"})
    void aDropletTenThousandTimesAsDenseTranslatesExactly(String scheme) throws IOException {
        TestCase run = TestCase.tutorial("translating-droplet", temp)
                .add("system/fvSchemes", "divSchemes { div(rhoPhi,U) Gauss " + scheme + "; }");
        run.run();
        assertThat(run.column(TABLE, ERROR)).hasSize(32).containsOnly(0);
        assertThat(run.last(TABLE, "centre-of-mass-z")).isCloseTo(0.8, within(1e-3));
    }

    @Test
    void withoutTheDensityEquationItDivergesAndKeepsWhatWasWritten() throws IOException {
        TestCase run = TestCase.tutorial("translating-droplet", temp).add("system/controlDict", "writeInterval 1;");
        run.run("-steps", 1);
        Cli result = Cli.run("run", run.folder(), "-no-density-equation", "-threads", 1);
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.err()).containsPattern("diverged in step \\d+, at time .* in cell \\d+ at \\(");
        assertThat(run.times()).contains("0.0125");
    }

    @Test
    void pressureBalancesAnExactCurvatureToRoundOff() throws IOException {
        TestCase run = TestCase.tutorial("stationary-droplet", temp)
                .add("constant/transportProperties", "droplet { rho 1000; }")
                .add("system/fvSolution", "solvers { p_rgh { tolerance 1e-14; } p_rghFinal { $p_rgh; } }")
                .add("system/lentSolution", """
                        surfaceTensionForceModel { curvatureModel {
                            type exactCurvature; frontSurface { $frontSurface; } } }""");
        run.run("-steps", 5);
        assertThat(run.last(TABLE, ERROR)).isLessThan(1e-12);
        assertThat(run.last(TABLE, "max delta P error")).isLessThan(1e-12);
    }

    /** Two layers, the lower a thousand times as dense, in a 2D channel that repeats along x. */
    private TestCase layers(String lid, double interfaceHeight) throws IOException {
        TestCase run =
                TestCase.tutorial("translating-droplet", temp).write("system/blockMeshDict", """
                vertices ((0 0 0) (1 0 0) (1 1 0) (0 1 0) (0 0 0.1) (1 0 0.1) (1 1 0.1) (0 1 0.1));
                blocks (hex (0 1 2 3 4 5 6 7) (6 10 1) simpleGrading (1 1 1));
                boundary (
                    left { type cyclic; neighbourPatch right; faces ((3 0 4 7)); }
                    right { type cyclic; neighbourPatch left; faces ((1 2 6 5)); }
                    floor { type wall; faces ((0 1 5 4)); }
                    lid { type LID; faces ((2 3 7 6)); }
                    planes { type empty; faces ((0 3 2 1) (4 5 6 7)); });
                """.replace("LID", lid));
        String constraints = "\"left|right\" { type cyclic; } planes { type empty; } lid { type "
                + (lid.equals("wall") ? "zeroGradient" : lid) + "; }";
        for (String field : new String[] {"U", "p_rgh", "alpha.ambient", "signedDistance", "pointSignedDistance"}) {
            run.add("0.org/" + field, "boundaryField { " + constraints + " }");
        }
        double y = interfaceHeight;
        SurfaceFiles.write(
                new TriSurface(new double[] {0, y, 0, 0, y, 0.1, 1, y, 0.1, 1, y, 0}, new int[] {0, 1, 2, 0, 2, 3}),
                run.file("constant/front.stl"),
                false);
        return run.add("0.org/U", "internalField uniform (0 0 0); boundaryField { floor { type noSlip; } }")
                .add("0.org/p_rgh", "boundaryField { floor { type fixedFluxPressure; value uniform 0; } }")
                .add("constant/transportProperties", "droplet { rho 1000; nu 1; } ambient { nu 1000; }")
                .add("system/fvSolution", """
                        lentSC { pRefCell 0; momentumPredictor yes;
                            residualControl { U { tolerance 1e-10; resType absolute; norm L2; } } }
                        solvers { U { tolerance 1e-12; } }""")
                .add("system/controlDict", "#remove functions")
                .replace("system/lentSolution", "frontSurface", "formerSurface");
    }

    @Test
    void aShearedChannelReachesCouettesProfile() throws IOException {
        TestCase run = layers("wall", 0.43)
                .add("0.org/U", "boundaryField { lid { type fixedValue; value uniform (1 0 0); } }")
                .add("system/controlDict", "deltaT 0.05; endTime 3; writeInterval 60;");
        run.run();
        double[] centres = MeshGeometry.of(FoamCase.open(run.folder()).mesh()).cellCentres();
        double[] exact = new double[centres.length];
        Arrays.setAll(exact, k -> k % 3 == 0 ? centres[k + 1] : 0);
        assertThat(run.latest("U")).containsExactly(exact, within(1e-6));
    }

    @Test
    void layersAtRestStayAtRestUnderTheirHydrostaticPressure() throws IOException {
        TestCase run = layers("symmetry", 0.5).add("constant/g", "value (0 -10 0);");
        run.replace("constant/transportProperties", "nu 1000;", "nu 0;").run("-steps", 5);
        assertThat(run.latest("U")).containsOnly(new double[] {0}, within(1e-7));
        double[] pressure = run.latest("p");
        assertThat(pressure[0] - pressure[59]).isCloseTo(10 * (1000 + 1) * 0.45, withinPercentage(1e-3));
    }

    @Test
    void aDropletCrossesCyclicPatchesExactly() throws IOException {
        TestCase run = TestCase.tutorial("translating-droplet", temp)
                .replace(
                        "system/blockMeshDict",
                        "type patch;\n        faces ((0 3",
                        "type cyclic; neighbourPatch outlet; faces ((0 3")
                .replace(
                        "system/blockMeshDict",
                        "type patch;\n        faces ((4 5",
                        "type cyclic; neighbourPatch inlet; faces ((4 5")
                .add(
                        "system/lentSolution",
                        "frontSurface { centre (0.5 0.5 1.75); } frontReconstructionModel { value 12; }")
                .add("system/fvSolution", "lentSC { pRefCell 0; }");
        for (String field : new String[] {"U", "p_rgh", "alpha.ambient", "signedDistance", "pointSignedDistance"}) {
            run.add("0.org/" + field, "boundaryField { inlet { type cyclic; } outlet { type cyclic; } }");
        }
        run.add("system/controlDict", "endTime 0.5;").run();
        assertThat(run.column(TABLE, ERROR)).containsOnly(0);
        assertThat(run.last(TABLE, "centre-of-mass-z")).isCloseTo(0.25, within(2e-3));
        assertThat(run.last(TABLE, "front volume")).isLessThan(1e-5);
    }
}
