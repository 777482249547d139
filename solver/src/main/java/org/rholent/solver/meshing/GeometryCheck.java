package org.rholent.solver.meshing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rholent.io.mesh.MeshGeometry;
import org.rholent.io.mesh.PolyMesh;

/** The part of a mesh check that measures. */
final class GeometryCheck {
    private static final double MOST_OPENNESS = 1e-6;
    private static final double MOST_ASPECT_RATIO = 1000;
    private static final double SEVERE_DEGREES = 70;
    private static final double MOST_SKEWNESS = 4;

    /** Keeps the figures of collapsed faces and cells finite. */
    private static final double TINY = 1e-150;

    private final PolyMesh mesh;
    private final MeshGeometry geometry;
    private final CheckReport report;

    /** For each face of the first patch of a cyclic pair, where the cell behind its image would lie. */
    private final @Nullable Vec[] carriedCentres;

    private final int[] images;
    private int mismatchedFaces;

    GeometryCheck(PolyMesh mesh, MeshGeometry geometry, CheckReport report) {
        this.mesh = mesh;
        this.geometry = geometry;
        this.report = report;
        images = CyclicFaces.images(mesh);
        carriedCentres = new Vec[images.length];
    }

    void run() {
        report.heading("Checking geometry...");
        Box bounds =
                Box.around(mesh.points(), IntStream.range(0, mesh.pointCount()).toArray());
        report.note("Overall domain bounding box %s %s", bounds.min(), bounds.max());
        Directions directions = new Directions(mesh, geometry);
        directions.check(report);
        List<CyclicFaces> pairs = CyclicFaces.of(mesh);
        pairs.stream().filter(pair -> pair.first().size() > 0).forEach(this::couple);
        checkBoundaryClosed();
        checkCells(directions.geometric());
        checkSizes();
        checkOrthogonality();
        checkPyramids();
        checkSkewness();
        long cyclic = mesh.patches().stream()
                .filter(patch -> CyclicFaces.TYPES.contains(patch.type()))
                .count();
        if (cyclic > 2L * pairs.size()) {
            report.fail("Cyclic patches without a partner of the same size: %s", cyclic - 2L * pairs.size());
        } else if (cyclic > 0) {
            report.expectNone(
                    mismatchedFaces, "Cyclic faces that miss their images: %s", "Coupled point location match OK.");
        }
    }

    private void couple(CyclicFaces pair) {
        PatchFrame[] frames = PatchFrame.of(pair, mesh, geometry);
        double tolerance = CyclicFaces.tolerance(pair.first());
        for (int i = 0; i < pair.first().size(); i++) {
            int face = pair.first().start() + i;
            int image = pair.second().start() + i;
            carriedCentres[face - mesh.internalFaceCount()] = frames[1].carry(ownerCentre(image), frames[0]);
            int[] ours = FaceList.pointsOf(mesh, face);
            int[] theirs = FaceList.flipped(FaceList.pointsOf(mesh, image));
            double radius = 0;
            double miss = ours.length == theirs.length ? 0 : Double.POSITIVE_INFINITY;
            for (int j = 0; j < Math.min(ours.length, theirs.length); j++) {
                Vec point = Vec.at(mesh.points(), ours[j]);
                radius = Math.max(radius, point.distanceTo(centre(face)));
                miss = Math.max(miss, point.distanceTo(frames[1].carry(Vec.at(mesh.points(), theirs[j]), frames[0])));
            }
            mismatchedFaces += miss <= tolerance * radius ? 0 : 1;
        }
    }

    private Vec area(int face) {
        return Vec.at(geometry.faceAreas(), face);
    }

    private Vec centre(int face) {
        return Vec.at(geometry.faceCentres(), face);
    }

    private Vec ownerCentre(int face) {
        return Vec.at(geometry.cellCentres(), mesh.owner()[face]);
    }

    /** The centre of the cell on the far side, for internal faces and for one face of each cyclic couple. */
    private @Nullable Vec farCentre(int face) {
        return face < mesh.internalFaceCount()
                ? Vec.at(geometry.cellCentres(), mesh.neighbour()[face])
                : carriedCentres[face - mesh.internalFaceCount()];
    }

    private void checkBoundaryClosed() {
        Vec sum = Vec.ZERO;
        double total = TINY;
        for (int face = mesh.internalFaceCount(); face < mesh.faceCount(); face++) {
            sum = sum.plus(area(face));
            total += area(face).length();
        }
        Vec openness = sum.over(total);
        if (openness.length() <= MOST_OPENNESS) {
            report.note("Boundary openness %s OK.", openness);
        } else {
            report.fail("Boundary openness %s: the boundary has a hole.", openness);
        }
    }

    /**
     * With A_i = Σ_f |S_f,i|, a cell's openness is max_i |Σ_f S_f,i| / A_i. Its aspect ratio is max A_i / min A_i over
     * the mesh's directions, or in 3D (A_x + A_y + A_z) / 6 V^⅔ where that is more.
     */
    private void checkCells(int[] axes) {
        double[] net = new double[3 * mesh.cellCount()];
        double[] gross = new double[net.length];
        addAreas(mesh.owner(), 1, net, gross);
        addAreas(mesh.neighbour(), -1, net, gross);
        double[] openness = new double[mesh.cellCount()];
        double[] aspect = new double[mesh.cellCount()];
        for (int cell = 0; cell < aspect.length; cell++) {
            for (int i = 3 * cell; i < 3 * cell + 3; i++) {
                openness[cell] = Math.max(openness[cell], Math.abs(net[i]) / (gross[i] + TINY));
            }
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            double total = 0;
            for (int axis : axes) {
                least = Math.min(least, gross[3 * cell + axis]);
                most = Math.max(most, gross[3 * cell + axis]);
                total += gross[3 * cell + axis];
            }
            double side = Math.cbrt(Math.max(TINY, geometry.cellVolumes()[cell]));
            aspect[cell] = Math.max(most / (least + TINY), axes.length == 3 ? total / (6 * side * side) : 0);
        }
        limit("Max cell openness", openness, MOST_OPENNESS, "cells");
        limit("Max aspect ratio", aspect, MOST_ASPECT_RATIO, "cells");
    }

