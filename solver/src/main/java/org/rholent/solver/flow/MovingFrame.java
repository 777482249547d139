package org.rholent.solver.flow;

import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/**
 * The mesh as a window that slides over the flow with a velocity U_b. Velocities and patch values stay those of the frame
 * at rest, so no inertial force arises; only what crosses a face changes, from F to F − U_b·S. A uniform U_b has no
 * divergence, which leaves the pressure equation as it is.
 */
public final class MovingFrame {
    private final FvMesh mesh;
    private Vec3 velocity = Vec3.ZERO;
    private Vec3 offset = Vec3.ZERO;
    private double[] relativeFlux = new double[0];

    MovingFrame(FvMesh mesh) {
        this.mesh = mesh;
    }

    /** How far the mesh has moved since the case's first time. */
    public Vec3 offset() {
        return offset;
    }

    void place(Vec3 offset) {
        this.offset = offset;
    }

    Vec3 velocity() {
        return velocity;
    }

    void steer(Vec3 velocity) {
        this.velocity = velocity;
        if (relativeFlux.length == 0) {
            relativeFlux = new double[mesh.faces];
        }
    }

    void advance(double deltaT) {
        offset = offset.plus(deltaT, velocity);
    }

    private boolean rests() {
        return relativeFlux.length == 0;
    }

    /** What a flux carries through the moving faces. The result holds until the next call. */
    double[] relative(double[] flux) {
        if (rests()) {
            return flux;
        }
        mesh.workers.forEach(mesh.faces, (from, to) -> {
            for (int face = from; face < to; face++) {
                relativeFlux[face] = mesh.isEmpty(face) ? 0 : flux[face] - velocity.dot(Vec3.at(mesh.area, face));
            }
        });
        return relativeFlux;
    }

    String report() {
        return rests() ? "" : "Frame: velocity " + velocity + ", moved by " + offset + "\n";
    }
}
