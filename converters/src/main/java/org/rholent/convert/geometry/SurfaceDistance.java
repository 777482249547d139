package org.rholent.convert.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.rholent.convert.Tuples;
import org.rholent.io.surface.TriSurface;

/**
 * How far apart two surfaces are, from each to the other, whatever their triangulations.
 *
 * @param mean the area-weighted mean of the distance
 * @param rms its root mean square
 * @param hausdorff its greatest value
 * @param farthest where that is reached
 */
public record SurfaceDistance(double mean, double rms, double hausdorff, Vec farthest) {

    /** Both surfaces need a triangle, and finite points. */
    public static SurfaceDistance between(TriSurface first, TriSurface second) {
        OneWay there = new OneWay(first, second);
        OneWay back = new OneWay(second, first);
        double area = Math.max(there.area + back.area, Double.MIN_NORMAL);
        OneWay farther = there.greatest >= back.greatest ? there : back;
        return new SurfaceDistance(
                (there.sum + back.sum) / area,
                Math.sqrt((there.sumOfSquares + back.sumOfSquares) / area),
                farther.greatest,
                farther.farthest);
    }

    /**
     * Part of a triangle, with the distance at its corners and centre, and a bound on the distance anywhere in it. The
     * distance to one triangle is convex, so over the part it is greatest at a corner.
     */
    private record Piece(Triangle triangle, double atCentre, double greatest, Vec farthest, double bound) {}

    private static final class OneWay {
        /** Refinement ends when no piece can hold a distance this much greater than the greatest found. */
        private static final double ACCURACY = 1e-3;

        private static final int MOST_REFINEMENTS = 2000;

        private final TriSurface target;
        private final BoxTree tree;
        private double area;
        private double sum;
        private double sumOfSquares;
        private double greatest = -1;
        private Vec farthest = Vec.ZERO;

        OneWay(TriSurface source, TriSurface target) {
            this.target = target;
            double[] low = new double[3 * target.triangleCount()];
            double[] high = new double[low.length];
            for (int i = 0; i < target.triangleCount(); i++) {
                int[] corners = Arrays.copyOfRange(target.triangles(), 3 * i, 3 * i + 3);
                double[] box = Tuples.bounds(Tuples.pick(target.points(), 3, corners));
                System.arraycopy(box, 0, low, 3 * i, 3);
                System.arraycopy(box, 3, high, 3 * i, 3);
            }
            tree = new BoxTree(low, high);
            List<Piece> pieces = IntStream.range(0, source.triangleCount())
                    .parallel()
                    .mapToObj(i -> Triangle.of(source, i))
                    .flatMap(triangle -> triangle.quarters().stream().map(this::measure))
                    .toList();
            for (Piece piece : pieces) {
                double weight = piece.triangle().areaVector().length();
                area += weight;
                sum += weight * piece.atCentre();
                sumOfSquares += weight * piece.atCentre() * piece.atCentre();
                record(piece);
            }
            refine(pieces, Math.ulp(Tuples.reach(source.points())));
        }

        /** Branch and bound: splits the piece that could hold the greatest distance. */
        private void refine(List<Piece> pieces, double roundOff) {
            PriorityQueue<Piece> open = new PriorityQueue<>(Comparator.comparingDouble(piece -> -piece.bound()));
            open.addAll(pieces);
            for (int i = 0;
                    i < MOST_REFINEMENTS && open.element().bound() > (1 + ACCURACY) * greatest + 8 * roundOff;
                    i++) {
                for (Triangle quarter : open.remove().triangle().quarters()) {
                    Piece piece = measure(quarter);
                    record(piece);
                    open.add(piece);
                }
            }
        }

        private void record(Piece piece) {
            if (piece.greatest() > greatest) {
                greatest = piece.greatest();
                farthest = piece.farthest();
            }
        }

        private Piece measure(Triangle triangle) {
            Vec worstPlace = triangle.centre();
            Triangle underCentre = nearest(worstPlace);
            double atCentre = underCentre.squaredDistance(worstPlace);
            double worst = atCentre;
            double bound = 0;
            for (Vec corner : triangle.corners()) {
                double atMost = underCentre.squaredDistance(corner);
                bound = Math.max(bound, atMost);
                double squared = atMost > worst ? nearest(corner).squaredDistance(corner) : atMost;
                if (squared > worst) {
                    worst = squared;
                    worstPlace = corner;
                }
            }
            return new Piece(triangle, Math.sqrt(atCentre), Math.sqrt(worst), worstPlace, Math.sqrt(bound));
        }

        private Triangle nearest(Vec place) {
            return Triangle.of(
                    target, tree.nearest(place, i -> Triangle.of(target, i).squaredDistance(place)));
        }
    }
}
