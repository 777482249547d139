package org.rholent.solver.monitors;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.rholent.io.Spelling;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.solver.flow.Clock;
import org.rholent.solver.flow.Fluids;
import org.rholent.solver.flow.Simulation;
import org.rholent.solver.flow.StepObserver;

/** The {@code functions} of {@code controlDict}. */
public final class FunctionObjects {
    private static final String FIELD_ERRORS = "fieldErrors";

    private static final Map<String, BiFunction<Dictionary, Fluids, Monitor>> TYPES = new TreeMap<>(Map.of(
            "stationaryDroplet",
            StationaryDroplet::new,
            "oscillatingDroplet",
            (settings, fluids) -> new OscillatingDroplet(DispersedPhase.read(settings, fluids)),
            "risingBubble",
            (settings, fluids) -> new RisingBubble(DispersedPhase.read(settings, fluids)),
            FIELD_ERRORS,
            FieldErrors::new));

    private final Map<String, Monitor> byType = new LinkedHashMap<>();

    /** A type that only observes, and that the solver lacks, gets a warning. */
    public FunctionObjects(FoamCase foamCase, Fluids fluids, Consumer<String> warnings) {
        for (Entry entry : foamCase.dictionary("system/controlDict")
                .dictOrEmpty("functions")
                .entries()) {
            if (!entry.isDict() || !entry.dict().flag("enabled", true)) {
                continue;
            }
            String type = entry.dict().word("type");
            Entry typeEntry = entry.dict().entry("type");
            BiFunction<Dictionary, Fluids, Monitor> reader = TYPES.get(type);
            if (type.equals("divFree")) {
                throw typeEntry.error("divFree prescribes the velocity, which this solver computes; remove it");
            } else if (reader == null) {
                warnings.accept(
                        typeEntry.location() + ": function object '" + entry.key() + "' is left out, as its type '"
                                + type + "' is unknown; " + Spelling.hint(type, TYPES.keySet()));
            } else if (byType.put(type, reader.apply(entry.dict(), fluids)) != null) {
                throw typeEntry.error("a second " + type + " would overwrite " + fileOf(type) + "; keep one of them");
            }
        }
    }

    /** The files, in the case folder, that function objects can write. */
    public static List<String> files() {
        return TYPES.keySet().stream().map(FunctionObjects::fileOf).toList();
    }

    private static String fileOf(String type) {
        return type.equals(FIELD_ERRORS) ? "advectionErrors.dat" : type + "Results.csv";
    }

    /** Opens the tables; those of a run that goes on keep their rows up to its start. */
    public List<StepObserver> start(Simulation simulation, FoamCase foamCase) {
        Clock clock = simulation.clock;
        List<StepObserver> observers = new ArrayList<>();
        byType.forEach((type, monitor) -> {
            ResultTable table = new ResultTable(
                    foamCase.folder().resolve(fileOf(type)),
                    monitor.columns(),
                    foamCase.writeOptions().precision());
            table.start(clock.index() == 0 ? Double.NEGATIVE_INFINITY : clock.time() + 1e-3 * clock.deltaT());
            if (monitor instanceof FieldErrors errors) {
                errors.compareWith(foamCase, simulation);
                if (clock.index() == 0) {
                    table.add(clock.time(), new double[monitor.columns().size()]);
                }
            }
            observers.add(finished -> table.add(clock.time(), monitor.measure(finished)));
        });
        return observers;
    }
}
