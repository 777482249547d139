package org.rholent.convert.diff;

import java.nio.file.Path;
import java.util.List;
import org.rholent.convert.diff.Finding.Verdict;
import org.rholent.convert.geometry.Vec;

/** All that a comparison found. */
public record Comparison(Path candidate, Path reference, List<Finding> findings, List<Outline> outlines) {

    /** Two fronts cut by the plane across an axis through the reference's centre: segments, two points each. */
    public record Outline(String group, int axis, List<Vec> candidate, List<Vec> reference) {}

    public boolean passed() {
        return findings.stream().noneMatch(finding -> finding.verdict().fails());
    }

    public long count(Verdict verdict) {
        return findings.stream().filter(finding -> finding.verdict() == verdict).count();
    }
}
