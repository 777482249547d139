package org.rholent.solver.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.TestMeshes;
import org.rholent.solver.fv.Vec3;

class TriggersAndBodiesTest {
    /** Of a box's 18 edges, 12 bend by 90°, so the mean cosine is that of 70.53°. Its triangles have the area 1/8. */
    @ParameterizedTest
    @CsvSource({
        "type timeStepInterval; value 3;, true",
        "type timeStepInterval; value 4;, false",
        "type timeStepInterval; value 0;, false",
        "type maxNormalAngle; value 89.9;, true",
        "type maxNormalAngle; value 90.1;, false",
        "type averageNormalAngle; value 70.5;, true",
        "type averageNormalAngle; value 70.6;, false",
        "type maxArea; scaleFactor 7.9;, true",
        "type maxArea; scaleFactor 8.1;, false",
        "type twoCriteria; firstCriterion { type maxArea; scaleFactor 9; } secondCriterion { type timeStepInterval; value 2; }, true",
        "type twoCriteria; firstCriterion { type maxArea; scaleFactor 7; } secondCriterion { type timeStepInterval; value 5; }, true",
        "type twoCriteria; firstCriterion { type maxArea; scaleFactor 9; } secondCriterion { type timeStepInterval; value 5; }, false"
    })
    void aTriggerFiresAtItsThreshold(String entries, boolean fires) {
        TrackedInterface tracked = TestFronts.on(
                TestMeshes.cube(8), TestFronts.SPHERE, "frontReconstructionModel {" + entries + "}", false);
        tracked.start(TestFronts.box(0.27, 0.77));
        tracked.updateDistance();
        tracked.reconstructIfDue(6);
        assertThat(tracked.front().triangleCount() > 12).isEqualTo(fires);
    }

    @Test
    void withoutReconstructionTheFrontIsOnlySmoothed() {
        TrackedInterface tracked = TestFronts.on(
                TestMeshes.cube(8), TestFronts.SPHERE, "frontReconstructionModel { useReconstruction off; }", false);
        Front before = new Front(tracked.front().vertices.clone(), tracked.front().triangles);
        tracked.reconstructIfDue(2);
        assertThat(tracked.front().triangles).isEqualTo(before.triangles);
        assertThat(tracked.front().vertices).isNotEqualTo(before.vertices);
        assertThat(tracked.front().volume(Vec3.ZERO)).isCloseTo(before.volume(Vec3.ZERO), withinPercentage(1e-10));
    }

