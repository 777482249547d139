package org.rholent.io.mesh;

import java.util.Locale;

/** A named selection of a mesh's cells, faces or points: a zone, or a set. The arrays are shared, not copied. */
public final class Zone {
    /** What the labels count. */
    public enum Kind {
        CELL,
        FACE,
        POINT;

        /** As OpenFOAM's names begin: {@code cell} in {@code cellZones} and {@code cellSet}. */
        String prefix() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final String name;
    private final Kind kind;
    private final int[] labels;
    private final boolean[] flipped;

    public Zone(String name, Kind kind, int[] labels) {
        this(name, kind, labels, new boolean[kind == Kind.FACE ? labels.length : 0]);
    }

    public Zone(String name, Kind kind, int[] labels, boolean[] flipped) {
        this.name = name;
        this.kind = kind;
        this.labels = labels;
        this.flipped = flipped;
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public int[] labels() {
        return labels;
    }

    /** For each face of a face zone, whether the zone's normal is against the face's. Empty for cells and points. */
    public boolean[] flipped() {
        return flipped;
    }
}
