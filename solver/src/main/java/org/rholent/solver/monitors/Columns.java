package org.rholent.solver.monitors;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.rholent.io.Numbers;

/** The widths and number formats of the tables in OpenFOAM's {@code postProcessing}. */
record Columns(int precision) {

    /** A cell of a {@code .dat} file. */
    String padded(String text) {
        return text + " ".repeat(Math.max(0, precision + 8 - text.length()));
    }

    String property(String name, String value) {
        return padded("# " + name) + ": " + value + "\n";
    }

    String heading(List<String> names) {
        return padded("# Time") + "\t" + String.join("\t", names) + "\n";
    }

    String scientific(double... components) {
        return item(
                components,
                x -> Double.isFinite(x)
                        ? String.format(Locale.ROOT, "%." + precision + "e", x)
                        : Numbers.general(x, precision));
    }

    String general(double... components) {
        return item(components, x -> Numbers.general(x, precision));
    }

    /** A cell of a file of probes. Of a vector, only the opening bracket counts towards the width. */
    String rightAligned(String text) {
        return " ".repeat(Math.max(0, precision + 7 - (text.startsWith("(") ? 1 : text.length()))) + text;
    }

    private static String item(double[] components, DoubleFunction<String> format) {
        String text = Arrays.stream(components).mapToObj(format).collect(Collectors.joining(" "));
        return components.length == 1 ? text : "(" + text + ")";
    }
}
