package org.rholent.solver.fv;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rholent.solver.linear.Convergence;
import org.rholent.solver.linear.LaplaceSolver;
import org.rholent.solver.linear.SolverControls;

/** Finds the pressure p for which the flux F = φ − D S·∇p leaves no cell: ∇·(D∇p) = ∇·φ. */
public final class PressureEquation {
    private final FvMesh mesh;
    private final NormalGradient normalGradient;
    private final CellField conditions;
    private final LaplaceSolver solver;

    private final int[] fixedFaces;
    private final int[] fixedFluxFaces;

    /** Whether any process has such faces. */
    private final boolean fixesFlux;

    /** The cell whose pressure a solve leaves as it is, where no patch fixes the level; else −1. */
    private final int pinnedCell;

    /** By boundary face: D. */
    private final double[] patchDiffusivity;

    /** By face: the flux per unit of pressure difference. */
    private final double[] coefficient;

    /** By face: φ, which {@link #assemble} lessens by the explicit part of D S·∇p. It is {@link Scratch}. */
    public final double[] explicitFlux;

    private final double[] source;
    private final double[] residual;
    private boolean matrixIsStale = true;

    /** Serves every field with the same kinds of condition as {@code pressure}. */
    public PressureEquation(CellField pressure, NormalGradient normalGradient, int referenceCell) {
        this.mesh = pressure.mesh;
        this.normalGradient = normalGradient;
        this.conditions = pressure;
        coefficient = normalGradient.conductance.clone();
        solver = new LaplaceSolver(
                mesh.ownCells, mesh.owner, farEnds(mesh), coefficient, mesh.dimensions(), mesh.cellHalo, mesh.workers);
        fixedFaces = facesWith(Condition.FIXED_VALUE);
        fixedFluxFaces = facesWith(Condition.FIXED_FLUX);
        fixesFlux = mesh.workers.communicator().any(fixedFluxFaces.length > 0);
        pinnedCell = pressure.isFixedSomewhere() ? -1 : mesh.ownCellWithId(referenceCell);
        patchDiffusivity = new double[mesh.faces - mesh.internalFaces];
        explicitFlux = mesh.scratch.firstScalars();
        source = new double[mesh.cells];
        residual = new double[mesh.cells];
    }

    /** By face: the cell that it joins its owner to in the matrix, or the owner again. Of a cyclic pair, one face counts. */
    private static int[] farEnds(FvMesh mesh) {
        int[] ends = new int[mesh.faces];
        for (int face = 0; face < ends.length; face++) {
            int beyond = mesh.cellBeyond(face);
            ends[face] = face < mesh.internalFaces || beyond > mesh.owner[face] ? beyond : mesh.owner[face];
        }
        return ends;
    }

    private int[] facesWith(Condition condition) {
        return IntStream.range(mesh.internalFaces, mesh.faces)
                .filter(face -> conditions.condition(face) == condition && mesh.ownsFace(face))
                .toArray();
    }

    /** Whether the level of the pressure is open, and this process is the one to fix it. */
    private boolean needsReference() {
        return pinnedCell >= 0;
    }

    /** Sets D on the faces by linear interpolation from its values by slot. */
    public void setDiffusivity(double[] bySlot) {
        mesh.workers.forEach(mesh.faces, (from, to) -> {
            for (int face = from; face < to; face++) {
                explicitFlux[face] = mesh.interpolate(bySlot, face);
            }
            setDiffusivity(explicitFlux, from, to);
        });
    }

    /** Takes over D on a range of faces. Threads may do this for different ranges at once. */
    public void setDiffusivity(double[] byFace, int from, int to) {
        double[] conductance = normalGradient.conductance;
        for (int face = from; face < to; face++) {
            coefficient[face] = byFace[face] * conductance[face];
        }
        for (int face = Math.max(from, mesh.internalFaces); face < to; face++) {
            patchDiffusivity[face - mesh.internalFaces] = byFace[face];
            if (!mesh.joinsCells(face) && conditions.condition(face) != Condition.FIXED_VALUE) {
                coefficient[face] = 0;
            }
        }
        matrixIsStale = true;
    }

    /** D on a face. */
    public double diffusivity(int face) {
        return face < mesh.internalFaces
                ? coefficient[face] / normalGradient.conductance[face]
                : patchDiffusivity[face - mesh.internalFaces];
    }

    /** Takes over φ, and the explicit terms from the current pressure. */
    public void assemble(CellField pressure, double[] predictedFlux, CellField velocity) {
        System.arraycopy(predictedFlux, 0, explicitFlux, 0, mesh.faces);
        assemble(pressure, velocity);
    }

