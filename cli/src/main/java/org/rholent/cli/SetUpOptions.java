package org.rholent.cli;

import org.rholent.solver.parallel.Workers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flags of every command that works on a front. */
final class SetUpOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(names = "-threads", paramLabel = "N", description = "Use N threads (default: all cores).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "-compat", description = "Follow C++ LENT where it departs from the paper.")
    boolean compat;

    Workers workers() {
        if (threads < 1 || threads > 1024) {
            throw new ParameterException(spec.commandLine(), "-threads is " + threads + "; give 1 to 1024");
        }
        return new Workers(threads);
    }

    void warn(String warning) {
        spec.commandLine().getErr().println("warning: " + warning);
    }
}
