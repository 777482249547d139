package org.rholent.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.rholent.io.cases.FoamCase;
import org.rholent.solver.flow.SinglePhaseFields;
import org.rholent.solver.flow.SinglePhaseFlow;
import org.rholent.solver.flow.SinglePhaseSettings;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.monitors.FunctionObjects;
import picocli.CommandLine.ParameterException;

/** {@code icoFoam} on a case whose dictionaries have been read and found sound. */
record SinglePhaseRun(SinglePhaseSettings settings, FunctionObjects functions) {

    static SinglePhaseRun read(FoamCase foamCase, Consumer<String> notes, Consumer<String> warnings) {
        return new SinglePhaseRun(
                new SinglePhaseSettings(foamCase, notes, warnings), new FunctionObjects(foamCase, warnings));
    }

    static void refuseTwoPhaseFlags(SolveOptions options, FlowOptions flags) {
        if (options.front != null || options.setUp.compat || flags.anyGiven()) {
            throw new ParameterException(
                    options.setUp.spec.commandLine(),
                    "icoFoam has one fluid and no front; leave out -front, -compat and the flags of lentFoam");
        }
    }

    /** Refuses the fields of a folder unless a run can start from them. */
    void checkFields(FoamCase foamCase, Path folder, FvMesh mesh) {
        new SinglePhaseFields(foamCase, folder, settings, mesh);
    }

    void solve(FoamCase foamCase, FvMesh mesh, SolveOptions options) {
        SinglePhaseFlow flow = new SinglePhaseFlow(foamCase, settings, mesh, options.setUp::warn);
        SolverRun run = new SolverRun(options, new FlowOptions().numerics(false), foamCase);
        String banner = "icoFoam: " + run.size(mesh) + SolverRun.LINEAR_SOLVERS + "Starting at time "
                + flow.clock.name() + "\n";
        run.drive(flow, SinglePhaseSettings.APPLICATION, banner, () -> functions.start(flow, foamCase));
    }
}
