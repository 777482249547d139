package org.rholent.solver.front;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.mesh.Adjacency;
import org.rholent.solver.fv.CellGradient;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.GradientScheme;
import org.rholent.solver.fv.Vec3;
import org.rholent.solver.parallel.Communicator;

/**
 * κ = −∇·(∇ψ/|∇ψ|) in the cells that hold the front, corrected from their centres to the front. Every band cell takes the
 * value of the cell that holds its nearest point of the front, so κ is constant along the normal (Tolle, Bothe and Marić,
 * Comput. Fluids 200, 2020).
 */
final class CompactDivGrad implements CurvatureModel {
    private static final Map<String, Correction> CORRECTIONS = new TreeMap<>(
            Map.of("off", Correction.OFF, "sphere", Correction.SPHERE, "interpolation", Correction.INTERPOLATION));

    private static final int CELLS_PER_BLOCK = 128;

    enum Correction {
        OFF,
        SPHERE,
        INTERPOLATION
    }

    private final MeshSearch search;
    private final FvMesh mesh;
    private final DistanceField distance;
    private final Correction correction;

    /** The number of curved directions; C++ LENT takes 2 for a 2D mesh too. */
    private final int curvedDirections;

    /** By place in the band: the cell that holds the nearest point of the front; −1 if another process may have it. */
    private int[] holder = new int[0];

    private final OverlapValues gradients;

    /** In x: κ at a cell's centre, or NaN if its stencil leaves the band. */
    private final OverlapValues centreValues;

    CompactDivGrad(
            MeshSearch search, DistanceField distance, Correction correction, GradientScheme scheme, boolean compat) {
        this.search = search;
        this.mesh = search.mesh;
        this.distance = distance;
        this.correction = correction;
        curvedDirections = compat ? 2 : mesh.dimensions() - 1;

        CellGradient gradient = new CellGradient(mesh, compat ? scheme.withoutPointCells() : scheme);
        gradients = new OverlapValues(mesh, cell -> gradient.inCell(distance.cells, cell));
        centreValues =
                new OverlapValues(mesh, cell -> new Vec3(isStencilInBand(cell) ? atCentre(cell) : Double.NaN, 0, 0));
    }

    static Factory read(Dictionary settings, OldSettings old) {
        Entries.requireWord(settings, "curvatureField", "signedDistance");
        Correction correction = old.choice(settings, "distanceCorrection", "distance correction", CORRECTIONS);
        return new Choice(correction, GradientScheme.GAUSS_LINEAR);
    }

    private record Choice(Correction correction, GradientScheme scheme) implements Factory {
        @Override
        public CurvatureModel create(MeshSearch search, DistanceField distance, boolean compat) {
            return new CompactDivGrad(search, distance, correction, scheme, compat);
        }

        @Override
        public Factory with(GradientScheme other) {
            return new Choice(correction, other);
        }

        /** The stencil reaches two cells beyond one that holds the front, and with point neighbours across corners. */
        @Override
        public double narrowestBand() {
            return scheme.kind() == GradientScheme.Kind.POINT_CELLS ? 4 : 3;
        }
    }

    @Override
    public void compute(PlacedFront placed, double[] alpha, double[] curvature) {
        Band band = distance.cellBand;
        holder = new int[band.size];
        gradients.fetch();
        if (correction == Correction.INTERPOLATION) {
            centreValues.fetch();
        }
        mesh.workers.forEach(band.size, CELLS_PER_BLOCK, (from, to) -> {
            for (int i = from; i < to; i++) {
                int cell = band.members[i];
                int start = placed.sites.cells[placed.front.triangles[3 * distance.nearestTriangle[cell]]];
                int found = start < 0 ? -1 : search.walk(footOf(cell), start);
                holder[i] = found < mesh.ownCells ? found : -1;
            }
        });
        // By cell: its corrected curvature if it is a holder, else NaN.
        double[] held = mesh.scratch.firstScalars();
        Arrays.fill(held, 0, mesh.cells, Double.NaN);
        int[] distinctHolders = new int[band.size];
        int count = 0;
        for (int i = 0; i < band.size; i++) {
            if (holder[i] >= 0 && Double.isNaN(held[holder[i]])) {
                held[holder[i]] = 0;
                distinctHolders[count++] = holder[i];
            }
        }
        mesh.workers.forEach(count, CELLS_PER_BLOCK, (from, to) -> {
            for (int i = from; i < to; i++) {
                held[distinctHolders[i]] = atFront(distinctHolders[i]);
            }
        });
        for (int i = 0; i < band.size; i++) {
            curvature[band.members[i]] = holder[i] < 0 ? 0 : held[holder[i]];
        }

        if (mesh.workers.communicator().size() > 1) {
            askOtherProcesses(curvature);
        }
    }

