package org.rholent.solver.fv;

/** Volume fluxes through faces. */
public final class Fluxes {
    /** The share of the total flux by which the flow into a closed domain may exceed the flow out of it. */
    private static final double LARGEST_IMBALANCE = 1e-8;

    private Fluxes() {}

    /** S·U_f with linear interpolation; 0 on an empty face. */
    public static double through(FvMesh mesh, double[] vectors, int face) {
        return mesh.isEmpty(face)
                ? 0
                : interpolated(
                        mesh.area, face, vectors, 3 * mesh.owner[face], 3 * mesh.neighbour[face], mesh.weight[face]);
    }

    private static double interpolated(double[] area, int face, double[] vectors, int near, int far, double weight) {
        return area[3 * face] * (vectors[far] + weight * (vectors[near] - vectors[far]))
                + area[3 * face + 1] * (vectors[far + 1] + weight * (vectors[near + 1] - vectors[far + 1]))
                + area[3 * face + 2] * (vectors[far + 2] + weight * (vectors[near + 2] - vectors[far + 2]));
    }

    public static void of(CellField velocity, double[] flux) {
        velocity.mesh.workers.forEach(flux.length, (from, to) -> of(velocity.mesh, velocity.values, flux, from, to));
    }

    /** Sets {@link #through} on a range of faces. */
    public static void of(FvMesh mesh, double[] vectors, double[] flux, int from, int to) {
        int firstOnPatch = Math.max(from, Math.min(to, mesh.internalFaces));
        for (int face = from; face < firstOnPatch; face++) {
            flux[face] = interpolated(
                    mesh.area, face, vectors, 3 * mesh.owner[face], 3 * mesh.neighbour[face], mesh.weight[face]);
        }
        for (int face = firstOnPatch; face < to; face++) {
            flux[face] = through(mesh, vectors, face);
        }
    }

    /**
     * What a flux has beyond its velocity's, as far as the next step is to remember it; that keeps the two from drifting
     * apart. With δ = F − S·U this is c δ, where c = 1 − min(|δ|/|F|, 1), and 0 on fixed and open patches.
     */
    public static double remembered(CellField velocity, double[] flux, int face) {
        double excess = flux[face] - through(velocity.mesh, velocity.values, face);
        double coupling = 1 - Math.abs(excess) / (Math.abs(flux[face]) + 1e-15);
        boolean fixed = face >= velocity.mesh.internalFaces
                && (velocity.condition(face) == Condition.FIXED_VALUE || velocity.isOpen(face));
        return fixed ? 0 : 0.5 * (coupling + Math.abs(coupling)) * excess;
    }

    /** A cell's Courant number per unit time: Σ|F| / 2V. */
    public static double turnover(FvMesh mesh, double[] flux, int cell) {
        double sum = 0;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            sum += Math.abs(flux[mesh.linkSide[link] >> 1]);
        }
        return 0.5 * sum / mesh.volume[cell];
    }

    /**
     * Scales the outflow through the patches that leave the velocity free, so that it balances the inflow. Without a
     * fixed pressure, the pressure equation has no solution otherwise.
     *
     * @return false if there is no such outflow and the fixed fluxes do not balance
     */
    public static boolean balanceOutflow(CellField velocity, double[] flux) {
        FvMesh mesh = velocity.mesh;
        double excess = 0;
        double adjustable = 0;
        // A wall that slides along itself counts towards the scale, as its flux is that scale's round-off.
        double wallScale = 0;
        for (int face = mesh.internalFaces; face < mesh.faces; face++) {
            if (!mesh.ownsFace(face)) {
                continue;
            }
            if (isAdjustable(velocity, flux, face)) {
                adjustable += flux[face];
            } else if (mesh.kindOfFace(face).isPhysical()) {
                excess -= flux[face];
                wallScale += mesh.areaSize[face]
                        * Vec3.at(velocity.values, mesh.neighbour[face]).length();
            }
        }
        excess = mesh.workers.communicator().sum(excess);
        adjustable = mesh.workers.communicator().sum(adjustable);
        if (excess == 0 && adjustable == 0) {
            return true;
        }
        double total = mesh.workers.sum(mesh.faces, (from, to) -> {
            double sum = 0;
            for (int face = from; face < to; face++) {
                sum += mesh.ownsFace(face) ? Math.abs(flux[face]) : 0;
            }
            return sum;
        });
        if (adjustable <= 1e-15 * total) {
            return Math.abs(excess)
                    <= LARGEST_IMBALANCE * (total + mesh.workers.communicator().sum(wallScale));
        }
        for (int face = mesh.internalFaces; face < mesh.faces; face++) {
            if (isAdjustable(velocity, flux, face)) {
                flux[face] *= excess / adjustable;
            }
        }
        return true;
    }

    private static boolean isAdjustable(CellField velocity, double[] flux, int face) {
        return velocity.isFree(face) && flux[face] > 0;
    }
}
