package org.rholent.solver.subdomain;

import java.nio.file.Path;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.field.Field;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.solver.parallel.Communicator;
import org.rholent.solver.parallel.RemoteHalo;

/**
 * The mesh that one process works on: its own cells, and then the <em>overlap</em>, which is every cell of another process
 * that shares a point with them, across cyclic patches too. Whatever a cell or its points need of their neighbours is thus
 * at hand as in a serial run. Faces keep the orientation that they have in the whole mesh, and the numbers of cells, faces
 * and points there are their <em>ids</em>.
 */
public interface Subdomain {
    /** The type of the last patch, which closes the overlap off. What is computed from it is overwritten by the halo. */
    String RIM = "rim of the overlap";

    static Subdomain whole(PolyMesh mesh) {
        return CellOrder.isScattered(mesh) ? new RenumberedMesh(mesh) : new WholeMesh(mesh);
    }

    /** Reads this process's {@code processorN} mesh, and gets the overlap from the others. */
    static Subdomain connect(FoamCase part, Communicator communicator) {
        return new MeshPart(part, communicator);
    }

    PolyMesh mesh();

    /** This process's mesh as its files have it. */
    PolyMesh stored();

    /** The cell that has a number in {@link #stored}. */
    default int cellOfStored(int storedCell) {
        return storedCell;
    }

    /** The case whose time folders hold this process's fields: the given one, or its {@code processorN}. */
    FoamCase resultsOf(FoamCase foamCase);

    int ownCells();

    /** The number of cells of the whole mesh. */
    int allCells();

    /** Fills the overlap's cells and patch faces, numbered as slots: the cells, and then the boundary faces. */
    RemoteHalo halo();

    /** Gives a point that processes share the same value on all; of points that cyclics make one, the first. */
    RemoteHalo pointHalo();

    int cellId(int cell);

    int faceId(int face);

    int pointId(int point);

    /** The cell with an id, or −1 if this process does not hold it. */
    int cellWithId(int id);

    /** Reads this process's file of a field, and extends the field to {@link #mesh}. All processes must do so together. */
    Field read(FoamCase foamCase, Path file);

    /** A field on {@link #mesh} as this process's file holds it. */
    Field toStored(Field field);
}
