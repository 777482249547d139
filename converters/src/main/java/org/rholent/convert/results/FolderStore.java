package org.rholent.convert.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.Disk;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.io.field.Field;
import org.rholent.io.field.PatchField;
import org.rholent.io.mesh.PolyMesh;

/** The time folders of a case or of one processor. */
final class FolderStore implements Store {
    private final FoamCase part;
    private final String region;

    /** The time from which there is a mesh: before all if it is constant, and after all if there is none. */
    private final double meshFrom;

    private @Nullable Domain recent;

    /** Takes a case that is already narrowed to the region. */
    FolderStore(FoamCase part, String region) {
        this.part = part;
        this.region = region;
        meshFrom = Disk.hasFile(meshFile("constant", "faces"))
                ? Double.NEGATIVE_INFINITY
                : part.times().stream()
                        .filter(time -> Disk.hasFile(meshFile(time.name(), "faces")))
                        .mapToDouble(TimeFolder::value)
                        .findFirst()
                        .orElse(Double.POSITIVE_INFINITY);
    }

    Path meshFile(String time, String name) {
        return part.folder().resolve(time).resolve(region).resolve("polyMesh").resolve(name);
    }

    /** Old time levels, such as U_0, are left out. */
    @Override
    public List<String> fieldNames(String time) {
        List<String> names = exists(time) ? part.time(time).fieldNames() : List.of();
        return names.stream()
                .filter(name -> !name.endsWith("_0") || !names.contains(name.substring(0, name.length() - 2)))
                .toList();
    }

    private boolean exists(String time) {
        return Files.isDirectory(part.folder().resolve(time).resolve(region));
    }

    @Override
    public boolean isFaceField(String time, String name) {
        return Results.classOf(part.time(time).path().resolve(name)).startsWith("surface");
    }

    @Override
    public int step(String time) {
        String record = time + "/uniform/time";
        return part.has(record) ? part.dictionary(record).label("index", -1) : -1;
    }

    @Override
    public boolean hasMesh(String time) {
        return meshFrom <= (exists(time) ? part.time(time).value() : 0);
    }

    @Override
    public Domain domain(String time) {
        PolyMesh mesh = exists(time) ? part.time(time).mesh() : part.mesh();
        if (recent == null || !recent.mesh().equals(mesh)) {
            recent = new Domain(mesh);
        }
        return recent;
    }

    /** A processor's cells in the whole mesh; none for a mesh that was made in parallel. */
    int[] cellNumbers(String time) {
        String name = "cellProcAddressing";
        boolean recorded = Disk.hasFile(meshFile("constant", name)) || Disk.hasFile(meshFile(time, name));
        return recorded ? part.meshLabels(name, part.time(time)) : new int[0];
    }

    /** A file that holds only the internal field gets patches that follow their cells. */
    @Override
    public Field field(String time, String name, Domain domain) {
        Field field = part.readField(part.time(time).path().resolve(name), domain.mesh());
        if (!field.patches().isEmpty()) {
            return field;
        }
        List<PatchField> patches = domain.mesh().patches().stream()
                .map(patch -> new PatchField(patch.name(), "zeroGradient", Map.of(), Map.of()))
                .toList();
        return new Field(field.name(), field.support(), field.rank(), field.dimensions(), field.values(), patches);
    }
}
