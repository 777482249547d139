package org.rholent.solver.front;

import java.util.function.Supplier;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/**
 * Curvature from the surface energy, σ (area − cos θ × wetted area): κ is the pull on a vertex along its normal, over its
 * share of the area. Pulls are bounded and add up exactly, so folds, slivers and thin sheets do no harm, and a rim at rest
 * carries σ cos θ whatever the triangles. They are spread over about a cell, along the front, which keeps their sum.
 */
final class SheetCurvature implements CurvatureModel {
    /** A sweep adds a variance of about 0.14 squared cells on a ribbon, and half of that on a surface. */
    private static final int RIBBON_SWEEPS = 4;

    private static final int SURFACE_SWEEPS = 8;
    private static final int CELLS_PER_BLOCK = 256;

    private final Supplier<Sheet> current;
    private final Nodes nodes;
    private final DistanceField distance;

    SheetCurvature(Supplier<Sheet> current, Nodes nodes, DistanceField distance) {
        this.current = current;
        this.nodes = nodes;
        this.distance = distance;
    }

    @Override
    public void compute(PlacedFront placed, double[] alpha, double[] curvature) {
        Sheet sheet = current.get();
        double[] atKnots = atKnots(sheet);
        FvMesh mesh = nodes.mesh;
        mesh.workers.forEach(distance.cellBand.size, CELLS_PER_BLOCK, (from, to) -> {
            Foot foot = new Foot();
            double[] shape = new double[9];
            for (int i = from; i < to; i++) {
                int cell = distance.cellBand.members[i];
                // No drop that the mesh can hold is rounder than this.
                double most = 2 / nodes.spacing[cell];
                curvature[cell] = Math.max(-most, Math.min(most, atFoot(sheet, atKnots, cell, foot, shape)));
            }
        });
    }

    private double atFoot(Sheet sheet, double[] atKnots, int cell, Foot foot, double[] shape) {
        int first = 3 * distance.nearestTriangle[cell];
        sheet.placed.ahead(first).store(shape, 1);
        sheet.placed.behind(first).store(shape, 2);
        Vec3 corner = sheet.front.corner(first);
        Vec3 centre = sheet.placed
                .search
                .periodicity
                .imageNear(Vec3.at(nodes.mesh.centre, cell), corner)
                .minus(corner);
        foot.reset(Double.POSITIVE_INFINITY);
        foot.consider(0, shape, 0, centre.x(), centre.y(), centre.z());
        double value = 0;
        for (int k = 0; k < 3; k++) {
            value += foot.weights[k] * atKnots[sheet.knotAt(first + k)];
        }
        return value;
    }

    static double[] atKnots(Sheet sheet) {
        double[] areas = sheet.areas();
        double[] shares = sheet.gather(areas);
        double[] values = pulls(sheet);
        double[] byTriangle = new double[areas.length];
        for (int left = sheet.layer.exists() ? RIBBON_SWEEPS : SURFACE_SWEEPS; ; left--) {
            for (int at = 0; at < values.length; at++) {
                values[at] = shares[at] > 0 ? values[at] / shares[at] : 0;
            }
            if (left == 0) {
                return values;
            }
            for (int triangle = 0; triangle < areas.length; triangle++) {
                byTriangle[triangle] = areas[triangle] * sheet.mean(values, triangle);
            }
            values = sheet.gather(byTriangle);
        }
    }

    /**
     * By knot, along the normal. A triangle with normal n pulls a corner by ½ e × n, e its opposite edge. A rim edge t on a
     * wall with normal w is pulled the way that the front would go on at its contact angle, by |t| sin θ w − cos θ w × t.
     */
    private static double[] pulls(Sheet sheet) {
        Front front = sheet.front;
        double[] normals = sheet.normals();
        double[] pulls = new double[sheet.knot.length];
        for (int triangle = 0; triangle < front.triangleCount(); triangle++) {
            Vec3 normal = front.areaVector(triangle).unit();
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                int at = sheet.knotAt(corner);
                Vec3 move = sheet.layer.lift(front.triangles[corner], Vec3.at(normals, at));
                pulls[at] += 0.5
                        * sheet.placed.ahead(Front.next(corner)).cross(normal).dot(move);
            }
        }
        for (int i = 0; i < sheet.rim.length; i++) {
            Walls.Contact contact = sheet.contacts[i];
            Vec3 edge = sheet.placed.ahead(sheet.rim[i]);
            Vec3 pull = contact.normal()
                    .times(edge.length() * Math.sin(contact.angle()))
                    .plus(-Math.cos(contact.angle()), contact.normal().cross(edge));
            for (int at : new int[] {sheet.knotAt(sheet.rim[i]), sheet.knotAfter(sheet.rim[i])}) {
                pulls[at] += 0.5 * pull.dot(Vec3.at(normals, at));
            }
        }
        return pulls;
    }
}
