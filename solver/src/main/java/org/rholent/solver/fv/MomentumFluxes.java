package org.rholent.solver.fv;

import org.jspecify.annotations.Nullable;

/**
 * The momentum that crosses each face, m U_f − μ S·∇U − μ S·dev2(∇Uᵀ), split into a part that is linear in the two cells'
 * velocities and an explicit rest. The owner loses what the neighbour gains, so momentum is conserved.
 */
public final class MomentumFluxes {
    private final FvMesh mesh;
    private final CellField velocity;
    private final ConvectedValues convected;
    private final CellGradient cellGradient;
    private final Stress stress;
    private final NormalGradient normalGradient;

    /** By side: the far slot's factor in the near cell's outflow. The near cell's own is ±m less this. */
    final double[] farFactor;

    /** By face: the explicit flow of momentum into the owner. */
    final double[] explicitInflow;

    /** By boundary face and component: what a physical patch adds to its cell's diagonal. */
    final double[] patchDiagonal;

    /** ∇U by slot, laid out as {@link Gradients#ofVector} does. */
    public final double[] gradient;

    /** By slot, if the gradient is a {@link WeightedGradient}. */
    private double @Nullable [] density;

    /** The forms of the viscous term. */
    public enum Stress {
        FULL,

        /** Without S·dev2(∇Uᵀ), whose divergence vanishes at a constant viscosity. */
        LAPLACIAN
    }

    public MomentumFluxes(
            CellField velocity,
            Convection convection,
            GradientScheme gradientScheme,
            NormalGradient normalGradient,
            Stress stress) {
        this.mesh = velocity.mesh;
        this.velocity = velocity;
        this.stress = stress;
        this.normalGradient = normalGradient;
        farFactor = new double[2 * mesh.faces];
        explicitInflow = new double[3 * mesh.faces];
        patchDiagonal = new double[3 * (mesh.faces - mesh.internalFaces)];
        gradient = new double[9 * mesh.slots];
        cellGradient = new CellGradient(mesh, gradientScheme);
        convected = new ConvectedValues(velocity, convection, gradientScheme, gradient);
    }

    /** Has the explicit stress at the interface take the heavier fluid's gradient. The density, by slot, is shared. */
    public void weighGradientBy(double[] density) {
        this.density = density;
    }

    /** Has further updates keep the limiter of the last one, or compute it again. */
    public void holdLimiter(boolean held) {
        convected.limiterHeld = held;
    }

    /**
     * Linearises about the current velocity.
     *
     * @param viscosity μ by face
     * @param cellViscosity μ by slot, to interpolate the explicit stress as a whole, as OpenFOAM does
     */
    public void update(double[] massFlux, double[] viscosity, double @Nullable [] cellViscosity) {
        if (stress == Stress.FULL || normalGradient.isCorrected() || convected.sharesGradient()) {
            cellGradient.ofVector(velocity.values, gradient);
            if (density != null) {
                WeightedGradient.besideLighterCells(mesh, velocity.values, density, gradient);
            }
        }
        convected.update();
        mesh.workers.forEach(mesh.faces, (from, to) -> {
            for (int face = from; face < to; face++) {
                if (mesh.joinsCells(face)) {
                    betweenCells(face, massFlux[face], viscosity[face], cellViscosity);
                } else if (!mesh.isEmpty(face)) {
                    onPatch(face, massFlux[face], viscosity[face]);
                }
            }
        });
    }

    /** Adds the inflow {@code conductance} (U_N − U_P) + {@code explicit} to the owner of a face that joins cells. */
    public void addDiffusion(int face, double conductance, Vec3 explicit) {
        farFactor[2 * face] -= conductance;
        farFactor[2 * face + 1] -= conductance;
        explicit.addTo(explicitInflow, face);
    }

    private void betweenCells(int face, double mass, double viscosity, double @Nullable [] cellViscosity) {
        int near = mesh.owner[face];
        int far = mesh.neighbour[face];
        double weight = convected.weight(face, mass);
        double diffusion = viscosity * normalGradient.conductance[face];
        farFactor[2 * face] = (1 - weight) * mass - diffusion;
        farFactor[2 * face + 1] = -weight * mass - diffusion;

        Vec3.ZERO.store(explicitInflow, face);
        if (viscosity != 0 && stress == Stress.FULL) {
            double linear = mesh.weight[face] * (density == null ? 1 : density[near] / mesh.interpolate(density, face));
            addStress(face, near, linear * (cellViscosity == null ? viscosity : cellViscosity[near]));
            addStress(face, far, (1 - linear) * (cellViscosity == null ? viscosity : cellViscosity[far]));
        }
        if (viscosity != 0 && normalGradient.isCorrected()) {
            normalGradient
                    .explicitPart(face, viscosity, velocity.values, gradient)
                    .addTo(explicitInflow, face);
        }
        if (convected.hasCorrection()) {
            convected.addCorrection(face, mass, explicitInflow);
        }
    }

