package org.rholent.solver.front;

import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/**
 * Moves a front with the volume flux, by the midpoint rule. A cell's velocity is the mean of the field that its fluxes
 * describe, Σ F (x_f − x_c)/V; the stored one is free to stray from that in a light cell beside a heavy one. On a patch the
 * front slips with the cell beside it, as a volume of fluid does, or no contact line could move.
 */
final class SheetMotion {
    private static final int KNOTS_PER_BLOCK = 256;

    /**
     * A gas that shears past a liquid would drag the front along, so a cell takes on the velocity of heavier neighbours,
     * each weighted by this share of its excess density. A cell that is a third liquid mostly keeps its own.
     */
    private static final double HEAVY_WEIGHT = 0.1;

    private final MeshSearch search;
    private final FvMesh mesh;
    private final Layer layer;

    /** By slot. */
    private final double[] means;

    private final double[] velocity;

    SheetMotion(MeshSearch search, Layer layer) {
        this.search = search;
        this.mesh = search.mesh;
        this.layer = layer;
        velocity = new double[3 * mesh.slots];
        means = new double[3 * mesh.slots];
    }

    /** Takes the flux by face, and the density by slot. */
    void follow(double[] flux, double[] density) {
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                meanVelocity(flux, cell).without(layer.across).store(means, cell);
            }
        });
        mesh.halo.exchange(means, 3);
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                carrying(density, cell).store(velocity, cell);
            }
        });
        mesh.extrapolate(velocity, 3);
        mesh.workers.forEach(mesh.faces - mesh.internalFaces, (from, to) -> {
            for (int face = mesh.internalFaces + from; face < mesh.internalFaces + to; face++) {
                if (!mesh.joinsCells(face) && !layer.isSide(face)) {
                    Vec3 normal = mesh.normal(face);
                    Vec3.at(velocity, mesh.owner[face])
                            .without(normal)
                            .plus(flux[face] / mesh.areaSize[face], normal)
                            .store(velocity, mesh.neighbour[face]);
                }
            }
        });
    }

    private Vec3 carrying(double[] density, int cell) {
        Vec3 sum = Vec3.at(means, cell).times(density[cell]);
        double total = density[cell];
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int other = mesh.linkSlot[link];
            double weight = HEAVY_WEIGHT * (density[other] - density[cell]);
            if (weight > 0 && mesh.cellOf(other) >= 0) {
                sum = sum.plus(weight, Vec3.at(means, other));
                total += weight;
            }
        }
        return sum.times(1 / total);
    }

    private Vec3 meanVelocity(double[] flux, int cell) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int face = mesh.linkSide[link] >> 1;
            double outflow = FvMesh.sign(mesh.linkSide[link]) * flux[face];
            Vec3 toFace = mesh.faceCentre(face).minus(Vec3.at(mesh.centre, cell));
            x += outflow * toFace.x();
            y += outflow * toFace.y();
            z += outflow * toFace.z();
        }
        return new Vec3(x, y, z).times(1 / mesh.volume[cell]);
    }

    void advance(Sheet sheet, double deltaT) {
        double[] positions = new double[3 * sheet.knot.length];
        for (int vertex = 0; vertex < sheet.knot.length; vertex++) {
            sheet.position(vertex).store(positions, vertex);
        }
        double[] halfway = moves(sheet, sheet.placed.sites, positions, deltaT / 2);
        for (int vertex = 0; vertex < sheet.knot.length; vertex++) {
            Vec3.at(halfway, sheet.knot[vertex]).addTo(positions, vertex);
        }
        sheet.move(moves(sheet, new Sites(search, positions), positions, deltaT));
    }

    /** By knot. */
    private double[] moves(Sheet sheet, Sites sites, double[] positions, double time) {
        double[] moves = new double[positions.length];
        mesh.workers.forEach(sheet.knot.length, KNOTS_PER_BLOCK, (from, to) -> {
            VertexInterpolation interpolation = new CellPointInterpolation(search);
            for (int at = from; at < to; at++) {
                if (sheet.knot[at] == at && sites.isOwn(at)) {
                    Vec3 speed = interpolation.at(velocity, Vec3.at(positions, at), sites.cells[at]);
                    sheet.notFromWalls(at, speed.times(time)).store(moves, at);
                }
            }
        });
        sites.share(moves);
        return moves;
    }
}
