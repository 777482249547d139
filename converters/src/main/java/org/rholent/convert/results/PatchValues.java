package org.rholent.convert.results;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.Tuples;
import org.rholent.io.dict.Entry;
import org.rholent.io.dict.Value;
import org.rholent.io.field.Field;
import org.rholent.io.field.PatchField;
import org.rholent.io.mesh.Patch;

/** The values of a cell or face field on one patch: those stored, or else those that the patch's type implies. */
public final class PatchValues {
    private static final Set<String> LIKE_THE_CELL =
            Set.of("zeroGradient", "empty", "extrapolatedCalculated", "calculated", "inletOutlet", "outletInlet");

    private final Domain domain;
    private final Field field;
    private final Patch patch;
    private final PatchField condition;
    private final int n;

    private PatchValues(Domain domain, Field field, int patchNumber) {
        this.domain = domain;
        this.field = field;
        patch = domain.mesh().patches().get(patchNumber);
        condition = field.patches().get(patchNumber);
        n = field.rank().components();
    }

    /** One tuple for each face of the patch. */
    public static double[] of(Domain domain, Field field, int patchNumber) {
        PatchValues patch = new PatchValues(domain, field, patchNumber);
        double[] known = patch.known();
        return known != null ? known : patch.cellValues(patch.patch);
    }

    /** Whether {@link #of} gives the adjacent cells' values only because it cannot evaluate the type. */
    public static boolean isGuess(Domain domain, Field field, int patchNumber) {
        PatchValues patch = new PatchValues(domain, field, patchNumber);
        return !LIKE_THE_CELL.contains(patch.condition.type()) && patch.known() == null;
    }

    private double @Nullable [] known() {
        double[] stored = condition.value();
        if (stored != null && stored.length == n * patch.size()) {
            return stored;
        }
        if (field.support() == Field.Support.FACE) {
            return new double[n * patch.size()];
        }
        return switch (condition.type()) {
            case "noSlip" -> new double[n * patch.size()];
            case "slip", "symmetry", "symmetryPlane" -> mirrored();
            case "wedge" -> rotatedOntoWedge();
            case "cyclic", "cyclicSlip" -> acrossCyclic();
            case "fixedGradient" -> extrapolated(list("gradient"));
            case "uniformFixedGradient" -> extrapolated(constant("uniformGradient"));
            case "uniformFixedValue" -> constant("uniformValue");
            case "mixed" -> mixed();
            default -> null;
        };
    }

    private double[] cellValues(Patch side) {
        return Tuples.pick(field.values(), n, Arrays.copyOfRange(domain.mesh().owner(), side.start(), side.end()));
    }

    /** The mean of a value and its mirror image, whose map is I − 2nn. */
    private double[] mirrored() {
        double[] values = cellValues(patch);
        for (int i = 0; n > 1 && i < patch.size(); i++) {
            double[] image = LinearMap.mirror(normal(patch.start() + i)).apply(values, n, i);
            for (int c = 0; c < n; c++) {
                values[n * i + c] = 0.5 * (values[n * i + c] + image[c]);
            }
        }
        return values;
    }

    /** The cell's value turned from the wedge's middle plane, which is a coordinate plane, onto its side. */
    private double[] rotatedOntoWedge() {
        double[] values = cellValues(patch);
        for (int i = 0; n > 1 && i < patch.size(); i++) {
            double[] side = normal(patch.start() + i);
            double[] middle = Arrays.stream(side).map(Math::rint).toArray();
            System.arraycopy(LinearMap.rotation(middle, side).apply(values, n, i), 0, values, n * i, n);
        }
        return values;
    }

    /** Linear interpolation to the cell across, whose value is turned by the rotation that joins the two patches. */
    private double @Nullable [] acrossCyclic() {
        int otherNumber = domain.patchNumber(patch.properties().get("neighbourPatch"));
        if (otherNumber < 0 || domain.mesh().patches().get(otherNumber).size() != patch.size()) {
            return null;
        }
        Patch other = domain.mesh().patches().get(otherNumber);
        double[] values = cellValues(patch);
        double[] across = cellValues(other);
        for (int i = 0; i < patch.size(); i++) {
            double[] inwards =
                    Arrays.stream(normal(other.start() + i)).map(x -> -x).toArray();
            double[] turned =
                    LinearMap.rotation(inwards, normal(patch.start() + i)).apply(across, n, i);
            double here = wallDistance(patch.start() + i);
            double weight = here / (here + wallDistance(other.start() + i));
            for (int c = 0; c < n; c++) {
                values[n * i + c] += weight * (turned[c] - values[n * i + c]);
            }
        }
        return values;
    }

    private double @Nullable [] extrapolated(double @Nullable [] gradient) {
        if (gradient == null) {
            return null;
        }
        double[] values = cellValues(patch);
        for (int i = 0; i < values.length; i++) {
            values[i] += gradient[i] * wallDistance(patch.start() + i / n);
        }
        return values;
    }

    /** f · refValue + (1 − f) · (cell + distance · refGradient). */
    private double @Nullable [] mixed() {
        double[] values = extrapolated(list("refGradient"));
        double[] fixed = list("refValue");
        double[] fraction = condition.lists().get("valueFraction");
        if (values == null || fixed == null || fraction == null || fraction.length != patch.size()) {
            return null;
        }
        for (int i = 0; i < values.length; i++) {
            values[i] += fraction[i / n] * (fixed[i] - values[i]);
        }
        return values;
    }

    private double @Nullable [] list(String key) {
        double[] list = condition.lists().get(key);
        return list != null && list.length == n * patch.size() ? list : null;
    }

    /** An entry {@code [constant] value} on every face; null for a function of time. */
    private double @Nullable [] constant(String key) {
        Entry entry = condition.entries().find(key);
        if (entry == null
                || entry.isDict()
                || !entry.text().matches("(constant |uniform )?[-+(\\d.][^a-df-zA-DF-Z]*")) {
            return null;
        }
        Value last = entry.values().get(entry.values().size() - 1);
        List<Value> tuple = last.isList() ? last.items() : List.of(last);
        if (tuple.size() != n) {
            return null;
        }
        double[] values = new double[n * patch.size()];
        Arrays.setAll(values, i -> tuple.get(i % n).scalar());
        return values;
    }

    private double[] normal(int face) {
        double[] areas = domain.geometry().faceAreas();
        double area = Math.max(Tuples.magnitude(areas, 3, face), Double.MIN_NORMAL);
        return new double[] {areas[3 * face] / area, areas[3 * face + 1] / area, areas[3 * face + 2] / area};
    }

    /** From the cell's centre to the face, along the normal. */
    private double wallDistance(int face) {
        double[] normal = normal(face);
        int cell = domain.mesh().owner()[face];
        double distance = 0;
        for (int c = 0; c < 3; c++) {
            distance += normal[c]
                    * (domain.geometry().faceCentres()[3 * face + c]
                            - domain.geometry().cellCentres()[3 * cell + c]);
        }
        return distance;
    }
}
