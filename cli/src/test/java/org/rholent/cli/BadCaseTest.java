package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad input gets one message with its place and cure, exit status 2, and changes no file. */
class BadCaseTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            system/lentSolution | surfaceTensionForceModel { curvatureModel { type compactDivgrad; } } | did you mean 'compactDivGrad'?
            system/lentSolution | frontSurface { centre (5 5 5); }                  | outside the mesh
            system/lentSolution | frontSurface { radius -1; }                       | make it positive
            system/lentSolution | distanceCalculator { narrowBandWidth 1; }         | use 3 or 4
            system/lentSolution | frontSurface { type ellipsoid; }                  | semiAxes
            system/fvSchemes    | ddtSchemes { default CrankNicolson 0.9; }         | use 'Euler'
            system/fvSchemes    | divSchemes { div(rhoPhi,U) Gauss QUICK; }         | limitedLinearV
            system/fvSchemes    | snGradSchemes { default orthogonal; }             | share one scheme
            system/fvSolution   | relaxationFactors { fields { p_rgh 0.3; } }       | does not relax
            system/fvSolution   | lentSC { nCorrectors 0; }                         | at least 1
            system/controlDict  | deltaT 0;                                         | make it positive
            system/controlDict  | writeControl runtime;                             | did you mean 'runTime'?
            system/controlDict  | startFrom startTime; startTime 2;                 | set startTime to 0
            system/controlDict  | application simpleFoam;                           | lentFoam
            system/controlDict  | functions { errors { alphaValueDispersedPhase 2; } } | use 0 or 1
            constant/transportProperties  | droplet { transportModel BirdCarreau; } | Newtonian
            constant/transportProperties  | sigma [1 0 -1 0 0 0 0] 1;               | [1 0 -2 0 0 0 0]
            constant/turbulenceProperties | simulationType RAS;                     | no turbulence model
            constant/fvOptions            | pump { type meanVelocityForce; }        | no fvOptions
            constant/MRFProperties        | rotor { cellZone all; }                 | MRF
            constant/dynamicMeshDict      | dynamicFvMesh dynamicRefineFvMesh;      | no moving or adaptive mesh
            0.org/U     | boundaryField { outlet { type zeroGradeint; } }           | did you mean 'zeroGradient'?
            0.org/U     | boundaryField { outlet { type empty; } }                  | in the mesh
            0.org/U     | boundaryField { outlet { type fixedValue; } }             | value
            0.org/p_rgh | internalField nonuniform List<scalar> 3(1 2 3);           | 8192
            """)
    void aBadSettingIsNamedWithItsLine(String file, String entries, String cure) throws IOException {
        TestCase bad = TestCase.tutorial("translating-droplet", temp).add(file, entries);
        assertThat(refusal(bad)).containsPattern(file + ":\\d+").contains(cure);
    }

    @ParameterizedTest
    @ValueSource(strings = {"system/fvSolution", "system/blockMeshDict", "constant/g", "0.org/p_rgh"})
    void aMissingFileIsNamed(String file) throws IOException {
        TestCase bad = TestCase.tutorial("translating-droplet", temp);
        Files.delete(bad.file(file));
        assertThat(refusal(bad)).contains(file + ": ");
    }

    @Test
    void aClosedBoxWithAnInletIsRefused() throws IOException {
        TestCase bad = TestCase.tutorial("translating-droplet", temp)
                .add("0.org/U", "boundaryField { outlet { type noSlip; } }")
                .add("0.org/p_rgh", "boundaryField { outlet { type zeroGradient; } }");
        assertThat(refusal(bad)).contains("fvSolution:", "pRefCell");
        assertThat(refusal(bad.add("system/fvSolution", "lentSC { pRefCell 0; }")))
                .contains("0.org/U", "balance");
    }

    @Test
    void anOutputFolderInUseIsRefused() throws IOException {
        TestCase used = TestCase.tutorial("translating-droplet", temp);
        assertThat(refusal(used, "-o", used.folder().toString())).contains("not empty");
    }

    private static String refusal(TestCase bad, String... flags) throws IOException {
        Map<String, Integer> before = bad.contents();
        Cli result =
                flags.length == 0 ? Cli.run("run", bad.folder()) : Cli.run("run", bad.folder(), flags[0], flags[1]);
        assertThat(result.status()).as(result.err()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1);
        assertThat(bad.contents()).isEqualTo(before);
        return result.err();
    }
}
