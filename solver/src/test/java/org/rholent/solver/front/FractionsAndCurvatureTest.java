package org.rholent.solver.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rholent.solver.fv.TestMeshes.order;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rholent.solver.fv.CellField;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.TestMeshes;
import org.rholent.solver.fv.Vec3;

class FractionsAndCurvatureTest {
    @Test
    void simplicesHaveTheirExactShares() {
        assertThat(Simplices.positiveShare(1, -1, -1)).isEqualTo(0.25);
        assertThat(Simplices.positiveShare(1, 0, -1)).isEqualTo(0.5);
        assertThat(Simplices.positiveShare(-1, -1, 1, -1)).isEqualTo(0.125);
        assertThat(Simplices.positiveShare(1, -1, 1, -1)).isEqualTo(0.5);
        // For distinct values the share is Σ f_i³ / Π(f_i − f_j), over the positive f_i.
        assertThat(Simplices.positiveShare(3, -2, 1, -5))
                .isCloseTo(27.0 / (5 * 2 * 8) + 1.0 / (-2 * 3 * 6), within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({"tetFillingLevel,false", "tetFillingLevelAlternative,false", "tetFillingLevelAlternative,true"})
    void aPlaneGetsExactVolumeAndAreaFractions(String model, boolean compat) {
        FvMesh mesh = TestMeshes.cube(7);
        TrackedInterface tracked =
                TestFronts.on(mesh, TestFronts.SPHERE, "markerFieldModel { type " + model + "; }", compat);
        tracked.start(TestFronts.plane());
        tracked.updateDistance();
        assertThat(TestFronts.innerVolume(mesh, tracked)).isCloseTo(0.45, within(1e-13));

        CellField alpha = TestFronts.alpha(mesh, tracked);
        double[] fractions = new double[mesh.faces];
        tracked.areaFractions(alpha, fractions);
        double wetArea = 0;
        for (int face = 0; face < mesh.internalFaces; face++) {
            if (Math.abs(mesh.faceCentre(face).x() - 3.0 / 7) < 1e-9) {
                double fraction = Double.isNaN(fractions[face]) ? alpha.values[mesh.owner[face]] : fractions[face];
                wetArea += (1 - fraction) * mesh.areaSize[face];
            }
        }
        assertThat(wetArea).isCloseTo(0.35 + 0.2 * 3 / 7, within(1e-13));
    }

    @Test
    void theVolumeOfASphereIsSecondOrderOnAWarpedMesh() {
        assertThat(order(volumeError(16), volumeError(32))).isGreaterThan(1.8);
    }

    private static double volumeError(int n) {
        FvMesh mesh = TestMeshes.warped(n);
        double exact = 4.0 / 3 * Math.PI * Math.pow(TestFronts.RADIUS, 3);
        return Math.abs(TestFronts.innerVolume(mesh, TestFronts.on(mesh, TestFronts.SPHERE)) - exact);
    }

    @ParameterizedTest
    @CsvSource({"off,0.8", "sphere,1.3", "interpolation,1.3"})
    void theCurvatureOfASphereConverges(String correction, double leastOrder) {
        String model = "surfaceTensionForceModel { curvatureModel { distanceCorrection " + correction + "; } }";
        double coarse = curvatureError(TestMeshes.cube(16), TestFronts.SPHERE, model, -8);
        double fine = curvatureError(TestMeshes.cube(32), TestFronts.SPHERE, model, -8);
        assertThat(order(coarse, fine)).isGreaterThan(leastOrder);
        assertThat(fine).isLessThan(0.05);
    }

    @Test
    void theCurvatureOfACircleConverges() {
        double coarse = curvatureError(TestMeshes.square(16), TestFronts.CIRCLE, "", -4);
        assertThat(order(coarse, curvatureError(TestMeshes.square(32), TestFronts.CIRCLE, "", -4)))
                .isGreaterThan(1.3);
    }

    @Test
    void theExactModelIsExact() {
        String model = "surfaceTensionForceModel { curvatureModel { type exactCurvature; frontSurface {"
                + TestFronts.SPHERE + "} } }";
        assertThat(curvatureError(TestMeshes.cube(8), TestFronts.SPHERE, model, -8))
                .isZero();
    }

    /** The root mean square of the relative error in the cut cells. */
    private static double curvatureError(FvMesh mesh, String surface, String model, double exact) {
        TrackedInterface tracked = TestFronts.on(mesh, surface, model, false);
        double[] alpha = TestFronts.alpha(mesh, tracked).values;
        double[] curvature = new double[mesh.slots];
        tracked.curvature(curvature);
        double sum = 0;
        int count = 0;
        for (int cell = 0; cell < mesh.cells; cell++) {
            if (PhaseFractions.isMixed(alpha[cell])) {
                sum += Math.pow(curvature[cell] / exact - 1, 2);
                count++;
            }
        }
        return Math.sqrt(sum / count);
    }

    @Test
    void aSphereAcrossCyclicPatchesHasTheFieldsOfOneInside() {
        FvMesh mesh = TestMeshes.periodic(16);
        TrackedInterface inside = TestFronts.on(mesh, TestFronts.SPHERE);
        TrackedInterface across = TestFronts.on(mesh, "type sphere; radius 0.25; centre (0.01 0.48 0.5);");
        assertThat(across.front().isClosed(Vec3.ZERO)).isTrue();
        assertThat(across.front().triangleCount()).isEqualTo(inside.front().triangleCount());
        assertThat(TestFronts.innerVolume(mesh, across)).isCloseTo(TestFronts.innerVolume(mesh, inside), within(1e-5));
    }
}
