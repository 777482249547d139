package org.rholent.solver.meshing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.rholent.io.InputException;
import org.rholent.io.mesh.Adjacency;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/**
 * Splits hexahedra into eight, one child at each corner, numbered as by OpenFOAM's refineHexMesh: the child at the
 * lowest-numbered corner keeps the cell's number, and the other seven follow all old cells.
 */
final class HexRefinement {
    /** Where a child meets the surface of its parent: the points from an edge's middle to a side's centre. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Seam(int child, int[] points) {}

    private final LevelledMesh old;
    private final PolyMesh mesh;
    private final Adjacency cellFaces;
    private final int[][] corners;
    private final int[] secondChild;
    private final int[] parentCells;
    private final Midpoints midpoints;
    private final IntStream.Builder parentFaceList = IntStream.builder();
    private final int[] parentFaces;
    private final LevelledMesh refined;

    /**
     * Splits the cells, which must be {@link LevelledMesh#balanced}.
     *
     * @param source the file to blame for a cell that cannot be split
     */
    HexRefinement(LevelledMesh old, BitSet cells, Path source) {
        this.old = old;
        mesh = old.mesh();
        cellFaces = Adjacency.cellFaces(mesh);
        corners = new int[mesh.cellCount()][];
        secondChild = new int[mesh.cellCount()];
        parentCells =
                IntStream.range(0, mesh.cellCount() + 7 * cells.cardinality()).toArray();
        int next = mesh.cellCount();
        for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1), next += 7) {
            corners[cell] = cornersOf(cell, source);
            secondChild[cell] = next;
            Arrays.fill(parentCells, next, next + 7, cell);
        }
        midpoints = new Midpoints(old, cells);
        int[] cellLevels = Arrays.stream(parentCells)
                .map(parent -> old.cellLevels()[parent] + (cells.get(parent) ? 1 : 0))
                .toArray();
        refined = new LevelledMesh(assemble(cells), cellLevels, midpoints.levels());
        parentFaces = parentFaceList.build().toArray();
    }

    LevelledMesh refined() {
        return refined;
    }

    /** For each cell the old cell that holds it. */
    int[] parentCells() {
        return parentCells;
    }

    /** For each face the old face that holds it, or −1. */
    int[] parentFaces() {
        return parentFaces;
    }

    /** For each point an old point next to it, or itself. */
    int[] parentPoints() {
        return midpoints.parents();
    }

    private int[] cornersOf(int cell, Path source) {
        int[] found = new int[6 * 4];
        int count = 0;
        boolean hexahedral = true;
        for (int i = cellFaces.start()[cell]; i < cellFaces.start()[cell + 1] && hexahedral; i++) {
            int face = cellFaces.items()[i];
            int onFace = old.cornerCount(face, cell);
            hexahedral = (onFace == 1 || onFace == 4) && count + onFace <= found.length;
            for (int point : FaceList.pointsOf(mesh, face)) {
                if (hexahedral && old.isCorner(point, cell)) {
                    found[count++] = point;
                }
            }
        }
        Arrays.sort(found);
        int[] distinct = new int[8];
        for (int corner = 0; corner < distinct.length; corner++) {
            distinct[corner] = found[3 * corner];
            hexahedral &= count == found.length && distinct[corner] == found[3 * corner + 2];
        }
        if (!hexahedral) {
            throw new InputException(
                    source,
                    "cell " + cell + " is no hexahedron, and cannot be split; leave it out of the set, or, if the"
                            + " mesh was refined before, restore its cellLevel and pointLevel files");
        }
        return distinct;
    }

    private PolyMesh assemble(BitSet cells) {
        int internal = mesh.internalFaceCount() + 24 * cells.cardinality();
        FaceList faces = new FaceList(internal + mesh.faceCount() - mesh.internalFaceCount(), internal);
        IntStream.Builder parents = IntStream.builder();
        for (int face = 0; face < mesh.internalFaceCount(); face++) {
            for (int[] piece : midpoints.pieces(face)) {
                int near = child(mesh.owner()[face], face, piece);
                int far = child(mesh.neighbour()[face], face, piece);
                faces.addInternal(
                        near < far ? piece : FaceList.flipped(piece), Math.min(near, far), Math.max(near, far));
                parents.add(face);
            }
        }
        cells.stream().forEach(cell -> addInnerFaces(cell, faces));
        int[] splitFrom = parents.build().toArray();
        for (int former : faces.sortInternal(parentCells.length)) {
            parentFaceList.add(former < splitFrom.length ? splitFrom[former] : -1);
        }
        List<Patch> mirrored =
                CyclicFaces.of(mesh).stream().map(CyclicFaces::second).toList();
        List<Patch> patches = new ArrayList<>();
        for (Patch patch : mesh.patches()) {
            int start = faces.count();
            addPieces(patch, mirrored.contains(patch), 0, 1, faces);
            addPieces(patch, mirrored.contains(patch), 1, 4, faces);
            patches.add(new Patch(
                    patch.name(), patch.type(), start, faces.count() - start, patch.groups(), patch.properties()));
        }
        return faces.toMesh(midpoints.points(), patches);
    }

    /** Adds a range of each face's pieces: the first takes the face's place, and the others go to the patch's end. */
    private void addPieces(Patch patch, boolean mirrored, int from, int to, FaceList faces) {
        for (int face = patch.start(); face < patch.end(); face++) {
            List<int[]> pieces = new ArrayList<>(midpoints.pieces(face));
            if (mirrored) {
                // The image of a face runs the other way round from the same first point.
                boolean startsAtCorner = pieces.get(0)[0] == mesh.facePoints()[mesh.faceStart()[face]];
                Collections.reverse(pieces.subList(startsAtCorner ? 1 : 0, pieces.size()));
            }
            for (int[] piece : pieces.subList(from, Math.min(to, pieces.size()))) {
                faces.addBoundary(piece, child(mesh.owner()[face], face, piece));
                parentFaceList.add(face);
            }
        }
    }

    /** The child behind a piece of an old face: the one at the piece's corner, or else at the face's only corner. */
    private int child(int cell, int face, int[] piece) {
        if (corners[cell] == null) {
            return cell;
        }
        int level = old.cellLevels()[cell];
        int[] around = midpoints.levels()[piece[0]] <= level ? piece : FaceList.pointsOf(mesh, face);
        return childAt(cell, around[midpoints.nextOfLevel(around, 0, 1, level)]);
    }

    private int childAt(int cell, int corner) {
        int rank = Arrays.binarySearch(corners[cell], corner);
        return rank == 0 ? cell : secondChild[cell] + rank - 1;
    }

    /**
     * Seen from outside, a quarter of a side runs from its corner to an edge's middle, on to the side's centre, and back
     * by another middle. So two seams leave each middle, one for each child there; they and the cell's centre bound the
     * face between those children.
     */
    private void addInnerFaces(int cell, FaceList faces) {
        int level = old.cellLevels()[cell];
        List<Seam> seams = new ArrayList<>(6 * 4);
        for (int i = cellFaces.start()[cell]; i < cellFaces.start()[cell + 1]; i++) {
            int face = cellFaces.items()[i];
            boolean whole = old.cornerCount(face, cell) == 4;
            for (int[] quarter : whole ? midpoints.pieces(face) : List.of(midpoints.ring(face))) {
                int[] outward = mesh.owner()[face] == cell ? quarter : FaceList.flipped(quarter);
                int[] path = CellShape.startedAt(outward, midpoints.nextOfLevel(outward, 0, 1, level));
                int middle = midpoints.nextOfLevel(path, 1, 1, level + 1);
                int centre = midpoints.nextOfLevel(path, middle + 1, 1, level + 1);
                seams.add(new Seam(childAt(cell, path[0]), Arrays.copyOfRange(path, middle, centre + 1)));
            }
        }
        for (Seam owner : seams) {
            for (Seam neighbour : seams) {
                if (owner.points[0] == neighbour.points[0] && owner.child < neighbour.child) {
                    int[] face = new int[owner.points.length + neighbour.points.length];
                    Arrays.setAll(face, i -> innerPoint(i, owner.points, neighbour.points, cell));
                    faces.addInternal(face, owner.child, neighbour.child);
                }
            }
        }
    }

    /** Back along one seam, out along the other, then to the cell's centre. */
    private int innerPoint(int position, int[] back, int[] out, int cell) {
        int along = position - (back.length - 1);
        return along < 0 ? back[-along] : along < out.length ? out[along] : midpoints.centreOf(cell);
    }
}
