package org.rholent.solver.fv;

/**
 * The gradient normal to a face, n·∇φ = δ (φ_N − φ_P) + k·(∇φ)_f, with δ = 1/(n·d) and k = n − δ d. This is the
 * over-relaxed split (Jasak, PhD thesis, 1996); its second term is explicit, and vanishes on an orthogonal mesh.
 */
public final class NormalGradient {
    /** Caps δ on faces that are more than 87° from orthogonal, as OpenFOAM does. */
    private static final double SMALLEST_COSINE = 0.05;

    /** A |k| below this is the round-off in the centres of an orthogonal mesh. */
    private static final double ROUND_OFF = 1e-10;

    /** The schemes of {@code snGradSchemes}. */
    public enum Kind {
        CORRECTED,

        /** Without the explicit term. */
        UNCORRECTED,

        /** Without the explicit term, and with δ = 1/|d|. */
        ORTHOGONAL
    }

    /** By face: δ |S|; 0 on an empty face. */
    public final double[] conductance;

    private final FvMesh mesh;

    /** By face: k |S|. It has no entries where no face needs it. */
    private final double[] skew;

    private final double[] gradient;

    public NormalGradient(FvMesh mesh, Kind kind) {
        this.mesh = mesh;
        conductance = new double[mesh.faces];
        double largestSkew = mesh.workers.max(mesh.faces, (from, to) -> measure(kind, from, to));
        boolean corrected = kind == Kind.CORRECTED && largestSkew > ROUND_OFF;
        skew = new double[corrected ? 3 * mesh.faces : 0];
        gradient = new double[corrected ? 3 * mesh.slots : 0];
        for (int face = 0; face < skew.length / 3; face++) {
            if (mesh.joinsCells(face)) {
                Vec3.at(mesh.area, face)
                        .plus(-conductance[face], mesh.offset(face))
                        .store(skew, face);
            }
        }
    }

    private double measure(Kind kind, int from, int to) {
        double largestSkew = 0;
        for (int face = from; face < to; face++) {
            if (!mesh.isEmpty(face)) {
                Vec3 offset = mesh.offset(face);
                Vec3 normal = mesh.normal(face);
                double distance = kind == Kind.ORTHOGONAL
                        ? offset.length()
                        : Math.max(normal.dot(offset), SMALLEST_COSINE * offset.length());
                conductance[face] = mesh.areaSize[face] / distance;
                largestSkew =
                        Math.max(largestSkew, normal.plus(-1 / distance, offset).length());
            }
        }
        return largestSkew;
    }

    /** Whether the explicit term is in use. */
    public boolean isCorrected() {
        return skew.length > 0;
    }

    /** k |S| of a face, if {@link #isCorrected}. */
    public Vec3 skew(int face) {
        return Vec3.at(skew, face);
    }

    /** Takes the gradient that {@link #explicitPart} and {@link #through} use until the next call. */
    public void prepare(double[] field) {
        if (isCorrected()) {
            Gradients.ofScalar(mesh, field, gradient);
        }
    }

    /** |S| k·(∇φ)_f of the prepared field. */
    public double explicitPart(int face) {
        if (!isCorrected()) {
            return 0;
        }
        Vec3 k = skew(face);
        double weight = mesh.weight[face];
        return weight * k.dot(Vec3.at(gradient, mesh.owner[face]))
                + (1 - weight) * k.dot(Vec3.at(gradient, mesh.neighbour[face]));
    }

    /** S·∇φ on a face, for the prepared field. */
    public double through(double[] field, int face) {
        return conductance[face] * (field[mesh.neighbour[face]] - field[mesh.owner[face]]) + explicitPart(face);
    }
}
