package org.rholent.solver.front;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rholent.io.Location;
import org.rholent.io.Numbers;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.GradientScheme;

/** The choices of {@code system/lentSolution}. */
public final class FrontSettings {
    /** A narrower band would miss corners of the cells that the front cuts. */
    private static final int NARROWEST_BAND = 2;

    /**
     * All names get the one search, whose sign is right at sharp edges too. They differ in the least width that may be
     * given: the cases of the oldest have 1, which is widened.
     */
    private static final Map<String, Integer> DISTANCE_CALCULATORS = new TreeMap<>(
            Map.of("optimizedOctree", NARROWEST_BAND, "robustOctree", NARROWEST_BAND, "triSurfaceMesh", 1));

    /** Whether the reconstructor takes a formula in place of the distance field. */
    private static final Map<String, Boolean> RECONSTRUCTORS =
            new TreeMap<>(Map.of("foamIsoSurface", false, "analyticalSurfaceReconstruction", true));

    private static final Map<String, Boolean> ROOTS = new TreeMap<>(Map.of("linear", false, "fitted", true));

    /** Whether the force comes straight from the triangles. */
    private static final Map<String, Boolean> FORCES = new TreeMap<>(Map.of("CSF", false, "Tryggvason", true));

    /** Entries of LENT's cases that choose how to search, merge or orient, or serve only its test programs. */
    private static final List<String> WITHOUT_EFFECT = List.of(
            "searchAlgorithm",
            "frontVelocityCalculator",
            "exactCurvatureModel",
            "frontReconstructor/mergeTolerance",
            "frontReconstructor/normalConsistency",
            "surfaceTensionForceModel/curvatureModel/frontToMeshTransfer",
            "surfaceTensionForceModel/curvatureModel/write");

    /** The width that one more layer of cells takes; in 2D the search radius is only 0.82 cells for each unit. */
    private static final double WIDTH_PER_LAYER = 1.25;

    /** As given. It is also the half width of the harmonic markers. */
    final double givenBandWidth;

    final MarkerModel marker;
    final int markerSmoothing;
    final Function<FvMesh, MotionModel> motion;
    final VertexInterpolation.Factory interpolation;
    final CurvatureModel.Factory curvature;
    final boolean pullsDirectly;
    final FrontSmoother smoother;
    final ReconstructionTrigger trigger;

    /** If false, a reconstruction after the first step only smooths the front. */
    final boolean remeshes;

    final boolean regularizes;

    /** Whether a reconstruction ends with {@link FittedRoots}. */
    final boolean fitsRoots;

    public final boolean movesToSecondOrder;

    /** The shape that every reconstruction returns to, if the reconstructor is the analytical one. */
    final @Nullable AnalyticSurface reconstructedShape;

    final AnalyticSurface.@Nullable Family surface;

    /** Where {@code frontSurface} is given; the file as a whole if it is not. */
    public final Location surfaceLocation;

    /** Tells {@code notes} of each old name that it translates and each missing entry that it assumes. */
    public FrontSettings(Dictionary lentSolution, String alphaName, Consumer<String> notes) {
        this(lentSolution, alphaName, GradientScheme.GAUSS_LINEAR, notes);
    }

    /** The same, with the scheme for the curvature model's gradients. */
    public FrontSettings(Dictionary lentSolution, String alphaName, GradientScheme gradient, Consumer<String> notes) {
        this(lentSolution, new OldSettings(alphaName, notes), gradient, null);
    }

    /** For a {@link FreeSurface}, which has its own motion, reconstruction and curvature, and takes only the rest. */
    public static FrontSettings forFreeSurface(Path controlDict, String alphaName) {
        String text = """
                distanceCalculator { type robustOctree; narrowBandWidth 2.5; }
                markerFieldModel { type tetFillingLevel; }
                frontReconstructionModel { type timeStepInterval; value 0; }
                frontReconstructor { type foamIsoSurface; }
                surfaceTensionForceModel { type CSF; curvatureModel { type divGrad; } }
                """;
        return new FrontSettings(Dictionary.parse(text, controlDict), alphaName, note -> {});
    }

    /** The settings with {@code numericalCurvatureModel} as the curvature model. */
    public static FrontSettings forCurvatureTest(
            Dictionary lentSolution, String alphaName, GradientScheme gradient, Consumer<String> notes) {
        return new FrontSettings(
                lentSolution,
                new OldSettings(alphaName, notes),
                gradient,
                lentSolution.dict("numericalCurvatureModel"));
    }

