package org.rholent.solver.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rholent.io.InputException;
import org.rholent.io.Numbers;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.field.Field;
import org.rholent.io.field.PatchField;
import org.rholent.io.mesh.Patch;
import org.rholent.solver.fv.CellField;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.PatchKind;

/** The {@code constantAlphaContactAngle} patches of alpha. On any other patch a front ends at a right angle. */
final class ContactAngles {
    private static final String TYPE = "constantAlphaContactAngle";
    private static final double RIGHT = 90;

    private final List<PatchField> patches;

    /** By patch. */
    private final double[] degrees;

    ContactAngles(Field alpha) {
        patches = alpha.patches();
        degrees = patches.stream().mapToDouble(ContactAngles::read).toArray();
    }

    private static double read(PatchField patch) {
        if (!patch.type().equals(TYPE)) {
            return RIGHT;
        }
        Dictionary entries = patch.entries();
        double angle = entries.scalar("theta0");
        if (!(angle >= 0 && angle <= 180)) {
            throw entries.entry("theta0")
                    .error("theta0 is " + Numbers.shortest(angle) + "; give it in degrees, from 0 to 180");
        }
        return angle;
    }

    /** By patch, through the first phase. */
    double[] radians() {
        return Arrays.stream(degrees).map(Math::toRadians).toArray();
    }

    /** The models of {@code lentSolution} know neither another angle nor an axis. */
    void refuseInLentCase(FieldFolder folder) {
        for (int index = 0; index < degrees.length; index++) {
            boolean wedge = folder.mesh().kindOfPatch(index) == PatchKind.WEDGE;
            if (wedge || degrees[index] != RIGHT) {
                throw new InputException(
                        patches.get(index).location(),
                        "the models of lentSolution have no " + (wedge ? "wedge patches" : "contact angle but 90°")
                                + "; set alpha with setAlphaField and run the case as interFoam, which has them");
            }
        }
    }

    /** Gives the patches of a field that is about to be written what OpenFOAM needs to read them. */
    Field addTo(Field stored, CellField alpha) {
        FvMesh mesh = alpha.mesh;
        List<PatchField> complete = new ArrayList<>(stored.patches());
        for (int index = 0; index < degrees.length; index++) {
            if (patches.get(index).type().equals(TYPE)) {
                Patch patch = mesh.poly.patches().get(index);
                int first = mesh.cells + patch.start() - mesh.internalFaces;
                Map<String, String> properties = new LinkedHashMap<>();
                properties.put("theta0", Numbers.shortest(degrees[index]));
                properties.put("limit", patches.get(index).entries().word("limit", "gradient"));
                double[] value = Arrays.copyOfRange(alpha.values, first, first + patch.size());
                complete.set(index, new PatchField(patch.name(), TYPE, Map.of("value", value), properties));
            }
        }
        return new Field(
                stored.name(), stored.support(), stored.rank(), stored.dimensions(), stored.values(), complete);
    }
}
