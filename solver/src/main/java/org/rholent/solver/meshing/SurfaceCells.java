package org.rholent.solver.meshing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Value;
import org.rholent.io.mesh.MeshGeometry;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.surface.TriSurface;

/** The {@code surfaceToCell} source: the cells that a surface cuts, encloses, leaves out or passes near. */
final class SurfaceCells {
    /** Slightly off the x axis, so that rays pass no edge of an aligned surface but still have thin bounding boxes. */
    private static final Vec RAY = new Vec(1, 1e-4 * Math.sqrt(2), 1e-4 * Math.PI);

    /** OpenFOAM searches only as far as the corners of a cube whose side is nearDistance. */
    private static final double NEAR_SHARE = Math.sqrt(3) / 2;

    private final PolyMesh mesh;
    private final MeshGeometry geometry;
    private final TriangleTree tree;
    private final boolean facesInward;

    private SurfaceCells(PolyMesh mesh, MeshGeometry geometry, TriSurface surface, double scale) {
        this.mesh = mesh;
        this.geometry = geometry;
        List<Triangle> triangles = new ArrayList<>();
        double volume = 0;
        for (int i = 0; i < surface.triangles().length; i += 3) {
            Triangle triangle = new Triangle(
                    Vec.at(surface.points(), surface.triangles()[i]).times(scale),
                    Vec.at(surface.points(), surface.triangles()[i + 1]).times(scale),
                    Vec.at(surface.points(), surface.triangles()[i + 2]).times(scale));
            triangles.add(triangle);
            volume += triangle.a().dot(triangle.normal());
        }
        tree = new TriangleTree(triangles);
        facesInward = volume < 0;
    }

    static BitSet select(PolyMesh mesh, MeshGeometry geometry, TriSurface surface, Dictionary settings) {
        double scale = settings.scalar("scale", 1);
        SurfaceCells cells = new SurfaceCells(mesh, geometry, surface, scale > 0 ? scale : 1);
        boolean includeCut = settings.flag("includeCut");
        boolean includeInside = settings.flag("includeInside");
        boolean includeOutside = settings.flag("includeOutside");
        BitSet selected = cells.near(settings);
        if (settings.flag("useSurfaceOrientation", false)) {
            if (includeCut) {
                throw settings.entry("includeCut")
                        .error("useSurfaceOrientation tells only inside from outside; turn one of the two off");
            }
            selected.or(Selector.where(
                    mesh.cellCount(), cell -> cells.encloses(cells.centre(cell)) ? includeInside : includeOutside));
        } else if (includeCut || includeInside || includeOutside) {
            BitSet cut = cells.cut();
            BitSet outside = cells.reachedFrom(ItemReader.of(settings.entry("outsidePoints")), cut);
            selected.or(Selector.where(
                    mesh.cellCount(),
                    cell -> cut.get(cell) ? includeCut : outside.get(cell) ? includeOutside : includeInside));
        }
        return selected;
    }

    private Vec centre(int cell) {
        return Vec.at(geometry.cellCentres(), cell);
    }

    private BitSet near(Dictionary settings) {
        double distance = NEAR_SHARE * settings.scalar("nearDistance", -1);
        if (distance <= 0) {
            return new BitSet();
        }
        if (settings.scalar("curvature", -100) >= -1) {
            throw settings.entry("curvature")
                    .error("selection by curvature is not supported; set it to -100 to take all near cells");
        }
        return Selector.where(mesh.cellCount(), cell -> {
            Vec centre = centre(cell);
            return tree.any(
                    new Box(centre, centre).grown(distance), triangle -> triangle.distanceTo(centre) < distance);
        });
    }

    /** A ray from behind a closed surface leaves through it more often than it enters. */
    private boolean encloses(Vec point) {
        if (!tree.bounds().contains(point)) {
            return facesInward;
        }
        Vec end = point.plus(
                RAY.times(2 * tree.bounds().min().distanceTo(tree.bounds().max())));
        int[] exits = {facesInward ? 1 : 0};
        tree.any(new Box(point, end), triangle -> {
            exits[0] += triangle.meets(point, end)
                    ? (int) Math.signum(triangle.normal().dot(RAY))
                    : 0;
            return false;
        });
        return exits[0] > 0;
    }

    /** The cells with a face that the surface crosses. */
    private BitSet cut() {
        BitSet cut = new BitSet();
        for (int face = 0; face < mesh.faceCount(); face++) {
            int[] ring = FaceList.pointsOf(mesh, face);
            Vec centre = Vec.at(geometry.faceCentres(), face);
            if (tree.any(Box.around(mesh.points(), ring), triangle -> crosses(triangle, ring, centre))) {
                cut.set(mesh.owner()[face]);
                if (face < mesh.internalFaceCount()) {
                    cut.set(mesh.neighbour()[face]);
                }
            }
        }
        return cut;
    }

    private boolean crosses(Triangle triangle, int[] face, Vec centre) {
        for (int i = 0; i < face.length; i++) {
            Vec from = Vec.at(mesh.points(), face[i]);
            Vec to = Vec.at(mesh.points(), face[(i + 1) % face.length]);
            if (triangle.meets(from, to) || new Triangle(from, to, centre).meetsEdgeOf(triangle)) {
                return true;
            }
        }
        return false;
    }

    /** The cells that can be reached from some points without entering a cut cell. */
    private BitSet reachedFrom(ItemReader points, BitSet cut) {
        DisjointSets regions = new DisjointSets(mesh.cellCount());
        int[] far = CyclicFaces.farCells(mesh);
        for (int face = 0; face < far.length; face++) {
            if (far[face] >= 0 && !cut.get(mesh.owner()[face]) && !cut.get(far[face])) {
                regions.join(mesh.owner()[face], far[face]);
            }
        }
        int[] region = regions.numbered();
        BitSet reached = new BitSet();
        while (points.hasNext()) {
            Value point = points.next("a point");
            int cell = cellAt(Vec.of(point.vector()));
            if (cell < 0 || cut.get(cell)) {
                throw point.error(
                        "this point lies " + (cell < 0 ? "outside the mesh" : "in a cell that the surface cuts")
                                + "; give one in the mesh, clear of the surface");
            }
            reached.set(region[cell]);
        }
        return Selector.where(mesh.cellCount(), cell -> reached.get(region[cell]));
    }

    /** The first cell that has the point behind all its faces, or −1. */
    private int cellAt(Vec point) {
        BitSet excluded = new BitSet();
        for (int face = 0; face < mesh.faceCount(); face++) {
            double height = point.minus(Vec.at(geometry.faceCentres(), face)).dot(Vec.at(geometry.faceAreas(), face));
            if (height > 0) {
                excluded.set(mesh.owner()[face]);
            } else if (height < 0 && face < mesh.internalFaceCount()) {
                excluded.set(mesh.neighbour()[face]);
            }
        }
        return excluded.nextClearBit(0) < mesh.cellCount() ? excluded.nextClearBit(0) : -1;
    }
}
