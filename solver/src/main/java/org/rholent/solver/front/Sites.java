package org.rholent.solver.front;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;
import org.rholent.solver.parallel.Communicator;

/**
 * Where some positions, such as the front's vertices, lie in the mesh. In a parallel run every process knows all the
 * positions, but only one answers for each one's cell. Whatever the front learns of the mesh passes through {@link
 * #sample}, so that it stays the same on all processes to the last bit.
 */
final class Sites {
    private static final int SITES_PER_BLOCK = 256;

    /** By site: its cell, or the cell on the boundary nearest to it; −1 if this process does not hold that cell. */
    final int[] cells;

    private final MeshSearch search;
    private final FvMesh mesh;
    private final Communicator ranks;
    private final double[] positions;
    private double[] sizes = new double[0];

    /** Tells of one site in its cell. */
    @FunctionalInterface
    interface Sampler {
        /** Stores its components as item {@code index} of {@code result}. */
        void sample(int site, int cell, double[] result, int index);
    }

    /** The positions are shared; call {@link #locate} after moving them. */
    Sites(MeshSearch search, double[] positions) {
        this.search = search;
        this.positions = positions;
        mesh = search.mesh;
        ranks = mesh.workers.communicator();
        cells = new int[positions.length / 3];
        locate();
    }

    /** Walks from each site to the next, not from where it was before, so that a resumed run finds the same cells. */
    void locate() {
        if (ranks.size() > 1) {
            locateAmongRanks();
            return;
        }
        mesh.workers.forEach(cells.length, SITES_PER_BLOCK, (from, to) -> {
            int cell = -1;
            for (int site = from; site < to; site++) {
                cell = search.cellNear(Vec3.at(positions, site), cell);
                cells[site] = cell;
            }
        });
    }

    private void locateAmongRanks() {
        double[] ids = new double[cells.length];
        mesh.workers.forEach(cells.length, SITES_PER_BLOCK, (from, to) -> {
            int cell = -1;
            for (int site = from; site < to; site++) {
                ids[site] = Double.POSITIVE_INFINITY;
                Vec3 position = Vec3.at(positions, site);
                if (search.mayHold(position)) {
                    cell = search.cellNear(position, cell);
                    ids[site] = search.holds(cell, position) ? mesh.subdomain.cellId(cell) : ids[site];
                    cells[site] = cell;
                }
            }
        });
        ranks.combine(ids, Communicator.Operation.MIN);
        placeOutsiders(ids);
        mesh.workers.forEach(cells.length, (from, to) -> {
            for (int site = from; site < to; site++) {
                boolean found = cells[site] >= 0 && mesh.subdomain.cellId(cells[site]) == ids[site];
                cells[site] = found ? cells[site] : mesh.subdomain.cellWithId((int) ids[site]);
            }
        });
        sizes = sample(1, (site, cell, result, index) -> result[index] = search.size(cell));
    }

    /** A site that no cell holds goes to the nearest of the cells that the processes propose. */
    private void placeOutsiders(double[] ids) {
        int[] outsiders = IntStream.range(0, ids.length)
                .filter(site -> Double.isInfinite(ids[site]))
                .toArray();
        if (outsiders.length == 0) {
            return;
        }
        double[] gaps = new double[outsiders.length];
        double[] proposals = new double[outsiders.length];
        for (int i = 0; i < outsiders.length; i++) {
            Vec3 position = Vec3.at(positions, outsiders[i]);
            int cell = search.cellNear(position, -1);
            double gap = search.offsetFrom(cell, position).length();
            gaps[i] = Double.isNaN(gap) ? 0 : gap;
            proposals[i] = mesh.subdomain.cellId(cell);
        }
        double[] least = gaps.clone();
        ranks.combine(least, Communicator.Operation.MIN);
        Arrays.setAll(proposals, i -> gaps[i] == least[i] ? proposals[i] : Double.POSITIVE_INFINITY);
        ranks.combine(proposals, Communicator.Operation.MIN);
        for (int i = 0; i < outsiders.length; i++) {
            ids[outsiders[i]] = proposals[i];
        }
    }

    /** Whether this process answers for a site's cell, and so has all the cells around it. */
    boolean isOwn(int site) {
        return cells[site] >= 0 && cells[site] < mesh.ownCells;
    }

    /** {@link MeshSearch#size} of a site's cell. */
    double size(int site) {
        return ranks.size() > 1 ? sizes[site] : search.size(cells[site]);
    }

    /** What the process that answers for each site tells of it. All processes must ask together. */
    double[] sample(int components, Sampler sampler) {
        return sample(IntStream.range(0, cells.length).toArray(), components, sampler);
    }

    /** The same for some sites, by their place in the list. */
    double[] sample(int[] chosen, int components, Sampler sampler) {
        double[] result = new double[components * chosen.length];
        mesh.workers.forEach(chosen.length, SITES_PER_BLOCK, (from, to) -> {
            for (int index = from; index < to; index++) {
                if (isOwn(chosen[index])) {
                    sampler.sample(chosen[index], cells[chosen[index]], result, index);
                }
            }
        });
        share(result);
        return result;
    }

    /** Completes values that are zero except for the sites that {@link #isOwn} names. */
    void share(double[] bySite) {
        ranks.combine(bySite, Communicator.Operation.SUM);
    }

    /** By site: {@link MeshSearch#wallNormal} for the chosen ones, and zero for the others. */
    double[] wallNormals(boolean[] chosen) {
        return sample(3, (site, cell, result, index) -> {
            if (chosen[site]) {
                search.wallNormal(Vec3.at(positions, site), cell).store(result, index);
            }
        });
    }
}
