package org.rholent.solver.front;

import java.util.Map;
import java.util.TreeMap;

/** How alpha follows from the distance in a cell of the band. {@link PhaseFractions} has the formulas. */
enum MarkerModel {
    /** Tetrahedra about the face centres. */
    CENTRED_TETRAHEDRA,

    /** Tetrahedra about each face's first vertex. */
    CORNER_TETRAHEDRA,

    /** The cell cut by the triangles themselves. */
    INTERSECTION,

    SHARP,
    HARMONIC,

    /** Harmonic in the cells whose corners have both signs. */
    HARMONIC_IN_CUT_CELLS,

    /** Harmonic in the cells with a face neighbour of the other sign. */
    HARMONIC_BESIDE_FRONT;

    /** C++ LENT's {@code barycenterPlane} computes the same as its {@code singleCellHarmonic}. */
    static final Map<String, MarkerModel> TYPES = new TreeMap<>(Map.of(
            "tetFillingLevel", CENTRED_TETRAHEDRA,
            "tetFillingLevelAlternative", CORNER_TETRAHEDRA,
            "intersection", INTERSECTION,
            "sharp", SHARP,
            "harmonic", HARMONIC,
            "singleCellHarmonic", HARMONIC_IN_CUT_CELLS,
            "barycenterPlane", HARMONIC_IN_CUT_CELLS,
            "twoCellHarmonic", HARMONIC_BESIDE_FRONT));

    boolean usesTetrahedra() {
        return this == CENTRED_TETRAHEDRA || this == CORNER_TETRAHEDRA;
    }

    /** Whether alpha varies as far from the front as {@code narrowBandWidth} says. */
    boolean fillsBand() {
        return this == HARMONIC;
    }
}
