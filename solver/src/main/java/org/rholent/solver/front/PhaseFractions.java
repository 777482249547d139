package org.rholent.solver.front;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rholent.solver.fv.CellField;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/**
 * The shares of cells and faces in which ψ is positive. They are cut into tetrahedra and triangles, and ψ is taken as
 * linear in each, which is second-order accurate. The older markers only smear the step in ψ.
 */
final class PhaseFractions {
    private static final int CELLS_PER_BLOCK = 128;

    private final MeshSearch search;
    private final FvMesh mesh;
    private final DistanceField distance;
    private final FrontSettings settings;
    private final @Nullable BandLayers smoothed;
    private final boolean compat;
    private final double[] points;
    private final int[] faceStart;
    private final int[] facePoints;

    PhaseFractions(MeshSearch search, DistanceField distance, FrontSettings settings, boolean compat) {
        this.search = search;
        this.mesh = search.mesh;
        this.distance = distance;
        this.settings = settings;
        smoothed = settings.markerSmoothing > 0 ? new BandLayers(mesh, settings.markerSmoothing) : null;
        this.compat = compat;
        points = mesh.poly.points();
        faceStart = mesh.poly.faceStart();
        facePoints = mesh.poly.facePoints();
    }

    /** Sets the volume fraction of every slot. {@code enclosed} says that the front holds its volume within the mesh. */
    void ofCells(CellField alpha, PlacedFront placed, boolean enclosed) {
        mark(alpha.values, placed);
        if (enclosed && !compat && settings.marker.usesTetrahedra()) {
            AlphaVolume.match(mesh, distance.cellBand, alpha.values, placed.front.volume(mesh.emptyDirection));
        }
        alpha.updateBoundary();
        if (smoothed != null) {
            smoothed.update(distance.cellBand);
            for (int step = 1; step <= settings.markerSmoothing; step++) {
                smoothed.average(alpha.values, step);
                alpha.updateBoundary();
            }
        }
    }

