package org.rholent.solver.front;

import org.rholent.solver.fv.Vec3;

/**
 * Moves the vertices of a reconstructed front onto a {@link SurfaceFit} of the old one. Linear roots lie off the surface by
 * O(h²κ), which changes the curvature by a share that does not fall with h; the fit's are off by O(h⁴).
 */
final class FittedRoots {
    /** In cell sizes. */
    private static final double RADIUS = 2;

    /** In cell sizes: a vertex farther than this from the old front belongs to a change of topology, and stays. */
    private static final double NEAR = 0.3;

    /** From this |κ|h on the mesh cannot hold the old shape, and the rounder one that it gave stays. */
    private static final double UNRESOLVED = 1.5;

    /** Up to this |κ|h a vertex goes the whole way. */
    private static final double RESOLVED = 0.75;

    private static final int LEAST_BLOCK = 256;
    private static final int MOST_BLOCKS = 64;

    private FittedRoots() {}

    static void apply(PlacedFront fresh, PlacedFront old) {
        Front front = fresh.front;
        double[] areas = SurfaceFit.vertexAreas(old);
        int count = front.vertexCount();
        old.search.mesh.workers.forEach(count, Math.max(LEAST_BLOCK, count / MOST_BLOCKS), (from, to) -> {
            SurfaceFit fit = new SurfaceFit(old, areas);
            Foot foot = new Foot();
            for (int vertex = from; vertex < to; vertex++) {
                double size = fresh.sites.size(vertex);
                if (old.distance.find(Vec3.at(front.vertices, vertex), NEAR * NEAR * size * size, foot)) {
                    fit.fit(front.vertex(vertex).minus(foot.offset()), foot.triangle, RADIUS * size);
                    double gap = fit.height() - foot.offset().dot(fit.normal());
                    double trust = (UNRESOLVED - Math.abs(fit.curvature()) * size) / (UNRESOLVED - RESOLVED);
                    if (trust > 0 && Math.abs(gap) < NEAR * size) {
                        Vec3 way = fit.normal().times(Math.min(1, trust) * gap);
                        fresh.mirrored(vertex, way).addTo(front.vertices, vertex);
                    }
                }
            }
        });
    }
}
