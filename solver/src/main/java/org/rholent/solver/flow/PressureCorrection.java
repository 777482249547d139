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
    private final NormalGradient normalGradient;
    private final Reconstruction reconstruction;
    private final PressureEquation equation;
    private final int referenceCell;

    /** By slot: H/A. It is scratch, as is the next. */
    private final double[] unforced;

    /** By face: the part of the predicted flux that one outer iteration leaves as it is. On a patch that lacks the forces. */
    private final double[] constantFlux;

    /** By boundary face: the flux before this outer iteration. */
    private final double[] oldPatchFlux;

    /** By face: what the old flux had beyond the old velocity's, per unit time; it keeps the two from drifting apart. */
    private final double[] fluxMemory;

    /** By face: {@link FaceMomentum#extrapolation}. It has no entries unless the case asks for that. */
    private final double[] extrapolation;

    /** The linear solves and their iterations since {@link #beginStep}. */
    int solves;

    int iterations;

    /** The largest change of the flux in the last outer iteration; NaN if the flux is not finite. */
    double fluxChange;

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
        this.normalGradient = normalGradient;
        this.reconstruction = reconstruction;
        referenceCell = fields.referenceCell;
        equation = new PressureEquation(fields.dynamicPressure, normalGradient, referenceCell);
        unforced = mesh.scratch.tensors();
        constantFlux = mesh.scratch.secondScalars();
        oldPatchFlux = new double[mesh.faces - mesh.internalFaces];

        fluxMemory = new double[controls.faceMomentum() ? 0 : mesh.faces];
        extrapolation = new double[controls.fluxInterpolation() == FluxInterpolation.EXTRAPOLATED ? mesh.faces : 0];
    }

    /** Takes the divergence out of the initial flux, and leaves the velocity as it is. */
    void projectInitialFlux() {
        fields.balanceOutflow(fields.flux);
        double[] unit = new double[mesh.slots];
        Arrays.fill(unit, 1);
        equation.setDiffusivity(unit);
        CellField potential = fields.dynamicPressure.zeroed();
        for (int round = 0; round <= controls.nonOrthogonalCorrections(); round++) {
            equation.assemble(potential, fields.flux, fields.velocity);
            equation.solve(potential, controls.startSolver());
        }
        updateFlux(potential.values);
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

    /**
     * Follows a new momentum matrix.
     *
     * @param force S·f by face
     */
    void beginIteration(double[] density, double[] force) {
        System.arraycopy(fields.flux, mesh.internalFaces, oldPatchFlux, 0, oldPatchFlux.length);
        double[] diffusivity = equation.explicitFlux;
        mesh.workers.forEach(mesh.faces, (from, to) -> {
            if (controls.faceMomentum()) {
                weighByMomentum(diffusivity, from, to);
            } else {
                weighLinearly(density, diffusivity, from, to);
            }
            for (int face = from, end = Math.min(to, mesh.internalFaces); face < end; face++) {
                constantFlux[face] += diffusivity[face] * force[face];
            }
            equation.setDiffusivity(diffusivity, from, to);
        });
    }

    private void weighByMomentum(double[] diffusivity, int from, int to) {
        for (int face = from; face < to; face++) {
            diffusivity[face] = FaceMomentum.inverseA(mesh, momentum.inverseA, face);
            constantFlux[face] = extrapolation.length == 0 ? 0 : extrapolation[face];
        }
    }

    /** (1/A)_f, and (ρ/A)_f times the memory. */
    private void weighLinearly(double[] density, double[] diffusivity, int from, int to) {
        double[] inverseA = momentum.inverseA;
        for (int face = from; face < to; face++) {
            int near = mesh.owner[face];
            int far = mesh.neighbour[face];
            double nearPart = mesh.weight[face] * inverseA[near];
            double farPart = (1 - mesh.weight[face]) * inverseA[far];
            diffusivity[face] = nearPart + farPart;
            constantFlux[face] = fluxMemory[face] * (nearPart * density[near] + farPart * density[far]);
        }
    }

    /**
     * Updates the velocity, unless the pressure met its residual control without a solve. Nothing needs the flux within
     * the mesh before the corrections end, so only the last one sets it there.
     *
     * @return whether the pressure had to be solved for
     */
    boolean correct(double[] force, boolean last) {
        momentum.unforcedVelocity(unforced);
        boolean solved = false;
        for (int round = 0; round <= controls.nonOrthogonalCorrections(); round++) {
            boolean lastRound = last && round == controls.nonOrthogonalCorrections();
            predictFlux(force);
            equation.assemble(fields.dynamicPressure, fields.velocity);
            solved |= solve(lastRound ? controls.finalPressureSolver() : controls.pressureSolver());
        }
        double[] pressure = fields.dynamicPressure.values;
        if (last || !solved) {
            System.arraycopy(oldPatchFlux, 0, fields.flux, mesh.internalFaces, oldPatchFlux.length);
            fluxChange = updateFlux(pressure);
        } else {
            mesh.workers.forEach(
                    oldPatchFlux.length,
                    (from, to) -> setFlux(pressure, mesh.internalFaces + from, mesh.internalFaces + to));
        }
        if (solved) {
            updateVelocity(force);
        }
        return solved;
    }

    /** φ = S·(H/A) + (ρ/A)_f memory + (1/A)_f S·f. The outflow is balanced before the forces act. */
    private void predictFlux(double[] force) {
        double[] predicted = equation.explicitFlux;
        mesh.workers.forEach(mesh.faces, (from, to) -> {
            if (controls.faceMomentum()) {
                for (int face = from; face < to; face++) {
                    predicted[face] = FaceMomentum.unforcedFlux(mesh, unforced, momentum.inverseA, face);
                }
            } else {
                Fluxes.of(mesh, unforced, predicted, from, to);
            }
            for (int face = from; face < to; face++) {
                predicted[face] += constantFlux[face];
            }
        });
        fields.balanceOutflow(predicted);
        mesh.workers.forEach(oldPatchFlux.length, (from, to) -> {
            for (int face = mesh.internalFaces + from; face < mesh.internalFaces + to; face++) {
                predicted[face] += equation.diffusivity(face) * force[face];
            }
        });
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

    /** Returns the largest change. */
    private double updateFlux(double[] pressure) {
        return mesh.workers.max(mesh.faces, (from, to) -> setFlux(pressure, from, to));
    }

    private double setFlux(double[] pressure, int from, int to) {
        double[] flux = fields.flux;
        double largest = 0;
        for (int face = from; face < to; face++) {
            double fresh = equation.flux(pressure, face);
            double change = Math.abs(fresh - flux[face]);
            flux[face] = fresh;
            if (!(change <= largest) && mesh.ownsFace(face)) {
                largest = Math.max(largest, change);
            }
        }
        return largest;
    }

    /** U = H/A + (1/A) × the cell vector of the net force per volume, which has the normal component (S·f − S·∇p)/|S|. */
    private void updateVelocity(double[] force) {
        boolean asVelocity = controls.faceMomentum();
        double[] net = equation.explicitFlux;
        double[] pressure = fields.dynamicPressure.values;
        double[] velocity = fields.velocity.values;
        mesh.workers.forEach(mesh.faces, (from, to) -> {
            for (int face = from; face < to; face++) {
                net[face] = (force[face] - normalGradient.through(pressure, face)) / mesh.areaSize[face];
            }
            for (int face = from; asVelocity && face < to; face++) {
                net[face] *= equation.diffusivity(face);
            }
        });
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            reconstruction.inCells(net, velocity, from, to);
            for (int cell = from; cell < to; cell++) {
                Vec3.at(unforced, cell)
                        .plus(asVelocity ? 1 : momentum.inverseA[cell], Vec3.at(velocity, cell))
                        .store(velocity, cell);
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
                                        - density[cell] * head.of(Vec3.at(mesh.centre, cell)));
        mesh.workers.forEach(mesh.slots, (from, to) -> {
            for (int slot = from; slot < to; slot++) {
                dynamic[slot] += shift;
                fields.pressure[slot] = dynamic[slot] + density[slot] * head.of(Vec3.at(mesh.centre, slot));
            }
        });
    }
}
