package org.rholent.solver.flow;

import java.util.Map;
import java.util.function.Consumer;
import org.rholent.io.Numbers;
import org.rholent.io.cases.FoamCase;
import org.rholent.solver.fv.Fluxes;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.RestartState;
import org.rholent.solver.fv.Vec3;
import org.rholent.solver.linear.Convergence;

/** A run of {@code icoFoam}. Its log has the lines that scripts look for in OpenFOAM's. */
public final class SinglePhaseFlow extends TimeLoop {
    /** A creeping flow can take steps far beyond the Courant limit; none takes them this far. */
    private static final double DIVERGED = 1e6;

    private final FvMesh mesh;
    private final SinglePhaseFields fields;
    private final Piso piso;
    private final StringBuilder lines = new StringBuilder();

    /** Reads the state to start from, and writes nothing. */
    public SinglePhaseFlow(FoamCase foamCase, SinglePhaseSettings settings, FvMesh mesh, Consumer<String> warnings) {
        super(
                foamCase,
                mesh,
                settings.time,
                new ControlWatch(foamCase.folder(), TimeControls::readFixedStep),
                warnings);
        this.mesh = mesh;
        fields = new SinglePhaseFields(foamCase, startFolder.path(), settings, mesh);
        piso = new Piso(fields, settings, this::reportSolve);
    }

    @Override
    public FvMesh mesh() {
        return mesh;
    }

    @Override
    public Map<String, double[]> cellFields() {
        return Map.of("U", fields.velocity.values, "p", fields.pressure.values);
    }

    @Override
    String step() {
        lines.setLength(0);
        piso.step(clock.deltaT(), clock.phases);
        return lines + reportFlux();
    }

    @Override
    void carry(RestartState state) {
        state.field("U", fields.velocity);
        state.field("p", fields.pressure);
        state.array("phi", fields.flux);
    }

    private void reportSolve(String unknown, Convergence solve) {
        lines.append(unknown.equals("p") ? "PCG" : "PBiCGStab")
                .append(":  Solving for ")
                .append(unknown)
                .append(", Initial residual = ")
                .append(Numbers.general(solve.initialResidual(), 6))
                .append(", Final residual = ")
                .append(Numbers.general(solve.finalResidual(), 6))
                .append(", No Iterations ")
                .append(solve.iterations())
                .append('\n');
    }

    /** Ends the run if the flux shows that it has diverged. */
    private String reportFlux() {
        double courant = clock.deltaT()
                * mesh.workers.max(mesh.ownCells, (from, to) -> {
                    double largest = 0;
                    for (int cell = from; cell < to; cell++) {
                        largest = Math.max(largest, Fluxes.turnover(mesh, fields.flux, cell));
                    }
                    return largest;
                });
        if (!(courant <= DIVERGED)) {
            throw new DivergenceException("the run diverged in step " + clock.index() + ", at time " + clock.name()
                    + ": the Courant number reached " + Numbers.general(courant, 3)
                    + "; try a smaller deltaT. What was written before is kept.");
        }
        double[] sums = mesh.workers.sums(mesh.ownCells, 4, (from, to, part) -> {
            for (int cell = from; cell < to; cell++) {
                double outflow = mesh.outflow(fields.flux, cell);
                part[0] += mesh.volume[cell];
                part[1] += mesh.volume[cell] * Fluxes.turnover(mesh, fields.flux, cell);
                part[2] += Math.abs(outflow);
                part[3] += outflow;
            }
        });
        double scale = clock.deltaT() / sums[0];
        return "time step continuity errors : sum local = " + Numbers.general(scale * sums[2], 6) + ", global = "
                + Numbers.general(scale * sums[3], 6) + "\nCourant Number mean: " + Numbers.general(scale * sums[1], 6)
                + " max: " + Numbers.general(courant, 6) + "\n";
    }

    @Override
    void write() {
        Checkpoint checkpoint =
                new Checkpoint(clock.time(), clock.index(), clock.deltaT(), Double.NaN, Double.NaN, Vec3.ZERO);
        writer.writeTime(clock, checkpoint, fields.toStored(), null);
    }
}
