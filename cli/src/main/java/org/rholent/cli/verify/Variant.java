package org.rholent.cli.verify;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rholent.io.Numbers;

/**
 * One run of the suite: a tutorial, with entries that are appended to its dictionaries and so override its own.
 *
 * @param changes by file
 * @param flags for the command {@code run}
 */
public record Variant(String name, String tutorial, Map<String, String> changes, List<String> flags) {
    static final String MESH = "system/blockMeshDict";
    static final String CONTROLS = "system/controlDict";
    static final String FRONT = "system/lentSolution";
    static final String FLUIDS = "constant/transportProperties";

    static Variant of(String name, String tutorial) {
        return new Variant(name, tutorial, Map.of(), List.of());
    }

    /** Each {@code %s} of the entries stands for one of the numbers, in full. */
    Variant with(String file, String entries, double... numbers) {
        Object[] texts = new Object[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            texts[i] = numbers[i] == (int) numbers[i] ? String.valueOf((int) numbers[i]) : Numbers.shortest(numbers[i]);
        }
        Map<String, String> more = new TreeMap<>(changes);
        more.merge(file, entries.formatted(texts) + "\n", String::concat);
        return new Variant(name, tutorial, more, flags);
    }

    Variant withFlag(String flag) {
        return new Variant(name, tutorial, changes, List.of(flag));
    }

    /** Equal steps, no longer than the given one, with a write after each third. */
    Variant lasting(double endTime, double longestStep) {
        double steps = 3 * Math.ceil(endTime / longestStep / 3 - 1e-9);
        return with(CONTROLS, "endTime %s; deltaT %s; writeInterval %s;", endTime, endTime / steps, steps / 3);
    }

    /** The net volume flux that may leave a cell, which has to follow the size of the cell's faces. */
    Variant withFluxTolerance(double tolerance) {
        return with("system/fvSolution", "lentSC { residualControl { p_rgh { tolerance %s; } } }", tolerance);
    }

    /** A box of equal cells with a corner at the origin. Its faces keep the numbers that they have in the tutorial. */
    Variant inBox(double x, double y, double z, int nx, int ny, int nz) {
        String corners = "(0 0 %1$s) (%2$s 0 %1$s) (%2$s %3$s %1$s) (0 %3$s %1$s)";
        return with(MESH, "vertices (")
                .with(MESH, corners, 0, x, y)
                .with(MESH, corners, z, x, y)
                .with(MESH, "); blocks (hex (0 1 2 3 4 5 6 7) (%s %s %s) simpleGrading (1 1 1));", nx, ny, nz);
    }

    /** Makes a patch of the given name a symmetry plane in all fields. */
    Variant mirroredAt(String patch, String alphaName) {
        Variant changed = this;
        for (String field : List.of("U", "p_rgh", alphaName, "signedDistance", "pointSignedDistance")) {
            changed = changed.with("0.org/" + field, "boundaryField { " + patch + " { type symmetry; } }");
        }
        return changed;
    }

    /** An eighth of a cube of open patches, with the cube's centre at the origin. */
    Variant inOctant(double side, int cells, String alphaName) {
        return inBox(side, side, side, cells, cells, cells)
                .with(MESH, "boundary (farField { type patch; faces ((4 5 6 7) (1 2 6 5) (2 3 7 6)); }")
                .with(MESH, "mirrors { type symmetry; faces ((0 3 2 1) (0 1 5 4) (3 0 4 7)); });")
                .mirroredAt("mirrors", alphaName)
                .with(FRONT, "frontSurface { centre (0 0 0); }");
    }

    /** The models of the ρLENT paper in place of the tutorial's newer ones. */
    Variant withPapersModels() {
        return with("system/fvSchemes", "ddtSchemes { default Euler; }")
                .with("system/fvSolution", "lentSC { fluxInterpolation linear; }")
                .with(FRONT, "markerFieldModel { type tetFillingLevelAlternative; }")
                .with(FRONT, "frontMotionSolver { type Euler; cellToVertexInterpolation cellPoint; }")
                .with(FRONT, "frontReconstructor { roots linear; }")
                .with(FRONT, "surfaceTensionForceModel { curvatureModel { type compactDivGrad;")
                .with(FRONT, "distanceCorrection sphere; } }");
    }
}
