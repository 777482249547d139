package org.rholent.solver.front;

import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.solver.fv.Vec3;

/** The checks that entries of {@code lentSolution} share. */
final class Entries {
    private Entries() {}

    static double positive(Dictionary settings, String key) {
        double value = settings.scalar(key);
        if (!(value > 0 && Double.isFinite(value))) {
            throw settings.entry(key).error(key + " is " + value + "; make it positive");
        }
        return value;
    }

    /** A number of repetitions. */
    static int count(Dictionary settings, String key) {
        int value = settings.label(key);
        if (value < 0) {
            throw settings.entry(key).error(key + " is negative; use 0 for none");
        }
        return value;
    }

    static Vec3 direction(Dictionary settings, String key) {
        Vec3 direction = Vec3.of(settings.vector(key)).unit();
        if (!(direction.length() > 0)) {
            throw settings.entry(key).error(key + " is zero; give a direction such as (0 0 1)");
        }
        return direction;
    }

    /** Refuses an entry that names another field than the one that the solver uses for it. */
    static void requireWord(Dictionary settings, String key, String expected) {
        String given = settings.word(key, expected);
        if (!given.equals(expected)) {
            throw settings.entry(key).error(key + " names the field '" + given + "'; set it to '" + expected + "'");
        }
    }

    /** Counts the entry at a path of keys as read, with all that it holds. */
    static void passOver(Dictionary settings, String path) {
        int slash = path.indexOf('/');
        Entry entry = settings.find(slash < 0 ? path : path.substring(0, slash));
        if (entry != null && entry.isDict()) {
            if (slash >= 0) {
                passOver(entry.dict(), path.substring(slash + 1));
            } else {
                entry.dict().entries().forEach(inner -> passOver(entry.dict(), inner.key()));
            }
        }
    }
}
