package org.rholent.io.dict;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rholent.io.Dimensions;
import org.rholent.io.internal.Source;

/** A value that may have a name before it, and units before or after it. */
record Measure(Value value, double factor) {

    static Measure of(Entry entry, @Nullable Dimensions expected) {
        List<Value> rest = new ArrayList<>(entry.values());
        if (expected != null && rest.size() > 1 && rest.get(0).isWord() && !Entry.startsLine(rest, 1)) {
            rest.remove(0);
        }
        int at = rest.size() < 2
                ? -1
                : rest.get(0).isDimensions() ? 0 : rest.get(1).isDimensions() ? 1 : -1;
        if (at < 0) {
            return new Measure(entry.only(rest), 1);
        }
        Value units = rest.remove(at);
        Unit unit = units.unit();
        if (expected != null && !unit.dimensions().equals(expected)) {
            throw units.error(Source.quote(entry.key()) + " has the wrong dimensions " + unit.dimensions()
                    + "; they should be " + expected);
        }
        if (expected == null && unit.angular()) {
            throw units.error(
                    "an angle's unit is not converted here; give the plain number that the entry is defined in");
        }
        return new Measure(entry.only(rest), unit.factor());
    }

    double[] vector() {
        double[] vector = value.vector();
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= factor;
        }
        return vector;
    }
}
