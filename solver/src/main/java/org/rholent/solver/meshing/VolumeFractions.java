package org.rholent.solver.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.mesh.Adjacency;
import org.rholent.io.mesh.MeshGeometry;
import org.rholent.io.mesh.PolyMesh;

/**
 * The share of each cell and face that lies in the shape of a setAlphaFieldDict. The shape is where a function is
 * positive; that is sampled at the mesh's points and taken as linear along edges, as in isoAdvector (Roenby, Bredmose
 * and Jasak 2016). Exact for a plane, and of second order otherwise.
 */
final class VolumeFractions {
    private interface Shape extends Function<Dictionary, ToDoubleFunction<Vec>> {}

    private static final Map<String, Shape> SHAPES = Map.of(
            "plane", VolumeFractions::plane,
            "sphere", VolumeFractions::sphere,
            "cylinder", VolumeFractions::cylinder,
            "sin", VolumeFractions::wave);

    /** The part of a face in the shape, and the cuts across the face, two points each. */
    private record Clipped(List<Vec> outline, List<Vec> cuts) {}

    private final PolyMesh mesh;
    private final MeshGeometry geometry;
    private final Adjacency cellFaces;
    private final double[] depths;

    VolumeFractions(PolyMesh mesh, Dictionary setAlphaFieldDict) {
        ToDoubleFunction<Vec> depth =
                setAlphaFieldDict.choice("type", "shape", SHAPES).apply(setAlphaFieldDict);
        Vec origin = Regions.origin(setAlphaFieldDict);
        this.mesh = mesh;

        geometry = MeshGeometry.of(mesh);
        cellFaces = Adjacency.cellFaces(mesh);
        depths = new double[mesh.pointCount()];
        Arrays.setAll(
                depths,
                point -> depth.applyAsDouble(Vec.at(mesh.points(), point).minus(origin)));
    }

    private static ToDoubleFunction<Vec> plane(Dictionary shape) {
        Vec normal = Regions.direction(shape, "direction");
        return x -> -x.dot(normal);
    }

    private static ToDoubleFunction<Vec> sphere(Dictionary shape) {
        double radius = Regions.positive(shape, "radius");
        return x -> radius - x.length();
    }

    private static ToDoubleFunction<Vec> cylinder(Dictionary shape) {
        double radius = Regions.positive(shape, "radius");
        Vec axis = Regions.direction(shape, "direction");
        return x -> radius - x.across(axis).length();
    }

    private static ToDoubleFunction<Vec> wave(Dictionary shape) {
        double period = Regions.positive(shape, "period");
        double amplitude = shape.scalar("amplitude");
        Vec along = Regions.direction(shape, "direction");
        Vec up = Regions.direction(shape, "up");
        return x -> amplitude * Math.sin(2 * Math.PI * x.dot(along) / period) - x.dot(up);
    }

    double ofFace(int face) {
        double whole = Vec.at(geometry.faceAreas(), face).length();
        return wetness(face) > 0 ? 1 : Math.min(1, area(clip(face).outline).length() / whole);
    }

    /** V = ⅓ Σ S · (c − x₀) over the wet parts of the cell's faces and the lid that closes them. */
    double ofCell(int cell) {
        int from = cellFaces.start()[cell];
        int to = cellFaces.start()[cell + 1];
        int wetness = 0;
        for (int i = from; i < to; i++) {
            wetness += wetness(cellFaces.items()[i]);
        }
        if (Math.abs(wetness) == to - from) {
            return wetness > 0 ? 1 : 0;
        }
        Vec apex = Vec.at(geometry.cellCentres(), cell);
        List<Vec> rim = new ArrayList<>();
        Vec lidArea = Vec.ZERO;
        double volume = 0;
        for (int i = from; i < to; i++) {
            int face = cellFaces.items()[i];
            Clipped part = clip(face);
            if (!part.outline.isEmpty()) {
                Vec area = area(part.outline).times(mesh.owner()[face] == cell ? 1 : -1);
                volume += area.dot(centroid(edges(part.outline)).minus(apex)) / 3;
                lidArea = lidArea.minus(area);
                rim.addAll(part.cuts);
            }
        }
        volume += lidArea.dot(centroid(rim).minus(apex)) / 3;
        return Math.max(0, Math.min(1, volume / geometry.cellVolumes()[cell]));
    }

    /** The mean of a cell field, weighted by volume. */
    double mean(double[] values) {
        double[] volumes = geometry.cellVolumes();
        return IntStream.range(0, volumes.length)
                        .mapToDouble(cell -> values[cell] * volumes[cell])
                        .sum()
                / Arrays.stream(volumes).sum();
    }

    /** 1 for a face wholly in the shape, −1 for one wholly outside it, else 0. */
    private int wetness(int face) {
        int from = mesh.faceStart()[face];
        int to = mesh.faceStart()[face + 1];
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum += depths[mesh.facePoints()[i]] > 0 ? 1 : -1;
        }
        return sum / (to - from);
    }

    private Clipped clip(int face) {
        int[] ring = FaceList.pointsOf(mesh, face);
        Clipped part = new Clipped(new ArrayList<>(), new ArrayList<>());
        int firstWet = 0;
        while (firstWet < ring.length - 1 && depths[ring[firstWet]] <= 0) {
            firstWet++;
        }
        ring = CellShape.startedAt(ring, firstWet);
        for (int i = 0; i < ring.length; i++) {
            int a = ring[i];
            int b = ring[(i + 1) % ring.length];
            if (depths[a] > 0) {
                part.outline.add(Vec.at(mesh.points(), a));
            }
            if (depths[a] > 0 != depths[b] > 0) {
                Vec crossing =
                        Vec.at(mesh.points(), a).towards(Vec.at(mesh.points(), b), depths[a] / (depths[a] - depths[b]));
                part.outline.add(crossing);
                part.cuts.add(crossing);
            }
        }
        return part;
    }

    private static List<Vec> edges(List<Vec> polygon) {
        List<Vec> ends = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            ends.add(polygon.get(i));
            ends.add(polygon.get((i + 1) % polygon.size()));
        }
        return ends;
    }

    private static Vec area(List<Vec> polygon) {
        Vec area = Vec.ZERO;
        for (int i = 2; i < polygon.size(); i++) {
            Vec first = polygon.get(0);
            area = area.plus(
                    polygon.get(i - 1).minus(first).cross(polygon.get(i).minus(first)));
        }
        return area.over(2);
    }

    /** The centroid of the triangles from some edges, two points each, to the mean of their points. */
    private static Vec centroid(List<Vec> ends) {
        Vec mean = ends.stream().reduce(Vec.ZERO, Vec::plus).over(ends.size());
        Vec moment = Vec.ZERO;
        double total = 0;
        for (int i = 0; i < ends.size(); i += 2) {
            Vec a = ends.get(i).minus(mean);
            Vec b = ends.get(i + 1).minus(mean);
            double weight = a.cross(b).length();
            moment = moment.plus(a.plus(b).times(weight / 3));
            total += weight;
        }
        return total > 0 ? mean.plus(moment.over(total)) : mean;
    }
}
