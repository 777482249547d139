package org.rholent.solver.front;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.Vec3;

/**
 * Evens out the triangles of a front without changing the volume behind it (Kuprat, Khamayseh, George and Larkey,
 * J. Comput. Phys. 172, 2001).
 *
 * <p>Moving a vertex by d changes the volume by d·A/3, with A the sum of its triangles' area vectors. So single vertices
 * move at right angles to A, which only spreads them. The two ends of an edge move freely and are then shifted together
 * until the volume is back, which also irons out wrinkles.
 */
record FrontSmoother(Sweep sweep, int sweeps, double relaxation) {
    private static final Map<String, Sweep> SWEEPS = new TreeMap<>(
            Map.of("points", Sweep.POINTS, "edges", Sweep.EDGES, "pointsAndEdges", Sweep.POINTS_AND_EDGES));

    /** A rim that leaves the plane of its wall by more than this angle, in radians, turns a corner there. */
    private static final double FLAT = 1e-6;

    enum Sweep {
        POINTS,
        EDGES,
        POINTS_AND_EDGES
    }

    static FrontSmoother read(Dictionary settings) {
        int sweeps = Entries.count(settings, "nSweeps");
        double relaxation = settings.scalar("relaxFactor");
        if (!(relaxation >= 0 && relaxation <= 1)) {
            throw settings.entry("relaxFactor").error("relaxFactor must lie from 0 to 1; 0.33 is usual");
        }
        return new FrontSmoother(settings.choice("smooth", "kind of smoothing", SWEEPS), sweeps, relaxation);
    }

    void smooth(Front front, MeshSearch search) {
        boolean[] onRim = front.rimVertices();
        boolean hasRim = IntStream.range(0, onRim.length).anyMatch(vertex -> onRim[vertex]);
        double[] wallNormals = hasRim ? new Sites(search, front.vertices).wallNormals(onRim) : new double[0];
        for (int round = 0; round < sweeps && sweep != Sweep.EDGES; round++) {
            for (int vertex = 0; vertex < onRim.length; vertex++) {
                if (onRim[vertex]) {
                    relaxRimVertex(front, vertex, Vec3.at(wallNormals, vertex));
                } else {
                    relaxVertex(front, vertex, Vec3.ZERO);
                }
            }
        }
        for (int round = 0; round < sweeps && sweep != Sweep.POINTS; round++) {
            for (int corner = 0; corner < front.twin.length; corner++) {
                int from = front.triangles[corner];
                int to = front.triangles[Front.next(corner)];
                if (from < to && !onRim[from] && !onRim[to]) {
                    relaxEdge(front, corner);
                }
            }
        }
    }

    private static void relaxVertex(Front front, int vertex, Vec3 wallNormal) {
        Star star = Star.of(front, vertex);
        star.pull()
                .without(wallNormal)
                .without(star.area().without(wallNormal).unit())
                .addTo(front.vertices, vertex);
    }

    /** A vertex on a flat wall slides along it; in a corner, or on no wall, it stays. */
    private static void relaxRimVertex(Front front, int vertex, Vec3 wallNormal) {
        if (slides(front, vertex, wallNormal)) {
            relaxVertex(front, vertex, wallNormal);
        }
    }

    /** Whether the rim on both sides of a vertex runs along a wall with this normal. */
    static boolean slides(Front front, int vertex, Vec3 wallNormal) {
        boolean slides = wallNormal.length() > 0;
        for (int k = front.star.start[vertex]; k < front.star.start[vertex + 1]; k++) {
            int corner = front.star.members[k];
            slides &=
                    !leavesPlane(front, corner, wallNormal) && !leavesPlane(front, Front.previous(corner), wallNormal);
        }
        return slides;
    }

    private static boolean leavesPlane(Front front, int corner, Vec3 normal) {
        Vec3 edge = front.corner(Front.next(corner)).minus(front.corner(corner));
        return front.twin[corner] < 0 && Math.abs(edge.dot(normal)) > FLAT * edge.length();
    }

    /** Moves d and e of the ends change the volume by (d·A + e·B + e·(w × d)/2)/3, w joining the edge's two wing tips. */
    private void relaxEdge(Front front, int corner) {
        int from = front.triangles[corner];
        int to = front.triangles[Front.next(corner)];
        Star first = Star.of(front, from);
        Star second = Star.of(front, to);
        Vec3 d = first.pull().times(relaxation);
        Vec3 e = second.pull().times(relaxation);
        Vec3 halfWings = front.corner(Front.previous(corner))
                .minus(front.corner(Front.previous(front.twin[corner])))
                .times(0.5);
        double change = d.dot(first.area()) + e.dot(second.area()) + e.dot(halfWings.cross(d));
        Vec3 slope = first.area().plus(second.area()).plus(halfWings.cross(d.minus(e)));
        // Where the two stars nearly close on themselves, no small shift restores the volume.
        if (slope.length() > 0.1 * (first.size() + second.size())) {
            Vec3 shift = slope.times(-change / slope.dot(slope));
            d.plus(shift).addTo(front.vertices, from);
            e.plus(shift).addTo(front.vertices, to);
        }
    }

    /**
     * The triangles round a vertex.
     *
     * @param area the sum of their area vectors
     * @param size the sum of their areas
     * @param pull the vector from the vertex to their area-weighted centre
     */
    private record Star(Vec3 area, double size, Vec3 pull) {
        static Star of(Front front, int vertex) {
            Vec3 hub = front.vertex(vertex);
            double[] sums = new double[6];
            double size = 0;
            for (int k = front.star.start[vertex]; k < front.star.start[vertex + 1]; k++) {
                Vec3 ahead = front.corner(Front.next(front.star.members[k])).minus(hub);
                Vec3 behind =
                        front.corner(Front.previous(front.star.members[k])).minus(hub);
                Vec3 area = ahead.cross(behind).times(0.5);
                area.addTo(sums, 0);
                ahead.plus(behind).times(area.length() / 3).addTo(sums, 1);
                size += area.length();
            }
            return new Star(Vec3.at(sums, 0), size, Vec3.at(sums, 1).times(size > 0 ? 1 / size : 0));
        }
    }
}
