package org.rholent.solver.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rholent.solver.fv.TestMeshes.order;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.TestMeshes;
import org.rholent.solver.fv.Vec3;
import org.rholent.solver.parallel.Workers;

class CurvatureModelsTest {
    private static final String IN_CELL = "type triangleInCell;";
    private static final String VICINITY = "type nearestTriangleVicinity; searchRadiusCoefficient 1;";

    private static String model(String name, String transfer, String surface) {
        String entries =
                switch (name) {
                    case "Meyer", "divGrad", "compactDivGrad" -> "type " + name + ";";
                    case "averaging" -> "type averaging; averagingIterations 2;";
                    case "ofAlpha" -> "type averaging; averagingIterations 6; curvatureField alpha.water;";
                    default ->
                        "type frontTriangle; normalCalculator { type " + name + "; frontSurface {" + surface + "} }";
                };
        return "surfaceTensionForceModel { curvatureModel {" + entries + " frontToMeshTransfer {" + transfer + "} } }";
    }

    private static TrackedInterface on(FvMesh mesh, String surface, String name, String transfer) {
        return TestFronts.on(mesh, surface, model(name, transfer, surface), false);
    }

    /** The root mean square of the error on the faces where the force acts, relative unless the shape is flat. */
    private static double error(FvMesh mesh, TrackedInterface tracked) {
        double[] alpha = TestFronts.alpha(mesh, tracked).values;
        double[] curvature = curvature(mesh, tracked);
        double sum = 0;
        double weights = 0;
        for (int face = 0; face < mesh.faces; face++) {
            double weight = Math.abs(alpha[mesh.neighbour[face]] - alpha[mesh.owner[face]]);
            if (weight > 0) {
                double exact = tracked.shape.curvature(mesh.faceCentre(face));
                sum += weight
                        * Math.pow((tracked.faceCurvature(curvature, face) - exact) / (exact == 0 ? 1 : exact), 2);
                weights += weight;
            }
        }
        return Math.sqrt(sum / weights);
    }

    private static double[] curvature(FvMesh mesh, TrackedInterface tracked) {
        TestFronts.alpha(mesh, tracked);
        double[] curvature = new double[mesh.slots];
        tracked.curvature(curvature);
        return curvature;
    }

    @ParameterizedTest
    @CsvSource({
        "sinusEdgeLength, 1e-12",
        "exactNormals, 1e-12",
        "parabolaFitting, 3e-4",
        "inversedDistance, 0.02",
        "edgeNormalInversed, 0.02",
        "areaAveraged, 0.02",
        "Meyer, 0.02",
        "divGrad, 0.1",
        "averaging, 0.1",
        "ofAlpha, 0.15"
    })
    void aSphereHasItsCurvatureWithEitherTransfer(String name, double bound) {
        FvMesh mesh = TestMeshes.cube(16);
        assertThat(error(mesh, on(mesh, TestFronts.SPHERE, name, IN_CELL))).isLessThan(bound);
        assertThat(error(mesh, on(mesh, TestFronts.SPHERE, name, VICINITY))).isLessThan(bound);
    }

    @ParameterizedTest
    @CsvSource({
        "exactNormals, 1e-12",
        "parabolaFitting2D, 2e-4",
        "sinusEdgeLength, 1e-10",
        "Meyer, 0.02",
        "divGrad, 0.1"
    })
    void aCircleHasItsCurvature(String name, double bound) {
        FvMesh mesh = TestMeshes.square(32);
        assertThat(error(mesh, on(mesh, TestFronts.CIRCLE, name, IN_CELL))).isLessThan(bound);
        assertThat(error(mesh, on(mesh, TestFronts.CIRCLE, name, VICINITY))).isLessThan(bound);
    }

    @Test
    void theFittedCurvatureOfAnEllipseAndAnEllipsoidConverges() {
        String ellipse = "type ellipse; semiAxes (0.35 0.25 1); centre (0.51 0.48 0); emptyDirection (0 0 1);";
        String ellipsoid = "type ellipsoid; semiAxes (0.35 0.3 0.25); centre (0.51 0.48 0.5);";
        assertThat(order(fitError(TestMeshes.square(32), ellipse), fitError(TestMeshes.square(64), ellipse)))
                .isGreaterThan(0.9);
        assertThat(order(fitError(TestMeshes.cube(12), ellipsoid), fitError(TestMeshes.cube(24), ellipsoid)))
                .isGreaterThan(0.9);
    }

