package org.rholent.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.rholent.solver.flow.Clock;

/** Where a run reports: log lines to a pipe; on a terminal a progress bar, with the lines in a log file. */
final class RunLog implements AutoCloseable {

    /** Set by the launcher, as Java 17 cannot tell a terminal on standard output alone. */
    private static final String TERMINAL_PROPERTY = "rholent.terminal";

    private static final int TICKS = 1000;

    private final PrintWriter lines;
    private final @Nullable ProgressBar bar;

    /** The log file of a run that goes on is added to. It gets the lines that were {@code printed} before it began. */
    RunLog(PrintWriter out, Path caseFolder, String application, boolean continued, Collection<String> printed) {
        if (!Boolean.getBoolean(TERMINAL_PROPERTY) || Ranks.world().size() > 1) {
            lines = out;
            bar = null;
            return;
        }
        try {
            lines = new PrintWriter(
                    Files.newBufferedWriter(
                            file(caseFolder, application),
                            StandardOpenOption.CREATE,
                            continued ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING),
                    true);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
        printed.forEach(lines::println);
        out.println("Logging to " + file(caseFolder, application));
        bar = new ProgressBarBuilder()
                .setTaskName(application)
                .setInitialMax(TICKS)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .build();
    }

    static Path file(Path caseFolder, String application) {
        return caseFolder.resolve("log." + application);
    }

    void println(String line) {
        lines.println(line);
    }

    void show(Clock clock, double progress) {
        if (bar != null) {
            bar.stepTo(Math.round(TICKS * progress)).setExtraMessage("t = " + clock.name());
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            lines.close();
        }
    }
}
