package org.rholent.solver.subdomain;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.field.Field;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.solver.parallel.RemoteHalo;

/**
 * A whole mesh with its cells and internal faces in an order that suits the processor's cache. Points, patches and the
 * direction of each face stay as they are, and files keep the user's numbers.
 */
final class RenumberedMesh implements Undivided {
    private final PolyMesh stored;
    private final PolyMesh mesh;
    private final int[] cellIds;
    private final int[] cellWithId;

    /** By internal face. */
    private final int[] faceIds;

    RenumberedMesh(PolyMesh stored) {
        this.stored = stored;
        cellIds = CellOrder.of(stored);
        cellWithId = new int[cellIds.length];
        for (int cell = 0; cell < cellIds.length; cell++) {
            cellWithId[cellIds[cell]] = cell;
        }
        int[] owner = Piece.select(cellWithId, stored.owner());
        int[] neighbour = Piece.select(cellWithId, stored.neighbour());
        faceIds = IntStream.range(0, neighbour.length)
                .mapToLong(face -> (long) Math.min(owner[face], neighbour[face]) << Integer.SIZE | face)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        int[] faces = IntStream.range(0, owner.length).map(this::faceId).toArray();
        int[] faceStart = new int[faces.length + 1];
        int[] facePoints = new int[stored.facePoints().length];
        for (int face = 0; face < faces.length; face++) {
            int first = stored.faceStart()[faces[face]];
            int size = stored.faceStart()[faces[face] + 1] - first;
            System.arraycopy(stored.facePoints(), first, facePoints, faceStart[face], size);
            faceStart[face + 1] = faceStart[face] + size;
        }
        mesh = new PolyMesh(
                stored.points(),
                faceStart,
                facePoints,
                Piece.select(owner, faces),
                Piece.select(neighbour, faceIds),
                stored.patches());
    }

    @Override
    public PolyMesh mesh() {
        return mesh;
    }

    @Override
    public PolyMesh stored() {
        return stored;
    }

    @Override
    public int cellOfStored(int storedCell) {
        return cellWithId[storedCell];
    }

    @Override
    public int cellId(int cell) {
        return cellIds[cell];
    }

    @Override
    public int faceId(int face) {
        return face < faceIds.length ? faceIds[face] : face;
    }

    @Override
    public int cellWithId(int id) {
        return cellWithId[id];
    }

    @Override
    public Field read(FoamCase foamCase, Path file) {
        Field field = foamCase.readField(file, stored);
        double[] values = field.values().clone();
        RemoteHalo.pack(field.values(), field.rank().components(), idsOf(field), values);
        return FieldTransfer.like(field, values, field.patches());
    }

    @Override
    public Field toStored(Field field) {
        double[] values = field.values().clone();
        RemoteHalo.unpack(field.values(), field.rank().components(), idsOf(field), values);
        return FieldTransfer.like(field, values, field.patches());
    }

    /** The ids of the values that have moved. */
    private int[] idsOf(Field field) {
        return switch (field.support()) {
            case CELL -> cellIds;
            case FACE -> faceIds;
            case POINT -> new int[0];
        };
    }
}
