package org.rholent.cli.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.rholent.cli.study.VariantRun.Outcome;
import org.rholent.cli.study.VariantRun.Result;
import org.rholent.convert.Disk;

/** Runs prepared variants side by side, each in processes of its own, so that no failure reaches another. */
public final class Batch {
    /**
     * How to run. A number that is 0 is left to the study.
     *
     * @param jobs the most variants at a time
     * @param threads the threads of each
     * @param megabytes the memory of all together
     * @param steps the steps after which each pauses
     * @param flags more flags for the solver
     */
    public record Options(int jobs, int threads, int megabytes, int steps, List<String> flags) {}

    /** How many variants ended in each way. */
    public record Tally(int finished, int failed, int interrupted) {}

    private final Study study;
    private final Options options;
    private final Consumer<String> progress;
    private final Consumer<String> warnings;

    public Batch(Study study, Options options, Consumer<String> progress, Consumer<String> warnings) {
        this.study = study;
        this.options = options;
        this.progress = progress;
        this.warnings = warnings;
    }

    /** Returns when all have ended, or have been stopped because {@code stopping} holds. */
    public Tally run(List<Integer> variants, Set<String> commands, BooleanSupplier stopping) throws IOException {
        int cores = Runtime.getRuntime().availableProcessors();
        long open = variants.stream().filter(this::hasWorkLeft).count();
        int most = options.jobs > 0 ? options.jobs : cores / Math.max(1, options.threads);
        int jobs = (int) Math.max(1, Math.min(most, open));
        int threads = options.threads > 0 ? options.threads : Math.max(1, cores / jobs);
        MemoryBudget memory = new MemoryBudget(options.megabytes > 0 ? options.megabytes : Memory.available());
        if (open > 0) {
            progress.accept("Running " + open + " of " + study.size() + " variants, up to " + jobs
                    + " at a time, threads for each: " + threads);
        }
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try (Programs programs = new Programs(commands, threads, options.flags.contains("-compat"), study.output)) {
            AtomicInteger ended = new AtomicInteger();
            List<CompletableFuture<Result>> runs = new ArrayList<>();
            for (int variant : variants) {
                VariantRun run = new VariantRun(
                        study.folder(variant),
                        study.mesh,
                        options,
                        programs,
                        new Steps(study.folder(variant), programs, stopping),
                        memory,
                        warning -> warnings.accept("variant " + variant + ": " + warning));
                runs.add(CompletableFuture.supplyAsync(
                        () -> stopping.getAsBoolean()
                                ? Result.INTERRUPTED
                                : report(variant, run.run(), ended.incrementAndGet() + "/" + variants.size()),
                        pool));
            }
            CompletableFuture.allOf(runs.toArray(CompletableFuture<?>[]::new)).join();
            List<Result> results = runs.stream().map(CompletableFuture::join).toList();
            int failed = (int) results.stream().filter(Result.FAILED::equals).count();
            int interrupted =
                    (int) results.stream().filter(Result.INTERRUPTED::equals).count();
            return new Tally(results.size() - failed - interrupted, failed, interrupted);
        } finally {
            pool.shutdown();
        }
    }

    private boolean hasWorkLeft(int variant) {
        VariantState state = VariantState.in(study.folder(variant));
        return state == null || state.stage() != VariantState.Stage.DONE;
    }

    private Result report(int variant, Outcome outcome, String count) {
        String label = study.label(variant);
        progress.accept("[" + count + "] variant " + variant + (label.isEmpty() ? "" : " (" + label + ")")
                + (outcome.result() == Result.FAILED ? " failed in " + Disk.name(study.folder(variant)) + ": " : ": ")
                + outcome.text());
        return outcome.result();
    }
}
