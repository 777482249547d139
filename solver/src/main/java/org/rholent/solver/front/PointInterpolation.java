package org.rholent.solver.front;

import java.util.Arrays;
import org.rholent.io.mesh.Adjacency;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;
import org.rholent.solver.linear.Groups;
import org.rholent.solver.meshing.DisjointSets;

/**
 * Brings values from slots to mesh points, weighted by inverse distance. A point on a physical patch takes the values of
 * the patch faces around it, any other those of its cells, across cyclic patches too.
 */
final class PointInterpolation {
    private final FvMesh mesh;
    private final double[] points;
    final Adjacency pointCells;

    /** By point: the smallest of the points that cyclic patches make one with it. */
    final int[] representative;

    /** By point: the next of the points that are one with it, in a ring. */
    private final int[] nextTwin;

    /** By point: its corners among the faces of physical patches, counted from the first boundary face's. */
    private final Groups patchCorners;

    private final int[] slotOfCorner;

    PointInterpolation(FvMesh mesh) {
        this.mesh = mesh;
        points = mesh.poly.points();
        pointCells = Adjacency.pointCells(mesh.poly);
        int[] faceStart = mesh.poly.faceStart();
        int firstCorner = faceStart[mesh.internalFaces];
        int[] pointOfCorner = Arrays.copyOfRange(mesh.poly.facePoints(), firstCorner, faceStart[mesh.faces]);
        slotOfCorner = new int[pointOfCorner.length];
        DisjointSets twins = new DisjointSets(mesh.poly.pointCount());
        for (int face = mesh.internalFaces; face < mesh.faces; face++) {
            int from = faceStart[face] - firstCorner;
            int to = faceStart[face + 1] - firstCorner;
            Arrays.fill(slotOfCorner, from, to, mesh.neighbour[face]);
            if (!mesh.kindOfFace(face).isPhysical()) {
                Arrays.fill(pointOfCorner, from, to, -1);
            }
            if (mesh.joinsCells(face)) {
                joinTwins(face, twins);
            }
        }
        patchCorners = new Groups(pointOfCorner, mesh.poly.pointCount());
        representative = new int[mesh.poly.pointCount()];
        nextTwin = new int[representative.length];
        for (int point = 0; point < representative.length; point++) {
            int first = twins.smallest(point);
            representative[point] = first;
            nextTwin[point] = first == point ? point : nextTwin[first];
            nextTwin[first] = point;
        }
    }

    private void joinTwins(int face, DisjointSets twins) {
        int[] faceStart = mesh.poly.faceStart();
        int[] facePoints = mesh.poly.facePoints();
        int partner = mesh.partnerOf(face);
        Vec3 period = mesh.faceCentre(partner).minus(mesh.faceCentre(face));
        for (int k = faceStart[face]; k < faceStart[face + 1]; k++) {
            Vec3 image = Vec3.at(points, facePoints[k]).plus(period);
            int nearest = facePoints[faceStart[partner]];
            for (int j = faceStart[partner] + 1; j < faceStart[partner + 1]; j++) {
                if (Vec3.at(points, facePoints[j]).minus(image).length()
                        < Vec3.at(points, nearest).minus(image).length()) {
                    nearest = facePoints[j];
                }
            }
            twins.join(facePoints[k], nearest);
        }
    }

    /**
     * Interpolates a field to one point.
     *
     * @param result gets the point's components, and has room for one more
     */
    void interpolate(double[] field, int components, int point, double[] result) {
        Arrays.fill(result, 0);
        int twin = point;
        do {
            for (int k = patchCorners.start[twin]; k < patchCorners.start[twin + 1]; k++) {
                add(field, components, twin, slotOfCorner[patchCorners.members[k]], result);
            }
            twin = nextTwin[twin];
        } while (twin != point);
        if (result[components] == 0) {
            do {
                for (int k = pointCells.start()[twin]; k < pointCells.start()[twin + 1]; k++) {
                    add(field, components, twin, pointCells.items()[k], result);
                }
                twin = nextTwin[twin];
            } while (twin != point);
        }
        for (int k = 0; k < components && result[components] > 0; k++) {
            result[k] /= result[components];
        }
    }

    /** Adds the cells at a point, those across cyclic patches too. */
    void collectCells(int point, SmallSet cells) {
        int twin = point;
        do {
            for (int k = pointCells.start()[twin]; k < pointCells.start()[twin + 1]; k++) {
                cells.add(pointCells.items()[k]);
            }
            twin = nextTwin[twin];
        } while (twin != point);
    }

    private void add(double[] field, int components, int point, int slot, double[] sums) {
        double weight =
                1 / Vec3.at(points, point).minus(Vec3.at(mesh.centre, slot)).length();
        for (int k = 0; k < components; k++) {
            sums[k] += weight * field[components * slot + k];
        }
        sums[components] += weight;
    }
}
