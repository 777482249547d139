package org.rholent.solver.subdomain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.solver.parallel.RemoteHalo;

/** One mesh made of pieces. Its cells are theirs in turn; its points, and the faces of each patch, ascend by id. */
final class JoinedPieces {
    final PolyMesh mesh;
    final int[] cellIds;
    final int[] faceIds;
    final int[] pointIds;

    /** By piece: its first cell in the mesh. */
    final int[] firstCell;

    /** By piece and face: the face in the mesh. */
    final int[][] faceOf;

    private final StoredPart part;
    private final List<Piece> pieces;

    // The distinct faces by ascending id, before they are sorted into patches.
    private final int[] distinctIds;
    private final int[] owner;
    private final int[] neighbour;
    private final int[] patchOf;
    private final int[] cornerCount;

    JoinedPieces(StoredPart part, List<Piece> pieces) {
        this.part = part;
        this.pieces = pieces;
        cellIds = pieces.stream()
                .flatMapToInt(piece -> Arrays.stream(piece.cellIds))
                .toArray();
        pointIds = union(pieces.stream().map(piece -> piece.pointIds).toList());
        distinctIds = union(pieces.stream().map(piece -> piece.faceIds).toList());
        owner = new int[distinctIds.length];
        neighbour = new int[distinctIds.length];
        patchOf = new int[distinctIds.length];
        cornerCount = new int[distinctIds.length];
        firstCell = new int[pieces.size() + 1];
        faceOf = new int[pieces.size()][];
        Arrays.fill(owner, -1);
        Arrays.fill(neighbour, -1);
        for (int index = 0; index < pieces.size(); index++) {
            takeFaces(index);
        }
        int[] groupStart = new int[part.patches.size() + 3];
        int[] place = sortIntoGroups(groupStart);
        faceIds = new int[place.length];
        for (int face = 0; face < place.length; face++) {
            faceIds[place[face]] = distinctIds[face];
        }
        mesh = assemble(place, groupStart);
        Arrays.setAll(faceOf, index -> Piece.select(place, faceOf[index]));
    }

    private static int[] union(List<int[]> lists) {
        int[] all = lists.stream().flatMapToInt(Arrays::stream).toArray();
        Arrays.sort(all);
        int count = 0;
        for (int id : all) {
            if (count == 0 || all[count - 1] != id) {
                all[count++] = id;
            }
        }
        return Arrays.copyOf(all, count);
    }

    /** Where each id stands in a sorted list that has them all. Ids mostly ascend, so the next place is tried first. */
    static int[] placesIn(int[] sorted, int[] ids) {
        int[] places = new int[ids.length];
        int next = 0;
        for (int i = 0; i < ids.length; i++) {
            places[i] = next < sorted.length && sorted[next] == ids[i] ? next : Arrays.binarySearch(sorted, ids[i]);
            next = places[i] + 1;
        }
        return places;
    }

    private void takeFaces(int index) {
        Piece piece = pieces.get(index);
        firstCell[index + 1] = firstCell[index] + piece.cellIds.length;
        faceOf[index] = placesIn(distinctIds, piece.faceIds);
        for (int i = 0; i < piece.faceIds.length; i++) {
            int face = faceOf[index][i];
            if (piece.owner[i] >= 0) {
                owner[face] = firstCell[index] + piece.owner[i];
            }
            if (piece.neighbour[i] >= 0) {
                neighbour[face] = firstCell[index] + piece.neighbour[i];
            }
            patchOf[face] = piece.patchOf[i];
            cornerCount[face] = piece.faceStart[i + 1] - piece.faceStart[i];
        }
    }

    /** 0 for an internal face, one more than its patch for a boundary face; the rim has those whose far cell is absent. */
    private int groupOf(int face) {
        int rim = part.patches.size() + 1;
        int patch = patchOf[face];
        if (patch < 0) {
            return owner[face] >= 0 && neighbour[face] >= 0 ? 0 : rim;
        }
        boolean unpaired = part.isCyclic(patch)
                && Arrays.binarySearch(distinctIds, distinctIds[face] + part.partnerShift[patch]) < 0;
        return unpaired ? rim : patch + 1;
    }

    private int[] sortIntoGroups(int[] groupStart) {
        int[] place = new int[distinctIds.length];
        for (int face = 0; face < place.length; face++) {
            place[face] = groupOf(face);
            groupStart[place[face] + 1]++;
        }
        Arrays.parallelPrefix(groupStart, Integer::sum);
        int[] next = groupStart.clone();
        for (int face = 0; face < place.length; face++) {
            place[face] = next[place[face]]++;
        }
        return place;
    }

    private PolyMesh assemble(int[] place, int[] groupStart) {
        int[] owners = new int[place.length];
        int[] neighbours = new int[groupStart[1]];
        int[] faceStart = new int[place.length + 1];
        for (int face = 0; face < place.length; face++) {
            owners[place[face]] = owner[face] >= 0 ? owner[face] : neighbour[face];
            if (place[face] < neighbours.length) {
                neighbours[place[face]] = neighbour[face];
            }
            faceStart[place[face] + 1] = cornerCount[face];
        }
        for (int face = 0; face < place.length; face++) {
            faceStart[face + 1] += faceStart[face];
        }
        double[] points = new double[3 * pointIds.length];
        int[] facePoints = new int[faceStart[place.length]];
        for (int index = 0; index < pieces.size(); index++) {
            Piece piece = pieces.get(index);
            int[] pointOf = placesIn(pointIds, piece.pointIds);
            RemoteHalo.unpack(piece.points, 3, pointOf, points);
            int[] corners = Piece.select(pointOf, piece.facePoints);
            for (int i = 0; i < piece.faceIds.length; i++) {
                int face = faceOf[index][i];
                Piece.copyFace(
                        corners,
                        piece.faceStart[i],
                        facePoints,
                        faceStart[place[face]],
                        faceStart[place[face] + 1],
                        owner[face] < 0);
            }
        }
        return new PolyMesh(points, faceStart, facePoints, owners, neighbours, patches(groupStart));
    }

    private List<Patch> patches(int[] groupStart) {
        List<Patch> patches = new ArrayList<>();
        for (Patch patch : part.patches) {
            int start = groupStart[patches.size() + 1];
            int size = groupStart[patches.size() + 2] - start;
            patches.add(new Patch(patch.name(), patch.type(), start, size, patch.groups(), patch.properties()));
        }
        int rimStart = groupStart[patches.size() + 1];
        patches.add(new Patch(Subdomain.RIM, Subdomain.RIM, rimStart, distinctIds.length - rimStart));
        return patches;
    }
}
