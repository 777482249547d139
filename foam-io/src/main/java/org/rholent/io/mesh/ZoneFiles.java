package org.rholent.io.mesh;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.rholent.io.WriteOptions;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.io.dict.Value;
import org.rholent.io.internal.FoamWriter;

/** The files of zones and sets. */
final class ZoneFiles {
    private static final Map<String, Zone.Kind> SET_CLASSES = Map.of(
            "cellSet", Zone.Kind.CELL,
            "faceSet", Zone.Kind.FACE,
            "pointSet", Zone.Kind.POINT,
            "cellZoneSet", Zone.Kind.CELL,
            "faceZoneSet", Zone.Kind.FACE,
            "pointZoneSet", Zone.Kind.POINT);

    private ZoneFiles() {}

    static List<Zone> readZones(Dictionary file, Zone.Kind kind, PolyMesh mesh) {
        List<Zone> zones = new ArrayList<>();
        NamedDictionaries.read(file, "zone").forEach((name, dict) -> {
            int[] labels = labels(list(dict.entry(kind.prefix() + "Labels")), kind, mesh);
            boolean oriented = kind == Zone.Kind.FACE && dict.has("flipMap");
            zones.add(
                    oriented
                            ? new Zone(name, kind, labels, flags(list(dict.entry("flipMap")), labels.length))
                            : new Zone(name, kind, labels));
        });
        return zones;
    }

    static Zone readSet(Dictionary file, String name, PolyMesh mesh) {
        Zone.Kind kind = file.header().choice("class", "class of set", SET_CLASSES);
        int[] labels = labels(MeshReader.list(file, 0), kind, mesh);
        Arrays.sort(labels);
        return new Zone(name, kind, labels);
    }

    /** The list after an optional {@code List<label>}. */
    private static Value list(Entry entry) {
        List<Value> values = entry.values();
        return values.size() == 2 && values.get(0).isWord() ? values.get(1) : entry.value();
    }

    private static int[] labels(Value list, Zone.Kind kind, PolyMesh mesh) {
        int size =
                switch (kind) {
                    case CELL -> mesh.cellCount();
                    case FACE -> mesh.faceCount();
                    case POINT -> mesh.pointCount();
                };
        int[] labels = list.labels();
        int wrong = MeshReader.firstOutOfRange(labels, size);
        if (wrong >= 0) {
            throw list.error("index out of range: it names " + kind.prefix() + " " + labels[wrong]
                    + ", but the mesh has " + size + "; it belongs to another mesh, so make it again");
        }
        return labels;
    }

    private static boolean[] flags(Value list, int faces) {
        if (list.size() != faces) {
            throw list.error("count mismatch: " + list.size() + " flags for " + faces + " faces; make the zone again");
        }
        boolean[] flags = new boolean[faces];
        List<Value> items = list.items();
        for (int i = 0; i < faces; i++) {
            flags[i] = items.get(i).flag();
        }
        return flags;
    }

    static void writeZones(List<Zone> zones, Path file, WriteOptions options) {
        FoamWriter.write(file, "regIOobject", "", options, out -> {
            out.text(zones.size() + "\n(\n");
            for (Zone zone : zones) {
                out.text(zone.name() + "\n{\n");
                out.entry(1, "type", zone.kind().prefix() + "Zone");
                out.key(1, zone.kind().prefix() + "Labels").text("List<label> ").labels(zone.labels());
                if (zone.kind() == Zone.Kind.FACE) {
                    out.text(";\n").key(1, "flipMap").text("List<bool> ").flags(zone.flipped());
                }
                out.text(";\n}\n");
            }
            out.text(")\n");
        });
    }
}
