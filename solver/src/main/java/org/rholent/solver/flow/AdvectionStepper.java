package org.rholent.solver.flow;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rholent.io.field.Field;
import org.rholent.solver.flow.PhaseTimer.Phase;
import org.rholent.solver.front.TrackedInterface;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.RestartState;
import org.rholent.solver.fv.StoredFields;
import org.rholent.solver.fv.Vec3;

/** {@code lentAdvect}: moves the front with a prescribed velocity, or else with the one that the case starts from. */
final class AdvectionStepper implements Stepper {
    private final FlowFields fields;
    private final FvMesh mesh;
    private final TrackedInterface tracked;
    private final @Nullable PrescribedVelocity prescribed;
    private final Numerics numerics;
    private final double[] steadyVelocity;
    private final double[] steadyFlux;

    /** When the velocity was last set. */
    private double time;

    AdvectionStepper(
            FlowFields fields,
            TrackedInterface tracked,
            @Nullable PrescribedVelocity prescribed,
            Numerics numerics,
            Clock clock) {
        this.fields = fields;
        this.mesh = fields.mesh;
        this.tracked = tracked;
        this.prescribed = prescribed;
        this.numerics = numerics;
        if (prescribed != null) {
            sample(prescribed);
        }
        steadyVelocity = fields.velocity.values.clone();
        steadyFlux = prescribed == null ? fields.flux.clone() : prescribed.steadyFlux(mesh);
        prescribe(clock.time());
    }

    /** The formula holds on the patches too. C++ LENT applies the conditions of the file U there. */
    private void sample(PrescribedVelocity velocity) {
        double[] values = fields.velocity.values;
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                velocity.steady(mesh, Vec3.at(mesh.centre, cell)).store(values, cell);
            }
        });
        fields.velocity.updateBoundary();
        for (int face = mesh.internalFaces; face < mesh.faces && !numerics.compat(); face++) {
            if (mesh.kindOfFace(face).isPhysical()) {
                velocity.steady(mesh, mesh.faceCentre(face)).store(values, mesh.neighbour[face]);
            }
        }
    }

    private void prescribe(double now) {
        time = now;
        double factor = prescribed == null ? 1 : prescribed.factor(time);
        scale(steadyVelocity, factor, fields.velocity.values);
        scale(steadyFlux, factor, fields.flux);
    }

    private void scale(double[] source, double factor, double[] target) {
        mesh.workers.forEach(source.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                target[i] = factor * source[i];
            }
        });
    }

    /** Goes by the flow at its strongest: steps that grew while it turns round would overrun its return. */
    @Override
    public void adjust(Clock clock) {
        Courant.adjust(clock, fields, numerics.compat() ? fields.flux : steadyFlux);
    }

    @Override
    public String step(Clock clock) {
        String courant = Courant.report(fields, clock, numerics);
        clock.phases.enter(Phase.FRONT);
        tracked.reconstructIfDue(clock.index());
        tracked.advect(fields.velocity.values, clock.deltaT());
        clock.phases.enter(Phase.DISTANCE);
        tracked.updateDistance();
        clock.phases.enter(Phase.GEOMETRY);
        tracked.volumeFractions(fields.alpha);
        if (prescribed != null && prescribed.jumps(time, clock.time())) {
            tracked.forgetVelocity();
        }
        prescribe(clock.time());
        return courant;
    }

    @Override
    public List<Field> results() {
        return List.of(StoredFields.store("U", fields.velocity), StoredFields.storeFlux("phi", mesh, fields.flux));
    }

    @Override
    public void carry(RestartState state) {
        if (prescribed == null) {
            state.array("U.steady", steadyVelocity);
            state.array("phi.steady", steadyFlux);
        }
        if (state.restores()) {
            prescribe(time);
        }
    }
}
