package org.rholent.solver.front;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/**
 * Triangulates a level of a field that is known at cell centres and mesh points, with linear roots (Treece, Prager and Gee,
 * Comput. Graph. 23, 1999). Each edge of each face spans one tetrahedron with the two centres beside the face.
 *
 * <p>The triangles take their orientation from the order of the tetrahedron's corners, not from their own shape, so even
 * slivers agree with their neighbours.
 */
final class MarchingTetrahedra {
    /** Roots keep this share of an edge from its ends, so that no two vertices coincide. */
    private static final double CLEARANCE = 1e-6;

    /** The even permutations of the corners that start with each single corner, and then with each pair. */
    private static final int[][] ORDERS = {
        {0, 1, 2, 3}, {1, 0, 3, 2}, {2, 3, 0, 1}, {3, 2, 1, 0}, {0, 2, 3, 1}, {0, 3, 1, 2}, {1, 2, 0, 3}, {1, 3, 2, 0}
    };

    private final FvMesh mesh;
    private final int[] representative;
    private final double[] cellValues;
    private final double[] pointValues;
    private final double level;
    private final boolean evenValence;
    private final Map<Long, Integer> vertexOnEdge = new HashMap<>();
    private final DoubleStream.Builder vertices = DoubleStream.builder();
    private final IntStream.Builder triangles = IntStream.builder();
    private final MarchedPieces pieces;
    private int cornerCount;

    // The corners of the tetrahedron at hand. Slots are nodes by their number; the points follow them.
    private final int[] nodes = new int[4];
    private final double[] values = new double[4];
    private final double[] positions = new double[12];

    private MarchingTetrahedra(
            MeshSearch search, double[] cellValues, double[] pointValues, double level, boolean evenValence) {
        this.mesh = search.mesh;
        this.representative = search.pointInterpolation.representative;
        this.cellValues = cellValues;
        this.pointValues = pointValues;
        this.level = level;
        pieces = new MarchedPieces(mesh);
        this.evenValence = evenValence;
    }

    static Front extract(
            MeshSearch search, double[] cellValues, double[] pointValues, double level, boolean evenValence) {
        MarchingTetrahedra marching = new MarchingTetrahedra(search, cellValues, pointValues, level, evenValence);
        FvMesh mesh = search.mesh;
        // In the order of the ids, the front does not depend on how the solver has numbered or split the mesh.
        long[] crossed = IntStream.range(0, mesh.faces)
                .filter(marching::isDue)
                .mapToLong(face -> (long) mesh.subdomain.faceId(face) << Integer.SIZE | face)
                .sorted()
                .toArray();
        for (long key : crossed) {
            marching.march((int) key);
        }
        return search.periodicity.unwrap(marching.pieces.join(
                marching.vertices.build().toArray(), marching.triangles.build().toArray()));
    }

    private boolean isDue(int face) {
        boolean secondOfPair = face >= mesh.internalFaces && mesh.joinsCells(face) && mesh.partnerOf(face) < face;
        return !secondOfPair && mesh.ownsFace(face) && isCrossed(face);
    }

    private boolean isCrossed(int face) {
        boolean below = cellValues[mesh.owner[face]] < level;
        int beyond = mesh.cellBeyond(face);
        boolean crossed = beyond >= 0 && cellValues[beyond] < level != below;
        for (int k = mesh.poly.faceStart()[face]; k < mesh.poly.faceStart()[face + 1]; k++) {
            crossed |= pointValues[representative[mesh.poly.facePoints()[k]]] < level != below;
        }
        return crossed;
    }

    private void march(int face) {
        pieces.beginFace(face, vertexOnEdge.size(), cornerCount);
        int owner = mesh.owner[face];
        int slot = mesh.neighbour[face];
        int beyond = mesh.cellBeyond(face);
        setCorner(0, owner, cellValues[owner], Vec3.at(mesh.centre, owner));
        setCorner(
                1,
                beyond >= 0 ? beyond : slot,
                beyond >= 0 ? cellValues[beyond] : boundaryValue(face),
                Vec3.at(mesh.centre, slot));
        int first = mesh.poly.faceStart()[face];
        int end = mesh.poly.faceStart()[face + 1];
        for (int k = first; k < end; k++) {
            setPoint(2, mesh.poly.facePoints()[k]);
            setPoint(3, mesh.poly.facePoints()[k + 1 < end ? k + 1 : first]);
            cutTetrahedron();
        }
    }

    private double boundaryValue(int face) {
        if (mesh.isEmpty(face)) {
            return cellValues[mesh.owner[face]];
        }
        int first = mesh.poly.faceStart()[face];
        int end = mesh.poly.faceStart()[face + 1];
        double sum = 0;
        for (int k = first; k < end; k++) {
            sum += pointValues[mesh.poly.facePoints()[k]];
        }
        return sum / (end - first);
    }

    private void setPoint(int corner, int point) {
        int shared = representative[point];
        setCorner(corner, mesh.slots + shared, pointValues[shared], Vec3.at(mesh.poly.points(), point));
    }

    private void setCorner(int corner, int node, double value, Vec3 position) {
        nodes[corner] = node;
        values[corner] = value - level;
        position.store(positions, corner);
    }

    private void cutTetrahedron() {
        for (int[] order : ORDERS) {
            int a = order[0];
            int b = order[1];
            int c = order[2];
            int d = order[3];
            boolean below = values[a] < 0;
            if (values[c] < 0 == below || values[d] < 0 == below) {
                continue;
            }
            if (values[b] < 0 != below) {
                addTriangle(root(a, b), root(a, c), root(a, d), below);
            } else {
                addQuadrilateral(a, b, c, d, below);
            }
            return;
        }
    }

    /**
     * Splits along the shorter diagonal. Between the two centres and the two points the diagonals are about equally long;
     * with {@code evenValence} those splits all turn the same way, so that no vertex collects several of them. Vertex normals
     * are then more accurate.
     */
    private void addQuadrilateral(int a, int b, int c, int d, boolean forward) {
        int[] ring = {root(a, c), root(a, d), root(b, d), root(b, c)};
        double even = rootPosition(a, c).minus(rootPosition(b, d)).length();
        double odd = rootPosition(a, d).minus(rootPosition(b, c)).length();
        int start = even <= odd || (evenValence && a + b == 1) ? 0 : 1;
        addTriangle(ring[start], ring[start + 1], ring[start + 2], forward);
        addTriangle(ring[start], ring[start + 2], ring[(start + 3) % 4], forward);
    }

    private void addTriangle(int a, int b, int c, boolean forward) {
        triangles.add(a).add(forward ? b : c).add(forward ? c : b);
        cornerCount += 3;
    }

    private int root(int from, int to) {
        long nodeCount = (long) mesh.slots + representative.length;
        long edge = Math.min(nodes[from], nodes[to]) * nodeCount + Math.max(nodes[from], nodes[to]);
        return vertexOnEdge.computeIfAbsent(edge, unused -> {
            Vec3 position = rootPosition(from, to);
            vertices.add(position.x()).add(position.y()).add(position.z());
            pieces.addVertex(nodes[from], nodes[to]);
            return vertexOnEdge.size();
        });
    }

    private Vec3 rootPosition(int from, int to) {
        double share = Math.max(CLEARANCE, Math.min(1 - CLEARANCE, Simplices.root(values[from], values[to])));
        Vec3 start = Vec3.at(positions, from);
        return start.plus(share, Vec3.at(positions, to).minus(start));
    }
}
