package org.rholent.solver.monitors;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.rholent.io.InputException;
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
import org.rholent.solver.flow.SinglePhaseFlow;
import org.rholent.solver.flow.StepObserver;
import org.rholent.solver.fv.RestartState;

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
            "frontShape",
            (settings, fluids) -> new FrontShape(),
            FIELD_ERRORS,
            FieldErrors::new));

    private static final String ADVECTION_FILE = "advectionErrors.dat";
    private static final String CURVATURE_FILE = "curvatureTestResults.csv";

    private final Map<String, Monitor> byFile = new LinkedHashMap<>();

    private final PostProcessing postProcessing;

    /** Of a flow of one fluid. */
    public FunctionObjects(FoamCase foamCase, Consumer<String> warnings) {
        postProcessing = new PostProcessing(warnings);
        for (Entry entry : enabled(foamCase, warnings)) {
            if (!postProcessing.take(entry)) {
                warnOfType(entry, PostProcessing.types(), warnings);
            }
        }
    }

    /** A type that only observes, and that the solver lacks, gets a warning. */
    public FunctionObjects(FoamCase foamCase, CaseSettings settings, Consumer<String> warnings) {
        postProcessing = new PostProcessing(warnings);
        if (settings.application == Application.ADVECTION_TEST) {
            byFile.put(ADVECTION_FILE, new AdvectionErrors());
        } else if (settings.application == Application.CURVATURE_TEST) {
            byFile.put(CURVATURE_FILE, new CurvatureErrors());
        }
        for (Entry entry : enabled(foamCase, warnings)) {
            String type = entry.dict().word("type");
            BiFunction<Dictionary, Fluids, Monitor> reader = TYPES.get(type);
            if (PrescribedVelocity.isType(type) || postProcessing.take(entry)) {
                continue;
            }
            if (reader == null) {
                warnOfType(
                        entry,
                        Stream.concat(TYPES.keySet().stream(), PostProcessing.types().stream())
                                .toList(),
                        warnings);
            } else if (byFile.put(fileOf(type), reader.apply(entry.dict(), settings.fluids)) != null) {
                throw entry.dict()
                        .entry("type")
                        .error("this " + type + " would be the second to write " + fileOf(type) + "; remove it");
            }
        }
    }

    /** One that comes from a template of OpenFOAM's, which is not installed, gets a warning. */
    private static List<Entry> enabled(FoamCase foamCase, Consumer<String> warnings) {
        List<Entry> enabled = new ArrayList<>();
        for (Entry entry : foamCase.dictionary("system/controlDict")
                .dictOrEmpty("functions")
                .entries()) {
            if (entry.isDict() && !entry.dict().flag("enabled", true)) {
                continue;
            }
            Entry type = entry.isDict() ? entry.dict().entry("type") : entry;
            try {
                type.requireKnown();
            } catch (InputException unknown) {
                warnings.accept(PostProcessing.leftOut(entry, unknown));
                continue;
            }
            if (entry.isDict()) {
                enabled.add(entry);
            }
        }
        return enabled;
    }

    private static void warnOfType(Entry entry, Collection<String> known, Consumer<String> warnings) {
        String type = entry.dict().word("type");
        warnings.accept(entry.dict().entry("type").location() + ": function object '" + entry.key()
                + "' is left out, as its type '" + type + "' is unknown; " + Spelling.hint(type, known));
    }

    /** The folders under {@code postProcessing} that a case's function objects write. */
    public static List<Path> folders(FoamCase foamCase) {
        return foamCase.dictionary("system/controlDict").dictOrEmpty("functions").entries().stream()
                .filter(entry -> entry.isDict() && entry.dict().has("type") && PostProcessing.isFolderName(entry.key()))
                .filter(entry -> PostProcessing.types()
                        .contains(entry.dict().entry("type").text()))
                .map(entry -> foamCase.folder().resolve(PostProcessing.FOLDER).resolve(entry.key()))
                .toList();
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

    /** Opens the files of a flow of one fluid. */
    public List<StepObserver> start(SinglePhaseFlow flow, FoamCase foamCase) {
        return postProcessing.start(flow, foamCase);
    }

    /** Opens the tables; those of a run that goes on keep their rows up to its start. */
    public List<StepObserver> start(Simulation simulation, FoamCase foamCase) {
        Clock clock = simulation.clock;
        List<StepObserver> observers = postProcessing.start(simulation, foamCase);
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
            observers.add(new StepObserver() {
                @Override
                public void afterStep() {
                    table.add(clock.time(), monitor.measure(simulation));
                }

                @Override
                public void carry(RestartState state) {
                    monitor.carry(state);
                }
            });
        });
        return observers;
    }
}
