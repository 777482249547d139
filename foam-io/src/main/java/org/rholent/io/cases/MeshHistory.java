package org.rholent.io.cases;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.dict.Value;
import org.rholent.io.internal.SourceLoader;
import org.rholent.io.mesh.MeshFiles;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.mesh.Zone;

/** A case's mesh through time. Each of its files is the latest one written up to that time, or else the constant one. */
final class MeshHistory {
    private final FoamCase owner;
    private @Nullable Loaded constant;
    private @Nullable Loaded recent;
    private @Nullable List<TimeFolder> changes;

    private record Loaded(Map<String, Path> files, PolyMesh mesh) {}

    MeshHistory(FoamCase owner) {
        this.owner = owner;
    }

    /** The mesh at a time, or that in {@code constant}. While its files stay the same, so does the object. */
    synchronized PolyMesh at(@Nullable TimeFolder time) {
        List<Path> folders = folders(time);
        Map<String, Path> files = new HashMap<>();
        for (String name : List.of("points", "faces", "owner", "neighbour", "boundary")) {
            files.put(name, latest(folders, name));
        }
        if (constant != null && constant.files().equals(files)) {
            return constant.mesh();
        }
        if (recent == null || !recent.files().equals(files)) {
            recent = new Loaded(files, load(folders, files));
        }
        if (folders.size() == 1) {
            constant = recent;
        }
        return recent.mesh();
    }

    private PolyMesh load(List<Path> folders, Map<String, Path> files) {
        Path faces = latest(folders, "faces");
        if (SourceLoader.find(faces) == null && SourceLoader.find(latest(folders, "points")) == null) {
            throw new InputException(
                    faces.resolveSibling(""), "there is no mesh; make one, for example with blockMesh");
        }
        if (recent != null
                && recent.files().entrySet().stream()
                        .allMatch(file -> file.getKey().equals("points")
                                || file.getValue().equals(files.get(file.getKey())))) {
            return moved(recent.mesh(), list(latest(folders, "points")));
        }
        owner.reader();
        return MeshFiles.read(name -> owner.read(latest(folders, name)));
    }

    private static PolyMesh moved(PolyMesh mesh, Value points) {
        if (points.size() != mesh.pointCount()) {
            throw points.error("count mismatch: " + points.size() + " points for a mesh of " + mesh.pointCount()
                    + "; this time belongs to another mesh, so remove it");
        }
        return new PolyMesh(
                points.scalars(3), mesh.faceStart(), mesh.facePoints(), mesh.owner(), mesh.neighbour(), mesh.patches());
    }

    List<Zone> zones(Zone.Kind kind) {
        Path file = latest(folders(null), kind.name().toLowerCase(Locale.ROOT) + "Zones");
        return SourceLoader.find(file) == null ? List.of() : MeshFiles.readZones(owner.read(file), kind, at(null));
    }

    int[] labels(String name, @Nullable TimeFolder time) {
        return list(latest(folders(time), name)).labels();
    }

    private Value list(Path file) {
        List<Value> data = owner.read(file).data();
        if (data.isEmpty()) {
            throw new InputException(
                    file, "the list is missing; the file is truncated, so restore it or write it again");
        }
        return data.get(0);
    }

    /** The polyMesh folders up to a time, the constant one first. */
    private List<Path> folders(@Nullable TimeFolder time) {
        List<Path> folders = new ArrayList<>(List.of(owner.place("constant").resolve("polyMesh")));
        if (time != null) {
            for (TimeFolder earlier : changes()) {
                if (earlier.value() <= time.value()) {
                    folders.add(earlier.path().resolve("polyMesh"));
                }
            }
        }
        return folders;
    }

    /** The times that have mesh files. They are listed once, or going through all times would take quadratic time. */
    private synchronized List<TimeFolder> changes() {
        if (changes == null) {
            changes = owner.times().stream()
                    .filter(time -> Files.isDirectory(time.path().resolve("polyMesh")))
                    .toList();
        }
        return changes;
    }

    private static Path latest(List<Path> folders, String name) {
        int index = folders.size() - 1;
        while (index > 0 && SourceLoader.find(folders.get(index).resolve(name)) == null) {
            index--;
        }
        return folders.get(index).resolve(name);
    }
}
