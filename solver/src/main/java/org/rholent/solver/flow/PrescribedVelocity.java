package org.rholent.solver.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rholent.io.Spelling;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;
import org.rholent.solver.legacy.OldForm;

/** The {@code divFree} of {@code controlDict}: U(x, t) = f(t) U₀(x), with |f| at most 1. */
public final class PrescribedVelocity {
    private static final String KEY = "divFree";

    /** f by shifted time and period. Both undo within one period what they did in its first half. */
    private static final Map<String, DoubleBinaryOperator> REVERSALS = Map.of(
            "harmonic",
            (time, period) -> Math.cos(Math.PI * time / period),
            "periodic",
            PrescribedVelocity::squareWave);

    private final Entry source;
    private final SteadyField shape;
    private final DoubleUnaryOperator factor;

    private PrescribedVelocity(Entry source, Consumer<String> notes) {
        this.source = source;
        Dictionary settings = source.dict();
        DoubleBinaryOperator reversal = REVERSALS.get(settings.word("type"));
        if (reversal == null) {
            shape = shape(settings, "type", REVERSALS.keySet(), notes);
            factor = time -> 1;
        } else {
            shape = shape(settings, "baseType", Set.of(), notes);
            double period = settings.has("period") ? TimeControls.positive(settings, "period") : 1;
            double shift = settings.scalar("phaseShift", 0);
            factor = time -> reversal.applyAsDouble(time + shift, period);
        }
        requireName(settings, "cellVelocityName", "U");
        requireName(settings, "volFluxName", "phi");
        requireName(settings, "pointVelocityName", "");
        refuseMisspelt(settings);
    }

    /** Looks among the function objects, and at the top of the file, where LENT's test programs have it. */
    static @Nullable PrescribedVelocity find(Dictionary controlDict, Consumer<String> notes) {
        List<Entry> found = new ArrayList<>();
        if (controlDict.has(KEY)) {
            found.add(controlDict.entry(KEY));
        }
        for (Entry function : controlDict.dictOrEmpty("functions").entries()) {
            if (!function.isDict()
                    || !function.dict().flag("enabled", true)
                    || !isType(function.dict().word("type"))) {
                continue;
            }
            if (function.dict().word("type").equals(KEY)) {
                found.add(function.dict().entry(KEY));
            } else {
                notes.accept(OldForm.BARE_VELOCITY.at(function.location()));
                found.add(function);
            }
        }
        PrescribedVelocity velocity = null;
        for (Entry entry : found) {
            if (!entry.text().equals(found.get(0).text())) {
                throw entry.error(
                        "another velocity is prescribed at " + found.get(0).location() + "; keep one of the two");
            }
            velocity = new PrescribedVelocity(entry, notes);
        }
        return velocity;
    }

    /** Whether a function object of this type prescribes the velocity. */
    public static boolean isType(String type) {
        return type.equals(KEY)
                || type.equals(OldForm.DEFORMATION_NAME.form)
                || REVERSALS.containsKey(type)
                || SteadyField.TYPES.containsKey(type);
    }

    /** +1 in the first half of each period, −1 in the second. A time that round-off leaves short of a turn is past it. */
    private static double squareWave(double time, double period) {
        return (long) Math.floor(2 * time / period + 1e-9) % 2 == 0 ? 1 : -1;
    }

    private static SteadyField shape(Dictionary settings, String key, Set<String> alsoValid, Consumer<String> notes) {
        Map<String, Function<Dictionary, SteadyField>> table = new TreeMap<>(SteadyField.TYPES);
        if (settings.word(key).equals(OldForm.DEFORMATION_NAME.form)) {
            notes.accept(OldForm.DEFORMATION_NAME.at(settings.entry(key).location()));
            table.put(OldForm.DEFORMATION_NAME.form, table.get(OldForm.DEFORMATION_NAME.meaning));
        }
        Function<Dictionary, SteadyField> reader = table.get(settings.word(key));
        if (reader == null) {
            List<String> valid = new ArrayList<>(table.keySet());
            valid.addAll(alsoValid.stream().sorted().toList());
            throw settings.entry(key)
                    .error("unknown velocity field '" + settings.word(key) + "'; "
                            + Spelling.hint(settings.word(key), valid));
        }
        return reader.apply(settings);
    }

    private static void requireName(Dictionary settings, String key, String expected) {
        if (!settings.word(key, expected).equals(expected)) {
            throw settings.entry(key).error("the velocity goes to the fields U and phi only; remove " + key);
        }
    }

    /** These entries have a default, behind which a misspelt one would vanish. */
    private static void refuseMisspelt(Dictionary settings) {
        for (Entry entry : settings.entries()) {
            String meant = Spelling.nearest(entry.key(), List.of("period", "phaseShift"));
            if (meant != null && !meant.equals(entry.key()) && !settings.has(meant)) {
                throw entry.error("unknown entry '" + entry.key() + "'; did you mean '" + meant + "'?");
            }
        }
    }

    /** The entry that prescribes the velocity. */
    public Entry source() {
        return source;
    }

    double factor(double time) {
        return factor.applyAsDouble(time);
    }

    /** Whether the flow has turned round at full speed between two times. */
    boolean jumps(double before, double after) {
        return factor(before) * factor(after) == -1;
    }

    /** U₀ at one of an array of positions, within the plane of a 2D mesh. */
    Vec3 steady(FvMesh mesh, Vec3 position) {
        return shape.at(position).without(mesh.emptyDirection);
    }

    /** By face: S·U₀ at its centre. */
    double[] steadyFlux(FvMesh mesh) {
        double[] flux = new double[mesh.faces];
        mesh.workers.forEach(mesh.faces, (from, to) -> {
            for (int face = from; face < to; face++) {
                flux[face] = mesh.isEmpty(face)
                        ? 0
                        : Vec3.at(mesh.area, face).dot(steady(mesh, mesh.measureFaceCentre(face)));
            }
        });
        return flux;
    }
}