    private void addAreas(int[] cells, int outward, double[] net, double[] gross) {
        for (int face = 0; face < cells.length; face++) {
            for (int axis = 0; axis < 3; axis++) {
                net[3 * cells[face] + axis] += outward * geometry.faceAreas()[3 * face + axis];
                gross[3 * cells[face] + axis] += Math.abs(geometry.faceAreas()[3 * face + axis]);
            }
        }
    }

    private void limit(String figure, double[] values, double most, String items) {
        double largest = Arrays.stream(values).max().orElse(0);
        long beyond = Arrays.stream(values).filter(value -> !(value <= most)).count();
        if (beyond == 0) {
            report.note("%s = %s OK.", figure, largest);
        } else {
            report.fail("%s = %s, with %s %s above %s.", figure, largest, beyond, items, most);
        }
    }

    private void checkSizes() {
        DoubleSummaryStatistics areas = IntStream.range(0, mesh.faceCount())
                .mapToDouble(face -> area(face).length())
                .summaryStatistics();
        if (areas.getMin() > 0) {
            report.note(
                    "Minimum face area = %s. Maximum face area = %s.  Face area magnitudes OK.",
                    areas.getMin(), areas.getMax());
        } else {
            report.fail("Some faces have no area.");
        }
        DoubleSummaryStatistics volumes = Arrays.stream(geometry.cellVolumes()).summaryStatistics();
        if (volumes.getMin() > 0) {
            report.note(
                    "Min volume = %s. Max volume = %s.  Total volume = %s.  Cell volumes OK.",
                    volumes.getMin(), volumes.getMax(), volumes.getSum());
        } else {
            long count = Arrays.stream(geometry.cellVolumes())
                    .filter(volume -> !(volume > 0))
                    .count();
            report.fail("Cells with zero or negative volume: %s. Min volume = %s.", count, volumes.getMin());
        }
    }

    /** The angle between a face's normal and the line between its cells; the average is that of the cosines. */
    private void checkOrthogonality() {
        DoubleSummaryStatistics cosines = new DoubleSummaryStatistics();
        double severeCosine = Math.cos(Math.toRadians(SEVERE_DEGREES));
        int severe = 0;
        int reversed = 0;
        for (int face = 0; face < mesh.faceCount(); face++) {
            Vec far = farCentre(face);
            if (far != null) {
                Vec link = far.minus(ownerCentre(face));
                double cosine =
                        link.dot(area(face)) / (link.length() * area(face).length() + TINY);
                cosines.accept(cosine);
                severe += cosine > 0 && cosine < severeCosine ? 1 : 0;
                reversed += cosine > 0 ? 0 : 1;
            }
        }
        if (cosines.getCount() > 0) {
            report.note(
                    "Mesh non-orthogonality Max: %s average: %s",
                    degrees(cosines.getMin()), degrees(cosines.getAverage()));
        }
        if (severe > 0) {
            report.warn("Faces more than %s degrees from orthogonal: %s", SEVERE_DEGREES, severe);
        }
        report.expectNone(reversed, "Faces 90 degrees or more from orthogonal: %s", "Non-orthogonality check OK.");
    }

    private static double degrees(double cosine) {
        return Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine))));
    }

    private void checkPyramids() {
        int inverted = 0;
        for (int face = 0; face < mesh.faceCount(); face++) {
            inverted += area(face).dot(centre(face).minus(ownerCentre(face))) < 0 ? 1 : 0;
            if (face < mesh.internalFaceCount()) {
                Vec neighbour = Vec.at(geometry.cellCentres(), mesh.neighbour()[face]);
                inverted += area(face).dot(neighbour.minus(centre(face))) < 0 ? 1 : 0;
            }
        }
        report.expectNone(inverted, "Faces that point into their cell: %s", "Face pyramids OK.");
    }

    private void checkSkewness() {
        double[] skewness = new double[mesh.faceCount()];
        for (int face = 0; face < skewness.length; face++) {
            boolean countedAtItsImage = farCentre(face) == null && images[face - mesh.internalFaceCount()] >= 0;
            skewness[face] = countedAtItsImage ? 0 : skewness(face);
        }
        limit("Max skewness", skewness, MOST_SKEWNESS, "faces");
    }

    /**
     * How far from the face's centre the line between its cells crosses it, over the face's reach in that direction or
     * a fifth of the line, whichever is more. Behind a boundary face lies its cell's mirror image.
     */
    private double skewness(int face) {
        Vec area = area(face);
        Vec toFace = centre(face).minus(ownerCentre(face));
        Vec far = farCentre(face);
        Vec link =
                far != null ? far.minus(ownerCentre(face)) : area.times(2 * area.dot(toFace) / (area.dot(area) + TINY));
        Vec offset = toFace.minus(link.times(area.dot(toFace) / (area.dot(link) + TINY)));
        Vec direction = offset.over(offset.length() + TINY);
        double reach = 0.2 * link.length() + TINY;
        for (int i = mesh.faceStart()[face]; i < mesh.faceStart()[face + 1]; i++) {
            Vec spoke = Vec.at(mesh.points(), mesh.facePoints()[i]).minus(centre(face));
            reach = Math.max(reach, Math.abs(direction.dot(spoke)));
        }
        return offset.length() / reach;
    }
}
