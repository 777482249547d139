package org.rholent.solver.meshing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.io.field.Field;
import org.rholent.io.field.FieldFiles;
import org.rholent.io.mesh.MeshFiles;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.mesh.Zone;

/** Refines a set of a case's cells in place, and carries the zones and the start time's fields over. */
public final class RefineHexMesh {
    private RefineHexMesh() {}

    /**
     * Writes the refined mesh.
     *
     * @param growSet whether to keep neighbours within one level by adding cells to the set, or by dropping some
     */
    public static void apply(FoamCase foamCase, String cellSet, boolean growSet, Consumer<String> log) {
        PolyMesh mesh = foamCase.mesh();
        MeshFolder folder = new MeshFolder(foamCase, "");
        Path setFile = folder.path().resolve("sets").resolve(cellSet);
        if (!folder.has("sets/" + cellSet)) {
            throw new InputException(setFile, "no such set; run topoSet first, and again after each refinement");
        }
        Zone set = MeshFiles.readSet(folder.path(), cellSet, mesh);
        if (set.kind() != Zone.Kind.CELL) {
            throw new InputException(setFile, "this is not a cellSet; name one that is");
        }
        LevelledMesh old = new LevelledMesh(
                mesh, levels(folder, "cellLevel", mesh.cellCount()), levels(folder, "pointLevel", mesh.pointCount()));
        BitSet cells = old.balanced(SetStore.bits(set.labels()), growSet);
        HexRefinement refinement = new HexRefinement(old, cells, setFile);
        Inheritance inheritance = new Inheritance(mesh, refinement);
        List<Zone> zones = new ArrayList<>();
        for (Zone.Kind kind : Zone.Kind.values()) {
            foamCase.zones(kind).forEach(zone -> zones.add(inheritance.zone(zone)));
        }
        Map<Path, Field> fields = fields(foamCase, inheritance);

        LevelledMesh refined = refinement.refined();
        folder.replace(refined.mesh(), zones);
        folder.writeLabels(refined.cellLevels(), "cellLevel");
        folder.writeLabels(refined.pointLevels(), "pointLevel");
        fields.forEach((file, field) -> FieldFiles.write(field, file, foamCase.writeOptions()));
        if (mesh.patches().stream().anyMatch(patch -> patch.type().equals("empty") && patch.size() > 0)) {
            log.accept("Warning: cells were split in the empty direction too, so the mesh is no longer 2D");
        }
        log.accept("Split " + cells.cardinality() + " cells for the " + set.labels().length + " of " + cellSet);
        log.accept("Refined from " + mesh.cellCount() + " to " + refined.mesh().cellCount() + " cells.");
    }

    private static int[] levels(MeshFolder folder, String name, int count) {
        if (!folder.has(name)) {
            return new int[count];
        }
        Path file = folder.path().resolve(name);
        int[] levels = MeshFiles.readLabels(file);
        if (levels.length != count || Arrays.stream(levels).anyMatch(level -> level < 0 || level >= Integer.SIZE)) {
            throw new InputException(
                    file, "these are not the " + count + " levels of this mesh; remove the file, or mesh again");
        }
        return levels;
    }

    private static Map<Path, Field> fields(FoamCase foamCase, Inheritance inheritance) {
        Map<Path, Field> fields = new LinkedHashMap<>();
        TimeFolder time = StartTime.find(foamCase);
        if (time != null) {
            for (String name : time.fieldNames()) {
                Path file = time.path().resolve(name);
                fields.put(file, inheritance.field(foamCase.readField(file, foamCase.mesh()), file));
            }
        }
        return fields;
    }
}
