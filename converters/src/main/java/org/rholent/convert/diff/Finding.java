package org.rholent.convert.diff;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.geometry.Vec;

/**
 * The verdict on one thing.
 *
 * @param group the time folder or file that the thing is in; may be empty
 * @param time the time of that folder; NaN for anything else
 * @param errors null where no numbers were compared
 */
public record Finding(
        Kind kind,
        String group,
        double time,
        String name,
        Verdict verdict,
        @Nullable Errors errors,
        String note) {

    /** What was compared. */
    public enum Kind {
        TIME,
        MESH,
        FIELD,
        FRONT,
        COLUMN,
        ENTRY,
        FILE
    }

    /** The outcomes. */
    public enum Verdict {
        PASS,
        FAIL,
        /** Only the reference has it. */
        MISSING,
        /** Only the candidate has it. */
        EXTRA,
        /** Both have it, but it cannot be compared. */
        SKIPPED;

        public boolean fails() {
            return this == FAIL || this == MISSING;
        }

        /** The word in reports. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * The size of |a − b|.
     *
     * @param l1 its weighted mean
     * @param l2 its weighted root mean square
     * @param limit the greatest value that passes
     * @param worst names the place of the greatest value
     */
    public record Errors(
            double l1,
            double l2,
            double max,
            double limit,
            String worst,
            @Nullable Vec position) {

        /** For a single number. */
        static Errors of(double error, double limit) {
            return new Errors(error, error, error, limit, "", null);
        }

        /** NaN and infinity never do. */
        boolean pass() {
            return Double.isFinite(max) && max <= limit;
        }
    }

    /** A place in reports, at which findings are made. */
    record Group(String name, double time) {
        static final Group NONE = file("");

        static Group file(String name) {
            return new Group(name, Double.NaN);
        }

        Finding measured(Kind kind, String subject, Errors errors, String note) {
            return new Finding(kind, name, time, subject, errors.pass() ? Verdict.PASS : Verdict.FAIL, errors, note);
        }

        Finding stated(Kind kind, String subject, Verdict verdict, String note) {
            return new Finding(kind, name, time, subject, verdict, null, note);
        }

        Finding missing(Kind kind, String subject) {
            return stated(kind, subject, Verdict.MISSING, "only in the reference");
        }

        Finding extra(Kind kind, String subject) {
            return stated(kind, subject, Verdict.EXTRA, "only in the candidate");
        }
    }
}
