package org.rholent.solver.meshing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.io.dict.Value;

/** The regions of space that sources such as {@code boxToCell} and {@code sphereToPoint} describe. */
final class Regions {
    static final Map<String, Function<Dictionary, Predicate<Vec>>> BY_NAME = Map.of(
            "box", Regions::boxes,
            "rotatedBox", Regions::rotatedBox,
            "sphere", Regions::sphere,
            "cylinder", settings -> cylinder(settings, "radius"),
            "cylinderAnnulus", settings -> cylinder(settings, "outerRadius"));

    private Regions() {}

    static Vec origin(Dictionary settings) {
        return Vec.of(settings.vector(settings.has("centre") && !settings.has("origin") ? "centre" : "origin"));
    }

    static Vec direction(Dictionary settings, String key) {
        Vec direction = Vec.of(settings.vector(key));
        if (direction.length() == 0) {
            throw settings.entry(key).error("'" + key + "' has no length; give a direction such as (0 0 1)");
        }
        return direction.unit();
    }

    static double positive(Dictionary settings, String key) {
        double value = settings.scalar(key);
        if (!(value > 0)) {
            throw settings.entry(key).error("'" + key + "' is " + value + "; give a positive length");
        }
        return value;
    }

    private static Predicate<Vec> boxes(Dictionary settings) {
        List<Box> boxes = new ArrayList<>();
        if (settings.has("boxes")) {
            for (ItemReader corners = ItemReader.of(settings.entry("boxes")); corners.hasNext(); ) {
                boxes.add(box(corners.next("a corner"), corners.next("the box's upper corner")));
            }
        } else if (settings.has("min") && !settings.has("box")) {
            boxes.add(box(settings.entry("min").value(), settings.entry("max").value()));
        } else {
            Entry entry = settings.entry("box");
            if (entry.isDict() || entry.values().size() != 2) {
                throw entry.error("a box needs two corners; write box (xMin yMin zMin) (xMax yMax zMax);");
            }
            boxes.add(box(entry.values().get(0), entry.values().get(1)));
        }
        return point -> {
            for (Box box : boxes) {
                if (box.contains(point)) {
                    return true;
                }
            }
            return false;
        };
    }

    private static Box box(Value min, Value max) {
        return new Box(Vec.of(min.vector()), Vec.of(max.vector()));
    }

    /** A point is inside if its coordinates in the basis i, j, k, found by Cramer's rule, lie from 0 to 1. */
    private static Predicate<Vec> rotatedBox(Dictionary settings) {
        Vec origin = origin(settings);
        Vec i = Vec.of(settings.vector("i"));
        Vec j = Vec.of(settings.vector("j"));
        Vec k = Vec.of(settings.vector("k"));
        double volume = i.dot(j.cross(k));
        if (volume == 0) {
            throw settings.entry("k").error("i, j and k lie in one plane; give three edges of a box");
        }
        Box unit = new Box(Vec.ZERO, new Vec(1, 1, 1));
        return point -> {
            Vec d = point.minus(origin);
            return unit.contains(new Vec(d.dot(j.cross(k)), d.dot(k.cross(i)), d.dot(i.cross(j))).over(volume));
        };
    }

    private static Predicate<Vec> sphere(Dictionary settings) {
        Vec origin = origin(settings);
        Shell shell = Shell.of(settings, "radius");
        return point -> shell.holds(point.minus(origin).dot(point.minus(origin)));
    }

    private static Predicate<Vec> cylinder(Dictionary settings, String radiusKey) {
        Vec start = Vec.of(settings.vector(settings.has("point1") ? "point1" : "p1"));
        Vec axis = Vec.of(settings.vector(settings.has("point2") ? "point2" : "p2"))
                .minus(start);
        Shell shell = Shell.of(settings, radiusKey);
        return point -> {
            Vec d = point.minus(start);
            double along = d.dot(axis);
            return along > 0 && along < axis.dot(axis) && shell.holds(d.dot(d) - along * along / axis.dot(axis));
        };
    }

    /** The distances strictly between two radii. */
    private record Shell(double inner, double outer) {
        static Shell of(Dictionary settings, String radiusKey) {
            return new Shell(settings.scalar("innerRadius", 0), positive(settings, radiusKey));
        }

        boolean holds(double distanceSquared) {
            return distanceSquared < outer * outer && (inner <= 0 || distanceSquared > inner * inner);
        }
    }
}
