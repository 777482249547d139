package org.rholent.convert.vtk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.Tuples;
import org.rholent.convert.results.Domain;
import org.rholent.convert.results.PatchValues;
import org.rholent.convert.results.PointInterpolation;
import org.rholent.io.field.Field;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/** Turns fields into VTK data sets. What depends on the mesh alone is built once, and serves all its times. */
final class MeshDataSets {
    private final Domain domain;
    private final PolyMesh mesh;
    private final boolean withPointData;
    private final int[] scratch;
    private final Map<Integer, FaceRange> patchShapes = new HashMap<>();
    private @Nullable Shape cells;
    private @Nullable PointInterpolation interpolation;

    MeshDataSets(Domain domain, boolean withPointData) {
        this.domain = domain;
        this.withPointData = withPointData;
        mesh = domain.mesh();
        scratch = new int[mesh.pointCount()];
        Arrays.fill(scratch, -1);
    }

    boolean isFor(Domain other) {
        return domain.equals(other);
    }

    /** Reads the fields while another thread computes the geometry that their interpolation needs. */
    AtTime at(double time, Supplier<List<Field>> fields) {
        if (withPointData && cells == null) {
            inBackground(domain::geometry);
        }
        return new AtTime(time, fields.get());
    }

    /** For work whose result is kept. A failure there recurs, and is reported, when the caller asks for that result. */
    private static void inBackground(Runnable work) {
        CompletableFuture<?> unused = CompletableFuture.runAsync(work);
    }

    private Shape cells() {
        if (cells == null) {
            cells = Shape.cellsOf(mesh);
        }
        return cells;
    }

    private PointInterpolation interpolation() {
        if (interpolation == null) {
            interpolation = new PointInterpolation(domain, cells().connectivity, cells().ends);
        }
        return interpolation;
    }

    /** The data sets of one time. */
    final class AtTime {
        private final double time;
        private final List<Field> fields;
        private final Map<String, double[]> pointValues = new HashMap<>();

        private AtTime(double time, List<Field> fields) {
            this.time = time;
            this.fields = fields;
        }

        List<Field> fields() {
            return fields;
        }

        boolean hasFaceFields() {
            return fields.stream().anyMatch(field -> field.support() == Field.Support.FACE);
        }

        /** Another thread interpolates while the caller writes the cells. */
        DataSet internal() {
            Shape shape = cells();
            if (withPointData) {
                inBackground(() -> fields.stream()
                        .filter(field -> field.support() == Field.Support.CELL)
                        .forEach(this::atPoints));
            }
            return new DataSet(shape, time, arrays(Field.Support.CELL, Field::values), pointArrays(this::atPoints));
        }

        DataSet patch(int number) {
            Patch patch = mesh.patches().get(number);
            FaceRange faces = patchShapes.computeIfAbsent(
                    number, unused -> new FaceRange(mesh, patch.start(), patch.end(), scratch));
            return new DataSet(
                    faces.shape,
                    time,
                    arrays(Field.Support.CELL, field -> PatchValues.of(domain, field, number)),
                    pointArrays(
                            field -> Tuples.pick(atPoints(field), field.rank().components(), faces.meshPoints)));
        }

        /** Every face of the mesh, in the mesh's order. */
        DataSet faces() {
            int[] ends = Arrays.copyOfRange(mesh.faceStart(), 1, mesh.faceCount() + 1);
            Shape shape = Shape.polygons(mesh.points(), mesh.facePoints(), ends);
            return new DataSet(shape, time, arrays(Field.Support.FACE, this::onAllFaces), List.of());
        }

        private double[] onAllFaces(Field field) {
            int n = field.rank().components();
            double[] all = Arrays.copyOf(field.values(), n * mesh.faceCount());
            for (int number = 0; number < mesh.patches().size(); number++) {
                double[] values = PatchValues.of(domain, field, number);
                System.arraycopy(values, 0, all, n * mesh.patches().get(number).start(), values.length);
            }
            return all;
        }

        private synchronized double[] atPoints(Field field) {
            return field.support() == Field.Support.POINT
                    ? field.values()
                    : pointValues.computeIfAbsent(
                            field.name(), unused -> interpolation().atPoints(field));
        }

        private List<DataSet.Array> pointArrays(Function<Field, double[]> values) {
            List<DataSet.Array> arrays = new ArrayList<>(arrays(Field.Support.POINT, values));
            if (withPointData) {
                arrays.addAll(arrays(Field.Support.CELL, values));
            }
            return arrays;
        }

        private List<DataSet.Array> arrays(Field.Support support, Function<Field, double[]> values) {
            return fields.stream()
                    .filter(field -> field.support() == support)
                    .map(field -> new DataSet.Array(field.name(), field.rank().components(), () -> values.apply(field)))
                    .toList();
        }
    }
}
