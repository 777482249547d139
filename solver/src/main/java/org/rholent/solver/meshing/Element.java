package org.rholent.solver.meshing;

import java.util.Locale;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.mesh.Zone;

/** What a set or a zone is made of. */
enum Element {
    CELL("Cell", Zone.Kind.CELL),
    FACE("Face", Zone.Kind.FACE),
    POINT("Point", Zone.Kind.POINT);

    private final String title;
    private final Zone.Kind kind;

    Element(String title, Zone.Kind kind) {
        this.title = title;
        this.kind = kind;
    }

    Zone.Kind kind() {
        return kind;
    }

    /** The name of the source that selects these from something, such as {@code boxToCell}. */
    String source(String from) {
        return from + "To" + title;
    }

    String noun() {
        return title.toLowerCase(Locale.ROOT);
    }

    int count(PolyMesh mesh) {
        return switch (this) {
            case CELL -> mesh.cellCount();
            case FACE -> mesh.faceCount();
            case POINT -> mesh.pointCount();
        };
    }
}
