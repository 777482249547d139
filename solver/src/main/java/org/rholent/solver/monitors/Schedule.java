package org.rholent.solver.monitors;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.flow.Clock;

/** The steps at which one of OpenFOAM's function objects writes. */
record Schedule(Control control, double interval, double timeStart, double timeEnd) {
    private static final Map<String, Control> CONTROLS = new TreeMap<>(Map.of(
            "timeStep", Control.STEPS,
            "writeTime", Control.WRITES,
            "outputTime", Control.WRITES,
            "runTime", Control.TIME,
            "adjustableRunTime", Control.TIME,
            "adjustable", Control.TIME,
            "onEnd", Control.END,
            "none", Control.NEVER));

    /** What the interval counts. */
    enum Control {
        STEPS,
        WRITES,
        TIME,
        END,
        NEVER
    }

    /** The entries were called {@code outputControl} and {@code outputInterval} before OpenFOAM 4. */
    static Schedule read(Dictionary settings) {
        String prefix = settings.has("outputControl") && !settings.has("writeControl") ? "output" : "write";
        Control control = settings.has(prefix + "Control")
                ? settings.choice(prefix + "Control", "write control", CONTROLS)
                : Control.STEPS;
        String key = prefix + "Interval";
        double interval = control == Control.TIME ? settings.scalar(key) : Math.max(1, settings.scalar(key, 1));
        if (!(interval > 0)) {
            throw settings.entry(key).error(key + " must be positive");
        }
        return new Schedule(
                control,
                interval,
                settings.scalar("timeStart", Double.NEGATIVE_INFINITY),
                settings.scalar("timeEnd", Double.POSITIVE_INFINITY));
    }

    /**
     * Says, if asked once after every step, whether that step gets a row.
     *
     * @param origin the time from which intervals count
     */
    BooleanSupplier follow(Clock clock, double origin) {
        return new BooleanSupplier() {
            private long passed = control == Control.TIME ? intervalsSince(origin, clock) : 0;

            @Override
            public boolean getAsBoolean() {
                double slack = 0.5 * clock.deltaT();
                return isDue() && clock.time() >= timeStart - slack && clock.time() <= timeEnd + slack;
            }

            private boolean isDue() {
                return switch (control) {
                    case STEPS -> clock.index() % (long) interval == 0;
                    case WRITES -> clock.writes() && ++passed % (long) interval == 0;
                    case TIME -> {
                        long before = passed;
                        passed = Math.max(before, intervalsSince(origin, clock));
                        yield passed > before;
                    }
                    case END -> !clock.isRunning();
                    case NEVER -> false;
                };
            }
        };
    }

    private long intervalsSince(double origin, Clock clock) {
        return (long) ((clock.time() - origin + 0.5 * clock.deltaT()) / interval);
    }
}
