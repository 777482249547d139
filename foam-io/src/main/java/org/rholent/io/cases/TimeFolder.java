package org.rholent.io.cases;

import java.nio.file.Path;
import java.util.List;
import org.rholent.io.InputException;
import org.rholent.io.Spelling;
import org.rholent.io.field.Field;
import org.rholent.io.field.FieldFiles;
import org.rholent.io.internal.SourceLoader;
import org.rholent.io.mesh.PolyMesh;

/** The fields of one time. */
public final class TimeFolder {
    private final FoamCase owner;
    private final String name;
    private final double value;

    TimeFolder(FoamCase owner, String name, double value) {
        this.owner = owner;
        this.name = name;
        this.value = value;
    }

    public String name() {
        return name;
    }

    /** The time, as far as the folder's name gives it. */
    public double value() {
        return value;
    }

    /** The folder; for a region, the region's within it. */
    public Path path() {
        return owner.place(name);
    }

    public boolean has(String field) {
        return SourceLoader.find(path().resolve(field)) != null;
    }

    /** The mesh at this time, which differs from the case's if it has moved or been refined. */
    public PolyMesh mesh() {
        return owner.meshAt(this);
    }

    /** Reads a field, on the mesh of this time. */
    public Field field(String field) {
        if (!has(field)) {
            List<String> names = fieldNames();
            throw new InputException(
                    path().resolve(field),
                    "no such field; create it" + (names.isEmpty() ? "" : ", or else " + Spelling.hint(field, names)));
        }
        return owner.readField(path().resolve(field), mesh());
    }

    /** The files that are fields by their header, sorted, without editors' backups and templates. */
    public List<String> fieldNames() {
        return Folders.names(path()).stream()
                .filter(file -> !Folders.isSpareCopy(file) && has(file))
                .filter(file -> FieldFiles.isFieldClass(owner.classOf(path().resolve(file))))
                .toList();
    }
}
