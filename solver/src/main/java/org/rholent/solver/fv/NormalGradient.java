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

    /** The families of scheme. */
    public enum Kind {
        CORRECTED,

        /** Without the explicit term. */
        UNCORRECTED,

        /** Without the explicit term, and with δ = 1/|d|. */
        ORTHOGONAL
    }

    /**
     * A scheme of {@code snGradSchemes}.
     *
     * @param limit the ψ of {@code limited}: the explicit term is at most ψ/(1 − ψ) times the other. 1 is no limit.
     */
    public record Scheme(Kind kind, double limit) {}

    /** By face: δ |S|; 0 on an empty face. */
    public final double[] conductance;

    private final FvMesh mesh;

    /** By face: k |S|. It has no entries where no face needs it. */
    private final double[] skew;

    private final double[] gradient;

    private final CellGradient cellGradient;
    private final double limit;
    /** By slot: the prepared field as it was then, if the explicit term is limited by it. */
    private final double[] prepared;

    public NormalGradient(FvMesh mesh, Kind kind) {
        this(mesh, new Scheme(kind, 1), GradientScheme.GAUSS_LINEAR);
    }

    /** The explicit term of a scalar takes its gradient by {@code gradientScheme}. */
    public NormalGradient(FvMesh mesh, Scheme scheme, GradientScheme gradientScheme) {
        this.mesh = mesh;
        Kind kind = scheme.kind();
        limit = scheme.limit();
        conductance = new double[mesh.faces];
        double largestSkew = mesh.workers.max(mesh.faces, (from, to) -> measure(kind, from, to));
        boolean corrected = kind == Kind.CORRECTED && largestSkew > ROUND_OFF;
        prepared = new double[corrected && limit != 1 ? mesh.slots : 0];
        skew = new double[corrected ? 3 * mesh.faces : 0];
        gradient = new double[corrected ? 3 * mesh.slots : 0];
        cellGradient = new CellGradient(mesh, corrected ? gradientScheme : GradientScheme.GAUSS_LINEAR);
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
            System.arraycopy(field, 0, prepared, 0, prepared.length);
            cellGradient.ofScalar(field, gradient);
        }
    }

    /** |S| k·(∇φ)_f of the prepared field. */
    public double explicitPart(int face) {
        if (!isCorrected()) {
            return 0;
        }
        Vec3 k = skew(face);
        double weight = mesh.weight[face];
        double part = weight * k.dot(Vec3.at(gradient, mesh.owner[face]))
                + (1 - weight) * k.dot(Vec3.at(gradient, mesh.neighbour[face]));
        return limit == 1
                ? part
                : part
                        * keptShare(
                                face,
                                Math.abs(prepared[mesh.neighbour[face]] - prepared[mesh.owner[face]]),
                                Math.abs(part));
    }

    /** {@code factor} |S| k·(∇U)_f of a vector whose gradient is given, if {@link #isCorrected}. */
    Vec3 explicitPart(int face, double factor, double[] vectors, double[] vectorGradient) {
        Vec3 part = Gradients.alongAtFace(mesh, skew(face).times(factor), vectorGradient, face);
        if (limit == 1) {
            return part;
        }
        Vec3 difference = Vec3.at(vectors, mesh.neighbour[face]).minus(Vec3.at(vectors, mesh.owner[face]));
        return part.times(keptShare(face, factor * difference.length(), part.length()));
    }

    private double keptShare(int face, double difference, double explicit) {
        double allowed = limit * conductance[face] * difference;
        double wanted = (1 - limit) * explicit;
        return wanted > allowed ? allowed / wanted : 1;
    }

    /** S·∇φ on a face, for the prepared field. */
    public double through(double[] field, int face) {
        return conductance[face] * (field[mesh.neighbour[face]] - field[mesh.owner[face]]) + explicitPart(face);
    }
}
