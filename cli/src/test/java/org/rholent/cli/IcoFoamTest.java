package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.mesh.MeshGeometry;
import org.rholent.solver.fv.Vec3;

/** The solver for one fluid, and what OpenFOAM's cases need around it. */
class IcoFoamTest {
    private static final String CONTROLS = "system/controlDict";

    @TempDir
    Path temp;

    private TestCase cavity() throws IOException {
        return TestCase.tutorial("lid-driven-cavity", temp);
    }

    private TestCase smallCavity() throws IOException {
        return cavity().replace("system/blockMeshDict", "n 25;", "n 5;")
                .add(CONTROLS, "deltaT 0.1; endTime 0.8; writeInterval 0.4; writeFormat binary;");
    }

    /** A slice of a pipe of radius 1 along x, between pressures that make the speed on its axis 1. */
    static TestCase pipe(Path parent, int cells) throws IOException {
        String sides = "\"(back|front)\" { type wedge; } axis { type empty; }";
        return TestCase.tutorial("lid-driven-cavity", parent)
                .add("system/blockMeshDict", """
                        vertices ((0 0 0) (1 0 0) (1 1 -0.01) (0 1 -0.01) (1 1 0.01) (0 1 0.01));
                        blocks (hex (0 1 2 3 0 1 4 5) (4 %d 1) simpleGrading (1 1 1));
                        boundary (
                            in { type patch; faces ((0 0 5 3)); } out { type patch; faces ((1 2 4 1)); }
                            walls { type wall; faces ((3 5 4 2)); } axis { type empty; faces ((0 1 1 0)); }
                            back { type wedge; faces ((0 3 2 1)); } front { type wedge; faces ((0 1 4 5)); });
                        """.formatted(cells))
                .add("0.org/U", "boundaryField { \"(in|out)\" { type zeroGradient; } " + sides + " }")
                .add(
                        "0.org/p",
                        "boundaryField { in { type fixedValue; value uniform 4; }"
                                + " out { type fixedValue; value uniform 0; } " + sides + " }")
                .add("constant/transportProperties", "nu 1;")
                .add(CONTROLS, "deltaT 0.005; endTime 3; functions { middleLine { enabled no; } }");
    }

    @Test
    void theTutorialGivesOpenFoamsStoredResult() throws IOException {
        TestCase cavity = cavity();
        cavity.run();
        Cli.succeed("diff", cavity.file("12"), cavity.file("reference/12"), "-rtol", 1e-6);
    }

    @Test
    void aWedgeConvergesToPoiseuillesFlowAtSecondOrder() throws IOException {
        double coarse = poiseuilleError(8);
        assertThat(coarse).isLessThan(0.01);
        assertThat(coarse / poiseuilleError(16)).isGreaterThan(3.5);
    }

    /** The mean over the cells. On the axis itself the error goes with h² log h, as in OpenFOAM. */
    private double poiseuilleError(int cells) throws IOException {
        TestCase pipe = pipe(temp, cells);
        pipe.run();
        double[] centres = MeshGeometry.of(FoamCase.open(pipe.folder()).mesh()).cellCentres();
        double[] velocity = pipe.latest("U");
        double sum = 0;
        for (int first = 0; first < centres.length; first += 3) {
            Vec3 exact = new Vec3(1 - centres[first + 1] * centres[first + 1], 0, 0);
            sum += Vec3.at(velocity, first / 3).minus(exact).length();
        }
        return 3 * sum / centres.length;
    }

    @Test
    void aRunThatGoesOnRepeatsTheFieldsAndTheRowsOfAnUnbrokenOne() throws IOException {
        String functions = "functions { range { type fieldMinMax; fields (U p); }"
                + " mean { type volFieldValue; fields (\".*\"); operation volAverage; writeControl runTime;"
                + " writeInterval 0.3; } }";
        TestCase whole = smallCavity().add(CONTROLS, functions);
        whole.run();
        TestCase broken = smallCavity().add(CONTROLS, functions);
        broken.run("-steps", 7);
        PathUtils.deleteDirectory(broken.file("0.7"));
        broken.run();
        assertThat(TestCase.difference(broken.latest("U"), whole.latest("U"))).isLessThan(1e-12);
        for (String file : List.of("middleLine/%s/U", "range/%s/fieldMinMax.dat", "mean/%s/volFieldValue.dat")) {
            List<String> joined = rows(broken, file.formatted("0"));
            joined.addAll(rows(broken, file.formatted("0.4")));
            assertThat(joined).isNotEmpty().isEqualTo(rows(whole, file.formatted("0")));
        }
        Cli.succeed("clean", broken.folder());
        assertThat(broken.file("postProcessing")).doesNotExist();
    }