    @Test
    void theAnalyticalReconstructorReturnsToItsShape() {
        String settings = "frontReconstructor { type analyticalSurfaceReconstruction;"
                + " analyticalSurface { type sphere; radius 0.3; centre (0.4 0.5 0.6); } }";
        TrackedInterface tracked = TestFronts.on(TestMeshes.cube(8), TestFronts.SPHERE, settings, false);
        tracked.reconstructIfDue(2);
        assertThat(tracked.front().vertexCount()).isPositive();
        for (int vertex = 0; vertex < tracked.front().vertexCount(); vertex++) {
            assertThat(tracked.front()
                            .vertex(vertex)
                            .minus(new Vec3(0.4, 0.5, 0.6))
                            .length())
                    .isCloseTo(0.3, within(1e-14));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void regularizationRemovesSliversAndKeepsVolumeAndTopology(int dimensions) {
        FvMesh mesh = dimensions == 3 ? TestMeshes.warped(12) : thinSquare();
        DistanceField distance = TestFronts.on(mesh, dimensions == 3 ? TestFronts.SPHERE : TestFronts.CIRCLE).distance;
        MeshSearch search = new MeshSearch(mesh);
        Front raw = MarchingTetrahedra.extract(search, distance.cells, distance.points, 0, true);
        double volume = raw.volume(mesh.emptyDirection);
        double shortest = shortestEdge(raw);
        Front merged = Regularizer.apply(raw, search);
        assertThat(merged.triangleCount()).isLessThan(3 * raw.triangleCount() / 4);
        assertThat(shortestEdge(merged)).isGreaterThan(5 * shortest);
        assertThat(merged.isClosed(mesh.emptyDirection)).isTrue();
        assertThat(merged.volume(mesh.emptyDirection)).isCloseTo(volume, withinPercentage(1e-10));
        long rimEdges = Arrays.stream(merged.twin).filter(twin -> twin < 0).count();
        assertThat(merged.vertexCount() - (merged.triangleCount() + rimEdges) / 2)
                .isEqualTo(dimensions == 3 ? 2 : 0);
    }

    private static FvMesh thinSquare() {
        FvMesh square = TestMeshes.square(20);
        for (int k = 2; k < square.poly.points().length; k += 3) {
            square.poly.points()[k] /= 20;
        }
        return new FvMesh(square.poly, Path.of("mesh"), square.workers);
    }

    private static double shortestEdge(Front front) {
        return IntStream.range(0, front.triangles.length)
                .mapToDouble(
                        c -> front.corner(Front.next(c)).minus(front.corner(c)).length())
                .min()
                .orElseThrow();
    }

    private static TrackedInterface twoSpheres(FvMesh mesh, String first, String second) {
        Front a = TestFronts.on(mesh, "type sphere;" + first).front();
        String model = "surfaceTensionForceModel { curvatureModel { type frontTriangle;"
                + " normalCalculator { type sinusEdgeLength; } } }";
        TrackedInterface tracked = TestFronts.on(mesh, "type sphere;" + second, model, false);
        Front b = tracked.front();
        double[] vertices = Arrays.copyOf(a.vertices, a.vertices.length + b.vertices.length);
        System.arraycopy(b.vertices, 0, vertices, a.vertices.length, b.vertices.length);
        IntStream shifted = Arrays.stream(b.triangles).map(vertex -> vertex + a.vertexCount());
        tracked.start(new Front(
                vertices, IntStream.concat(Arrays.stream(a.triangles), shifted).toArray()));
        tracked.updateDistance();
        return tracked;
    }

    private static double[] volumes(Front front) {
        return Arrays.stream(new BodyVolumes(front, Vec3.ZERO).volumes).sorted().toArray();
    }

    @Test
    void twoDropletsKeepTheirOwnCurvaturesAndVolumes() {
        FvMesh mesh = TestMeshes.periodic(16);
        TrackedInterface tracked =
                twoSpheres(mesh, "radius 0.25; centre (0.03 0.35 0.35);", "radius 0.125; centre (0.5 0.76 0.77);");
        double[] alpha = TestFronts.alpha(mesh, tracked).values;
        double[] curvature = new double[mesh.slots];
        tracked.curvature(curvature);
        for (int cell = 0; cell < mesh.cells; cell++) {
            if (PhaseFractions.isMixed(alpha[cell])) {
                boolean small = Math.abs(mesh.centre[3 * cell] - 0.5) < 0.17;
                assertThat(curvature[cell]).isCloseTo(small ? -16 : -8, within(1e-10));
            }
        }
        double[] before = volumes(tracked.front());
        for (int step = 1; step <= 5; step++) {
            tracked.reconstructIfDue(step);
            tracked.updateDistance();
        }
        assertThat(volumes(tracked.front())).containsExactly(before, within(1e-5 * before[0]));
    }

    @Test
    void twoDropletsThatNearlyTouchMergeAndKeepTheirVolume() {
        TrackedInterface tracked = twoSpheres(
                TestMeshes.cube(16), "radius 0.2; centre (0.29 0.5 0.5);", "radius 0.2; centre (0.691 0.5 0.5);");
        double volume = tracked.front().volume(Vec3.ZERO);
        tracked.reconstructIfDue(1);
        assertThat(volumes(tracked.front())).containsExactly(new double[] {volume}, within(1e-5 * volume));
    }
}
