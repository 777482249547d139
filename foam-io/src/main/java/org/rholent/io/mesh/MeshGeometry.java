package org.rholent.io.mesh;

import org.rholent.io.internal.FaceShape;
import org.rholent.io.internal.Tasks;

/**
 * Centres, areas and volumes of a mesh's faces and cells, defined as in OpenFOAM v1912. They are exact where faces are
 * flat and convex. Vectors are interleaved. The arrays are shared, not copied; do not change them.
 */
public final class MeshGeometry {
    private static final double NO_VOLUME = 1e-300;
    private static final int FACES_PER_TASK = 1 << 18;

    private final double[] faceCentres;
    private final double[] faceAreas;
    private final double[] cellCentres;
    private final double[] cellVolumes;

    private MeshGeometry(PolyMesh mesh) {
        faceCentres = new double[3 * mesh.faceCount()];
        faceAreas = new double[3 * mesh.faceCount()];
        cellCentres = new double[3 * mesh.cellCount()];
        cellVolumes = new double[mesh.cellCount()];
        Tasks.run(mesh.faceCount() / FACES_PER_TASK + 1, task -> {
            int first = task * FACES_PER_TASK;
            int end = first + Math.min(FACES_PER_TASK, mesh.faceCount() - first);
            for (int face = first; face < end; face++) {
                FaceShape.measure(mesh, face, faceCentres, faceAreas, face);
            }
        });
        measureCells(mesh);
    }

    public static MeshGeometry of(PolyMesh mesh) {
        return new MeshGeometry(mesh);
    }

    public double[] faceCentres() {
        return faceCentres;
    }

    /** Each face's normal, pointing out of its owner, with the face's area as its length. */
    public double[] faceAreas() {
        return faceAreas;
    }

    public double[] cellCentres() {
        return cellCentres;
    }

    public double[] cellVolumes() {
        return cellVolumes;
    }

    /**
     * A cell is one pyramid on each face, their apex a at the mean of the face centres: V_f = S_f · (c_f − a) / 3, with
     * its centroid at ¾ c_f + ¼ a.
     */
    private void measureCells(PolyMesh mesh) {
        double[] apexes = meanFaceCentres(mesh);
        addPyramids(mesh.owner(), 1, apexes);
        addPyramids(mesh.neighbour(), -1, apexes);
        for (int cell = 0; cell < cellVolumes.length; cell++) {
            boolean collapsed = Math.abs(cellVolumes[cell]) <= NO_VOLUME;
            for (int i = 3 * cell; i < 3 * cell + 3; i++) {
                cellCentres[i] = collapsed ? apexes[i] : cellCentres[i] / cellVolumes[cell];
            }
            cellVolumes[cell] *= 1.0 / 3;
        }
    }

    private double[] meanFaceCentres(PolyMesh mesh) {
        double[] means = new double[cellCentres.length];
        int[] faceCounts = new int[cellVolumes.length];
        for (int[] cells : new int[][] {mesh.owner(), mesh.neighbour()}) {
            for (int face = 0; face < cells.length; face++) {
                faceCounts[cells[face]]++;
                for (int axis = 0; axis < 3; axis++) {
                    means[3 * cells[face] + axis] += faceCentres[3 * face + axis];
                }
            }
        }
        for (int i = 0; i < means.length; i++) {
            means[i] /= faceCounts[i / 3];
        }
        return means;
    }

    private void addPyramids(int[] cells, double outward, double[] apexes) {
        for (int face = 0; face < cells.length; face++) {
            int f = 3 * face;
            int c = 3 * cells[face];
            double tripleVolume = outward
                    * (faceAreas[f] * (faceCentres[f] - apexes[c])
                            + faceAreas[f + 1] * (faceCentres[f + 1] - apexes[c + 1])
                            + faceAreas[f + 2] * (faceCentres[f + 2] - apexes[c + 2]));
            cellVolumes[cells[face]] += tripleVolume;
            for (int axis = 0; axis < 3; axis++) {
                cellCentres[c + axis] += tripleVolume * (0.75 * faceCentres[f + axis] + 0.25 * apexes[c + axis]);
            }
        }
    }
}
