package org.rholent.solver.meshing;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** A hierarchy of bounding boxes over triangles, halved along the longest side. */
final class TriangleTree {
    private static final int LEAF_SIZE = 8;

    private final Box bounds;
    private final List<Triangle> triangles;
    private final List<TriangleTree> halves;

    /** Takes over the list, and reorders it. */
    TriangleTree(List<Triangle> all) {
        Box box = Box.EMPTY;
        for (Triangle triangle : all) {
            box = box.with(triangle.a()).with(triangle.b()).with(triangle.c());
        }
        bounds = box;
        if (all.size() <= LEAF_SIZE) {
            triangles = List.copyOf(all);
            halves = List.of();
            return;
        }
        Vec size = box.max().minus(box.min());
        int axis = size.x() >= Math.max(size.y(), size.z()) ? 0 : size.y() >= size.z() ? 1 : 2;
        all.sort(Comparator.comparingDouble(triangle -> triangle.a().component(axis)));
        triangles = List.of();
        halves = List.of(
                new TriangleTree(all.subList(0, all.size() / 2)),
                new TriangleTree(all.subList(all.size() / 2, all.size())));
    }

    Box bounds() {
        return bounds;
    }

    /** Tries the triangles that may reach into a box, until one passes the test. */
    boolean any(Box box, Predicate<Triangle> test) {
        if (!bounds.overlaps(box)) {
            return false;
        }
        for (Triangle triangle : triangles) {
            if (triangle.bounds().overlaps(box) && test.test(triangle)) {
                return true;
            }
        }
        for (TriangleTree half : halves) {
            if (half.any(box, test)) {
                return true;
            }
        }
        return false;
    }
}
