package org.rholent.solver.monitors;

import java.util.List;
import org.rholent.solver.flow.FlowFields;
import org.rholent.solver.flow.Simulation;
import org.rholent.solver.fv.Vec3;

/** The mean velocity and the centre of a bubble. */
record RisingBubble(DispersedPhase bubble) implements Monitor {
    @Override
    public List<String> columns() {
        return List.of(
                "average velocity magnitude",
                "average velocity directionx",
                "average velocity directiony",
                "average velocity directionz",
                "centre-of-mass-x",
                "centre-of-mass-y",
                "centre-of-mass-z");
    }

    @Override
    public double[] measure(Simulation simulation) {
        FlowFields fields = simulation.fields;
        Vec3 velocity = bubble.mean(fields, fields.velocity.values);
        Vec3 direction = velocity.unit();
        Vec3 centre = bubble.centre(fields);
        return new double[] {
            velocity.length(), direction.x(), direction.y(), direction.z(), centre.x(), centre.y(), centre.z()
        };
    }
}
