package org.rholent.convert.diff;

import java.util.Arrays;
import org.rholent.convert.geometry.Vec;
import org.rholent.convert.results.DistanceBand;
import org.rholent.convert.results.Domain;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/**
 * Cell gradients that minimise Σ (∇φ · d − Δφ)² / |d|² over a cell's neighbours and boundary faces. They are exact for
 * a linear field on any mesh.
 */
final class LeastSquares {

    /** For each cell the rows of Σ dd / |d|², then Σ d Δφ / |d|². */
    private final double[] sums;

    private LeastSquares(int cells) {
        sums = new double[12 * cells];
    }

    /** The gradient of one of a field's n components. */
    static Vec[] gradients(Domain domain, Values values, int n, int component) {
        PolyMesh mesh = domain.mesh();
        double[] centres = domain.geometry().cellCentres();
        double[] inside = values.internal();
        LeastSquares fit = new LeastSquares(mesh.cellCount());
        for (int face = 0; face < mesh.internalFaceCount(); face++) {
            int owner = mesh.owner()[face];
            int neighbour = mesh.neighbour()[face];
            Vec d = Vec.at(centres, neighbour).minus(Vec.at(centres, owner));
            double change = change(inside[n * owner + component], inside[n * neighbour + component]);
            fit.add(owner, d, change);
            fit.add(neighbour, d, change);
        }
        for (int number = 0; number < mesh.patches().size(); number++) {
            Patch patch = mesh.patches().get(number);
            double[] onPatch = values.patches().get(number);
            for (int i = 0; i < patch.size(); i++) {
                int cell = mesh.owner()[patch.start() + i];
                Vec d = Vec.at(domain.geometry().faceCentres(), patch.start() + i)
                        .minus(Vec.at(centres, cell));
                fit.add(
                        cell,
                        d,
                        onPatch.length == 0 ? 0 : change(inside[n * cell + component], onPatch[n * i + component]));
            }
        }
        Vec[] gradients = new Vec[mesh.cellCount()];
        Arrays.setAll(gradients, fit::solve);
        return gradients;
    }

    private static double change(double from, double to) {
        return DistanceBand.isFar(from) || DistanceBand.isFar(to) ? 0 : to - from;
    }

    private void add(int cell, Vec d, double change) {
        for (int column = 0; column < 3; column++) {
            double weighted = d.get(column) / d.squared();
            for (int row = 0; row < 4; row++) {
                sums[12 * cell + 3 * row + column] += weighted * (row < 3 ? d.get(row) : change);
            }
        }
    }

    /** Cramer's rule. The matrix is a sum of unit dyads, so its determinant needs no scale. */
    private Vec solve(int cell) {
        Vec a = Vec.at(sums, 4 * cell);
        Vec b = Vec.at(sums, 4 * cell + 1);
        Vec c = Vec.at(sums, 4 * cell + 2);
        Vec right = Vec.at(sums, 4 * cell + 3);
        double determinant = a.dot(b.cross(c));
        return determinant > 1e-12
                ? new Vec(right.dot(b.cross(c)), right.dot(c.cross(a)), right.dot(a.cross(b))).times(1 / determinant)
                : Vec.ZERO;
    }
}
