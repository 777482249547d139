package org.rholent.solver.front;

import java.util.Arrays;
import java.util.function.Supplier;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/** Moves the vertices of a front with a velocity that is given by slot. */
final class VertexMover {
    private static final int VERTICES_PER_BLOCK = 256;

    private final MeshSearch search;
    private final FvMesh mesh;
    private final Band band;
    private final VertexInterpolation.Factory interpolation;

    /** By slot, for an interpolation that weighs. It is scratch. */
    private final double[] gradient;

    /** By slot, for the same. */
    double[] density;

    VertexMover(MeshSearch search, DistanceField distance, VertexInterpolation.Factory interpolation) {
        this.search = search;
        this.mesh = search.mesh;
        this.interpolation = interpolation;
        band = distance.cellBand;
        int slots = interpolation.weighs() ? mesh.slots : 0;
        gradient = interpolation.weighs() ? mesh.scratch.tensors() : new double[0];
        density = new double[slots];
        Arrays.fill(density, 1);
    }

    void move(PlacedFront placed, MotionModel motion, double[] velocity, double deltaT) {
        double[] mean = motion.meanVelocity(velocity, deltaT);
        if (interpolation.weighs()) {
            WeightedInterpolation.prepare(mesh, band, mean, density, gradient);
        }
        double[] speeds = speeds(
                placed,
                () -> interpolation.constructor().create(search, density, gradient),
                mean,
                motion.samplesHalfway() ? 0.5 * deltaT : 0);

        for (int k = 0; k < speeds.length; k++) {
            placed.front.vertices[k] += deltaT * speeds[k];
        }
    }

    /** The velocity where each vertex will be after the time {@code ahead}. */
    private double[] speeds(PlacedFront placed, Supplier<VertexInterpolation> factory, double[] field, double ahead) {
        Front front = placed.front;
        double[] speeds = new double[front.vertices.length];
        mesh.workers.forEach(front.vertexCount(), VERTICES_PER_BLOCK, (from, to) -> {
            VertexInterpolation chosen = factory.get();
            // This one gives the patch's own velocity, which keeps the rim on its wall.
            VertexInterpolation onWalls = new CellPointInterpolation(search);
            for (int vertex = from; vertex < to; vertex++) {
                if (placed.sites.isOwn(vertex)) {
                    int cell = placed.sites.cells[vertex];
                    VertexInterpolation used = placed.isOnWall(vertex) && !chosen.keepsRimIn(cell) ? onWalls : chosen;
                    Vec3 speed = used.at(field, front.vertex(vertex), cell);
                    (ahead == 0 ? speed : used.at(field, front.vertex(vertex).plus(ahead, speed), cell))
                            .store(speeds, vertex);
                }
            }
        });
        placed.sites.share(speeds);
        return speeds;
    }
}
