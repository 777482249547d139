package org.rholent.solver.subdomain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.field.Field;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.solver.parallel.Communicator;
import org.rholent.solver.parallel.RemoteHalo;

/** The subdomain of one of several processes. */
final class MeshPart implements Subdomain {
    private final FoamCase folder;
    private final PolyMesh mesh;
    private final int ownCells;
    private final int allCells;
    private final int[] cellIds;
    private final int[] faceIds;
    private final int[] pointIds;

    /** Each cell's id in the high half and its number in the low half, sorted. */
    private final long[] cellsById;

    private final RemoteHalo halo;
    private final RemoteHalo pointHalo;
    private final FieldTransfer transfer;

    MeshPart(FoamCase folder, Communicator communicator) {
        this.folder = folder;
        StoredPart part = new StoredPart(folder, communicator);
        ownCells = part.mesh.cellCount();
        allCells = (int) communicator.sum(ownCells);
        SharedPoints shared = new SharedPoints(part, communicator);
        int[] neighbours = shared.neighbours;
        int[][] sentCells = new int[neighbours.length][];
        int[][] sentFaces = new int[neighbours.length][];
        double[][] messages = new double[communicator.size()][0];
        for (int i = 0; i < neighbours.length; i++) {
            boolean[] touching = shared.cellsTouching(neighbours[i]);
            sentCells[i] =
                    IntStream.range(0, ownCells).filter(cell -> touching[cell]).toArray();
            sentFaces[i] = Piece.facesOf(part.mesh, cell -> touching[cell]);
            messages[neighbours[i]] = new Piece(part, sentCells[i], sentFaces[i]).message();
        }
        double[][] arrived = communicator.deliver(messages);
        List<Piece> pieces = new ArrayList<>();
        pieces.add(new Piece(part, IntStream.range(0, ownCells).toArray(), Piece.facesOf(part.mesh, cell -> true)));
        Arrays.stream(neighbours).forEach(rank -> pieces.add(new Piece(arrived[rank])));

        JoinedPieces joined = new JoinedPieces(part, pieces);
        mesh = joined.mesh;
        cellIds = joined.cellIds;
        faceIds = joined.faceIds;
        pointIds = joined.pointIds;
        cellsById = IntStream.range(0, cellIds.length)
                .mapToLong(cell -> (long) cellIds[cell] << 32 | cell)
                .sorted()
                .toArray();
        int[][] sent = new int[neighbours.length][];
        int[][] received = new int[neighbours.length][];
        for (int i = 0; i < neighbours.length; i++) {
            int[] patches = Piece.select(part.patchOf, sentFaces[i]);
            sent[i] = slots(part, IntStream.of(sentCells[i]), Piece.select(joined.faceOf[0], sentFaces[i]), patches);
            IntStream overlap = IntStream.range(joined.firstCell[i + 1], joined.firstCell[i + 2]);
            received[i] = slots(part, overlap, joined.faceOf[i + 1], pieces.get(i + 1).patchOf);
        }
        halo = new RemoteHalo(communicator, neighbours, sent, received);
        pointHalo = pointHalo(shared, communicator);
        transfer =
                new FieldTransfer(part, mesh, joined.faceOf[0], JoinedPieces.placesIn(pointIds, part.pointIds), halo);
    }

    /** The cells, and then the slots of those faces that have values of their own. */
    private int[] slots(StoredPart part, IntStream cells, int[] faces, int[] patchOf) {
        IntStream onPatches = IntStream.range(0, faces.length)
                .filter(i -> patchOf[i] >= 0
                        && !part.isCyclic(patchOf[i])
                        && !part.patches.get(patchOf[i]).type().equals("empty"))
                .map(i -> mesh.cellCount() + faces[i] - mesh.internalFaceCount());
        return IntStream.concat(cells, onPatches).toArray();
    }

    private RemoteHalo pointHalo(SharedPoints shared, Communicator communicator) {
        int[] neighbours = shared.neighbours;
        int[][] sent = new int[neighbours.length][];
        int[][] received = new int[neighbours.length][];
        Arrays.setAll(sent, i -> JoinedPieces.placesIn(pointIds, shared.ledBy(communicator.rank(), neighbours[i])));
        Arrays.setAll(received, i -> JoinedPieces.placesIn(pointIds, shared.ledBy(neighbours[i], communicator.rank())));
        return new RemoteHalo(communicator, neighbours, sent, received);
    }

    @Override
    public PolyMesh mesh() {
        return mesh;
    }

    @Override
    public FoamCase resultsOf(FoamCase foamCase) {
        return folder;
    }

    @Override
    public PolyMesh stored() {
        return transfer.stored;
    }

    @Override
    public int ownCells() {
        return ownCells;
    }

    @Override
    public int allCells() {
        return allCells;
    }

    @Override
    public RemoteHalo halo() {
        return halo;
    }

    @Override
    public RemoteHalo pointHalo() {
        return pointHalo;
    }

    @Override
    public int cellId(int cell) {
        return cellIds[cell];
    }

    @Override
    public int faceId(int face) {
        return faceIds[face];
    }

    @Override
    public int pointId(int point) {
        return pointIds[point];
    }

    @Override
    public int cellWithId(int id) {
        int found = Arrays.binarySearch(cellsById, (long) id << 32);
        int place = found >= 0 ? found : -found - 1;
        return place < cellsById.length && cellsById[place] >> 32 == id ? (int) cellsById[place] : -1;
    }

    @Override
    public Field read(FoamCase foamCase, Path file) {
        return transfer.extend(foamCase.readField(file, transfer.stored));
    }

    @Override
    public Field toStored(Field field) {
        return transfer.restrict(field);
    }
}
