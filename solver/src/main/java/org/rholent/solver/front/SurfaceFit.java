package org.rholent.solver.front;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.linsol.chol.LinearSolverChol_DDRM;
import org.rholent.solver.fv.Vec3;

/**
 * The smooth surface z = a + q r² + b x + c y + d xy + e (x² − y²) + (f x + g y) r² + k r⁴ that best fits the vertices round
 * a point of the front. With r² = x² + y² + z² it holds every sphere exactly (Guennebaud and Gross, ACM Trans. Graph. 26,
 * 2007). The cubic terms keep unevenly spread vertices from tilting the curvature, and the last one keeps the fit from
 * flattening the waves that the mesh resolves. In 2D the terms with y drop out.
 *
 * <p>A vertex counts with its area times (1 − r²)², r in units of the radius, so the fit changes continuously as the front
 * moves. The patch grows along edges, and so never takes in the other side of a thin film. At a wall it is completed by its
 * mirror image. One instance serves one thread.
 */
final class SurfaceFit {
    /** Added to the diagonal, relative to its first entry. It settles the terms that the vertices leave open. */
    private static final double RIDGE = 1e-12;

    /** Where the triangles are so large that a patch has too few vertices, its radius grows by this factor. */
    private static final double GROWTH = 1.5;

    private static final int MOST_GROWTHS = 4;

    /** Per sample: its offset in radii, and its area. */
    private static final int SAMPLE = 4;

    private final PlacedFront placed;
    private final double[] vertexAreas;
    private final Vec3 empty;
    private final boolean flat;
    private final int terms;
    private final int[] visitedBy;
    private final int[] queue;
    private final double[] basis = new double[9];
    private final DMatrixRMaj matrix;
    private final DMatrixRMaj right;
    private final DMatrixRMaj fit;
    private final LinearSolverChol_DDRM solver = new LinearSolverChol_DDRM(new CholeskyDecompositionInner_DDRM(false));
    private final double[] wallNormals = new double[9];
    private final double[] wallDistances = new double[3];

    private double[] samples = new double[SAMPLE * 128];
    private int count;
    private int walls;
    private int visit;
    private double radius;
    private Vec3 normal = Vec3.ZERO;

    /** Takes the {@link #vertexAreas} of the front as it is now. */
    SurfaceFit(PlacedFront placed, double[] vertexAreas) {
        this.placed = placed;
        this.vertexAreas = vertexAreas;
        empty = placed.search.mesh.emptyDirection;
        flat = empty.length() > 0;
        terms = flat ? 5 : 9;
        visitedBy = new int[placed.front.vertexCount()];
        queue = new int[visitedBy.length];
        matrix = new DMatrixRMaj(terms, terms);
        right = new DMatrixRMaj(terms, 1);
        fit = new DMatrixRMaj(terms, 1);
    }

