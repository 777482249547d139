package org.rholent.solver.meshing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rholent.io.InputException;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.io.dict.Value;
import org.rholent.io.mesh.Patch;

/**
 * A patch as a blockMeshDict gives it.
 *
 * @param settings its entry under {@code boundary}; empty for the {@code patches} form
 */
record BlockPatch(String name, String type, List<Side> sides, Dictionary settings) {
    private static final Set<String> NOT_PROPERTIES = Set.of("type", "faces", "inGroups", "nFaces", "startFace");

    /** The types that put a patch into the group of the same name. */
    private static final Set<String> OWN_GROUP = Set.of(
            "wall",
            "empty",
            "wedge",
            "symmetry",
            "symmetryPlane",
            "cyclic",
            "cyclicSlip",
            "cyclicAMI",
            "cyclicACMI",
            "nonuniformTransformCyclic",
            "mappedPatch");

    /** Reads the {@code patches} or the {@code boundary}, and adds the default patch for any sides that are left. */
    static List<BlockPatch> readAll(Dictionary dictionary, BlockLayout layout) {
        boolean oldForm = dictionary.has("patches");
        if (!oldForm && !dictionary.has("boundary") && !dictionary.has("defaultPatch")) {
            throw new InputException(dictionary.location(), "there is no 'boundary'; list the patches under that name");
        }
        Dictionary none = Dictionary.parse("", dictionary.location().file());
        Map<String, BlockPatch> patches = new LinkedHashMap<>();
        Map<Side, String> taken = new HashMap<>();
        for (ItemReader items = ItemReader.ofOptional(dictionary, oldForm ? "patches" : "boundary");
                items.hasNext(); ) {
            Value first = items.next("a patch");
            String name = (oldForm ? items.next("the patch's name") : first).word();
            Value body = items.next("the patch's faces");
            Dictionary settings = oldForm ? none : body.dict();
            String type = oldForm ? first.word() : settings.word("type");
            if (oldForm && type.equals("cyclic")) {
                throw first.error("a cyclic patch needs its neighbourPatch; give both halves in the 'boundary' form");
            }
            ItemReader faces = oldForm ? new ItemReader(body) : ItemReader.of(settings.entry("faces"));
            if (patches.put(name, new BlockPatch(name, type, claim(faces, name, layout, taken), settings)) != null) {
                throw first.error("the patch '" + name + "' is given twice; rename one or join them");
            }
        }
        List<Side> rest = new ArrayList<>(layout.outerSides());
        rest.removeAll(taken.keySet());
        if (!rest.isEmpty()) {
            addDefault(dictionary, rest, patches, none);
        }
        return List.copyOf(patches.values());
    }

    private static List<Side> claim(ItemReader faces, String patch, BlockLayout layout, Map<Side, String> taken) {
        List<Side> sides = new ArrayList<>();
        while (faces.hasNext()) {
            Value face = faces.next("a face");
            Side side = layout.side(face);
            String earlier = taken.put(side, patch);
            if (!side.isCollapsed() && !layout.outerSides().contains(side)) {
                throw face.error("this side lies between two blocks; remove it from the patch,"
                        + " or give each block its own vertices there");
            }
            if (!side.isCollapsed() && earlier != null) {
                throw face.error("this side is already in the patch '" + earlier + "'; remove one of the two");
            }
            sides.add(side);
        }
        return sides;
    }

    private static void addDefault(
            Dictionary dictionary, List<Side> sides, Map<String, BlockPatch> patches, Dictionary none) {
        Dictionary given = dictionary.dictOrEmpty("defaultPatch");
        String name = given.word("name", "defaultFaces");
        BlockPatch listed = patches.get(name);
        if (listed == null) {
            patches.put(name, new BlockPatch(name, given.word("type", "empty"), sides, none));
        } else if (listed.sides.isEmpty()) {
            patches.put(name, new BlockPatch(name, listed.type, sides, listed.settings));
        } else {
            throw sides.get(0)
                    .block()
                    .error("the side " + Side.describe(sides.get(0).vertices()) + " is in no patch, and the default"
                            + " patch '" + name + "' has faces of its own; list the side, or rename defaultPatch");
        }
    }

    boolean isCyclic() {
        return CyclicFaces.TYPES.contains(type);
    }

    Patch at(int start, int size) {
        Set<String> groups = new LinkedHashSet<>(settings.has("inGroups") ? settings.words("inGroups") : List.of());
        if (OWN_GROUP.contains(type)) {
            groups.add(type);
        } else if (type.equals("mappedWall")) {
            groups.add("wall");
        }
        Map<String, String> properties = new LinkedHashMap<>();
        if (isCyclic()) {
            properties.put("matchTolerance", "0.0001");
            properties.put("transform", "unknown");
        }
        for (Entry entry : settings.entries()) {
            if (!NOT_PROPERTIES.contains(entry.key())) {
                properties.put(entry.key(), entry.text());
            }
        }
        return new Patch(name, type, start, size, List.copyOf(groups), properties);
    }
}
