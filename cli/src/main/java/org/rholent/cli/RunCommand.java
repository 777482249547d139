package org.rholent.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.Spelling;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.io.surface.SurfaceFiles;
import org.rholent.io.surface.TriSurface;
import org.rholent.solver.flow.Application;
import org.rholent.solver.flow.CaseSettings;
import org.rholent.solver.flow.Checkpoint;
import org.rholent.solver.flow.FlowFields;
import org.rholent.solver.flow.FrontSetUp;
import org.rholent.solver.flow.SinglePhaseFields;
import org.rholent.solver.flow.SinglePhaseSettings;
import org.rholent.solver.flow.TimeControls;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.meshing.Staging;
import org.rholent.solver.monitors.FunctionObjects;
import org.rholent.solver.parallel.Workers;
import org.rholent.solver.subdomain.Subdomain;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** All input is read and checked before the first file is written, so a refused case stays as it was. */
@Command(
        name = "run",
        description = "Make whatever a case still lacks (0, mesh, front, fields), then run its application.")
final class RunCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CASE", arity = "0..1", description = "The case folder (default: the current one).")
    Path caseFolder = Path.of("");

    @Option(names = "-o", paramLabel = "DIR", description = "Work on a copy in this new or empty folder.")
    @Nullable
    Path output;

    @Option(
            names = "-application",
            paramLabel = "NAME",
            description = "Run this in place of controlDict's application.")
    @Nullable
    String applicationName;

    @Mixin
    SolveOptions options;

    @Mixin
    FlowOptions flags;

    @Mixin
    ParallelLaunch launch;

    private @Nullable CaseLock lock;

    /** What the case lacks; each is null or false if it is there. */
    private record Missing(
            @Nullable Path template, @Nullable TriSurface front, boolean fields) {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        SetUpOptions common = options.setUp;
        requireFreeOutput();
        FoamCase source = FoamCase.open(caseFolder, common::warn);
        CaseFiles.refuseTemplate(source);
        String name = applicationName(source);
        try {
            if (!Refusal.applications().contains(name)) {
                throw Refusal.unknownApplication(Refusal.applicationEntry(source));
            }
            if (!Refusal.isLent(name)) {
                Refusal.requireBlockMeshAlone(source);
            }
            lock = output == null ? CaseLock.take(caseFolder) : null;
            if (name.equals(SinglePhaseSettings.APPLICATION)) {
                runSinglePhase(source);
            } else {
                runTwoPhase(source);
            }
        } catch (InputException problem) {
            throw Refusal.complete(source, name, problem);
        } finally {
            if (lock != null) {
                lock.close();
            }
        }
        return launch.isAsked() ? launch.run(output == null ? caseFolder : output, name) : ExitStatus.SUCCESS;
    }

    private String applicationName(FoamCase source) {
        if (applicationName != null && !Refusal.applications().contains(applicationName)) {
            throw new ParameterException(
                    options.setUp.spec.commandLine(),
                    "unknown application '" + applicationName + "'; "
                            + Spelling.hint(applicationName, Refusal.applications()));
        }
        return applicationName != null
                ? applicationName
                : Refusal.applicationEntry(source).value().word();
    }

    private void runSinglePhase(FoamCase source) throws IOException {
        SetUpOptions common = options.setUp;
        SinglePhaseRun.refuseTwoPhaseFlags(options, flags);
        SinglePhaseRun run = SinglePhaseRun.read(source, common::note, common::warn);
        TimeControls time = run.settings().time;
        try (Workers workers = common.workers()) {
            FvMesh mesh =
                    SinglePhaseFields.meshOf(source, Subdomain.whole(CaseFiles.mesh(source, common::note)), workers);
            Path template = source.times().isEmpty() ? CaseFiles.initialTemplate(source, common::note) : null;
            if (template != null) {
                time.requireStartAtZero();
            }
            run.checkFields(
                    source,
                    template != null
                            ? template
                            : Checkpoint.startFolder(source, time).path(),
                    mesh);
            FoamCase target = target(source);
            supplyFiles(template, target, mesh);
            setInitialFields(target, time);
            if (!launch.isAsked()) {
                run.solve(target, mesh, options);
            }
        }
    }

    private void runTwoPhase(FoamCase source) throws IOException {
        SetUpOptions common = options.setUp;
        CaseSettings settings = new CaseSettings(source, application(source), common::note);
        FunctionObjects functions = new FunctionObjects(source, settings, common::warn);
        try (Workers workers = common.workers()) {
            FrontSetUp setUp = common.frontSetUp(
                    source, settings.front, Subdomain.whole(CaseFiles.mesh(source, common::note)), workers);
            Missing missing = inspect(source, settings, setUp);
            SolverCheck.doubts(source, settings, setUp.mesh).forEach(common::warn);
            FoamCase target = target(source);
            supply(missing, target, settings, setUp);
            if (!launch.isAsked()) {
                new SolverRun(options, flags.numerics(common.compat), target).solve(settings, setUp, functions);
            }
        }
    }

    /** Ends the checking, and gives the case to work in. */
    private FoamCase target(FoamCase source) throws IOException {
        CaseFiles.warnOfStaleMesh(source, options.setUp::warn);
        options.setUp.allNoted = true;
        if (output == null) {
            return source;
        }
        CaseFiles.copyFolder(caseFolder, output);
        lock = CaseLock.take(output);
        return FoamCase.open(output, warning -> {});
    }

    private Application application(FoamCase source) {
        CommandLine line = options.setUp.spec.commandLine();
        Map<String, Application> known = Application.byName();
        Application given = applicationName == null ? null : known.get(applicationName);
        Application application =
                given != null ? given : Application.read(source.dictionary("system/controlDict"), options.setUp::note);
        if (application != Application.FLOW && flags.anyGiven()) {
            throw new ParameterException(
                    line,
                    "-no-density-equation, -relative-frame and -normal-velocity are for lentFoam, not "
                            + application.word);
        }
        options.setUp.requireCompatFits(application);
        return application;
    }

    private void requireFreeOutput() throws IOException {
        if (output != null
                && Files.exists(output)
                && !(Files.isDirectory(output)
                        && Staging.content(output).stream().allMatch(Staging::isLeftover))) {
            throw new InputException(
                    output, "this exists and is not empty; name a new folder, or run the case in it without -o");
        }
    }

    private Missing inspect(FoamCase source, CaseSettings settings, FrontSetUp setUp) {
        Path template = source.times().isEmpty() ? CaseFiles.initialTemplate(source, options.setUp::note) : null;
        boolean underWay = false;
        Path start = template;
        if (start == null) {
            TimeFolder folder = Checkpoint.startFolder(source, settings.time);
            underWay = Checkpoint.read(folder).index() > 0;
            start = folder.path();
        } else {
            settings.time.requireStartAtZero();
        }
        if (underWay && output == null && CaseFiles.hasMesh(source)) {
            // Nothing is written before the solver has read the fields, so they need not be read twice.
            return new Missing(null, null, false);
        }
        boolean hasDistance = new FlowFields(source, start, settings, setUp).hasDistance();
        if (settings.application.startsFromAlpha()) {
            return new Missing(template, null, false);
        }
        if (settings.application == Application.CURVATURE_TEST) {
            // It makes its own fronts; this one only shows that it can.
            setUp.createFront();
            return new Missing(template, null, false);
        }
        TriSurface created = null;
        if (options.front != null) {
            setUp.loadFront(options.front);
        } else if (!underWay && FrontSetUp.storedFront(source) != null) {
            setUp.loadFront(source);
        } else if (!underWay) {
            created = CaseFiles.createFront(source, setUp);
        }
        return new Missing(template, created, !underWay && !hasDistance);
    }

    /** Writes the folder 0 and the mesh, where the case lacks them. */
    private void supplyFiles(@Nullable Path template, FoamCase target, FvMesh mesh) throws IOException {
        PrintWriter out = options.setUp.spec.commandLine().getOut();
        if (template != null) {
            CaseFiles.copyFolder(template, target.folder().resolve("0"));
            out.println("Copied " + template.getFileName() + " to 0");
        }
        if (!CaseFiles.hasMesh(target)) {
            BlockMeshCommand.write(target, mesh.subdomain.stored());
            out.println("Built the mesh: " + mesh.cells + " cells");
        }
    }

    private void setInitialFields(FoamCase target, TimeControls time) throws IOException {
        InitialFields.set(
                target,
                Checkpoint.startFolder(target, time),
                options.setUp.spec.commandLine().getOut(),
                options.setUp::warn);
    }

    private void supply(Missing missing, FoamCase target, CaseSettings settings, FrontSetUp setUp) throws IOException {
        PrintWriter out = options.setUp.spec.commandLine().getOut();
        supplyFiles(missing.template, target, setUp.mesh);
        if (settings.application.startsFromAlpha()) {
            setInitialFields(target, settings.time);
        }
        if (missing.front != null) {
            Path file = target.folder().resolve(FrontSetUp.FRONT_FILE);
            SurfaceFiles.write(missing.front, file, false);
            setUp.loadFront(file);
            out.println("Made the front: " + missing.front.triangleCount() + " triangles");
        }
        if (missing.fields) {
            setUp.setFields(
                    target, Checkpoint.startFolder(target, settings.time).path());
            out.println("Set the distances and alpha");
        }
    }
}