    /** Adds factor × S·dev2(∇Uᵀ) = factor × (∇U·S − ⅔ (∇·U) S), with the gradient of one slot. */
    private void addStress(int face, int slot, double factor) {
        double[] g = gradient;
        int k = 9 * slot;
        double x = factor * mesh.area[3 * face];
        double y = factor * mesh.area[3 * face + 1];
        double z = factor * mesh.area[3 * face + 2];
        double dilation = 2.0 / 3 * (g[k] + g[k + 4] + g[k + 8]);
        explicitInflow[3 * face] += (g[k] - dilation) * x + g[k + 1] * y + g[k + 2] * z;
        explicitInflow[3 * face + 1] += g[k + 3] * x + (g[k + 4] - dilation) * y + g[k + 5] * z;
        explicitInflow[3 * face + 2] += g[k + 6] * x + g[k + 7] * y + (g[k + 8] - dilation) * z;
    }

    /**
     * A patch value follows its cell by the factor 1 − t in each component: t is 1 where the value is fixed, 0 where the
     * gradient is zero, |n_i| on a slip wall and √(1 − n_i²) where the tangential part is fixed.
     * What that misses of the true inflow is explicit.
     */
    private void onPatch(int face, double mass, double viscosity) {
        int cell = mesh.owner[face];
        int slot = mesh.neighbour[face];
        Condition condition = velocity.condition(face);
        double diffusion = viscosity * normalGradient.conductance[face];
        for (int k = 0; k < 3; k++) {
            double normal = Math.abs(mesh.area[3 * face + k]) / mesh.areaSize[face];
            double held =
                    switch (condition) {
                        case FIXED_VALUE -> 1;
                        case SLIP -> normal;
                        case FIXED_TANGENTIAL -> Math.sqrt(Math.max(1 - normal * normal, 0));
                        case WEDGE -> velocity.wedgeTurn(face).loss(k);
                        default -> 0;
                    };
            double unfollowed = velocity.values[3 * slot + k] - (1 - held) * velocity.values[3 * cell + k];
            patchDiagonal[3 * (face - mesh.internalFaces) + k] = mass * (1 - held) + diffusion * held;
            explicitInflow[3 * face + k] = (diffusion - mass) * unfollowed;
        }
        if (condition == Condition.WEDGE) {
            Vec3 toFace = Vec3.at(velocity.values, slot).minus(Vec3.at(velocity.values, cell));
            velocity.changeToPatch(face).minus(toFace).times(diffusion).addTo(explicitInflow, face);
        }
        if (viscosity != 0 && stress == Stress.FULL) {
            setPatchGradient(face, cell, slot);
            addStress(face, slot, viscosity);
        }
    }

    /** The cell's gradient, with the normal derivative that the patch value implies. */
    private void setPatchGradient(int face, int cell, int slot) {
        Vec3 normal = mesh.normal(face);
        Vec3 normalDerivative =
                velocity.changeToPatch(face).times(normalGradient.conductance[face] / mesh.areaSize[face]);
        int source = cell;
        if (velocity.condition(face) == Condition.WEDGE) {
            velocity.wedgeTurn(face).ofGradient(gradient, cell, slot);
            source = slot;
        }
        Vec3 cellDerivative = Gradients.along(normal, gradient, source);
        // On a mirror plane the normal velocity is zero throughout, so it has no derivative along the plane.
        double mirrored = mesh.kindOfFace(face) == PatchKind.SYMMETRY ? 1 : 0;
        for (int i = 0; i < 3; i++) {
            Vec3 alongPatch = Vec3.at(gradient, 3 * source + i).plus(-normal.component(i), cellDerivative);
            alongPatch
                    .plus(-mirrored * alongPatch.dot(normal), normal)
                    .plus(normal.component(i), normalDerivative)
                    .store(gradient, 3 * slot + i);
        }
    }
}
