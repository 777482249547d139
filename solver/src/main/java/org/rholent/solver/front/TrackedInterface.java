package org.rholent.solver.front;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rholent.solver.fv.CellField;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.RestartState;
import org.rholent.solver.fv.Vec3;
import org.rholent.solver.parallel.Communicator;

/**
 * The interface of the level set / front tracking method LENT (Marić, Marschall and Bothe, Comput. Fluids 113, 2015): a
 * front of triangles that moves with the flow, and the fields that it implies on the mesh.
 */
public final class TrackedInterface {
    /** In cells: the narrowest band reaches this far. */
    private static final double LONGEST_TRAVEL = 1.6;

    /** In cells: nearer to the front than this, the direction of a point from it is round-off. */
    private static final double ON_FRONT = 1e-6;

    public final DistanceField distance;
    public final GivenShape shape;

    private final FvMesh mesh;
    private final FrontSettings settings;
    private final boolean compat;
    final MeshSearch search;
    private final FrontBuilder builder;
    private final PhaseFractions fractions;
    private final VertexMover mover;

    private CurvatureModel curvatureModel;
    private final @Nullable FrontTension tension;

    private PlacedFront placed;
    private MotionModel motion;

    /** By slot: alpha as last computed. */
    private double[] lastAlpha = new double[0];

    private double targetVolume = Double.NaN;

    /** How far the front may have gone since the distances were found; infinite if they are another front's. */
    private double travel = Double.POSITIVE_INFINITY;

    /** The corners of all triangles, while the distances are those of a front as it was started from. */
    private double @Nullable [] measuredCorners;

    /** Starts without a front. With {@code compat} it follows C++ LENT where that departs from the paper. */
    public TrackedInterface(FvMesh mesh, FrontSettings settings, boolean compat) {
        this.mesh = mesh;
        this.settings = settings;
        this.compat = compat;
        search = new MeshSearch(mesh);
        distance = new DistanceField(search, settings.bandWidth(compat));
        builder = new FrontBuilder(search, settings, compat);
        fractions = new PhaseFractions(search, distance, settings, compat);
        mover = new VertexMover(search, distance, settings.interpolation);
        motion = settings.motion.apply(mesh);
        curvatureModel = settings.curvature.create(search, distance, compat);
        tension = settings.pullsDirectly ? new FrontTension(search) : null;
        shape = new GivenShape(settings, search.periodicity);
        placed = new PlacedFront(new Front(new double[0], new int[0]), search);
    }

    public Front front() {
        return placed.front;
    }

    PlacedFront placed() {
        return placed;
    }

    void useCurvature(CurvatureModel model) {
        curvatureModel = model;
    }

    /** Takes a front as it is, and its volume as the one to keep. */
    public void start(Front initial) {
        replace(initial);
        travel = Double.POSITIVE_INFINITY;
        targetVolume = Double.NaN;
        adoptVolumeIfUnknown();
    }

    /** Takes a front as it is, and finds its distances, unless they are just known for the very same triangles. */
    public void startWithDistance(Front initial) {
        start(initial);
        double[] corners = new double[3 * initial.triangles.length];
        Arrays.setAll(corners, k -> initial.vertices[3 * initial.triangles[k / 3] + k % 3]);
        if (!Arrays.equals(corners, measuredCorners)) {
            updateDistance();
        }
        travel = 0;
        measuredCorners = corners;
    }

    /** A place where the front ends in the open fluid, if there is one. */
    public @Nullable Vec3 looseEnd() {
        return ImportedShape.looseEnd(placed, mesh);
    }

    /** Starts from the shape that {@code frontSurface} gives. */
    public void startFromSurface() {
        startFromSurface(0, true);
    }

    /**
     * Starts from one of the shapes of a random {@code frontSurface}; a fixed one is the same for every draw.
     *
     * @param project whether to move the vertices onto the shape
     */
    public void startFromSurface(int draw, boolean project) {
        shape.draw(draw);
        start(project ? builder.fromShape(shape.required()) : builder.nearShape(shape.required()));
    }

    /** Moves the vertices, in their order, by the given vectors. */
    public void displaceVertices(Supplier<Vec3> displacements) {
        for (int vertex = 0; vertex < front().vertexCount(); vertex++) {
            displacements.get().addTo(front().vertices, vertex);
        }
        travel = Double.POSITIVE_INFINITY;
        placed.refit();
    }

