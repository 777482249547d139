package org.rholent.solver.fv;

import java.util.List;
import java.util.function.ObjIntConsumer;
import org.rholent.solver.linear.BiCgStab;
import org.rholent.solver.linear.Convergence;
import org.rholent.solver.linear.SolverControls;

/** Solves a {@link MomentumEquation} with given forces. */
public final class MomentumPredictor {
    /** SAAMPLE's limit on the linear solves that may go into meeting one residual control. */
    public static final int MOST_SOLVES = 10;

    private final MomentumEquation equation;
    private final FvMesh mesh;
    private final BiCgStab solver;
    /** By cell: a term d (U − U_before) V that holds the solution back; it vanishes as the outer iteration converges. */
    public final double[] damping;

    /** By component: whether the mesh has that direction. */
    private final boolean[] axes = new boolean[3];

    public MomentumPredictor(MomentumEquation equation) {
        this.equation = equation;
        mesh = equation.mesh;
        solver = new BiCgStab(mesh.ownCells, mesh.slots, new Neighbours(mesh, equation.fluxes.farFactor), mesh.workers);
        damping = new double[mesh.cells];
        for (int axis = 0; axis < 3; axis++) {
            axes[axis] = mesh.emptyDirection.component(axis) == 0;
        }
    }

    /**
     * Solves for the velocity, unless it meets the residual control already.
     *
     * @param force by cell, per unit volume; it is used up
     */
    public void solve(double[] force, ResidualControl control, SolverControls controls) {
        load(force);
        for (int solves = 0; solves < MOST_SOLVES && largestResidual(force, control) > control.tolerance(); solves++) {
            improve(force, controls);
        }
    }

    /** Solves once, and tells how that went for each component that the mesh has. The force is used up. */
    public void solveOnce(double[] force, SolverControls controls, ObjIntConsumer<Convergence> byAxis) {
        load(force);
        List<Convergence> outcomes = improve(force, controls);
        for (int axis = 0; axis < 3; axis++) {
            if (axes[axis]) {
                byAxis.accept(outcomes.get(axis), axis);
            }
        }
    }

    /** Gives the solver its diagonal, and turns the force into the right side. */
    private void load(double[] force) {
        double[] velocity = equation.velocity.values;
        mesh.workers.forEach(mesh.ownCells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                for (int axis = 0; axis < 3; axis++) {
                    int k = 3 * cell + axis;
                    solver.diagonal[k] =
                            equation.diagonal[cell] + equation.excess(cell, axis) + mesh.volume[cell] * damping[cell];
                    force[k] = equation.source[k] + mesh.volume[cell] * (force[k] + damping[cell] * velocity[k]);
                }
            }
        });
    }

    private List<Convergence> improve(double[] rightSide, SolverControls controls) {
        List<Convergence> outcomes = solver.solve(equation.velocity.values, rightSide, axes, controls);
        equation.velocity.updateBoundary();
        return outcomes;
    }

    private double largestResidual(double[] rightSide, ResidualControl control) {
        double[] residual = solver.residual(equation.velocity.values, rightSide);
        double largest = 0;
        for (int axis = 0; axis < 3; axis++) {
            if (axes[axis]) {
                largest = Math.max(largest, control.measure(mesh, residual, rightSide, 3, axis));
            }
        }
        return largest;
    }

    /** The far slots' part of the momentum matrix. */
    private static final class Neighbours implements BiCgStab.Coupling {
        private final FvMesh mesh;
        private final double[] farFactor;

        Neighbours(FvMesh mesh, double[] farFactor) {
            this.mesh = mesh;
            this.farFactor = farFactor;
        }

        @Override
        public void complete(double[] x) {
            mesh.halo.exchange(x, 3);
        }

        @Override
        public void multiply(double[] x, double[] y, int from, int to) {
            int[] linkSlot = mesh.linkSlot;
            int link = mesh.linkStart[from];
            for (int cell = from; cell < to; cell++) {
                double u = 0;
                double v = 0;
                double w = 0;
                for (int end = mesh.linkStart[cell + 1]; link < end; link++) {
                    double factor = farFactor[link];
                    int far = 3 * linkSlot[link];
                    u += factor * x[far];
                    v += factor * x[far + 1];
                    w += factor * x[far + 2];
                }
                y[3 * cell] = u;
                y[3 * cell + 1] = v;
                y[3 * cell + 2] = w;
            }
        }
    }
}
