package org.rholent.cli;

import java.util.LinkedHashSet;
import java.util.Set;
import org.rholent.io.cases.FoamCase;
import org.rholent.solver.flow.Application;
import org.rholent.solver.flow.FrontSetUp;
import org.rholent.solver.front.FrontSettings;
import org.rholent.solver.parallel.Workers;
import org.rholent.solver.subdomain.Subdomain;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flags of every command that works on a front. */
final class SetUpOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(names = "-threads", paramLabel = "N", description = "Use N threads (default: all cores).")
    int threads = Ranks.cores();

    @Option(names = "-compat", description = "Follow C++ LENT where it departs from the paper.")
    boolean compat;

    /** What has been assumed for the old forms of the case. */
    final Set<String> notes = new LinkedHashSet<>();

    /** Set once all input has been read, so that a copy of the case does not have the same said of it again. */
    boolean allNoted;

    Workers workers() {
        if (threads < 1 || threads > 1024) {
            throw new ParameterException(spec.commandLine(), "-threads is " + threads + "; give 1 to 1024");
        }
        return new Workers(threads, Ranks.world());
    }

    FrontSetUp frontSetUp(FoamCase foamCase, FrontSettings settings, Subdomain mesh, Workers workers) {
        return new FrontSetUp(foamCase, settings, mesh, compat, workers, this::warn, this::note);
    }

    /** For a command that reads no other settings. */
    FrontSetUp frontSetUp(FoamCase foamCase, Workers workers) {
        return frontSetUp(
                foamCase, FrontSetUp.settings(foamCase, this::note), Subdomain.whole(foamCase.mesh()), workers);
    }

    void requireCompatFits(Application application) {
        if (compat && application.startsFromAlpha()) {
            throw new ParameterException(
                    spec.commandLine(), "C++ LENT runs no case of " + application.word + "; leave out -compat");
        }
    }

    void note(String assumption) {
        String line = "Assumed: " + assumption;
        if (!allNoted && notes.add(line)) {
            spec.commandLine().getOut().println(line);
        }
    }

    void warn(String warning) {
        spec.commandLine().getErr().println("warning: " + warning);
    }
}
