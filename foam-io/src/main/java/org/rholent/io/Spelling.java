package org.rholent.io;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Cures for misspelt names. */
public final class Spelling {
    private static final int MOST_LISTED = 40;
    private static final int LONGEST_COMPARED = 200;

    private Spelling() {}

    /** Gives "did you mean 'x'?" if a valid name is close to the given one, else "use one of: a, b, c". */
    public static String hint(String given, Collection<String> valid) {
        String nearest = nearest(given, valid);
        if (nearest != null) {
            return "did you mean '" + nearest + "'?";
        }
        if (valid.isEmpty()) {
            return "there is none to choose from";
        }
        String names = String.join(
                ", ", new TreeSet<>(valid).stream().limit(MOST_LISTED).toList());
        return "use one of: " + names + (valid.size() > MOST_LISTED ? ", ..." : "");
    }

    /** The name that differs from the given one only in letter case or by a few slips, if there is one. */
    public static @Nullable String nearest(String given, Collection<String> names) {
        if (given.length() > LONGEST_COMPARED) {
            return null;
        }
        String wanted = given.toLowerCase(Locale.ROOT);
        int fewest = Math.min(3, given.length() / 4) + 1;
        String nearest = null;
        for (String name : names) {
            if (Math.abs(name.length() - wanted.length()) > fewest) {
                continue;
            }
            int slips = slips(wanted, name.toLowerCase(Locale.ROOT));
            if (slips < fewest || (slips == fewest && nearest != null && name.compareTo(nearest) < 0)) {
                fewest = slips;
                nearest = name;
            }
        }
        return nearest;
    }

    /** The optimal string alignment distance: insertions, deletions, changes and swaps of neighbours. */
    private static int slips(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
