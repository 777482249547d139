package org.rholent.solver.monitors;

import java.util.List;
import org.rholent.io.Spelling;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.flow.FlowFields;
import org.rholent.solver.flow.Fluids;
import org.rholent.solver.fv.Vec3;

/**
 * The droplet or bubble that a function object watches.
 *
 * @param complement whether its share of a cell is 1 − alpha, rather than alpha
 */
record DispersedPhase(boolean complement) {

    /** Reads the entries that all three hydrodynamic function objects have. */
    static DispersedPhase read(Dictionary settings, Fluids fluids) {
        requireField(settings, "velocityFieldName", "U");
        return read(settings, "phaseIndicatorFieldName", "alphaValueDispersedPhase", fluids);
    }

    static DispersedPhase read(Dictionary settings, String fieldKey, String valueKey, Fluids fluids) {
        String field = settings.word(fieldKey);
        boolean ofSecond = field.equals("alpha." + fluids.second().name());
        if (!ofSecond) {
            requireField(settings, fieldKey, fluids.alphaName());
        }
        double value = settings.scalar(valueKey);
        if (value != 0 && value != 1) {
            throw settings.entry(valueKey).error(valueKey + " is the value of alpha in the droplet; use 0 or 1");
        }
        return new DispersedPhase((value == 0) != ofSecond);
    }

    static void requireField(Dictionary settings, String key, String... known) {
        String given = settings.word(key, known[0]);
        if (!List.of(known).contains(given)) {
            throw settings.entry(key)
                    .error("the solver has no such field as '" + given + "'; " + Spelling.hint(given, List.of(known)));
        }
    }

    double share(double alpha) {
        return complement ? 1 - alpha : alpha;
    }

    /** The mean of a cell vector over the phase's volume. */
    Vec3 mean(FlowFields fields, double[] vectors) {
        return fields.meanOverPhase(complement, vectors);
    }

    /** The centroid, in the frame at rest. */
    Vec3 centre(FlowFields fields) {
        return mean(fields, fields.mesh.centre).plus(fields.frame.offset());
    }
}
