package org.rholent.convert.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.Tuples;
import org.rholent.convert.geometry.BoxTree;
import org.rholent.convert.results.Domain;
import org.rholent.convert.results.PatchValues;
import org.rholent.io.Dimensions;
import org.rholent.io.field.Field;
import org.rholent.io.mesh.Adjacency;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/**
 * The candidate's number for each cell, face and point of the reference, where the two are one mesh. Cells pair by
 * their centres, faces within paired cells and points within paired faces, so the two sides of a baffle stay apart.
 */
final class Renumbering implements Transfer {

    /** Volume and mass fluxes change sign with their face, also where their file does not say so. */
    private static final Set<Dimensions> FLUXES = Set.of(Dimensions.of(0, 3, -1, 0, 0), Dimensions.of(1, 0, -1, 0, 0));

    private final Domain candidate;
    private final Domain reference;
    private final int[] cells;
    private final int[] faces;
    private final int[] points;

    private Renumbering(Domain candidate, Domain reference, int[] cells, int[] faces, int[] points) {
        this.candidate = candidate;
        this.reference = reference;
        this.cells = cells;
        this.faces = faces;
        this.points = points;
    }

    /** Null unless the meshes have the same connectivity in the same order. */
    static @Nullable Renumbering identity(Domain candidate, Domain reference) {
        PolyMesh a = candidate.mesh();
        PolyMesh b = reference.mesh();
        Renumbering same = new Renumbering(
                candidate, reference, count(b.cellCount()), count(b.faceCount()), count(b.pointCount()));
        return a.pointCount() == b.pointCount()
                        && Arrays.equals(a.owner(), b.owner())
                        && Arrays.equals(a.neighbour(), b.neighbour())
                        && Arrays.equals(a.facePoints(), b.facePoints())
                        && same.keepsPatches()
                ? same
                : null;
    }

    /** Null unless everything pairs off. */
    static @Nullable Renumbering byGeometry(Domain candidate, Domain reference) {
        PolyMesh a = candidate.mesh();
        PolyMesh b = reference.mesh();
        if (a.cellCount() != b.cellCount() || a.faceCount() != b.faceCount() || b.cellCount() == 0) {
            return null;
        }
        int[] cells = BoxTree.ofPoints(candidate.geometry().cellCentres())
                .nearestPoints(reference.geometry().cellCentres());
        Renumbering found =
                new Renumbering(candidate, reference, cells, new int[b.faceCount()], new int[b.pointCount()]);
        return isOneToOne(cells) && found.pairFaces() && found.keepsPatches() && found.pairPoints() ? found : null;
    }

    private static int[] count(int size) {
        return IntStream.range(0, size).toArray();
    }

    private static boolean isOneToOne(int[] numbers) {
        BitSet used = new BitSet(numbers.length);
        Arrays.stream(numbers).forEach(used::set);
        return used.cardinality() == numbers.length;
    }

    private boolean pairFaces() {
        Adjacency cellFaces = Adjacency.cellFaces(candidate.mesh());
        double[] from = reference.geometry().faceCentres();
        double[] to = candidate.geometry().faceCentres();
        for (int face = 0; face < faces.length; face++) {
            int cell = cells[reference.mesh().owner()[face]];
            faces[face] = nearest(
                    from,
                    face,
                    to,
                    cellFaces.items(),
                    cellFaces.start()[cell],
                    cellFaces.start()[cell + 1]);
        }
        return isOneToOne(faces);
    }

    private boolean pairPoints() {
        PolyMesh a = candidate.mesh();
        PolyMesh b = reference.mesh();
        Arrays.fill(points, -1);
        for (int face = 0; face < faces.length; face++) {
            int start = a.faceStart()[faces[face]];
            int end = a.faceStart()[faces[face] + 1];
            if (end - start != b.faceStart()[face + 1] - b.faceStart()[face]) {
                return false;
            }
            for (int i = b.faceStart()[face]; i < b.faceStart()[face + 1]; i++) {
                int point = b.facePoints()[i];
                if (points[point] < 0) {
                    points[point] = nearest(b.points(), point, a.points(), a.facePoints(), start, end);
                }
            }
        }
        if (Arrays.stream(points).anyMatch(point -> point < 0)) {
            int[] forUnused = BoxTree.ofPoints(a.points()).nearestPoints(b.points());
            Arrays.setAll(points, point -> points[point] < 0 ? forUnused[point] : points[point]);
        }
        return true;
    }

    private static int nearest(double[] places, int place, double[] targets, int[] choices, int start, int end) {
        int best = choices[start];
        double least = Double.POSITIVE_INFINITY;
        for (int i = start; i < end; i++) {
            double distance = Tuples.distanceSquared(places, place, targets, choices[i]);
            if (distance < least) {
                least = distance;
                best = choices[i];
            }
        }
        return best;
    }

    /** Whether each boundary face lies in a patch of the same name on both sides. */
    private boolean keepsPatches() {
        for (Patch patch : reference.mesh().patches()) {
            int number = candidate.patchNumber(patch.name());
            Patch twin = number < 0
                    ? new Patch("", "", 0, 0)
                    : candidate.mesh().patches().get(number);
            if (!Arrays.stream(faces, patch.start(), patch.end()).allMatch(f -> f >= twin.start() && f < twin.end())) {
                return false;
            }
        }
        return candidate.mesh().internalFaceCount() == reference.mesh().internalFaceCount();
    }

    /** The candidate's points in the reference's order. */
    double[] points() {
        return Tuples.pick(candidate.mesh().points(), 3, points);
    }

    @Override
    public Values carry(Field field) {
        int n = field.rank().components();
        double[] internal =
                switch (field.support()) {
                    case CELL -> Tuples.pick(field.values(), n, cells);
                    case POINT -> Tuples.pick(field.values(), n, points);
                    case FACE -> onInternalFaces(field, n);
                };
        List<double[]> patches = new ArrayList<>();
        for (Patch patch : reference.mesh().patches()) {
            if (Values.has(reference, field, patches.size())) {
                int number = candidate.patchNumber(patch.name());
                int start = candidate.mesh().patches().get(number).start();
                int[] local = Arrays.stream(faces, patch.start(), patch.end())
                        .map(f -> f - start)
                        .toArray();
                patches.add(Tuples.pick(PatchValues.of(candidate, field, number), n, local));
            } else {
                patches.add(new double[0]);
            }
        }
        return new Values(internal, patches);
    }

    private double[] onInternalFaces(Field field, int n) {
        double[] values = Tuples.pick(
                field.values(), n, Arrays.copyOf(faces, reference.mesh().internalFaceCount()));
        if (field.oriented() || (n == 1 && FLUXES.contains(field.dimensions()))) {
            for (int i = 0; i < values.length; i++) {
                boolean turned = candidate.mesh().owner()[faces[i / n]]
                        != cells[reference.mesh().owner()[i / n]];
                values[i] = turned ? -values[i] : values[i];
            }
        }
        return values;
    }
}
