package org.rholent.convert.diff;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.Disk;
import org.rholent.convert.diff.Finding.Group;
import org.rholent.convert.diff.Finding.Kind;
import org.rholent.convert.results.NameFilter;
import org.rholent.convert.results.Results;
import org.rholent.convert.results.Snapshot;
import org.rholent.convert.results.TimeSelection;
import org.rholent.convert.table.Table;
import org.rholent.convert.table.TablePlots;
import org.rholent.io.InputException;
import org.rholent.io.Numbers;

/** Compares the results of two cases: meshes, fields and fronts at each time, and tables. */
final class CaseDiff {
    private final Ledger ledger;
    private final SnapshotDiff snapshots;
    private final Results candidate;
    private final Results reference;
    private final TimeSelection selection;

    CaseDiff(Ledger ledger, SnapshotDiff snapshots, Results candidate, Results reference) {
        this.ledger = ledger;
        this.snapshots = snapshots;
        this.candidate = candidate;
        this.reference = reference;
        selection = ledger.settings.times();
    }

    void compare() {
        compareTimes();
        if (reference.times().isEmpty()
                && selection.isAll()
                && reference.meshOnly().hasMesh()
                && ledger.wants("mesh")) {
            compareBareMeshes();
        }
        if (selection.isAll()) {
            compareFrontsBetweenTimes();
        }
        if (reference.region().isEmpty()) {
            compareTables();
        }
    }

    private void compareTimes() {
        for (double time : selection.unmatched(reference.times())) {
            if (!reference.times().isEmpty()) {
                throw new InputException(
                        reference.folder(),
                        "the reference has no time " + Numbers.shortest(time) + "; choose among those it has");
            }
        }
        List<Double> wanted = selection.choose(reference.times());
        List<Snapshot> unpaired = new ArrayList<>(candidate.snapshots());
        for (Snapshot expected : reference.snapshots()) {
            double nearest = TimeSelection.snap(expected.time(), candidate.times());
            boolean mutual = TimeSelection.snap(nearest, reference.times()) == expected.time();
            Snapshot offered = unpaired.stream()
                    .filter(time -> mutual && time.time() == nearest)
                    .findFirst()
                    .orElse(null);
            unpaired.remove(offered);
            Group group = new Group(expected.name(), expected.time());
            if (wanted.contains(expected.time()) && offered != null) {
                snapshots.compareAll(group, offered, expected);
                compareFronts(group, offered.frontFile(), expected.frontFile());
            } else if (wanted.contains(expected.time()) && hasWanted(expected)) {
                ledger.add(group.missing(Kind.TIME, "time folder"));
            }
        }
        List<Double> chosen = selection.choose(candidate.times());
        for (Snapshot extra : unpaired) {
            if (chosen.contains(extra.time()) && hasWanted(extra)) {
                ledger.add(new Group(extra.name(), extra.time()).extra(Kind.TIME, "time folder"));
            }
        }
    }

    private boolean hasWanted(Snapshot time) {
        long fields = time.fieldNames().stream().filter(ledger::wants).count();
        return (time.frontFile() != null && ledger.wants(FrontDiff.NAME)) || fields > 0;
    }

    private void compareBareMeshes() {
        if (candidate.meshOnly().hasMesh()) {
            new MeshDiff(
                            ledger,
                            Group.NONE,
                            candidate.meshOnly().domain(),
                            reference.meshOnly().domain(),
                            true)
                    .compare();
        } else {
            ledger.add(Group.NONE.missing(Kind.MESH, "mesh"));
        }
    }

    private void compareFronts(Group group, @Nullable Path offered, @Nullable Path expected) {
        if ((offered == null && expected == null) || !ledger.wants(FrontDiff.NAME)) {
            return;
        }
        if (offered == null || expected == null) {
            ledger.add(
                    offered == null
                            ? group.missing(Kind.FRONT, FrontDiff.NAME)
                            : group.extra(Kind.FRONT, FrontDiff.NAME));
        } else {
            FrontDiff.compare(ledger, group, offered, expected);
        }
    }

    /** A front without a time folder has no known time, so it pairs by its step. */
    private void compareFrontsBetweenTimes() {
        Set<Integer> steps = new TreeSet<>(stepsBetweenTimes(reference));
        stepsBetweenTimes(candidate).stream()
                .filter(step -> !reference.fronts().containsKey(step))
                .forEach(steps::add);
        for (int step : steps) {
            compareFronts(
                    Group.file("step " + step),
                    candidate.fronts().get(step),
                    reference.fronts().get(step));
        }
    }

    private static Set<Integer> stepsBetweenTimes(Results results) {
        Set<Integer> steps = new HashSet<>(results.fronts().keySet());
        if (!steps.isEmpty()) {
            results.snapshots().forEach(time -> steps.remove(time.step()));
        }
        return steps;
    }

    private void compareTables() {
        Set<String> fieldsAndFronts = Set.copyOf(ledger.namesMet);
        for (Path expected : TablePlots.tablesIn(reference.folder())) {
            String name = reference.folder().relativize(expected).toString();
            Path offered = candidate.folder().resolve(name);
            if (!mayBeWanted(name, fieldsAndFronts)) {
                continue;
            }
            if (Files.isRegularFile(offered)) {
                new TableDiff(ledger, Group.file(name), offered, expected).compare();
            } else if (ledger.wants(name)
                    || Table.read(expected).columns().stream().anyMatch(column -> ledger.wants(column.name(), name))) {
                ledger.add(Group.file(name).missing(Kind.FILE, Disk.name(expected)));
            }
        }
        for (Path offered : TablePlots.tablesIn(candidate.folder())) {
            String name = candidate.folder().relativize(offered).toString();
            if (!Files.exists(reference.folder().resolve(name)) && ledger.wants(name)) {
                ledger.add(Group.file(name).extra(Kind.FILE, Disk.name(offered)));
            }
        }
    }

    /** A table stays unread if it is excluded, or if all the names asked for were those of fields and fronts. */
    private boolean mayBeWanted(String table, Set<String> found) {
        NameFilter names = ledger.settings.names();
        return ledger.wants(table)
                || (!names.unmatched(found).isEmpty() && new NameFilter(List.of(), names.exclude()).accepts(table));
    }
}
