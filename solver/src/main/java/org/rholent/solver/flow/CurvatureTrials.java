package org.rholent.solver.flow;

import java.util.List;
import org.rholent.io.InputException;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.Vec3;

/**
 * The {@code testConfiguration} of {@code lentSolution}: what {@code lentTestCurvature} gives the model to work on.
 *
 * @param shapes how many shapes are drawn from {@code frontSurface}
 * @param trialsPerShape how often each is tried, with fresh noise
 * @param projects whether the vertices are moved onto the shape
 * @param distanceFromFront if false, ψ is the shape's own
 * @param frontNoise the largest random displacement of a vertex, by axis
 * @param distanceNoise the largest random change of ψ in a cell
 */
public record CurvatureTrials(
        int shapes,
        int trialsPerShape,
        boolean writesFields,
        boolean projects,
        boolean distanceFromFront,
        Vec3 frontNoise,
        double distanceNoise) {

    /** The names of a trial's figures, which are those of C++ LENT. */
    public static final List<String> COLUMNS = List.of(
            "L1_norm",
            "L2_norm",
            "L_inf_norm",
            "face L1_norm",
            "face L2_norm",
            "face L_inf_norm",
            "min_exact",
            "max_exact",
            "min_numerical",
            "max_numerical",
            "t_exec");

    static CurvatureTrials read(Dictionary lentSolution) {
        if (!lentSolution.has("frontSurface")) {
            throw new InputException(
                    lentSolution.location(), "there is no frontSurface whose curvature is known; add one");
        }
        Dictionary settings = lentSolution.dictOrEmpty("testConfiguration");
        return new CurvatureTrials(
                count(settings, "nRandomRuns"),
                count(settings, "nPerturbedRuns"),
                settings.flag("writeFields", false),
                settings.flag("correctFront", true),
                settings.flag("useFrontSignedDistance", true),
                settings.has("frontNoise") ? Vec3.of(settings.vector("frontNoise")) : Vec3.ZERO,
                settings.scalar("distanceNoise", 0));
    }

    private static int count(Dictionary settings, String key) {
        int count = settings.label(key, 1);
        if (count < 1) {
            throw settings.entry(key).error(key + " is " + count + "; make it at least 1");
        }
        return count;
    }

    long count() {
        return (long) shapes * trialsPerShape;
    }
}
