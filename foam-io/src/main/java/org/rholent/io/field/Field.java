package org.rholent.io.field;

import java.util.List;
import org.rholent.io.Dimensions;

/** Values on a mesh's cells, internal faces or points, with their boundary conditions. Arrays are shared, not copied. */
public final class Field {
    /** Where the values sit. */
    public enum Support {
        CELL,
        FACE,
        POINT
    }

    /** What each value is. */
    public enum Rank {
        SCALAR(1),
        VECTOR(3),
        SPHERICAL_TENSOR(1),
        SYMM_TENSOR(6),
        TENSOR(9);

        private final int components;

        Rank(int components) {
            this.components = components;
        }

        public int components() {
            return components;
        }
    }

    private final String name;
    private final Support support;
    private final Rank rank;
    private final Dimensions dimensions;
    private final double[] values;
    private final List<PatchField> patches;
    private final boolean oriented;

    public Field(
            String name, Support support, Rank rank, Dimensions dimensions, double[] values, List<PatchField> patches) {
        this(name, support, rank, dimensions, values, patches, false);
    }

    private Field(
            String name,
            Support support,
            Rank rank,
            Dimensions dimensions,
            double[] values,
            List<PatchField> patches,
            boolean oriented) {
        this.name = name;
        this.support = support;
        this.rank = rank;
        this.dimensions = dimensions;
        this.values = values;
        this.patches = List.copyOf(patches);
        this.oriented = oriented;
    }

    /** This field, marked as a flux: its sign turns with a face's normal. */
    public Field asOriented() {
        return new Field(name, support, rank, dimensions, values, patches, true);
    }

    /** Whether the field is marked as a flux. Files from openfoam.org never say so. */
    public boolean oriented() {
        return oriented;
    }

    public String name() {
        return name;
    }

    public Support support() {
        return support;
    }

    public Rank rank() {
        return rank;
    }

    public Dimensions dimensions() {
        return dimensions;
    }

    /** All components of the first value, then of the second, and so on. */
    public double[] values() {
        return values;
    }

    /** One for each of the mesh's patches, in its order. Empty for a file that holds only an internal field. */
    public List<PatchField> patches() {
        return patches;
    }
}
