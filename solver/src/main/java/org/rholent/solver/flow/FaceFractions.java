package org.rholent.solver.flow;

import java.util.Arrays;
import org.rholent.solver.front.TrackedInterface;
import org.rholent.solver.fv.CellField;
import org.rholent.solver.fv.Condition;
import org.rholent.solver.fv.FvMesh;

/** The first phase's share of each face. It is measured on the few faces at the front, and else follows from alpha. */
final class FaceFractions {
    @FunctionalInterface
    interface Visitor {
        void accept(int face, double fraction);
    }

    private final FvMesh mesh;
    private final CellField alpha;

    /** The measured faces in ascending order; the first {@link #count} count. */
    private int[] faces = new int[0];

    private double[] fractions = new double[0];
    private int count;

    FaceFractions(CellField alpha) {
        this.mesh = alpha.mesh;
        this.alpha = alpha;
    }

    /** Follows a new interface. A patch that prescribes alpha keeps that. */
    void measure(TrackedInterface tracked) {
        double[] byFace = mesh.scratch.firstScalars();
        tracked.areaFractions(alpha, byFace);
        count = 0;
        for (int face = 0; face < mesh.faces; face++) {
            if (!Double.isNaN(byFace[face])
                    && (face < mesh.internalFaces || alpha.condition(face) != Condition.FIXED_VALUE)) {
                add(face, byFace[face]);
            }
        }
    }

    private void add(int face, double fraction) {
        if (count == faces.length) {
            faces = Arrays.copyOf(faces, 2 * count + 1);
            fractions = Arrays.copyOf(fractions, faces.length);
        }
        faces[count] = face;
        fractions[count++] = fraction;
    }

    /** Sets the fractions of a range of faces. */
    void fill(double[] byFace, int from, int to) {
        for (int face = from; face < to; face++) {
            byFace[face] = mesh.interpolate(alpha.values, face);
        }
        forEachMeasured(from, to, (face, fraction) -> byFace[face] = fraction);
    }

    void forEachMeasured(int from, int to, Visitor visitor) {
        int found = Arrays.binarySearch(faces, 0, count, from);
        for (int i = found < 0 ? -found - 1 : found; i < count && faces[i] < to; i++) {
            visitor.accept(faces[i], fractions[i]);
        }
    }
}
