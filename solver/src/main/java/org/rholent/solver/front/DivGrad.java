package org.rholent.solver.front;

import java.util.Map;
import java.util.TreeMap;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Gradients;
import org.rholent.solver.fv.Vec3;

/**
 * κ = −∇·(∇φ/|∇φ|) at the cell centres (Brackbill, Kothe and Zemach, J. Comput. Phys. 100, 1992), with φ the distance or
 * alpha, which may be averaged over the faces first. It is the curvature of the level through the centre, not of the front,
 * and so only first-order accurate.
 */
final class DivGrad implements CurvatureModel {
    private static final int CELLS_PER_BLOCK = 128;

    /** The layers of cells that the divergence of a gradient reads. */
    private static final int STENCIL = 2;

    private final FvMesh mesh;
    private final DistanceField distance;
    private final boolean ofAlpha;
    private final int averagings;
    private final BandLayers layers;

    /** By slot: φ, within the layers. */
    private final double[] level;

    private final OverlapValues gradients;

    private DivGrad(FvMesh mesh, DistanceField distance, boolean ofAlpha, int averagings) {
        this.mesh = mesh;
        this.distance = distance;
        this.ofAlpha = ofAlpha;
        this.averagings = averagings;
        layers = new BandLayers(mesh, STENCIL + averagings);
        level = new double[mesh.slots];
        gradients = new OverlapValues(mesh, cell -> Gradients.inCell(mesh, level, cell));
    }

    static Factory read(Dictionary settings, OldSettings old, int averagings) {
        boolean ofAlpha = !settings.word("curvatureField", "signedDistance").equals("signedDistance")
                && settings.choice(
                        "curvatureField", "field", new TreeMap<>(Map.of("signedDistance", false, old.alphaName, true)));
        return (search, distance, compat) -> new DivGrad(search.mesh, distance, ofAlpha, averagings);
    }

    @Override
    public void compute(PlacedFront placed, double[] alpha, double[] curvature) {
        layers.update(distance.cellBand);
        mesh.workers.forEach(layers.countWithin(STENCIL + averagings), CELLS_PER_BLOCK, (from, to) -> {
            Foot foot = new Foot();
            for (int i = from; i < to; i++) {
                int cell = layers.cells[i];
                level[cell] = ofAlpha ? alpha[cell] : distance.cells[cell];
                if (Math.abs(level[cell]) >= DistanceField.FAR) {
                    level[cell] = placed.distance.at(mesh.centre, cell, foot);
                }
            }
        });
        mesh.extrapolate(level, 1);
        for (int left = averagings - 1; left >= 0; left--) {
            layers.average(level, STENCIL + left);
            mesh.extrapolate(level, 1);
        }
        gradients.fetch();
        mesh.workers.forEach(layers.countWithin(0), CELLS_PER_BLOCK, (from, to) -> {
            for (int i = from; i < to; i++) {
                curvature[layers.cells[i]] = atCentre(mesh, gradients, layers.cells[i]);
            }
        });
    }

    /** Patches add nothing, as the front meets them at a right angle. */
    static double atCentre(FvMesh mesh, OverlapValues gradients, int cell) {
        Vec3 own = gradients.apply(cell);
        double divergence = 0;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int other = mesh.cellOf(mesh.linkSlot[link]);
            if (other >= 0) {
                int side = mesh.linkSide[link];
                double ownWeight = (side & 1) == 0 ? mesh.weight[side >> 1] : 1 - mesh.weight[side >> 1];
                Vec3 gradient = own.times(ownWeight).plus(1 - ownWeight, gradients.apply(other));
                divergence += FvMesh.sign(side) * gradient.unit().dot(Vec3.at(mesh.area, side >> 1));
            }
        }
        return -divergence / mesh.volume[cell];
    }
}
