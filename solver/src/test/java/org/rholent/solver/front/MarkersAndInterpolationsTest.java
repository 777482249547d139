package org.rholent.solver.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rholent.solver.fv.TestMeshes.order;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.TestMeshes;
import org.rholent.solver.fv.Vec3;

class MarkersAndInterpolationsTest {
    /** On ten cells a side, the plane lies a fifth of a cell below the fifth layer's centres. */
    private static final String PLANE = "type plane; referencePoint (0 0 0.43); normalVector (0 0 1);";

    /** Alpha in a column of cells away from the walls, from below. */
    private static double[] column(String entries) {
        FvMesh mesh = TestMeshes.cube(10);
        String settings = "distanceCalculator { narrowBandWidth 2; } markerFieldModel {" + entries + "}";
        double[] alpha = TestFronts.alpha(mesh, TestFronts.on(mesh, PLANE, settings, false)).values;
        return IntStream.range(2, 8)
                .mapToDouble(layer -> alpha[100 * layer + 55])
                .toArray();
    }

    private static double harmonic(double cells) {
        return 0.5 + cells / 4 + Math.sin(Math.PI * cells / 2) / (2 * Math.PI);
    }

    @Test
    void eachMarkerHasItsProfileAcrossAPlane() {
        double below = harmonic(-0.8);
        double cut = harmonic(0.2);
        assertProfile("type sharp;", 0, 0, 1, 1, 1, 1);
        assertProfile("type harmonic;", harmonic(-1.8), below, cut, harmonic(1.2), 1, 1);
        assertProfile("type twoCellHarmonic;", 0, below, cut, 1, 1, 1);
        assertProfile("type singleCellHarmonic;", 0, 0, cut, 1, 1, 1);
        assertProfile("type barycenterPlane;", 0, 0, cut, 1, 1, 1);
        assertProfile("type intersection;", 0, 0, 0.7, 1, 1, 1);
        assertProfile("type tetFillingLevel;", 0, 0, 0.7, 1, 1, 1);
    }

    /** Among cubes, a step is the filter (1 10 1)/12 across the plane. */
    @Test
    void smoothingAveragesOverTheFaces() {
        assertProfile("nSmoothingSteps 1;", 0, 0.7 / 12, 8.0 / 12, 11.7 / 12, 1, 1);
        assertProfile("nSmoothingSteps 2;", 0.7 / 144, 15.0 / 144, 92.4 / 144, 137.0 / 144, 143.7 / 144, 1);
    }

    private static void assertProfile(String entries, double... expected) {
        assertThat(column(entries)).as(entries).containsExactly(expected, within(1e-12));
    }

    private static double error(FvMesh mesh, String type, Function<Vec3, Vec3> flow) {
        TrackedInterface tracked = TestFronts.on(
                mesh,
                mesh.dimensions() == 3 ? TestFronts.SPHERE : TestFronts.CIRCLE,
                "frontMotionSolver { cellToVertexInterpolation " + type + "; }",
                false);
        double[] before = tracked.front().vertices.clone();
        tracked.advect(TestMeshes.vector(mesh, flow).values, 0.01);
        return IntStream.range(0, tracked.front().vertexCount())
                .mapToDouble(v -> tracked.front()
                        .vertex(v)
                        .minus(Vec3.at(before, v))
                        .times(100)
                        .minus(flow.apply(Vec3.at(before, v)))
                        .length())
                .max()
                .orElseThrow();
    }

    private static Vec3 linear(Vec3 x) {
        return new Vec3(1 + x.y() - 2 * x.x(), 3 * x.x(), 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cellPoint",
                "cellPointTaylor",
                "cellPointTaylorExtended",
                "extrapolation",
                "Kriging",
                "densityWeighted"
            })
    void aLinearFlowIsExactAndAWaveSecondOrder(String type) {
        assertThat(error(TestMeshes.cube(8), type, MarkersAndInterpolationsTest::linear))
                .isLessThan(1e-12);
        assertThat(error(TestMeshes.square(8), type, MarkersAndInterpolationsTest::linear))
                .isLessThan(1e-12);
        Function<Vec3, Vec3> wave = x -> new Vec3(Math.sin(3 * x.y()), Math.cos(2 * x.x() + x.y()), 0);
        assertThat(order(error(TestMeshes.square(20), type, wave), error(TestMeshes.square(40), type, wave)))
                .isGreaterThan(1.7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"extrapolation", "Kriging", "densityWeighted"})
    void aLinearFlowIsExactOnAWarpedMesh(String type) {
        assertThat(error(TestMeshes.warped(8), type, MarkersAndInterpolationsTest::linear))
                .isLessThan(1e-12);
    }

    @Test
    void theCellValueIsOffByAtMostHalfACell() {
        assertThat(error(TestMeshes.square(20), "cell", x -> new Vec3(x.y(), 0, 0)))
                .isBetween(0.02, 0.025 + 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cellPointTaylor", "cellPointTaylorExtended", "extrapolation", "Kriging"})
    void cyclicPatchesAreInvisible(String type) {
        MeshSearch search = new MeshSearch(TestMeshes.periodic(8));
        double[] wave = TestMeshes.vector(search.mesh, x -> new Vec3(Math.sin(2 * Math.PI * x.x()), 0, 0)).values;
        Function<Double, Double> at = x -> {
            Vec3 position = new Vec3(x, 0.4, 0.45);
            return VertexInterpolation.Factory.TYPES
                    .get(type)
                    .constructor()
                    .create(search, new double[0], new double[0])
                    .at(wave, position, search.walk(position, 0))
                    .x();
        };
        assertThat(at.apply(1.02)).isCloseTo(-at.apply(0.52), within(1e-12));
    }
}