    /** Triangulates the current distance field anew for this mesh, as LENT does before the first step. */
    public void remeshAtStart() {
        AnalyticSurface surface = shape.ifGiven();
        if (surface == null || settings.reconstructedShape != null) {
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
        if (!settings.trigger.isDue(new ReconstructionTrigger.State(step, front(), search, compat && step <= 1))) {
            return;
        }
        travel += distance.reconstructionShift();
        if (settings.remeshes || step <= 1) {
            remesh();
        } else {
            replace(builder.smoothed(front()));
        }
    }

    private void remesh() {
        if (settings.reconstructedShape != null) {
            start(builder.fromShape(settings.reconstructedShape));
            return;
        }
        if (!compat) {
            ThinFilms.rupture(distance.nodes, distance);
        }
        PlacedFront old = placed;
        replace(compat ? builder.fromDistance(distance) : builder.withVolume(distance, old, targetVolume));
        if (settings.fitsRoots || !(compat || old.distance.isClosed)) {
            refine(old);
        }
        adoptVolumeIfUnknown();
    }

    /** Fits the roots if that is asked for, and gives bodies that symmetry planes close their exact volume back. */
    private void refine(PlacedFront old) {
        BodyVolumes volumes = new BodyVolumes(placed);
        if (!old.distance.isClosed) {
            volumes.scaleTo(new BodyVolumes(old).total());
        }
        if (settings.fitsRoots) {
            FittedRoots.apply(placed, old);
        }
        volumes.restore();
        placed.refit();
    }

    /** The volume inside the front, if it is closed or symmetry planes close it; else NaN. */
    public double enclosedVolume() {
        return new BodyVolumes(placed).total();
    }

    /** Shares the density by slot, for an interpolation to the vertices that weighs by it. */
    public void weighMotionBy(double[] density) {
        mover.density = density;
    }

    private void adoptVolumeIfUnknown() {
        if (!front().isClosed(mesh.emptyDirection) || ImportedShape.overhangs(front(), mesh)) {
            targetVolume = Double.NaN;
        } else if (Double.isNaN(targetVolume)) {
            targetVolume = front().volume(mesh.emptyDirection);
        }
    }

    void replace(Front next) {
        placed = new PlacedFront(next, search);
    }

    /** Moves the vertices with a velocity given by slot. */
    public void advect(double[] velocity, double deltaT) {
        double[] before = front().vertices.clone();
        mover.move(placed, motion, velocity, deltaT);
        travel += front().farthestFrom(before);
        placed.refit();
    }

    /** The same in an incompressible flow: each closed body keeps its volume, unless C++ LENT is followed. */
    public void advectKeepingVolumes(double[] velocity, double deltaT) {
        double[] before = front().vertices.clone();
        BodyVolumes volumes = new BodyVolumes(placed);
        mover.move(placed, motion, velocity, deltaT);
        if (!compat) {
            volumes.restore();
        }
        travel += front().farthestFrom(before);
        placed.refit();
    }

    public void carryMotion(RestartState state) {
        motion.carry(state);
    }

    /** Their signs depend on the way that the front has come. */
    public void carryDistances(RestartState state) {
        state.array("distance.cells", distance.cells);
        state.array("distance.points", distance.points);
    }

    /** Keeps a jump of the velocity in time from counting as an acceleration. */
    public void forgetVelocity() {
        motion = settings.motion.apply(mesh);
    }

    /** The signs follow from the last ones, unless the front has jumped or C++ LENT is followed. */
    public void updateDistance() {
        measuredCorners = null;
        if (!compat && travel < LONGEST_TRAVEL * distance.finestSpacing()) {
            followDistance(travel);
        } else {
            requireSameFront();
            distance.update(placed.distance);
        }
        travel = 0;
    }

    void followDistance(double way) {
        measuredCorners = null;
        requireSameFront();
        distance.follow(placed.distance, way);
    }

    /** Processes whose fronts differed would soon wait for each other for ever. */
    private void requireSameFront() {
        Communicator ranks = mesh.workers.communicator();
        int fingerprint = ranks.size() > 1 ? Arrays.hashCode(front().vertices) : 0;
        if (ranks.leaders(fingerprint) != fingerprint) {
            throw new IllegalStateException("this process's front differs from the first one's");
        }
    }

    /** For steps that need no curvature: finds distances only as far as the fractions need them. */
    public void narrowBand() {
        if (!compat) {
            distance.narrow(settings.widthWithoutCurvature() / settings.bandWidth(false));
        }
    }

    /** Gives what a task makes of the distances in the band that the case asks for. */
    public <T> T inFullBand(Supplier<T> task) {
        return distance.atFullWidth(placed.distance, task);
    }

    /** Sets alpha, the share of each cell with positive distance. */
    public void volumeFractions(CellField alpha) {
        fractions.ofCells(alpha, placed, !Double.isNaN(targetVolume));
        lastAlpha = alpha.values;
    }

    /** Sets the share with positive distance of each face of a mixed cell, and NaN on the other faces. */
    public void areaFractions(CellField alpha, double[] byFace) {
        fractions.ofFaces(alpha.values, placed.distance, byFace);
    }

    /** Sets κ by slot; it is 0 beyond the band. It follows {@link #volumeFractions}, as a model may take κ from alpha. */
    public void curvature(double[] bySlot) {
        Arrays.fill(bySlot, 0);
        curvatureModel.compute(placed, lastAlpha, bySlot);
        mesh.extrapolate(bySlot, 1);
    }

    /** κ on a face, after {@link #curvature} has set it by slot. */
    public double faceCurvature(double[] bySlot, int face) {
        return curvatureModel.onFace(placed, bySlot, face);
    }

    /** Sets S·f of surface tension on every face if the force comes straight from the triangles, and tells if it does. */
    public boolean directTension(double sigma, double[] byFace) {
        FrontTension pulls = tension;
        if (pulls == null) {
            return false;
        }
        pulls.throughFaces(placed, sigma, byFace);
        return true;
    }

    public int bandSize() {
        return distance.cellBand.size;
    }

    /** The cell at a place in the band. */
    public int bandCell(int index) {
        return distance.cellBand.members[index];
    }

    /**
     * The unit normal of the front where it is nearest to a cell of the band. It lies along the way from there, which, unlike
     * a triangle's normal, does not jump when round-off picks another of the triangles at an edge.
     */
    public Vec3 normalNear(int bandCell) {
        Vec3 way = distance.offsets.at(bandCell);
        boolean onFront = way.length() < ON_FRONT * distance.nodes.spacing[bandCell];
        return onFront
                ? placed.distance.normal(distance.nearestTriangle[bandCell])
                : way.unit().times(Math.signum(distance.cells[bandCell]));
    }
}
