package org.rholent.solver.monitors;

import java.util.List;
import org.rholent.solver.flow.Simulation;
import org.rholent.solver.fv.FvMesh;

/**
 * The size and roundness of what the front encloses. The sphericity is the area of the sphere of equal volume over the
 * front's; in 2D it is the circularity of Hysing et al. (Int. J. Numer. Methods Fluids 60, 2009), and areas and volumes
 * are per unit depth. It counts only the part of a body that lies in the mesh.
 */
record FrontShape() implements Monitor {
    @Override
    public List<String> columns() {
        return List.of("front area", "front volume", "alpha volume", "sphericity", "bodies", "open edges");
    }

    @Override
    public double[] measure(Simulation simulation) {
        FvMesh mesh = simulation.fields.mesh;
        double[] alpha = simulation.fields.alpha.values;
        double inCells = mesh.workers.sum(mesh.ownCells, (from, to) -> {
            double sum = 0;
            for (int cell = from; cell < to; cell++) {
                sum += mesh.volume[cell] * (1 - alpha[cell]);
            }
            return sum;
        });
        double area = simulation.front().area() / mesh.thickness();
        double volume = simulation.enclosedVolume() / mesh.thickness();
        double roundest =
                mesh.dimensions() == 2 ? Math.sqrt(4 * Math.PI * volume) : Math.cbrt(36 * Math.PI * volume * volume);
        return new double[] {
            area,
            volume,
            inCells / mesh.thickness(),
            roundest / area,
            simulation.front().bodyCount(),
            simulation.front().unpairedEdges(mesh.emptyDirection)
        };
    }
}
