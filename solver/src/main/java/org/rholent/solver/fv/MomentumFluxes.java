package org.rholent.solver.fv;

import org.jspecify.annotations.Nullable;

/**
 * The momentum that leaves each cell, Σ (m U_f − μ S·∇U − μ S·dev2(∇Uᵀ)), split into a part that is linear in the velocities
 * and an explicit rest. Both cells of a face work out its flux, which is faster than storing it. The one loses what the
 * other gains, so momentum is conserved.
 */
public final class MomentumFluxes {
    /** So few that the second pass over a block finds its faces in the cache. */
    private static final int CELLS_PER_BLOCK = 1024;

    private final FvMesh mesh;
    private final CellField velocity;
    private final ConvectedValues convected;
    private final CellGradient cellGradient;
    private final Stress stress;
    private final NormalGradient normalGradient;

    final PatchFluxes patches;

    /** By link: the far slot's factor in the cell's outflow; 0 on a physical patch. */
    final double[] farFactor;

    /** By cell: its own factor, that of the physical patches aside. {@link MomentumEquation} completes it. */
    final double[] diagonal;

    /** By cell: the explicit inflow. {@link MomentumEquation} completes it too. */
    final double[] source;

    /** ∇U by slot, laid out as {@link Gradients#ofVector} does. It is {@link Scratch}. */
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
        farFactor = new double[mesh.linkSide.length];
        diagonal = new double[mesh.cells];
        source = new double[3 * mesh.cells];
        gradient = mesh.scratch.tensors();
        patches = new PatchFluxes(velocity, normalGradient.conductance, gradient, stress);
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
        convected.update(massFlux);
        patches.update(massFlux, viscosity);
        mesh.workers.forEach(mesh.cells, CELLS_PER_BLOCK, (from, to) -> {
            setFactors(massFlux, viscosity, from, to);
            setInflow(viscosity, cellViscosity, from, to);
            if (normalGradient.isCorrected() || convected.hasCorrection()) {
                addCorrections(massFlux, viscosity, from, to);
            }
        });
    }

    /** Adds the inflow {@code conductance} (U_N − U_P) + {@code explicit} to the owner of a face that joins cells. */
    public void addDiffusion(int face, double conductance, Vec3 explicit) {
        addDiffusion(mesh.owner[face], 2 * face, conductance, explicit);
        if (face < mesh.internalFaces) {
            addDiffusion(mesh.neighbour[face], 2 * face + 1, conductance, explicit.times(-1));
        }
    }

    private void addDiffusion(int cell, int side, double conductance, Vec3 explicit) {
        int link = mesh.linkStart[cell];
        while (mesh.linkSide[link] != side) {
            link++;
        }
        farFactor[link] -= conductance;
        diagonal[cell] += conductance;
        explicit.addTo(source, cell);
    }

    private void setFactors(double[] massFlux, double[] viscosity, int from, int to) {
        double[] conductance = normalGradient.conductance;
        for (int cell = from; cell < to; cell++) {
            double own = 0;
            for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
                int side = mesh.linkSide[link];
                int face = side >> 1;
                if (mesh.joinsCells(face)) {
                    double mass = massFlux[face];
                    double far = (1 - (side & 1)) * mass
                            - convected.ownerPart(face, mass)
                            - viscosity[face] * conductance[face];
                    farFactor[link] = far;
                    own += FvMesh.sign(side) * mass - far;
                }
            }
            diagonal[cell] = own;
        }
    }

    /** The patches' part, and the transposed stress. The cell's own gradient meets the sum of its weighted areas. */
    private void setInflow(double[] viscosity, double @Nullable [] cellViscosity, int from, int to) {
        double[] g = gradient;
        double[] area = mesh.area;
        for (int cell = from; cell < to; cell++) {
            double x = 0;
            double y = 0;
            double z = 0;
            double ownX = 0;
            double ownY = 0;
            double ownZ = 0;
            for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
                int side = mesh.linkSide[link];
                int face = side >> 1;
                if (!mesh.joinsCells(face)) {
                    int k = 3 * (face - mesh.internalFaces);
                    x += patches.inflow[k];
                    y += patches.inflow[k + 1];
                    z += patches.inflow[k + 2];
                } else if (viscosity[face] != 0 && stress == Stress.FULL) {
                    int slot = mesh.linkSlot[link];
                    double farShare = Gradients.signedFarWeight(mesh, side)
                            * (density == null ? 1 : density[slot] / mesh.interpolate(density, face));
                    double far = farShare * (cellViscosity == null ? viscosity[face] : cellViscosity[slot]);
                    double own = (FvMesh.sign(side) - farShare)
                            * (cellViscosity == null ? viscosity[face] : cellViscosity[cell]);
                    double sx = area[3 * face];
                    double sy = area[3 * face + 1];
                    double sz = area[3 * face + 2];
                    int k = 9 * slot;
                    double dilation = 2.0 / 3 * (g[k] + g[k + 4] + g[k + 8]);
                    x += far * ((g[k] - dilation) * sx + g[k + 1] * sy + g[k + 2] * sz);
                    y += far * (g[k + 3] * sx + (g[k + 4] - dilation) * sy + g[k + 5] * sz);
                    z += far * (g[k + 6] * sx + g[k + 7] * sy + (g[k + 8] - dilation) * sz);
                    ownX += own * sx;
                    ownY += own * sy;
                    ownZ += own * sz;
                }
            }
            new Vec3(x, y, z).store(source, cell);
            if (ownX != 0 || ownY != 0 || ownZ != 0) {
                transposedStress(g, cell, new Vec3(ownX, ownY, ownZ)).addTo(source, cell);
            }
        }
    }

    /** S·dev2(∇Uᵀ) = ∇U·S − ⅔ (∇·U) S, with the gradient of one slot. */
    static Vec3 transposedStress(double[] gradient, int slot, Vec3 area) {
        int k = 9 * slot;
        double dilation = 2.0 / 3 * (gradient[k] + gradient[k + 4] + gradient[k + 8]);
        return new Vec3(
                        area.dot(Vec3.at(gradient, 3 * slot)),
                        area.dot(Vec3.at(gradient, 3 * slot + 1)),
                        area.dot(Vec3.at(gradient, 3 * slot + 2)))
                .plus(-dilation, area);
    }

    /** For non-orthogonality, and of the convection scheme. */
    private void addCorrections(double[] massFlux, double[] viscosity, int from, int to) {
        for (int cell = from; cell < to; cell++) {
            for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
                int face = mesh.linkSide[link] >> 1;
                double sign = FvMesh.sign(mesh.linkSide[link]);
                if (mesh.joinsCells(face) && viscosity[face] != 0 && normalGradient.isCorrected()) {
                    normalGradient
                            .explicitPart(face, viscosity[face], velocity.values, gradient)
                            .times(sign)
                            .addTo(source, cell);
                }
                if (mesh.joinsCells(face) && convected.hasCorrection()) {
                    convected.correction(face, massFlux[face]).times(sign).addTo(source, cell);
                }
            }
        }
    }
}
