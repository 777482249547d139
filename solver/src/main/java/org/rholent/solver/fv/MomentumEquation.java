package org.rholent.solver.fv;

import java.util.OptionalDouble;

/**
 * The implicit Euler momentum equation, (ρU − ρ°U°) V/Δt + Σ fluxes = V f, in the form A U = H + f that pressure
 * correction needs. The forces f, pressure among them, are left to the caller.
 */
public final class MomentumEquation {
    final FvMesh mesh;
    final CellField velocity;
    final MomentumFluxes fluxes;

    /** By cell: the diagonal A V, the mean over the components. */
    final double[] diagonal;

    /** By cell: its place in {@link #diagonalExcess}; 0, which holds zeros, if it lies on no patch. */
    private final int[] patchCell;

    /** By component: how far a cell's diagonal lies above the mean. Only patches make it differ. */
    private final double[] diagonalExcess;

    final double[] source;

    /** By slot: 1/A. */
    public final double[] inverseA;

    private final boolean relaxed;
    private final double relaxation;

    /** Any relaxation factor, even 1, first makes the diagonal dominant. */
    public MomentumEquation(CellField velocity, MomentumFluxes fluxes, OptionalDouble relaxation) {
        this.mesh = velocity.mesh;
        this.velocity = velocity;
        this.fluxes = fluxes;
        this.relaxed = relaxation.isPresent();
        this.relaxation = relaxation.orElse(1);
        diagonal = fluxes.diagonal;
        patchCell = new int[mesh.cells];
        int count = 1;
        for (int face = mesh.internalFaces; face < mesh.faces; face++) {
            if (!mesh.joinsCells(face) && !mesh.isEmpty(face) && patchCell[mesh.owner[face]] == 0) {
                patchCell[mesh.owner[face]] = count++;
            }
        }
        diagonalExcess = new double[3 * count];
        source = fluxes.source;
        inverseA = new double[mesh.slots];
    }

    /** Adds the time derivative to the {@link MomentumFluxes}, once after each of their updates. */
    public void assemble(double[] density, double[] oldDensity, double[] oldVelocity, double deltaT) {
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                double rate = mesh.volume[cell] / deltaT;
                Vec3.at(oldVelocity, cell).times(rate * oldDensity[cell]).addTo(source, cell);
                double shared = diagonal[cell] + rate * density[cell];
                if (patchCell[cell] > 0) {
                    finishAtPatch(cell, shared, offDiagonal(cell));
                } else {
                    finish(cell, shared, relaxed ? dominant(shared, offDiagonal(cell)) - shared : 0);
                }
            }
        });
        mesh.extrapolate(inverseA, 1);
    }

    private double offDiagonal(int cell) {
        double sum = 0;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            sum += Math.abs(fluxes.farFactor[link]);
        }
        return sum;
    }

    /** Patch terms count with their largest component towards dominance, and are then taken off with their smallest. */
    private void finishAtPatch(int cell, double shared, double offDiagonal) {
        Vec3.ZERO.store(diagonalExcess, patchCell[cell]);
        double mean = 0;
        double largest = 0;
        double smallest = 0;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int face = mesh.linkSide[link] >> 1;
            if (!mesh.joinsCells(face)) {
                Vec3 term = Vec3.at(fluxes.patches.diagonal, face - mesh.internalFaces);
                double termMean = (term.x() + term.y() + term.z()) / 3;
                term.minus(new Vec3(termMean, termMean, termMean)).addTo(diagonalExcess, patchCell[cell]);
                mean += termMean;
                largest += Math.max(Math.abs(term.x()), Math.max(Math.abs(term.y()), Math.abs(term.z())));
                smallest += Math.min(term.x(), Math.min(term.y(), term.z()));
            }
        }
        finish(cell, shared + mean, relaxed ? dominant(shared + largest, offDiagonal) - smallest - shared : 0);
    }

    /** How far the diagonal of one component lies above the mean. */
    double excess(int cell, int axis) {
        return diagonalExcess[3 * patchCell[cell] + axis];
    }

    private double dominant(double value, double offDiagonal) {
        double size = Math.abs(value);
        return (size > offDiagonal ? size : offDiagonal) / relaxation;
    }

    /** Raising the diagonal, and the source with it, leaves the converged solution as it is. */
    private void finish(int cell, double unrelaxed, double increase) {
        diagonal[cell] = unrelaxed + increase;
        inverseA[cell] = mesh.volume[cell] / diagonal[cell];
        if (increase != 0) {
            Vec3.at(velocity.values, cell).times(increase).addTo(source, cell);
        }
    }

    /** Sets H/A by slot: the velocity that the equation gives without forces. Walls and inlets keep their own. */
    public void unforcedVelocity(double[] result) {
        mesh.workers.forEach(mesh.cells, (from, to) -> unforcedInCells(result, from, to));
        mesh.workers.forEach(mesh.faces - mesh.internalFaces, (from, to) -> {
            for (int face = mesh.internalFaces + from; face < mesh.internalFaces + to; face++) {
                boolean free = velocity.isFree(face);
                int slot = mesh.neighbour[face];
                Vec3.at(free ? result : velocity.values, free ? mesh.owner[face] : slot)
                        .store(result, slot);
                if (velocity.condition(face) == Condition.WEDGE) {
                    velocity.wedgeTurn(face)
                            .of(Vec3.at(result, mesh.owner[face]))
                            .store(result, slot);
                }
            }
        });
        mesh.halo.exchange(result, 3);
    }

    private void unforcedInCells(double[] result, int from, int to) {
        double[] u = velocity.values;
        double[] farFactor = fluxes.farFactor;
        int[] linkSlot = mesh.linkSlot;
        double keepX = 1 - mesh.emptyDirection.x();
        double keepY = 1 - mesh.emptyDirection.y();
        double keepZ = 1 - mesh.emptyDirection.z();
        int link = mesh.linkStart[from];
        for (int cell = from; cell < to; cell++) {
            double x = source[3 * cell];
            double y = source[3 * cell + 1];
            double z = source[3 * cell + 2];
            if (patchCell[cell] > 0) {
                x -= excess(cell, 0) * u[3 * cell];
                y -= excess(cell, 1) * u[3 * cell + 1];
                z -= excess(cell, 2) * u[3 * cell + 2];
            }
            for (int end = mesh.linkStart[cell + 1]; link < end; link++) {
                double factor = farFactor[link];
                int far = 3 * linkSlot[link];
                x -= factor * u[far];
                y -= factor * u[far + 1];
                z -= factor * u[far + 2];
            }
            double scale = 1 / diagonal[cell];
            result[3 * cell] = keepX * x * scale;
            result[3 * cell + 1] = keepY * y * scale;
            result[3 * cell + 2] = keepZ * z * scale;
        }
    }
}
