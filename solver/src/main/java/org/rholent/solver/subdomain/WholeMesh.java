package org.rholent.solver.subdomain;

import java.nio.file.Path;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.field.Field;
import org.rholent.io.mesh.PolyMesh;

/** A whole mesh, numbered as in its files. */
record WholeMesh(PolyMesh mesh) implements Undivided {
    @Override
    public PolyMesh stored() {
        return mesh;
    }

    @Override
    public int cellId(int cell) {
        return cell;
    }

    @Override
    public int faceId(int face) {
        return face;
    }

    @Override
    public int cellWithId(int id) {
        return id;
    }

    @Override
    public Field read(FoamCase foamCase, Path file) {
        return foamCase.readField(file, mesh);
    }

    @Override
    public Field toStored(Field field) {
        return field;
    }
}