    private Vec3 footOf(int cell) {
        return Vec3.at(mesh.centre, cell).minus(distance.offsets.at(cell));
    }

    private void askOtherProcesses(double[] curvature) {
        Band band = distance.cellBand;
        int[] asking = IntStream.range(0, band.size)
                .filter(i -> holder[i] < 0 && band.members[i] < mesh.ownCells)
                .map(i -> band.members[i])
                .toArray();
        double[] feet = new double[3 * asking.length];
        for (int i = 0; i < asking.length; i++) {
            footOf(asking[i]).store(feet, i);
        }
        Communicator ranks = mesh.workers.communicator();
        double[][] questions = ranks.gather(feet);
        int first = Arrays.stream(questions, 0, ranks.rank())
                .mapToInt(question -> question.length / 3)
                .sum();
        double[] answers = new Sites(
                        search,
                        Arrays.stream(questions).flatMapToDouble(Arrays::stream).toArray())
                .sample(1, (site, cell, result, index) -> result[index] = atFront(cell));
        for (int i = 0; i < asking.length; i++) {
            curvature[asking[i]] = answers[first + i];
        }
    }

    private double atFront(int cell) {
        double kappa = atCentre(cell);
        double psi = distance.cells[cell];
        int across = correction == Correction.INTERPOLATION ? neighbourAcrossFront(cell) : -1;
        double kappaAcross =
                across < 0 ? Double.NaN : centreValues.apply(across).x();
        if (!Double.isNaN(kappaAcross)) {
            return kappa + Simplices.root(psi, distance.cells[across]) * (kappaAcross - kappa);
        }
        // The level ψ of a sphere of radius R has κ = −n/(R + ψ).
        return correction == Correction.OFF ? kappa : kappa / (1 + kappa * psi / curvedDirections);
    }

    /** In a band of three cells, a neighbour across a corner can reach beyond it. A distance has the slope 1. */
    private boolean isStencilInBand(int cell) {
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int other = mesh.cellOf(mesh.linkSlot[link]);
            if (other >= 0 && gradients.apply(other).length() > Math.sqrt(DistanceField.FAR)) {
                return false;
            }
        }
        return true;
    }

    private double atCentre(int cell) {
        return DivGrad.atCentre(mesh, gradients, cell);
    }

    /** Of the cells that share a point and have the other sign, the one that lies best along the normal; or −1. */
    private int neighbourAcrossFront(int cell) {
        Adjacency pointCells = search.pointInterpolation.pointCells;
        Vec3 normal = distance.offsets.at(cell).unit();
        int best = -1;
        double bestCosine = 0;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int face = mesh.linkSide[link] >> 1;
            for (int k = mesh.poly.faceStart()[face]; k < mesh.poly.faceStart()[face + 1]; k++) {
                int point = mesh.poly.facePoints()[k];
                for (int j = pointCells.start()[point]; j < pointCells.start()[point + 1]; j++) {
                    int other = pointCells.items()[j];
                    if (distance.cells[other] * distance.cells[cell] < 0) {
                        Vec3 direction = Vec3.at(mesh.centre, other).minus(Vec3.at(mesh.centre, cell));
                        double cosine = Math.abs(direction.unit().dot(normal));
                        best = cosine > bestCosine ? other : best;
                        bestCosine = Math.max(bestCosine, cosine);
                    }
                }
            }
        }
        return best;
    }
}
