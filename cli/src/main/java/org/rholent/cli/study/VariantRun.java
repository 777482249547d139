package org.rholent.cli.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.rholent.cli.study.Steps.Failure;
import org.rholent.cli.study.VariantState.Stage;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.DictionaryFile;

/** Takes one prepared variant from wherever it stands to its end, and keeps its state true. */
record VariantRun(
        Path folder,
        MeshKind mesh,
        Batch.Options options,
        Programs programs,
        Steps steps,
        MemoryBudget memory,
        Consumer<String> warnings) {
    private static final String CONTROL = "system/controlDict";

    enum Result {
        DONE,
        /** It took the steps that were asked for. */
        PAUSED,
        INTERRUPTED,
        FAILED
    }

    record Outcome(Result result, String text) {}

    /** A piece of work that is timed and has its share of memory. */
    private interface Phase {
        void run() throws Failure, IOException, InterruptedException;
    }

    Outcome run() {
        try (VariantLock unused = new VariantLock(folder)) {
            VariantState state = VariantState.in(folder);
            if (state == null) {
                throw new InputException(folder, VariantState.FILE + " is gone; make the variant anew with -fresh");
            }
            String flags = String.join(" ", options.flags());
            if (state.stage() != Stage.PREPARED && !state.get("flags").equals(flags)) {
                throw new InputException(
                        folder,
                        "this was run with " + (state.get("flags").isEmpty() ? "no flags" : state.get("flags"))
                                + " for the solver; give the same, or use -fresh, -o or -prefix");
            }
            if (state.stage() == Stage.DONE) {
                return new Outcome(Result.DONE, "was done before");
            }
            if (options.steps() > 0 && state.get("steps").equals(String.valueOf(options.steps()))) {
                return new Outcome(Result.PAUSED, "took its " + askedSteps() + " before");
            }
            List.of("failure", "steps").forEach(key -> state.set(key, ""));
            state.set("flags", flags);
            Outcome outcome = attempt(state);
            state.set("failure", outcome.result == Result.FAILED ? outcome.text : "");
            state.write(folder);
            return outcome;
        } catch (InputException | IOException | UncheckedIOException problem) {
            return failed(problem);
        }
    }

    private Outcome attempt(VariantState state) {
        try {
            String application = control().word("application", "");
            String solver =
                    state.parameters().getOrDefault("solver", application).replace("\"", "");
            if (solver.isEmpty()) {
                throw new Failure("no solver is named; add 'solver (lentFoam);' to the study's values");
            }
            // Of LENT's applications, `run` knows the old names too, and says which it lacks.
            if (!programs.has(solver) && !solver.startsWith("lent")) {
                throw Steps.missing(solver);
            }
            boolean foreign = !programs.isOurs(solver) && programs.has(solver);
            if (foreign && options.steps() > 0) {
                throw new Failure("-steps works only with rholent's solvers, not with " + solver + "; leave it out");
            }
            if (!foreign && !solver.equals(application)) {
                new DictionaryFile(folder.resolve(CONTROL)).set("application", solver);
            }
            if (state.stage() == Stage.PREPARED) {
                perform(
                        state,
                        () -> new VariantSetUp(folder, mesh, state.parameters(), programs, steps, warnings)
                                .run(solver, foreign));
                state.setStage(Stage.STARTED);
            } else if (FoamCase.open(folder).times().size() > 1) {
                new DictionaryFile(folder.resolve(CONTROL)).set("startFrom", "latestTime");
            }
            state.write(folder);
            perform(state, () -> solve(solver, foreign));
            if (options.steps() > 0 && !hasReachedItsEnd()) {
                state.set("steps", String.valueOf(options.steps()));
                return new Outcome(Result.PAUSED, "took " + askedSteps() + ", " + state.get("seconds") + " s");
            }
            state.setStage(Stage.DONE);
            return new Outcome(Result.DONE, "done in " + state.get("seconds") + " s");
        } catch (InterruptedException stopped) {
            return new Outcome(Result.INTERRUPTED, "interrupted");
        } catch (Failure | InputException | IOException | UncheckedIOException problem) {
            return failed(problem);
        }
    }

    private String askedSteps() {
        return options.steps() + (options.steps() == 1 ? " step" : " steps");
    }

    private static Outcome failed(Exception problem) {
        boolean worded = problem instanceof Failure || problem instanceof InputException;
        return new Outcome(Result.FAILED, worded ? String.valueOf(problem.getMessage()) : problem.toString());
    }

    private void perform(VariantState state, Phase phase) throws Failure, IOException, InterruptedException {
        try (MemoryBudget.Share unused = memory.take(Memory.needed(folder, mesh, state.parameters()))) {
            long start = System.nanoTime();
            try {
                phase.run();
            } finally {
                state.addSeconds((System.nanoTime() - start) / 1e9);
            }
        }
    }

    private void solve(String solver, boolean foreign) throws Failure, IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(options.flags());
        if (options.steps() > 0) {
            arguments.addAll(List.of("-steps", String.valueOf(options.steps())));
        }
        steps.command(solver.replaceFirst(".*/", ""), foreign ? solver : "run", arguments.toArray(String[]::new));
    }

    /** A run ends within half a step of its end time. */
    private boolean hasReachedItsEnd() {
        FoamCase foamCase = FoamCase.open(folder);
        Dictionary control = control();
        return !foamCase.times().isEmpty()
                && foamCase.latest().value()
                        > control.scalar("endTime", Double.POSITIVE_INFINITY) - control.scalar("deltaT", 0) / 2;
    }

    private Dictionary control() {
        return FoamCase.open(folder).dictionary(CONTROL);
    }
}
