package org.rholent.solver.monitors;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.flow.FlowFields;
import org.rholent.solver.flow.Fluids;
import org.rholent.solver.flow.Simulation;
import org.rholent.solver.fv.Extreme;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/**
 * How far a droplet in a uniform stream is from the exact solution: the stream's velocity everywhere, and the Laplace
 * pressure inside.
 */
final class StationaryDroplet implements Monitor {
    private final DispersedPhase dispersed;
    private final Fluids.Phase dropletFluid;
    private final DispersedPhase droplet;
    private final boolean usesDynamicPressure;
    private final double radius;
    private final Vec3 initialCentre;
    private final Vec3 stream;
    private double spacing = Double.NaN;

    StationaryDroplet(Dictionary settings, Fluids fluids) {
        dispersed = DispersedPhase.read(settings, fluids);
        dropletFluid = settings.choice(
                "dropletPhaseName",
                "phase",
                new TreeMap<>(Map.of(
                        fluids.first().name(), fluids.first(), fluids.second().name(), fluids.second())));
        droplet = new DispersedPhase(dropletFluid.equals(fluids.second()));
        DispersedPhase.requireField(settings, "pressureFieldName", "p", "p_rgh");
        usesDynamicPressure = settings.word("pressureFieldName", "p").equals("p_rgh");
        radius = settings.scalar("radius");
        initialCentre = Vec3.of(settings.vector("centre"));
        stream = settings.has("backgroundVelocity") ? Vec3.of(settings.vector("backgroundVelocity")) : Vec3.ZERO;
    }

    @Override
    public List<String> columns() {
        return List.of(
                "L1 velocity error",
                "L2 velocity error",
                "Linf velocity error",
                "Linf droplet velocity error",
                "Max mag(U) cell ID",
                "capillary number (whole domain)",
                "capillary number (droplet)",
                "total pressure error",
                "partial pressure error",
                "max delta P error",
                "front volume",
                "centre-of-mass-x",
                "centre-of-mass-y",
                "centre-of-mass-z",
                "h",
                "density ratio");
    }

    @Override
    public double[] measure(Simulation simulation) {
        FlowFields fields = simulation.fields;
        Fluids fluids = simulation.fluids;
        VelocityErrors velocity = velocityErrors(fields);
        double capillary = fluids.surfaceTension() > 0 ? dropletFluid.viscosity() / fluids.surfaceTension() : 0;
        Vec3 pressure = pressureErrors(simulation);
        Vec3 centre = dispersed.centre(fields);
        double ratio = fluids.first().density() / fluids.second().density();
        return new double[] {
            velocity.mean,
            velocity.rootMeanSquare,
            velocity.largest,
            velocity.largestInDroplet,
            velocity.worstCell,
            capillary * velocity.largest,
            capillary * velocity.largestInDroplet,
            pressure.x(),
            pressure.y(),
            pressure.z(),
            Math.abs(simulation.relativeFrontVolume() - 1),
            centre.x(),
            centre.y(),
            centre.z(),
            spacing(fields.mesh),
            Math.max(ratio, 1 / ratio)
        };
    }

    private record VelocityErrors(
            double mean, double rootMeanSquare, double largest, double largestInDroplet, int worstCell) {}

    private VelocityErrors velocityErrors(FlowFields fields) {
        FvMesh mesh = fields.mesh;
        double[] velocity = fields.velocity.values;
        double[] sums = mesh.workers.sums(mesh.ownCells, 2, (from, to, part) -> {
            double sum = 0;
            double sumOfSquares = 0;
            for (int cell = from; cell < to; cell++) {
                double error = errorAt(velocity, cell);
                sum += error;
                sumOfSquares += error * error;
            }
            part[0] = sum;
            part[1] = sumOfSquares;
        });
        if (sums[0] == 0) {
            return new VelocityErrors(0, 0, 0, 0, -1);
        }
        Extreme worst = Extreme.largest(mesh, cell -> errorAt(velocity, cell));
        Extreme worstInDroplet = Extreme.largest(mesh, cell -> {
            double share = droplet.share(fields.alpha.values[cell]);
            return share == 0 ? 0 : share * errorAt(velocity, cell);
        });
        int cells = mesh.subdomain.allCells();
        return new VelocityErrors(
                sums[0] / cells, Math.sqrt(sums[1] / cells), worst.value(), worstInDroplet.value(), worst.cellId());
    }

    private double errorAt(double[] velocity, int cell) {
        return Vec3.at(velocity, cell).minus(stream).length();
    }

    /**
     * The relative error of three measures of the pressure jump: between the means inside and outside R, between those
     * inside R/2 and outside 3R/2, and between the extremes.
     */
    private Vec3 pressureErrors(Simulation simulation) {
        FvMesh mesh = simulation.fields.mesh;
        double[] pressure = usesDynamicPressure ? simulation.fields.dynamicPressure.values : simulation.fields.pressure;
        Vec3 centre = initialCentre.plus(simulation.clock.time(), stream).minus(simulation.fields.frame.offset());
        // By shell of width R/2, the last without end: the sum of the pressures, and the number of cells.
        double[] shells = mesh.workers.sums(mesh.ownCells, 8, (from, to, part) -> {
            for (int cell = from; cell < to; cell++) {
                double distance = Vec3.at(mesh.centre, cell)
                        .minus(centre)
                        .without(mesh.emptyDirection)
                        .length();
                int shell = Math.min(3, (int) (2 * distance / radius));
                part[2 * shell] += pressure[cell];
                part[2 * shell + 1]++;
            }
        });
        double low = pressure[0];
        double high = pressure[0];
        for (int slot = 0; slot < mesh.slots; slot++) {
            if (slot < mesh.cells || mesh.ownsFace(slot - mesh.cells + mesh.internalFaces)) {
                low = pressure[slot] < low ? pressure[slot] : low;
                high = pressure[slot] > high ? pressure[slot] : high;
            }
        }
        double range = mesh.workers.communicator().max(high)
                - mesh.workers.communicator().min(low);
        // The 1e-15 makes the error 1, as in C++ LENT, where there is neither surface tension nor a jump.
        double exact = (mesh.dimensions() - 1) * (simulation.fluids.surfaceTension() / radius + 1e-15);
        return new Vec3(
                Math.abs(Math.abs(mean(shells, 0, 2) - mean(shells, 2, 4)) / exact - 1),
                Math.abs(Math.abs(mean(shells, 0, 1) - mean(shells, 3, 4)) / exact - 1),
                Math.abs(range / exact - 1));
    }

    private static double mean(double[] shells, int from, int to) {
        double sum = 0;
        double count = 0;
        for (int shell = from; shell < to; shell++) {
            sum += shells[2 * shell];
            count += shells[2 * shell + 1];
        }
        return count > 0 ? sum / count : 0;
    }

    /** The largest distance between the centres beside a face. */
    private double spacing(FvMesh mesh) {
        if (Double.isNaN(spacing)) {
            spacing = 0;
            for (int face = 0; face < mesh.faces; face++) {
                spacing = Math.max(
                        spacing, mesh.isEmpty(face) ? 0 : mesh.offset(face).length());
            }
            spacing = mesh.workers.communicator().max(spacing);
        }
        return spacing;
    }
}
