package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rholent.io.surface.SurfaceFiles;
import org.rholent.io.surface.TriSurface;
import org.rholent.solver.legacy.OldForm;

/** A case in LENT's old forms gives what its modern twin gives, and the log says what was assumed. */
class OldCaseTest {
    @TempDir
    Path temp;

    private static void move(TestCase run, String from, String to) throws IOException {
        Files.createDirectories(run.file(to).getParent());
        Files.move(run.file(from), run.file(to));
    }

    private static void assertAssumed(Cli result, OldForm... forms) {
        for (OldForm form : forms) {
            assertThat(result.out().lines())
                    .filteredOn(line -> line.startsWith("Assumed: ") && line.contains(": " + form.form + " -> "))
                    .as(form.form)
                    .hasSize(1);
        }
    }

    @Test
    void oldNamesAndPlacesChangeNoResult() throws IOException {
        String adjusted = "adjustTimeStep yes; maxCo 1; ";
        TestCase modern = TestCase.allForces(temp).add("system/controlDict", adjusted + "maxAlphaCo 0.1;");
        assertThat(modern.run("-steps", 2).out()).doesNotContain("Assumed");

        TestCase old = TestCase.allForces(temp)
                .add("system/controlDict", adjusted + "maxMarkerFieldCo 0.1; #remove functions")
                .replace("system/fvSolution", "lentSC", "PIMPLE")
                .replace("system/fvSchemes", "div(rhoPhi,U)", "div(rho*phi,U)")
                .add("system/fvSchemes", "gradSchemes { default Gauss; }")
                .add("constant/transportProperties", "phase1 { $ambient; } phase2 { $droplet; } #remove phases");
        move(old, "0.org/alpha.ambient", "0.org/markerField");
        move(old, "0.org", "0.org_blockMesh");
        move(old, "system/blockMeshDict", "constant/polyMesh/blockMeshDict");
        Files.copy(
                modern.file("constant/front.stl"),
                Files.createDirectories(old.file("front")).resolve("front.stl"));
        Map<String, Integer> fresh = old.contents();
        old.write("constant/polyMesh/neighbour", "0()");

        assertAssumed(
                old.run("-steps", 2),
                OldForm.INTERFACE_COURANT,
                OldForm.PIMPLE,
                OldForm.MASS_FLUX_NAME,
                OldForm.BARE_GAUSS,
                OldForm.NUMBERED_PHASES,
                OldForm.MARKER_FIELD,
                OldForm.BLOCK_MESH_FIELDS,
                OldForm.BLOCK_MESH_PLACE,
                OldForm.MESH_LEFTOVER,
                OldForm.FRONT_FOLDER);
        assertThat(old.times()).isEqualTo(modern.times());
        assertThat(old.latest("U")).isEqualTo(modern.latest("U"));
        assertThat(old.latest("alpha.water")).isEqualTo(modern.latest("alpha.ambient"));

        Cli.succeed("clean", old.folder());
        assertThat(old.contents()).isEqualTo(fresh);
    }

    @Test
    void aBarePimpleTakesItsCountsAndReachesTheSameFlow() throws IOException {
        TestCase modern = TestCase.allForces(temp).add("system/fvSolution", """
                solvers { U { tolerance 1e-10; } }
                lentSC { momentumPredictor yes; residualControl { U { $p_rgh; } } }
                """);
        modern.run("-steps", 2);
        TestCase old = TestCase.allForces(temp).write("system/fvSolution", """
                solvers { p_rgh { tolerance 1e-10; } }
                PIMPLE
                {
                    nCorrectors 3
                    nOuterCorrectors 7;
                }
                relaxationFactors { equations { U 1; } }
                """);
        Cli result = old.run("-steps", 2);
        assertAssumed(
                result,
                OldForm.NO_RESIDUAL_CONTROL,
                OldForm.NO_FLUX_TOLERANCE,
                OldForm.NO_SOLVER,
                OldForm.MISSING_SEMICOLON);
        assertThat(result.out()).contains("LentSC: 7 iterations");
        assertThat(TestCase.difference(old.latest("U"), modern.latest("U"))).isLessThan(1e-4);
    }

    @Test
    void aVelocityMayBeAFunctionObjectsOwnType() throws IOException {
        TestCase old = TestCase.tutorial("translating-droplet", temp)
                .add("system/controlDict", "functions { advect { type harmonic; baseType deformation2d; } }");
        Cli result = old.run("-application", "lentAdvect", "-steps", 1);
        assertAssumed(result, OldForm.BARE_VELOCITY, OldForm.DEFORMATION_NAME);
        assertThat(result.err()).isEmpty();
    }

    /** A square tube along z, of side 0.5, in a 2D mesh that spans 0 to 2 in z. */
    private TestCase tube(double bottom, double top) throws IOException {
        TestCase run = TestCase.tutorial("translating-droplet", temp)
                .add("system/lentSolution", "#remove frontSurface")
                .add("system/controlDict", "application lentReconstruct;")
                .replace("system/blockMeshDict", "#calc \"2*$N\"", "1")
                .add(
                        "system/blockMeshDict",
                        "boundary (sides { type patch; faces ((0 1 5 4) (1 2 6 5) (2 3 7 6) (3 0 4 7)); });");
        Files.delete(run.file("0.org/U"));
        double[] corners = {0.26, 0.26, 0.76, 0.26, 0.76, 0.76, 0.26, 0.76};
        double[] points = new double[24];
        Arrays.setAll(points, k -> k % 3 < 2 ? corners[k / 3 % 4 * 2 + k % 3] : k < 12 ? bottom : top);
        int[] triangles = {0, 1, 5, 0, 5, 4, 1, 2, 6, 1, 6, 5, 2, 3, 7, 2, 7, 6, 3, 0, 4, 3, 4, 7};
        SurfaceFiles.write(new TriSurface(points, triangles), run.file("constant/front.stl"), false);
        return run;
    }

    @Test
    void aCylinderThatOverhangsA2dMeshKeepsItsCrossSection() throws IOException {
        TestCase run = tube(-1, 3);
        assertThat(run.run("-steps", 1).err()).isEmpty();
        assertThat(1 - Arrays.stream(run.latest("alpha.ambient")).average().orElseThrow())
                .isCloseTo(0.25, withinPercentage(3));
    }

    @Test
    void aSurfaceThatEndsInTheFluidGetsAWarning() throws IOException {
        assertThat(tube(-1, 1.5).run("-steps", 1).err()).containsOnlyOnce("front.stl: the surface is open at");
    }

    @Test
    void whatATemplateOrGmshMustStillMakeIsNamed() throws IOException {
        TestCase template = TestCase.tutorial("translating-droplet", temp);
        move(template, "system/controlDict", "system/controlDict.template");
        assertThat(Cli.run("run", template.folder()).err()).contains("controlDict.template", "rholent study");

        TestCase drawn =
                TestCase.tutorial("translating-droplet", temp).add("system/lentSolution", "#remove frontSurface");
        Files.createDirectories(drawn.file("front"));
        assertThat(Cli.run("run", drawn.write("front/front.geo", "").folder()).err())
                .contains("gmsh -2 front/front.geo");
    }

    @Test
    void theManualListsEveryOldForm() throws IOException {
        String manual =
                Files.readString(Outside.PROJECT.resolve("docs/lent-cases.md")).replace("`", "");
        for (OldForm form : OldForm.values()) {
            assertThat(manual).contains("| " + form.form + " | " + form.meaning);
        }
    }
}
