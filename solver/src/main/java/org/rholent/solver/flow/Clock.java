package org.rholent.solver.flow;

import java.time.Duration;
import org.rholent.solver.flow.TimeControls.Stop;
import org.rholent.solver.flow.TimeControls.Write;
import org.rholent.solver.fv.RestartState;
import org.rholent.solver.parallel.Communicator;

/** The time of a run: its steps, their size, and which of them are written. The rules are OpenFOAM's. */
public final class Clock {
    private static final int FULL_PRECISION = 17;

    final PhaseTimer phases = new PhaseTimer();

    private final Communicator ranks;
    private final double startTime;
    private final long startNanos = System.nanoTime();
    private TimeControls controls;
    private double time;
    private int index;
    private double deltaT;
    private int precision;

    /** The digits that names would have if no step had been written out of turn. */
    private int scheduledPrecision;

    /** The time from which write intervals count: the start of the first of the runs that this one continues. */
    private double origin;

    private long intervalsWritten;
    private boolean writes;
    private boolean stopped;

    Clock(TimeControls controls, double time, int index, double deltaT, Communicator ranks) {
        this.ranks = ranks;
        this.controls = controls;
        this.startTime = time;
        this.time = time;
        this.index = index;
        this.deltaT = deltaT;
        precision = controls.timePrecision();
        scheduledPrecision = precision;
        origin = time;
    }

    public double time() {
        return time;
    }

    /** The number of steps since the case's first time, over all runs. */
    public int index() {
        return index;
    }

    public double deltaT() {
        return deltaT;
    }

    /** The share of the way from this run's start to the end time that lies behind. */
    public double progress() {
        return Math.min(1, (time - startTime) / (controls.endTime() - startTime));
    }

    /** The name of the current time's folder. */
    public String name() {
        return controls.naming().name(time, precision);
    }

    TimeControls controls() {
        return controls;
    }

    /** Takes over controls that were changed during the run. */
    void change(TimeControls changed) {
        if (!changed.adjustment().enabled()) {
            deltaT = changed.deltaT();
        }
        controls = changed;
        intervalsWritten = intervalsPassed();
    }

    /** A run that goes on keeps to the write times and the names of the one before, unless their settings have changed. */
    void carry(RestartState state) {
        boolean byTime = controls.write() == Write.TIME || controls.write() == Write.EXACT_TIME;
        if (byTime
                && state.number("clock.writeInterval", state.restores() ? 0 : controls.writeInterval())
                        == controls.writeInterval()) {
            origin = state.number("clock.origin", origin);
            intervalsWritten = (long) state.number("clock.intervalsWritten", (double) intervalsWritten);
        }
        int addedDigits =
                (int) state.number("clock.addedDigits", Math.max(0, scheduledPrecision - controls.timePrecision()));
        if (state.restores()) {
            precision = Math.max(precision, Math.min(FULL_PRECISION, precision + addedDigits));
            scheduledPrecision = precision;
        }
    }

    public boolean isRunning() {
        return !stopped && controls.stop() != Stop.NO_WRITE_NOW && time < controls.endTime() - 0.5 * deltaT;
    }

    /** Whether the current step is to be written. */
    public boolean writes() {
        return writes;
    }

    /** Makes the current step the last, and has it written. */
    void stopAndWrite() {
        stopped = true;
        writes = true;
        sharpenName();
    }

    /**
     * Sets the size of the coming step, if it is adjusted. It shrinks at once, but grows by at most a fifth.
     *
     * @param rate the largest Courant number per unit time
     * @param interfaceRate the same among the cells at the interface
     */
    void adjust(double rate, double interfaceRate) {
        TimeControls.Adjustment limits = controls.adjustment();
        if (!limits.enabled()) {
            return;
        }
        if (index == 0 && rate > 0) {
            deltaT = Math.min(limits.maxCourant() / rate, Math.min(deltaT, limits.maxDeltaT()));
        }
        double allowed = Math.min(limits.maxCourant() / rate, limits.maxInterfaceCourant() / interfaceRate) / deltaT;
        deltaT = Math.min(deltaT * Math.min(Math.min(allowed, 1 + 0.1 * allowed), 1.2), limits.maxDeltaT());
        if (controls.write() == Write.EXACT_TIME) {
            double remaining = (intervalsWritten + 1) * controls.writeInterval() - (time - origin);
            double even = remaining / Math.max(1, Math.ceil(remaining / deltaT - 1e-9));
            deltaT = Math.max(0.2 * deltaT, even);
        }
    }

    void advance() {
        time += deltaT;
        index++;
        if (Math.abs(time) < 1e-14 * deltaT) {
            time = 0;
        }
        long intervals = intervalsPassed();
        writes = controls.write() == Write.STEPS
                ? index % (long) controls.writeInterval() == 0
                : intervals > intervalsWritten;
        intervalsWritten = Math.max(intervals, intervalsWritten);
        if (writes) {
            sharpenName();
            scheduledPrecision = precision;
        }
        if (controls.stop() == Stop.WRITE_NOW || (controls.stop() == Stop.NEXT_WRITE && writes)) {
            stopAndWrite();
        }
    }

    private long intervalsPassed() {
        double passed =
                switch (controls.write()) {
                    case TIME, EXACT_TIME -> time - origin + 0.5 * deltaT;
                    case WALL_CLOCK -> ranks.leaders(wallSeconds());
                    case PROCESSOR -> ranks.leaders(processorSeconds());
                    case STEPS, NEVER -> 0;
                };
        return (long) (passed / controls.writeInterval());
    }

    double wallSeconds() {
        return (System.nanoTime() - startNanos) * 1e-9;
    }

    private double processorSeconds() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .map(Duration::toNanos)
                .map(nanos -> nanos * 1e-9)
                .orElseGet(this::wallSeconds);
    }

    /** Adds digits until the name tells this time from its neighbours, so that no folder overwrites another. */
    private void sharpenName() {
        double tolerance = Math.max(Math.min(Math.pow(10, -precision), 0.1 * deltaT), Math.ulp(time));
        while (precision < FULL_PRECISION && Math.abs(Double.parseDouble(name()) - time) > tolerance) {
            precision++;
        }
    }
}
