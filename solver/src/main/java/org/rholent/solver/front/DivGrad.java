package org.rholent.solver.front;

import java.util.Map;
import java.util.TreeMap;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.CellGradient;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.GradientScheme;
import org.rholent.solver.fv.Vec3;

/**
 * κ = −∇·(∇φ/|∇φ|) at the cell centres (Brackbill, Kothe and Zemach, J. Comput. Phys. 100, 1992), with φ the distance or
 * alpha, which may be averaged over the faces first. It is the curvature of the level through the centre, not of the front,
 * and so only first-order accurate.
 */
final class DivGrad implements CurvatureModel {
    private static final int CELLS_PER_BLOCK = 128;

    /** The layers of face neighbours that hold the cells about a point, even among tetrahedra. */
    private static final int ABOUT_POINT = 7;

    /** The layers of cells that the divergence of a gradient reads. */
    private final int stencil;

    private final FvMesh mesh;
    private final DistanceField distance;
    private final boolean ofAlpha;
    private final int averagings;
    private final BandLayers layers;

    /** By slot: φ, within the layers. */
    private final double[] level;

    private final OverlapValues gradients;

    private DivGrad(FvMesh mesh, DistanceField distance, boolean ofAlpha, int averagings, GradientScheme scheme) {
        stencil = 1 + (scheme.kind() == GradientScheme.Kind.POINT_CELLS ? ABOUT_POINT : 1);
        this.mesh = mesh;
        this.distance = distance;
        this.ofAlpha = ofAlpha;
        this.averagings = averagings;
        layers = new BandLayers(mesh, stencil + averagings);
        level = new double[mesh.slots];
        CellGradient gradient = new CellGradient(mesh, scheme);
        gradients = new OverlapValues(mesh, cell -> gradient.inCell(level, cell));
    }

    static Factory read(Dictionary settings, OldSettings old, int averagings) {
        boolean ofAlpha = !settings.word("curvatureField", "signedDistance").equals("signedDistance")
                && settings.choice(
                        "curvatureField", "field", new TreeMap<>(Map.of("signedDistance", false, old.alphaName, true)));
        return new Choice(ofAlpha, averagings, GradientScheme.GAUSS_LINEAR);
    }

    private record Choice(boolean ofAlpha, int averagings, GradientScheme scheme) implements Factory {
        @Override
        public CurvatureModel create(MeshSearch search, DistanceField distance, boolean compat) {
            return new DivGrad(
                    search.mesh, distance, ofAlpha, averagings, compat ? scheme.withoutPointCells() : scheme);
        }

        @Override
        public Factory with(GradientScheme other) {
            return new Choice(ofAlpha, averagings, other);
        }
    }

    @Override
    public void compute(PlacedFront placed, double[] alpha, double[] curvature) {
        layers.update(distance.cellBand);
        mesh.workers.forEach(layers.countWithin(stencil + averagings), CELLS_PER_BLOCK, (from, to) -> {
            Foot foot = new Foot();
            for (int i = from; i < to; i++) {
                int cell = layers.cells[i];
                level[cell] = ofAlpha ? alpha[cell] : distance.cells[cell];
                if (Math.abs(level[cell]) >= DistanceField.FAR) {
                    level[cell] = placed.distance.at(Vec3.at(mesh.centre, cell), foot);
                }
            }
        });
        mesh.extrapolate(level, 1);
        for (int left = averagings - 1; left >= 0; left--) {
            layers.average(level, stencil + left);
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
