package org.rholent.solver.fv;

/** The part of {@link MomentumFluxes} that crosses physical patches. */
final class PatchFluxes {
    /** By boundary face: what the patch adds to its cell's diagonal, for each component. */
    final double[] diagonal;

    /** By boundary face: the explicit flow of momentum into its cell. */
    private final double[] inflow;

    private final FvMesh mesh;
    private final CellField velocity;
    private final double[] conductance;
    private final double[] gradient;
    private final MomentumFluxes.Stress stress;

    /** The gradient, by slot, is shared. This class sets it on the patches. */
    PatchFluxes(CellField velocity, double[] conductance, double[] gradient, MomentumFluxes.Stress stress) {
        mesh = velocity.mesh;
        this.velocity = velocity;
        this.conductance = conductance;
        this.gradient = gradient;
        this.stress = stress;
        diagonal = new double[3 * (mesh.faces - mesh.internalFaces)];
        inflow = new double[diagonal.length];
    }

    void update(double[] massFlux, double[] viscosity) {
        mesh.workers.forEach(mesh.faces - mesh.internalFaces, (from, to) -> {
            for (int face = mesh.internalFaces + from; face < mesh.internalFaces + to; face++) {
                if (mesh.kindOfFace(face) != PatchKind.EMPTY && !mesh.joinsCells(face)) {
                    onPatch(face, massFlux[face], viscosity[face]);
                }
            }
        });
    }

    void addInflowTo(double[] byCell) {
        for (int index = 0; index < mesh.faces - mesh.internalFaces; index++) {
            Vec3.at(inflow, index).addTo(byCell, mesh.owner[mesh.internalFaces + index]);
        }
    }

    /**
     * A patch value follows its cell by the factor 1 − t in each component: t is 1 where the value is fixed, 0 where the
     * gradient is zero, |n_i| on a slip wall and √(1 − n_i²) where the tangential part is fixed.
     * What that misses of the true inflow is explicit.
     */
    private void onPatch(int face, double mass, double viscosity) {
        int cell = mesh.owner[face];
        int slot = mesh.neighbour[face];
        int index = face - mesh.internalFaces;
        Condition condition = velocity.condition(face);
        double diffusion = viscosity * conductance[face];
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
            diagonal[3 * index + k] = mass * (1 - held) + diffusion * held;
            inflow[3 * index + k] = (diffusion - mass) * unfollowed;
        }
        if (condition == Condition.WEDGE) {
            Vec3 toFace = Vec3.at(velocity.values, slot).minus(Vec3.at(velocity.values, cell));
            velocity.changeToPatch(face).minus(toFace).times(diffusion).addTo(inflow, index);
        }
        if (viscosity != 0 && stress == MomentumFluxes.Stress.FULL) {
            setPatchGradient(face, cell, slot);
            transposedStress(slot, Vec3.at(mesh.area, face).times(viscosity)).addTo(inflow, index);
        }
    }

    /** The cell's gradient, with the normal derivative that the patch value implies. */
    private void setPatchGradient(int face, int cell, int slot) {
        Vec3 normal = mesh.normal(face);
        Vec3 normalDerivative = velocity.changeToPatch(face).times(conductance[face] / mesh.areaSize[face]);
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

    /** S·dev2(∇Uᵀ) = ∇U·S − ⅔ (∇·U) S, with the gradient of one slot. */
    private Vec3 transposedStress(int slot, Vec3 area) {
        int k = 9 * slot;
        double dilation = 2.0 / 3 * (gradient[k] + gradient[k + 4] + gradient[k + 8]);
        return new Vec3(
                        area.dot(Vec3.at(gradient, 3 * slot)),
                        area.dot(Vec3.at(gradient, 3 * slot + 1)),
                        area.dot(Vec3.at(gradient, 3 * slot + 2)))
                .plus(-dilation, area);
    }
}
