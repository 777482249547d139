package org.rholent.solver.flow;

import org.jspecify.annotations.Nullable;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.MomentumEquation;
import org.rholent.solver.fv.MomentumPredictor;
import org.rholent.solver.fv.NormalGradient;
import org.rholent.solver.fv.Reconstruction;
import org.rholent.solver.fv.Vec3;

/** The momentum predictor: solves for the velocity under the face forces and the pressure that is known so far. */
final class VelocityPrediction {
    private final FvMesh mesh;
    private final CouplingControls.Predictor controls;
    private final NormalGradient normalGradient;
    private final Reconstruction reconstruction;
    private final MomentumPredictor predictor;

    /** By slot: 1/A, if a cell takes its share of the forces as {@link FaceMomentum} has it. */
    private final double @Nullable [] inverseA;

    private final double[] normalForce;
    private final double[] cellForce;

    VelocityPrediction(
            FvMesh mesh,
            CouplingControls.Predictor controls,
            MomentumEquation momentum,
            NormalGradient normalGradient,
            Reconstruction reconstruction,
            boolean faceMomentum) {
        inverseA = faceMomentum ? momentum.inverseA : null;
        this.mesh = mesh;
        this.controls = controls;
        this.normalGradient = normalGradient;
        this.reconstruction = reconstruction;
        predictor = new MomentumPredictor(momentum);
        normalForce = mesh.scratch.firstScalars();
        cellForce = mesh.scratch.tensors();
    }

    /** By cell; see {@link MomentumPredictor#damping}. */
    double[] damping() {
        return predictor.damping;
    }

    void solve(double[] force, double[] pressure) {
        normalGradient.prepare(pressure);
        mesh.workers.forEach(mesh.faces, (from, to) -> {
            for (int face = from; face < to; face++) {
                normalForce[face] = (force[face] - normalGradient.through(pressure, face)) / mesh.areaSize[face];
                if (inverseA != null) {
                    normalForce[face] *= FaceMomentum.inverseA(mesh, inverseA, face);
                }
            }
        });
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            reconstruction.inCells(normalForce, cellForce, from, to);
            for (int cell = from; inverseA != null && cell < to; cell++) {
                Vec3.at(cellForce, cell).times(1 / inverseA[cell]).store(cellForce, cell);
            }
        });
        predictor.solve(cellForce, controls.residual(), controls.solver());
    }
}
