package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * With two equal fluids the interface has no effect, and the converged step is {@code interFoam}'s. That checks the schemes
 * and patches that the C++ LENT runs do not cover, on a graded mesh. It is orthogonal because on a sheared one Debian's
 * {@code interFoam} is no oracle: its converged velocity has a checkerboard that changes with the numbering of the cells.
 */
@Tag("reference")
class InterFoamAgreementTest {
    private static final String[] SCALARS = {"p_rgh", "alpha.ambient", "signedDistance", "pointSignedDistance"};

    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            limitedLinearV 1      | no  | wall     | noSlip       | fixedFluxPressure
            linearUpwind grad(U)  | yes | wall     | slip         | zeroGradient
            upwind                | no  | symmetry | symmetry     | symmetry
            linear                | yes | cyclic   | cyclic       | cyclic
            limitedLinearV 0.5    | no  | patch    | zeroGradient | fixedValue
            """)
    void aDrivenCavityIsTheSame(String scheme, String predictor, String patch, String velocity, String pressure)
            throws IOException, InterruptedException {
        TestCase ours = cavity(scheme, predictor, patch, velocity, pressure);
        TestCase theirs = cavity(scheme, predictor, patch, velocity, pressure);
        ours.run("-compat");
        Outside.copy(theirs.file("0.org"), theirs.file("0"));
        Outside.openFoam(theirs.folder(), "blockMesh");
        Outside.openFoam(theirs.folder(), "interFoam");
        for (String field : new String[] {"U", "p_rgh", "p", "phi"}) {
            double largest =
                    Arrays.stream(theirs.latest(field)).map(Math::abs).max().orElseThrow();
            assertThat(TestCase.difference(ours.latest(field), theirs.latest(field)) / largest)
                    .as(field)
                    .isLessThan(1e-7);
        }
    }

    private TestCase cavity(String scheme, String predictor, String patch, String velocity, String pressure)
            throws IOException {
        TestCase cavity =
                TestCase.tutorial("stationary-droplet", temp).add("system/blockMeshDict", """
                blocks (hex (0 1 2 3 4 5 6 7) (7 8 9) simpleGrading (1.5 2 0.5));
                boundary (
                    lid { type wall; faces ((4 5 6 7)); }
                    walls { type wall; faces ((0 3 2 1) (0 1 5 4) (2 3 7 6)); }
                    left { type PATCH; neighbourPatch right; faces ((3 0 4 7)); }
                    right { type PATCH; neighbourPatch left; faces ((1 2 6 5)); });
                """.replace("PATCH", patch));
        String plain = patch.equals("wall") || patch.equals("patch") ? "zeroGradient" : patch;
        for (String field : SCALARS) {
            String type = field.equals("p_rgh") ? pressure : plain;
            cavity.add(
                    "0.org/" + field, "boundaryField { \"lid|walls\" { type zeroGradient; } " + ends(type, "0") + "}");
        }
        String coupling = "momentumPredictor " + predictor
                + "; nOuterCorrectors 40; nCorrectors 3; nNonOrthogonalCorrectors 1; pRefCell 5; pRefValue 2;";
        return cavity.add(
                        "0.org/U",
                        "internalField uniform (0.1 0 0); boundaryField { lid { type fixedValue; value uniform (1 0.4 0); }"
                                + " walls { type noSlip; } " + ends(velocity, "(0 0 0)") + "}")
                .add("constant/g", "value (0 0 -2);")
                .add("constant/transportProperties", "sigma 0; ambient { rho 3; nu 0.1; } droplet { rho 3; nu 0.1; }")
                .add(
                        "system/controlDict",
                        "deltaT 0.05; endTime 0.25; writeInterval 5; maxCo 1; maxAlphaCo 1; #remove functions")
                .add(
                        "system/fvSchemes",
                        "divSchemes { div(rhoPhi,U) Gauss " + scheme + "; div(phi,alpha) Gauss upwind; }")
                .add("system/fvSolution", "PIMPLE {" + coupling + "} lentSC {" + coupling + "}" + """
                        lentSC { phiChangeTolerance 1e-11; residualControl { p_rgh { tolerance 1e-13; } U { $p_rgh; } } }
                        solvers {
                            "U.*" { solver PBiCGStab; preconditioner DILU; tolerance 1e-13; }
                            "alpha.*" { nAlphaCorr 1; nAlphaSubCycles 1; cAlpha 0; }
                        }
                        relaxationFactors { equations { UFinal 1; } }""");
    }

    private static String ends(String type, String value) {
        return "left { type " + type + "; value uniform " + value + "; } right { $left; }";
    }
}
