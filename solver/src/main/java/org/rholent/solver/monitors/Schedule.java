package org.rholent.solver.monitors;

import java.util.Map;
import java.util.TreeMap;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.flow.Clock;
import org.rholent.solver.flow.StepObserver;
import org.rholent.solver.fv.RestartState;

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
     * Runs {@code write} after each step that is due.
     *
     * @param name tells this function object's state from that of others
     * @param firstTime the time from which intervals count, unless the run that this one continues has saved its own
     */
    StepObserver follow(String name, Clock clock, double firstTime, Runnable write) {
        return new StepObserver() {
            private double origin = firstTime;
            private long intervalsPassed = intervalsNow();
            private long writes;

            @Override
            public void afterStep() {
                double slack = 0.5 * clock.deltaT();
                if (isDue() && clock.time() >= timeStart - slack && clock.time() <= timeEnd + slack) {
                    write.run();
                }
            }

            @Override
            public void carry(RestartState state) {
                origin = state.number(name + ".origin", origin);
                writes = (long) state.number(name + ".writes", (double) writes);
                if (state.restores()) {
                    intervalsPassed = intervalsNow();
                }
            }

            private boolean isDue() {
                return switch (control) {
                    case STEPS -> clock.index() % (long) interval == 0;
                    case WRITES -> clock.writes() && ++writes % (long) interval == 0;
                    case TIME -> {
                        long before = intervalsPassed;
                        intervalsPassed = Math.max(before, intervalsNow());
                        yield intervalsPassed > before;
                    }
                    case END -> !clock.isRunning();
                    case NEVER -> false;
                };
            }

            private long intervalsNow() {
                return (long) ((clock.time() - origin + 0.5 * clock.deltaT()) / interval);
            }
        };
    }
}
