package org.rholent.convert.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.geometry.BoxTree;
import org.rholent.convert.geometry.Vec;
import org.rholent.convert.results.DistanceBand;
import org.rholent.convert.results.Domain;
import org.rholent.io.field.Field;
import org.rholent.io.field.PatchField;
import org.rholent.io.mesh.Adjacency;
import org.rholent.io.mesh.Patch;

/**
 * Evaluates the candidate at the reference's cell and boundary face centres: φ(x) = φ_c + ∇φ_c · (x − x_c), from the
 * nearest cell or face c. The result is kept within the candidate's range, so that a step does not overshoot. Point
 * fields are first averaged over each cell, on both sides. Face fields belong to their faces and cannot be carried.
 */
final class Interpolation implements Transfer {
    private final Domain candidate;
    private final Domain reference;
    private final int[] nearestCells;

    /** For each patch of the reference that has values, the nearest face of its namesake, counted within that. */
    private final List<int[]> nearestFaces = new ArrayList<>();

    /** The candidate must have faces in every patch in which the reference has values. */
    Interpolation(Domain candidate, Domain reference) {
        this.candidate = candidate;
        this.reference = reference;
        nearestCells = BoxTree.ofPoints(candidate.geometry().cellCentres())
                .nearestPoints(reference.geometry().cellCentres());
        for (Patch patch : reference.mesh().patches()) {
            nearestFaces.add(
                    Domain.carriesValues(patch)
                            ? BoxTree.ofPoints(centres(candidate, twin(patch))).nearestPoints(centres(reference, patch))
                            : new int[0]);
        }
    }

    private Patch twin(Patch patch) {
        return candidate.mesh().patches().get(candidate.patchNumber(patch.name()));
    }

    private static double[] centres(Domain domain, Patch patch) {
        return Arrays.copyOfRange(domain.geometry().faceCentres(), 3 * patch.start(), 3 * patch.end());
    }

    @Override
    public Field prepare(Field field) {
        return inCells(reference, field);
    }

    @Override
    public @Nullable Values carry(Field field) {
        if (field.support() == Field.Support.FACE) {
            return null;
        }
        Values source = Values.of(candidate, inCells(candidate, field));
        int n = field.rank().components();
        Values result = new Values(
                new double[n * nearestCells.length],
                IntStream.range(0, nearestFaces.size())
                        .mapToObj(patch -> new double[n * nearestFaces.get(patch).length])
                        .toList());
        for (int component = 0; component < n; component++) {
            new Component(source, n, component).evaluate(result);
        }
        return result;
    }

    private final class Component {
        private final Values source;
        private final int n;
        private final int offset;
        private final Vec[] gradients;
        private final DoubleSummaryStatistics range;

        Component(Values source, int n, int offset) {
            this.source = source;
            this.n = n;
            this.offset = offset;
            gradients = LeastSquares.gradients(candidate, source, n, offset);
            range = Stream.concat(Stream.of(source.internal()), source.patches().stream())
                    .flatMapToDouble(all -> IntStream.range(0, all.length / n).mapToDouble(i -> all[n * i + offset]))
                    .summaryStatistics();
        }

        void evaluate(Values result) {
            for (int cell = 0; cell < nearestCells.length; cell++) {
                int near = nearestCells[cell];
                Vec step = Vec.at(reference.geometry().cellCentres(), cell)
                        .minus(Vec.at(candidate.geometry().cellCentres(), near));
                result.internal()[n * cell + offset] = extend(source.internal()[n * near + offset], near, step);
            }
            for (int number = 0; number < nearestFaces.size(); number++) {
                if (nearestFaces.get(number).length > 0) {
                    evaluate(
                            reference.mesh().patches().get(number),
                            nearestFaces.get(number),
                            result.patches().get(number));
                }
            }
        }

        private void evaluate(Patch patch, int[] nearest, double[] result) {
            double[] values = source.patches().get(candidate.patchNumber(patch.name()));
            int start = twin(patch).start();
            // A patch that is uniform, as a wall at rest is, stays so.
            DoubleSummaryStatistics own = IntStream.range(0, values.length / n)
                    .mapToDouble(i -> values[n * i + offset])
                    .summaryStatistics();
            for (int i = 0; i < nearest.length; i++) {
                int face = start + nearest[i];
                Vec step = Vec.at(reference.geometry().faceCentres(), patch.start() + i)
                        .minus(Vec.at(candidate.geometry().faceCentres(), face));
                double value = values[n * nearest[i] + offset];
                boolean uniform = own.getMin() == own.getMax() && own.getCount() > 1;
                result[n * i + offset] =
                        uniform ? value : extend(value, candidate.mesh().owner()[face], step);
            }
        }

        /** A NaN anywhere in the candidate makes the range NaN, and so every value. */
        private double extend(double value, int cell, Vec step) {
            return Math.max(range.getMin(), Math.min(range.getMax(), value + gradients[cell].dot(step)));
        }
    }

    /** A cell with a point outside the distance band is itself outside. */
    private static Field inCells(Domain domain, Field field) {
        if (field.support() != Field.Support.POINT) {
            return field;
        }
        Adjacency cellPoints = Adjacency.cellPoints(domain.mesh());
        int n = field.rank().components();
        double[] values = new double[n * domain.mesh().cellCount()];
        Arrays.setAll(values, i -> {
            double[] corners = Arrays.stream(
                            cellPoints.items(),
                            cellPoints.start()[i / n],
                            cellPoints.start()[i / n + 1])
                    .mapToDouble(point -> field.values()[n * point + i % n])
                    .toArray();
            double mean = Arrays.stream(corners).average().orElse(0);
            return Double.isNaN(mean)
                    ? mean
                    : Arrays.stream(corners)
                            .filter(DistanceBand::isFar)
                            .findFirst()
                            .orElse(mean);
        });
        List<PatchField> patches = domain.mesh().patches().stream()
                .map(patch -> new PatchField(patch.name(), "zeroGradient", Map.of(), Map.of()))
                .toList();
        return new Field(field.name(), Field.Support.CELL, field.rank(), field.dimensions(), values, patches);
    }
}