    private FrontSettings(
            Dictionary lentSolution, OldSettings old, GradientScheme gradient, @Nullable Dictionary testedCurvature) {
        Dictionary distance = lentSolution.dict("distanceCalculator");
        givenBandWidth = readBand(distance, old);

        Dictionary markers = lentSolution.dict("markerFieldModel");
        marker = markers.choice("type", "marker field model", MarkerModel.TYPES);
        Entries.requireWord(markers, "cellDistance", "signedDistance");
        Entries.requireWord(markers, "pointDistance", "pointSignedDistance");
        Entries.requireWord(markers, "sqrSearchDistance", "searchDistanceSqr");
        markerSmoothing = markers.label("nSmoothingSteps", 0) == 0 ? 0 : Entries.count(markers, "nSmoothingSteps");

        Dictionary mover = old.dict(lentSolution, "frontMotionSolver");
        motion = mover.choice("type", "front motion solver", MotionModel.TYPES);
        interpolation =
                old.choice(mover, "cellToVertexInterpolation", "interpolation", VertexInterpolation.Factory.TYPES);
        movesToSecondOrder = !mover.word("type").equals("Euler");

        Dictionary force = old.dict(lentSolution, "surfaceTensionForceModel");
        pullsDirectly = force.choice("type", "surface tension model", FORCES);
        Entries.requireWord(force, "filterField", old.alphaName);
        if (testedCurvature != null) {
            curvature = CurvatureModel.read(testedCurvature, old).with(gradient);
        } else if (pullsDirectly && !force.has("curvatureModel")) {
            curvature = FrontCurvature.of(new MeyerCurvature(), TriangleInCell::new);
        } else {
            curvature =
                    CurvatureModel.read(old.dict(force, "curvatureModel"), old).with(gradient);
        }

        Dictionary schedule = lentSolution.dict("frontReconstructionModel");
        trigger = ReconstructionTrigger.read(schedule, old);
        remeshes = schedule.flag("useReconstruction", true);
        Dictionary reconstructor = lentSolution.dict("frontReconstructor");
        reconstructedShape = reconstructor.choice("type", "front reconstructor", RECONSTRUCTORS)
                ? AnalyticSurface.read(reconstructor.dict("analyticalSurface"), old)
                        .draw(0)
                : null;
        fitsRoots = reconstructor.has("roots") && reconstructor.choice("roots", "kind of roots", ROOTS);
        regularizes = reconstructor.flag("regularization", false);
        smoother = FrontSmoother.read(old.dict(lentSolution, "frontSmoother"));

        Dictionary shape = lentSolution.findDict("frontSurface");
        surface = shape == null ? null : AnalyticSurface.read(shape, old);
        surfaceLocation = (shape == null ? lentSolution : shape).location();
        WITHOUT_EFFECT.forEach(path -> Entries.passOver(lentSolution, path));
        if (bandWidth(false) > givenBandWidth) {
            old.note(
                    distance.entry("narrowBandWidth").location(),
                    "the chosen models need a wider band; taking a width of " + Numbers.general(bandWidth(false), 6)
                            + (bandWidth(true) < bandWidth(false) ? ", except with -compat" : ""));
        }
    }

    /** The band must reach every cell beside one in which alpha varies, and the curvature model's stencil. */
    double bandWidth(boolean compat) {
        double unsmoothed = marker.fillsBand() ? givenBandWidth + WIDTH_PER_LAYER : NARROWEST_BAND;
        double width = Math.max(givenBandWidth, unsmoothed + WIDTH_PER_LAYER * markerSmoothing);
        return compat ? width : Math.max(width, curvature.narrowestBand());
    }

    /** The width that is enough for a step that needs no curvature. */
    double widthWithoutCurvature() {
        boolean readsFar = marker.fillsBand() || markerSmoothing > 0 || interpolation.weighs();
        return readsFar ? bandWidth(false) : NARROWEST_BAND;
    }

    private static double readBand(Dictionary settings, OldSettings old) {
        int least = old.choice(settings, "type", "distance calculator", DISTANCE_CALCULATORS);
        double width = settings.scalar("narrowBandWidth");
        if (!(width >= least)) {
            throw settings.entry("narrowBandWidth")
                    .error("a band of " + width + " cells does not cover the cut cells; use 3 or 4");
        }
        Dictionary propagation = settings.findDict("narrowBandPropagation");
        if (propagation != null) {
            propagation.choice("type", "band propagation", Map.of("naiveNarrowBand", true));
        }
        return width;
    }
}
