package org.rholent.solver.fv;

/**
 * How a convected vector is brought to a face.
 *
 * @param limiterSlope 2/k of {@code limitedLinearV k}
 */
public record Convection(Kind kind, double limiterSlope) {
    private static final double LARGEST_RATIO = 1000;

    /** The families of scheme. */
    public enum Kind {
        LINEAR,
        UPWIND,

        /** The upwind value, carried to the face explicitly with its cell's gradient. */
        LINEAR_UPWIND,

        /** A blend of linear and upwind, by one limiter along the direction in which the vector changes most. */
        LIMITED_LINEAR
    }

    public static Convection of(Kind kind) {
        return new Convection(kind, 0);
    }

    public static Convection limitedLinear(double k) {
        return new Convection(Kind.LIMITED_LINEAR, 2 / Math.max(k, 1e-15));
    }

    /**
     * The share of linear interpolation, λ = clamp(2r/k, 0, 1) with r = 2 (ΔU·(d·∇U))/(ΔU·ΔU) − 1.
     *
     * @param upwindChange ΔU·(d·∇U), with the upwind cell's gradient
     * @param faceChange ΔU·ΔU
     */
    double limiter(double upwindChange, double faceChange) {
        double ratio = Math.abs(upwindChange) >= LARGEST_RATIO * faceChange
                ? (upwindChange >= 0 ? LARGEST_RATIO : -LARGEST_RATIO)
                : upwindChange / faceChange;
        double limiter = limiterSlope * (2 * ratio - 1);
        return limiter > 1 ? 1 : limiter > 0 ? limiter : 0;
    }
}
