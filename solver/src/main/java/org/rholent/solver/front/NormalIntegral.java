package org.rholent.solver.front;

import java.util.Arrays;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/** ∫ v·dx along the shortest way from the front to each cell of the band. Beyond the band it is set to 0. */
public final class NormalIntegral {
    private static final int CELLS_PER_BLOCK = 256;

    private final TrackedInterface tracked;
    private final MeshSearch search;
    private final FvMesh mesh;
    private final DistanceField distance;
    private final double[] density;

    /** By slot. */
    private final double[] gradient;

    /** The density, by slot, is shared. It makes v the heavier fluid's. */
    public NormalIntegral(TrackedInterface tracked, double[] density) {
        this.tracked = tracked;
        search = tracked.search;
        mesh = search.mesh;
        distance = tracked.distance;
        this.density = density;
        gradient = new double[9 * mesh.slots];
    }

    public void ofUniform(Vec3 vector, double[] bySlot) {
        Arrays.fill(bySlot, 0);
        for (int i = 0; i < distance.cellBand.size; i++) {
            int cell = distance.cellBand.members[i];
            bySlot[cell] = vector.dot(way(cell));
        }
        mesh.extrapolate(bySlot, 1);
    }

    /** By the midpoint rule, for a field by slot, and only in the cells at which the density changes. */
    public void of(double[] field, double[] bySlot) {
        Band band = distance.cellBand;
        Arrays.fill(bySlot, 0);
        WeightedInterpolation.prepare(mesh, band, field, density, gradient);
        mesh.workers.forEach(band.size, CELLS_PER_BLOCK, (from, to) -> {
            VertexInterpolation interpolation = new WeightedInterpolation(search, density, gradient);
            for (int i = from; i < to; i++) {
                int cell = band.members[i];
                if (cell < mesh.ownCells && mesh.variesAround(density, cell)) {
                    Vec3 way = way(cell);
                    Vec3 middle = Vec3.at(mesh.centre, cell).plus(-0.5, way);
                    bySlot[cell] = interpolation.at(field, middle, cell).dot(way);
                }
            }
        });

        mesh.extrapolate(bySlot, 1);
    }

    private Vec3 way(int cell) {
        return tracked.normalNear(cell).times(distance.cells[cell]);
    }
}
