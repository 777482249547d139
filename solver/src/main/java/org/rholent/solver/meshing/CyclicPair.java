package org.rholent.solver.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.rholent.io.InputException;
import org.rholent.io.Spelling;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/**
 * Orders the later of two cyclic patches so that face i of each is the image of the other's, and starts at the image of
 * the other's first point. OpenFOAM and the solver rely on both.
 */
final class CyclicPair {
    private static final List<String> TRANSFORMS =
            List.of("unknown", "translational", "rotational", "coincidentFullMatch", "noOrdering");

    /** No grid is aligned with this direction, so distances along it tell nearly all faces apart. */
    private static final Vec OBLIQUE = new Vec(1, Math.sqrt(2), Math.PI).unit();

    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Face(int[] points, int owner, Vec centre, Vec area, double radius) {}

    private final PolyMesh mesh;
    private final Patch first;
    private final Patch second;
    private final Dictionary settings;
    private final List<Face> firstFaces;
    private final List<Face> secondFaces;
    private final double tolerance;

    private CyclicPair(PolyMesh mesh, Patch first, Patch second, Dictionary settings) {
        this.mesh = mesh;
        this.first = first;
        this.second = second;
        this.settings = settings;
        this.firstFaces = faces(mesh, first);
        this.secondFaces = faces(mesh, second);
        this.tolerance = settings.scalar("matchTolerance", CyclicFaces.DEFAULT_TOLERANCE);
    }

    /** Orders all pairs, in the arrays of a mesh that is still being built. */
    static void orderAll(PolyMesh mesh, List<BlockPatch> given) {
        List<String> names = given.stream().map(BlockPatch::name).toList();
        for (int index = 0; index < given.size(); index++) {
            BlockPatch patch = given.get(index);
            if (patch.isCyclic()) {
                int partner = partner(patch, given, names);
                if (partner < index) {
                    new CyclicPair(
                                    mesh,
                                    mesh.patches().get(partner),
                                    mesh.patches().get(index),
                                    patch.settings())
                            .order();
                }
            }
        }
    }

    private static int partner(BlockPatch patch, List<BlockPatch> given, List<String> names) {
        String name = patch.settings().word("neighbourPatch");
        int partner = names.indexOf(name);
        if (partner < 0) {
            throw patch.settings()
                    .entry("neighbourPatch")
                    .error("there is no patch '" + name + "'; " + Spelling.hint(name, names));
        }
        BlockPatch other = given.get(partner);
        if (name.equals(patch.name())
                || !other.isCyclic()
                || !other.settings().word("neighbourPatch").equals(patch.name())) {
            throw patch.settings()
                    .entry("neighbourPatch")
                    .error("'" + name + "' is not the other half of '" + patch.name()
                            + "'; make them two cyclic patches that name each other");
        }
        return partner;
    }

    private static List<Face> faces(PolyMesh mesh, Patch patch) {
        List<Face> faces = new ArrayList<>();
        for (int face = patch.start(); face < patch.end(); face++) {
            int[] points = FaceList.pointsOf(mesh, face);
            Vec centre = Vec.ZERO;
            for (int point : points) {
                centre = centre.plus(Vec.at(mesh.points(), point).over(points.length));
            }
            Vec area = Vec.ZERO;
            double radius = 0;
            for (int i = 0; i < points.length; i++) {
                Vec spoke = Vec.at(mesh.points(), points[i]).minus(centre);
                area = area.plus(spoke.cross(
                        Vec.at(mesh.points(), points[(i + 1) % points.length]).minus(centre)));
                radius = Math.max(radius, spoke.length());
            }
            faces.add(new Face(points, mesh.owner()[face], centre, area.over(2), radius));
        }
        return faces;
    }

    private void order() {
        if (first.size() != second.size()) {
            throw error("they have " + first.size() + " and " + second.size() + " faces; give both the same cells");
        }
        if (first.size() == 0 || settings.word("transform", "unknown").equals("noOrdering")) {
            return;
        }
        UnaryOperator<Vec> image = transform();
        secondFaces.sort(Comparator.comparingDouble(face -> face.centre.dot(OBLIQUE)));
        double[] heights =
                secondFaces.stream().mapToDouble(f -> f.centre.dot(OBLIQUE)).toArray();
        for (int i = 0; i < first.size(); i++) {
            Face face = firstFaces.get(i);
            Face match = nearest(image.apply(face.centre), tolerance * face.radius, heights);
            Vec anchor = image.apply(Vec.at(mesh.points(), face.points[0]));
            int start = IntStream.range(0, match.points.length)
                    .boxed()
                    .min(Comparator.comparingDouble(p -> anchor.distanceTo(Vec.at(mesh.points(), match.points[p]))))
                    .orElseThrow();
            replace(second.start() + i, CellShape.startedAt(match.points, start), match.owner);
        }
    }

    private Face nearest(Vec target, double reach, double[] heights) {
        double height = target.dot(OBLIQUE);
        int found = Arrays.binarySearch(heights, Math.nextDown(height - reach));
        Face nearest = null;
        double least = reach;
        for (int i = found < 0 ? -found - 1 : found; i < heights.length && heights[i] <= height + reach; i++) {
            double distance = secondFaces.get(i).centre.distanceTo(target);
            if (distance <= least) {
                least = distance;
                nearest = secondFaces.get(i);
            }
        }
        if (nearest == null) {
            throw error("no face of '" + second.name() + "' lies at " + target
                    + "; give both the same shape and grading, check the transform, or raise matchTolerance");
        }
        return nearest;
    }

    private void replace(int face, int[] points, int owner) {
        int start = mesh.faceStart()[face];
        System.arraycopy(points, 0, mesh.facePoints(), start, points.length);
        mesh.faceStart()[face + 1] = start + points.length;
        mesh.owner()[face] = owner;
    }

    /** Maps the first patch onto the second. Without a given transform, any turn is about the origin. */
    private UnaryOperator<Vec> transform() {
        Vec from = mean(firstFaces);
        Vec to = mean(secondFaces);
        String kind = settings.word("transform", "unknown");
        if (!TRANSFORMS.contains(kind)) {
            throw settings.entry("transform")
                    .error("unknown transform '" + kind + "'; " + Spelling.hint(kind, TRANSFORMS));
        }
        if (kind.equals("rotational")) {
            Vec axis = Regions.direction(settings, "rotationAxis");
            Vec centre = Vec.of(settings.vector("rotationCentre"));
            double angle = from.minus(centre).angleTo(to.minus(centre), axis);
            return point -> centre.plus(point.minus(centre).rotated(axis, angle));
        }
        Vec out = totalArea(firstFaces).unit();
        Vec in = totalArea(secondFaces).unit().times(-1);
        if (kind.equals("unknown") && Math.abs(out.dot(in)) < 1 - tolerance) {
            Vec axis = out.cross(in).unit();
            double angle = out.angleTo(in, axis);
            return point -> point.rotated(axis, angle);
        }
        return point -> point.plus(to.minus(from));
    }

    private static Vec mean(List<Face> faces) {
        return faces.stream().map(Face::centre).reduce(Vec.ZERO, Vec::plus).over(faces.size());
    }

    private static Vec totalArea(List<Face> faces) {
        return faces.stream().map(Face::area).reduce(Vec.ZERO, Vec::plus);
    }

    private InputException error(String problemAndCure) {
        return settings.entry("neighbourPatch")
                .error("the cyclic patches '" + first.name() + "' and '" + second.name() + "' do not match: "
                        + problemAndCure);
    }
}
