package org.rholent.io.mesh;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.rholent.io.InputException;
import org.rholent.io.WriteOptions;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.internal.FoamWriter;
import org.rholent.io.internal.SourceLoader;

/** Reads and writes the files of a {@code polyMesh} folder, in ascii or binary, packed or not. */
public final class MeshFiles {
    private MeshFiles() {}

    /** Reads a mesh, and refuses one whose files do not fit each other. */
    public static PolyMesh read(Path polyMeshFolder) {
        if (!Files.isDirectory(polyMeshFolder)) {
            throw new InputException(polyMeshFolder, "there is no mesh; make one, for example with blockMesh");
        }
        return read(name -> Dictionary.read(polyMeshFolder.resolve(name)));
    }

    /**
     * Reads a mesh whose files lie in several places.
     *
     * @param files gives the content of {@code points}, {@code faces}, {@code owner}, {@code neighbour} and {@code
     *     boundary}; it is called from several threads
     */
    public static PolyMesh read(Function<String, Dictionary> files) {
        return MeshReader.read(files);
    }

    /** Writes the five files. Zones and sets that lie in the folder are left as they are. */
    public static void write(PolyMesh mesh, Path polyMeshFolder, WriteOptions options) {
        writePoints(mesh.points(), polyMeshFolder.resolve("points"), options);
        FoamWriter.write(
                polyMeshFolder.resolve("faces"),
                options.binary() ? "faceCompactList" : "faceList",
                "",
                options,
                out -> {
                    if (options.binary()) {
                        out.labels(mesh.faceStart());
                        out.text("\n\n").labels(mesh.facePoints());
                    } else {
                        out.rows(mesh.faceStart(), mesh.facePoints());
                    }
                    out.text("\n");
                });
        String note = "nPoints:" + mesh.pointCount() + "  nCells:" + mesh.cellCount() + "  nFaces:" + mesh.faceCount()
                + "  nInternalFaces:" + mesh.internalFaceCount();
        writeLabels(mesh.owner(), polyMeshFolder.resolve("owner"), note, options);
        writeLabels(mesh.neighbour(), polyMeshFolder.resolve("neighbour"), note, options);
        BoundaryFile.write(mesh.patches(), polyMeshFolder.resolve("boundary"), options);
    }

    /** Reads a list of vectors, such as {@code points}. */
    public static double[] readPoints(Path file) {
        return MeshReader.list(Dictionary.read(file), 0).scalars(3);
    }

    public static void writePoints(double[] points, Path file, WriteOptions options) {
        FoamWriter.write(file, "vectorField", "", options, out -> {
            out.scalars(points, 3, true);
            out.text("\n");
        });
    }

    /** Reads a list of labels, such as {@code cellLevel} or {@code cellProcAddressing}. */
    public static int[] readLabels(Path file) {
        return MeshReader.list(Dictionary.read(file), 0).labels();
    }

    public static void writeLabels(int[] labels, Path file, WriteOptions options) {
        writeLabels(labels, file, "", options);
    }

    private static void writeLabels(int[] labels, Path file, String note, WriteOptions options) {
        FoamWriter.write(file, "labelList", note, options, out -> {
            out.labels(labels);
            out.text("\n");
        });
    }

    /** Reads {@code cellZones}, {@code faceZones} or {@code pointZones}; a missing file means that there are none. */
    public static List<Zone> readZones(Path polyMeshFolder, Zone.Kind kind, PolyMesh mesh) {
        Path file = polyMeshFolder.resolve(kind.prefix() + "Zones");
        return SourceLoader.find(file) == null ? List.of() : readZones(Dictionary.read(file), kind, mesh);
    }

    public static List<Zone> readZones(Dictionary file, Zone.Kind kind, PolyMesh mesh) {
        return ZoneFiles.readZones(file, kind, mesh);
    }

    /** Writes the zones of one kind; with none, removes their file. */
    public static void writeZones(List<Zone> zones, Zone.Kind kind, Path polyMeshFolder, WriteOptions options) {
        Path file = polyMeshFolder.resolve(kind.prefix() + "Zones");
        if (!zones.isEmpty()) {
            ZoneFiles.writeZones(zones, file, options);
            return;
        }
        try {
            Files.deleteIfExists(file);
            Files.deleteIfExists(SourceLoader.packed(file));
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    /** Reads {@code sets/name}, whose header says what it holds. The labels come sorted. */
    public static Zone readSet(Path polyMeshFolder, String name, PolyMesh mesh) {
        return ZoneFiles.readSet(Dictionary.read(polyMeshFolder.resolve("sets").resolve(name)), name, mesh);
    }

    public static void writeSet(Zone set, Path polyMeshFolder, WriteOptions options) {
        // OpenFOAM writes a set's labels as text in either format.
        WriteOptions ascii = new WriteOptions(false, options.precision(), options.gzip());
        FoamWriter.write(
                polyMeshFolder.resolve("sets").resolve(set.name()), set.kind().prefix() + "Set", "", ascii, out -> {
                    out.labels(set.labels());
                    out.text("\n");
                });
    }
}
