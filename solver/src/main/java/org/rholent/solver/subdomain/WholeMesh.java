package org.rholent.solver.subdomain;

import java.nio.file.Path;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.field.Field;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.solver.parallel.RemoteHalo;

/** The subdomain of a serial run. */
record WholeMesh(PolyMesh mesh) implements Subdomain {
    @Override
    public FoamCase resultsOf(FoamCase foamCase) {
        return foamCase;
    }

    @Override
    public PolyMesh stored() {
        return mesh;
    }

    @Override
    public int ownCells() {
        return mesh.cellCount();
    }

    @Override
    public int allCells() {
        return mesh.cellCount();
    }

    @Override
    public RemoteHalo halo() {
        return RemoteHalo.NONE;
    }

    @Override
    public RemoteHalo pointHalo() {
        return RemoteHalo.NONE;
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
    public int pointId(int point) {
        return point;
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
