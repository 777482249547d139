package org.rholent.convert.picture;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.Tuples;
import org.rholent.convert.geometry.SurfaceMeasures;
import org.rholent.convert.geometry.Vec;
import org.rholent.convert.picture.Scene.ColourScale;
import org.rholent.convert.results.DistanceBand;
import org.rholent.convert.results.Domain;
import org.rholent.convert.results.PatchValues;
import org.rholent.convert.results.PointInterpolation;
import org.rholent.convert.results.Results;
import org.rholent.convert.results.Snapshot;
import org.rholent.convert.surface.Surfaces;
import org.rholent.io.InputException;
import org.rholent.io.Numbers;
import org.rholent.io.Spelling;
import org.rholent.io.field.Field;
import org.rholent.io.field.PatchField;
import org.rholent.io.mesh.Adjacency;
import org.rholent.io.surface.TriSurface;

/** The scenes of some times of a case, which share one slice plane and one viewpoint. */
public final class Scenes {

    /**
     * The user's choices; null leaves one to the case.
     *
     * @param axis the slice's normal: 0, 1 or 2
     * @param position the slice's place along that
     * @param range the two ends of the colour bar, or nothing
     */
    public record Settings(
            @Nullable String field,
            @Nullable Integer axis,
            @Nullable Double position,
            List<Double> range,
            double zoom) {}

    private final Path folder;
    private final List<Snapshot> times;
    private final String fieldName;
    private final Framing framing;
    private List<Double> range;

    /** Keeps those of the times that have the field. */
    public Scenes(Results results, List<Snapshot> chosen, Settings settings) {
        folder = results.folder();
        range = settings.range();
        List<String> names = chosen.stream()
                .flatMap(time -> time.fieldNames().stream().filter(name -> !time.isFaceField(name)))
                .distinct()
                .toList();
        fieldName = settings.field() != null
                ? settings.field()
                : names.isEmpty() || names.contains("U") ? "U" : names.get(0);
        times = chosen.stream()
                .filter(time -> names.contains(fieldName) && time.fieldNames().contains(fieldName))
                .toList();
        if (times.isEmpty()) {
            throw new InputException(
                    folder, "no cell or point field '" + fieldName + "'; " + Spelling.hint(fieldName, names));
        }
        Snapshot last = times.get(times.size() - 1);
        framing = Framing.of(folder, last.domain().mesh(), front(last), settings);
    }

    public List<Snapshot> times() {
        return times;
    }

    /** Gives all scenes one colour scale, at the cost of reading each time once more. */
    public void fixColourScale() {
        if (range.isEmpty() && times.size() > 1) {
            DoubleSummaryStatistics all = new DoubleSummaryStatistics();
            times.forEach(time -> slice(time, read(time)).finiteValues().forEach(all));
            range = ends(all);
        }
    }

    public Scene scene(int index) {
        Snapshot time = times.get(index);
        Field field = read(time);
        Slice slice = slice(time, field);
        List<Double> ends = range.isEmpty() ? ends(slice.finiteValues().summaryStatistics()) : range;
        String label = field.rank().components() == 1 ? fieldName : "mag(" + fieldName + ")";
        TriSurface front = front(time);
        Vec normal = Vec.axis(framing.axis());
        double[] bounds = Tuples.bounds(time.domain().mesh().points());
        return new Scene(
                "t = " + Numbers.general(time.time(), 6),
                slice,
                new ColourScale(label, ends.get(0), ends.get(1)),
                front,
                front == null ? List.of() : SurfaceMeasures.section(front, normal.times(framing.position()), normal),
                Vec.at(bounds, 0),
                Vec.at(bounds, 1),
                framing.viewpoint());
    }

    /** Round numbers. A field that is uniform but for round-off gets a scale that starts at its value. */
    private static List<Double> ends(DoubleSummaryStatistics values) {
        double low = values.getCount() == 0 ? 0 : values.getMin();
        boolean varies = values.getMax() - low > 1e-12 * Math.abs(low);
        if (!varies) {
            return List.of(low, low + (low == 0 ? 1 : Math.abs(low)));
        }
        double tenth = Math.pow(10, Math.floor(Math.log10(values.getMax() - low)) - 1);
        return List.of(Math.floor(low / tenth + 0.05) * tenth, Math.ceil(values.getMax() / tenth - 0.05) * tenth);
    }

    private static @Nullable TriSurface front(Snapshot time) {
        Path file = time.frontFile();
        return file == null ? null : Surfaces.read(file);
    }

    private Field read(Snapshot time) {
        Field field = time.field(fieldName, time.domain());
        if (field.support() == Field.Support.FACE) {
            throw new InputException(
                    time.folder().resolve(fieldName), "is a face field; choose one on cells or points");
        }
        return field;
    }

    private Slice slice(Snapshot time, Field field) {
        Slice slice =
                new Slice(time.domain().mesh(), atPoints(time.domain(), field), framing.axis(), framing.position());
        if (slice.values().length == 0) {
            throw new InputException(
                    folder,
                    "the slice at " + "xyz".charAt(framing.axis()) + " = " + Numbers.general(framing.position(), 6)
                            + " misses the mesh; move it with -at");
        }
        return slice;
    }

    private static double[] atPoints(Domain domain, Field field) {
        double bandEdge = Arrays.stream(field.values())
                .filter(value -> Double.isFinite(value) && !DistanceBand.isFar(value))
                .map(Math::abs)
                .max()
                .orElse(1);
        int n = field.rank().components();
        double[] inside = scalars(field.values(), n, bandEdge);
        if (field.support() == Field.Support.POINT) {
            return inside;
        }
        List<PatchField> patches = IntStream.range(0, field.patches().size())
                .mapToObj(patch -> Map.of("value", scalars(PatchValues.of(domain, field, patch), n, bandEdge)))
                .map(value -> new PatchField("", "calculated", value, Map.of()))
                .toList();
        Adjacency cellPoints = Adjacency.cellPoints(domain.mesh());
        int[] ends = Arrays.copyOfRange(cellPoints.start(), 1, cellPoints.start().length);
        return new PointInterpolation(domain, cellPoints.items(), ends)
                .atPoints(new Field(
                        field.name(), field.support(), Field.Rank.SCALAR, field.dimensions(), inside, patches));
    }

    /** Magnitudes of vectors and tensors. Distances outside their band take the colour of its edge. */
    private static double[] scalars(double[] values, int n, double bandEdge) {
        double[] scalars = new double[values.length / n];
        Arrays.setAll(
                scalars,
                i -> n > 1
                        ? Tuples.magnitude(values, n, i)
                        : DistanceBand.isFar(values[i]) ? Math.copySign(bandEdge, values[i]) : values[i]);
        return scalars;
    }
}
