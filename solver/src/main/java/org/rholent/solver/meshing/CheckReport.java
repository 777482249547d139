package org.rholent.solver.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.rholent.io.Numbers;

/** The lines of a mesh check. As in OpenFOAM, three stars mark a failed check and one a warning. */
final class CheckReport {
    private final List<String> lines = new ArrayList<>();
    private final int digits;
    private int failures;

    CheckReport(int digits) {
        this.digits = digits;
    }

    void heading(String text) {
        lines.add("");
        lines.add(text);
    }

    /** Adds a line. Each {@code %s} takes a value; doubles and vectors are rounded to the report's digits. */
    void note(String format, Object... values) {
        add("    ", format, values);
    }

    void warn(String format, Object... values) {
        add("   *", format, values);
    }

    void fail(String format, Object... values) {
        add(" ***", format, values);
        failures++;
    }

    /** Fails with the problem, whose one value is the count, unless that is zero. */
    void expectNone(long count, String problem, String allIsWell) {
        if (count > 0) {
            fail(problem, count);
        } else {
            note(allIsWell);
        }
    }

    private void add(String mark, String format, Object[] values) {
        Object[] texts = Arrays.stream(values).map(this::text).toArray();
        lines.add(mark + String.format(Locale.ROOT, format, texts));
    }

    private String text(Object value) {
        if (value instanceof Vec v) {
            return "(" + text(v.x()) + " " + text(v.y()) + " " + text(v.z()) + ")";
        }
        return value instanceof Double number ? Numbers.general(number, digits) : value.toString();
    }

    List<String> finish() {
        heading(failures == 0 ? "Mesh OK." : "Failed " + failures + " mesh checks.");
        return List.copyOf(lines);
    }
}
