package org.rholent.solver.meshing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.Location;
import org.rholent.io.Spelling;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Value;

/** The {@code edges} of a blockMeshDict. */
final class CurvedEdges {
    private static final Map<String, Function<List<Vec>, Curve>> THROUGH_KNOTS = Map.of(
            "polyLine", Curve::polyLine, "spline", Curve::spline, "BSpline", Curve::bSpline, "bezier", Curve::bezier);

    /** How much the distances of an arc's ends from its given origin may differ, as a share of them. */
    private static final double RADIUS_TOLERANCE = 1e-3;

    private record Edge(Curve curve, Location location) {}

    private final Map<List<Integer>, Edge> edges = new LinkedHashMap<>();

    CurvedEdges(Dictionary dictionary, Vertices vertices) {
        for (ItemReader items = ItemReader.ofOptional(dictionary, "edges"); items.hasNext(); ) {
            Value type = items.next("an edge type");
            int start = vertices.number(items.next("the edge's first vertex"));
            int end = vertices.number(items.next("the edge's last vertex"));
            Curve curve = read(type, vertices.position(start), vertices.position(end), items);
            if (between(start, end) != null || between(end, start) != null) {
                throw type.error("the edge from " + start + " to " + end + " is given twice; remove one");
            }
            edges.put(List.of(start, end), new Edge(curve, type.location()));
        }
    }

    /** The curve that was given in this direction. */
    @Nullable
    Curve between(int start, int end) {
        Edge edge = edges.get(List.of(start, end));
        return edge == null ? null : edge.curve;
    }

    void requireAllOn(List<Block> blocks) {
        Set<List<Integer>> blockEdges = new HashSet<>();
        for (Block block : blocks) {
            for (int[] ends : Hex.EDGES) {
                blockEdges.add(List.of(block.vertex(ends[0]), block.vertex(ends[1])));
                blockEdges.add(List.of(block.vertex(ends[1]), block.vertex(ends[0])));
            }
        }
        edges.forEach((ends, edge) -> {
            if (!blockEdges.contains(ends)) {
                throw new InputException(
                        edge.location,
                        "no block has an edge from " + ends.get(0) + " to " + ends.get(1)
                                + "; correct the vertices or remove it");
            }
        });
    }

    private static Curve read(Value type, Vec start, Vec end, ItemReader items) {
        return switch (type.word()) {
            case "line" -> t -> start.towards(end, t);
            case "arc" -> arc(start, end, items);
            case "project", "projectCurve" -> throw Vertices.projectionRefused(type);
            default -> throughKnots(type, start, end, items);
        };
    }

    private static Curve throughKnots(Value type, Vec start, Vec end, ItemReader items) {
        Function<List<Vec>, Curve> shape = THROUGH_KNOTS.get(type.word());
        if (shape == null) {
            List<String> valid = new ArrayList<>(THROUGH_KNOTS.keySet());
            valid.addAll(List.of("line", "arc"));
            throw type.error("unknown edge type '" + type.word() + "'; " + Spelling.hint(type.word(), valid));
        }
        List<Vec> knots = new ArrayList<>(List.of(start));
        for (Value knot : items.next("the edge's points").items()) {
            knots.add(Vec.of(knot.vector()));
        }
        knots.add(end);
        // Old files give two end tangents, which OpenFOAM has long since stopped using.
        while (type.word().endsWith("pline") && items.nextIsList()) {
            items.next("a tangent");
        }
        return shape.apply(knots);
    }

    private static Curve arc(Vec start, Vec end, ItemReader items) {
        boolean aboutOrigin = items.skip("origin");
        Value value = items.next("a point on the arc");
        Vec given = Vec.of(value.vector());
        Vec a = start.minus(given);
        Vec b = end.minus(given);
        if (a.cross(b).length() <= Curve.IN_LINE * a.length() * b.length()) {
            throw value.error("this point is in line with the arc's ends; give a point on the arc, off its chord");
        }
        if (!aboutOrigin) {
            return Curve.arcThrough(start, given, end);
        }
        double radius = (a.length() + b.length()) / 2;
        if (Math.abs(a.length() - b.length()) > RADIUS_TOLERANCE * radius) {
            throw value.error("the arc's ends are not equally far from this origin; give a point on the arc instead");
        }
        return Curve.arcThrough(start, given.plus(a.plus(b).unit().times(radius)), end);
    }
}
