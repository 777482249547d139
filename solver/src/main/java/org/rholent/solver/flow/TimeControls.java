package org.rholent.solver.flow;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.rholent.io.InputException;
import org.rholent.io.Location;
import org.rholent.io.Numbers;
import org.rholent.io.WriteOptions;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.legacy.OldForm;

/**
 * The choices of {@code controlDict}: when a run starts, stops and writes.
 *
 * @param startLocation where the start is set, for errors
 * @param purgeWrite how many of its time folders a run keeps; 0 for all
 */
public record TimeControls(
        Start start,
        double startTime,
        Location startLocation,
        Stop stop,
        double endTime,
        double deltaT,
        Adjustment adjustment,
        Write write,
        double writeInterval,
        int purgeWrite,
        WriteOptions format,
        Naming naming,
        int timePrecision,
        boolean modifiable) {

    private static final Map<String, Start> STARTS =
            new TreeMap<>(Map.of("firstTime", Start.FIRST, "startTime", Start.GIVEN, "latestTime", Start.LATEST));
    private static final Map<String, Stop> STOPS = new TreeMap<>(Map.of(
            "endTime", Stop.END_TIME,
            "writeNow", Stop.WRITE_NOW,
            "noWriteNow", Stop.NO_WRITE_NOW,
            "nextWrite", Stop.NEXT_WRITE));
    private static final Map<String, Write> WRITES = new TreeMap<>(Map.of(
            "timeStep", Write.STEPS,
            "runTime", Write.TIME,
            "adjustableRunTime", Write.EXACT_TIME,
            "adjustable", Write.EXACT_TIME,
            "clockTime", Write.WALL_CLOCK,
            "cpuTime", Write.PROCESSOR,
            "none", Write.NEVER));
    private static final Map<String, Naming> NAMINGS =
            new TreeMap<>(Map.of("general", Naming.GENERAL, "fixed", Naming.FIXED, "scientific", Naming.SCIENTIFIC));

    enum Start {
        FIRST,
        GIVEN,
        LATEST
    }

    enum Stop {
        END_TIME,
        WRITE_NOW,
        NO_WRITE_NOW,
        NEXT_WRITE
    }

    /** What {@code writeInterval} counts. */
    enum Write {
        STEPS,
        TIME,

        /** Simulated time, which an adjusted time step meets exactly. */
        EXACT_TIME,
        WALL_CLOCK,
        PROCESSOR,
        NEVER
    }

    enum Naming {
        GENERAL,
        FIXED,
        SCIENTIFIC;

        String name(double time, int precision) {
            return this == GENERAL
                    ? Numbers.general(time, precision)
                    : String.format(Locale.ROOT, "%." + precision + (this == FIXED ? "f" : "e"), time);
        }
    }

    /** The limits of {@code adjustTimeStep}. */
    record Adjustment(boolean enabled, double maxCourant, double maxInterfaceCourant, double maxDeltaT) {
        static final Adjustment NONE = new Adjustment(false, 1, 1, Double.MAX_VALUE);

        static Adjustment read(Dictionary controls, Consumer<String> notes) {
            if (!controls.flag("adjustTimeStep", false)) {
                return NONE;
            }
            return new Adjustment(
                    true,
                    controls.has("maxCo") ? positive(controls, "maxCo") : 1,
                    positive(controls, interfaceKey(controls, notes)),
                    controls.has("maxDeltaT") ? positive(controls, "maxDeltaT") : Double.MAX_VALUE);
        }

        private static String interfaceKey(Dictionary controls, Consumer<String> notes) {
            for (String old : List.of("maxMarkerFieldCo", "maxHeavisideCo")) {
                if (!controls.has("maxAlphaCo") && controls.has(old)) {
                    notes.accept(
                            OldForm.INTERFACE_COURANT.at(controls.entry(old).location()));
                    return old;
                }
            }
            return "maxAlphaCo";
        }
    }

    public static TimeControls read(Dictionary controls) {
        return read(controls, note -> {});
    }

    static TimeControls read(Dictionary controls, Consumer<String> notes) {
        return readWith(controls, Adjustment.read(controls, notes));
    }

    /** For a solver that keeps {@code deltaT} as it is. */
    static TimeControls readFixedStep(Dictionary controls) {
        return readWith(controls, Adjustment.NONE);
    }

    private static TimeControls readWith(Dictionary controls, Adjustment adjustment) {
        Start start = choice(controls, "startFrom", STARTS, Start.LATEST);
        Stop stop = choice(controls, "stopAt", STOPS, Stop.END_TIME);
        Write write = choice(controls, "writeControl", WRITES, Write.STEPS);
        double interval = write == Write.NEVER ? 1 : positive(controls, "writeInterval");
        if (write == Write.STEPS && interval < 1) {
            throw controls.entry("writeInterval")
                    .error("with 'writeControl timeStep' the interval counts steps; make it 1 or more, or use runTime");
        }
        return new TimeControls(
                start,
                start == Start.GIVEN ? controls.scalar("startTime") : 0,
                start == Start.GIVEN ? controls.entry("startTime").location() : controls.location(),
                stop,
                stop == Stop.END_TIME ? controls.scalar("endTime") : Double.POSITIVE_INFINITY,
                positive(controls, "deltaT"),
                adjustment,
                write,
                interval,
                notNegative(controls, "purgeWrite", 0),
                WriteOptions.of(controls),
                choice(controls, "timeFormat", NAMINGS, Naming.GENERAL),
                notNegative(controls, "timePrecision", 6),
                controls.flag("runTimeModifiable", false));
    }

    /** The controls of a fixed number of steps from time 0, whatever the file says of start and end. */
    TimeControls counted(long steps, boolean writes) {
        return new TimeControls(
                Start.GIVEN,
                0,
                startLocation,
                Stop.END_TIME,
                steps * deltaT,
                deltaT,
                Adjustment.NONE,
                writes ? write : Write.NEVER,
                writeInterval,
                purgeWrite,
                format,
                naming,
                timePrecision,
                false);
    }

    /** Refuses a start that a case with only the folder 0 cannot have. */
    public void requireStartAtZero() {
        if (startTime != 0) {
            throw new InputException(startLocation, "the initial fields are for time 0; set startTime to 0");
        }
    }

    private static <T> T choice(Dictionary controls, String key, Map<String, T> table, T otherwise) {
        return controls.has(key) ? controls.choice(key, key, table) : otherwise;
    }

    static double positive(Dictionary controls, String key) {
        double value = controls.scalar(key);
        if (!(value > 0 && Double.isFinite(value))) {
            throw controls.entry(key).error(key + " is " + Numbers.shortest(value) + "; make it positive");
        }
        return value;
    }

    private static int notNegative(Dictionary controls, String key, int otherwise) {
        int value = controls.label(key, otherwise);
        if (value < 0) {
            throw controls.entry(key).error(key + " is negative; make it 0 or more");
        }
        return value;
    }
}
