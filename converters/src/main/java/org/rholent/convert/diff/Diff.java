package org.rholent.convert.diff;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.rholent.convert.Disk;
import org.rholent.convert.diff.Finding.Group;
import org.rholent.convert.diff.Finding.Kind;
import org.rholent.convert.diff.Finding.Verdict;
import org.rholent.convert.results.Domain;
import org.rholent.convert.results.NameFilter;
import org.rholent.convert.results.Results;
import org.rholent.convert.results.Snapshot;
import org.rholent.io.InputException;
import org.rholent.io.Spelling;
import org.rholent.io.mesh.MeshFiles;

/** Compares a candidate with a reference of the same sort. */
public final class Diff {
    private final Ledger ledger;
    private final SnapshotDiff snapshots;
    private final Consumer<String> warnings;

    private Diff(DiffSettings settings, Consumer<String> warnings) {
        this.warnings = warnings;
        ledger = new Ledger(settings);
        snapshots = new SnapshotDiff(ledger, warnings);
    }

    public static Comparison compare(Path candidate, Path reference, DiffSettings settings, Consumer<String> warnings) {
        Sort a = Sort.of(candidate);
        Sort b = Sort.of(reference);
        if (a != b && !(a.holdsFields() && b.holdsFields())) {
            throw new InputException(
                    candidate,
                    "is " + a.description + ", but the reference is " + b.description + "; give two of a sort");
        }
        if (!settings.times().isAll() && b != Sort.CASE && b != Sort.TABLE) {
            throw new InputException(
                    reference, "is " + b.description + ", which has no times to choose from; leave out -time");
        }
        Diff diff = new Diff(settings, warnings);
        diff.compare(a == b ? b : Sort.TIME, Group.NONE, candidate, reference);
        diff.requireNamesMet(reference);
        diff.requireSomethingCompared(reference, b);
        return new Comparison(
                candidate, reference, List.copyOf(diff.ledger.findings), List.copyOf(diff.ledger.outlines));
    }

    private void compare(Sort sort, Group group, Path candidate, Path reference) {
        String region = ledger.settings.region();
        switch (sort) {
            case CASE ->
                new CaseDiff(
                                ledger,
                                snapshots,
                                new Results(candidate, region, warnings),
                                new Results(reference, region, warnings))
                        .compare();
            case TIME -> {
                Snapshot expected = snapshotIn(reference);
                snapshots.compareAll(new Group(expected.name(), expected.time()), snapshotIn(candidate), expected);
            }
            case FIELD -> {
                Snapshot expected = snapshotIn(parent(reference));
                if (ledger.wants(Disk.plainName(reference))) {
                    Map<String, String> names = Map.of(Disk.plainName(reference), Disk.plainName(candidate));
                    snapshots.compare(
                            new Group(expected.name(), expected.time()),
                            snapshotIn(parent(candidate)),
                            expected,
                            names);
                }
            }
            case MESH -> new MeshDiff(ledger, group, meshAt(candidate), meshAt(reference), true).compare();
            case SURFACE -> {
                if (ledger.wants(FrontDiff.NAME, group.name())) {
                    FrontDiff.compare(ledger, group, candidate, reference);
                }
            }
            case TABLE -> new TableDiff(ledger, group, candidate, reference).compare();
            case DICTIONARY -> new DictionaryDiff(ledger, group).compare(candidate, reference);
            case FOLDER -> compareFolders(group, candidate, reference);
        }
    }

    /** The fields in CASE/TIME or CASE/TIME/REGION. */
    private Snapshot snapshotIn(Path folder) {
        boolean isRegion = Sort.of(folder) != Sort.TIME && Sort.of(parent(folder)) == Sort.TIME;
        Path time = isRegion ? parent(folder) : folder;
        String region = isRegion ? Disk.name(folder) : ledger.settings.region();
        return new Results(parent(time), region, warnings).inFolder(Disk.name(time));
    }

    private static Domain meshAt(Path path) {
        return new Domain(MeshFiles.read(Files.isDirectory(path) ? path : parent(path)));
    }

    private static Path parent(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        return absolute.getParent() == null ? absolute : absolute.getParent();
    }

    /** Pairs what two plain folders hold by name. */
    private void compareFolders(Group group, Path candidate, Path reference) {
        Map<String, Path> offered = contents(candidate, reference);
        Map<String, Path> expected = contents(reference, candidate);
        expected.forEach((key, path) -> {
            Group inner = Group.file(nested(group, path));
            Path twin = offered.remove(key);
            if (twin != null && Sort.of(twin) == Sort.of(path) && isUnderstood(path)) {
                compare(Sort.of(path), inner, twin, path);
            } else if (ledger.wants(inner.name(), Sort.of(path) == Sort.SURFACE ? FrontDiff.NAME : inner.name())) {
                ledger.add(twin == null ? inner.missing(Kind.FILE, Disk.name(path)) : compareBytes(inner, twin, path));
            }
        });
        offered.values().stream()
                .filter(path -> ledger.wants(nested(group, path)))
                .forEach(path -> ledger.add(Group.file(nested(group, path)).extra(Kind.FILE, Disk.name(path))));
    }

    private static String nested(Group group, Path path) {
        return (group.name().isEmpty() ? "" : group.name() + "/") + Disk.name(path);
    }

    /** A surface pairs with one of another format where the other folder has none of its own. */
    private static Map<String, Path> contents(Path folder, Path other) {
        Map<String, Path> contents = new TreeMap<>();
        for (Path path : Disk.list(folder)) {
            boolean anyFormat = Sort.of(path) == Sort.SURFACE && !Disk.hasFile(other.resolve(Disk.plainName(path)));
            String key = anyFormat ? Disk.stem(path) + "/" : Disk.plainName(path);
            contents.put(contents.containsKey(key) ? Disk.name(path) + "//" : key, path);
        }
        return contents;
    }

    /** Scripts and logs are not dictionaries. */
    private static boolean isUnderstood(Path path) {
        return Sort.of(path) != Sort.DICTIONARY || !Results.classOf(path).isEmpty();
    }

    private static Finding compareBytes(Group group, Path candidate, Path reference) {
        boolean same = Files.isRegularFile(candidate)
                && Files.isRegularFile(reference)
                && Arrays.equals(Disk.read(candidate), Disk.read(reference));
        return group.stated(Kind.FILE, Disk.name(reference), same ? Verdict.PASS : Verdict.FAIL, "compared as bytes");
    }

    /** A misspelt name would leave a field unchecked, or checked too loosely. */
    private void requireNamesMet(Path reference) {
        List<String> given = new ArrayList<>(ledger.settings.names().include());
        given.addAll(ledger.settings.tolerances().names());
        ledger.namesMet.remove("");
        for (String name : given) {
            if (!NameFilter.matchesAny(name, ledger.namesMet) && !name.equals("mesh")) {
                throw new InputException(
                        reference, "neither side has '" + name + "'; " + Spelling.hint(name, ledger.namesMet));
            }
        }
    }

    /** Meshes are compared along with fields, and do not count unless they are all there is. */
    private void requireSomethingCompared(Path reference, Sort sort) {
        boolean anyField = ledger.findings.stream().anyMatch(finding -> finding.kind() == Kind.FIELD);
        if (ledger.findings.stream()
                .noneMatch(finding -> finding.verdict().fails()
                        || (finding.verdict() == Verdict.PASS && (finding.kind() != Kind.MESH || !anyField)))) {
            throw new InputException(
                    reference,
                    "nothing was compared; check that the reference, " + sort.description
                            + ", holds results, and what -fields, -exclude and -time leave of them");
        }
    }
}
