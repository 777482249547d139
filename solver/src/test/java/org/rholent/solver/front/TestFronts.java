package org.rholent.solver.front;

import java.nio.file.Path;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.CellField;
import org.rholent.solver.fv.FieldRole;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.TestMeshes;
import org.rholent.solver.fv.Vec3;

/** Interfaces of known shape. */
final class TestFronts {
    static final double RADIUS = 0.25;
    static final Vec3 CENTRE = new Vec3(0.51, 0.48, 0.5);
    static final String SPHERE = "type sphere; radius 0.25; centre (0.51 0.48 0.5);";
    static final String CIRCLE = "type circle; emptyDirection (0 0 1); radius 0.25; centre (0.51 0.48 0);";

    private TestFronts() {}

    /** An interface that is reconstructed at every step. Later entries override the usual ones. */
    static TrackedInterface on(FvMesh mesh, String surface, String overrides, boolean compat) {
        String text = """
                distanceCalculator { type robustOctree; narrowBandWidth 3; }
                markerFieldModel { type tetFillingLevelAlternative; }
                frontMotionSolver { type Euler; cellToVertexInterpolation cellPoint; }
                frontReconstructionModel { type timeStepInterval; value 1; }
                frontReconstructor { type foamIsoSurface; }
                frontSmoother { smooth pointsAndEdges; nSweeps 3; relaxFactor 0.33; }
                surfaceTensionForceModel { type CSF; curvatureModel { type compactDivGrad; distanceCorrection sphere; } }
                """ + "frontSurface {" + surface + "}" + overrides;
        FrontSettings settings =
                new FrontSettings(Dictionary.parse(text, Path.of("lentSolution")), "alpha.water", note -> {});
        TrackedInterface tracked = new TrackedInterface(mesh, settings, compat);
        tracked.startFromSurface();
        tracked.updateDistance();
        return tracked;
    }

    static TrackedInterface on(FvMesh mesh, String surface) {
        return on(mesh, surface, "", false);
    }

    static CellField alpha(FvMesh mesh, TrackedInterface tracked) {
        CellField alpha = TestMeshes.field(mesh, FieldRole.FRACTION, "zeroGradient");
        tracked.volumeFractions(alpha);
        return alpha;
    }

    static double innerVolume(FvMesh mesh, TrackedInterface tracked) {
        double[] alpha = alpha(mesh, tracked).values;
        double volume = 0;
        for (int cell = 0; cell < mesh.cells; cell++) {
            volume += (1 - alpha[cell]) * mesh.volume[cell];
        }
        return volume;
    }

    /** The plane z = 0.3 + 0.2 x + 0.1 y, far beyond the unit cube, with its normal upwards. */
    static Front plane() {
        double[] vertices = {-2, -2, -0.3, 3, -2, 0.7, 3, 3, 1.2, -2, 3, 0.2};
        return new Front(vertices, new int[] {0, 1, 2, 0, 2, 3});
    }

    /** The cube from {@code low} to {@code high} in every direction. */
    static Front box(double low, double high) {
        double[] vertices = new double[24];
        for (int k = 0; k < vertices.length; k++) {
            vertices[k] = (((k / 3) >> (k % 3)) & 1) == 0 ? low : high;
        }
        return new Front(vertices, new int[] {
            0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5
        });
    }
}
