package org.rholent.cli.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.io.file.PathUtils;
import org.rholent.cli.study.Steps.Failure;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Value;
import org.rholent.io.internal.SourceLoader;

/**
 * What comes before a variant's solver: mesh, initial fields, front and set-up script. It can be repeated after an
 * interruption. Whatever the case has no script for is left to {@code run}, unless a script or another solver needs it.
 */
record VariantSetUp(
        Path folder,
        MeshKind mesh,
        Map<String, String> parameters,
        Programs programs,
        Steps steps,
        Consumer<String> warnings) {
    private static final String SET_UP = "caseSetup.sh";

    void run(String solver, boolean foreignSolver) throws Failure, IOException, InterruptedException {
        // LENT's advection studies give a Courant number, of which their set-up makes the time step.
        boolean setsTimeStep = solver.equals("lentTestAdvection");
        boolean needsAll = foreignSolver || setsTimeStep || has(SET_UP);
        // Fields of an earlier attempt would be refined along with the mesh.
        boolean copiesFields = Files.isDirectory(folder.resolve("0.org"));
        if (copiesFields && Files.exists(folder.resolve("0"))) {
            PathUtils.deleteDirectory(folder.resolve("0"));
        }
        if (!steps.script("mesh", mesh.script(), "meshCreate.sh")) {
            makeMesh(needsAll || has("front/front.geo"));
        }
        if (copiesFields && needsAll) {
            PathUtils.copyDirectory(folder.resolve("0.org"), folder.resolve("0"), StandardCopyOption.REPLACE_EXISTING);
        }
        if (has("front/front.geo") && !has("constant/front.stl")) {
            makeFront(needsAll);
        }
        if (steps.script("setUp", SET_UP)) {
            return;
        }
        if (setsTimeStep) {
            steps.command("setUp", "lentSetCFLtimeStep");
        } else if (foreignSolver && has("system/setFieldsDict")) {
            steps.command("setUp", "setFields");
        }
    }

    private void makeMesh(boolean needed) throws Failure, IOException, InterruptedException {
        if (mesh != MeshKind.BLOCK || (needed && !has("constant/polyMesh/points"))) {
            steps.command("mesh", mesh.mesher);
        }
        if (mesh == MeshKind.HEXREFINED) {
            String region = refinedSet();
            for (int level = refinements(); level > 0; level--) {
                steps.command("mesh", "topoSet");
                steps.command("mesh", "refineHexMesh", "-overwrite", region);
            }
        }
    }

    /** How often n_base must be doubled to reach the resolution. */
    private int refinements() throws Failure {
        long cells = count("n_base");
        long wanted = count("resolution");
        int levels = 0;
        for (; cells < wanted; cells *= 2) {
            levels++;
        }
        if (cells != wanted) {
            warnings.accept("doubling n_base gives a resolution of " + cells + ", not " + wanted);
        }
        return levels;
    }

    private long count(String name) throws Failure {
        String value = parameters.getOrDefault(name, "");
        if (!value.matches("[1-9]\\d{0,8}")) {
            throw new Failure("-mesh hexrefined needs the parameter '" + name + "'; set it to a whole number");
        }
        return Long.parseLong(value);
    }

    private String refinedSet() throws Failure {
        return FoamCase.open(folder).dictionary("system/topoSetDict").entry("actions").value().items().stream()
                .filter(Value::isDict)
                .map(Value::dict)
                .filter(action -> action.word("type", "").equals("cellSet"))
                .map(action -> action.word("name"))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new Failure("system/topoSetDict makes no cellSet to refine; add one"));
    }

    /** LENT's oldest studies describe their front to gmsh; some also give it as a frontSurface. */
    private void makeFront(boolean needed) throws Failure, IOException, InterruptedException {
        if (programs.has("gmsh")) {
            if (!steps.script("front", "makeFront")) {
                steps.command("front", "gmsh", "-2", "front/front.geo", "-o", "front/front.stl");
            }
            if (has("front/front.stl")) {
                Files.copy(folder.resolve("front/front.stl"), folder.resolve("constant/front.stl"));
            }
        } else if (FoamCase.open(folder).dictionary("system/lentSolution").has("frontSurface")) {
            warnings.accept("gmsh is not installed, so the front is lentSolution's frontSurface, not front/front.geo");
            if (needed) {
                steps.command("front", "lentCreateFront");
            }
        } else if (!has("front/front.stl")) {
            throw Steps.missing("gmsh");
        }
    }

    private boolean has(String name) {
        return SourceLoader.find(folder.resolve(name)) != null;
    }
}
