package org.rholent.solver.fv;

import java.util.Arrays;

/** The cell vector that best fits given face fluxes: u = (Σ n⊗S)⁻¹ Σ n φ. It is exact for a uniform vector. */
public final class Reconstruction {
    /** An entry off the diagonal that is smaller than this share of those on it is the round-off of the mesh's points. */
    private static final double ROUND_OFF = 1e-13;

    private final FvMesh mesh;

    /** By cell: xx, yy and zz of the inverse above. */
    private final double[] diagonal;

    /** By cell: its xy, xz and yz. It has no entries if all cells lie along the axes. */
    private final double[] offDiagonal;

    public Reconstruction(FvMesh mesh) {
        this.mesh = mesh;
        diagonal = new double[3 * mesh.cells];
        double[] rest = mesh.scratch.tensors();
        double obliqueness = mesh.workers.max(mesh.cells, (from, to) -> {
            double largest = 0;
            for (int cell = from; cell < to; cell++) {
                invert(cell, rest);
                largest = Math.max(
                        largest,
                        Vec3.at(rest, cell).length() / Vec3.at(diagonal, cell).length());
            }
            return largest;
        });
        offDiagonal = Arrays.copyOf(rest, obliqueness < ROUND_OFF ? 0 : diagonal.length);
    }

    private void invert(int cell, double[] rest) {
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
        new Vec3(first.x(), second.y(), third.z()).store(diagonal, cell);
        new Vec3(first.y(), first.z(), second.z()).store(rest, cell);
    }

    /** Sets the vectors of a range of cells, from the normal component φ/|S| on each face. */
    public void inCells(double[] normalComponent, double[] result, int from, int to) {
        double[] area = mesh.area;
        int[] linkSide = mesh.linkSide;
        int link = mesh.linkStart[from];
        for (int cell = from; cell < to; cell++) {
            double x = 0;
            double y = 0;
            double z = 0;
            for (int end = mesh.linkStart[cell + 1]; link < end; link++) {
                int face = linkSide[link] >> 1;
                double size = normalComponent[face];
                x += size * area[3 * face];
                y += size * area[3 * face + 1];
                z += size * area[3 * face + 2];
            }
            int k = 3 * cell;
            result[k] = diagonal[k] * x;
            result[k + 1] = diagonal[k + 1] * y;
            result[k + 2] = diagonal[k + 2] * z;
            if (offDiagonal.length > 0) {
                result[k] += offDiagonal[k] * y + offDiagonal[k + 1] * z;
                result[k + 1] += offDiagonal[k] * x + offDiagonal[k + 2] * z;
                result[k + 2] += offDiagonal[k + 1] * x + offDiagonal[k + 2] * y;
            }
        }
    }
}
