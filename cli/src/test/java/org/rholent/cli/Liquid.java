package org.rholent.cli;

import java.nio.file.Path;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.mesh.MeshGeometry;

/** The water of a case at one time: its volume, its share of the mesh, and its centroid. */
record Liquid(double volume, double share, double x, double y) {

    static Liquid at(Path folder, String time) {
        FoamCase foamCase = FoamCase.open(folder);
        MeshGeometry geometry = MeshGeometry.of(foamCase.mesh());
        double[] alpha = foamCase.time(time).field("alpha.water").values();
        double[] sums = new double[4];
        for (int cell = 0; cell < alpha.length; cell++) {
            double volume = geometry.cellVolumes()[cell];
            sums[0] += volume;
            sums[1] += volume * alpha[cell];
            sums[2] += volume * alpha[cell] * geometry.cellCentres()[3 * cell];
            sums[3] += volume * alpha[cell] * geometry.cellCentres()[3 * cell + 1];
        }
        return new Liquid(sums[1], sums[1] / sums[0], sums[2] / sums[1], sums[3] / sums[1]);
    }

    double distanceTo(Liquid other) {
        return Math.hypot(x - other.x, y - other.y);
    }
}
