package org.rholent.solver.flow;

import java.util.List;
import java.util.function.Consumer;
import org.rholent.io.Location;
import org.rholent.io.field.Field;
import org.rholent.solver.front.DistanceField;
import org.rholent.solver.fv.CellField;
import org.rholent.solver.fv.FieldRole;
import org.rholent.solver.fv.StoredFields;
import org.rholent.solver.legacy.OldForm;

/** Alpha and the two distances, as a time folder holds them. */
final class InterfaceFields {
    static final String DISTANCE = "signedDistance";
    static final String POINT_DISTANCE = "pointSignedDistance";

    final CellField alpha;
    final ContactAngles contactAngles;

    /** Whether the folder's distances describe a front, rather than being blanks. */
    final boolean hasDistance;

    /** Holds the patch types; the current values belong to the interface. */
    private final CellField cellDistance;

    private final String alphaName;

    /** With {@code alphaAlone} the folder need have no distances. */
    InterfaceFields(FieldFolder folder, String alphaName, boolean alphaAlone, Consumer<String> notes) {
        this.alphaName = alphaName;
        String name = storedName(folder, alphaName, notes);
        Field stored = folder.read(name);
        alpha = StoredFields.load(
                folder.mesh(), FieldRole.FRACTION, stored, folder.path().resolve(name));
        contactAngles = new ContactAngles(stored);
        if (alphaAlone) {
            cellDistance = StoredFields.blank(folder.mesh(), FieldRole.DISTANCE);
            hasDistance = false;
            return;
        }
        contactAngles.refuseInLentCase(folder);
        cellDistance = folder.load(DISTANCE, FieldRole.DISTANCE);
        Field points = folder.read(POINT_DISTANCE);
        StoredFields.require(
                points,
                folder.path().resolve(POINT_DISTANCE),
                Field.Support.POINT,
                Field.Rank.SCALAR,
                FieldRole.DISTANCE.dimensions());
        hasDistance = DistanceField.changesSign(points.values(), folder.mesh());
    }

    private static String storedName(FieldFolder folder, String alphaName, Consumer<String> notes) {
        for (String old : FrontSetUp.OLD_ALPHA_NAMES) {
            if (!folder.has(alphaName) && folder.has(old)) {
                notes.accept(OldForm.MARKER_FIELD.at(Location.of(folder.path().resolve(old))));
                return old;
            }
        }
        return alphaName;
    }

    List<Field> toStored(DistanceField distance) {
        System.arraycopy(distance.cells, 0, cellDistance.values, 0, distance.cells.length);
        return List.of(
                contactAngles.addTo(StoredFields.store(alphaName, alpha), alpha),
                StoredFields.store(DISTANCE, cellDistance),
                StoredFields.storePoints(POINT_DISTANCE, alpha.mesh, FieldRole.DISTANCE.dimensions(), distance.points));
    }
}
