package org.rholent.solver.front;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rholent.io.Location;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.solver.fv.FvMesh;

/** The choices of {@code system/lentSolution}. */
public final class FrontSettings {
    /** Both names get the one search, whose sign is right at sharp edges too. */
    private static final Map<String, Boolean> DISTANCE_CALCULATORS =
            new TreeMap<>(Map.of("optimizedOctree", true, "robustOctree", true));

    private static final Map<String, PhaseFractions.Fan> MARKER_MODELS = new TreeMap<>(Map.of(
            "tetFillingLevel", PhaseFractions.Fan.CENTRE,
            "tetFillingLevelAlternative", PhaseFractions.Fan.FIRST_VERTEX));

    /** Entries of LENT's cases that choose how to search, merge or orient, or serve only its test programs. */
    private static final List<String> WITHOUT_EFFECT = List.of(
            "searchAlgorithm",
            "frontVelocityCalculator",
            "exactCurvatureModel",
            "frontReconstructor/mergeTolerance",
            "frontReconstructor/normalConsistency",
            "surfaceTensionForceModel/curvatureModel/frontToMeshTransfer",
            "surfaceTensionForceModel/curvatureModel/write");

    /** A narrower band would miss corners of the cells that the front cuts. */
    private static final int NARROWEST_BAND = 2;

    final double bandWidth;
    final PhaseFractions.Fan cellFan;
    final Function<FvMesh, MotionModel> motion;
    final CurvatureModel.Factory curvature;
    final FrontSmoother smoother;

    /** The steps from one reconstruction to the next; 0 for none. */
    final int reconstructionInterval;

    /** If false, a reconstruction after the first step only smooths the front. */
    final boolean remeshes;

    final @Nullable AnalyticSurface surface;

    /** Where {@code frontSurface} is given; the file as a whole if it is not. */
    public final Location surfaceLocation;

    public FrontSettings(Dictionary lentSolution, String alphaName) {
        bandWidth = bandWidth(lentSolution.dict("distanceCalculator"));
        cellFan = cellFan(lentSolution.dict("markerFieldModel"));

        Dictionary motionSettings = lentSolution.dict("frontMotionSolver");
        motion = motionSettings.choice("type", "front motion solver", MotionModel.TYPES);
        requireType(motionSettings, "cellToVertexInterpolation", "interpolation", "cellPoint");

        Dictionary force = lentSolution.dict("surfaceTensionForceModel");
        requireType(force, "type", "surface tension model", "CSF");
        requireWord(force, "filterField", alphaName);
        curvature = CurvatureModel.read(force.dict("curvatureModel"));

        Dictionary trigger = lentSolution.dict("frontReconstructionModel");
        requireType(trigger, "type", "reconstruction model", "timeStepInterval");
        reconstructionInterval = trigger.label("value");
        if (reconstructionInterval < 0) {
            throw trigger.entry("value").error("the interval is negative; use 0 for no reconstruction");
        }
        remeshes = trigger.flag("useReconstruction", true);
        checkReconstructor(lentSolution.dict("frontReconstructor"));
        smoother = FrontSmoother.read(lentSolution.dict("frontSmoother"));

        Dictionary shape = lentSolution.findDict("frontSurface");
        surface = shape == null ? null : AnalyticSurface.read(shape);
        surfaceLocation = (shape == null ? lentSolution : shape).location();
        WITHOUT_EFFECT.forEach(path -> passOver(lentSolution, path));
    }

    /** Counts the entry at a path of keys as read, with all that it holds. */
    private static void passOver(Dictionary settings, String path) {
        int slash = path.indexOf('/');
        Entry entry = settings.find(slash < 0 ? path : path.substring(0, slash));
        if (entry != null && entry.isDict()) {
            if (slash >= 0) {
                passOver(entry.dict(), path.substring(slash + 1));
            } else {
                entry.dict().entries().forEach(inner -> passOver(entry.dict(), inner.key()));
            }
        }
    }

    private static double bandWidth(Dictionary settings) {
        settings.choice("type", "distance calculator", DISTANCE_CALCULATORS);
        double width = settings.scalar("narrowBandWidth");
        if (!(width >= NARROWEST_BAND)) {
            throw settings.entry("narrowBandWidth")
                    .error("a band of " + width + " cells does not cover the cut cells; use 3 or 4");
        }
        Dictionary propagation = settings.findDict("narrowBandPropagation");
        if (propagation != null) {
            requireType(propagation, "type", "band propagation", "naiveNarrowBand");
        }
        return width;
    }

    private static PhaseFractions.Fan cellFan(Dictionary settings) {
        PhaseFractions.Fan fan = settings.choice("type", "marker field model", MARKER_MODELS);
        requireWord(settings, "cellDistance", "signedDistance");
        requireWord(settings, "pointDistance", "pointSignedDistance");
        if (settings.label("nSmoothingSteps", 0) != 0) {
            throw settings.entry("nSmoothingSteps").error("the solver does not smooth alpha; set nSmoothingSteps to 0");
        }
        return fan;
    }

    private static void checkReconstructor(Dictionary settings) {
        requireType(settings, "type", "front reconstructor", "foamIsoSurface");
        if (settings.flag("regularization", false)) {
            throw settings.entry("regularization")
                    .error("the solver does not regularise the triangles; set regularization to off");
        }
    }

    private static void requireType(Dictionary settings, String key, String what, String only) {
        settings.choice(key, what, Map.of(only, true));
    }

    /** Refuses an entry that names another field than the one that the solver uses for it. */
    static void requireWord(Dictionary settings, String key, String expected) {
        String given = settings.word(key, expected);
        if (!given.equals(expected)) {
            throw settings.entry(key).error(key + " names the field '" + given + "'; set it to '" + expected + "'");
        }
    }
}