    private static double fitError(FvMesh mesh, String surface) {
        return error(mesh, on(mesh, surface, "parabolaFitting", VICINITY));
    }

    @ParameterizedTest
    @ValueSource(strings = {"parabolaFitting", "areaAveraged", "edgeNormalInversed", "Meyer", "divGrad"})
    void aPlaneBetweenWallsAndCyclicPatchesIsFlat(String name) {
        FvMesh mesh = TestMeshes.periodic(8);
        String plane = "type plane; referencePoint (0.5 0.5 0.43); normalVector (0 0 2);";
        assertThat(error(mesh, on(mesh, plane, name, IN_CELL))).isLessThan(1e-10);
    }

    @ParameterizedTest
    @CsvSource({"parabolaFitting, 5e-4", "Meyer, 0.02", "inversedDistance, 0.02"})
    void rimsAndSeamsDoNotSpoilTheCurvature(String name, double bound) {
        FvMesh mesh = TestMeshes.periodic(16);
        String onWall = "type sphere; radius 0.3; centre (0.51 0.48 0);";
        String acrossPatch = "type sphere; radius 0.3; centre (0.01 0.48 0.5);";
        String endless = "type circle; radius 0.3; centre (0 0.48 0.51); emptyDirection (1 0 0);";
        for (String surface : List.of(onWall, acrossPatch, endless)) {
            assertThat(error(mesh, on(mesh, surface, name, VICINITY)))
                    .as(surface)
                    .isLessThan(bound);
        }
    }

    @Test
    void aSeamIsClosed() {
        FvMesh mesh = TestMeshes.periodic(8);
        Front tube = TestFronts.on(mesh, "type circle; radius 0.3; centre (0 0.48 0.51); emptyDirection (1 0 0);")
                .front();
        assertThat(tube.twin).contains(-1);
        assertThat(new PlacedFront(tube, new MeshSearch(mesh)).joined.twin).doesNotContain(-1);
    }

    @Test
    void theConstantModelGivesItsValue() {
        FvMesh mesh = TestMeshes.cube(8);
        String model = "surfaceTensionForceModel { curvatureModel { type constant; value -8; } }";
        assertThat(error(mesh, TestFronts.on(mesh, TestFronts.SPHERE, model, false)))
                .isZero();
    }

    /** The virial Σ x·f V of a closed surface is −2σA, and of a closed curve −σA. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void tryggvasonsForceHasNoSumAndTheExactVirial(int dimensions) {
        FvMesh mesh = dimensions == 3 ? TestMeshes.cube(16) : TestMeshes.square(32);
        TrackedInterface tracked = TestFronts.on(
                mesh,
                dimensions == 3 ? TestFronts.SPHERE : TestFronts.CIRCLE,
                "surfaceTensionForceModel { type Tryggvason; }",
                false);
        double[] force = new double[mesh.faces];
        assertThat(tracked.directTension(3, force)).isTrue();
        Vec3 sum = Vec3.ZERO;
        double virial = 0;
        for (int face = 0; face < mesh.internalFaces; face++) {
            sum = sum.plus(force[face], mesh.offset(face));
            virial += force[face] * mesh.offset(face).dot(mesh.faceCentre(face));
        }
        assertThat(sum.length()).isLessThan(1e-12);
        assertThat(virial).isCloseTo(-3 * (dimensions - 1) * tracked.front().area(), withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"parabolaFitting", "Meyer", "averaging"})
    void threadsChangeNoBit(String name) {
        FvMesh serial = TestMeshes.cube(14);
        try (Workers workers = new Workers(3)) {
            FvMesh threaded = new FvMesh(serial.poly, Path.of("mesh"), workers);
            assertThat(afterAStep(threaded, name)).isEqualTo(afterAStep(serial, name));
        }
    }

    private static double[] afterAStep(FvMesh mesh, String name) {
        String others = """
                frontMotionSolver { cellToVertexInterpolation Kriging; }
                frontReconstructor { regularization on; }
                markerFieldModel { nSmoothingSteps 1; }""";
        TrackedInterface tracked = TestFronts.on(mesh, TestFronts.SPHERE, model(name, IN_CELL, "") + others, false);
        tracked.advect(TestMeshes.vector(mesh, x -> new Vec3(x.y() * x.y(), x.z(), 0)).values, 0.1);
        tracked.updateDistance();
        return curvature(mesh, tracked);
    }
}