    /** The same with the φ that the caller has put into {@link #explicitFlux}. */
    public void assemble(CellField pressure, CellField velocity) {
        mesh.workers.forEach(fixedFluxFaces.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                int face = fixedFluxFaces[i];
                double given = Fluxes.through(mesh, velocity.values, face);
                pressure.boundaryRise[face - mesh.internalFaces] =
                        (explicitFlux[face] - given) / (diffusivity(face) * normalGradient.conductance[face]);
                explicitFlux[face] = given;
            }
        });
        if (fixesFlux) {
            pressure.updateBoundary();
        }
        if (normalGradient.isCorrected()) {
            normalGradient.prepare(pressure.values);
            mesh.workers.forEach(mesh.faces, (from, to) -> {
                for (int face = from; face < to; face++) {
                    explicitFlux[face] -= diffusivity(face) * normalGradient.explicitPart(face);
                }
            });
        }

        updateResidual(pressure.values);
    }

    /** The size of the net flux out of the cells at the current pressure. */
    public double residualNorm(ResidualControl control) {
        return control.measure(mesh, residual, source, 1, 0);
    }

    public Convergence solve(CellField pressure, SolverControls controls) {
        if (matrixIsStale) {
            fillMatrix();
        }
        double pinnedBefore = needsReference() ? pressure.values[pinnedCell] : 0;
        Convergence convergence = solver.solve(pressure.values, residual, residualScale(pressure.values), controls);
        pressure.updateBoundary();
        // The solver has kept the residual up to date, but for the flux that it lets through the pin.
        if (needsReference()) {
            residual[pinnedCell] += solver.sinks()[pinnedCell] * (pressure.values[pinnedCell] - pinnedBefore);
        }
        return convergence;
    }

    /** F on one face at the current pressure. */
    public double flux(double[] pressure, int face) {
        return explicitFlux[face] - coefficient[face] * (pressure[mesh.neighbour[face]] - pressure[mesh.owner[face]]);
    }

    private void updateResidual(double[] pressure) {
        mesh.workers.forEach(mesh.ownCells, (from, to) -> {
            int[] linkSide = mesh.linkSide;
            int[] linkSlot = mesh.linkSlot;
            int link = mesh.linkStart[from];
            for (int cell = from; cell < to; cell++) {
                double inflow = 0;
                double pushedIn = 0;
                double here = pressure[cell];
                for (int end = mesh.linkStart[cell + 1]; link < end; link++) {
                    int side = linkSide[link];
                    inflow -= FvMesh.sign(side) * explicitFlux[side >> 1];
                    pushedIn += coefficient[side >> 1] * (pressure[linkSlot[link]] - here);
                }
                source[cell] = inflow;
                residual[cell] = inflow + pushedIn;
            }
        });
    }

    private void fillMatrix() {
        double[] sinks = solver.sinks();
        Arrays.fill(sinks, 0);
        for (int face : fixedFaces) {
            sinks[mesh.owner[face]] += coefficient[face];
        }
        if (needsReference()) {
            for (int link = mesh.linkStart[pinnedCell]; link < mesh.linkStart[pinnedCell + 1]; link++) {
                sinks[pinnedCell] += coefficient[mesh.linkSide[link] >> 1];
            }
        }
        solver.coefficientsChanged();
        matrixIsStale = false;
    }

    /** Σ(|Ax − Ax̄| + |b − Ax̄|), where Ax̄ is a cell's sink times the mean pressure, and Ax = b − r. */
    private double residualScale(double[] pressure) {
        double sum = mesh.workers.sum(mesh.ownCells, (from, to) -> {
            double part = 0;
            for (int cell = from; cell < to; cell++) {
                part += pressure[cell];
            }
            return part;
        });
        double mean = sum / mesh.subdomain.allCells();
        // `source` holds b − Ax̄ meanwhile.
        shiftSource(pressure, mean, 1);
        double scale = SolverControls.SMALLEST_SCALE
                + mesh.workers.sum(mesh.ownCells, (from, to) -> {
                    double part = 0;
                    for (int cell = from; cell < to; cell++) {
                        part += Math.abs(source[cell] - residual[cell]) + Math.abs(source[cell]);
                    }
                    return part;
                });
        shiftSource(pressure, mean, -1);
        return scale;
    }

    private void shiftSource(double[] pressure, double mean, double sign) {
        for (int face : fixedFaces) {
            source[mesh.owner[face]] += sign * coefficient[face] * (pressure[mesh.neighbour[face]] - mean);
        }
        if (needsReference()) {
            source[pinnedCell] += sign * solver.sinks()[pinnedCell] * (pressure[pinnedCell] - mean);
        }
    }
}
