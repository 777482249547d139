package org.rholent.solver.front;

import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.PagedVectors;
import org.rholent.solver.fv.Vec3;

/** The signed distance ψ to the front at cell centres and mesh points: exact in a narrow band, ±1e15 beyond it. */
public final class DistanceField {
    public static final double FAR = 1e15;

    /** By slot. */
    public final double[] cells;

    public final double[] points;

    final Nodes nodes;
    final Band cellBand;
    final Band pointBand;

    /** By cell in the band: its nearest triangle. */
    final int[] nearestTriangle;

    /** By cell in the band: the vector from its nearest point of the front to its centre. */
    final PagedVectors offsets;

    private final MeshSearch search;
    private final FvMesh mesh;
    private final SignMemory signMemory;

    /** By point in the band, after {@link #follow}: its nearest triangle. */
    private final int[] nearestToPoint;

    private final SignRepair signRepair;

    private double widthShare = 1;

    /**
     * A cell's squared search radius is {@code width}² times the mean, over its faces, of the squared distance to the next
     * centre. A boundary face counts twice, an empty one as zero.
     */
    DistanceField(MeshSearch search, double width) {
        this.search = search;
        mesh = search.mesh;
        cells = new double[mesh.slots];
        points = new double[mesh.poly.pointCount()];
        nearestTriangle = new int[mesh.cells];
        offsets = new PagedVectors(mesh.cells, cell -> Vec3.ZERO);
        double[] cellRadii = new double[mesh.slots];
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                cellRadii[cell] = width * width * meanSquareSpacing(cell);
            }
        });
        mesh.extrapolate(cellRadii, 1);
        double[] pointRadii = new double[points.length];
        mesh.workers.forEach(points.length, (from, to) -> {
            double[] value = new double[2];
            for (int point = from; point < to; point++) {
                search.pointInterpolation.interpolate(cellRadii, 1, point, value);
                pointRadii[point] = value[0];
            }
        });
        signRepair = new SignRepair(search, cells, points);

        nodes = new Nodes(search);
        nearestToPoint = new int[points.length];
        signMemory = new SignMemory(nodes, cells, points);
        cellBand = new Band(search.cellClusters(mesh.workers), cellRadii);
        pointBand = new Band(new Clusters(mesh.poly.points(), points.length, mesh.workers), pointRadii);
    }

    /** The search radius of a cell for a width of 1. */
    double spacing(int cell) {
        return Math.sqrt(meanSquareSpacing(cell));
    }

    private double meanSquareSpacing(int cell) {
        double sum = 0;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int face = mesh.linkSide[link] >> 1;
            Vec3 offset = mesh.offset(face);
            sum += (face < mesh.internalFaces ? 1 : 2) * offset.dot(offset);
        }
        return sum / (search.cellFaces.start[cell + 1] - search.cellFaces.start[cell]);
    }

    static boolean isInBand(double distance) {
        return Math.abs(distance) < FAR;
    }

    /** Whether the distances at the mesh points have both signs within the band, so that the front cuts a cell. */
    public static boolean changesSign(double[] pointDistances, FvMesh mesh) {
        boolean negative = false;
        boolean positive = false;
        for (double distance : pointDistances) {
            negative |= isInBand(distance) && distance < 0;
            positive |= isInBand(distance) && distance > 0;
        }
        return mesh.workers.communicator().any(negative)
                && mesh.workers.communicator().any(positive);
    }

    /** The distances to a front that has gone no farther than {@code travel} from the one that they describe now. */
    void follow(FrontDistance front, double travel) {
        signMemory.remember();
        cellBand.update(front, cells, this::keepFoot, mesh.workers);
        pointBand.update(front, points, (point, foot) -> nearestToPoint[point] = foot.triangle, mesh.workers);
        signMemory.restore(pointBand, cellBand, travel);
        fillBorders();
    }

    /** Follows a front that has risen along its normal since {@link #follow}, by a small height for each triangle. */
    void lower(IntToDoubleFunction height) {
        for (int i = 0; i < cellBand.size; i++) {
            cells[cellBand.members[i]] -= height.applyAsDouble(nearestTriangle[cellBand.members[i]]);
        }
        for (int i = 0; i < pointBand.size; i++) {
            points[pointBand.members[i]] -= height.applyAsDouble(nearestToPoint[pointBand.members[i]]);
        }
        fillBorders();
    }

    /** From now on the band has only this share of its width. */
    void narrow(double share) {
        widthShare = share;
        cellBand.rescale(share, cells);
        pointBand.rescale(share, points);
        mesh.extrapolate(cells, 1);
    }

    /** Gives what a task makes of the band at its full width, and leaves no trace of that. */
    <T> T atFullWidth(FrontDistance front, Supplier<T> task) {
        if (widthShare == 1) {
            return task.get();
        }
        double[] narrowCells = cells.clone();
        double[] narrowPoints = points.clone();
        cellBand.widen(front, cells, narrowCells, this::keepFoot, mesh.workers);
        pointBand.widen(front, points, narrowPoints, (point, foot) -> {}, mesh.workers);
        fillBorders();
        T result = task.get();
        System.arraycopy(narrowCells, 0, cells, 0, cells.length);
        System.arraycopy(narrowPoints, 0, points, 0, points.length);
        narrow(widthShare);
        return result;
    }

    /** A bound on how far new triangles lie from the nodes' zero level: half of the coarsest cell at the front. */
    double reconstructionShift() {
        return 0.5 * spacingAtFront(1);
    }

    /** The finest spacing at the front. A front that moves less than this stays well within its band. */
    double finestSpacing() {
        return 1 / spacingAtFront(-1);
    }

    /** The largest value of the spacing to the power ±1 at the front; 0 if there is none. */
    private double spacingAtFront(int power) {
        return Math.max(0, mesh.workers.max(cellBand.size, (from, to) -> {
            double largest = 0;
            for (int i = from; i < to; i++) {
                int cell = cellBand.members[i];
                double spacing = nodes.spacing[cell];
                if (Math.abs(cells[cell]) < spacing) {
                    largest = Math.max(largest, power > 0 ? spacing : 1 / spacing);
                }
            }
            return largest;
        }));
    }

    /** The distances to a front of which nothing is known yet. */
    void update(FrontDistance front) {
        cellBand.update(front, cells, this::keepFoot, mesh.workers);
        pointBand.update(front, points, (point, foot) -> {}, mesh.workers);
        if (front.isClosed) {
            signRepair.apply(cellBand, pointBand);
        }
        new SignFlood(mesh, cells, points).apply(cellBand);
        fillBorders();
    }

    /** Gives the patches and the other processes their values. */
    private void fillBorders() {
        mesh.extrapolate(cells, 1);
        mesh.subdomain.pointHalo().exchange(points, 1);
    }

    private void keepFoot(int cell, Foot foot) {
        nearestTriangle[cell] = foot.triangle;
        offsets.set(cell, foot.offset());
    }
}
