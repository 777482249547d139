package org.rholent.solver.monitors;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.rholent.io.InputException;
import org.rholent.io.Numbers;
import org.rholent.io.Spelling;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.io.dict.Value;
import org.rholent.solver.flow.Clock;
import org.rholent.solver.flow.StepObserver;
import org.rholent.solver.flow.TimeLoop;
import org.rholent.solver.monitors.FieldMonitor.Series;
import org.rholent.solver.monitors.FieldMonitor.Watched;

/** OpenFOAM's function objects. They only observe, so one that cannot be used gets a warning, and the run goes on. */
final class PostProcessing {
    static final String FOLDER = "postProcessing";

    /** Keeps the times of all steps apart, however coarse {@code writePrecision} is. */
    private static final int TIME_DIGITS = 12;

    private static final Map<String, Function<Dictionary, FieldMonitor>> READERS = new TreeMap<>(
            Map.of("probes", Probes::new, "fieldMinMax", FieldMinMax::new, "volFieldValue", VolFieldValue::new));

    private final List<Task> tasks = new ArrayList<>();
    private final Consumer<String> warnings;

    private record Task(Entry entry, FieldMonitor monitor, Schedule schedule, List<Value> fields) {}

    PostProcessing(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    static Set<String> types() {
        return READERS.keySet();
    }

    /** Takes an entry of {@code functions} if its type is one of {@link #types}, and says whether it is. */
    boolean take(Entry entry) {
        Dictionary settings = entry.dict();
        Function<Dictionary, FieldMonitor> reader = READERS.get(settings.word("type"));
        if (reader == null) {
            return false;
        }
        try {
            if (!isFolderName(entry.key())) {
                throw entry.error("this name cannot be that of a folder; rename the function object");
            }
            List<Value> fields = settings.entry("fields").value().items();
            tasks.add(new Task(entry, reader.apply(settings), Schedule.read(settings), fields));
        } catch (InputException problem) {
            warnings.accept(leftOut(entry, problem));
        }
        return true;
    }

    static boolean isFolderName(String name) {
        return !name.contains("/") && !name.matches("\\.*");
    }

    static String leftOut(Entry entry, InputException problem) {
        return problem.getMessage() + " (function object '" + entry.key() + "' is left out)";
    }

    List<StepObserver> start(TimeLoop loop, FoamCase foamCase) {
        List<Watched> all = new ArrayList<>();
        new TreeMap<>(loop.cellFields())
                .forEach((name, values) -> all.add(new Watched(name, values.length / loop.mesh().slots, values)));
        List<StepObserver> observers = new ArrayList<>();
        for (Task task : tasks) {
            try {
                int precision = task.entry
                        .dict()
                        .label("writePrecision", foamCase.writeOptions().precision());
                Columns columns = new Columns(Math.max(1, Math.min(precision, 17)));
                List<Watched> fields = select(task.fields, all);
                if (!fields.isEmpty()) {
                    FieldMonitor.Subject subject =
                            new FieldMonitor.Subject(foamCase, loop.mesh(), fields, all, columns);
                    observers.add(observer(task, task.monitor.start(subject, warnings), loop, foamCase));
                }
            } catch (InputException problem) {
                warnings.accept(leftOut(task.entry, problem));
            }
        }
        return observers;
    }

    private List<Watched> select(List<Value> wanted, List<Watched> all) {
        List<Watched> selected = new ArrayList<>();
        for (Value name : wanted) {
            List<Watched> matching =
                    all.stream().filter(field -> matches(name, field.name())).toList();
            if (matching.isEmpty()) {
                warnings.accept(name.location() + ": function objects see no field '" + name.word() + "'; "
                        + Spelling.hint(
                                name.word(), all.stream().map(Watched::name).toList()));
            }
            selected.addAll(matching);
        }
        return selected.stream().distinct().toList();
    }

    private static boolean matches(Value wanted, String name) {
        try {
            return wanted.isQuoted()
                    ? Pattern.matches(wanted.word(), name)
                    : wanted.word().equals(name);
        } catch (PatternSyntaxException problem) {
            throw wanted.error("this is no regular expression; correct it, or leave out the quotes");
        }
    }

    private static StepObserver observer(Task task, List<Series> series, TimeLoop loop, FoamCase foamCase) {
        Clock clock = loop.clock;
        Path folder = foamCase.folder().resolve(FOLDER).resolve(task.entry.key());
        // Rows hold rounded times: ours to TIME_DIGITS, and OpenFOAM's as it names its folders.
        double keptUntil = Math.max(Double.parseDouble(timeOf(clock)), Double.parseDouble(clock.name()));
        List<SeriesFile> files = !loop.mesh().workers.communicator().leads()
                ? List.of()
                : series.stream()
                        .map(one -> new SeriesFile(folder, clock.name(), one.file(), one.header(), keptUntil))
                        .toList();
        double origin = clock.index() == 0
                ? clock.time()
                : loop.mesh().subdomain.resultsOf(foamCase).times().get(0).value();
        return task.schedule.follow("function." + task.entry.key().replaceAll("\\s", "_"), clock, origin, () -> {
            for (int i = 0; i < series.size(); i++) {
                String lines = series.get(i).lines().apply(timeOf(clock));
                if (!files.isEmpty()) {
                    files.get(i).add(lines);
                }
            }
        });
    }

    private static String timeOf(Clock clock) {
        return Numbers.general(clock.time(), TIME_DIGITS);
    }
}
