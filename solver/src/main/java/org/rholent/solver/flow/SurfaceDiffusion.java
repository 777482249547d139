package org.rholent.solver.flow;

import java.util.Arrays;
import org.rholent.solver.front.TrackedInterface;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Gradients;
import org.rholent.solver.fv.MomentumFluxes;
import org.rholent.solver.fv.NormalGradient;
import org.rholent.solver.fv.Vec3;

/**
 * The semi-implicit part of surface tension (Raessi, Bussmann and Mostaghimi, Int. J. Numer. Methods Fluids 59, 2009). The
 * force is σ Δ_s x, and the interface is about to move by U Δt, which adds ∇·(c (I − nn)·∇U) with c = σ Δt |∇α|.
 *
 * <p>On a face with unit normal s, the flux is c |S| ((1 − (n·s)²) s·∇U − (n·s) t·∇U), where t is the part of n that lies
 * in the face. The first term is implicit. Each of the two cells adds this flux with its own c, n and ∇U. The sum then
 * derives from a non-negative energy per cell, and only ever dissipates; with interpolated factors it feeds a growing mode
 * at the edge of the sheet, where c falls to zero.
 */
final class SurfaceDiffusion {
    private static final int FACES_PER_BLOCK = 512;

    private final FvMesh mesh;
    private final NormalGradient normalGradient;

    /** By cell: |∇α| times the front's normal. */
    private final double[] sheet;

    private int count;
    private int[] faces = new int[0];
    private double[] conductances = new double[0];

    /** Per face, for the owner and the neighbour: the direction, with its factor, of the explicit derivative. */
    private double[] directions = new double[0];

    SurfaceDiffusion(FvMesh mesh, NormalGradient normalGradient) {
        this.mesh = mesh;
        this.normalGradient = normalGradient;
        sheet = mesh.scratch.tensors();
    }

    /** Lists the faces near the new interface, with their coefficients. */
    void update(TrackedInterface tracked, double[] alpha, double sigmaDeltaT) {
        Arrays.fill(sheet, 0, 3 * mesh.cells, 0);
        mesh.workers.forEach(tracked.bandSize(), FACES_PER_BLOCK, (from, to) -> {
            for (int i = from; i < to; i++) {
                int cell = tracked.bandCell(i);
                tracked.normalNear(cell)
                        .times(Gradients.inCell(mesh, alpha, cell).length())
                        .store(sheet, cell);
            }
        });
        mesh.cellHalo.exchange(sheet, 3);
        count = 0;
        for (int i = 0; i < tracked.bandSize(); i++) {
            int cell = tracked.bandCell(i);
            for (int link = mesh.linkStart[cell]; onSheet(cell) && link < mesh.linkStart[cell + 1]; link++) {
                int other = mesh.cellOf(mesh.linkSlot[link]);
                int face = mesh.linkSide[link] >> 1;
                if (other >= 0 && (other > cell || !onSheet(other))) {
                    add(face, sigmaDeltaT);
                    if (face >= mesh.internalFaces) {
                        add(mesh.partnerOf(face), sigmaDeltaT);
                    }
                }
            }
        }
    }

    private boolean onSheet(int cell) {
        return sheet[3 * cell] != 0 || sheet[3 * cell + 1] != 0 || sheet[3 * cell + 2] != 0;
    }

    private void add(int face, double sigmaDeltaT) {
        if (count == faces.length) {
            faces = Arrays.copyOf(faces, 2 * count + FACES_PER_BLOCK);
            conductances = Arrays.copyOf(conductances, faces.length);
            directions = Arrays.copyOf(directions, 6 * faces.length);
        }
        faces[count] = face;
        conductances[count] = half(face, mesh.owner[face], sigmaDeltaT * (1 - mesh.weight[face]), 2 * count)
                + half(face, mesh.cellBeyond(face), sigmaDeltaT * mesh.weight[face], 2 * count + 1);
        count++;
    }

    /** Stores the direction of one cell's explicit part in a face's flux, and returns its part of the conductance. */
    private double half(int face, int cell, double factor, int index) {
        double c = factor * Vec3.at(sheet, cell).length();
        Vec3 n = Vec3.at(sheet, cell).unit();
        Vec3 s = mesh.normal(face);
        double across = c * (1 - n.dot(s) * n.dot(s));
        Vec3 direction = n.without(s).times(-c * mesh.areaSize[face] * n.dot(s));
        if (normalGradient.isCorrected()) {
            direction = direction.plus(across, normalGradient.skew(face));
        }
        direction.store(directions, index);
        return across * normalGradient.conductance[face];
    }

    /**
     * Sets the term's share of A in each cell, as a damping for the momentum predictor. In a light fluid the term can be
     * hundreds of times the inertia. A pressure correction knows only A, so it overshoots by as much for smooth
     * velocities, and a predictor that answered it in full would make the outer iteration diverge.
     */
    void stiffness(double[] byCell) {
        Arrays.fill(byCell, 0);
        for (int i = 0; i < count; i++) {
            int owner = mesh.owner[faces[i]];
            byCell[owner] += conductances[i] / mesh.volume[owner];
            if (faces[i] < mesh.internalFaces) {
                int neighbour = mesh.neighbour[faces[i]];
                byCell[neighbour] += conductances[i] / mesh.volume[neighbour];
            }
        }
    }

    void addTo(MomentumFluxes fluxes) {
        for (int i = 0; i < count; i++) {
            Vec3 explicit = Gradients.along(Vec3.at(directions, 2 * i), fluxes.gradient, mesh.owner[faces[i]])
                    .plus(Gradients.along(Vec3.at(directions, 2 * i + 1), fluxes.gradient, mesh.neighbour[faces[i]]));
            fluxes.addDiffusion(faces[i], conductances[i], explicit);
        }
    }
}
