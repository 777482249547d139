package org.rholent.convert.diff;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the parts of one comparison share: its settings, and all that was met and found so far. */
final class Ledger {
    final DiffSettings settings;
    final List<Finding> findings = new ArrayList<>();
    final List<Comparison.Outline> outlines = new ArrayList<>();

    /** Every name on either side, against which the user's names are checked for slips. */
    final Set<String> namesMet = new LinkedHashSet<>();

    Ledger(DiffSettings settings) {
        this.settings = settings;
    }

    /** Whether the thing that goes by these names is to be compared. */
    boolean wants(String... names) {
        namesMet.addAll(List.of(names));
        return settings.names().accepts(List.of(names));
    }

    double limit(double largest, String... names) {
        namesMet.addAll(List.of(names));
        return settings.tolerances().limit(largest, names);
    }

    void add(Finding finding) {
        findings.add(finding);
    }
}
