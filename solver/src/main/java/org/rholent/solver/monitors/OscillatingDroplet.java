package org.rholent.solver.monitors;

import java.util.List;
import org.rholent.solver.flow.FlowFields;
import org.rholent.solver.flow.Fluids;
import org.rholent.solver.flow.Simulation;
import org.rholent.solver.front.Front;
import org.rholent.solver.fv.Vec3;

/** The energies and the extent of a droplet. Its total energy is its own kinetic energy and σ times its area. */
record OscillatingDroplet(DispersedPhase droplet) implements Monitor {
    @Override
    public List<String> columns() {
        return List.of(
                "kinetic_energy_droplet",
                "kinetic_energy_total",
                "surface_energy",
                "total_energy",
                "semi-axes-x",
                "semi-axes-y",
                "semi-axes-z",
                "centre-of-mass-x",
                "centre-of-mass-y",
                "centre-of-mass-z");
    }

    @Override
    public double[] measure(Simulation simulation) {
        FlowFields fields = simulation.fields;
        Fluids fluids = simulation.fluids;
        double dropletDensity = fluids.density(droplet.share(1));
        double[] kinetic = fields.mesh.workers.sums(fields.mesh.ownCells, 2, (from, to, part) -> {
            for (int cell = from; cell < to; cell++) {
                Vec3 velocity = Vec3.at(fields.velocity.values, cell);
                double perDensity = 0.5 * fields.mesh.volume[cell] * velocity.dot(velocity);
                part[0] += perDensity * dropletDensity * droplet.share(fields.alpha.values[cell]);
                part[1] += perDensity * fluids.density(fields.alpha.values[cell]);
            }
        });
        Front front = simulation.front();
        double surface = fluids.surfaceTension() * front.area();
        Vec3 centre = droplet.centre(fields);
        return new double[] {
            kinetic[0],
            kinetic[1],
            surface,
            kinetic[0] + surface,
            halfExtent(front, 0),
            halfExtent(front, 1),
            halfExtent(front, 2),
            centre.x(),
            centre.y(),
            centre.z()
        };
    }

    private static double halfExtent(Front front, int axis) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int vertex = 0; vertex < front.vertexCount(); vertex++) {
            low = Math.min(low, front.vertex(vertex).component(axis));
            high = Math.max(high, front.vertex(vertex).component(axis));
        }
        return Math.max(0, 0.5 * (high - low));
    }
}
