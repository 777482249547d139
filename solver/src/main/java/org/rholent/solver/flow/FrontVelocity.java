package org.rholent.solver.flow;

import org.rholent.solver.front.DistanceField;
import org.rholent.solver.front.TrackedInterface;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Gradients;
import org.rholent.solver.fv.Vec3;

/**
 * The velocity that moves the front: the fluid's, less that of the frame, and perhaps only its part along the normal.
 * The tangential part changes no shape, but sweeps the vertices to the rear of a bubble.
 */
final class FrontVelocity {
    private final FlowFields fields;
    private final FvMesh mesh;
    private final TrackedInterface tracked;
    private final Numerics numerics;
    private final double[] values;

    FrontVelocity(FlowFields fields, TrackedInterface tracked, Numerics numerics) {
        this.fields = fields;
        this.mesh = fields.mesh;
        this.tracked = tracked;
        this.numerics = numerics;
        values = new double[numerics.relativeFrame() || numerics.normalVelocity() ? 3 * mesh.slots : 0];
    }

    /** Makes the frame follow the second phase, if it is to move and some of that phase is left. */
    void steerFrame() {
        if (numerics.relativeFrame()) {
            Vec3 mean = fields.meanOverPhase(true, fields.velocity.values);
            fields.frame.steer(Double.isFinite(mean.length()) ? mean.without(mesh.emptyDirection) : Vec3.ZERO);
        }
    }

    /** Needs the distances of the current front. */
    double[] bySlot() {
        if (values.length == 0) {
            return fields.velocity.values;
        }
        Vec3 frame = fields.frame.velocity();
        mesh.workers.forEach(mesh.slots, (from, to) -> {
            for (int slot = from; slot < to; slot++) {
                Vec3.at(fields.velocity.values, slot).minus(frame).store(values, slot);
            }
        });
        if (numerics.normalVelocity()) {
            mesh.workers.forEach(tracked.bandSize(), (from, to) -> {
                for (int i = from; i < to; i++) {
                    keepNormalPart(tracked.bandCell(i));
                }
            });
            mesh.halo.exchange(values, 3);
        }
        return values;
    }

    /** In a cell of the band, and on its patch faces. */
    private void keepNormalPart(int cell) {
        Vec3 normal = normal(cell);
        normal.times(normal.dot(Vec3.at(values, cell))).store(values, cell);
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int slot = mesh.linkSlot[link];
            if (!mesh.joinsCells(mesh.linkSide[link] >> 1)) {
                normal.times(normal.dot(Vec3.at(values, slot))).store(values, slot);
            }
        }
    }

    /** ∇ψ is smooth, but needs ψ in all the cells around; elsewhere the nearest triangle serves. */
    private Vec3 normal(int cell) {
        double[] distance = tracked.distance.cells;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            if (!mesh.joinsCells(mesh.linkSide[link] >> 1)
                    || Math.abs(distance[mesh.linkSlot[link]]) >= DistanceField.FAR) {
                return tracked.normalNear(cell);
            }
        }
        return Gradients.inCell(mesh, distance, cell).unit();
    }
}
