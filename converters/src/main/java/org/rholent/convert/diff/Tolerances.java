package org.rholent.convert.diff;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.results.NameFilter;

/** The bound atol + rtol × max|b|. A setting for a name beats one for all, and a later one beats an earlier one. */
public record Tolerances(List<Setting> relative, List<Setting> absolute) {

    /** Lets results be written with OpenFOAM's usual six digits, which round by up to 5e-6. */
    private static final double DEFAULT_RELATIVE = 1e-5;

    /** Settings are typed, not computed, so they may differ by round-off only. */
    private static final double DEFAULT_FOR_ENTRIES = 1e-12;

    /** A tolerance for a name or regular expression, or with null for everything. */
    public record Setting(@Nullable String name, double value) {

        /** Reads {@code 1e-6} or {@code U=1e-6}. */
        public static Setting parse(String text) {
            int equals = text.lastIndexOf('=');
            String number = text.substring(equals + 1);
            if (!number.matches("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                    || Double.isInfinite(Double.parseDouble(number))) {
                throw new IllegalArgumentException(
                        "'" + text + "' is no tolerance; give a number that is not negative, as 1e-6 or U=1e-6");
            }
            return new Setting(equals < 0 ? null : text.substring(0, equals), Double.parseDouble(number));
        }
    }

    /** The limit for a thing that goes by these names, and whose reference is at most this large. */
    double limit(double largest, String... names) {
        return lookUp(absolute, List.of(names), 0) + lookUp(relative, List.of(names), DEFAULT_RELATIVE) * largest;
    }

    double entryLimit(double value, String... names) {
        return lookUp(absolute, List.of(names), 0) + lookUp(relative, List.of(names), DEFAULT_FOR_ENTRIES) * value;
    }

    /** Tolerances that do not name the mesh are meant for the fields, unless it is compared alone. */
    double meshLimit(double largest, String name, boolean alone) {
        List<String> names = List.of(name);
        List<Setting> fixed = absolute.stream()
                .filter(setting -> alone || setting.name() != null)
                .toList();
        List<Setting> scaled = relative.stream()
                .filter(setting -> alone || setting.name() != null)
                .toList();
        return lookUp(fixed, names, 0) + lookUp(scaled, names, DEFAULT_RELATIVE) * largest;
    }

    List<String> names() {
        return Stream.concat(relative.stream(), absolute.stream())
                .flatMap(setting -> Stream.ofNullable(setting.name()))
                .toList();
    }

    private static double lookUp(List<Setting> settings, List<String> names, double fallback) {
        double general = fallback;
        Double special = null;
        for (Setting setting : settings) {
            if (setting.name() == null) {
                general = setting.value();
            } else if (NameFilter.matchesAny(setting.name(), names)) {
                special = setting.value();
            }
        }
        return special == null ? general : special;
    }
}
