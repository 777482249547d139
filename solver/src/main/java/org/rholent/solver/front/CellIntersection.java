package org.rholent.solver.front;

import java.util.Arrays;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/**
 * The share of a cell that lies outside the front, by intersection with its triangles. It also finds films and rims that
 * are thinner than the cell.
 *
 * <p>Seen from the cell's centre, the phase changes behind each triangle. So the volume outside is the whole cell or none,
 * as the centre lies, plus the signed shadows of the triangles. A shadow is cut from the pyramid over each face in turn: a
 * triangle abc inside it, at the shares t of its height, casts det(a, b, c)/6 × (1/(t_a t_b t_c) − 1). Faces must be convex.
 * One instance serves one thread.
 */
final class CellIntersection {
    /** A centre closer to the front than this share of the cell's radius casts shadows that round-off decides. */
    private static final double GRAZING = 1e-7;

    /** A share farther than this outside 0 to 1 shows a front that crosses itself or ends in the cell. */
    private static final double SLACK = 1e-3;

    private final MeshSearch search;
    private final FvMesh mesh;
    private final PlacedFront placed;
    private final double[] points;
    private final int[] faceStart;
    private final int[] facePoints;

    /** The corners of the near triangles, from the cell's centre. */
    private double[] corners = new double[9 * 64];

    private int count;

    /** The inward normals of the sides of the pyramid at hand. */
    private double[] sides = new double[0];

    private double[] polygon = new double[0];
    private double[] clipped = new double[0];

    CellIntersection(PlacedFront placed) {
        this.placed = placed;
        search = placed.search;
        mesh = search.mesh;
        points = mesh.poly.points();
        faceStart = mesh.poly.faceStart();
        facePoints = mesh.poly.facePoints();
    }

    /** The share for a cell whose centre has the given signed distance; NaN where it cannot be told. */
    double outside(int cell, double distance) {
        Vec3 centre = Vec3.at(mesh.centre, cell);
        double radius = radius(cell, centre, Vec3.ZERO);
        double atCentre = distance < 0 ? 0 : 1;
        if (Math.abs(distance) > radius(cell, centre, mesh.emptyDirection)) {
            return atCentre;
        }
        if (Math.abs(distance) < GRAZING * radius) {
            return Double.NaN;
        }
        gather(centre, radius);
        double shadows = 0;
        double volume = 0;
        for (int j = search.cellFaces.start[cell]; j < search.cellFaces.start[cell + 1]; j++) {
            int face = search.cellFaces.face(j);
            Vec3 area = Vec3.at(mesh.area, face);
            double height = mesh.faceCentre(face).minus(centre).dot(area);
            volume += Math.abs(height) / 3;
            int sideCount = setSides(face, centre, Math.signum(height));
            for (int triangle = 0; triangle < count; triangle++) {
                shadows += shadow(triangle, sideCount, area.times(1 / height));
            }
        }
        double share = atCentre + shadows / volume;
        return share > -SLACK && share < 1 + SLACK ? Math.max(0, Math.min(1, share)) : Double.NaN;
    }

    private double radius(int cell, Vec3 centre, Vec3 ignored) {
        double squared = 0;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int face = mesh.linkSide[link] >> 1;
            for (int k = faceStart[face]; k < faceStart[face + 1]; k++) {
                Vec3 offset = Vec3.at(points, facePoints[k]).minus(centre).without(ignored);
                squared = Math.max(squared, offset.dot(offset));
            }
        }
        return Math.sqrt(squared);
    }

    private void gather(Vec3 centre, double radius) {
        count = 0;
        double[] shifts = search.periodicity.shifts;
        for (int shift = 0; shift < shifts.length / 3; shift++) {
            Vec3 image = centre.plus(Vec3.at(shifts, shift));
            placed.distance.collectNear(image, radius, triangle -> {
                if (corners.length == 9 * count) {
                    corners = Arrays.copyOf(corners, 2 * corners.length);
                }
                for (int i = 0; i < 3; i++) {
                    placed.front.corner(3 * triangle + i).minus(image).store(corners, 3 * count + i);
                }
                count++;
            });
        }
    }

    private int setSides(int face, Vec3 centre, double orientation) {
        int first = faceStart[face];
        int size = faceStart[face + 1] - first;
        if (sides.length < 3 * size) {
            sides = new double[3 * size];
            // A cut adds one corner to a convex polygon; round-off may add a second.
            polygon = new double[3 * (2 * size + 6)];
            clipped = new double[polygon.length];
        }
        for (int k = 0; k < size; k++) {
            Vec3.at(points, facePoints[first + k])
                    .minus(centre)
                    .cross(Vec3.at(points, facePoints[first + (k + 1) % size]).minus(centre))
                    .times(orientation)
                    .store(sides, k);
        }
        return size;
    }

    /** {@code up}·x is the share of the pyramid's height. */
    private double shadow(int triangle, int sideCount, Vec3 up) {
        for (int side = 0; side < sideCount; side++) {
            Vec3 normal = Vec3.at(sides, side);
            if (normal.dot(Vec3.at(corners, 3 * triangle)) <= 0
                    && normal.dot(Vec3.at(corners, 3 * triangle + 1)) <= 0
                    && normal.dot(Vec3.at(corners, 3 * triangle + 2)) <= 0) {
                return 0;
            }
        }
        System.arraycopy(corners, 9 * triangle, polygon, 0, 9);
        int size = clip(3, up.times(-1), 1);
        for (int side = 0; side < sideCount && size > 2; side++) {
            size = clip(size, Vec3.at(sides, side), 0);
        }
        double sum = 0;
        for (int k = 2; k < size; k++) {
            Vec3 a = Vec3.at(polygon, 0);
            Vec3 b = Vec3.at(polygon, k - 1);
            Vec3 c = Vec3.at(polygon, k);
            sum += a.dot(b.cross(c)) / 6 * (1 / (up.dot(a) * up.dot(b) * up.dot(c)) - 1);
        }
        return sum;
    }

    /** Keeps the part of the polygon with normal·x + level > 0 (Sutherland and Hodgman, Commun. ACM 17, 1974). */
    private int clip(int size, Vec3 normal, double level) {
        int kept = 0;
        double before = normal.dot(Vec3.at(polygon, size - 1)) + level;
        for (int k = 0, last = size - 1; k < size && 3 * (kept + 2) <= clipped.length; last = k++) {
            Vec3 corner = Vec3.at(polygon, k);
            double now = normal.dot(corner) + level;
            if (before > 0 != now > 0) {
                corner.plus(Simplices.root(now, before), Vec3.at(polygon, last).minus(corner))
                        .store(clipped, kept++);
            }
            if (now > 0) {
                corner.store(clipped, kept++);
            }
            before = now;
        }
        double[] swapped = polygon;
        polygon = clipped;
        clipped = swapped;
        return kept;
    }
}
