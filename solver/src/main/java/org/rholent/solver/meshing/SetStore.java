package org.rholent.solver.meshing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.rholent.io.Spelling;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Value;
import org.rholent.io.mesh.MeshFiles;
import org.rholent.io.mesh.Zone;

/** A mesh's sets and zones. Changes stay in memory until they are written. */
final class SetStore {
    private final FoamCase foamCase;
    private final MeshFolder folder;
    private final Map<String, Zone> changedSets = new LinkedHashMap<>();
    private final Set<String> removedSets = new HashSet<>();
    private final Map<Element, Map<String, int[]>> zones = new LinkedHashMap<>();
    private boolean cellZonesChanged;

    SetStore(FoamCase foamCase) {
        this.foamCase = foamCase;
        this.folder = new MeshFolder(foamCase, "");
    }

    static BitSet bits(int[] labels) {
        BitSet bits = new BitSet();
        Arrays.stream(labels).forEach(bits::set);
        return bits;
    }

    /** A copy of a set. */
    BitSet set(Element element, Value name) {
        Zone set = changedSets.get(fileName(name));
        if (set == null) {
            if (removedSets.contains(name.word()) || !folder.has("sets/" + name.word())) {
                throw name.error("there is no set '" + name.word() + "'; make it first, with topoSet's action 'new'");
            }
            set = MeshFiles.readSet(folder.path(), name.word(), foamCase.mesh());
        }
        if (set.kind() != element.kind()) {
            throw name.error("'" + name.word() + "' is not a " + element.noun() + "Set; name one that is");
        }
        return bits(set.labels());
    }

    Map<String, int[]> zones(Element element) {
        return zones.computeIfAbsent(element, unread -> {
            Map<String, int[]> byName = new LinkedHashMap<>();
            foamCase.zones(element.kind()).forEach(zone -> byName.put(zone.name(), zone.labels()));
            return byName;
        });
    }

    BitSet cellZone(Value name) {
        Map<String, int[]> known = zones(Element.CELL);
        int[] cells = known.get(name.word());
        if (cells == null) {
            throw name.error(
                    "there is no cell zone '" + name.word() + "'; " + Spelling.hint(name.word(), known.keySet()));
        }
        return bits(cells);
    }

    void put(Element element, Value name, BitSet members, boolean asCellZoneToo) {
        int[] labels = members.stream().toArray();
        changedSets.put(fileName(name), new Zone(name.word(), element.kind(), labels));
        if (asCellZoneToo) {
            zones(Element.CELL).put(name.word(), labels);
            cellZonesChanged = true;
        }
    }

    void remove(Value name, boolean asCellZoneToo) {
        changedSets.remove(fileName(name));
        removedSets.add(name.word());
        cellZonesChanged |= asCellZoneToo && zones(Element.CELL).remove(name.word()) != null;
    }

    void write() {
        removedSets.forEach(name -> folder.delete("sets/" + name));
        changedSets.values().forEach(folder::writeSet);
        if (cellZonesChanged) {
            folder.writeZones(
                    zones(Element.CELL).entrySet().stream()
                            .map(zone -> new Zone(zone.getKey(), Zone.Kind.CELL, zone.getValue()))
                            .toList(),
                    Zone.Kind.CELL);
        }
    }

    /** A word that names a file within a folder, and so cannot lead out of it. */
    static String fileName(Value name) {
        if (!name.word().matches("[^/\\\\\\s\\x00]+") || name.word().matches("\\.+")) {
            throw name.error("'" + name.word() + "' is not a plain name; leave out slashes and spaces");
        }
        return name.word();
    }
}
