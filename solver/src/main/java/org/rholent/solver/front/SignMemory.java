package org.rholent.solver.front;

import org.rholent.solver.fv.FvMesh;

/**
 * Carries the sign of ψ from one position of the front to the next. The nearest triangle gives the wrong sign where bodies
 * overlap, where the front folds, and behind an obstacle; the size of ψ is right even there.
 *
 * <p>A node whose old and new distances add up to more than any vertex has travelled cannot have been passed, and is
 * <em>sure</em> of its old sign. The others ask the nearest triangle. Likewise, two neighbours whose distances add up to more
 * than the way between them have no front between them. Where such <em>tied</em> nodes disagree they vote, and a sure one
 * counts most. Nothing here looks beyond a cell and its points.
 */
final class SignMemory {
    private static final double MARGIN = 1 + 1e-6;
    private static final int ROUNDS = 2;

    /** The weight of a node that is not sure, and the factor on a node's own vote. */
    private static final double UNSURE = 0.2;

    private static final double OWN = 1.5;

    private final Nodes nodes;
    private final FvMesh mesh;
    private final double[] cells;
    private final double[] points;
    /** Scratch, from {@link #remember} to {@link #restore}, as is the next. */
    private double[] oldCells = new double[0];

    private double[] oldPoints = new double[0];
    private final boolean[] disputed;
    private double travel;

    SignMemory(Nodes nodes, double[] cells, double[] points) {
        this.nodes = nodes;
        this.mesh = nodes.mesh;
        this.cells = cells;
        this.points = points;

        disputed = new boolean[mesh.cells];
    }

    /** Notes the distances before they are found anew. */
    void remember() {
        oldCells = mesh.scratch.firstScalars();
        oldPoints = mesh.scratch.secondScalars();
        System.arraycopy(cells, 0, oldCells, 0, mesh.cells);
        System.arraycopy(points, 0, oldPoints, 0, points.length);
    }

    /** Sets the signs of the new distances, given the longest way that the front has gone since {@link #remember}. */
    void restore(Band pointBand, Band cellBand, double longestWay) {
        travel = longestWay;
        keepSureSigns(cells, oldCells, mesh.cells);
        keepSureSigns(points, oldPoints, points.length);
        for (int round = 0; round < ROUNDS && findDisputes(pointBand) > 0; round++) {
            SmallSet corners = new SmallSet();
            for (int i = 0; i < cellBand.size; i++) {
                int cell = cellBand.members[i];
                if (disputed[cell]) {
                    disputed[cell] = false;
                    voteInCell(cell, corners);
                }
            }
            mesh.halo.exchange(cells, 1);
            mesh.workers.forEach(pointBand.size, (from, to) -> {
                for (int i = from; i < to; i++) {
                    voteAtPoint(pointBand.members[i]);
                }
            });
            mesh.subdomain.pointHalo().exchange(points, 1);
        }
    }

    private void keepSureSigns(double[] now, double[] old, int count) {
        mesh.workers.forEach(count, (from, to) -> {
            for (int node = from; node < to; node++) {
                if (now[node] < 0 != old[node] < 0 && isSure(now[node], old[node])) {
                    now[node] = -now[node];
                }
            }
        });
    }

    private boolean isSure(double now, double old) {
        return Math.abs(now) + Math.abs(old) > MARGIN * travel;
    }

    private double findDisputes(Band pointBand) {
        return mesh.workers.sum(pointBand.size, (from, to) -> {
            int count = 0;
            for (int i = from; i < to; i++) {
                int point = pointBand.members[i];
                for (int k = nodes.pointCells.start()[point];
                        k < nodes.pointCells.start()[point + 1];
                        k++) {
                    int cell = nodes.pointCells.items()[k];
                    if (cells[cell] < 0 != points[point] < 0 && isTied(cell, point)) {
                        disputed[cell] = true;
                        count++;
                    }
                }
            }
            return count;
        });
    }

    private boolean isTied(int cell, int point) {
        double sum = Math.abs(cells[cell]) + Math.abs(points[point]);
        return sum < DistanceField.FAR && sum * sum > MARGIN * nodes.squaredWay(cell, point);
    }

    private double vote(double now, double old) {
        return (now < 0 ? -1 : 1) * (isSure(now, old) ? 1 : UNSURE);
    }

    private void voteInCell(int cell, SmallSet corners) {
        nodes.collectPoints(cell, corners);
        // A layer has each point twice.
        double share = nodes.layer.exists() ? 0.5 : 1;
        double votes = OWN * vote(cells[cell], oldCells[cell]);
        for (int i = 0; i < corners.size(); i++) {
            int point = corners.get(i);
            votes += isTied(cell, point) ? share * vote(points[point], oldPoints[point]) : 0;
        }
        cells[cell] = votes * cells[cell] < 0 ? -cells[cell] : cells[cell];
    }

    private void voteAtPoint(int point) {
        double votes = OWN * vote(points[point], oldPoints[point]);
        for (int k = nodes.pointCells.start()[point]; k < nodes.pointCells.start()[point + 1]; k++) {
            int cell = nodes.pointCells.items()[k];
            votes += isTied(cell, point) ? vote(cells[cell], oldCells[cell]) : 0;
        }
        points[point] = votes * points[point] < 0 ? -points[point] : points[point];
    }
}
