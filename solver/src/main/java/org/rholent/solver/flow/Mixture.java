package org.rholent.solver.flow;

import org.jspecify.annotations.Nullable;
import org.rholent.solver.front.TrackedInterface;
import org.rholent.solver.fv.CellField;
import org.rholent.solver.fv.FvMesh;

/**
 * Density and viscosity within a time step.
 *
 * <p>The heart of ρLENT: the cell density comes from the continuity equation, ρ = ρ° − (Δt/V) Σ ρ_f F, with the very mass
 * flux that convects momentum. A uniform velocity then solves the momentum equation exactly, at any density ratio.
 */
final class Mixture {
    /** By slot: ρ° from the last step's alpha. */
    final double[] oldDensity;

    /** By slot: the auxiliary density. */
    final double[] density;

    /** By face: ρ_f F. It is scratch, as is the next, and holds from {@link #transport} until the pressure is corrected. */
    final double[] massFlux;

    /** By face: μ. */
    final double[] faceViscosity;

    /** By slot: μ, where the numerics interpolate it from the cells. */
    final double @Nullable [] cellViscosity;

    private final FvMesh mesh;
    private final Fluids fluids;
    private final CellField alpha;
    private final Numerics numerics;
    private final FaceFractions fractions;

    /** By face: ρ_f as C++ LENT has it. It has no entries under the default numerics. */
    private final double[] laggingDensity;

    private final @Nullable PositiveDensity positive;
    private double[] interfaceDensity = new double[0];

    Mixture(CellField alpha, Fluids fluids, Numerics numerics) {
        this.mesh = alpha.mesh;
        this.alpha = alpha;
        this.fluids = fluids;
        this.numerics = numerics;
        oldDensity = new double[mesh.slots];
        density = new double[mesh.slots];
        massFlux = mesh.scratch.firstScalars();
        faceViscosity = mesh.scratch.secondScalars();
        fractions = new FaceFractions(alpha);
        laggingDensity = new double[numerics.compat() ? mesh.faces : 0];
        cellViscosity = numerics.compat() ? new double[mesh.slots] : null;
        boolean bounded = !numerics.compat() && numerics.densityEquation();
        positive = bounded ? new PositiveDensity(mesh, fluids.lightDensity()) : null;
        resetFromAlpha();
    }

    /** By slot: the density of the new alpha, which {@link #updateFaces} renews from now on. */
    double[] interfaceDensity() {
        if (interfaceDensity.length == 0) {
            interfaceDensity = new double[mesh.slots];
        }
        return interfaceDensity;
    }

    /** Makes the density agree with the interface again. */
    void resetFromAlpha() {
        mesh.workers.forEach(mesh.slots, (from, to) -> {
            for (int slot = from; slot < to; slot++) {
                oldDensity[slot] = fluids.density(alpha.values[slot]);
                density[slot] = oldDensity[slot];
            }
        });
    }

    /** Takes over the area fractions of the new interface, which give ρ_f and μ_f. */
    void updateFaces(TrackedInterface tracked) {
        if (positive != null) {
            positive.follow(tracked);
        }
        mesh.workers.forEach(interfaceDensity.length, (from, to) -> {
            for (int slot = from; slot < to; slot++) {
                interfaceDensity[slot] = fluids.density(alpha.values[slot]);
            }
        });
        fractions.measure(tracked);
        mesh.workers.forEach(laggingDensity.length, (from, to) -> {
            for (int face = from; face < to; face++) {
                laggingDensity[face] = mesh.interpolate(oldDensity, face);
            }
            fractions.forEachMeasured(from, to, (face, fraction) -> laggingDensity[face] = fluids.density(fraction));
        });
    }

    /** Forms the mass flux of a volume flux, the density that it leads to, and the viscosity. */
    void transport(double[] flux, double deltaT) {
        mesh.workers.forEach(mesh.faces, (from, to) -> {
            fractions.fill(faceViscosity, from, to);
            for (int face = from; face < to; face++) {
                double fraction = faceViscosity[face];
                massFlux[face] =
                        (laggingDensity.length == 0 ? fluids.density(fraction) : laggingDensity[face]) * flux[face];
                faceViscosity[face] = fluids.viscosity(fraction);
            }
        });
        if (positive != null) {
            positive.limit(massFlux, flux, oldDensity, deltaT);
        }
        if (numerics.densityEquation()) {
            mesh.workers.forEach(mesh.cells, (from, to) -> {
                for (int cell = from; cell < to; cell++) {
                    density[cell] = oldDensity[cell] - deltaT / mesh.volume[cell] * mesh.outflow(massFlux, cell);
                }
            });
        }
        if (cellViscosity == null) {
            mesh.extrapolate(density, 1);
        } else {
            // C++ LENT keeps the last step's density on the patches.
            mesh.halo.exchange(density, 1);
            interpolateViscosity(cellViscosity);
        }
    }

    /** The auxiliary density times the mixture's kinematic viscosity. */
    private void interpolateViscosity(double[] bySlot) {
        mesh.workers.forEach(mesh.slots, (from, to) -> {
            for (int slot = from; slot < to; slot++) {
                double fraction = alpha.values[slot];
                bySlot[slot] = density[slot] * fluids.viscosity(fraction) / fluids.density(fraction);
            }
        });
        mesh.workers.forEach(mesh.faces, (from, to) -> {
            for (int face = from; face < to; face++) {
                faceViscosity[face] = mesh.interpolate(bySlot, face);
            }
        });
    }
}
