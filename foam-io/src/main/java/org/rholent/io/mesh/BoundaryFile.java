package org.rholent.io.mesh;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rholent.io.InputException;
import org.rholent.io.WriteOptions;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.io.internal.FoamWriter;

/** The list of a mesh's patches. */
final class BoundaryFile {
    private static final Set<String> OWN_KEYS = Set.of("type", "inGroups", "nFaces", "startFace");

    private BoundaryFile() {}

    static List<Patch> read(Dictionary file, int internalFaces, int faces) {
        List<Patch> patches = new ArrayList<>();
        int next = internalFaces;
        for (Map.Entry<String, Dictionary> named :
                NamedDictionaries.read(file, "patch").entrySet()) {
            String name = named.getKey();
            Dictionary dict = named.getValue();
            int start = dict.label("startFace");
            int size = dict.label("nFaces");
            if (start != next) {
                throw dict.entry("startFace")
                        .error("count mismatch: patch '" + name + "' starts at face " + start
                                + ", but the faces before it end at " + next + "; " + MeshReader.CURE);
            }
            if (size < 0 || size > faces - start) {
                throw dict.entry("nFaces")
                        .error("count mismatch: patch '" + name + "' has " + size + " faces, but " + (faces - start)
                                + " are left; " + MeshReader.CURE);
            }
            Map<String, String> properties = new LinkedHashMap<>();
            for (Entry entry : dict.entries()) {
                if (!OWN_KEYS.contains(entry.key())) {
                    properties.put(entry.key(), entry.text());
                }
            }
            List<String> groups = dict.has("inGroups") ? dict.words("inGroups") : List.of();
            patches.add(new Patch(name, dict.word("type"), start, size, groups, properties));
            next += size;
        }
        if (next != faces) {
            throw new InputException(
                    file.location(),
                    "count mismatch: the patches end at face " + next + ", but the mesh has " + faces + "; "
                            + MeshReader.CURE);
        }
        return patches;
    }

    /** Always plain text, since people and scripts edit this file. */
    static void write(List<Patch> patches, Path file, WriteOptions options) {
        FoamWriter.write(file, "polyBoundaryMesh", "", new WriteOptions(false, options.precision(), false), out -> {
            out.text(patches.size() + "\n(\n");
            for (Patch patch : patches) {
                out.text("    " + patch.name() + "\n    {\n");
                out.entry(2, "type", patch.type());
                if (!patch.groups().isEmpty()) {
                    out.entry(2, "inGroups", patch.groups().size() + "(" + String.join(" ", patch.groups()) + ")");
                }
                out.entry(2, "nFaces", Integer.toString(patch.size()));
                out.entry(2, "startFace", Integer.toString(patch.start()));
                for (Map.Entry<String, String> property : patch.properties().entrySet()) {
                    out.entry(2, property.getKey(), property.getValue());
                }
                out.text("    }\n");
            }
            out.text(")\n");
        });
    }
}
