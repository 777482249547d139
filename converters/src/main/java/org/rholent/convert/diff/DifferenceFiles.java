package org.rholent.convert.diff;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.rholent.convert.Tuples;
import org.rholent.convert.results.Domain;
import org.rholent.convert.vtk.DataSet;
import org.rholent.convert.vtk.IndexFiles;
import org.rholent.convert.vtk.Shape;
import org.rholent.convert.vtk.VtkFormat;
import org.rholent.io.field.Field;
import org.rholent.io.mesh.PolyMesh;

/** Writes a − b on the reference's mesh: one {@code .vtu} for each time, and {@code difference.pvd}. */
final class DifferenceFiles {
    private final Path folder;
    private final SortedMap<Double, String> files = new TreeMap<>();
    private final List<Pending> pending = new ArrayList<>();

    private record Pending(Field.Support support, DataSet.Array array) {}

    DifferenceFiles(Path folder) {
        this.folder = folder;
    }

    void add(String name, Field reference, double[] difference) {
        pending.add(new Pending(
                reference.support(), new DataSet.Array(name, reference.rank().components(), () -> difference)));
    }

    void finishTime(Finding.Group group, Domain domain) {
        if (pending.isEmpty()) {
            return;
        }
        List<DataSet.Array> inCells = new ArrayList<>();
        List<DataSet.Array> atPoints = new ArrayList<>();
        for (Pending field : pending) {
            switch (field.support()) {
                case CELL -> inCells.add(field.array());
                case POINT -> atPoints.add(field.array());
                case FACE -> inCells.add(greatestOfEachCell(field.array(), domain.mesh()));
            }
        }
        double time = Double.isNaN(group.time()) ? files.size() : group.time();
        String name = "difference_" + files.size() + ".vtu";
        VtkFormat.DEFAULT.write(
                new DataSet(Shape.cellsOf(domain.mesh()), time, inCells, atPoints), folder.resolve(name));
        pending.clear();
        files.put(time, name);
        IndexFiles.writeCollection(folder.resolve("difference.pvd"), files);
    }

    /** A face field shows as the greatest error on each cell's internal faces. */
    private static DataSet.Array greatestOfEachCell(DataSet.Array onFaces, PolyMesh mesh) {
        double[] difference = onFaces.source().get();
        double[] greatest = new double[mesh.cellCount()];
        for (int face = 0; face < mesh.internalFaceCount(); face++) {
            double error = Tuples.magnitude(difference, onFaces.components(), face);
            greatest[mesh.owner()[face]] = Math.max(greatest[mesh.owner()[face]], error);
            greatest[mesh.neighbour()[face]] = Math.max(greatest[mesh.neighbour()[face]], error);
        }
        return new DataSet.Array(onFaces.name(), 1, () -> greatest);
    }
}
