package org.rholent.solver.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rholent.solver.fv.TestMeshes.order;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.TestMeshes;
import org.rholent.solver.fv.Vec3;

/** The models that work on the triangles themselves, against exact values. */
class FittedModelsTest {
    private static final String INTERSECTION = "markerFieldModel { type intersection; }";
    private static final String FIT = "surfaceTensionForceModel { curvatureModel { type surfaceFit; } }";
    private static final String ELLIPSE =
            "type ellipse; emptyDirection (0 0 1); semiAxes (0.3 0.22 1); centre (0.51 0.48 0);";

    @Test
    void intersectedCellsAddUpToTheFrontsVolume() {
        String acrossCyclics = "type sphere; radius 0.25; centre (0.93 0.48 0.5);";
        for (FvMesh mesh : List.of(TestMeshes.cube(8), TestMeshes.square(12), TestMeshes.periodic(8))) {
            String shape = mesh.dimensions() == 2
                    ? TestFronts.CIRCLE
                    : mesh.periods.isEmpty() ? TestFronts.SPHERE : acrossCyclics;
            TrackedInterface tracked = TestFronts.on(mesh, shape, INTERSECTION, false);
            assertThat(TestFronts.innerVolume(mesh, tracked))
                    .isCloseTo(tracked.enclosedVolume(), withinPercentage(1e-8));
        }
    }

    @Test
    void intersectionFindsABodyBetweenAllNodes() {
        FvMesh mesh = TestMeshes.cube(4);
        TrackedInterface tracked = TestFronts.on(mesh, TestFronts.SPHERE, INTERSECTION, false);
        tracked.start(TestFronts.box(0.27, 0.35));
        tracked.updateDistance();
        assertThat(TestFronts.innerVolume(mesh, tracked)).isCloseTo(Math.pow(0.08, 3), within(1e-14));
    }

    private static double curvatureError(FvMesh mesh, String shape) {
        TrackedInterface tracked = TestFronts.on(mesh, shape, FIT, false);
        double[] alpha = TestFronts.alpha(mesh, tracked).values;
        double[] curvature = new double[mesh.slots];
        tracked.curvature(curvature);
        return IntStream.range(0, mesh.cells)
                .filter(cell -> PhaseFractions.isMixed(alpha[cell]))
                .mapToDouble(
                        cell -> Math.abs(curvature[cell] / tracked.shape.curvature(Vec3.at(mesh.centre, cell)) - 1))
                .max()
                .orElseThrow();
    }

    @Test
    void theFitIsExactOnSpheresAlsoWhereWallsCutThem() {
        assertThat(curvatureError(TestMeshes.cube(12), TestFronts.SPHERE)).isLessThan(1e-8);
        assertThat(curvatureError(TestMeshes.warped(12), TestFronts.SPHERE)).isLessThan(1e-8);
        assertThat(curvatureError(TestMeshes.cube(8), "type sphere; radius 0.53; centre (0 0 0);"))
                .isLessThan(1e-8);
        assertThat(curvatureError(TestMeshes.square(16), TestFronts.CIRCLE)).isLessThan(1e-8);
    }

    @Test
    void theFitConvergesOnAnEllipse() {
        double fine = curvatureError(TestMeshes.square(80), ELLIPSE);
        assertThat(fine).isLessThan(3e-3);
        assertThat(order(curvatureError(TestMeshes.square(20), ELLIPSE), fine)).isGreaterThan(2 * 1.5);
    }

    private static double driftByReconstructions(String roots) {
        TrackedInterface tracked =
                TestFronts.on(TestMeshes.square(30), ELLIPSE, "frontReconstructor { roots " + roots + "; }", false);
        for (int step = 1; step <= 20; step++) {
            tracked.reconstructIfDue(step);
            tracked.updateDistance();
        }
        return IntStream.range(0, tracked.front().vertexCount())
                .mapToDouble(vertex ->
                        Math.abs(tracked.shape.signedDistance(tracked.front().vertex(vertex))))
                .max()
                .orElseThrow();
    }

    @Test
    void fittedRootsKeepAShapeThatLinearOnesRoundOff() {
        assertThat(driftByReconstructions("fitted")).isLessThan(0.1 * driftByReconstructions("linear"));
    }

    @Test
    void theFrontFollowsTheHeavyFluidAcrossAJumpOfTheVelocity() {
        FvMesh mesh = TestMeshes.square(20);
        String motion = "frontMotionSolver { cellToVertexInterpolation densityWeighted; }";
        TrackedInterface tracked = TestFronts.on(mesh, TestFronts.CIRCLE, motion, false);
        tracked.weighMotionBy(TestMeshes.scalar(mesh, x -> tracked.shape.signedDistance(x) < 0 ? 1e9 : 1).values);
        double[] velocity =
                TestMeshes.vector(mesh, x -> new Vec3(tracked.shape.signedDistance(x) < 0 ? x.y() : -5, 0, 0)).values;
        double[] expected = tracked.front().vertices.clone();
        for (int k = 0; k < expected.length; k += 3) {
            expected[k] += 0.01 * expected[k + 1];
        }
        tracked.advect(velocity, 0.01);
        assertThat(tracked.front().vertices).containsExactly(expected, within(1e-7));
    }
}
