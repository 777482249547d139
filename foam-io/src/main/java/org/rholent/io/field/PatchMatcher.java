package org.rholent.io.field;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.io.mesh.Patch;

/** Finds a patch's entry in {@code boundaryField}: by its name, else by its last-named group, else by a pattern. */
final class PatchMatcher {
    /** Patch types that dictate the type of every field on them. */
    static final Set<String> CONSTRAINTS = Set.of(
            "cyclic",
            "cyclicAMI",
            "cyclicACMI",
            "cyclicSlip",
            "empty",
            "processor",
            "processorCyclic",
            "symmetry",
            "symmetryPlane",
            "wedge",
            "nonConformalCyclic",
            "nonConformalError",
            "nonConformalProcessorCyclic",
            "nonuniformTransformCyclic",
            "internal",
            "overset");

    private final Dictionary boundary;
    private final List<Entry> entries;
    private final Map<String, Integer> positions = new HashMap<>();

    PatchMatcher(Dictionary boundary) {
        this.boundary = boundary;
        this.entries = boundary.entries();
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).isDict() && !entries.get(i).isPattern()) {
                positions.put(entries.get(i).key(), i);
            }
        }
    }

    /** The patch's groups, with the one that OpenFOAM adds for its type. */
    static List<String> groups(Patch patch) {
        List<String> groups = new ArrayList<>(patch.groups());
        if (CONSTRAINTS.contains(patch.type()) || patch.type().equals("wall")) {
            groups.add(patch.type());
        } else if (patch.type().equals("mappedWall")) {
            groups.add("wall");
        }
        return groups;
    }

    /** The entries that no patch of the mesh answers to. Those for constraint types come from a stock file. */
    List<Entry> strangers(List<Patch> patches) {
        Set<String> names = new HashSet<>(CONSTRAINTS);
        for (Patch patch : patches) {
            names.add(patch.name());
            names.addAll(groups(patch));
        }
        return entries.stream()
                .filter(entry -> entry.isDict() && !entry.isPattern() && !names.contains(entry.key()))
                .toList();
    }

    /** Gives null if there is none. No pattern applies to an empty patch. */
    @Nullable
    Dictionary find(Patch patch) {
        int position = positions.getOrDefault(patch.name(), -1);
        if (position < 0) {
            for (String group : groups(patch)) {
                position = Math.max(position, positions.getOrDefault(group, -1));
            }
        }
        if (position >= 0) {
            return entries.get(position).dict();
        }
        Entry byPattern = patch.type().equals("empty") ? null : boundary.find(patch.name());
        return byPattern == null ? null : byPattern.dict();
    }
}
