package org.rholent.solver.front;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.rholent.io.mesh.Patch;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/** Where a front may end: the patches that bound the fluid, each with its contact angle, and the axis of a wedge. */
final class Walls {
    /**
     * The place on the boundary that is nearest to a position.
     *
     * @param way the vector that brings the position back to it; zero from outside, where a rim does no harm
     * @param normal outwards
     * @param angle the contact angle in radians, through the phase with positive ψ
     */
    record Contact(Vec3 way, Vec3 normal, double angle) {}

    /** The numbers that describe a triangle to other processes: its corners and its angle. */
    private static final int RECORD = 10;

    private final Layer layer;
    private final FrontDistance distance;

    /** By triangle. */
    private final double[] angles;

    /** Takes the contact angles by patch. */
    Walls(MeshSearch search, Layer layer, double[] contactAngles) {
        this.layer = layer;
        FvMesh mesh = search.mesh;
        double[] all = Arrays.stream(mesh.workers.communicator().gather(ownTriangles(mesh, contactAngles)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        angles = new double[all.length / RECORD];
        Arrays.setAll(angles, triangle -> all[RECORD * triangle + 9]);
        Map<Vec3, Integer> numbers = new HashMap<>();
        int[] corners = new int[3 * angles.length];
        for (int corner = 0; corner < corners.length; corner++) {
            int at = RECORD * (corner / 3) + 3 * (corner % 3);
            corners[corner] =
                    numbers.computeIfAbsent(new Vec3(all[at], all[at + 1], all[at + 2]), unused -> numbers.size());
        }
        double[] points = new double[3 * numbers.size()];
        numbers.forEach((point, number) -> point.store(points, number));
        distance = new FrontDistance(new Front(points, corners), search.periodicity, mesh);
    }

    private double[] ownTriangles(FvMesh mesh, double[] contactAngles) {
        int[] faceStart = mesh.poly.faceStart();
        DoubleStream.Builder records = DoubleStream.builder();
        for (int index = 0; index < contactAngles.length; index++) {
            Patch patch = mesh.poly.patches().get(index);
            for (int face = patch.start(); face < patch.end(); face++) {
                boolean bounds = mesh.kindOfPatch(index).isPhysical() && mesh.ownsFace(face);
                for (int k = faceStart[face] + 1; bounds && k + 1 < faceStart[face + 1]; k++) {
                    for (int corner : new int[] {faceStart[face], k, k + 1}) {
                        Vec3 point = Vec3.at(mesh.poly.points(), mesh.poly.facePoints()[corner]);
                        records.add(point.x()).add(point.y()).add(point.z());
                    }
                    records.add(contactAngles[index]);
                }
            }
        }
        return records.build().toArray();
    }

    Contact nearest(Vec3 position, Foot foot) {
        double radius = layer.radius(position);
        boolean found = distance.find(layer.middle(position), radius * radius, foot);
        if (found) {
            Vec3 way = distance.signed(foot) < 0 ? foot.offset().times(-1) : Vec3.ZERO;
            return new Contact(
                    way, distance.normal(foot.triangle).without(layer.across).unit(), angles[foot.triangle]);
        }
        Vec3 inwards = layer.towardsAxis();
        return new Contact(Double.isFinite(radius) ? inwards.times(radius) : Vec3.ZERO, inwards, Math.PI / 2);
    }
}
