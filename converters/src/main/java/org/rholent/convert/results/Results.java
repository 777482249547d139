package org.rholent.convert.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.rholent.convert.Disk;
import org.rholent.io.InputException;
import org.rholent.io.Numbers;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.io.dict.FileHeader;
import org.rholent.io.field.FieldFiles;

/** The times of one region of a case, reconstructed or not. Holds at most one mesh of each kind, and no field. */
public final class Results {
    private final Path folder;
    private final String region;
    private final FolderStore whole;
    private final NavigableMap<Integer, Path> fronts;
    private final NavigableMap<Double, Snapshot> snapshots = new TreeMap<>();

    /** Opens a case. The region is empty for the default one. */
    public Results(Path folder, String region, Consumer<String> warnings) {
        this.folder = folder;
        this.region = region.equals("region0") ? "" : region;
        FoamCase all = FoamCase.open(folder, warnings);
        List<FoamCase> processors = all.processors();
        boolean onlyDecomposed = !processors.isEmpty() && !all.regions().contains(this.region);
        FoamCase reconstructed = onlyDecomposed ? all : narrow(all);
        whole = new FolderStore(reconstructed, this.region);
        fronts = this.region.isEmpty() ? Fronts.byStep(folder) : new TreeMap<>();
        if (this.region.isEmpty()
                && !whole.hasMesh("constant")
                && !all.regions().isEmpty()
                && all.times().stream().noneMatch(time -> whole.hasMesh(time.name()))) {
            throw new InputException(
                    folder, "has its meshes in regions; give -region with one of: " + String.join(", ", all.regions()));
        }
        if (this.region.isEmpty() || !onlyDecomposed) {
            for (TimeFolder time : reconstructed.times()) {
                snapshots.put(time.value(), new Snapshot(time.name(), time.value(), time.path(), whole, fronts));
            }
        }
        if (!processors.isEmpty()) {
            addDecomposed(processors.stream().map(this::narrow).toList());
        }
    }

    private FoamCase narrow(FoamCase part) {
        return region.isEmpty() ? part : part.region(region);
    }

    /** A time that exists both ways is read decomposed only if that gives more. */
    private void addDecomposed(List<FoamCase> processors) {
        Store joined = new DecomposedStore(
                processors.stream().map(part -> new FolderStore(part, region)).toList());
        for (TimeFolder time : processors.get(0).times()) {
            Snapshot decomposed = new Snapshot(time.name(), time.value(), time.path(), joined, fronts);
            Snapshot reconstructed = snapshots.get(time.value());
            if (reconstructed == null
                    || !reconstructed.hasMesh()
                    || decomposed.fieldNames().size()
                            > reconstructed.fieldNames().size()) {
                snapshots.put(time.value(), decomposed);
            }
        }
    }

    /** Whether a folder looks like a case, or like the results of one. */
    public static boolean isCase(Path folder) {
        return Files.isDirectory(folder.resolve("system"))
                || Files.isDirectory(folder.resolve("constant"))
                || Files.isDirectory(folder.resolve("processor0"))
                || Files.isDirectory(folder.resolve("front"))
                || Disk.list(folder).stream()
                        .filter(Results::isTimeFolder)
                        .anyMatch(time -> Disk.list(time).stream().anyMatch(Results::isField));
    }

    public static boolean isTimeFolder(Path folder) {
        return Files.isDirectory(folder) && Disk.name(folder).matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    }

    public Path folder() {
        return folder;
    }

    public String region() {
        return region;
    }

    /** All times, ascending. */
    public List<Snapshot> snapshots() {
        return List.copyOf(snapshots.values());
    }

    public List<Double> times() {
        return List.copyOf(snapshots.keySet());
    }

    /** The mesh in {@code constant}, as a time 0 without fields. */
    public Snapshot meshOnly() {
        return new Snapshot("constant", 0, folder.resolve("constant"), whole, fronts);
    }

    /** The fields in one of the case's own folders, which need not be named after a time. */
    public Snapshot inFolder(String name) {
        Path path = folder.resolve(name);
        return new Snapshot(name, isTimeFolder(path) ? Double.parseDouble(name) : Double.NaN, path, whole, fronts);
    }

    /** Whether a file holds a volume, surface or point field. */
    public static boolean isField(Path file) {
        return FieldFiles.isFieldClass(classOf(file));
    }

    /** The class in a file's {@code FoamFile} header; empty if it has none. */
    public static String classOf(Path file) {
        FileHeader header = Disk.hasFile(file) ? FileHeader.of(file) : null;
        return header == null ? "" : header.className();
    }

    /** The front files by time step, those between the written times too. */
    public NavigableMap<Integer, Path> fronts() {
        return fronts;
    }

    /** The chosen times, of which there must be some, and among them every single time that was named. */
    public List<Snapshot> select(TimeSelection selection) {
        List<Double> unmatched = selection.unmatched(times());
        List<Double> chosen = selection.choose(times());
        if (chosen.isEmpty() || !unmatched.isEmpty()) {
            String problem = unmatched.isEmpty()
                    ? "no time folder is selected"
                    : "no time folder for " + Numbers.shortest(unmatched.get(0));
            throw new InputException(folder, problem + "; " + describeTimes());
        }
        return snapshots().stream().filter(time -> chosen.contains(time.time())).toList();
    }

    private String describeTimes() {
        List<String> names = snapshots().stream().map(Snapshot::name).toList();
        if (names.size() > 8) {
            return "the case has " + names.size() + " times, from " + names.get(0) + " to "
                    + names.get(names.size() - 1);
        }
        return names.isEmpty() ? "run the case first" : "the case has " + String.join(", ", names);
    }
}
