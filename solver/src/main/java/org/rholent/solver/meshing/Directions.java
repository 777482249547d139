package org.rholent.solver.meshing;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.rholent.io.mesh.MeshGeometry;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/** The axes along which a mesh has cells, as its empty and wedge patches tell, and whether it keeps to them. */
final class Directions {
    /** The component of a unit vector below which it is normal to an axis. */
    private static final double ALIGNED = 1e-6;

    /** How far a wedge's points may lie off its plane, in metres. */
    private static final double FLAT = 1e-8;

    private static final double SAME_ANGLE = 1e-3;

    private final PolyMesh mesh;
    private final MeshGeometry geometry;
    private final List<Patch> wedges;
    private final BitSet solution;
    private final BitSet geometric;

    Directions(PolyMesh mesh, MeshGeometry geometry) {
        this.mesh = mesh;
        this.geometry = geometry;
        wedges = ofType("wedge");
        Vec emptyAreas = Vec.ZERO;
        for (Patch patch : ofType("empty")) {
            for (int face = patch.start(); face < patch.end(); face++) {
                emptyAreas = emptyAreas.plus(Vec.at(geometry.faceAreas(), face).abs());
            }
        }
        solution = axesNormalTo(emptyAreas);
        geometric = wedges.isEmpty()
                ? solution
                : axesNormalTo(wedges.stream().map(this::midPlane).reduce(Vec.ZERO, Vec::plus));
    }

    private List<Patch> ofType(String type) {
        return mesh.patches().stream()
                .filter(patch -> patch.type().equals(type) && patch.size() > 0)
                .toList();
    }

    private static BitSet axesNormalTo(Vec direction) {
        BitSet axes = new BitSet();
        for (int axis = 0; axis < 3; axis++) {
            axes.set(axis, Math.abs(direction.component(axis)) <= ALIGNED * direction.length());
        }
        return axes;
    }

    private Vec normal(Patch patch) {
        return IntStream.range(patch.start(), patch.end())
                .mapToObj(face -> Vec.at(geometry.faceAreas(), face))
                .reduce(Vec.ZERO, Vec::plus)
                .unit();
    }

    /** The normal of the coordinate plane that a wedge straddles. */
    private Vec midPlane(Patch wedge) {
        Vec n = normal(wedge).abs();
        return new Vec(Math.max(n.x() - 0.5, 0), Math.max(n.y() - 0.5, 0), Math.max(n.z() - 0.5, 0)).unit();
    }

    /** The axes that are neither empty nor around a wedge. */
    int[] geometric() {
        return geometric.stream().toArray();
    }

    void check(CheckReport report) {
        report.note("Mesh has %s geometric (non-empty/wedge) directions %s", geometric.cardinality(), flags(geometric));
        report.note("Mesh has %s solution (non-empty) directions %s", solution.cardinality(), flags(solution));
        if (!wedges.isEmpty()) {
            checkWedges(report);
        } else if (geometric.cardinality() < 3) {
            report.expectNone(
                    slantedEdges(),
                    "Edges neither along nor across the empty directions: %s",
                    "All edges lie along or across the empty directions.");
        }
    }

    private static Vec flags(BitSet axes) {
        return new Vec(axes.get(0) ? 1 : 0, axes.get(1) ? 1 : 0, axes.get(2) ? 1 : 0);
    }

    private void checkWedges(CheckReport report) {
        int faulty = 0;
        for (Patch wedge : wedges) {
            report.note("Wedge %s with angle %s degrees", wedge.name(), Math.toDegrees(angle(wedge)));
            boolean opposed = wedges.stream()
                    .anyMatch(other -> !other.equals(wedge)
                            && other.size() == wedge.size()
                            && Math.abs(angle(other) - angle(wedge)) < SAME_ANGLE);
            faulty += opposed && isFlat(wedge) ? 0 : 1;
        }
        report.expectNone(faulty, "Wedge patches that are not flat, or have no opposite: %s", "Wedges OK.");
    }

    private double angle(Patch wedge) {
        return Math.acos(Math.min(1, normal(wedge).abs().dot(midPlane(wedge))));
    }

    private boolean isFlat(Patch patch) {
        Vec normal = normal(patch);
        Vec origin = Vec.at(geometry.faceCentres(), patch.start());
        return IntStream.range(mesh.faceStart()[patch.start()], mesh.faceStart()[patch.end()])
                .mapToObj(i -> Vec.at(mesh.points(), mesh.facePoints()[i]).minus(origin))
                .allMatch(offset -> Math.abs(offset.dot(normal)) <= FLAT);
    }

    private int slantedEdges() {
        LongStream.Builder slanted = LongStream.builder();
        for (int face = 0; face < mesh.faceCount(); face++) {
            int[] ring = FaceList.pointsOf(mesh, face);
            for (int i = 0; i < ring.length; i++) {
                Vec edge = Vec.at(mesh.points(), ring[i]).minus(Vec.at(mesh.points(), ring[(i + 1) % ring.length]));
                int axes = 0;
                boolean alongEmpty = false;
                for (int axis = 0; axis < 3; axis++) {
                    if (Math.abs(edge.component(axis)) > ALIGNED * edge.length()) {
                        axes++;
                        alongEmpty |= !geometric.get(axis);
                    }
                }
                if (alongEmpty && axes > 1) {
                    slanted.add(Edges.of(ring, i));
                }
            }
        }
        return Edges.distinct(slanted.build().toArray()).length;
    }
}
