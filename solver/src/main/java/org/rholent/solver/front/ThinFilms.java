package org.rholent.solver.front;

import java.util.stream.IntStream;

/**
 * Breaks the films, threads and specks that are far thinner than a cell, before a reconstruction. One that slips between
 * the nodes vanishes anyway; one that holds a row of them, as on a wall or between two equal bubbles, would last for ever.
 * So a node very near the front, all of whose neighbours are in the other phase, joins them.
 */
final class ThinFilms {
    /** In cells: the depth below which a lone node gives way. A film of twice this would fit between two rows of nodes. */
    private static final double THIN = 0.25;

    /** The same on a patch, where the wedge behind a small contact angle is thin too, and must stay. */
    private static final double THIN_ON_PATCH = 0.125;

    private ThinFilms() {}

    static void rupture(Nodes nodes, DistanceField distance) {
        double[] cells = distance.cells;
        double[] points = distance.points;
        SmallSet corners = new SmallSet();
        for (int i = 0; i < distance.cellBand.size; i++) {
            int cell = distance.cellBand.members[i];
            double depth = THIN * nodes.spacing[cell];
            if (Math.abs(cells[cell]) < depth) {
                nodes.collectPoints(cell, corners);
                cells[cell] = among(cells[cell], IntStream.of(corners.toArray()), points, depth);
            }
        }
        nodes.mesh.extrapolate(cells, 1);
        int[] start = nodes.pointCells.start();
        for (int i = 0; i < distance.pointBand.size; i++) {
            int point = distance.pointBand.members[i];
            double depth = (nodes.onPatch[point] ? THIN_ON_PATCH : THIN) * nodes.spacingAtPoint(point);
            if (Math.abs(points[point]) < depth) {
                IntStream around = IntStream.range(start[point], start[point + 1])
                        .map(k -> nodes.pointCells.items()[k]);
                points[point] = among(points[point], around, cells, depth);
            }
        }
        nodes.mesh.subdomain.pointHalo().exchange(points, 1);
    }

    /** Neighbours that agree give their sign, with a depth that a slightly shifted level does not undo. */
    private static double among(double own, IntStream neighbours, double[] values, double depth) {
        int signs = neighbours.map(node -> values[node] < 0 ? 1 : 2).reduce(0, (a, b) -> a | b);
        return signs == 1 ? -depth : signs == 2 ? depth : own;
    }
}
