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
        diagonal = new double[mesh.cells];
        patchCell = new int[mesh.cells];
        int count = 1;
        for (int face = mesh.internalFaces; face < mesh.faces; face++) {
            if (!mesh.joinsCells(face) && !mesh.isEmpty(face) && patchCell[mesh.owner[face]] == 0) {
                patchCell[mesh.owner[face]] = count++;
            }
        }
        diagonalExcess = new double[3 * count];
        source = new double[3 * mesh.cells];
        inverseA = new double[mesh.slots];
    }

    /** Gathers the current {@link MomentumFluxes} and the time derivative. */
    public void assemble(
            double[] massFlux, double[] density, double[] oldDensity, double[] oldVelocity, double deltaT) {
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                double rate = mesh.volume[cell] / deltaT;
                Vec3.at(oldVelocity, cell).times(rate * oldDensity[cell]).store(source, cell);
                gather(cell, massFlux, rate * density[cell]);
            }
        });
        mesh.extrapolate(inverseA, 1);
    }

    private void gather(int cell, double[] massFlux, double inertia) {
        double shared = inertia;
        double offDiagonal = 0;
        double x = 0;
        double y = 0;
        double z = 0;
        boolean onPatch = false;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int side = mesh.linkSide[link];
            int face = side >> 1;
            double sign = FvMesh.sign(side);
            x += sign * fluxes.explicitInflow[3 * face];
            y += sign * fluxes.explicitInflow[3 * face + 1];
            z += sign * fluxes.explicitInflow[3 * face + 2];
            if (mesh.joinsCells(face)) {
                shared += sign * massFlux[face] - fluxes.farFactor[side];
                offDiagonal += Math.abs(fluxes.farFactor[side]);
            } else {
                onPatch = true;
            }
        }
        new Vec3(x, y, z).addTo(source, cell);
        if (onPatch) {
            finishAtPatch(cell, shared, offDiagonal);
        } else {
            finish(cell, shared, relaxed ? dominant(shared, offDiagonal) - shared : 0);
        }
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
                Vec3 term = Vec3.at(fluxes.patchDiagonal, face - mesh.internalFaces);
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
        Vec3.at(velocity.values, cell).times(increase).addTo(source, cell);
    }

    /** Sets H/A by slot: the velocity that the equation gives without forces. Walls and inlets keep their own. */
    public void unforcedVelocity(double[] result) {
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                unforcedInCell(cell, result);
            }
        });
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

    private void unforcedInCell(int cell, double[] result) {
        double[] u = velocity.values;
        double x = source[3 * cell] - excess(cell, 0) * u[3 * cell];
        double y = source[3 * cell + 1] - excess(cell, 1) * u[3 * cell + 1];
        double z = source[3 * cell + 2] - excess(cell, 2) * u[3 * cell + 2];
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            double factor = fluxes.farFactor[mesh.linkSide[link]];
            int far = 3 * mesh.linkSlot[link];
            x -= factor * u[far];
            y -= factor * u[far + 1];
            z -= factor * u[far + 2];
        }
        new Vec3(x, y, z).without(mesh.emptyDirection).times(1 / diagonal[cell]).store(result, cell);
    }
}
