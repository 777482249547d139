package org.rholent.solver.monitors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.PatchKind;
import org.rholent.solver.fv.Vec3;

/** {@code fieldMinMax}: the extremes of fields over cells and patch faces; of a vector, by magnitude or by component. */
final class FieldMinMax implements FieldMonitor {
    private static final String FILE = "fieldMinMax.dat";
    private static final Map<String, Boolean> MODES = new TreeMap<>(Map.of("magnitude", false, "component", true));

    private final boolean byComponent;
    private final boolean located;

    /** A scalar by slot. */
    private record Quantity(String name, IntToDoubleFunction value) {}

    /** An extreme, and where it is. */
    private record Found(double value, Vec3 place) {}

    FieldMinMax(Dictionary settings) {
        byComponent = settings.has("mode") && settings.choice("mode", "mode", MODES);
        located = settings.flag("location", true);
    }

    @Override
    public List<Series> start(Subject subject, Consumer<String> warnings) {
        List<Watched> fields = subject.fields().stream()
                .sorted(Comparator.comparing(Watched::name))
                .toList();
        List<String> names = located
                ? List.of("field", "min", "location(min)", "max", "location(max)")
                : fields.stream()
                        .flatMap(field -> List.of("min(" + field.name() + ")", "max(" + field.name() + ")").stream())
                        .toList();
        return List.of(new Series(
                FILE,
                "# Field minima and maxima\n"
                        + subject.columns()
                                .heading(names.stream()
                                        .map(subject.columns()::padded)
                                        .toList()),
                time -> located ? rowForEach(subject, fields, time) : rowForAll(subject, fields, time)));
    }

    private String rowForEach(Subject subject, List<Watched> fields, String time) {
        Columns columns = subject.columns();
        StringBuilder rows = new StringBuilder();
        for (Watched field : fields) {
            for (Quantity quantity : quantities(field)) {
                rows.append(columns.padded(time)).append('\t').append(columns.padded(quantity.name()));
                for (int sign : new int[] {-1, 1}) {
                    Found found = extreme(subject.mesh(), quantity, sign);
                    rows.append('\t').append(columns.scientific(found.value()));
                    rows.append('\t')
                            .append(columns.scientific(
                                    found.place().x(),
                                    found.place().y(),
                                    found.place().z()));
                }
                rows.append('\n');
            }
        }
        return rows.toString();
    }

    private String rowForAll(Subject subject, List<Watched> fields, String time) {
        StringBuilder row = new StringBuilder(subject.columns().padded(time));
        for (Watched field : fields) {
            for (int sign : new int[] {-1, 1}) {
                double[] extremes = quantities(field).stream()
                        .mapToDouble(quantity ->
                                extreme(subject.mesh(), quantity, sign).value())
                        .toArray();
                row.append('\t').append(subject.columns().scientific(extremes));
            }
        }
        return row.append('\n').toString();
    }

    private List<Quantity> quantities(Watched field) {
        double[] values = field.values();
        if (field.components() == 1) {
            return List.of(new Quantity(field.name(), slot -> values[slot]));
        }
        if (!byComponent) {
            return List.of(new Quantity(
                    "mag(" + field.name() + ")", slot -> Vec3.at(values, slot).length()));
        }
        List<Quantity> components = new ArrayList<>();
        for (int axis : new int[] {0, 1, 2}) {
            components.add(new Quantity(field.name() + "_" + "xyz".charAt(axis), slot -> values[3 * slot + axis]));
        }
        return components;
    }

    /** The largest for the sign 1 and the smallest for −1. Of equals the first wins, and cells come before faces. */
    private static Found extreme(FvMesh mesh, Quantity quantity, int sign) {
        int best = 0;
        double largest = Double.NEGATIVE_INFINITY;
        for (int slot = 0; slot < mesh.slots; slot++) {
            double value = sign * quantity.value().applyAsDouble(slot);
            if (value > largest && counts(mesh, slot)) {
                best = slot;
                largest = value;
            }
        }
        double[] own = {mesh.centre[3 * best], mesh.centre[3 * best + 1], mesh.centre[3 * best + 2], largest};
        double[][] all = mesh.workers.communicator().gather(own);
        double[] winner = all[0];
        for (double[] other : all) {
            winner = other[3] > winner[3] ? other : winner;
        }
        return new Found(sign * winner[3], Vec3.of(winner));
    }

    private static boolean counts(FvMesh mesh, int slot) {
        if (slot < mesh.cells) {
            return slot < mesh.ownCells;
        }
        int face = slot - mesh.cells + mesh.internalFaces;
        return mesh.ownsFace(face) && (mesh.kindOfFace(face).isPhysical() || mesh.kindOfFace(face) == PatchKind.WEDGE);
    }
}
