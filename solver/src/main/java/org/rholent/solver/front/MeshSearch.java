package org.rholent.solver.front;

import org.jspecify.annotations.Nullable;
import org.rholent.solver.fv.Bounds;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.PatchKind;
import org.rholent.solver.fv.Vec3;
import org.rholent.solver.parallel.Workers;

/** Finds the cells in which the front lies, and holds the mesh's connectivity that only the front needs. */
final class MeshSearch {
    /** How far beyond a face, relative to the way from its cell's centre, a point still counts as inside. */
    private static final double SLACK = 1e-9;

    /** Ends a walk that circles among warped faces. */
    private static final int LONGEST_WALK = 2000;

    final FvMesh mesh;
    final CellFaces cellFaces;
    final PointInterpolation pointInterpolation;
    final Periodicity periodicity;
    private volatile @Nullable Clusters cellClusters;
    private final double thickness;

    /** Of this process's mesh. */
    private final Bounds bounds;

    MeshSearch(FvMesh mesh) {
        this.mesh = mesh;
        cellFaces = new CellFaces(mesh);
        pointInterpolation = new PointInterpolation(mesh);
        periodicity = new Periodicity(mesh);

        thickness = mesh.thickness();
        bounds = Bounds.of(mesh.poly.points());
    }

    /** The cell that holds a position, or the cell on the boundary nearest to it. The search starts from {@code hint}, unless that is −1. */
    int cellNear(Vec3 position, int hint) {
        int cell = walk(position, hint >= 0 ? hint : cellClusters().nearest(position));
        // Either the position is outside, or the walk has met a wall that it should have gone round.
        return holds(cell, position) ? cell : walk(position, cellClusters().nearest(position));
    }

    boolean holds(int cell, Vec3 position) {
        return exitLink(position, cell, true) < 0;
    }

    /** False only if none of this process's own cells holds a position. */
    boolean mayHold(Vec3 position) {
        if (!mesh.periods.isEmpty()) {
            return true;
        }
        for (int axis = 0; axis < 3; axis++) {
            if (mesh.emptyDirection.component(axis) == 0 && !bounds.spans(position, axis)) {
                return false;
            }
        }
        return true;
    }

    /** Walks from a cell towards a position, and ends in the cell that holds it or at the boundary before it. */
    int walk(Vec3 position, int startCell) {
        int cell = startCell;
        int previous = -1;
        for (int steps = 0; steps < LONGEST_WALK; steps++) {
            int link = exitLink(position, cell, false);
            int next = link < 0 ? previous : mesh.cellOf(mesh.linkSlot[link]);
            if (next == previous) {
                break;
            }
            previous = cell;
            cell = next;
        }
        return cell;
    }

    /** The vector from a cell's centre to a position, or to its nearest periodic image. */
    Vec3 offsetFrom(int cell, Vec3 position) {
        Vec3 centre = Vec3.at(mesh.centre, cell);
        return periodicity.imageNear(position, centre).minus(centre);
    }

    /** The same, cut short at the cell's patch faces. */
    Vec3 offsetWithin(int cell, Vec3 position) {
        Vec3 ray = offsetFrom(cell, position);
        return ray.times(1 / Math.max(1, reachThroughPatches(cell, ray)));
    }

    /** Whether a position lies more than half a cell beyond one of the cell's patch faces. */
    boolean isFarOutside(int cell, Vec3 position) {
        return reachThroughPatches(cell, offsetFrom(cell, position)) > 2;
    }

    private double reachThroughPatches(int cell, Vec3 ray) {
        double farthest = 0;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int face = mesh.linkSide[link] >> 1;
            farthest = mesh.joinsCells(face) ? farthest : Math.max(farthest, reach(cell, ray, face));
        }
        return farthest;
    }

    /** How far a ray from a cell's centre gets towards the plane of one of its faces: 1 if it ends in it. */
    double reach(int cell, Vec3 ray, int face) {
        Vec3 area = Vec3.at(mesh.area, face);
        return ray.dot(area)
                / mesh.faceCentre(face).minus(Vec3.at(mesh.centre, cell)).dot(area);
    }

    /** The edge of a cube, in 2D of a square, as large as the cell. */
    double size(int cell) {
        return mesh.dimensions() == 3 ? Math.cbrt(mesh.volume[cell]) : Math.sqrt(mesh.volume[cell] / thickness);
    }

    /** Whether all the patches that a cell has, if any, are symmetry planes. */
    boolean hasOnlyMirrors(int cell) {
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int face = mesh.linkSide[link] >> 1;
            if (!mesh.joinsCells(face) && mesh.kindOfFace(face) != PatchKind.SYMMETRY) {
                return false;
            }
        }
        return true;
    }

    /** A cell and those that share a point with it. */
    int[] cellsAround(int cell) {
        SmallSet points = new SmallSet();
        SmallSet cells = new SmallSet();
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int face = mesh.linkSide[link] >> 1;
            for (int k = mesh.poly.faceStart()[face]; k < mesh.poly.faceStart()[face + 1]; k++) {
                if (points.add(mesh.poly.facePoints()[k])) {
                    pointInterpolation.collectCells(mesh.poly.facePoints()[k], cells);
                }
            }
        }
        return cells.toArray();
    }

    /** The link through which the ray from a cell's centre leaves before it reaches the position, or −1. */
    private int exitLink(Vec3 position, int cell, boolean patchesToo) {
        Vec3 ray = offsetFrom(cell, position);
        int exit = -1;
        double farthest = 1 + SLACK;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int face = mesh.linkSide[link] >> 1;
            double beyond = reach(cell, ray, face);
            if (beyond > farthest && (patchesToo || mesh.joinsCells(face))) {
                farthest = beyond;
                exit = link;
            }
        }
        return exit;
    }

    /** The normal of the cell's uncoupled boundary face that is nearest to a position; zero if it has none. */
    Vec3 wallNormal(Vec3 position, int cell) {
        Vec3 image = Vec3.at(mesh.centre, cell).plus(offsetFrom(cell, position));
        Vec3 normal = Vec3.ZERO;
        double nearest = Double.POSITIVE_INFINITY;
        for (int k = cellFaces.start[cell]; k < cellFaces.start[cell + 1]; k++) {
            int face = cellFaces.face(k);
            double distance = Math.abs(image.minus(mesh.faceCentre(face)).dot(mesh.normal(face)));
            if (!mesh.joinsCells(face) && distance < nearest) {
                nearest = distance;
                normal = mesh.normal(face);
            }
        }
        return normal;
    }

    /** Built when first needed, which making a closed front from a shape does not. It may be called within a parallel loop. */
    private Clusters cellClusters() {
        Clusters known = cellClusters;
        return known != null ? known : cellClusters(new Workers(1));
    }

    /** The same outside such a loop, where threads can build it. */
    synchronized Clusters cellClusters(Workers workers) {
        Clusters known = cellClusters;
        if (known == null) {
            known = new Clusters(mesh.centre, mesh.cells, workers);
            cellClusters = known;
        }
        return known;
    }
}
