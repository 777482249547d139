package org.rholent.solver.front;

import org.rholent.solver.fv.Vec3;

/**
 * Evens out the triangles that marching has made, and fits them to the front that they replace. The fit restores the
 * volume about each vertex, so thin sheets and small drops keep theirs, and wrinkles below the size of a triangle go.
 * Where the old front had no counterpart, as at a neck that has just formed, the new one is only smoothed.
 */
final class SheetFit {
    private static final int SWEEPS = 2;
    private static final double RELAXATION = 0.5;

    /** In cells: how far off a counterpart may be. */
    private static final double REACH = 0.5;

    /** The least cosine between the normals of counterparts. */
    private static final double ALIKE = 0.3;

    private static final int PER_BLOCK = 256;

    private final Sheet sheet;
    private final Front front;
    private final FrontDistance old;

    private SheetFit(Sheet sheet, FrontDistance old) {
        this.sheet = sheet;
        this.front = sheet.front;
        this.old = old;
    }

    static void apply(Sheet sheet, FrontDistance old) {
        SheetFit fit = new SheetFit(sheet, old);
        sheet.raise(fit.gapsAtKnots());
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            fit.relax();
        }
        sheet.raise(fit.meanGaps());
    }

    /** Moves each knot towards the mean of its neighbours; one on the rim, of those on the rim. */
    private void relax() {
        double[] pulls = new double[3 * sheet.knot.length];
        int[] counts = new int[sheet.knot.length];
        for (int edge = 0; edge < front.triangles.length; edge++) {
            boolean rimEdge = sheet.placed.joined.twin[edge] < 0;
            int from = sheet.knotAt(edge);
            int to = sheet.knotAfter(edge);
            Vec3 way = sheet.placed.ahead(edge).without(sheet.layer.across);
            if (from != to && (!sheet.onRim[from] || (rimEdge && !sheet.layer.exists()))) {
                way.addTo(pulls, from);
                counts[from]++;
            }
            if (from != to && (!sheet.onRim[to] || (rimEdge && !sheet.layer.exists()))) {
                way.times(-1).addTo(pulls, to);
                counts[to]++;
            }
        }
        for (int at = 0; at < counts.length; at++) {
            sheet.alongWalls(at, Vec3.at(pulls, at).times(RELAXATION / Math.max(1, counts[at])))
                    .store(pulls, at);
        }
        sheet.move(pulls);
    }

    private double[] gapsAtKnots() {
        double[] normals = sheet.normals();
        double[] gaps = new double[sheet.knot.length];
        sheet.placed.search.mesh.workers.forEach(gaps.length, PER_BLOCK, (from, to) -> {
            Foot foot = new Foot();
            for (int at = from; at < to; at++) {
                if (sheet.knot[at] == at) {
                    gaps[at] = gap(sheet.position(at), Vec3.at(normals, at), sheet.spacing(at), foot);
                }
            }
        });
        return gaps;
    }

    /** By knot: the mean gap of its triangles, by the rule ¾ centroid + ¼ corners, which is exact for a quadratic. */
    private double[] meanGaps() {
        double[] atKnots = gapsAtKnots();
        double[] areas = sheet.areas();
        double[] volumes = new double[areas.length];
        sheet.placed.search.mesh.workers.forEach(areas.length, PER_BLOCK, (from, to) -> {
            Foot foot = new Foot();
            for (int triangle = from; triangle < to; triangle++) {
                double central = gap(
                        sheet.layer.middle(front.centroid(triangle)),
                        front.areaVector(triangle).unit(),
                        sheet.spacing(front.triangles[3 * triangle]),
                        foot);
                volumes[triangle] = areas[triangle] * (0.75 * central + 0.25 * sheet.mean(atKnots, triangle));
            }
        });
        double[] gaps = sheet.gather(volumes);
        double[] shares = sheet.gather(areas);
        for (int at = 0; at < gaps.length; at++) {
            gaps[at] = shares[at] > 0 ? gaps[at] / shares[at] : 0;
        }
        return gaps;
    }

    /** How far along a normal the old front lies; 0 if there is no counterpart. */
    private double gap(Vec3 position, Vec3 normal, double spacing, Foot foot) {

        boolean found = old.find(position, REACH * REACH * spacing * spacing, foot)
                && old.normal(foot.triangle).dot(normal) > ALIKE;
        return found ? -foot.offset().dot(normal) : 0;
    }
}
