package org.rholent.solver.front;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.benchmark.Cube;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/** The nearest triangle of a sphere, per cell centre within four cells of it, in the mesh's order. */
@State(Scope.Thread)
public class DistanceKernels {
    private static final int QUERIES = 50_000;
    private static final double REACH = 0.04;
    private static final String SETTINGS = """
            frontSurface { type sphere; radius 0.25; centre (0.501 0.502 0.503); }
            distanceCalculator { type robustOctree; narrowBandWidth 4; }
            markerFieldModel { type tetFillingLevelAlternative; }
            frontMotionSolver { type Euler; cellToVertexInterpolation cellPoint; }
            frontReconstructionModel { type timeStepInterval; value 0; }
            frontReconstructor { type foamIsoSurface; }
            frontSmoother { smooth pointsAndEdges; nSweeps 3; relaxFactor 0.33; }
            surfaceTensionForceModel { type CSF; curvatureModel { type surfaceFit; } }
            """;

    private final FrontDistance distance;
    private final double[] points;
    private final Foot foot = new Foot();

    public DistanceKernels() {
        FvMesh mesh = Cube.mesh();
        Dictionary settings = Dictionary.parse(SETTINGS, Path.of("lentSolution"));
        TrackedInterface tracked = new TrackedInterface(mesh, new FrontSettings(settings, "alpha", note -> {}), false);
        tracked.startFromSurface();
        distance = tracked.placed().distance;
        points = IntStream.range(0, mesh.cells)
                .filter(cell -> Math.abs(tracked.shape.signedDistance(Vec3.at(mesh.centre, cell))) < REACH)
                .limit(QUERIES)
                .boxed()
                .flatMapToDouble(cell -> Arrays.stream(mesh.centre, 3 * cell, 3 * cell + 3))
                .toArray();
    }

    @Benchmark
    @OperationsPerInvocation(QUERIES)
    public double nearestTriangle() {
        double sum = 0;
        for (int query = 0; query < QUERIES; query++) {
            sum += distance.find(Vec3.at(points, query), 4 * REACH * REACH, foot) ? distance.signed(foot) : 0;
        }
        return sum;
    }
}
