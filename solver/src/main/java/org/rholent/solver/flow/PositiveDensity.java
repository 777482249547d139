package org.rholent.solver.flow;

import java.util.Arrays;
import org.rholent.solver.front.TrackedInterface;
import org.rholent.solver.fv.FvMesh;

/**
 * Keeps the auxiliary density from falling below the lighter fluid's. Face densities are those at the end of the step, so
 * they may carry more of the heavy fluid out of a cell than it has. That excess (ρ_f − ρ_light) F of each outflow is cut to
 * what the cell holds and receives. Continuity and momentum both use the result, and so stay consistent.
 */
final class PositiveDensity {
    /** The first pass counts no inflow from the band, the second what the first allowed. Each is safe. */
    private static final int PASSES = 2;

    private static final int CELLS_PER_BLOCK = 512;

    private final FvMesh mesh;
    private final double light;

    /** By slot: the share of its excess outflow that a cell may keep; 1 between calls. */
    private final double[] allowed;

    private int[] cells = new int[0];
    private double[] shares = new double[0];
    private int count;

    PositiveDensity(FvMesh mesh, double lightDensity) {
        this.mesh = mesh;
        light = lightDensity;
        allowed = new double[mesh.slots];
        Arrays.fill(allowed, 1);
    }

    /** Lists the cells near the new interface; the others have one density on all their faces. */
    void follow(TrackedInterface tracked) {
        count = tracked.bandSize();
        if (cells.length < count) {
            cells = new int[2 * count];
            shares = new double[2 * count];
        }
        for (int i = 0; i < count; i++) {
            cells[i] = tracked.bandCell(i);
        }
    }

    /** Cuts the mass flux that was formed from the given volume flux. */
    void limit(double[] massFlux, double[] flux, double[] oldDensity, double deltaT) {
        Arrays.fill(shares, 0, count, 0);
        publishShares();
        for (int pass = 0; pass < PASSES; pass++) {
            mesh.workers.forEach(count, CELLS_PER_BLOCK, (from, to) -> {
                for (int i = from; i < to; i++) {
                    double held = (oldDensity[cells[i]] - light) * mesh.volume[cells[i]] / deltaT;
                    shares[i] = share(cells[i], held, flux, massFlux);
                }
            });
            publishShares();
        }
        for (int i = 0; i < count; i++) {
            for (int link = mesh.linkStart[cells[i]]; link < mesh.linkStart[cells[i] + 1]; link++) {
                int face = mesh.linkSide[link] >> 1;
                int upwind = flux[face] > 0 ? mesh.owner[face] : mesh.neighbour[face];
                // An inner face has two links, and is cut through that of its upwind cell.
                if (allowed[upwind] < 1 && (upwind == cells[i] || face >= mesh.internalFaces)) {
                    double ofLight = light * flux[face];
                    massFlux[face] = ofLight + allowed[upwind] * (massFlux[face] - ofLight);
                }
            }
        }
        Arrays.fill(shares, 0, count, 1);
        publishShares();
    }

    private double share(int cell, double held, double[] flux, double[] massFlux) {
        double available = held;
        double leaving = 0;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int side = mesh.linkSide[link];
            double excess = FvMesh.sign(side) * (massFlux[side >> 1] - light * flux[side >> 1]);
            if (excess > 0) {
                leaving += excess;
            } else {
                available -= excess * allowed[mesh.linkSlot[link]];
            }
        }
        return leaving <= available || leaving == 0 ? 1 : Math.max(0, available / leaving);
    }

    private void publishShares() {
        for (int i = 0; i < count; i++) {
            allowed[cells[i]] = shares[i];
        }
        mesh.halo.exchange(allowed, 1);
    }
}
