package org.rholent.solver.fv;

/**
 * The velocity gradient as the heavier fluid has it: a least-squares fit over the face neighbours, in which a lighter one
 * counts by its share of the cell's density. The velocity has a kink at the interface, and in a light fluid of little
 * viscosity nearly a jump, which a central difference would take for a gradient in the heavy one.
 */
public final class WeightedGradient {
    private WeightedGradient() {}

    /** Stores the gradient of one cell as {@link Gradients#ofVector} does. It is exact for a linear field. */
    public static void inCell(FvMesh mesh, double[] field, double[] density, int cell, double[] gradient) {
        // The rows of Σ w d⊗d, which the empty direction of a 2D mesh makes regular, and then those of Σ w d⊗ΔU.
        double[] sums = new double[18];
        for (int axis = 0; axis < 3; axis++) {
            mesh.emptyDirection.times(mesh.emptyDirection.component(axis)).store(sums, axis);
        }
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int slot = mesh.linkSlot[link];
            Vec3 offset = Vec3.at(mesh.centre, slot).minus(Vec3.at(mesh.centre, cell));
            Vec3 weighted = offset.times(Math.min(1, density[slot] / density[cell]) / offset.dot(offset));
            Vec3 change = Vec3.at(field, slot).minus(Vec3.at(field, cell));
            for (int axis = 0; axis < 3; axis++) {
                offset.times(weighted.component(axis)).addTo(sums, axis);
                change.times(weighted.component(axis)).addTo(sums, 3 + axis);
            }
        }
        double perDeterminant = 1 / Vec3.at(sums, 0).dot(Vec3.at(sums, 1).cross(Vec3.at(sums, 2)));
        for (int axis = 0; axis < 3; axis++) {
            Vec3 inverse = Vec3.at(sums, (axis + 1) % 3)
                    .cross(Vec3.at(sums, (axis + 2) % 3))
                    .times(perDeterminant);
            Gradients.along(inverse, sums, 1).store(gradient, 3 * cell + axis);
        }
    }

    /** Replaces the gradient in the cells that have a lighter neighbour. */
    static void besideLighterCells(FvMesh mesh, double[] field, double[] density, double[] gradient) {
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
                    if (density[mesh.linkSlot[link]] < density[cell]) {
                        inCell(mesh, field, density, cell, gradient);
                        break;
                    }
                }
            }
        });
        mesh.halo.exchange(gradient, 9);
    }
}
