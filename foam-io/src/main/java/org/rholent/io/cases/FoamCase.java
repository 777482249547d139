package org.rholent.io.cases;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.Spelling;
import org.rholent.io.WriteOptions;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.DictionaryReader;
import org.rholent.io.dict.FileHeader;
import org.rholent.io.field.Field;
import org.rholent.io.field.FieldFiles;
import org.rholent.io.internal.SourceLoader;
import org.rholent.io.internal.syntax.Header;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.mesh.Zone;

/**
 * A case folder, or one region or one processor's part of it. Dictionaries and meshes are read when first asked for
 * and then kept, so open the case again after changing them. Times and fields always come from disk.
 */
public final class FoamCase {
    private static final String CONTROL_DICT = "system/controlDict";

    /** The whole case, which has the settings. */
    private final Path root;

    private final Part part;
    private final String region;
    private final Consumer<String> warnings;
    private final Map<String, Dictionary> dictionaries = new ConcurrentHashMap<>();
    private final MeshHistory meshes = new MeshHistory(this);
    private volatile @Nullable DictionaryReader reader;

    private FoamCase(Path root, Part part, String region, Consumer<String> warnings) {
        this.root = root;
        this.part = part;
        this.region = region;
        this.warnings = warnings;
    }

    public static FoamCase open(Path folder) {
        return open(folder, warning -> {});
    }

    /** Opens a case, or a {@code processorN} folder in one. Each distinct warning is passed on once. */
    public static FoamCase open(Path folder, Consumer<String> warnings) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    folder,
                    (Files.exists(folder) ? "this is not a folder" : "no such folder") + "; name the case's folder");
        }
        Path absolute = folder.toAbsolutePath().normalize();
        boolean processor = String.valueOf(absolute.getFileName()).matches("processor\\d+")
                && !Files.exists(folder.resolve("system"));
        Set<String> seen = ConcurrentHashMap.newKeySet();
        return new FoamCase(processor ? absolute.resolveSibling("") : folder, new Part(folder, -1), "", warning -> {
            if (seen.add(warning)) {
                warnings.accept(warning);
            }
        });
    }

    /** The folder that holds the time folders. */
    public Path folder() {
        return part.folder();
    }

    /** Whether there is such a file, its {@code .gz}, or such a folder. */
    public boolean has(String relative) {
        Path path = locate(relative);
        return Files.exists(path) || SourceLoader.find(path) != null;
    }

    /** A processor's own file, or else the whole case's. */
    private Path locate(String relative) {
        Path own = folder().resolve(relative);
        boolean shared =
                relative.startsWith("system") || (relative.startsWith("constant/") && !relative.contains("polyMesh"));
        return shared && !Files.exists(own) && SourceLoader.find(own) == null ? root.resolve(relative) : own;
    }

    /** Reads a file such as {@code system/fvSolution}, with this case as the context of its macros. */
    public Dictionary dictionary(String relative) {
        Dictionary known = dictionaries.get(relative);
        if (known == null) {
            Path file = locate(relative);
            known = relative.equals(CONTROL_DICT)
                    ? DictionaryReader.of(root).withWarnings(warnings).read(file)
                    : read(file);
            dictionaries.put(relative, known);
        }
        return known;
    }

    /** A reader with this case's folder, precision and warnings. */
    public DictionaryReader reader() {
        DictionaryReader known = reader;
        if (known == null) {
            known = DictionaryReader.of(root)
                    .withWarnings(warnings)
                    .withPrecision(writeOptions().precision());
            reader = known;
        }
        return known;
    }

    Dictionary read(Path file) {
        return part.block() < 0 ? reader().read(file) : reader().readBlock(file, part.block());
    }

    /** The class in a file's header, or "" if it has none. */
    String classOf(Path file) {
        FileHeader header = FileHeader.of(file);
        if (header != null && header.className().equals(Header.COLLATED) && part.block() >= 0) {
            return reader().readBlock(file, 0).header().word("class", "");
        }
        return header == null ? "" : header.className();
    }

    /** From {@code controlDict}; OpenFOAM's defaults if there is none. */
    public WriteOptions writeOptions() {
        return has(CONTROL_DICT) ? WriteOptions.of(dictionary(CONTROL_DICT)) : new WriteOptions(false, 6, false);
    }

    /** The mesh in {@code constant}. For one that changes in time, see {@link TimeFolder#mesh}. */
    public PolyMesh mesh() {
        return meshes.at(null);
    }

    PolyMesh meshAt(TimeFolder time) {
        return meshes.at(time);
    }

    /** The zones of the mesh in {@code constant}. */
    public List<Zone> zones(Zone.Kind kind) {
        return meshes.zones(kind);
    }

    /** Reads a list of labels that belongs to the mesh, such as {@code cellProcAddressing}, as of a time or of {@code constant}. */
    public int[] meshLabels(String name, @Nullable TimeFolder time) {
        return meshes.labels(name, time);
    }

    /** Reads any field file, such as one in {@code 0.org}, with this case as the context of its macros. */
    public Field readField(Path file, PolyMesh mesh) {
        return FieldFiles.read(read(file), mesh);
    }

    /** The folders whose names are numbers, earliest first. */
    public List<TimeFolder> times() {
        return Folders.names(folder()).stream()
                .filter(name -> Folders.isTime(name) && Files.isDirectory(place(name)))
                .map(name -> new TimeFolder(this, name, Double.parseDouble(name)))
                .sorted(Comparator.comparingDouble(TimeFolder::value))
                .toList();
    }

    public TimeFolder latest() {
        List<TimeFolder> times = times();
        if (times.isEmpty()) {
            throw new InputException(
                    folder(), "there is no time folder; create 0, for example as a copy of 0.org or 0.orig");
        }
        return times.get(times.size() - 1);
    }

    /** The time folder of this name, or else one whose name is the same number. */
    public TimeFolder time(String folderName) {
        boolean number = Folders.isTime(folderName);
        if (Files.isDirectory(place(folderName))) {
            return new TimeFolder(this, folderName, number ? Double.parseDouble(folderName) : 0);
        }
        List<TimeFolder> times = times();
        for (TimeFolder time : times) {
            if (number && time.value() == Double.parseDouble(folderName)) {
                return time;
            }
        }
        throw new InputException(
                place(folderName),
                "no such time folder; "
                        + Spelling.hint("", times.stream().map(TimeFolder::name).toList()));
    }

    /** This region's folder within a time folder or {@code constant}. */
    Path place(String instance) {
        return folder().resolve(instance).resolve(region);
    }

    /** The names of the meshes besides the default one, sorted. */
    public List<String> regions() {
        Path constant = folder().resolve("constant");
        return Folders.names(constant).stream()
                .filter(name -> Files.isDirectory(constant.resolve(name).resolve("polyMesh")))
                .toList();
    }

    /** The same case with the mesh and fields of a region. Paths given to {@link #dictionary} do not change. */
    public FoamCase region(String name) {
        if (name.equals("region0")) {
            return new FoamCase(root, part, "", warnings);
        }
        if (!regions().contains(name)) {
            throw new InputException(folder(), "unknown region '" + name + "'; " + Spelling.hint(name, regions()));
        }
        return new FoamCase(root, part, name, warnings);
    }

    /** The parts of a decomposed case, from {@code processorN} or collated {@code processorsN}; else none. */
    public List<FoamCase> processors() {
        return Part.of(folder()).stream()
                .map(one -> new FoamCase(root, one, region, warnings))
                .toList();
    }
}
