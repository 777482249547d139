package org.rholent.solver.fv;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GradientSchemesTest {
    private static final Vec3 SLOPE = new Vec3(1, -2, 0.5);

    private static final FvMesh COARSE = TestMeshes.warped(16);
    private static final FvMesh FINE = TestMeshes.warped(32);

    @Test
    void aFitToThePointCellsIsExactForALinearField() {
        for (FvMesh mesh : new FvMesh[] {TestMeshes.warped(5), TestMeshes.square(4)}) {
            Vec3 slope = SLOPE.without(mesh.emptyDirection);
            double[] field = TestMeshes.scalar(mesh, slope::dot).values;
            CellGradient gradient = new CellGradient(mesh, new GradientScheme(GradientScheme.Kind.POINT_CELLS, 0));
            for (int cell = 0; cell < mesh.cells; cell++) {
                assertThat(gradient.inCell(field, cell).minus(slope).length()).isLessThan(1e-13);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(GradientScheme.Kind.class)
    void eachIsSecondOrderOnAWarpedMeshAlsoWhenLimited(GradientScheme.Kind kind) {
        for (double limiting : new double[] {0, 1}) {
            GradientScheme scheme = new GradientScheme(kind, limiting);
            assertThat(TestMeshes.order(error(scheme, COARSE), error(scheme, FINE)))
                    .isGreaterThan(1.8);
        }
    }

    /** The root mean square in the middle of the cube, for a field without extrema. */
    private static double error(GradientScheme scheme, FvMesh mesh) {
        double[] field = TestMeshes.scalar(mesh, x -> Math.exp(SLOPE.dot(x))).values;
        CellGradient gradient = new CellGradient(mesh, scheme);
        double sum = 0;
        int count = 0;
        for (int cell = 0; cell < mesh.cells; cell++) {
            if (Vec3.at(mesh.centre, cell).minus(new Vec3(0.5, 0.5, 0.5)).length() < 0.3) {
                sum += Math.pow(
                        gradient.inCell(field, cell)
                                .minus(SLOPE.times(field[cell]))
                                .length(),
                        2);
                count++;
            }
        }
        return Math.sqrt(sum / count);
    }

    @Test
    void aLimitedGradientMakesNoNewExtremeAtAStep() {
        FvMesh mesh = TestMeshes.warped(6);
        double[] step = TestMeshes.scalar(mesh, x -> SLOPE.dot(x) > 0 ? 1 : 0).values;
        CellGradient gradient = new CellGradient(mesh, new GradientScheme(GradientScheme.Kind.GAUSS, 1));
        for (int face = 0; face < mesh.faces; face++) {
            int cell = mesh.owner[face];
            Vec3 toFace = mesh.faceCentre(face).minus(Vec3.at(mesh.centre, cell));
            assertThat(step[cell] + gradient.inCell(step, cell).dot(toFace)).isBetween(-1e-14, 1 + 1e-14);
        }
    }
}
