package org.rholent.solver.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rholent.solver.fv.TestMeshes.order;

import org.junit.jupiter.api.Test;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.TestMeshes;
import org.rholent.solver.fv.Vec3;

class MotionAndReconstructionTest {
    @Test
    void eulerIsFirstOrderInTimeAndTaylorSecond() {
        assertThat(order(rotationError("Euler", 20), rotationError("Euler", 40)))
                .isCloseTo(1, within(0.1));
        assertThat(order(rotationError("Taylor", 20), rotationError("Taylor", 40)))
                .isCloseTo(2, within(0.1));
    }

    /** A quarter turn of a rigid rotation, whose linear velocity is interpolated exactly. */
    private static double rotationError(String scheme, int steps) {
        FvMesh mesh = TestMeshes.cube(10);
        Vec3 middle = new Vec3(0.5, 0.5, 0.5);
        Vec3 axis = new Vec3(0, 0, 1);
        TrackedInterface tracked =
                TestFronts.on(mesh, TestFronts.SPHERE, "frontMotionSolver { type " + scheme + "; }", false);
        double[] velocity = TestMeshes.vector(mesh, x -> axis.cross(x.minus(middle))).values;
        double[] before = tracked.front().vertices.clone();
        for (int step = 0; step < steps; step++) {
            tracked.advect(velocity, Math.PI / 2 / steps);
        }
        double largest = 0;
        for (int vertex = 0; vertex < tracked.front().vertexCount(); vertex++) {
            Vec3 arm = Vec3.at(before, vertex).minus(middle);
            Vec3 exact = middle.plus(axis.cross(arm)).plus(arm.z(), axis);
            largest = Math.max(
                    largest, tracked.front().vertex(vertex).minus(exact).length());
        }
        return largest;
    }

    @Test
    void aBodyKeepsItsVolumeInAVelocityThatIsNotFreeOfDivergence() {
        for (FvMesh mesh : new FvMesh[] {TestMeshes.cube(12), TestMeshes.square(20)}) {
            TrackedInterface tracked =
                    TestFronts.on(mesh, mesh.dimensions() == 3 ? TestFronts.SPHERE : TestFronts.CIRCLE);
            double volume = tracked.front().volume(mesh.emptyDirection);
            tracked.advectKeepingVolumes(TestMeshes.vector(mesh, x -> new Vec3(x.x(), 0, 0)).values, 0.02);
            assertThat(tracked.front().volume(mesh.emptyDirection)).isCloseTo(volume, withinPercentage(1e-6));
        }
    }

    @Test
    void aSphereBecomesAClosedSurfaceWithoutHandles() {
        Front front = TestFronts.on(TestMeshes.warped(12), TestFronts.SPHERE).front();
        assertThat(front.twin).doesNotContain(-1).doesNotHaveDuplicates();
        assertThat(front.vertexCount() - front.triangleCount() / 2).isEqualTo(2);
        for (int triangle = 0; triangle < front.triangleCount(); triangle++) {
            assertThat(front.areaVector(triangle).dot(front.centroid(triangle).minus(TestFronts.CENTRE)))
                    .isPositive();
            assertThat(front.corner(3 * triangle).minus(TestFronts.CENTRE).length())
                    .isCloseTo(TestFronts.RADIUS, within(1e-14));
        }
    }

    @Test
    void smoothingKeepsTheVolumeAndEvensOutTheTriangles() {
        for (FvMesh mesh : new FvMesh[] {TestMeshes.cube(12), TestMeshes.square(20)}) {
            DistanceField distance =
                    TestFronts.on(mesh, mesh.dimensions() == 3 ? TestFronts.SPHERE : TestFronts.CIRCLE).distance;
            MeshSearch search = new MeshSearch(mesh);
            Front front = MarchingTetrahedra.extract(search, distance.cells, distance.points, 0, true);
            double volume = front.volume(mesh.emptyDirection);
            double smallest = smallestArea(front);
            new FrontSmoother(FrontSmoother.Sweep.POINTS_AND_EDGES, 3, 0.33).smooth(front, search);
            assertThat(front.volume(mesh.emptyDirection)).isCloseTo(volume, withinPercentage(1e-10));
            assertThat(smallestArea(front)).isGreaterThan(5 * smallest);
            assertThat(front.isClosed(mesh.emptyDirection)).isTrue();
        }
    }

    private static double smallestArea(Front front) {
        double smallest = Double.MAX_VALUE;
        for (int triangle = 0; triangle < front.triangleCount(); triangle++) {
            smallest = Math.min(smallest, front.areaVector(triangle).length());
        }
        return smallest;
    }

    @Test
    void theVolumeCorrectionMakesUpForWhatReconstructionsLose() {
        assertThat(volumeAfterTenReconstructions(false)).isCloseTo(1, within(1e-5));
        assertThat(volumeAfterTenReconstructions(true)).isLessThan(0.9);
    }

    private static double volumeAfterTenReconstructions(boolean compat) {
        TrackedInterface tracked = TestFronts.on(TestMeshes.cube(14), TestFronts.SPHERE, "", compat);
        double volume = tracked.front().volume(Vec3.ZERO);
        for (int step = 1; step <= 10; step++) {
            tracked.reconstructIfDue(step);
            tracked.updateDistance();
        }
        return tracked.front().volume(Vec3.ZERO) / volume;
    }

    @Test
    void aPlaneThatEndsOnWallsSurvivesReconstruction() {
        FvMesh mesh = TestMeshes.cube(7);
        TrackedInterface tracked = TestFronts.on(mesh, TestFronts.SPHERE);
        tracked.start(TestFronts.plane());
        for (int step = 1; step <= 3; step++) {
            tracked.updateDistance();
            tracked.reconstructIfDue(step);
        }
        // Beside a wall the nearest point lies on the rim, which bends the level a little towards a right angle.
        assertThat(tracked.front().area()).isCloseTo(Math.sqrt(1.05), within(1e-3));
        tracked.updateDistance();
        assertThat(TestFronts.innerVolume(mesh, tracked)).isCloseTo(0.45, within(1e-4));
    }

    @Test
    void aSphereComesBackThroughCyclicPatches() {
        FvMesh mesh = TestMeshes.periodic(12);
        TrackedInterface tracked = TestFronts.on(mesh, TestFronts.SPHERE);
        double[] before = TestFronts.alpha(mesh, tracked).values;
        double[] velocity = TestMeshes.vector(mesh, x -> new Vec3(1, 0, 0)).values;
        for (int step = 0; step < 20; step++) {
            tracked.advect(velocity, 0.1);
        }
        tracked.updateDistance();
        assertThat(TestFronts.alpha(mesh, tracked).values).containsExactly(before, within(1e-12));
    }
}
