package org.rholent.solver.front;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rholent.io.mesh.Patch;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/**
 * The two side planes of a mesh that is one cell thick: parallel if they are empty, meeting in the axis if they are wedges.
 * A front in it is a curve, drawn out into a ribbon whose vertex 2i lies in the first side and 2i + 1 in the second.
 */
final class Layer {
    /** In thicknesses: how far from a side a vertex may be, and still lie in it. */
    private static final double IN_SIDE = 0.01;

    /** In cell sizes: how near to the axis a vertex comes, so that its triangles keep a normal. */
    private static final double AXIS_GAP = 1e-4;

    /** The unit normal of the middle plane, towards the second side; zero if the mesh is no layer. */
    final Vec3 across;

    /** In the middle plane: the gradient of half the thickness. It points away from the axis of a wedge. */
    private final Vec3 widening;

    private final Vec3 origin;
    private final double halfAtOrigin;
    private final double leastHalf;
    private final boolean[] isSide;
    private final int internalFaces;

    Layer(FvMesh mesh) {
        internalFaces = mesh.internalFaces;
        isSide = new boolean[mesh.faces - internalFaces];
        Vec3 first = Vec3.ZERO;
        for (Patch patch : mesh.poly.patches()) {
            boolean wedge = patch.type().equals("wedge");
            if (patch.size() > 0 && (wedge || patch.type().equals("empty"))) {
                Arrays.fill(isSide, patch.start() - internalFaces, patch.end() - internalFaces, true);
                first = wedge ? mesh.normal(patch.start()) : first.length() > 0 ? first : mesh.emptyDirection;
            }
        }
        Vec3 towardsSecond = first;
        // For each side: the area vector, the first moment of the area, and the area with the number of faces.
        double[] sums = mesh.workers.sums(isSide.length, 18, (from, to, part) -> {
            for (int face = internalFaces + from; face < internalFaces + to; face++) {
                if (isSide(face) && mesh.ownsFace(face)) {
                    int at = Vec3.at(mesh.area, face).dot(towardsSecond) > 0 ? 3 : 0;
                    Vec3.at(mesh.area, face).addTo(part, at);
                    mesh.measureFaceCentre(face).times(mesh.areaSize[face]).addTo(part, at + 1);
                    new Vec3(mesh.areaSize[face], 1, 0).addTo(part, at + 2);
                }
            }
        });
        boolean exists = sums[6] > 0 && sums[15] > 0;
        Vec3 near = exists ? Vec3.at(sums, 1).times(1 / sums[6]) : Vec3.ZERO;
        Vec3 far = exists ? Vec3.at(sums, 4).times(1 / sums[15]) : Vec3.ZERO;
        Vec3 outward = Vec3.at(sums, 3).unit();
        boolean parallel = mesh.dimensions() == 2 || !exists;
        across = parallel
                ? mesh.emptyDirection
                : outward.minus(Vec3.at(sums, 0).unit()).unit();
        widening = parallel ? Vec3.ZERO : outward.without(across).times(-1 / outward.dot(across));
        origin = near.plus(far).times(0.5);
        halfAtOrigin = far.minus(origin).dot(across);
        leastHalf = parallel ? 0 : AXIS_GAP * Math.sqrt(sums[6] / sums[7]) * widening.length();
    }

    boolean exists() {
        return across.length() > 0;
    }

    boolean isSide(int face) {
        return face >= internalFaces && isSide[face - internalFaces];
    }

    /** The nearest point of the middle plane. */
    Vec3 middle(Vec3 position) {
        return position.plus(-position.minus(origin).dot(across), across);
    }

    private double halfThickness(Vec3 position) {
        return halfAtOrigin + position.minus(origin).dot(widening);
    }

    /** The distance from the axis of a wedge; infinite in any other mesh. */
    double radius(Vec3 position) {
        return leastHalf > 0 ? halfThickness(position) / widening.length() : Double.POSITIVE_INFINITY;
    }

    Vec3 towardsAxis() {
        return widening.unit().times(-1);
    }

    /** Where a vertex of a ribbon belongs that stands for a position. */
    Vec3 place(int vertex, Vec3 position) {
        Vec3 middle = middle(position);
        double lacking = leastHalf - halfThickness(middle);
        if (leastHalf > 0 && lacking > 0) {
            middle = middle.plus(lacking / widening.dot(widening), widening);
        }
        return middle.plus(sign(vertex) * halfThickness(middle), across);
    }

    /** How a vertex of a ribbon moves when its curve moves by a vector. */
    Vec3 lift(int vertex, Vec3 move) {
        return move.plus(sign(vertex) * move.dot(widening), across);
    }

    private static int sign(int vertex) {
        return 2 * (vertex & 1) - 1;
    }

    /** The ribbon of the curve in which a front meets the first side. A mesh that is no layer leaves the front as it is. */
    Front ribbon(Front front) {
        if (!exists()) {
            return front;
        }
        double[] vertices = new double[6 * front.vertexCount()];
        for (int vertex = 0; vertex < 2 * front.vertexCount(); vertex++) {
            place(vertex, front.vertex(vertex / 2)).store(vertices, vertex);
        }
        int[] triangles = IntStream.range(0, front.twin.length)
                .filter(edge -> front.twin[edge] < 0
                        && inFirstSide(front.corner(edge))
                        && inFirstSide(front.corner(Front.next(edge))))
                .flatMap(edge -> {
                    int a = 2 * front.triangles[edge];
                    int b = 2 * front.triangles[Front.next(edge)];
                    return IntStream.of(a, b, b + 1, a, b + 1, a + 1);
                })
                .toArray();
        return Front.withoutCollapsed(vertices, triangles);
    }

    private boolean inFirstSide(Vec3 position) {
        double half = halfThickness(position);
        return position.minus(origin).dot(across) + half <= 2 * IN_SIDE * half + 10 * leastHalf;
    }

    /** Whether a front is numbered as {@link #ribbon} does it, or need not be. */
    boolean holds(Front front) {
        int[] corners = front.triangles;
        return !exists()
                || (corners.length % 6 == 0
                        && IntStream.range(0, corners.length / 6)
                                .allMatch(quad -> corners[6 * quad + 5] == (corners[6 * quad] ^ 1)
                                        && corners[6 * quad + 2] == (corners[6 * quad + 1] ^ 1)));
    }
}
