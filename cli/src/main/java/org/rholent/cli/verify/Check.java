package org.rholent.cli.verify;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * One row of the table.
 *
 * @param full whether only the full suite has it
 * @param measure gets the results of the variants, in their order
 */
record Check(
        String subject,
        String published,
        String target,
        boolean full,
        List<Variant> variants,
        Function<List<Result>, Figure> measure) {

    enum Verdict {
        PASS("pass"),
        FAIL("FAIL"),

        /** A figure without a target. */
        SHOWN("shown"),

        NOT_RUN("not run");

        final String word;

        Verdict(String word) {
            this.word = word;
        }
    }

    /** What was measured. */
    record Figure(String text, Verdict verdict) {
        static Figure judged(String text, boolean passed) {
            return new Figure(text, passed ? Verdict.PASS : Verdict.FAIL);
        }

        static Figure atMost(double value, double limit) {
            return judged(small(value), value <= limit);
        }

        /** A value with its deviation from a reference, which may be the given share at most; NaN for no limit. */
        static Figure near(double value, double reference, double share) {
            double deviation = value / reference - 1;
            String text = String.format(Locale.ROOT, "%.4f (%+.2f %%)", value, 100 * deviation);
            return Double.isNaN(share) ? new Figure(text, Verdict.SHOWN) : judged(text, Math.abs(deviation) <= share);
        }

        /** Two digits, as in 3.5e-2. */
        static String small(double value) {
            return value == 0 ? "0" : String.format(Locale.ROOT, "%.1e", value).replaceFirst("e\\+?(-?)0", "e$1");
        }
    }

    /** A row of one run, which fails if that does not reach its end. */
    static Check of(
            String subject,
            String published,
            String target,
            boolean full,
            Variant variant,
            Function<Result, Figure> measure) {
        return ofAll(subject, published, target, full, List.of(variant), results -> measure.apply(results.get(0)));
    }

    /** A row of several runs, which fails unless all reach their end. */
    static Check ofAll(
            String subject,
            String published,
            String target,
            boolean full,
            List<Variant> variants,
            Function<List<Result>, Figure> measure) {
        return new Check(
                subject,
                published,
                target,
                full,
                variants,
                results -> results.stream()
                        .filter(result -> !result.completed())
                        .findFirst()
                        .map(result -> Figure.judged(result.name() + " did not reach its end", false))
                        .orElseGet(() -> measure.apply(results)));
    }
}
