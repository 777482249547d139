package org.rholent.solver.monitors;

import java.nio.file.Path;
import java.util.List;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.flow.Fluids;
import org.rholent.solver.flow.Simulation;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.subdomain.Subdomain;

/**
 * How far the dispersed phase is from where it was at the case's first time: the relative change of its volume, the
 * volume Σ V |α − α°| (an area in 2D), and that over the initial volume.
 */
final class FieldErrors implements Monitor {
    private final DispersedPhase droplet;
    private double[] before = new double[0];

    FieldErrors(Dictionary settings, Fluids fluids) {
        droplet = DispersedPhase.read(settings, "fieldName", "alphaDroplet", fluids);
    }

    @Override
    public boolean start(Simulation simulation, FoamCase foamCase) {
        before = initialAlpha(simulation, foamCase);
        return true;
    }

    /** α° comes from the case's first time folder, so that a run that goes on compares with the same field. */
    static double[] initialAlpha(Simulation simulation, FoamCase foamCase) {
        Subdomain subdomain = simulation.mesh().subdomain;
        Path file = subdomain.resultsOf(foamCase).times().get(0).path().resolve(simulation.fluids.alphaName());
        return subdomain.read(foamCase, file).values();
    }

    @Override
    public List<String> columns() {
        // The spelling is C++ LENT's.
        return List.of("volume conservation errror", "L1 advection error", "L1 advection error norm");
    }

    @Override
    public double[] measure(Simulation simulation) {
        if (simulation.clock.index() == 0) {
            return new double[columns().size()];
        }
        FvMesh mesh = simulation.fields.mesh;
        double[] sums = sums(mesh, droplet, before, simulation.fields.alpha.values);
        return new double[] {Math.abs(sums[1]) / sums[0], sums[2] / mesh.thickness(), sums[2] / sums[0]};
    }

    /** A phase's volume before, Σ V (α − α°) and Σ V |α − α°|. */
    static double[] sums(FvMesh mesh, DispersedPhase phase, double[] before, double[] now) {
        return mesh.workers.sums(mesh.ownCells, 3, (from, to, part) -> {
            for (int cell = from; cell < to; cell++) {
                part[0] += mesh.volume[cell] * phase.share(before[cell]);
                part[1] += mesh.volume[cell] * (now[cell] - before[cell]);
                part[2] += mesh.volume[cell] * Math.abs(now[cell] - before[cell]);
            }
        });
    }
}
