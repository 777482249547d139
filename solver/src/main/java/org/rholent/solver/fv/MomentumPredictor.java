package org.rholent.solver.fv;

import java.util.function.ObjIntConsumer;
import org.rholent.solver.linear.BiCgStab;
import org.rholent.solver.linear.Convergence;
import org.rholent.solver.linear.SolverControls;

/** Solves a {@link MomentumEquation} with given forces, one component after the other. */
public final class MomentumPredictor {
    /** SAAMPLE's limit on the linear solves that may go into meeting one residual control. */
    public static final int MOST_SOLVES = 10;

    private final MomentumEquation equation;
    private final FvMesh mesh;
    private final BiCgStab solver;
    /** By cell: a term d (U − U_before) V that holds the solution back; it vanishes as the outer iteration converges. */
    public final double[] damping;

    private final double[] unknown;
    private final double[] rightSide;
    private final double[] residual;

    public MomentumPredictor(MomentumEquation equation) {
        this.equation = equation;
        mesh = equation.mesh;
        solver = new BiCgStab(mesh.ownCells, mesh.slots, mesh.workers);
        damping = new double[mesh.cells];
        unknown = new double[mesh.slots];
        rightSide = new double[mesh.cells];
        residual = new double[mesh.cells];
    }

    /**
     * Solves for the velocity, unless it meets the residual control already.
     *
     * @param force by cell, per unit volume; it is used up
     */
    public void solve(double[] force, ResidualControl control, SolverControls controls) {
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                Vec3.at(equation.velocity.values, cell).times(damping[cell]).addTo(force, cell);
            }
        });
        for (int solves = 0; solves < MOST_SOLVES && largestResidual(force, control) > control.tolerance(); solves++) {
            solveOnce(force, controls, (convergence, axis) -> {});
        }
    }

    /** Solves for each component that the mesh has, and tells how that went. */
    public void solveOnce(double[] force, SolverControls controls, ObjIntConsumer<Convergence> byAxis) {
        for (int axis = 0; axis < 3; axis++) {
            if (mesh.emptyDirection.component(axis) == 0) {
                Component component = new Component(axis, force);
                byAxis.accept(solver.solve(component, unknown, rightSide, controls), axis);
                component.storeSolution();
            }
        }
        equation.velocity.updateBoundary();
    }

    private double largestResidual(double[] force, ResidualControl control) {
        double largest = 0;
        for (int axis = 0; axis < 3; axis++) {
            if (mesh.emptyDirection.component(axis) == 0) {
                new Component(axis, force).multiply(unknown, residual);
                mesh.workers.forEach(mesh.cells, (from, to) -> {
                    for (int cell = from; cell < to; cell++) {
                        residual[cell] -= rightSide[cell];
                    }
                });
                largest = Math.max(largest, control.measure(mesh, residual, rightSide));
            }
        }
        return largest;
    }

    /** The system of one component, loaded into {@code unknown} and {@code rightSide}. */
    private final class Component implements BiCgStab.Matrix {
        private final int axis;

        Component(int axis, double[] force) {
            this.axis = axis;
            mesh.workers.forEach(mesh.cells, (from, to) -> {
                for (int cell = from; cell < to; cell++) {
                    unknown[cell] = equation.velocity.values[3 * cell + axis];
                    rightSide[cell] = equation.source[3 * cell + axis] + mesh.volume[cell] * force[3 * cell + axis];
                }
            });
        }

        void storeSolution() {
            mesh.workers.forEach(mesh.cells, (from, to) -> {
                for (int cell = from; cell < to; cell++) {
                    equation.velocity.values[3 * cell + axis] = unknown[cell];
                }
            });
        }

        @Override
        public double diagonal(int row) {
            return equation.diagonal[row] + equation.excess(row, axis) + mesh.volume[row] * damping[row];
        }

        @Override
        public void multiply(double[] x, double[] y) {
            mesh.halo.exchange(x, 1);
            double[] farFactor = equation.fluxes.farFactor;
            mesh.workers.forEach(mesh.ownCells, (from, to) -> {
                for (int cell = from; cell < to; cell++) {
                    double sum = diagonal(cell) * x[cell];
                    for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
                        sum += farFactor[link] * x[mesh.linkSlot[link]];
                    }
                    y[cell] = sum;
                }
            });
        }
    }
}
