package org.rholent.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rholent.io.Numbers;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.io.dict.Entry;
import org.rholent.solver.flow.Application;
import org.rholent.solver.flow.CaseSettings;
import org.rholent.solver.flow.Checkpoint;
import org.rholent.solver.flow.FlowFields;
import org.rholent.solver.flow.FrontSetUp;
import org.rholent.solver.flow.PrescribedVelocity;
import org.rholent.solver.flow.SinglePhaseFields;
import org.rholent.solver.flow.SinglePhaseSettings;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.monitors.FunctionObjects;
import org.rholent.solver.parallel.Workers;
import org.rholent.solver.subdomain.Subdomain;

/** What the solver would refuse or warn of in a case, found without running it. */
final class SolverCheck {
    private static final List<String> OF_CURVATURE_TEST = List.of("testConfiguration", "numericalCurvatureModel");

    private SolverCheck() {}

    /** Passes over the cases of other solvers. */
    static void check(FoamCase foamCase, Findings findings) {
        findings.attempt(() -> {
            String name = foamCase.dictionary("system/controlDict").word("application", "");
            if (name.equals(SinglePhaseSettings.APPLICATION)) {
                checkSinglePhase(foamCase, findings);
            }
            Application application = Application.byName().get(name);
            if (application != null
                    && CaseSettings.readers(foamCase, application, findings::warning).stream()
                            .filter(reader -> !findings.attempt(reader))
                            .toList()
                            .isEmpty()) {
                checkOnMesh(foamCase, new CaseSettings(foamCase, application, findings::warning), findings);
            }
        });
    }

    /** A case may wait for its mesh, or for the fields of its start time, from another program. */
    private static void checkSinglePhase(FoamCase foamCase, Findings findings) {
        SinglePhaseRun run = SinglePhaseRun.read(foamCase, findings::warning, findings::warning);
        Path fields = CaseFiles.firstFields(foamCase);
        if (fields != null
                && (CaseFiles.hasMesh(foamCase)
                        || (foamCase.has("system/blockMeshDict")
                                && Refusal.furtherMeshing(foamCase).isEmpty()))) {
            try (Workers workers = new Workers(1)) {
                Subdomain whole = Subdomain.whole(CaseFiles.mesh(foamCase, findings::warning));
                run.checkFields(foamCase, fields, SinglePhaseFields.meshOf(foamCase, whole, workers));
            }
        }
    }

    private static void checkOnMesh(FoamCase foamCase, CaseSettings settings, Findings findings) {
        findings.attempt(() -> new FunctionObjects(foamCase, settings, findings::warning));
        try (Workers workers = new Workers(1)) {
            FrontSetUp setUp = new FrontSetUp(
                    foamCase,
                    settings.front,
                    Subdomain.whole(CaseFiles.mesh(foamCase, findings::warning)),
                    false,
                    workers,
                    findings::warning,
                    findings::warning);
            doubts(foamCase, settings, setUp.mesh).forEach(findings::problem);
            for (Entry entry : unread(foamCase, settings)) {
                if (isVariable(foamCase, entry)) {
                    findings.warning(entry.error("no macro uses '" + entry.key() + "'; changing it changes nothing"));
                }
            }
            Path template = foamCase.times().isEmpty() ? CaseFiles.initialTemplate(foamCase) : null;
            TimeFolder start = template == null ? Checkpoint.startFolder(foamCase, settings.time) : null;
            Path fields = start != null ? start.path() : template;
            if (fields != null) {
                findings.attempt(() -> new FlowFields(foamCase, fields, settings, setUp));
            }
            if (settings.application.startsFromAlpha()) {
                return;
            }
            if (FrontSetUp.storedFront(foamCase) != null) {
                setUp.loadFront(foamCase);
            } else if (start == null || Checkpoint.read(start).index() == 0) {
                CaseFiles.createFront(foamCase, setUp);
            }
        }
    }

    /** What does not stop a run, but is seldom meant. All settings must have been read. */
    static List<String> doubts(FoamCase foamCase, CaseSettings settings, FvMesh mesh) {
        List<String> doubts = new ArrayList<>();
        if (settings.application.startsFromAlpha() && foamCase.has("system/lentSolution")) {
            doubts.add(foamCase.folder().resolve("system/lentSolution") + ": " + settings.application.word
                    + " does not read this file; remove it, or run lentFoam");
        }
        for (Entry entry : unread(foamCase, settings)) {
            if (!isVariable(foamCase, entry) && !OF_CURVATURE_TEST.contains(entry.key())) {
                doubts.add(
                        entry.location() + ": nothing reads '" + entry.key() + "'; correct its spelling, or remove it");
            }
        }
        PrescribedVelocity velocity = settings.velocity;
        if (velocity != null && settings.application == Application.RECONSTRUCTION) {
            doubts.add(velocity.source().location() + ": lentReconstruct moves nothing, so this velocity has no effect;"
                    + " set application to lentAdvect, or use 'rholent run -application lentAdvect'");
        }
        double limit = settings.fluids.capillaryTimeStep(mesh);
        boolean limited = settings.application.startsFromAlpha()
                && foamCase.dictionary("system/controlDict").flag("adjustTimeStep", false);
        if (settings.application.solvesFlow() && !limited && settings.time.deltaT() > limit) {
            doubts.add(foamCase.dictionary("system/controlDict").entry("deltaT").location()
                    + ": deltaT is above the capillary limit of the smallest cell, " + Numbers.general(limit, 3)
                    + "; use half of that");
        }
        return doubts;
    }

    private static List<Entry> unread(FoamCase foamCase, CaseSettings settings) {
        return settings.application.startsFromAlpha()
                ? List.of()
                : foamCase.dictionary("system/lentSolution").unread();
    }

    /** A plain value at the top of the file is there for macros. */
    private static boolean isVariable(FoamCase foamCase, Entry entry) {
        return !entry.isDict()
                && foamCase.dictionary("system/lentSolution").entries().contains(entry);
    }
}
