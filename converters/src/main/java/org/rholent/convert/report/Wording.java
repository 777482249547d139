package org.rholent.convert.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rholent.convert.diff.Comparison;
import org.rholent.convert.diff.Finding;
import org.rholent.convert.diff.Finding.Errors;
import org.rholent.convert.diff.Finding.Verdict;
import org.rholent.convert.geometry.Vec;
import org.rholent.io.Numbers;

/** The words that all reports share. */
final class Wording {
    static final List<String> HEADINGS = List.of("verdict", "in", "name", "L1", "L2", "largest", "limit", "remarks");

    private Wording() {}

    /** One cell for each heading. */
    static List<String> cells(Finding finding) {
        Errors errors = finding.errors();
        String verdict = finding.verdict().fails()
                ? finding.verdict().name()
                : finding.verdict().word();
        Stream<String> numbers = errors == null
                ? Stream.of("", "", "", "")
                : Stream.of(errors.l1(), errors.l2(), errors.max(), errors.limit())
                        .map(Wording::number);
        return Stream.of(Stream.of(verdict, finding.group(), finding.name()), numbers, Stream.of(remarks(finding)))
                .flatMap(cells -> cells)
                .toList();
    }

    static String number(double value) {
        return value == 0 ? "0" : String.format(Locale.ROOT, "%.2e", value);
    }

    static String remarks(Finding finding) {
        Errors errors = finding.errors();
        Vec at = errors == null ? null : errors.position();
        String place = (errors == null ? "" : errors.worst()) + (at == null ? "" : " at " + position(at));
        return Stream.of(place.strip(), finding.note())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private static String position(Vec at) {
        return Stream.of(at.x(), at.y(), at.z())
                .map(x -> Math.abs(x) < 1e-12 * at.length() ? "0" : Numbers.general(x, 4))
                .collect(Collectors.joining(" ", "(", ")"));
    }

    static String summary(Comparison comparison) {
        return (comparison.passed() ? "PASSED: " : "FAILED: ")
                + Arrays.stream(Verdict.values())
                        .filter(verdict -> comparison.count(verdict) > 0)
                        .map(verdict -> comparison.count(verdict) + " " + verdict.word())
                        .collect(Collectors.joining(", "));
    }
}
