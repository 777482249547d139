package org.rholent.solver.fv;

/** The cell vector that best fits given face fluxes: u = (Σ n⊗S)⁻¹ Σ n φ. It is exact for a uniform vector. */
public final class Reconstruction {
    private final FvMesh mesh;

    /** By cell: xx, xy, xz, yy, yz and zz of the inverse above. */
    private final double[] inverse;

    public Reconstruction(FvMesh mesh) {
        this.mesh = mesh;
        inverse = new double[6 * mesh.cells];
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                invert(cell);
            }
        });
    }

    private void invert(int cell) {
        // In 2D the empty direction gets a stand-in that makes the tensor regular, and is projected out below.
        Vec3 empty = mesh.emptyDirection;
        double standIn = mesh.areaSize[mesh.linkSide[mesh.linkStart[cell]] >> 1];
        Vec3 x = empty.times(standIn * empty.x());
        Vec3 y = empty.times(standIn * empty.y());
        Vec3 z = empty.times(standIn * empty.z());
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            Vec3 area = Vec3.at(mesh.area, mesh.linkSide[link] >> 1);
            Vec3 normal = area.unit();
            x = x.plus(normal.x(), area);
            y = y.plus(normal.y(), area);
            z = z.plus(normal.z(), area);
        }
        double perDeterminant = 1 / x.dot(y.cross(z));
        Vec3 first = y.cross(z).without(empty).times(perDeterminant * (1 - empty.x()));
        Vec3 second = z.cross(x).without(empty).times(perDeterminant * (1 - empty.y()));
        Vec3 third = x.cross(y).without(empty).times(perDeterminant * (1 - empty.z()));
        first.store(inverse, 2 * cell);
        new Vec3(second.y(), second.z(), third.z()).store(inverse, 2 * cell + 1);
    }

    /** The vector of one cell, from its normal component φ/|S| on each face. */
    public Vec3 inCell(double[] normalComponent, int cell) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int face = mesh.linkSide[link] >> 1;
            x += normalComponent[face] * mesh.area[3 * face];
            y += normalComponent[face] * mesh.area[3 * face + 1];
            z += normalComponent[face] * mesh.area[3 * face + 2];
        }
        int k = 6 * cell;
        return new Vec3(
                inverse[k] * x + inverse[k + 1] * y + inverse[k + 2] * z,
                inverse[k + 1] * x + inverse[k + 3] * y + inverse[k + 4] * z,
                inverse[k + 2] * x + inverse[k + 4] * y + inverse[k + 5] * z);
    }
}