    private static List<String> rows(TestCase run, String file) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(run.file("postProcessing/" + file)));
        lines.removeIf(line -> line.startsWith("#"));
        return lines;
    }

    @Test
    void aFunctionObjectThatCannotBeUsedGetsOneWarning() throws IOException {
        TestCase cavity = smallCavity().add(CONTROLS, """
                functions {
                    drag { type forces; }
                    odd { type volFieldValue; fields (p); operation median; }
                    graph { #includeEtc "caseDicts/postProcessing/graphs/absent.cfg" }
                    #includeFunc absent(U)
                }""");
        assertThat(cavity.run().err().lines()).hasSize(4).allMatch(line -> line.contains("is left out"));
        assertThat(rows(cavity, "middleLine/0/p")).hasSize(8);
    }

    @Test
    void runSetsFreshFieldsOnceAndCleanBringsTheOriginalBack() throws IOException {
        TestCase cavity = smallCavity().write("system/setFieldsDict", """
                regions (boxToCell { box (0 0 0) (1 0.2 1); fieldValues (volVectorFieldValue U (0.5 0 0)); });
                """);
        Files.move(cavity.file("0.org"), cavity.file("0"));
        String original = Files.readString(cavity.file("0/U"));
        cavity.run("-steps", 1);
        assertThat(FoamCase.open(cavity.folder()).time("0").field("U").values()[0])
                .isCloseTo(0.5, within(1e-12));
        assertThat(cavity.file("0/U.orig")).hasContent(original);

        PathUtils.deleteDirectory(cavity.file("0.1"));
        assertThat(cavity.run("-steps", 1).out()).contains("Kept 0/U");
        Cli.succeed("clean", cavity.folder());
        assertThat(cavity.file("0/U")).hasContent(original);

        Files.delete(cavity.file("0/U"));
        assertThat(cavity.run("-steps", 1).out()).contains("Set U");
    }

    @Test
    void aProgramOfAllrunThatSetsFieldsIsNotLeftOutInSilence() throws IOException {
        TestCase cavity = smallCavity().write("Allrun", "# mapFields\nrunApplication setExprFields\n");
        assertThat(cavity.run().err().lines()).singleElement().asString().contains("Allrun:2:", "setExprFields");
    }

    @Test
    void aCaseForAnotherSolverIsRefusedWithAllThatIsMissing() throws IOException {
        TestCase cavity = cavity().add(CONTROLS, "application simpleFoam; functions { spin { type setFlow; } }")
                .write("constant/turbulenceProperties", "simulationType RAS;")
                .write("constant/MRFProperties", "rotor { omega 1; }")
                .add("constant/transportProperties", "transportModel CrossPowerLaw;")
                .add("system/fvSchemes", "ddtSchemes { default steadyState; }")
                .add("0.org/U", "boundaryField { lid { type rotatingWallVelocity; } }")
                .write("Allrun", "runApplication blockMesh\nrunApplication snappyHexMesh\n");
        Map<String, Integer> before = cavity.contents();
        Cli refusal = Cli.run("run", cavity.folder());
        assertThat(refusal.status()).isEqualTo(2);
        assertThat(refusal.err())
                .contains("simpleFoam", "RAS", "MRF", "CrossPowerLaw", "steadyState", "rotatingWallVelocity")
                .contains("setFlow", "snappyHexMesh", "foamToVTK");
        assertThat(cavity.contents()).isEqualTo(before);
    }

    @Test
    void aRunThatBlowsUpSaysSo() throws IOException {
        TestCase cavity = cavity().add("constant/transportProperties", "nu 0;")
                .add("0.org/U", "internalField uniform (1 2 0);")
                .add(CONTROLS, "deltaT 5; endTime 5000;");
        Cli failure = Cli.run("run", cavity.folder(), "-threads", 1);
        assertThat(failure.status()).isEqualTo(3);
        assertThat(failure.err()).contains("diverged", "smaller deltaT");
    }
}
