package org.rholent.solver.flow;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import org.rholent.io.Dimensions;
import org.rholent.io.Numbers;
import org.rholent.io.field.Field;
import org.rholent.solver.front.DistanceField;
import org.rholent.solver.front.TrackedInterface;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Gradients;
import org.rholent.solver.fv.StoredFields;
import org.rholent.solver.fv.Vec3;

/**
 * {@code lentTestCurvature}: each step is one trial of the curvature model. Its error |κ − κ_exact|/|κ_exact| counts where
 * surface tension would act, which is in the cells and on the faces across which alpha changes.
 */
final class CurvatureStepper implements Stepper {
    private static final Dimensions NONE = Dimensions.of(0, 0, 0, 0, 0);

    private final FlowFields fields;
    private final FvMesh mesh;
    private final TrackedInterface tracked;
    private final CurvatureTrials trials;
    private final boolean compat;
    private final double[] exact;
    private final double[] counted;
    private final double[] error;
    private double[] figures = new double[0];

    CurvatureStepper(FlowFields fields, FrontSetUp setUp, CurvatureTrials trials, boolean compat) {
        this.fields = fields;
        this.mesh = fields.mesh;
        this.tracked = setUp.tracked;
        this.trials = trials;
        this.compat = compat;
        exact = new double[mesh.slots];
        counted = new double[mesh.slots];
        error = new double[mesh.slots];
        setUp.createFront();
    }

    @Override
    public String step(Clock clock) {
        int trial = clock.index() - 1;
        tracked.startFromSurface(trial / trials.trialsPerShape(), trials.projects());
        tracked.updateDistance();
        if (!trials.distanceFromFront()) {
            takeExactDistances();
        }
        tracked.volumeFractions(fields.alpha);
        addNoise(new SplittableRandom(trial));
        long start = System.nanoTime();
        tracked.curvature(fields.curvature);
        measure(1e-3 * (System.nanoTime() - start));
        return "Relative curvature error: L2 " + Numbers.general(figures[1], 6) + ", max "
                + Numbers.general(figures[2], 6) + "\n";
    }

    private void takeExactDistances() {
        takeExactDistances(tracked.distance.cells, mesh.centre, mesh.cells);
        mesh.extrapolate(tracked.distance.cells, 1);
        takeExactDistances(tracked.distance.points, mesh.poly.points(), mesh.poly.pointCount());
    }

    private void takeExactDistances(double[] distances, double[] positions, int count) {
        mesh.workers.forEach(count, (from, to) -> {
            for (int i = from; i < to; i++) {
                if (Math.abs(distances[i]) < DistanceField.FAR) {
                    distances[i] = tracked.shape.signedDistance(Vec3.at(positions, i));
                }
            }
        });
    }

    /** Alpha stays free of it, so that all trials of a shape count the same cells. */
    private void addNoise(SplittableRandom random) {
        Vec3 most = trials.frontNoise().without(mesh.emptyDirection);
        if (most.length() > 0) {
            tracked.displaceVertices(() -> new Vec3(
                    most.x() * random.nextDouble(-1, 1),
                    most.y() * random.nextDouble(-1, 1),
                    most.z() * random.nextDouble(-1, 1)));
        }
        for (int i = 0; i < tracked.bandSize(); i++) {
            tracked.distance.cells[tracked.bandCell(i)] += trials.distanceNoise() * random.nextDouble(-1, 1);
        }
        mesh.extrapolate(tracked.distance.cells, 1);
    }

    private void measure(double microseconds) {
        List.of(exact, counted, error).forEach(field -> Arrays.fill(field, 0));
        Norms inCells = new Norms();
        DoubleSummaryStatistics exactRange = new DoubleSummaryStatistics();
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (int i = 0; i < tracked.bandSize(); i++) {
            int cell = tracked.bandCell(i);
            exact[cell] = tracked.shape.curvature(Vec3.at(mesh.centre, cell));
            if (Gradients.inCell(mesh, fields.alpha.values, cell).length() > 0) {
                counted[cell] = 1;
                error[cell] = inCells.add(fields.curvature[cell], exact[cell]);
                exactRange.accept(exact[cell]);
                range.accept(fields.curvature[cell]);
            }
        }
        List.of(exact, counted, error).forEach(field -> mesh.extrapolate(field, 1));
        Norms onFaces = new Norms();
        for (int face = 0; face < mesh.internalFaces; face++) {
            if (fields.alpha.values[mesh.owner[face]] != fields.alpha.values[mesh.neighbour[face]]) {
                onFaces.add(
                        tracked.faceCurvature(fields.curvature, face), tracked.shape.curvature(mesh.faceCentre(face)));
            }
        }
        // C++ LENT takes the means over the whole mesh, which flatters a fine one.
        int cells = compat ? mesh.cells : inCells.count;
        int faces = compat ? mesh.internalFaces : onFaces.count;
        figures = new double[] {
            inCells.sum / cells,
            Math.sqrt(inCells.sumOfSquares / cells),
            inCells.largest,
            onFaces.sum / faces,
            Math.sqrt(onFaces.sumOfSquares / faces),
            onFaces.largest,
            exactRange.getMin(),
            exactRange.getMax(),
            range.getMin(),
            range.getMax(),
            microseconds
        };
    }

    private static final class Norms {
        int count;
        double sum;
        double sumOfSquares;
        double largest;

        /** Returns the relative error, or the absolute one where the shape is flat. */
        double add(double value, double exact) {
            double error = Math.abs(value - exact) / (exact == 0 ? 1 : Math.abs(exact));
            count++;
            sum += error;
            sumOfSquares += error * error;
            largest = Math.max(largest, error);
            return error;
        }
    }

    @Override
    public double[] figures() {
        return figures;
    }

    @Override
    public List<Field> results() {
        return List.of(
                StoredFields.storeCalculated("numerical_cell_curvature", mesh, FlowFields.CURVATURE, fields.curvature),
                StoredFields.storeCalculated("exact_cell_curvature", mesh, FlowFields.CURVATURE, exact),
                StoredFields.storeCalculated("relative_curvature_error", mesh, NONE, error),
                StoredFields.storeCalculated("filter_field", mesh, NONE, counted));
    }
}
