package org.rholent.solver.fv;

/**
 * A scheme of {@code gradSchemes}.
 *
 * @param limiting the k of {@code cellLimited}: at 1 no face value leaves the range of the neighbours, at 0 any may
 */
public record GradientScheme(Kind kind, double limiting) {
    public static final GradientScheme GAUSS_LINEAR = new GradientScheme(Kind.GAUSS, 0);

    /** The gradient before it is limited. */
    public enum Kind {
        GAUSS,

        /** A fit to the cells that share a face. */
        LEAST_SQUARES,

        /** A fit to the cells that share a point. */
        POINT_CELLS
    }

    /** This scheme, with Gauss linear in place of a fit to the cells that share a point. */
    public GradientScheme withoutPointCells() {
        return kind == Kind.POINT_CELLS ? new GradientScheme(Kind.GAUSS, limiting) : this;
    }
}
