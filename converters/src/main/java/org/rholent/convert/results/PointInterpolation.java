package org.rholent.convert.results;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.rholent.convert.Tuples;
import org.rholent.io.field.Field;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/**
 * Cell values at the mesh's points, by inverse distance. A point on a boundary takes the values of the boundary faces
 * around it and not those of the cells, so that a wall at rest stays at rest.
 */
public final class PointInterpolation {

    /** Patches inside the flow, along whose rim a true boundary must prevail. */
    private static final Set<String> NO_BOUNDARY =
            Set.of("empty", "wedge", "cyclic", "cyclicAMI", "cyclicSlip", "processor", "processorCyclic");

    private final Domain domain;
    private final int[] cellPoints;
    private final int[] cellEnds;

    /** The weight of each entry of cellPoints. Single precision is enough, as the weights are summed in double. */
    private final float[] weights;

    private final double[] weightSums;

    /** Takes each cell's points, and where each cell ends among them. */
    public PointInterpolation(Domain domain, int[] cellPoints, int[] cellEnds) {
        this.domain = domain;
        this.cellPoints = cellPoints;
        this.cellEnds = cellEnds;
        PolyMesh mesh = domain.mesh();
        weights = new float[cellPoints.length];
        weightSums = new double[mesh.pointCount()];
        BitSet onBoundary = new BitSet(mesh.pointCount());
        for (Patch patch : mesh.patches()) {
            for (int face = patch.start(); isBoundary(patch) && face < patch.end(); face++) {
                for (int i = mesh.faceStart()[face]; i < mesh.faceStart()[face + 1]; i++) {
                    int point = mesh.facePoints()[i];
                    onBoundary.set(point);
                    weightSums[point] += weight(domain.geometry().faceCentres(), face, point);
                }
            }
        }
        double[] centres = domain.geometry().cellCentres();
        for (int cell = 0, i = 0; cell < cellEnds.length; cell++) {
            for (; i < cellEnds[cell]; i++) {
                if (!onBoundary.get(cellPoints[i])) {
                    weights[i] = weight(centres, cell, cellPoints[i]);
                    weightSums[cellPoints[i]] += weights[i];
                }
            }
        }
    }

    private static boolean isBoundary(Patch patch) {
        return !NO_BOUNDARY.contains(patch.type());
    }

    private float weight(double[] centres, int centre, int point) {
        double distance =
                Math.sqrt(Tuples.distanceSquared(centres, centre, domain.mesh().points(), point));
        return (float) (1 / Math.max(distance, 1e-30));
    }

    public double[] atPoints(Field field) {
        int n = field.rank().components();
        double[] values = field.values();
        double[] result = new double[n * weightSums.length];
        for (int cell = 0, i = 0; cell < cellEnds.length; cell++) {
            for (; i < cellEnds[cell]; i++) {
                if (weights[i] > 0) {
                    add(weights[i], values, n * cell, result, n * cellPoints[i], n);
                }
            }
        }
        List<Patch> patches = domain.mesh().patches();
        for (int number = 0; number < patches.size(); number++) {
            if (isBoundary(patches.get(number))) {
                addPatch(patches.get(number), PatchValues.of(domain, field, number), n, result);
            }
        }
        for (int point = 0; point < weightSums.length; point++) {
            for (int c = 0; c < n && weightSums[point] > 0; c++) {
                result[n * point + c] /= weightSums[point];
            }
        }
        return result;
    }

    private void addPatch(Patch patch, double[] values, int n, double[] result) {
        PolyMesh mesh = domain.mesh();
        double[] centres = domain.geometry().faceCentres();
        for (int face = patch.start(); face < patch.end(); face++) {
            for (int i = mesh.faceStart()[face]; i < mesh.faceStart()[face + 1]; i++) {
                int point = mesh.facePoints()[i];
                add(weight(centres, face, point), values, n * (face - patch.start()), result, n * point, n);
            }
        }
    }

    private static void add(double weight, double[] from, int source, double[] to, int target, int n) {
        for (int c = 0; c < n; c++) {
            to[target + c] += weight * from[source + c];
        }
    }
}
