package org.rholent.solver.front;

import java.util.Arrays;
import org.rholent.io.InputException;
import org.rholent.solver.fv.CellField;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/**
 * The interface of the level set / front tracking method LENT (Marić, Marschall and Bothe, Comput. Fluids 113, 2015): a
 * front of triangles that moves with the flow, and the fields that it implies on the mesh.
 */
public final class TrackedInterface {
    private static final int VERTICES_PER_BLOCK = 256;

    public final DistanceField distance;

    private final FvMesh mesh;
    private final FrontSettings settings;
    private final boolean compat;
    private final MeshSearch search;
    private final FrontBuilder builder;
    private final PhaseFractions fractions;
    private final MotionModel motion;
    private final CurvatureModel curvatureModel;

    private Front front = new Front(new double[0], new int[0]);
    private FrontDistance frontDistance;
    private int[] cellOfVertex = new int[0];
    private double targetVolume = Double.NaN;

    /** Starts without a front. With {@code compat} it follows C++ LENT where that departs from the paper. */
    public TrackedInterface(FvMesh mesh, FrontSettings settings, boolean compat) {
        this.mesh = mesh;
        this.settings = settings;
        this.compat = compat;
        search = new MeshSearch(mesh);
        distance = new DistanceField(search, settings.bandWidth);
        builder = new FrontBuilder(search, settings.smoother);
        fractions = new PhaseFractions(search, distance, settings.cellFan, compat);
        motion = settings.motion.apply(mesh);
        curvatureModel = settings.curvature.create(search, distance, compat);
        frontDistance = new FrontDistance(front, search.periodicity, mesh.workers);
    }

    public Front front() {
        return front;
    }

    /** Takes a front as it is, and its volume as the one to keep. */
    public void start(Front initial) {
        replace(initial);
        targetVolume = Double.NaN;
        adoptVolumeIfUnknown();
    }

    /** Starts from the shape that {@code frontSurface} gives. */
    public void startFromSurface() {
        AnalyticSurface surface = settings.surface;
        if (surface == null) {
            throw new InputException(
                    settings.surfaceLocation,
                    "there is no frontSurface to make the front from; add one, or supply constant/front.stl");
        }
        start(builder.fromShape(surface));
    }

    /** Triangulates the current distance field anew for this mesh, as LENT does before the first step. */
    public void remeshAtStart() {
        AnalyticSurface surface = settings.surface;
        if (surface == null) {
            remesh();
        } else {
            Front fresh = builder.fromDistance(distance);
            builder.project(fresh, surface);
            start(fresh);
        }
    }

    /** The volume that reconstructions restore; NaN for a front that encloses none. */
    public double targetVolume() {
        return targetVolume;
    }

    public void setTargetVolume(double volume) {
        targetVolume = volume;
    }

    /** Renews the triangles if the given step is due for it. */
    public void reconstructIfDue(int step) {
        if (settings.reconstructionInterval == 0 || step % settings.reconstructionInterval != 0) {
            return;
        }
        if (settings.remeshes || step <= 1) {
            remesh();
        } else {
            replace(builder.smoothed(front));
        }
    }

    private void remesh() {
        replace(compat ? builder.fromDistance(distance) : builder.withVolume(distance, frontDistance, targetVolume));
        adoptVolumeIfUnknown();
    }

    private void adoptVolumeIfUnknown() {
        if (!front.isClosed(mesh.emptyDirection)) {
            targetVolume = Double.NaN;
        } else if (Double.isNaN(targetVolume)) {
            targetVolume = front.volume(mesh.emptyDirection);
        }
    }

    private void replace(Front next) {
        front = next;
        search.periodicity.wrap(front);
        cellOfVertex = search.cellsOf(front);
        frontDistance = new FrontDistance(front, search.periodicity, mesh.workers);
    }

    /** Moves the vertices with a velocity given by slot. */
    public void advect(double[] velocity, double deltaT) {
        double[] mean = motion.meanVelocity(velocity, deltaT);
        mesh.workers.forEach(front.vertexCount(), VERTICES_PER_BLOCK, (from, to) -> {
            CellPointInterpolation interpolation = new CellPointInterpolation(search);
            for (int vertex = from; vertex < to; vertex++) {
                Vec3 position = front.vertex(vertex);
                position.plus(deltaT, interpolation.at(mean, position, cellOfVertex[vertex]))
                        .store(front.vertices, vertex);
            }
        });
        search.periodicity.wrap(front);
        search.locate(front, cellOfVertex);
        frontDistance.refit();
    }

    public void updateDistance() {
        distance.update(frontDistance);
    }

    /** Sets alpha, the share of each cell with positive distance. */
    public void volumeFractions(CellField alpha) {
        fractions.ofCells(alpha.values);
        alpha.updateBoundary();
    }

    /** Sets the share with positive distance of each face of a mixed cell, and NaN on the other faces. */
    public void areaFractions(CellField alpha, double[] byFace) {
        fractions.ofFaces(alpha.values, frontDistance, byFace);
    }

    /** Sets κ by slot; it is 0 beyond the band. */
    public void curvature(double[] bySlot) {
        Arrays.fill(bySlot, 0);
        curvatureModel.compute(front, cellOfVertex, bySlot);
        mesh.extrapolate(bySlot, 1);
    }

    public int bandSize() {
        return distance.cellBand.size;
    }

    /** The cell at a place in the band. */
    public int bandCell(int index) {
        return distance.cellBand.members[index];
    }

    /** The unit normal of the front where it is nearest to a cell of the band. */
    public Vec3 normalNear(int bandCell) {
        return frontDistance.normal(distance.nearestTriangle[bandCell]);
    }
}
