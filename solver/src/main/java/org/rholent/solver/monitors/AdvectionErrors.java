package org.rholent.solver.monitors;

import java.util.List;
import org.rholent.io.cases.FoamCase;
import org.rholent.solver.flow.Simulation;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.RestartState;

/**
 * The table of {@code lentTestAdvection}, with α the first phase's share and α° its first value: the face Courant number,
 * Ev = |Σ V (α − α°)| / Σ V α°, the overshoot Eb of α beyond 0 or 1, Eg = Σ V |α − α°| (an area in 2D),
 * En = Σ V |α − α°| / Σ V α°, and the seconds Te since the row before.
 */
final class AdvectionErrors implements Monitor {
    private double[] before = new double[0];
    private long lastNanos;

    @Override
    public List<String> columns() {
        return List.of("CFL", "Ev", "Eb", "Eg", "En", "Te");
    }

    @Override
    public boolean start(Simulation simulation, FoamCase foamCase) {
        before = simulation.clock.index() == 0
                ? simulation.fields.alpha.values.clone()
                : FieldErrors.initialAlpha(simulation, foamCase);
        lastNanos = System.nanoTime();
        return true;
    }

    @Override
    public double[] measure(Simulation simulation) {
        FvMesh mesh = simulation.fields.mesh;
        double[] now = simulation.fields.alpha.values;
        double[] sums = FieldErrors.sums(mesh, new DispersedPhase(false), before, now);
        double overshoot = mesh.workers.max(mesh.ownCells, (from, to) -> {
            double largest = 0;
            for (int cell = from; cell < to; cell++) {
                largest = Math.max(largest, Math.max(-now[cell], now[cell] - 1));
            }
            return largest;
        });
        long previous = lastNanos;
        lastNanos = System.nanoTime();
        return new double[] {
            simulation.fields.faceCourantRate() * simulation.clock.deltaT(),
            Math.abs(sums[1]) / sums[0],
            overshoot,
            sums[2] / mesh.thickness(),
            sums[2] / sums[0],
            simulation.clock.index() == 0 ? Double.NaN : 1e-9 * (lastNanos - previous)
        };
    }

    @Override
    public void carry(RestartState state) {
        state.array("advectionErrors.alpha", before);
    }
}
