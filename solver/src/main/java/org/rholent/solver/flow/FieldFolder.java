package org.rholent.solver.flow;

import java.nio.file.Files;
import java.nio.file.Path;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.field.Field;
import org.rholent.solver.fv.CellField;
import org.rholent.solver.fv.FieldRole;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.StoredFields;

/** A folder of fields to start from: a time folder, or the template of one. */
record FieldFolder(FoamCase foamCase, Path path, FvMesh mesh) {

    boolean has(String name) {
        return Files.exists(path.resolve(name)) || Files.exists(path.resolve(name + ".gz"));
    }

    /** As in OpenFOAM, {@code NAME.orig} stands in for a field that has yet to be set. */
    Field read(String name) {
        if (!has(name) && has(name + ".orig")) {
            return read(name + ".orig");
        }
        if (!has(name)) {
            throw new InputException(
                    path.resolve(name), "no such file; add this field, for which any tutorial's 0.org has a pattern");
        }
        return mesh.subdomain.read(foamCase, path.resolve(name));
    }

    CellField load(String name, FieldRole role) {
        return StoredFields.load(mesh, role, read(name), path.resolve(name));
    }
}
