package org.rholent.solver.front;

import java.util.Arrays;
import org.rholent.solver.fv.FvMesh;

/** The cells of the band and some layers of face neighbours about it, with an average over them. */
final class BandLayers {
    private static final int CELLS_PER_BLOCK = 512;

    /** The band's cells, then layer after layer. */
    final int[] cells;

    private final FvMesh mesh;
    private final boolean[] listed;
    private final double[] marks;

    /** By number of layers: how many of {@link #cells} lie within them. */
    private final int[] counts;

    private double[] averages = new double[0];

    BandLayers(FvMesh mesh, int layers) {
        this.mesh = mesh;
        cells = new int[mesh.cells];
        listed = new boolean[mesh.cells];
        marks = new double[mesh.cells > mesh.ownCells ? mesh.cells : 0];
        counts = new int[layers + 1];
    }

    int countWithin(int layers) {
        return counts[layers];
    }

    void update(Band band) {
        int size = band.size;
        for (int i = 0; i < size; i++) {
            cells[i] = band.members[i];
            listed[cells[i]] = true;
        }
        counts[0] = size;
        for (int layer = 1, i = 0; layer < counts.length; layer++) {
            for (; i < counts[layer - 1]; i++) {
                for (int link = mesh.linkStart[cells[i]]; link < mesh.linkStart[cells[i] + 1]; link++) {
                    int next = mesh.cellOf(mesh.linkSlot[link]);
                    if (next >= 0 && !listed[next]) {
                        listed[next] = true;
                        cells[size++] = next;
                    }
                }
            }
            size = addListedElsewhere(size);
            counts[layer] = size;
        }
        for (int i = 0; i < size; i++) {
            listed[cells[i]] = false;
        }
    }

    /** Lists the cells of the overlap that their own processes have listed, and returns the new count. */
    private int addListedElsewhere(int count) {
        for (int[] border : mesh.cellHalo.sent) {
            for (int cell : border) {
                marks[cell] = listed[cell] ? 1 : 0;
            }
        }
        mesh.cellHalo.exchange(marks, 1);
        int size = count;
        for (int cell = mesh.ownCells; cell < mesh.cells; cell++) {
            if (marks[cell] > 0 && !listed[cell]) {
                listed[cell] = true;
                cells[size++] = cell;
            }
        }
        return size;
    }

    /** Replaces a field within some layers by Σ |S| φ_f / Σ |S|. Its boundary slots are left to the caller. */
    void average(double[] field, int layers) {
        int count = counts[layers];
        if (averages.length < count) {
            averages = Arrays.copyOf(averages, count + count / 4);
        }
        mesh.workers.forEach(count, CELLS_PER_BLOCK, (from, to) -> {
            for (int i = from; i < to; i++) {
                averages[i] = faceMean(field, cells[i]);
            }
        });
        for (int i = 0; i < count; i++) {
            field[cells[i]] = averages[i];
        }
    }

    /** Sums differences, so that a uniform field stays exactly as it is. */
    private double faceMean(double[] field, int cell) {
        double rise = 0;
        double area = 0;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int face = mesh.linkSide[link] >> 1;
            rise += mesh.areaSize[face] * (mesh.interpolate(field, face) - field[cell]);
            area += mesh.areaSize[face];
        }
        return field[cell] + rise / area;
    }
}
