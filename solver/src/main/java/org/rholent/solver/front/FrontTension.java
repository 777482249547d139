package org.rholent.solver.front;

import java.util.Arrays;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/**
 * Surface tension as the pull of the triangles on their vertices, f = ½ σ Σ e × n with e the opposite edge (Tryggvason et
 * al., J. Comput. Phys. 169, 2001). The pulls on a closed body sum to zero, and spreading them keeps that sum. Pressure
 * cannot balance them exactly, so a droplet at rest has far stronger currents than with the CSF force.
 */
final class FrontTension {
    /** In cell sizes. On a uniform mesh this reaches no farther than the cells that share a point. */
    private static final double SPREAD = 1.5;

    /** By slot: the force per volume, over σ. */
    private final double[] density;

    private final MeshSearch search;
    private final FvMesh mesh;

    FrontTension(MeshSearch search) {
        this.search = search;
        mesh = search.mesh;
        density = new double[3 * mesh.slots];
    }

    /** The pull over σ, which is minus the gradient of the front's area. A wall takes up the part normal to it. */
    static Vec3 onVertex(PlacedFront placed, int vertex) {
        Vec3 sum = Vec3.ZERO;
        for (int k = placed.starStart(vertex); k < placed.starEnd(vertex); k++) {
            Vec3 a = placed.ahead(placed.joined.star.members[k]);
            Vec3 b = placed.behind(placed.joined.star.members[k]);
            sum = sum.plus(0.5, b.minus(a).cross(a.cross(b).unit()));
        }
        return placed.mirrored(vertex, sum);
    }

    /** Sets S·f on every face. */
    void throughFaces(PlacedFront placed, double sigma, double[] byFace) {
        update(placed);
        mesh.workers.forEach(mesh.faces, (from, to) -> {
            for (int face = from; face < to; face++) {
                byFace[face] = sigma * through(face);
            }
        });
    }

    /** Spreads each pull over the cells about its vertex, with weights (1 − r²/R²)² that are scaled to sum to one. */
    private void update(PlacedFront placed) {
        Arrays.fill(density, 0);
        double[] totals = placed.sites.sample(1, (vertex, home, result, index) -> {
            Vec3 position = placed.front.vertex(vertex);
            if (placed.joinedVertex[vertex] == vertex && !search.isFarOutside(home, position)) {
                for (int cell : search.cellsAround(home)) {
                    result[index] += weight(cell, home, position) * mesh.volume[cell];
                }
            }
        });
        for (int vertex = 0; vertex < totals.length; vertex++) {
            int home = placed.sites.cells[vertex];
            if (home >= 0 && totals[vertex] > 0) {
                Vec3 pull = onVertex(placed, vertex);
                for (int cell : search.cellsAround(home)) {
                    pull.times(weight(cell, home, placed.front.vertex(vertex)) / totals[vertex])
                            .addTo(density, cell);
                }
            }
        }
        mesh.halo.exchange(density, 3);
    }

    private double weight(int cell, int home, Vec3 position) {
        double share = gap(cell, position) / (SPREAD * Math.max(search.size(home), gap(home, position)));
        return share < 1 ? (1 - share * share) * (1 - share * share) : 0;
    }

    private double gap(int cell, Vec3 position) {
        return search.offsetFrom(cell, position).without(mesh.emptyDirection).length();
    }

    /** S·f/σ; zero on a patch. */
    private double through(int face) {
        if (!mesh.joinsCells(face)) {
            return 0;
        }
        Vec3 area = Vec3.at(mesh.area, face);
        return mesh.weight[face] * area.dot(Vec3.at(density, mesh.owner[face]))
                + (1 - mesh.weight[face]) * area.dot(Vec3.at(density, mesh.neighbour[face]));
    }
}
