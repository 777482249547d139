package org.rholent.solver.front;

import java.util.Arrays;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Gradients;
import org.rholent.solver.fv.PatchKind;
import org.rholent.solver.fv.Vec3;
import org.rholent.solver.fv.WeightedGradient;

/**
 * U(x) = Σ W [U_c + ½ (x − x_c)·(∇U_c + Σ W ∇U)] over the cells round x, with weights W ∝ ρ (1 − r²/R²)² that sum to one.
 *
 * <p>The density makes the front follow the heavier fluid, whose velocity is smooth up to the interface; a mean over both
 * sides of the kink there is only first order. The formula is exact for a linear field whatever the weights, and for a
 * quadratic one where they are centred on x. Symmetry planes add the cells' images. One instance serves one thread.
 */
final class WeightedInterpolation implements VertexInterpolation {
    /** R in cell spacings. On a uniform mesh the weights end just where the cells that share a point do. */
    private static final double REACH = 1.5;

    // Places in the sums, after the three rows of the gradient.
    private static final int VALUE = 3;
    private static final int OFFSET = 4;
    private static final int WEIGHT = 15;

    private final MeshSearch search;
    private final FvMesh mesh;
    private final double[] density;
    private final double[] gradient;
    private final double[] sums = new double[WEIGHT + 1];
    private final double[] mirrorNormals = new double[9];
    private final double[] mirrorLevels = new double[3];

    private int mirrors;
    private int home = -1;
    private int[] cells = new int[0];
    private double radius;

    /** Takes the gradient that {@link #prepare} has set. */
    WeightedInterpolation(MeshSearch search, double[] density, double[] gradient) {
        this.search = search;
        this.mesh = search.mesh;
        this.density = density;
        this.gradient = gradient;
    }

    /** Sets the gradient in the band, and zero elsewhere. */
    static void prepare(FvMesh mesh, Band band, double[] field, double[] density, double[] gradient) {
        mesh.workers.forEach(mesh.slots, (from, to) -> Arrays.fill(gradient, 9 * from, 9 * to, 0));
        mesh.workers.forEach(band.size, 256, (from, to) -> {
            for (int i = from; i < to; i++) {
                WeightedGradient.inCell(mesh, field, density, band.members[i], gradient);
            }
        });
        mesh.halo.exchange(gradient, 9);
    }

    @Override
    public boolean keepsRimIn(int cell) {
        return search.hasOnlyMirrors(cell);
    }

    @Override
    public Vec3 at(double[] field, Vec3 position, int cell) {
        if (cell != home) {
            moveTo(cell);
        }
        Arrays.fill(sums, 0);
        Vec3 inside = Vec3.at(mesh.centre, cell).plus(search.offsetWithin(cell, position));
        for (int image = 0; image < 1 << mirrors; image++) {
            Vec3 seen = inside;
            for (int mirror = 0; mirror < mirrors; mirror++) {
                Vec3 normal = Vec3.at(mirrorNormals, mirror);
                seen = seen.plus(2 * (image >> mirror & 1) * (mirrorLevels[mirror] - seen.dot(normal)), normal);
            }
            for (int other : cells) {
                add(field, other, search.offsetFrom(other, seen).without(mesh.emptyDirection), image);
            }
        }
        if (sums[WEIGHT] == 0) {
            return Vec3.at(field, cell);
        }
        double share = 1 / sums[WEIGHT];
        return Vec3.at(sums, VALUE)
                .plus(0.5 * share, Gradients.along(Vec3.at(sums, OFFSET), sums, 0))
                .times(share)
                .without(mesh.emptyDirection);
    }

    private void moveTo(int cell) {
        home = cell;
        cells = search.cellsAround(cell);
        mirrors = 0;
        double squares = 0;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int face = mesh.linkSide[link] >> 1;
            Vec3 toFace = mesh.faceCentre(face).minus(Vec3.at(mesh.centre, cell));
            squares += 4 * toFace.dot(toFace);
            if (mirrors < mirrorLevels.length
                    && !mesh.joinsCells(face)
                    && mesh.kindOfFace(face) == PatchKind.SYMMETRY) {
                mesh.normal(face).store(mirrorNormals, mirrors);
                mirrorLevels[mirrors++] = mesh.normal(face).dot(mesh.faceCentre(face));
            }
        }
        double spacing = Math.sqrt(squares / (mesh.linkStart[cell + 1] - mesh.linkStart[cell]));
        radius = REACH * Math.max(spacing, search.size(cell));
    }

    /** Adds one image of a cell; the bits of {@code image} name its mirrors. */
    private void add(double[] field, int cell, Vec3 offset, int image) {
        double room = 1 - offset.dot(offset) / (radius * radius);
        if (room <= 0) {
            return;
        }
        double weight = density[cell] * room * room;
        sums[WEIGHT] += weight;
        Vec3 value = Vec3.at(field, cell).plus(0.5, Gradients.along(offset, gradient, cell));
        reflected(value, image).times(weight).addTo(sums, VALUE);
        reflected(offset, image).times(weight).addTo(sums, OFFSET);
        for (int k = 0; image == 0 && k < 9; k++) {
            sums[k] += weight * gradient[9 * cell + k];
        }
        for (int axis = 0; image != 0 && axis < 3; axis++) {
            Vec3 direction = reflected(new Vec3(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0), image);
            reflected(Gradients.along(direction, gradient, cell), image)
                    .times(weight)
                    .addTo(sums, axis);
        }
    }

    private Vec3 reflected(Vec3 vector, int image) {
        double x = vector.x();
        double y = vector.y();
        double z = vector.z();
        for (int k = 0, rest = image; rest != 0; k += 3, rest >>= 1) {
            double twice =
                    2 * (rest & 1) * (x * mirrorNormals[k] + y * mirrorNormals[k + 1] + z * mirrorNormals[k + 2]);
            x -= twice * mirrorNormals[k];
            y -= twice * mirrorNormals[k + 1];
            z -= twice * mirrorNormals[k + 2];
        }
        return new Vec3(x, y, z);
    }
}
