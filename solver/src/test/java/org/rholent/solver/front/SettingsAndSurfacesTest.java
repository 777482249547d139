package org.rholent.solver.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rholent.io.InputException;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.TestMeshes;
import org.rholent.solver.fv.Vec3;

class SettingsAndSurfacesTest {
    private static final String OLD = """
            distanceCalculator { type triSurfaceMeshCalculator; narrowBandWidth 1; }
            frontReconstructionModel { type timeStepReconstruction; reconstructionInterval 30; }
            frontReconstructor { type foamIsoSurface; normalConsistency { type convexFrontNormal; } }
            markerFieldModel { type sharp; }
            frontMotionSolver { type Euler; }
            frontSurface { type Sphere; radius 1; center (1 2 3); }
            """;

    private static Dictionary parse(String text) {
        return Dictionary.parse(text, Path.of("lentSolution"));
    }

    private static AnalyticSurface.Family family(String text) {
        return AnalyticSurface.read(parse(text), new OldSettings("alpha.water", note -> {}));
    }

    @Test
    void anOldCaseIsReadWholeAndEveryAssumptionIsReported() {
        List<String> notes = new ArrayList<>();
        Dictionary file = parse(OLD);
        FrontSettings settings = new FrontSettings(file, "alpha.water", notes::add);
        assertThat(file.unread()).isEmpty();
        assertThat(settings.bandWidth(false)).isEqualTo(3);
        assertThat(settings.surface.draw(0)).isEqualTo(new Round(new Vec3(1, 2, 3), 1, Vec3.ZERO));
        assertThat(notes).hasSize(9).allMatch(note -> note.startsWith("lentSolution"));
        assertThat(String.join("\n", notes))
                .contains(
                        "'triSurfaceMeshCalculator' as 'triSurfaceMesh'",
                        "'timeStepReconstruction' as 'timeStepInterval'",
                        "'reconstructionInterval' as 'value'",
                        "'Sphere' as 'sphere'",
                        "'center' as 'centre'",
                        "no cellToVertexInterpolation",
                        "no surfaceTensionForceModel",
                        "no frontSmoother",
                        "a width of 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            frontsmoother { nSweeps 1; }                                          | frontSmoother
            frontMotionSolver { cellToVertexInterpolation kriging; }              | did you mean 'Kriging'?
            frontMotionSolver { cellToVertexInterpolation Sphere; }               | unknown interpolation
            markerFieldModel { nSmoothingSteps -1; }                              | use 0 for none
            frontReconstructionModel { type maxNormalAngle; value 200; }          | in degrees
            frontReconstructionModel { type twoCriteria; }                        | firstCriterion
            frontSurface { type plane; referencePoint (0 0 0); normalVector (0 0 0); } | give a direction
            frontSurface { type ellipse; semiAxes (1 1 1); emptyDirection (0 1 1); }   | along x, y or z
            frontSurface { type randomizedSphere; centrePerturbation (0 0 0); radiusPerturbation 1; } | could vanish
            surfaceTensionForceModel { type CSF; curvatureModel { type divGrad; curvatureField p; } } | alpha.water
            """)
    void aBadEntryIsRefusedWithItsCure(String entries, String cure) {
        assertThatThrownBy(() -> new FrontSettings(parse(OLD + entries), "alpha.water", note -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cure);
    }

    @Test
    void anEllipseHasItsExactDistancesAndCurvatures() {
        AnalyticSurface ellipse = family("type ellipse; centre (1 2 3); semiAxes (2 0 1); emptyDirection (0 -1 0);")
                .draw(0);
        assertThat(ellipse.signedDistance(new Vec3(1, 50, 3))).isCloseTo(-1, within(1e-12));
        assertThat(ellipse.curvature(new Vec3(5, -7, 3))).isCloseTo(-2, within(1e-12));
        assertThat(ellipse.curvature(new Vec3(1, 2, 5))).isCloseTo(-0.25, within(1e-12));
        Vec3 foot = new Vec3(1 + 2 * 0.6, 9, 3 + 0.8);
        Vec3 normal = new Vec3(0.3, 0, 0.8).unit();
        assertThat(ellipse.nearest(foot.plus(0.7, normal)).minus(foot).length()).isLessThan(1e-12);
        assertThat(ellipse.normal(foot.plus(-0.2, normal)).minus(normal).length())
                .isLessThan(1e-12);
    }

    @Test
    void aPlaneCutsOffItsExactVolume() {
        FvMesh mesh = TestMeshes.cube(7);
        TrackedInterface tracked = TestFronts.on(mesh, "type plane; referencePoint (9 9 0.37); normalVector (0 0 -5);");
        assertThat(TestFronts.innerVolume(mesh, tracked)).isCloseTo(0.63, within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sphere", "Circle", "Ellipsoid", "Ellipse", "Plane"})
    void aRandomShapeFillsItsRangeAndFollowsItsSeed(String shape) {
        String text = "type randomized" + shape + ";" + """
                centre (0 0 0); centrePerturbation (0 0.1 0); emptyDirection (0 0 1);
                radius 1; radiusPerturbation 0.2; semiAxes (2 1 3); semiAxesPerturbation (0 0.2 0);
                referencePoint (0 1 0); referencePointPerturbation (0 0.3 0);
                normalVector (0 1 0); normalVectorPerturbation (0 0.5 0);""";
        AnalyticSurface.Family family = family(text);
        double[] gaps = IntStream.range(0, 2000)
                .mapToDouble(draw -> family.draw(draw).signedDistance(new Vec3(0, 3, 0)))
                .sorted()
                .toArray();
        assertThat(gaps[0]).isBetween(1.7, 1.73);
        assertThat(gaps[1000]).isCloseTo(2, within(0.02));
        assertThat(gaps[1999]).isBetween(2.27, 2.3);
        assertThat(family(text + "seed 0;").draw(5)).isEqualTo(family.draw(5));
        assertThat(family(text + "seed 1;").draw(5)).isNotEqualTo(family.draw(5));
    }
}
