package org.rholent.solver.flow;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.rholent.solver.flow.PhaseTimer.Phase;
import org.rholent.solver.fv.CellGradient;
import org.rholent.solver.fv.Fluxes;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.MomentumEquation;
import org.rholent.solver.fv.MomentumFluxes;
import org.rholent.solver.fv.MomentumPredictor;
import org.rholent.solver.fv.NormalGradient;
import org.rholent.solver.fv.PressureEquation;
import org.rholent.solver.fv.Schemes;
import org.rholent.solver.fv.Vec3;
import org.rholent.solver.linear.Convergence;
import org.rholent.solver.linear.SolverControls;

/** Steps ∂U/∂t + ∇·(U U) − ν∇²U = −∇p with ∇·U = 0 by PISO (Issa, J. Comput. Phys. 62, 1986). */
final class Piso {
    private final FvMesh mesh;
    private final SinglePhaseFields fields;
    private final SinglePhaseSettings settings;
    private final BiConsumer<String, Convergence> solves;
    private final MomentumFluxes momentumFluxes;
    private final MomentumEquation momentum;
    private final MomentumPredictor predictor;
    private final PressureEquation pressureEquation;
    private final CellGradient pressureGradient;

    /** By slot: 1, as the equations are per unit of mass. */
    private final double[] density;

    /** By face: ν. */
    private final double[] viscosity;

    /** By slot: −∇p while the velocity is predicted, and then H/A. */
    private final double[] cellWork;

    private final double[] predictedFlux;

    /** By face: {@link Fluxes#remembered} of the last step, per unit time. */
    private final double[] fluxMemory;

    /** Each linear solve is told to {@code solves}, with the name of its unknown. */
    Piso(SinglePhaseFields fields, SinglePhaseSettings settings, BiConsumer<String, Convergence> solves) {
        this.mesh = fields.mesh;
        this.fields = fields;
        this.settings = settings;
        this.solves = solves;
        Schemes schemes = settings.schemes;
        NormalGradient ofPressure = new NormalGradient(mesh, schemes.pressure(), schemes.pressureGradient());
        NormalGradient ofVelocity = schemes.viscous().equals(schemes.pressure())
                ? ofPressure
                : new NormalGradient(mesh, schemes.viscous(), schemes.velocityGradient());
        momentumFluxes = new MomentumFluxes(
                fields.velocity,
                schemes.convection(),
                schemes.velocityGradient(),
                ofVelocity,
                MomentumFluxes.Stress.LAPLACIAN);
        momentum = new MomentumEquation(fields.velocity, momentumFluxes, OptionalDouble.empty());
        predictor = new MomentumPredictor(momentum);
        pressureEquation = new PressureEquation(fields.pressure, ofPressure, fields.referenceCell);
        pressureGradient = new CellGradient(mesh, schemes.pressureGradient());
        density = new double[mesh.slots];
        Arrays.fill(density, 1);
        viscosity = new double[mesh.faces];
        Arrays.fill(viscosity, settings.viscosity);
        cellWork = mesh.scratch.tensors();
        predictedFlux = new double[mesh.faces];
        fluxMemory = new double[mesh.faces];
    }

    void step(double deltaT, PhaseTimer phases) {
        phases.enter(Phase.MOMENTUM);
        rememberFlux(deltaT);
        assembleMomentum(deltaT);
        if (settings.velocitySolver != null) {
            predictVelocity(settings.velocitySolver);
        }
        phases.enter(Phase.PRESSURE);
        for (int correction = 1; correction <= settings.corrections; correction++) {
            predictFlux();
            for (int round = 0; round <= settings.nonOrthogonalCorrections; round++) {
                boolean last = correction == settings.corrections && round == settings.nonOrthogonalCorrections;
                solvePressure(last ? settings.finalPressureSolver : settings.pressureSolver);
            }
            correctFlux();
            correctVelocity();
        }
    }

    private void rememberFlux(double deltaT) {
        mesh.workers.forEach(mesh.faces, (from, to) -> {
            for (int face = from; face < to; face++) {
                fluxMemory[face] = Fluxes.remembered(fields.velocity, fields.flux, face) / deltaT;
            }
        });
    }

    /** A U = H − ∇p, linearised about the old flux. */
    private void assembleMomentum(double deltaT) {
        momentumFluxes.update(fields.flux, viscosity, null);
        momentum.assemble(density, density, fields.velocity.values, deltaT);
        pressureEquation.setDiffusivity(momentum.inverseA);
    }

    /** Solves that with the old pressure. */
    private void predictVelocity(SolverControls solver) {
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                pressureGradient.inCell(fields.pressure.values, cell).times(-1).store(cellWork, cell);
            }
        });
        predictor.solveOnce(
                cellWork, solver, (convergence, axis) -> solves.accept("U" + "xyz".charAt(axis), convergence));
    }

    /** φ = S·(H/A) + (1/A)_f memory. */
    private void predictFlux() {
        momentum.unforcedVelocity(cellWork);

        mesh.workers.forEach(mesh.faces, (from, to) -> {
            for (int face = from; face < to; face++) {
                predictedFlux[face] = Fluxes.through(mesh, cellWork, face)
                        + mesh.interpolate(momentum.inverseA, face) * fluxMemory[face];
            }
        });
        fields.balanceOutflow(predictedFlux);
    }

    /** ∇·((1/A)∇p) = ∇·φ. */
    private void solvePressure(SolverControls solver) {
        fields.setPressureLevel(settings.reference.value());
        fields.pressure.updateTotalPressure(fields.flux, fields.velocity, density);
        pressureEquation.assemble(fields.pressure, predictedFlux, fields.velocity);
        solves.accept("p", pressureEquation.solve(fields.pressure, solver));
    }

    /** F = φ − (1/A)_f S·∇p. */
    private void correctFlux() {
        mesh.workers.forEach(mesh.faces, (from, to) -> {
            for (int face = from; face < to; face++) {
                fields.flux[face] = pressureEquation.flux(fields.pressure.values, face);
            }
        });
    }

    /** U = H/A − (1/A)∇p. */
    private void correctVelocity() {
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                Vec3 gradient = pressureGradient.inCell(fields.pressure.values, cell);
                Vec3.at(cellWork, cell)
                        .plus(-momentum.inverseA[cell], gradient.without(mesh.emptyDirection))
                        .store(fields.velocity.values, cell);
            }
        });
        fields.velocity.updateBoundary();
    }
}
