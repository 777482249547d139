package org.rholent.solver.front;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.RestartState;

/** The time integration of the vertices' paths. */
interface MotionModel {
    @SuppressWarnings("ClassInitializationDeadlock") // Settings are read on one thread, before any model is made.
    Map<String, Function<FvMesh, MotionModel>> TYPES = new TreeMap<>(Map.of(
            "Euler",
            mesh -> (velocity, deltaT) -> velocity,
            "Taylor",
            TaylorMotion::new,
            "midpoint",
            MidpointMotion::new));

    /** By slot: the mean velocity over the coming step of a particle that starts there. */
    double[] meanVelocity(double[] velocity, double deltaT);

    /** Whether that velocity is to be taken halfway along the path, rather than at its start. */
    default boolean samplesHalfway() {
        return false;
    }

    default void carry(RestartState state) {}
}
