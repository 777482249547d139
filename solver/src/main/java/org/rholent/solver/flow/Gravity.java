package org.rholent.solver.flow;

import java.util.List;
import java.util.Map;
import org.rholent.io.Dimensions;
import org.rholent.io.Spelling;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.solver.fv.Vec3;

/**
 * g(t) = value + amplitude sin(2π frequency t + phase). The second term is what a fluid feels in a vessel that is shaken.
 *
 * @param reference the position from which the hydrostatic pressure counts
 */
record Gravity(Vec3 mean, Vec3 amplitude, double frequency, double phase, Vec3 reference) {
    /** The entry that makes gravity vary, for messages. */
    static final String OSCILLATION_HINT = "'oscillation { amplitude (x y z); frequency f; }' in constant/g";

    private static final String FILE = "constant/g";
    private static final String OSCILLATION = "oscillation";
    private static final List<String> KEYS = List.of("amplitude", "frequency", "phase");
    private static final Dimensions ACCELERATION = Dimensions.of(0, 1, -2, 0, 0);

    /** Gravity at one time. */
    record Head(Vec3 gravity, double atReference) {
        /** g·x: the hydrostatic pressure per unit density. */
        double of(Vec3 position) {
            return gravity.dot(position) - atReference;
        }
    }

    static Gravity read(FoamCase foamCase) {
        Dictionary file = foamCase.dictionary(FILE);
        Vec3 mean = Vec3.of(file.dimensionedVector("value", ACCELERATION));
        double height = foamCase.has("constant/hRef")
                ? foamCase.dictionary("constant/hRef").dimensioned("value", Dimensions.of(0, 1, 0, 0, 0))
                : 0;
        Vec3 reference = new Vec3(Math.abs(mean.x()), Math.abs(mean.y()), Math.abs(mean.z()))
                .unit()
                .times(height);
        Dictionary oscillation = file.findDict(OSCILLATION);
        refuseUnread(file, true, List.of(OSCILLATION));
        if (oscillation == null) {
            return new Gravity(mean, Vec3.ZERO, 0, 0, reference);
        }
        Gravity gravity = new Gravity(
                mean,
                Vec3.of(oscillation.dimensionedVector("amplitude", ACCELERATION)),
                TimeControls.positive(oscillation, "frequency"),
                oscillation.scalar("phase", 0),
                reference);
        refuseUnread(oscillation, false, KEYS);
        return gravity;
    }

    /** A misspelt name would leave gravity other than it was meant. Plain entries at the top may serve macros. */
    private static void refuseUnread(Dictionary settings, boolean onlyDictionaries, List<String> valid) {
        for (Entry entry : settings.entries()) {
            if ((entry.isDict() || !onlyDictionaries) && settings.unread().contains(entry)) {
                throw entry.error("unknown entry '" + entry.key() + "'; " + Spelling.hint(entry.key(), valid));
            }
        }
    }

    boolean acts() {
        return mean.length() > 0 || varies();
    }

    boolean varies() {
        return amplitude.length() > 0;
    }

    Head at(double time) {
        Vec3 now = mean.plus(Math.sin(2 * Math.PI * frequency * time + phase), amplitude);
        return new Head(now, now.dot(reference));
    }

    void requireAcross(List<Vec3> periods, FoamCase foamCase) {
        for (Vec3 period : periods) {
            for (Map.Entry<String, Vec3> part : List.of(Map.entry("value", mean), Map.entry(OSCILLATION, amplitude))) {
                if (Math.abs(part.getValue().dot(period))
                        > 1e-6 * part.getValue().length() * period.length()) {
                    throw foamCase.dictionary(FILE)
                            .entry(part.getKey())
                            .error("gravity has a part along the cyclic direction " + period
                                    + ", where p_rgh cannot repeat; turn it at right angles to that, or use other"
                                    + " patches");
                }
            }
        }
    }
}
