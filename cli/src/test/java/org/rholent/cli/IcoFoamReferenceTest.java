package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Debian's icoFoam and ours on the same cases. */
@Tag("reference")
class IcoFoamReferenceTest {
    private static final Path EXAMPLES = Path.of("/usr/share/doc/openfoam-examples/examples/incompressible/icoFoam");
    private static final String CONTROLS = "system/controlDict";

    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(strings = {"cavity/cavity", "cavity/cavityGrade", "cavity/cavityClipped", "elbow"})
    void tutorialsAgree(String name) throws Exception {
        compare(example(name), "-latestTime", 1e-3);
        compare(tight(example(name)), "-noZero", 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "vanLeer, Gauss linear, corrected",
        "vanLeerV, leastSquares, limited 0.1",
        "limitedLinear 0.5, pointCellsLeastSquares, corrected",
        "linearUpwind grad(U), cellLimited Gauss linear 1, limited corrected 0.33",
        "linearUpwindV grad(U), cellLimited leastSquares 0.9, uncorrected",
        "LUST grad(U), Gauss linear, orthogonal"
    })
    void schemesAgreeOnTriangles(String convection, String gradient, String normalGradient) throws Exception {
        TestCase elbow = tight(example("elbow"))
                .add(CONTROLS, "endTime 1;")
                .add(
                        "system/fvSchemes",
                        "divSchemes { div(phi,U) Gauss " + convection + "; } gradSchemes { default " + gradient
                                + "; } laplacianSchemes { default Gauss linear " + normalGradient + "; }");
        compare(elbow, "-noZero", 1e-6);
    }

    @Test
    void openPatchesAgree() throws Exception {
        TestCase elbow = tight(example("elbow"))
                .add(CONTROLS, "endTime 1;")
                .add("0/U", """
                boundaryField {
                    velocity-inlet-5 {
                        type pressureInletOutletVelocity; tangentialVelocity uniform (0 0.3 0); value uniform (0 0 0);
                    }
                    wall-8 { type inletOutlet; inletValue uniform (0.1 0 0); value uniform (0 0 0); }
                }""")
                .add("0/p", """
                boundaryField {
                    velocity-inlet-5 { type totalPressure; p0 uniform 30; }
                    wall-8 { type totalPressure; p0 uniform 0; }
                    wall-4 { type fixedFluxPressure; value uniform 0; }
                }""");
        compare(elbow, "-noZero", 1e-6);
    }

    @Test
    void aSwirlingFlowInAWedgeAgrees() throws Exception {
        TestCase pipe = tight(IcoFoamTest.pipe(temp, 10))
                .add("0.org/U", "boundaryField { walls { type fixedValue; value uniform (0 0 2); } }")
                .add(CONTROLS, "endTime 0.4; writeInterval 0.2;");
        Files.move(pipe.file("0.org"), pipe.file("0"));
        Cli.succeed("blockMesh", "-case", pipe.folder());
        compare(pipe, "-noZero", 1e-6);
    }

    @Test
    void functionObjectsWriteTheSameText() throws Exception {
        TestCase cavity = tight(example("cavity/cavity")).add(CONTROLS, """
                endTime 0.02; writeInterval 2; writePrecision 4;
                probes { type probes; libs (sampling); probeLocations ((0.012 0.052 0.005) (1 1 1)); fields (p U); }
                range { type fieldMinMax; libs (fieldFunctionObjects); fields (p U); }
                value { type volFieldValue; libs (fieldFunctionObjects); fields (p U); writeFields no; }
                functions {
                    points { $probes; }
                    located { $range; }
                    bare { $range; location no; writeControl writeTime; }
                    mean { $value; operation volAverage; writeControl runTime; writeInterval 0.01; }
                    weighted { $value; operation weightedVolIntegrate; weightField p; timeStart 0.01; }
                    size { $value; operation sumMag; }
                    spread { $value; fields (p); operation CoV; regionType cellZone; name upper; }
                    least { $value; operation min; }
                }""");
        cavity.write("system/topoSetDict", """
                actions (
                    { name top; type cellSet; action new; source boxToCell; box (0.05 0.08 0) (1 1 1); }
                    { name upper; type cellZoneSet; action new; source setToCellZone; set top; });
                """);
        Cli.succeed("topoSet", "-case", cavity.folder());
        TestCase theirs = solveBoth(cavity);
        List<String> files = theirs.contents().keySet().stream()
                .filter(file -> file.startsWith("postProcessing"))
                .toList();
        assertThat(files).hasSize(9);
        for (String file : files) {
            assertThat(cavity.file(file)).hasSameTextualContentAs(theirs.file(file));
        }
    }

    private TestCase example(String name) throws IOException, InterruptedException {
        Outside.require(Files.isDirectory(EXAMPLES), "openfoam-examples");
        TestCase example = TestCase.copyOf(EXAMPLES.resolve(name), temp);
        if (name.equals("elbow")) {
            try (InputStream mesh = new GZIPInputStream(Files.newInputStream(example.file("elbow.msh.gz")))) {
                Files.copy(mesh, example.file("elbow.msh"));
            }
            Outside.openFoam(example.folder(), "fluentMeshToFoam", "elbow.msh");
        } else {
            Cli.succeed("blockMesh", "-case", example.folder());
        }
        if (name.endsWith("Grade") || name.endsWith("Clipped")) {
            Outside.copy(example.file("0"), example.file("0.5"));
        }
        return example;
    }

    private static TestCase tight(TestCase flow) throws IOException {
        String limits = " { solver PBiCGStab; tolerance 1e-10; relTol 0; preconditioner ";
        return flow.add(CONTROLS, "writePrecision 12;")
                .add(
                        "system/fvSolution",
                        "solvers { p" + limits + "DIC; } pFinal" + limits + "DIC; } U" + limits + "DILU; } }");
    }

    /** Returns the copy that Debian's solver has run. */
    private TestCase solveBoth(TestCase ours) throws IOException, InterruptedException {
        TestCase theirs = TestCase.copyOf(ours.folder(), temp);
        Outside.openFoam(theirs.folder(), "icoFoam");
        ours.run();
        return theirs;
    }

    private void compare(TestCase ours, String times, double tolerance) throws IOException, InterruptedException {
        TestCase theirs = solveBoth(ours);
        Cli difference = Cli.run("diff", ours.folder(), theirs.folder(), "-fields", "U,p", times, "-rtol", tolerance);
        assertThat(difference.status()).as(difference.out() + difference.err()).isZero();
    }
}
