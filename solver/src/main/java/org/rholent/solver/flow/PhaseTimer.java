package org.rholent.solver.flow;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Splits the wall time of a run's steps among the phases of the algorithm. */
final class PhaseTimer {
    enum Phase {
        /** Reconstruction and motion. */
        FRONT,
        DISTANCE,
        /** Fractions, curvature and surface tension. */
        GEOMETRY,
        MOMENTUM,
        PRESSURE,
        MONITORS,
        WRITING,
        OTHER
    }

    private final long[] nanos = new long[Phase.values().length];
    private @Nullable Phase current;
    private long since;

    /** Time counts for this phase until the next is entered. */
    @SuppressWarnings("EnumOrdinal") // An array keeps the time loop from allocating.
    void enter(Phase next) {
        long now = System.nanoTime();
        if (current != null) {
            nanos[current.ordinal()] += now - since;
        }
        current = next;
        since = now;
    }

    @SuppressWarnings("EnumOrdinal")
    String report() {
        enter(Phase.OTHER);
        return Arrays.stream(Phase.values())
                .filter(phase -> nanos[phase.ordinal()] > 0)
                .map(phase -> phase.name().toLowerCase(Locale.ROOT) + " "
                        + Math.round(1e-6 * nanos[phase.ordinal()]) / 1000.0)
                .collect(Collectors.joining(", ", "Seconds by phase: ", ""));
    }
}
