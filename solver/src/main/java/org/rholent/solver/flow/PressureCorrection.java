package org.rholent.solver.flow;

import java.util.Arrays;
import org.rholent.solver.fv.CellField;
import org.rholent.solver.fv.Fluxes;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.MomentumEquation;
import org.rholent.solver.fv.NormalGradient;
import org.rholent.solver.fv.PressureEquation;
import org.rholent.solver.fv.Reconstruction;
import org.rholent.solver.fv.Vec3;
import org.rholent.solver.linear.Convergence;
import org.rholent.solver.linear.SolverControls;

/** One PISO correction on a collocated mesh: the pressure that frees the flux of divergence, and its velocity. */
final class PressureCorrection {
    private final FvMesh mesh;
    private final FlowFields fields;
    private final CouplingControls controls;
    private final MomentumEquation momentum;
    private final Reconstruction reconstruction;
    private final PressureEquation equation;
    private final int referenceCell;

    /** By slot: H/A. */
    private final double[] unforced;

    /** By face: the flux of H/A, and later the face-normal acceleration by forces and pressure. */
    private final double[] unforcedFlux;

    /** By face: what the old flux had beyond the old velocity's, per unit time; it keeps the two from drifting apart. */
    private final double[] fluxMemory;

    /** By face: {@link FaceMomentum#extrapolation}. It has no entries unless the case asks for that. */
    private final double[] extrapolation;

    /** The linear solves and their iterations since {@link #beginStep}. */
    int solves;

    int iterations;

    PressureCorrection(
            FlowFields fields,
            CouplingControls controls,
            MomentumEquation momentum,
            NormalGradient normalGradient,
            Reconstruction reconstruction) {
        this.mesh = fields.mesh;
        this.fields = fields;
        this.controls = controls;
        this.momentum = momentum;
        this.reconstruction = reconstruction;
        referenceCell = fields.referenceCell;
        equation = new PressureEquation(fields.dynamicPressure, normalGradient, referenceCell);
        unforced = new double[3 * mesh.slots];
        unforcedFlux = new double[mesh.faces];

        fluxMemory = new double[controls.faceMomentum() ? 0 : mesh.faces];
        extrapolation = new double[controls.fluxInterpolation() == FluxInterpolation.EXTRAPOLATED ? mesh.faces : 0];
    }

    /** Takes the divergence out of the initial flux, and leaves the velocity as it is. */
    void projectInitialFlux() {
        System.arraycopy(fields.flux, 0, unforcedFlux, 0, mesh.faces);
        fields.balanceOutflow(unforcedFlux);
        double[] unit = new double[mesh.slots];
        Arrays.fill(unit, 1);
        equation.setDiffusivity(unit);
        CellField potential = fields.dynamicPressure.zeroed();
        for (int round = 0; round <= controls.nonOrthogonalCorrections(); round++) {
            equation.assemble(potential, unforcedFlux, fields.velocity);
            equation.solve(potential, controls.startSolver());
        }
        updateFlux(potential);
        fields.velocity.updateBoundary();
    }

    void beginStep(double deltaT) {
        solves = 0;
        iterations = 0;
        if (controls.faceMomentum()) {
            // It takes the flux afresh from the cells; a memory would let the two drift apart at the interface.
            return;
        }
        mesh.workers.forEach(mesh.faces, (from, to) -> {
            for (int face = from; face < to; face++) {
                fluxMemory[face] = Fluxes.remembered(fields.velocity, fields.flux, face) / deltaT;
            }
        });
    }

    /** Renews the extrapolation to the faces, if there is one, from the velocity's gradient and the momentum matrix. */
    void extrapolateBy(double[] gradient) {
        mesh.workers.forEach(extrapolation.length, (from, to) -> {
            for (int face = from; face < to; face++) {
                extrapolation[face] = FaceMomentum.extrapolation(mesh, gradient, momentum.inverseA, face);
            }
        });
    }

    /** Follows a new momentum matrix. */
    void beginIteration() {
        if (controls.faceMomentum()) {
            equation.setDiffusivity(face -> FaceMomentum.inverseA(mesh, momentum.inverseA, face));
        } else {
            equation.setDiffusivity(momentum.inverseA);
        }
    }