    private void mark(double[] alpha, PlacedFront placed) {
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                alpha[cell] = distance.cells[cell] < 0 ? 0 : 1;
            }
        });
        mesh.workers.forEach(distance.cellBand.size, CELLS_PER_BLOCK, (from, to) -> {
            CellIntersection intersection = new CellIntersection(placed);
            for (int i = from; i < to; i++) {
                int cell = distance.cellBand.members[i];
                alpha[cell] = switch (settings.marker) {
                    case CENTRED_TETRAHEDRA, CORNER_TETRAHEDRA -> isCut(cell) ? volumeFraction(cell) : alpha[cell];
                    case INTERSECTION -> {
                        double share = intersection.outside(cell, distance.cells[cell]);
                        yield !Double.isNaN(share) ? share : isCut(cell) ? volumeFraction(cell) : alpha[cell];
                    }
                    case SHARP -> alpha[cell];
                    case HARMONIC -> harmonic(cell);
                    case HARMONIC_IN_CUT_CELLS -> isCut(cell) ? harmonic(cell) : alpha[cell];
                    case HARMONIC_BESIDE_FRONT -> facesOtherSign(cell) ? harmonic(cell) : alpha[cell];
                };
            }
        });
    }

    /**
     * α = ½ (1 + s + sin(πs)/π), with s the distance over the search radius of {@code narrowBandWidth} (Sussman, Smereka
     * and Osher, J. Comput. Phys. 114, 1994).
     */
    private double harmonic(int cell) {
        double s = distance.cells[cell] / (settings.givenBandWidth * distance.spacing(cell));
        return Math.max(0, Math.min(1, 0.5 * (1 + s + Math.sin(Math.PI * s) / Math.PI)));
    }

    private boolean facesOtherSign(int cell) {
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int other = mesh.cellOf(mesh.linkSlot[link]);
            if (other >= 0 && distance.cells[other] < 0 != distance.cells[cell] < 0) {
                return true;
            }
        }
        return false;
    }

    /** Sets the area fraction of every face of a mixed cell, and NaN on the others. */
    void ofFaces(double[] alpha, FrontDistance front, double[] fractions) {
        Arrays.fill(fractions, Double.NaN);
        mesh.workers.forEach(distance.cellBand.size, CELLS_PER_BLOCK, (from, to) -> {
            Foot foot = new Foot();
            for (int i = from; i < to; i++) {
                int cell = distance.cellBand.members[i];
                for (int link = mesh.linkStart[cell]; isMixed(alpha[cell]) && link < mesh.linkStart[cell + 1]; link++) {
                    int face = mesh.linkSide[link] >> 1;
                    if (compat && face >= mesh.internalFaces) {
                        continue;
                    }
                    // Of two mixed cells, the one with the lower number does their face.
                    int other = mesh.cellOf(mesh.linkSlot[link]);
                    if (other < 0 || other >= cell || !isMixed(alpha[other])) {
                        fractions[face] = compat ? cornerFraction(face) : centredFraction(face, front, foot);
                        if (face >= mesh.internalFaces && other >= 0) {
                            fractions[mesh.partnerOf(face)] = fractions[face];
                        }
                    }
                }
            }
        });
    }

    static boolean isMixed(double alpha) {
        return alpha > 0 && alpha < 1;
    }

    private boolean isCut(int cell) {
        boolean positive = false;
        boolean negative = false;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int face = mesh.linkSide[link] >> 1;
            for (int k = faceStart[face]; k < faceStart[face + 1]; k++) {
                positive |= distance.points[facePoints[k]] > 0;
                negative |= distance.points[facePoints[k]] < 0;
            }
        }
        return positive && negative;
    }

    private double volumeFraction(int cell) {
        Vec3 centre = Vec3.at(mesh.centre, cell);
        double filled = 0;
        double total = 0;
        for (int j = search.cellFaces.start[cell]; j < search.cellFaces.start[cell + 1]; j++) {
            int face = search.cellFaces.face(j);
            boolean centred = settings.marker == MarkerModel.CENTRED_TETRAHEDRA;
            int firstPoint = facePoints[faceStart[face]];
            Vec3 hub = (centred ? mesh.faceCentre(face) : Vec3.at(points, firstPoint)).minus(centre);
            double hubDistance = centred ? cornerMean(face) : distance.points[firstPoint];
            int skipped = centred ? 0 : 1;
            for (int k = faceStart[face] + skipped; k < faceStart[face + 1] - skipped; k++) {
                int a = facePoints[k];
                int b = nextPoint(face, k);
                Vec3 base = Vec3.at(points, a)
                        .minus(centre)
                        .cross(Vec3.at(points, b).minus(centre));
                double volume = Math.abs(hub.dot(base)) / 6;
                total += volume;
                filled += volume
                        * Simplices.positiveShare(
                                distance.cells[cell], hubDistance, distance.points[a], distance.points[b]);
            }
        }
        // With warped faces the tetrahedra do not add up to the cell's volume; C++ LENT divides by that all the same.
        return Math.min(1, filled / (compat ? mesh.volume[cell] : total));
    }

    /** The mean of ψ over the triangles about the mean of the corners. */
    private double cornerMean(int face) {
        int corners = faceStart[face + 1] - faceStart[face];
        Vec3 hub = Vec3.ZERO;
        double hubDistance = 0;
        for (int k = faceStart[face]; k < faceStart[face + 1]; k++) {
            hub = hub.plus(1.0 / corners, Vec3.at(points, facePoints[k]));
            hubDistance += distance.points[facePoints[k]] / corners;
        }
        double sum = 0;
        double total = 0;
        for (int k = faceStart[face]; k < faceStart[face + 1]; k++) {
            double area = doubleArea(hub, facePoints[k], nextPoint(face, k));
            sum += area * (hubDistance + distance.points[facePoints[k]] + distance.points[nextPoint(face, k)]) / 3;
            total += area;
        }
        return sum / total;
    }

    private double cornerFraction(int face) {
        int first = facePoints[faceStart[face]];
        return areaFraction(face, Vec3.at(points, first), distance.points[first]);
    }

    private double centredFraction(int face, FrontDistance front, Foot foot) {
        Vec3 centre = mesh.faceCentre(face);
        if (liesOnOneSide(face, centre)) {
            return distance.points[facePoints[faceStart[face]]] > 0 ? 1 : 0;
        }
        return areaFraction(face, centre, front.at(centre, foot));
    }

    /** Whether the corners have one sign, and one of them is farther from the front than from the centre, which then has it too. */
    private boolean liesOnOneSide(int face, Vec3 centre) {
        double first = distance.points[facePoints[faceStart[face]]];
        boolean far = false;
        for (int k = faceStart[face]; k < faceStart[face + 1]; k++) {
            double psi = distance.points[facePoints[k]];
            if (psi * first <= 0) {
                return false;
            }
            Vec3 way = Vec3.at(points, facePoints[k]).minus(centre);
            far |= DistanceField.isInBand(psi) && psi * psi > way.dot(way);
        }
        return far;
    }

    private double areaFraction(int face, Vec3 hub, double hubDistance) {
        double filled = 0;
        double total = 0;
        for (int k = faceStart[face]; k < faceStart[face + 1]; k++) {
            int a = facePoints[k];
            int b = nextPoint(face, k);
            double area = doubleArea(hub, a, b);
            filled += area * Simplices.positiveShare(hubDistance, distance.points[a], distance.points[b]);
            total += area;
        }
        return filled / total;
    }

    private double doubleArea(Vec3 hub, int a, int b) {
        return Vec3.at(points, a)
                .minus(hub)
                .cross(Vec3.at(points, b).minus(hub))
                .length();
    }

    private int nextPoint(int face, int corner) {
        return facePoints[corner + 1 < faceStart[face + 1] ? corner + 1 : faceStart[face]];
    }
}
