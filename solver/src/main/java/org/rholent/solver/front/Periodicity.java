package org.rholent.solver.front;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/**
 * The translations under which a mesh with cyclic patches repeats. A body of the front stays in one piece when it
 * crosses such a patch: it sticks out of the mesh, and its images count.
 */
final class Periodicity {
    private final List<Vec3> periods;
    private final Vec3 middle;

    /** Zero, then every sum of at most one of each period, with either sign. */
    final double[] shifts;

    /** The volume of the mesh, which is that of one period. */
    final double volume;

    Periodicity(FvMesh mesh) {
        periods = mesh.periods;
        List<Vec3> sums = new ArrayList<>(List.of(Vec3.ZERO));
        for (Vec3 period : periods) {
            for (Vec3 sum : List.copyOf(sums)) {
                sums.add(sum.plus(period));
                sums.add(sum.minus(period));
            }
        }
        shifts = new double[3 * sums.size()];
        for (int i = 0; i < sums.size(); i++) {
            sums.get(i).store(shifts, i);
        }
        double[] moment = mesh.workers.sums(mesh.ownCells, 4, (from, to, part) -> {
            for (int cell = from; cell < to; cell++) {
                Vec3.at(mesh.centre, cell).times(mesh.volume[cell]).addTo(part, 0);
                part[3] += mesh.volume[cell];
            }
        });
        volume = moment[3];
        middle = Vec3.of(moment).times(1 / volume);
    }

    /** The image of a point that is nearest to another point. */
    Vec3 imageNear(Vec3 point, Vec3 target) {
        return periods.isEmpty() ? point : point.plus(shiftTowards(point, target));
    }

    private Vec3 shiftTowards(Vec3 point, Vec3 target) {
        Vec3 shift = Vec3.ZERO;
        for (Vec3 period : periods) {
            shift = shift.plus(Math.rint(target.minus(point).minus(shift).dot(period) / period.dot(period)), period);
        }
        return shift;
    }

    /** Brings back each body whose centre has left the mesh through a cyclic patch. */
    void wrap(Front front) {
        int[] start = front.bodies.start;
        for (int body = 0; body < start.length - 1 && !periods.isEmpty(); body++) {
            Vec3 sum = Vec3.ZERO;
            for (int k = start[body]; k < start[body + 1]; k++) {
                sum = sum.plus(front.vertex(front.bodies.members[k]));
            }
            Vec3 shift = shiftTowards(sum.times(1.0 / (start[body + 1] - start[body])), middle);
            for (int k = start[body]; k < start[body + 1]; k++) {
                shift.addTo(front.vertices, front.bodies.members[k]);
            }
        }
    }

    /**
     * Lays out a front whose triangles reach across cyclic patches, so that every triangle is small. A sheet that spans a
     * whole period is cut open along a seam.
     */
    Front unwrap(Front tangled) {
        if (periods.isEmpty()) {
            return tangled;
        }
        record Image(int vertex, Vec3 shift) {}
        record Visit(int triangle, Vec3 anchor) {}
        Map<Image, Integer> numbers = new HashMap<>();
        int[] triangles = new int[tangled.triangles.length];
        boolean[] seen = new boolean[tangled.triangleCount()];
        Deque<Visit> queue = new ArrayDeque<>();
        for (int seed = 0; seed < seen.length; seed++) {
            if (!seen[seed]) {
                seen[seed] = true;
                queue.add(new Visit(seed, tangled.corner(3 * seed)));
            }
            for (Visit visit = queue.poll(); visit != null; visit = queue.poll()) {
                for (int corner = 3 * visit.triangle(); corner < 3 * visit.triangle() + 3; corner++) {
                    Vec3 shift = shiftTowards(tangled.corner(corner), visit.anchor());
                    triangles[corner] = numbers.computeIfAbsent(
                            new Image(tangled.triangles[corner], shift), unused -> numbers.size());
                    int twin = tangled.twin[corner];
                    if (twin >= 0 && !seen[twin / 3]) {
                        seen[twin / 3] = true;
                        queue.add(new Visit(twin / 3, tangled.corner(corner).plus(shift)));
                    }
                }
            }
        }
        double[] vertices = new double[3 * numbers.size()];
        numbers.forEach((image, number) ->
                tangled.vertex(image.vertex()).plus(image.shift()).store(vertices, number));
        Front front = new Front(vertices, triangles);
        wrap(front);
        return front;
    }
}
