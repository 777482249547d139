package org.rholent.solver.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;
import org.rholent.io.mesh.MeshGeometry;
import org.rholent.io.mesh.PolyMesh;

/** The points that splitting cells adds. They follow the old ones: cell centres, edge middles, then face centres. */
final class Midpoints {
    private final LevelledMesh old;
    private final PolyMesh mesh;
    private final int[] splitCells;
    private final long[] splitEdges;
    private final BitSet edgeEnds = new BitSet();
    private final int[] faceCentres;
    private final double[] points;
    private final int[] levels;
    private final int[] parents;
    private int count;

    Midpoints(LevelledMesh old, BitSet split) {
        this.old = old;
        this.mesh = old.mesh();
        this.splitCells = split.stream().toArray();
        int[] far = CyclicFaces.farCells(mesh);
        int[] faceLevels = new int[far.length];
        LongStream.Builder edges = LongStream.builder();
        for (int face = 0; face < far.length; face++) {
            faceLevels[face] =
                    Math.max(mark(face, mesh.owner()[face], split, edges), mark(face, far[face], split, edges));
        }
        splitEdges = withImages(Edges.distinct(edges.build().toArray()));
        count = mesh.pointCount();
        int total = count
                + splitCells.length
                + splitEdges.length
                + (int) Arrays.stream(faceLevels).filter(level -> level > 0).count();
        points = Arrays.copyOf(mesh.points(), 3 * total);
        levels = Arrays.copyOf(old.pointLevels(), total);
        parents = new int[total];
        Arrays.setAll(parents, point -> point);
        faceCentres = new int[far.length];
        place(faceLevels);
    }

    /** Notes the face's edges that the cell's split halves, and returns the level of its new centre, or 0. */
    private int mark(int face, int cell, BitSet split, LongStream.Builder edges) {
        if (cell < 0 || !split.get(cell)) {
            return 0;
        }
        int[] ring = FaceList.pointsOf(mesh, face);
        for (int i = 0; i < ring.length; i++) {
            if (old.isCorner(ring[i], cell) && old.isCorner(ring[(i + 1) % ring.length], cell)) {
                edges.add(Edges.of(ring, i));
            }
        }
        return old.cornerCount(face, cell) == 4 ? old.cellLevels()[cell] + 1 : 0;
    }

    /** An edge on a cyclic patch is halved together with its images, which can lie several patches away. */
    private long[] withImages(long[] edges) {
        int[] images = CyclicFaces.images(mesh);
        LongStream.Builder all = LongStream.builder();
        Arrays.stream(edges).forEach(all);
        for (int i = 0; i < images.length; i++) {
            if (images[i] >= 0) {
                int[] face = FaceList.pointsOf(mesh, mesh.internalFaceCount() + i);
                int[] image = FaceList.flipped(FaceList.pointsOf(mesh, images[i]));
                for (int j = 0; j < face.length; j++) {
                    if (Arrays.binarySearch(edges, Edges.of(face, j)) >= 0) {
                        all.add(Edges.of(image, j));
                    }
                }
            }
        }
        long[] more = Edges.distinct(all.build().toArray());
        return more.length == edges.length ? edges : withImages(more);
    }

    private void place(int[] faceLevels) {
        MeshGeometry geometry = MeshGeometry.of(mesh);
        int[] somePoint = new int[mesh.cellCount()];
        for (int[] cells : new int[][] {mesh.neighbour(), mesh.owner()}) {
            for (int face = cells.length - 1; face >= 0; face--) {
                somePoint[cells[face]] = mesh.facePoints()[mesh.faceStart()[face]];
            }
        }
        for (int cell : splitCells) {
            add(Vec.at(geometry.cellCentres(), cell), old.cellLevels()[cell] + 1, somePoint[cell]);
        }
        for (long edge : splitEdges) {
            int a = Edges.lower(edge);
            int b = Edges.higher(edge);
            edgeEnds.set(a);
            edgeEnds.set(b);
            add(Vec.at(points, a).plus(Vec.at(points, b)).over(2), Math.max(levels[a], levels[b]) + 1, a);
        }
        for (int face = 0; face < faceLevels.length; face++) {
            faceCentres[face] = faceLevels[face] > 0 ? count : -1;
            if (faceLevels[face] > 0) {
                add(Vec.at(geometry.faceCentres(), face), faceLevels[face], mesh.facePoints()[mesh.faceStart()[face]]);
            }
        }
    }

    private void add(Vec position, int level, int parent) {
        position.store(points, count);
        levels[count] = level;
        parents[count++] = parent;
    }

    double[] points() {
        return points;
    }

    int[] levels() {
        return levels;
    }

    /** For each point an old one: itself, or one of the edge, face or cell that it lies in. */
    int[] parents() {
        return parents;
    }

    int centreOf(int splitCell) {
        return mesh.pointCount() + Arrays.binarySearch(splitCells, splitCell);
    }

    /** An old face with the middles of its halved edges put in. */
    int[] ring(int face) {
        int[] before = FaceList.pointsOf(mesh, face);
        int[] ring = new int[2 * before.length];
        int size = 0;
        for (int i = 0; i < before.length; i++) {
            ring[size++] = before[i];
            int edge = edgeEnds.get(before[i]) ? Arrays.binarySearch(splitEdges, Edges.of(before, i)) : -1;
            if (edge >= 0) {
                ring[size++] = mesh.pointCount() + splitCells.length + edge;
            }
        }
        return size == before.length ? before : Arrays.copyOf(ring, size);
    }

    /** What becomes of an old face: its ring, or four quarters that each start at one of its corners. */
    List<int[]> pieces(int face) {
        int[] ring = ring(face);
        int centre = faceCentres[face];
        if (centre < 0) {
            return List.of(ring);
        }
        List<int[]> quarters = new ArrayList<>(4);
        for (int corner = 0; corner < ring.length; corner++) {
            if (levels[ring[corner]] < levels[centre]) {
                int[] turned = CellShape.startedAt(ring, corner);
                int after = nextOfLevel(turned, 1, 1, levels[centre]);
                int before = nextOfLevel(turned, turned.length - 1, -1, levels[centre]);
                int[] quarter = Arrays.copyOf(turned, after + 2 + turned.length - before);
                quarter[after + 1] = centre;
                System.arraycopy(turned, before, quarter, after + 2, turned.length - before);
                quarters.add(quarter);
            }
        }
        return quarters;
    }

    /** The first position, from a start and in a direction, of a point whose level is at most the given one. */
    int nextOfLevel(int[] face, int start, int step, int level) {
        int at = start;
        while (levels[face[at]] > level) {
            at += step;
        }
        return at;
    }
}
