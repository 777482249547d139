package org.rholent.solver.fv;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.rholent.io.mesh.Adjacency;
import org.rholent.io.mesh.PolyMesh;

/**
 * The gradient that best fits a cell's neighbours, ∇φ = (Σ w d⊗d)⁻¹ Σ w d (φ_j − φ_P), with d from the cell to neighbour j.
 * It is exact for a linear field on any mesh.
 */
final class LeastSquares {
    private final FvMesh mesh;
    private final int[] start;
    private final int[] slots;

    /** By neighbour: the vector that multiplies its difference. */
    private final double[] factors;

    private LeastSquares(FvMesh mesh, int[] start, int[] slots) {
        this.mesh = mesh;
        this.start = start;
        this.slots = slots;
        factors = new double[3 * slots.length];
    }

    /** Over the face neighbours, with w = |S|/|d|² times the neighbour's share in linear interpolation. */
    static LeastSquares overFaces(FvMesh mesh) {
        LeastSquares fit = new LeastSquares(mesh, mesh.linkStart, mesh.linkSlot);
        fit.weigh(
                (cell, link) -> mesh.offset(mesh.linkSide[link] >> 1).times(FvMesh.sign(mesh.linkSide[link])),
                link -> mesh.areaSize[mesh.linkSide[link] >> 1]
                        * Math.abs(Gradients.signedFarWeight(mesh, mesh.linkSide[link])));
        return fit;
    }

    /** Over the cells and patch faces that share a point with the cell, with w = 1/|d|². */
    static LeastSquares overPoints(FvMesh mesh) {
        Adjacency cellPoints = Adjacency.cellPoints(mesh.poly);
        int[][] slotsAtPoint = slotsAtPoints(mesh);
        int[] lastTakenBy = new int[mesh.slots];
        Arrays.fill(lastTakenBy, -1);
        int[] start = new int[mesh.cells + 1];
        IntStream.Builder slots = IntStream.builder();
        for (int cell = 0; cell < mesh.cells; cell++) {
            lastTakenBy[cell] = cell;
            start[cell + 1] = start[cell];
            for (int k = cellPoints.start()[cell]; k < cellPoints.start()[cell + 1]; k++) {
                for (int slot : slotsAtPoint[cellPoints.items()[k]]) {
                    if (lastTakenBy[slot] != cell) {
                        lastTakenBy[slot] = cell;
                        slots.add(slot);
                        start[cell + 1]++;
                    }
                }
            }
        }
        LeastSquares fit = new LeastSquares(mesh, start, slots.build().toArray());
        fit.weigh(
                (cell, entry) -> Vec3.at(mesh.centre, fit.slots[entry]).minus(Vec3.at(mesh.centre, cell)), entry -> 1);
        return fit;
    }

    private static int[][] slotsAtPoints(FvMesh mesh) {
        PolyMesh poly = mesh.poly;
        Adjacency cells = Adjacency.pointCells(poly);
        int[][] slots = new int[poly.pointCount()][];
        Arrays.setAll(
                slots, point -> Arrays.copyOfRange(cells.items(), cells.start()[point], cells.start()[point + 1]));
        for (int face = mesh.internalFaces; face < mesh.faces; face++) {
            for (int k = poly.faceStart()[face]; k < poly.faceStart()[face + 1] && !mesh.isEmpty(face); k++) {
                int point = poly.facePoints()[k];
                slots[point] = Arrays.copyOf(slots[point], slots[point].length + 1);
                slots[point][slots[point].length - 1] = mesh.neighbour[face];
            }
        }
        return slots;
    }

    private interface Offsets {
        Vec3 of(int cell, int entry);
    }

    /** Takes d and w |d|² of each neighbour. */
    private void weigh(Offsets offsets, IntToDoubleFunction importance) {
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                // In 2D the empty direction gets a stand-in that makes the tensor regular; no d has a part along it.
                Vec3 empty = mesh.emptyDirection;
                double standIn = importance.applyAsDouble(start[cell]);
                Vec3 x = empty.times(standIn * empty.x());
                Vec3 y = empty.times(standIn * empty.y());
                Vec3 z = empty.times(standIn * empty.z());
                for (int entry = start[cell]; entry < start[cell + 1]; entry++) {
                    Vec3 offset = offsets.of(cell, entry).without(empty);
                    Vec3 weighted = offset.times(importance.applyAsDouble(entry) / offset.dot(offset));
                    weighted.store(factors, entry);
                    x = x.plus(offset.x(), weighted);
                    y = y.plus(offset.y(), weighted);
                    z = z.plus(offset.z(), weighted);
                }
                for (int entry = start[cell]; entry < start[cell + 1]; entry++) {
                    Vec3 weighted = Vec3.at(factors, entry);
                    new Vec3(
                                    y.cross(z).dot(weighted),
                                    z.cross(x).dot(weighted),
                                    x.cross(y).dot(weighted))
                            .times(1 / x.dot(y.cross(z)))
                            .store(factors, entry);
                }
            }
        });
    }

    /** The gradient of component {@code k} of a field with {@code components}. */
    Vec3 inCell(double[] field, int components, int k, int cell) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int entry = start[cell]; entry < start[cell + 1]; entry++) {
            double rise = field[components * slots[entry] + k] - field[components * cell + k];
            x += rise * factors[3 * entry];
            y += rise * factors[3 * entry + 1];
            z += rise * factors[3 * entry + 2];
        }
        return new Vec3(x, y, z);
    }
}
