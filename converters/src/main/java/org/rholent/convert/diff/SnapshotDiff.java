package org.rholent.convert.diff;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.diff.Finding.Group;
import org.rholent.convert.diff.Finding.Kind;
import org.rholent.convert.diff.Finding.Verdict;
import org.rholent.convert.results.Domain;
import org.rholent.convert.results.Results;
import org.rholent.convert.results.Snapshot;
import org.rholent.io.InputException;
import org.rholent.io.field.Field;

/** Compares the fields of two times. A pair of meshes is compared once, however many times share it. */
final class SnapshotDiff {
    private final Ledger ledger;
    private final Consumer<String> warnings;
    private final @Nullable DifferenceFiles differences;
    private @Nullable Meshes meshes;
    private @Nullable Domain standIn;

    private record Meshes(
            Domain candidate, Domain reference, @Nullable Transfer transfer) {}

    SnapshotDiff(Ledger ledger, Consumer<String> warnings) {
        this.ledger = ledger;
        this.warnings = warnings;
        Path folder = ledger.settings.vtkFolder();
        differences = folder == null ? null : new DifferenceFiles(folder);
    }

    /** Compares every chosen field, and lists those that one side lacks. */
    void compareAll(Group group, Snapshot candidate, Snapshot reference) {
        List<String> offered =
                candidate.fieldNames().stream().filter(ledger::wants).toList();
        List<String> expected =
                reference.fieldNames().stream().filter(ledger::wants).toList();
        Map<String, String> common = new TreeMap<>();
        expected.stream().filter(offered::contains).forEach(name -> common.put(name, name));
        compare(group, candidate, reference, common);
        expected.stream()
                .filter(name -> !offered.contains(name))
                .forEach(name -> ledger.add(group.missing(Kind.FIELD, name)));
        offered.stream()
                .filter(name -> !expected.contains(name))
                .forEach(name -> ledger.add(group.extra(Kind.FIELD, name)));
    }

    /** Compares each of the reference's named fields with the candidate's field that the map gives for it. */
    void compare(Group group, Snapshot candidate, Snapshot reference, Map<String, String> names) {
        if (names.isEmpty()) {
            return;
        }
        Meshes on = meshes(group, candidate, reference);
        Transfer transfer = on.transfer();
        names.forEach((name, candidateName) -> ledger.add(
                transfer == null
                        ? group.stated(Kind.FIELD, name, Verdict.SKIPPED, "the meshes differ")
                        : compare(
                                group,
                                on.reference(),
                                transfer,
                                candidate.field(candidateName, on.candidate()),
                                reference.field(name, on.reference()),
                                name)));
        if (differences != null) {
            differences.finishTime(group, on.reference());
        }
    }

    private Finding compare(
            Group group, Domain domain, Transfer transfer, Field candidate, Field reference, String name) {
        if (!describe(candidate).equals(describe(reference))) {
            String note = describe(candidate) + " against the reference's " + describe(reference);
            return group.stated(Kind.FIELD, name, Verdict.FAIL, note);
        }
        Values carried = transfer.carry(candidate);
        if (carried == null) {
            return group.stated(Kind.FIELD, name, Verdict.SKIPPED, "face fields are not interpolated");
        }
        Field expected = transfer.prepare(reference);
        FieldErrors errors = new FieldErrors(domain, carried, expected);
        if (differences != null) {
            differences.add(name, expected, errors.difference());
        }
        return errors.finding(ledger, group, name);
    }

    private static String describe(Field field) {
        return (field.support() + " " + field.rank()).toLowerCase(Locale.ROOT) + " " + field.dimensions();
    }

    private Meshes meshes(Group group, Snapshot candidate, Snapshot reference) {
        Domain a = candidate.hasMesh() ? candidate.domain() : borrowed(reference);
        Domain b = reference.hasMesh() ? reference.domain() : borrowed(candidate);
        if (meshes == null
                || !meshes.candidate().equals(a)
                || !meshes.reference().equals(b)) {
            boolean shared = a.equals(b);
            if (shared) {
                String note = "not on both sides; one mesh serves both";
                ledger.add(group.stated(Kind.MESH, "mesh", Verdict.SKIPPED, note));
            }
            meshes = new Meshes(
                    a, b, shared ? Renumbering.identity(a, b) : new MeshDiff(ledger, group, a, b, false).compare());
        }
        return meshes;
    }

    private Domain borrowed(Snapshot other) {
        Path meshCase = ledger.settings.meshCase();
        if (meshCase == null) {
            if (!other.hasMesh()) {
                throw new InputException(
                        other.folder(), "neither side has a mesh; name a case that has it with -case, or give -region");
            }
            return other.domain();
        }
        if (standIn == null) {
            standIn = new Results(meshCase, ledger.settings.region(), warnings)
                    .meshOnly()
                    .domain();
        }
        return standIn;
    }
}
