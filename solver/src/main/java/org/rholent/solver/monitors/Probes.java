package org.rholent.solver.monitors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.solver.fv.Extreme;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;
import org.rholent.solver.parallel.Communicator;

/** {@code probes}: the values of the cells that hold given points, in one file for each field. */
final class Probes implements FieldMonitor {
    /** What OpenFOAM writes for a point outside the mesh. */
    private static final double NOT_FOUND = -1e300;

    /** How far outside a face, as a share of its distance from the centre, a point still counts as on it. */
    private static final double ROUND_OFF = 1e-9;

    private final Entry locations;
    private final List<Vec3> points;

    Probes(Dictionary settings) {
        locations = settings.entry("probeLocations");
        points = locations.value().items().stream()
                .map(point -> Vec3.of(point.vector()))
                .toList();
        if (!settings.word("interpolationScheme", "cell").equals("cell")) {
            throw settings.entry("interpolationScheme")
                    .error("probes take the value of their cell; write 'interpolationScheme cell;'");
        }
    }

    @Override
    public List<Series> start(Subject subject, Consumer<String> warnings) {
        FvMesh mesh = subject.mesh();
        Columns columns = subject.columns();
        int[] cellIds = points.stream().mapToInt(point -> holder(mesh, point)).toArray();
        StringBuilder header = new StringBuilder();
        StringBuilder numbers =
                new StringBuilder("#" + columns.rightAligned("Probe").substring(1));
        for (int probe = 0; probe < cellIds.length; probe++) {
            Vec3 point = points.get(probe);
            header.append("# Probe " + probe + " " + columns.general(point.x(), point.y(), point.z()))
                    .append(cellIds[probe] < 0 ? "  # Not Found\n" : "\n");
            numbers.append(' ').append(columns.rightAligned(Integer.toString(probe)));
            if (cellIds[probe] < 0) {
                warnings.accept(locations.location() + ": the probe at " + point + " lies outside the mesh");
            }
        }
        header.append(numbers)
                .append("\n#")
                .append(columns.rightAligned("Time").substring(1))
                .append('\n');
        int[] cells = Arrays.stream(cellIds)
                .map(id -> id < 0 ? -1 : mesh.ownCellWithId(id))
                .toArray();
        List<Series> series = new ArrayList<>();
        for (Watched field : subject.fields()) {
            series.add(new Series(
                    field.name(),
                    header.toString(),
                    time -> columns.rightAligned(time) + row(field, cellIds, cells, subject) + "\n"));
        }
        return series;
    }

    private static String row(Watched field, int[] cellIds, int[] cells, Subject subject) {
        int size = field.components();
        double[] values = new double[size * cells.length];
        for (int probe = 0; probe < cells.length; probe++) {
            if (cells[probe] >= 0) {
                System.arraycopy(field.values(), size * cells[probe], values, size * probe, size);
            }
        }
        subject.mesh().workers.communicator().combine(values, Communicator.Operation.SUM);
        StringBuilder row = new StringBuilder();
        for (int probe = 0; probe < cells.length; probe++) {
            double[] value = Arrays.copyOfRange(values, size * probe, size * (probe + 1));
            if (cellIds[probe] < 0) {
                Arrays.fill(value, NOT_FOUND);
            }
            row.append(' ')
                    .append(subject.columns().rightAligned(subject.columns().general(value)));
        }
        return row.toString();
    }

    /** The first cell of the whole mesh that holds a point, or −1. */
    private static int holder(FvMesh mesh, Vec3 point) {
        double halfThickness = 0.5 * (1 + ROUND_OFF) * mesh.thickness();
        Extreme found = Extreme.largest(mesh, cell -> {
            double across = point.minus(Vec3.at(mesh.centre, cell)).dot(mesh.emptyDirection);
            return Math.abs(across) <= halfThickness && isBehindAllFaces(mesh, cell, point) ? 1 : 0;
        });
        return found.value() > 0 ? found.cellId() : -1;
    }

    private static boolean isBehindAllFaces(FvMesh mesh, int cell, Vec3 point) {
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int face = mesh.linkSide[link] >> 1;
            Vec3 outwards = Vec3.at(mesh.area, face).times(FvMesh.sign(mesh.linkSide[link]));
            Vec3 middle = mesh.faceCentre(face);
            if (point.minus(middle).dot(outwards)
                    > ROUND_OFF * middle.minus(Vec3.at(mesh.centre, cell)).dot(outwards)) {
                return false;
            }
        }
        return true;
    }
}