    /**
     * Updates the flux, and the velocity too unless the pressure met its residual control without a solve.
     *
     * @param force S·f by face
     * @return whether the pressure had to be solved for
     */
    boolean correct(double[] density, double[] force, boolean last) {
        predictFlux(density);
        boolean solved = false;
        for (int round = 0; round <= controls.nonOrthogonalCorrections(); round++) {
            boolean lastRound = last && round == controls.nonOrthogonalCorrections();
            equation.assemble(fields.dynamicPressure, unforcedFlux, force, fields.velocity);
            solved |= solve(lastRound ? controls.finalPressureSolver() : controls.pressureSolver());
        }
        updateFlux(fields.dynamicPressure);
        if (solved) {
            updateVelocity();
        }
        return solved;
    }

    /** The flux without forces, S·(H/A) + (ρ/A)_f memory. */
    private void predictFlux(double[] density) {
        momentum.unforcedVelocity(unforced);
        double[] inverseA = momentum.inverseA;
        mesh.workers.forEach(mesh.faces, (from, to) -> {
            for (int face = from; face < to; face++) {
                if (controls.faceMomentum()) {
                    unforcedFlux[face] = FaceMomentum.unforcedFlux(mesh, unforced, inverseA, face)
                            + (extrapolation.length == 0 ? 0 : extrapolation[face]);
                    continue;
                }
                double memory = fluxMemory[face];
                unforcedFlux[face] =
                        Fluxes.through(mesh, unforced, face) + (memory == 0 ? 0 : memory * inertia(density, face));
            }
        });
        fields.balanceOutflow(unforcedFlux);
    }

    private double inertia(double[] density, int face) {
        int near = mesh.owner[face];
        int far = mesh.neighbour[face];
        double weight = mesh.weight[face];
        return weight * density[near] * momentum.inverseA[near] + (1 - weight) * density[far] * momentum.inverseA[far];
    }

    private boolean solve(SolverControls solver) {
        double residual = equation.residualNorm(controls.pressureResidual());
        double previous = Double.POSITIVE_INFINITY;
        int count = 0;
        // A residual that a whole solve has not lowered has met round-off, and further solves would be in vain.
        while (residual > controls.pressureResidual().tolerance()
                && residual < previous
                && count < controls.mostSolves()) {
            Convergence convergence = equation.solve(fields.dynamicPressure, solver);
            iterations += convergence.iterations();
            previous = residual;
            residual = equation.residualNorm(controls.pressureResidual());
            count++;
        }
        solves += count;
        return count > 0;
    }

    private void updateFlux(CellField pressure) {
        mesh.workers.forEach(mesh.faces, (from, to) -> {
            for (int face = from; face < to; face++) {
                fields.flux[face] = equation.flux(pressure.values, face);
            }
        });
    }

    /** U = H/A + (1/A) × the cell vector of the net force per volume, whose face fluxes made F from that of H/A. */
    private void updateVelocity() {
        boolean asVelocity = controls.faceMomentum();
        double[] diffusivity = equation.diffusivity();
        mesh.workers.forEach(mesh.faces, (from, to) -> {
            for (int face = from; face < to; face++) {
                double response = asVelocity ? 1 : diffusivity[face];
                unforcedFlux[face] = (fields.flux[face] - unforcedFlux[face]) / (response * mesh.areaSize[face]);
            }
        });
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                Vec3.at(unforced, cell)
                        .plus(asVelocity ? 1 : momentum.inverseA[cell], reconstruction.inCell(unforcedFlux, cell))
                        .store(fields.velocity.values, cell);
            }
        });
        fields.velocity.updateBoundary();
    }

    /** Sets p = p_rgh + ρ g·x, and moves both to the reference level if no patch fixes one. */
    void updateTotalPressure(Gravity.Head head, double[] density) {
        double[] dynamic = fields.dynamicPressure.values;
        int cell = referenceCell < 0 ? -1 : mesh.ownCellWithId(referenceCell);
        double shift = mesh.workers
                .communicator()
                .sum(
                        cell < 0
                                ? 0
                                : controls.reference().value()
                                        - dynamic[cell]
                                        - density[cell] * head.of(mesh.centre, cell));
        mesh.workers.forEach(mesh.slots, (from, to) -> {
            for (int slot = from; slot < to; slot++) {
                dynamic[slot] += shift;
                fields.pressure[slot] = dynamic[slot] + density[slot] * head.of(mesh.centre, slot);
            }
        });
    }
}
