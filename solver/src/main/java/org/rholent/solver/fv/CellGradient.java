package org.rholent.solver.fv;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A {@link GradientScheme} on a mesh. Gradients are laid out as in {@link Gradients}. */
public final class CellGradient {
    private final FvMesh mesh;
    private final double limiting;
    private final @Nullable LeastSquares fit;

    public CellGradient(FvMesh mesh, GradientScheme scheme) {
        this.mesh = mesh;
        limiting = scheme.limiting();
        fit = switch (scheme.kind()) {
            case GAUSS -> null;
            case LEAST_SQUARES -> LeastSquares.overFaces(mesh);
            case POINT_CELLS -> LeastSquares.overPoints(mesh);
        };
    }

    /** The gradient of a scalar in one cell. */
    public Vec3 inCell(double[] field, int cell) {
        Vec3 gradient = fit == null ? Gradients.inCell(mesh, field, cell) : fit.inCell(field, 1, 0, cell);
        return limiting == 0 ? gradient : limited(gradient, field, 1, 0, cell);
    }

    public void ofScalar(double[] field, double[] gradient) {
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                inCell(field, cell).store(gradient, cell);
            }
        });
        mesh.halo.exchange(gradient, 3);
    }

    public void ofVector(double[] field, double[] gradient) {
        if (isUniform(field)) {
            Arrays.fill(gradient, 0);
            return;
        }
        if (fit == null && limiting == 0) {
            Gradients.ofVector(mesh, field, gradient);
            return;
        }
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                vectorInCell(field, cell, gradient);
            }
        });
        mesh.halo.exchange(gradient, 9);
    }

    /** Only a fluid at rest or in pure translation gets past the first few cells. */
    private boolean isUniform(double[] vectors) {
        int used = 3 * mesh.slots;
        return !mesh.workers.communicator().any(Arrays.mismatch(vectors, 0, used - 3, vectors, 3, used) >= 0);
    }

    private void vectorInCell(double[] field, int cell, double[] gradient) {
        if (fit == null) {
            Gradients.vectorInCell(mesh, field, cell, gradient);
        }
        for (int k = 0; k < 3; k++) {
            int g = 9 * cell + k;
            Vec3 whole = fit == null
                    ? new Vec3(gradient[g], gradient[g + 3], gradient[g + 6])
                    : fit.inCell(field, 3, k, cell);
            Vec3 kept = limiting == 0 ? whole : limited(whole, field, 3, k, cell);
            gradient[g] = kept.x();
            gradient[g + 3] = kept.y();
            gradient[g + 6] = kept.z();
        }
    }

    /**
     * Shortens a gradient until it carries the cell's value to no face beyond the range of its neighbours (Barth and
     * Jespersen, AIAA paper 89-0366). That range is first widened at each end by 1/k − 1 of itself.
     */
    private Vec3 limited(Vec3 gradient, double[] field, int components, int k, int cell) {
        double highest = 0;
        double lowest = 0;
        double mostRise = 0;
        double mostFall = 0;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            double difference = field[components * mesh.linkSlot[link] + k] - field[components * cell + k];
            highest = Math.max(highest, difference);
            lowest = Math.min(lowest, difference);
            double rise = gradient.dot(mesh.faceCentre(mesh.linkSide[link] >> 1).minus(Vec3.at(mesh.centre, cell)));
            mostRise = Math.max(mostRise, rise);
            mostFall = Math.max(mostFall, -rise);
        }
        double margin = (1 / limiting - 1) * (highest - lowest);
        return gradient.times(Math.min(share(highest + margin, mostRise), share(margin - lowest, mostFall)));
    }

    private static double share(double allowed, double wanted) {
        return wanted > allowed ? allowed / wanted : 1;
    }
}
