package org.rholent.solver.fv;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The momentum that leaves each cell, Σ (m U_f − μ S·∇U − μ S·dev2(∇Uᵀ)), split into a part that is linear in the velocities
 * and an explicit rest. Both cells of a face work out its flux, which is faster than storing it. The one loses what the
 * other gains, so momentum is conserved.
 */
public final class MomentumFluxes {
    /** So few that the second pass over a block finds its faces in the cache. */
    private static final int CELLS_PER_BLOCK = 1024;

    /** {@link FvMesh#sign} by the last bit of a side; loading it is faster than converting. */
    private static final double[] SIGNS = {1, -1};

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
            if (stress == Stress.FULL) {
                setStress(viscosity, cellViscosity, from, to);
            } else {
                Arrays.fill(source, 3 * from, 3 * to, 0);
            }
            if (normalGradient.isCorrected() || convected.hasCorrection()) {
                addCorrections(massFlux, viscosity, from, to);
            }
        });
        patches.addInflowTo(source);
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
        double[] weight = mesh.weight;
        double[] limiter = convected.limiter;
        double fixedShare = convected.fixedShare;
        int[] linkSide = mesh.linkSide;
        int internalFaces = mesh.internalFaces;
        int link = mesh.linkStart[from];
        for (int cell = from; cell < to; cell++) {
            double own = 0;
            for (int end = mesh.linkStart[cell + 1]; link < end; link++) {
                int side = linkSide[link];
                int face = side >> 1;
                if (face < internalFaces || mesh.joinsCells(face)) {
                    double sign = SIGNS[side & 1];
                    double outflow = sign * massFlux[face];
                    double linear = limiter.length == 0 ? fixedShare : limiter[face];
                    // ½ (m − |m|) is what upwind takes from the far cell, without a branch on a sign that round-off may
                    // decide.
                    double far = linear * (0.5 + sign * (0.5 - weight[face])) * outflow
                            + (1 - linear) * 0.5 * (outflow - Math.abs(outflow))
                            - viscosity[face] * conductance[face];
                    farFactor[link] = far;
                    own += outflow - far;
                }
            }
            diagonal[cell] = own;
        }
    }

    /** Sets the source to the transposed stress of the faces that join cells. */
    private void setStress(double[] viscosity, double @Nullable [] cellViscosity, int from, int to) {
        double[] g = gradient;
        double[] area = mesh.area;
        double[] weight = mesh.weight;
        double[] density = this.density;
        int[] linkSide = mesh.linkSide;
        int[] linkSlot = mesh.linkSlot;
        int internalFaces = mesh.internalFaces;
        int link = mesh.linkStart[from];
        for (int cell = from; cell < to; cell++) {
            double x = 0;
            double y = 0;
            double z = 0;
            double ownX = 0;
            double ownY = 0;
            double ownZ = 0;
            for (int end = mesh.linkStart[cell + 1]; link < end; link++) {
                int side = linkSide[link];
                int face = side >> 1;
                double far = viscosity[face];
                if (far != 0 && (face < internalFaces || mesh.joinsCells(face))) {
                    int slot = linkSlot[link];
                    double sign = SIGNS[side & 1];
                    double farShare = 0.5 * sign + (0.5 - weight[face]);
                    if (density != null) {
                        farShare *= density[slot] / mesh.interpolate(density, face);
                    }
                    double own = (sign - farShare) * (cellViscosity == null ? far : cellViscosity[cell]);
                    far = farShare * (cellViscosity == null ? far : cellViscosity[slot]);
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
            // The cell's own gradient meets the sum of its weighted areas.
            int k = 9 * cell;
            double dilation = 2.0 / 3 * (g[k] + g[k + 4] + g[k + 8]);
            source[3 * cell] = x + (g[k] - dilation) * ownX + g[k + 1] * ownY + g[k + 2] * ownZ;
            source[3 * cell + 1] = y + g[k + 3] * ownX + (g[k + 4] - dilation) * ownY + g[k + 5] * ownZ;
            source[3 * cell + 2] = z + g[k + 6] * ownX + g[k + 7] * ownY + (g[k + 8] - dilation) * ownZ;
        }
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
