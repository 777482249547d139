package org.rholent.solver.monitors;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.rholent.io.Spelling;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.solver.flow.Application;
import org.rholent.solver.flow.CaseSettings;
import org.rholent.solver.flow.Clock;
import org.rholent.solver.flow.Fluids;
import org.rholent.solver.flow.PrescribedVelocity;
import org.rholent.solver.flow.Simulation;
import org.rholent.solver.flow.StepObserver;

/** The {@code functions} of {@code controlDict}, and the table that a test application keeps of its own accord. */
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

    private static final String ADVECTION_FILE = "advectionErrors.dat";
    private static final String CURVATURE_FILE = "curvatureTestResults.csv";

    private final Map<String, Monitor> byFile = new LinkedHashMap<>();

    /** A type that only observes, and that the solver lacks, gets a warning. */
    public FunctionObjects(FoamCase foamCase, CaseSettings settings, Consumer<String> warnings) {
        if (settings.application == Application.ADVECTION_TEST) {
            byFile.put(ADVECTION_FILE, new AdvectionErrors());
        } else if (settings.application == Application.CURVATURE_TEST) {
            byFile.put(CURVATURE_FILE, new CurvatureErrors());
        }
        for (Entry entry : foamCase.dictionary("system/controlDict")
                .dictOrEmpty("functions")
                .entries()) {
            if (!entry.isDict() || !entry.dict().flag("enabled", true)) {
                continue;
            }
            String type = entry.dict().word("type");
            Entry typeEntry = entry.dict().entry("type");
            BiFunction<Dictionary, Fluids, Monitor> reader = TYPES.get(type);
            if (PrescribedVelocity.isType(type)) {
                continue;
            }
            if (reader == null) {
                warnings.accept(
                        typeEntry.location() + ": function object '" + entry.key() + "' is left out, as its type '"
                                + type + "' is unknown; " + Spelling.hint(type, TYPES.keySet()));
            } else if (byFile.put(fileOf(type), reader.apply(entry.dict(), settings.fluids)) != null) {
                throw typeEntry.error("this " + type + " would be the second to write " + fileOf(type) + "; remove it");
            }
        }
    }

    /** The files, in the case folder, that function objects can write. */
    public static List<String> files() {
        return Stream.concat(TYPES.keySet().stream().map(FunctionObjects::fileOf), Stream.of(CURVATURE_FILE))
                .toList();
    }

    private static String fileOf(String type) {
        return type.equals(FIELD_ERRORS) ? ADVECTION_FILE : type + "Results.csv";
    }

    private static ResultTable.Style styleOf(Monitor monitor) {
        if (monitor instanceof FieldErrors) {
            return ResultTable.Style.COMMENTED;
        }
        return monitor instanceof AdvectionErrors ? ResultTable.Style.BLANKS : ResultTable.Style.COMMAS;
    }

    /** Opens the tables; those of a run that goes on keep their rows up to its start. */
    public List<StepObserver> start(Simulation simulation, FoamCase foamCase) {
        Clock clock = simulation.clock;
        List<StepObserver> observers = new ArrayList<>();
        byFile.forEach((file, monitor) -> {
            ResultTable table = new ResultTable(
                    foamCase.folder().resolve(file),
                    styleOf(monitor),
                    monitor.columns(),
                    foamCase.writeOptions().precision(),
                    simulation.mesh().workers.communicator().leads());
            table.start(clock.index() == 0 ? Double.NEGATIVE_INFINITY : clock.time() + 1e-3 * clock.deltaT());
            if (monitor.start(simulation, foamCase) && clock.index() == 0) {
                table.add(clock.time(), monitor.measure(simulation));
            }
            observers.add(() -> table.add(clock.time(), monitor.measure(simulation)));
        });
        return observers;
    }
}
