package org.rholent.cli.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rholent.cli.verify.Check.Figure;
import org.rholent.cli.verify.Check.Verdict;

/**
 * The rows that a user has chosen.
 *
 * @param names of variants, or their beginnings up to a hyphen; none for all of the level
 */
public record Suite(boolean full, List<String> names) {
    private static final List<Topic> TOPICS = List.of(
            new TranslatingDroplet(),
            new StationaryDroplet(),
            new OscillatingDroplet(),
            new RisingBubble(),
            new HysingBubble(),
            new ChangingTopology());

    /** Whether a name stands for a variant. */
    public static boolean matches(String name, Variant variant) {
        return (variant.name() + "-").startsWith(name + "-");
    }

    private boolean isChosen(Variant variant) {
        return names.isEmpty() || names.stream().anyMatch(name -> matches(name, variant));
    }

    private List<Check> checksOf(Topic topic) {
        return topic.checks().stream()
                .filter(check -> full || !check.full())
                .filter(check -> check.variants().stream().anyMatch(this::isChosen))
                .toList();
    }

    /** The runs to make, each once. */
    public List<Variant> variants() {
        return TOPICS.stream()
                .flatMap(topic -> checksOf(topic).stream())
                .flatMap(check -> check.variants().stream())
                .filter(this::isChosen)
                .distinct()
                .toList();
    }

    /**
     * Measures the runs that have ended.
     *
     * @param reuse whether runs count that were not chosen this time
     */
    public Report judge(Workspace workspace, boolean reuse) throws IOException {
        List<Report.Section> sections = new ArrayList<>();
        for (Topic topic : TOPICS) {
            Map<String, Result> ended = new LinkedHashMap<>();
            List<Report.Row> rows = new ArrayList<>();
            for (Check check : checksOf(topic)) {
                List<Result> results = new ArrayList<>();
                for (Variant variant : check.variants()) {
                    Result result = reuse || isChosen(variant) ? workspace.result(variant) : null;
                    if (result != null) {
                        results.add(result);
                        ended.put(variant.name(), result);
                    }
                }
                int needed = check.variants().size();
                Figure figure = results.size() == needed
                        ? check.measure().apply(results)
                        : new Figure(
                                results.isEmpty() ? "" : results.size() + " of " + needed + " runs", Verdict.NOT_RUN);
                rows.add(new Report.Row(check, figure));
            }
            if (!rows.isEmpty()) {
                List<Result> runs = List.copyOf(ended.values());
                ended.values().removeIf(result -> !result.completed());
                sections.add(new Report.Section(topic, rows, topic.pictures(ended), runs));
            }
        }
        return new Report(sections);
    }
}
