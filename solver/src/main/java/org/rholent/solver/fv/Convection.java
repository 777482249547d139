package org.rholent.solver.fv;

/**
 * How a convected vector is brought to a face.
 *
 * @param limiterSlope 2/k of {@code limitedLinear k}
 * @param alongChange whether the limit goes by the direction in which the vector changes most, as in the schemes whose
 *     names end in V. Otherwise a limiter goes by |U|², and linearUpwind has no limit.
 * @param gradient the scheme of the gradient that the limiter or the correction takes
 */
public record Convection(Kind kind, double limiterSlope, boolean alongChange, GradientScheme gradient) {
    private static final double LARGEST_RATIO = 1000;

    /** The families of scheme. */
    public enum Kind {
        LINEAR,
        UPWIND,

        /** The upwind value, carried to the face explicitly with its cell's gradient. */
        LINEAR_UPWIND,

        /** Three quarters linear, and one quarter linearUpwind. */
        LUST,

        /** A blend of linear and upwind, with the share λ = clamp(2r/k, 0, 1) of linear. */
        LIMITED_LINEAR,

        /** The same with λ = (r + |r|)/(1 + |r|) (van Leer, J. Comput. Phys. 14, 1974). */
        VAN_LEER
    }

    public static Convection of(Kind kind) {
        return new Convection(kind, 0, false, GradientScheme.GAUSS_LINEAR);
    }

    /** {@code limitedLinearV k}. */
    public static Convection limitedLinear(double k) {
        return new Convection(Kind.LIMITED_LINEAR, slopeOf(k), true, GradientScheme.GAUSS_LINEAR);
    }

    static double slopeOf(double k) {
        return 2 / Math.max(k, 1e-15);
    }

    boolean hasLimiter() {
        return kind == Kind.LIMITED_LINEAR || kind == Kind.VAN_LEER;
    }

    /** The share of the correction that the upwind cell's gradient gives. */
    double correctionShare() {
        return kind == Kind.LINEAR_UPWIND ? 1 : kind == Kind.LUST ? 0.25 : 0;
    }

    /**
     * The share λ of linear interpolation, with r = 2 upwindChange/faceChange − 1.
     *
     * @param upwindChange ΔU·(d·∇U), with the upwind cell's gradient
     * @param faceChange ΔU·ΔU
     */
    double limiter(double upwindChange, double faceChange) {
        double ratio = Math.abs(upwindChange) >= LARGEST_RATIO * faceChange
                ? (upwindChange >= 0 ? LARGEST_RATIO : -LARGEST_RATIO)
                : upwindChange / faceChange;
        double r = 2 * ratio - 1;
        if (kind == Kind.VAN_LEER) {
            return r > 0 ? 2 * r / (1 + r) : 0;
        }
        double limiter = limiterSlope * r;
        return limiter > 1 ? 1 : limiter > 0 ? limiter : 0;
    }
}
