package org.rholent.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.rholent.io.InputException;
import org.rholent.io.Location;
import org.rholent.io.Spelling;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.solver.flow.Application;
import org.rholent.solver.flow.CaseSurvey;
import org.rholent.solver.flow.SinglePhaseSettings;

/** Turns down one of OpenFOAM's cases with all that it needs and rholent lacks, so that nobody mends one thing in vain. */
final class Refusal {
    private static final String POINTER = "What does work on such a case: meshing (blockMesh, checkMesh, topoSet,"
            + " setFields), conversion (foamToVTK, foamFormatConvert), check and diff.";

    /** The programs after which the mesh is not blockMesh's. */
    private static final String MESH_TOOLS = "snappyHexMesh|foamy\\w+Mesh|extrude\\w*Mesh|subsetMesh|refine\\w*Mesh"
            + "|refineWallLayer|mirrorMesh|stitchMesh|mergeMeshes|splitMeshRegions|createPatch|createBaffles"
            + "|transformPoints|collapseEdges|PDRblockMesh|(?!chemkin|run)\\w+ToFoam";

    private Refusal() {}

    /** The names of all solvers. */
    static Set<String> applications() {
        Set<String> names = new TreeSet<>(Application.byName().keySet());
        names.add(SinglePhaseSettings.APPLICATION);
        return names;
    }

    /** Whether a name is that of one of LENT's programs, whose cases have their own ways. */
    static boolean isLent(String application) {
        return application.startsWith("lent");
    }

    static InputException unknownApplication(Entry application) {
        String name = application.value().word();
        // pisoFoam is no slip of the pen for icoFoam.
        return application.error("rholent has no application '" + name + "'; "
                + Spelling.hint(name.endsWith("Foam") && !isLent(name) ? "" : name, applications()));
    }

    /** The entry that names a case's solver; openfoam.org has called it {@code solver} since version 11. */
    static Entry applicationEntry(FoamCase foamCase) {
        Dictionary controlDict = foamCase.dictionary("system/controlDict");
        if (!controlDict.has("application") && !controlDict.has("solver")) {
            throw new InputException(
                    controlDict.location(),
                    "missing entry 'application'; add it, or name the solver with -application");
        }
        boolean modular = controlDict.has("solver")
                && controlDict.word("application", "foamRun").equals("foamRun");
        return controlDict.entry(modular ? "solver" : "application");
    }

    /** Otherwise a case that one of the other solvers runs as it is would be told to create a {@code lentSolution}. */
    static void requireLentCase(FoamCase foamCase, Application started) {
        if (!isLent(started.word) || foamCase.has("system/lentSolution")) {
            return;
        }
        Dictionary controlDict = foamCase.dictionary("system/controlDict");
        String own = controlDict.word("application", "");
        if (applications().contains(own) && !isLent(own)) {
            throw controlDict
                    .entry("application")
                    .error("this is a case of " + own + ", without the system/lentSolution that " + started.word
                            + " needs; use 'rholent " + own + "' or 'rholent run'");
        }
    }

    /** Without this, {@code run} would solve on the background mesh of a case that has more to its meshing. */
    static void requireBlockMeshAlone(FoamCase foamCase) {
        furtherMeshing(foamCase).forEach(problem -> {
            throw problem;
        });
    }

    /** Why blockMesh alone does not give the mesh of a case that has none yet, if it does not. */
    static List<InputException> furtherMeshing(FoamCase foamCase) {
        Map<String, Location> tools = Scripts.calls(foamCase, MESH_TOOLS);
        for (String dictionary : CaseCheck.FURTHER_MESHING) {
            if (foamCase.has("system/" + dictionary)) {
                tools.putIfAbsent(
                        dictionary.replace("Dict", ""),
                        Location.of(foamCase.folder().resolve("system/" + dictionary)));
            }
        }
        return tools.isEmpty() || CaseFiles.hasMesh(foamCase)
                ? List.of()
                : List.of(new InputException(
                        tools.values().iterator().next(),
                        "the mesh needs " + String.join(", ", tools.keySet()) + ", and 'run' has only blockMesh; make"
                                + " the mesh first, and it is used as it is"));
    }

    /** The problem that has stopped a command, and with it the others; or that alone, if it is a mere mistake. */
    static InputException complete(FoamCase foamCase, String application, InputException first) {
        if (isLent(application)) {
            return first;
        }
        boolean known = applications().contains(application);
        List<InputException> missing =
                new ArrayList<>(CaseSurvey.of(foamCase, application, known, CaseFiles.firstFields(foamCase)));
        missing.addAll(furtherMeshing(foamCase));
        if (known && missing.isEmpty()) {
            return first;
        }
        missing.add(0, first);
        Map<String, String> byPlace = new LinkedHashMap<>();
        for (InputException problem : missing) {
            String message = String.valueOf(problem.getMessage());
            byPlace.putIfAbsent(
                    problem.location().line() > 0 ? problem.location().toString() : message, message);
        }
        if (byPlace.size() == 1) {
            String problem = String.valueOf(first.getMessage()).substring((first.location() + ": ").length());
            return new InputException(first.location(), problem + ". " + POINTER);
        }
        return new InputException(
                foamCase.folder().toAbsolutePath().normalize(),
                "rholent cannot solve this case as it is:\n  " + String.join("\n  ", byPlace.values()) + "\n"
                        + POINTER);
    }
}
