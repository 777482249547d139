package org.rholent.solver.fv;

/**
 * Gauss gradients with linear interpolation: ∇φ = (1/V) Σ S (φ_f − φ_P). Taking off the cell's own value changes nothing on
 * a closed cell, but makes the gradient of a constant exactly zero.
 */
public final class Gradients {
    private Gradients() {}

    /** The gradient of a scalar in one cell. */
    public static Vec3 inCell(FvMesh mesh, double[] field, int cell) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int side = mesh.linkSide[link];
            int face = side >> 1;
            double rise = signedFarWeight(mesh, side) * (field[mesh.linkSlot[link]] - field[cell]);
            x += rise * mesh.area[3 * face];
            y += rise * mesh.area[3 * face + 1];
            z += rise * mesh.area[3 * face + 2];
        }
        double perVolume = 1 / mesh.volume[cell];
        return new Vec3(x * perVolume, y * perVolume, z * perVolume);
    }

    /** The gradient of a vector in all cells and coupled slots: entry 9c + 3i + j is ∂U_j/∂x_i in cell c. */
    public static void ofVector(FvMesh mesh, double[] field, double[] gradient) {
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                vectorInCell(mesh, field, cell, gradient);
            }
        });
        mesh.halo.exchange(gradient, 9);
    }

    /** The derivative a·∇U in one slot. */
    public static Vec3 along(Vec3 a, double[] gradient, int slot) {
        int g = 9 * slot;
        return new Vec3(
                a.x() * gradient[g] + a.y() * gradient[g + 3] + a.z() * gradient[g + 6],
                a.x() * gradient[g + 1] + a.y() * gradient[g + 4] + a.z() * gradient[g + 7],
                a.x() * gradient[g + 2] + a.y() * gradient[g + 5] + a.z() * gradient[g + 8]);
    }

    /** The derivative a·∇U, interpolated to a face that joins two cells. */
    public static Vec3 alongAtFace(FvMesh mesh, Vec3 a, double[] gradient, int face) {
        double weight = mesh.weight[face];
        return along(a, gradient, mesh.owner[face])
                .times(weight)
                .plus(1 - weight, along(a, gradient, mesh.neighbour[face]));
    }

    static void vectorInCell(FvMesh mesh, double[] field, int cell, double[] gradient) {
        double xx = 0;
        double xy = 0;
        double xz = 0;
        double yx = 0;
        double yy = 0;
        double yz = 0;
        double zx = 0;
        double zy = 0;
        double zz = 0;
        double[] area = mesh.area;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int side = mesh.linkSide[link];
            int face = side >> 1;
            int far = mesh.linkSlot[link];
            double weight = signedFarWeight(mesh, side);
            double u = weight * (field[3 * far] - field[3 * cell]);
            double v = weight * (field[3 * far + 1] - field[3 * cell + 1]);
            double w = weight * (field[3 * far + 2] - field[3 * cell + 2]);
            xx += area[3 * face] * u;
            xy += area[3 * face] * v;
            xz += area[3 * face] * w;
            yx += area[3 * face + 1] * u;
            yy += area[3 * face + 1] * v;
            yz += area[3 * face + 1] * w;
            zx += area[3 * face + 2] * u;
            zy += area[3 * face + 2] * v;
            zz += area[3 * face + 2] * w;
        }
        double perVolume = 1 / mesh.volume[cell];
        int g = 9 * cell;
        gradient[g] = xx * perVolume;
        gradient[g + 1] = xy * perVolume;
        gradient[g + 2] = xz * perVolume;
        gradient[g + 3] = yx * perVolume;
        gradient[g + 4] = yy * perVolume;
        gradient[g + 5] = yz * perVolume;
        gradient[g + 6] = zx * perVolume;
        gradient[g + 7] = zy * perVolume;
        gradient[g + 8] = zz * perVolume;
    }

    /** The far slot's interpolation weight times the side's sign: 1 − w for the owner, −w for the neighbour. */
    static double signedFarWeight(FvMesh mesh, int side) {
        return 1 - (side & 1) - mesh.weight[side >> 1];
    }
}
