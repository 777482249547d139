package org.rholent.convert.report;

import static org.rholent.convert.Markup.escape;

import org.rholent.convert.diff.Comparison;
import org.rholent.convert.diff.Finding;
import org.rholent.convert.diff.Finding.Verdict;

/** A comparison as JUnit XML, with one test case for each finding. */
public final class JUnitReport {
    private JUnitReport() {}

    public static String of(Comparison comparison) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n");
        xml.append("  <testsuite name=\"" + escape(comparison.candidate() + " against " + comparison.reference())
                + "\" tests=\"" + comparison.findings().size()
                + "\" failures=\"" + (comparison.count(Verdict.FAIL) + comparison.count(Verdict.MISSING))
                + "\" errors=\"0\" skipped=\"" + (comparison.count(Verdict.EXTRA) + comparison.count(Verdict.SKIPPED))
                + "\">\n");
        for (Finding finding : comparison.findings()) {
            String group = finding.group().isEmpty() ? "diff" : finding.group();
            String message = escape(message(finding));
            String outcome =
                    switch (finding.verdict()) {
                        case PASS -> "<system-out>" + message + "</system-out>";
                        case FAIL, MISSING ->
                            "<failure type=\"" + finding.verdict().word() + "\" message=\"" + message + "\"/>";
                        case EXTRA, SKIPPED -> "<skipped message=\"" + message + "\"/>";
                    };
            xml.append("    <testcase classname=\"" + escape(group) + "\" name=\"" + escape(finding.name()) + "\">"
                    + outcome + "</testcase>\n");
        }
        return xml + "  </testsuite>\n</testsuites>\n";
    }

    private static String message(Finding finding) {
        Finding.Errors errors = finding.errors();
        String remarks = Wording.remarks(finding);
        return errors == null
                ? remarks
                : "largest error " + Wording.number(errors.max()) + ", limit " + Wording.number(errors.limit())
                        + (remarks.isEmpty() ? "" : "; " + remarks);
    }
}