    /** By vertex: the sum of the area vectors round it. */
    static double[] vertexAreas(PlacedFront placed) {
        double[] areas = new double[3 * placed.front.vertexCount()];
        for (int triangle = 0; triangle < placed.front.triangleCount(); triangle++) {
            Vec3 area = placed.front.areaVector(triangle).without(placed.search.mesh.emptyDirection);
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                area.addTo(areas, placed.joined.triangles[corner]);
            }
        }
        return areas;
    }

    /** Fits the patch about a point of the given triangle. */
    void fit(Vec3 origin, int triangle, double wantedRadius) {
        radius = wantedRadius;
        gather(origin, triangle);
        for (int round = 0; round < MOST_GROWTHS && count < 2 * terms; round++) {
            radius *= GROWTH;
            gather(origin, triangle);
        }
        solve();
    }

    /** A sphere's radius is √(1 + b² + c² − 4aq) / 2|q|. The root is near 1, except on a patch that has no shape. */
    double curvature() {
        double[] c = fit.data;
        double slopes = c[3] * c[3] + (flat ? 0 : c[5] * c[5]);
        return (flat ? 2 : 4) * c[1] / radius / Math.sqrt(Math.max(0.25, 1 + slopes - 4 * c[0] * c[1]));
    }

    /** The direction of z. */
    Vec3 normal() {
        return normal;
    }

    /** How far the fitted surface lies above the origin. */
    double height() {
        return fit.data[0] * radius;
    }

    private void gather(Vec3 origin, int triangle) {
        Front joined = placed.joined;
        boolean periodic = !placed.search.mesh.periods.isEmpty();
        visit++;
        count = 0;
        walls = 0;
        int size = 0;
        for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
            size = enqueue(joined.triangles[corner], size);
        }
        double[] area = new double[3];
        for (int i = 0, seeds = size; i < size; i++) {
            int vertex = queue[i];
            Vec3 position = placed.front.vertex(vertex);
            Vec3 offset = (periodic ? placed.search.periodicity.imageNear(position, origin) : position)
                    .minus(origin)
                    .without(empty)
                    .times(1 / radius);
            double room = 1 - offset.dot(offset);
            if (room > 0) {
                Vec3.at(vertexAreas, vertex).times(room * room).addTo(area, 0);
                add(offset, Vec3.at(vertexAreas, vertex).length());
                for (int wall = 0; placed.isOnWall(vertex) && wall < 3; wall++) {
                    noteWall(placed.wallNormal(vertex, wall), offset);
                }
            }
            for (int k = joined.star.start[vertex]; (room > 0 || i < seeds) && k < joined.star.start[vertex + 1]; k++) {
                int previous = Front.previous(joined.star.members[k]);
                size = enqueue(joined.triangles[Front.previous(previous)], size);
                if (joined.twin[previous] < 0) {
                    size = enqueue(joined.triangles[previous], size);
                }
            }
        }
        normal = Vec3.of(area);
        for (int wall = 0; wall < walls; wall++) {
            reflect(Vec3.at(wallNormals, wall), wallDistances[wall]);
        }
        normal = normal.unit();
    }

    private int enqueue(int vertex, int size) {
        if (visitedBy[vertex] == visit) {
            return size;
        }
        visitedBy[vertex] = visit;
        queue[size] = vertex;
        return size + 1;
    }

    private void add(Vec3 offset, double area) {
        if (SAMPLE * count == samples.length) {
            samples = Arrays.copyOf(samples, 2 * samples.length);
        }
        samples[SAMPLE * count] = offset.x();
        samples[SAMPLE * count + 1] = offset.y();
        samples[SAMPLE * count + 2] = offset.z();
        samples[SAMPLE * count + 3] = area;
        count++;
    }

    private Vec3 sample(int index) {
        return new Vec3(samples[SAMPLE * index], samples[SAMPLE * index + 1], samples[SAMPLE * index + 2]);
    }

    /** Of walls that are nearly parallel, the one that the patch reaches first stands for all. */
    private void noteWall(Vec3 wall, Vec3 offset) {
        boolean isNew = walls < wallDistances.length && wall.length() > 0;
        for (int known = 0; known < walls; known++) {
            isNew &= Math.abs(wall.dot(Vec3.at(wallNormals, known))) < 0.5;
        }
        if (isNew) {
            wall.store(wallNormals, walls);
            wallDistances[walls++] = wall.dot(offset);
        }
    }

    /** Adds the images of the samples, and turns the normal by their share of the weight. */
    private void reflect(Vec3 wall, double distance) {
        double own = 0;
        double mirrored = 0;
        for (int i = 0, end = count; i < end; i++) {
            own += weight(i);
            Vec3 image = sample(i).plus(2 * (distance - sample(i).dot(wall)), wall);
            if (image.dot(image) < 1) {
                add(image, samples[SAMPLE * i + 3]);
                mirrored += weight(count - 1);
            }
        }
        if (mirrored > 0) {
            normal = normal.plus(-2 * mirrored / (own + mirrored) * normal.dot(wall), wall);
        }
    }

    private double weight(int index) {
        double room = 1 - sample(index).dot(sample(index));
        return samples[SAMPLE * index + 3] * room * room;
    }

    private void solve() {
        Vec3 alongX = normal.cross(flat ? empty : Math.abs(normal.x()) < 0.5 ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0))
                .unit();
        Vec3 alongY = normal.cross(alongX);
        matrix.zero();
        right.zero();
        fit.zero();
        for (int i = 0; i < count; i++) {
            Vec3 offset = sample(i);
            double x = offset.dot(alongX);
            double y = offset.dot(alongY);
            double z = offset.dot(normal);
            double square = offset.dot(offset);
            basis[0] = 1;
            basis[1] = square;
            basis[2] = square * square;
            basis[3] = x;
            basis[4] = x * square;
            basis[5] = y;
            basis[6] = y * square;
            basis[7] = x * y;
            basis[8] = x * x - y * y;
            double weight = weight(i);
            for (int row = 0; row < terms; row++) {
                double weighted = weight * basis[row];
                right.data[row] += weighted * z;
                for (int column = row; column < terms; column++) {
                    matrix.data[terms * row + column] += weighted * basis[column];
                }
            }
        }
        // The second term is the curvature itself, which a ridge would shrink.
        for (int row = 2; row < terms; row++) {
            matrix.data[(terms + 1) * row] += RIDGE * matrix.data[0];
        }
        if (solver.setA(matrix)) {
            solver.solve(right, fit);
        }
    }
}
