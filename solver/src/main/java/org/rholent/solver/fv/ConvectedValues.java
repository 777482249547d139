package org.rholent.solver.fv;

import org.jspecify.annotations.Nullable;

/** A {@link Convection} scheme at work: the face value is a weighted mean of its two cells, plus an explicit correction. */
final class ConvectedValues {
    private final FvMesh mesh;
    private final double[] velocity;
    private final Convection scheme;

    /** Null if the scheme takes no gradient, or shares the stress's. */
    private final @Nullable CellGradient ownGradient;

    /** By slot: ∇U, or ∇|U|² where the limiter goes by that. */
    private final double[] gradient;

    /** By slot: |U|². It has no entries unless the limiter goes by it. */
    private final double[] squares;

    /** By face: the share of linear interpolation, the rest being upwind. It has no entries if the scheme has no limiter. */
    final double[] limiter;

    /** The share of linear interpolation where there is no limiter. */
    final double fixedShare;

    boolean limiterHeld;

    /** Whoever calls {@link #update} first brings {@code shared}, a ∇U by {@code sharedScheme}, up to date. */
    ConvectedValues(CellField velocity, Convection scheme, GradientScheme sharedScheme, double[] shared) {
        mesh = velocity.mesh;
        this.velocity = velocity.values;
        this.scheme = scheme;
        fixedShare = scheme.kind() == Convection.Kind.LINEAR ? 1 : scheme.kind() == Convection.Kind.LUST ? 0.75 : 0;
        boolean bySquares = scheme.hasLimiter() && !scheme.alongChange();
        boolean own = bySquares || (takesGradient() && !scheme.gradient().equals(sharedScheme));
        ownGradient = own ? new CellGradient(mesh, scheme.gradient()) : null;
        gradient = own ? new double[(bySquares ? 3 : 9) * mesh.slots] : shared;
        squares = new double[bySquares ? mesh.slots : 0];
        limiter = new double[scheme.hasLimiter() ? mesh.faces : 0];
    }

    private boolean takesGradient() {
        return scheme.hasLimiter() || hasCorrection();
    }

    boolean sharesGradient() {
        return takesGradient() && ownGradient == null;
    }

    boolean hasCorrection() {
        return scheme.correctionShare() > 0;
    }

    void update(double[] massFlux) {
        if (ownGradient != null && squares.length == 0) {
            ownGradient.ofVector(velocity, gradient);
        } else if (ownGradient != null) {
            mesh.workers.forEach(mesh.slots, (from, to) -> {
                for (int slot = from; slot < to; slot++) {
                    squares[slot] = Vec3.at(velocity, slot).dot(Vec3.at(velocity, slot));
                }
            });
            ownGradient.ofScalar(squares, gradient);
        }
        if (!limiterHeld) {
            mesh.workers.forEach(limiter.length, (from, to) -> {
                for (int face = from; face < to; face++) {
                    if (mesh.joinsCells(face)) {
                        int near = mesh.owner[face];
                        int far = mesh.neighbour[face];
                        int upwind = massFlux[face] > 0 ? near : far;
                        limiter[face] = squares.length == 0
                                ? vectorLimiter(near, far, upwind)
                                : squareLimiter(near, far, upwind);
                    }
                }
            });
        }
    }

    private double vectorLimiter(int near, int far, int upwind) {
        Vec3 change = Vec3.at(velocity, far).minus(Vec3.at(velocity, near));
        if (change.dot(change) == 0) {
            return scheme.limiter(0, 0);
        }
        Vec3 offset = Vec3.at(mesh.centre, far).minus(Vec3.at(mesh.centre, near));
        return scheme.limiter(change.dot(Gradients.along(offset, gradient, upwind)), change.dot(change));
    }

    private double squareLimiter(int near, int far, int upwind) {
        double change = squares[far] - squares[near];
        double upwindChange =
                Vec3.at(mesh.centre, far).minus(Vec3.at(mesh.centre, near)).dot(Vec3.at(gradient, upwind));
        return scheme.limiter(change >= 0 ? upwindChange : -upwindChange, Math.abs(change));
    }

    /** The momentum that the correction carries into the owner. */
    Vec3 correction(int face, double mass) {
        int upwind = mass > 0 ? mesh.owner[face] : mesh.neighbour[face];
        Vec3 toFace = mesh.faceCentre(face).minus(Vec3.at(mesh.centre, upwind));
        double factor = -mass * scheme.correctionShare();
        if (scheme.alongChange()) {
            factor *= shareWithinLinear(face, upwind, Gradients.along(toFace, gradient, upwind));
        }
        return Gradients.along(toFace.times(factor), gradient, upwind);
    }

    /** How much of a correction goes, in its own direction, no further than linear interpolation does. */
    private double shareWithinLinear(int face, int upwind, Vec3 correction) {
        Vec3 far = Vec3.at(velocity, mesh.neighbour[face]);
        Vec3 linear =
                far.plus(mesh.weight[face], Vec3.at(velocity, mesh.owner[face]).minus(far));
        double allowed = correction.dot(linear.minus(Vec3.at(velocity, upwind)));
        double wanted = correction.dot(correction);
        return allowed <= 0 ? 0 : wanted > allowed ? allowed / wanted : 1;
    }
}
