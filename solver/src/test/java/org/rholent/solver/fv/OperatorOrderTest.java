package org.rholent.solver.fv;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rholent.solver.fv.TestMeshes.order;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rholent.solver.linear.SolverControls;

/** Each operator against a smooth exact solution, on two meshes. */
class OperatorOrderTest {
    private static final SolverControls TIGHT = new SolverControls(1e-12, 0, 0, 1000);
    private static final Vec3 STREAM = new Vec3(1, 0.5, -0.7);

    @Test
    void gradientIsSecondOrderOnAWarpedMesh() {
        assertThat(order(gradientError(12), gradientError(24))).isGreaterThan(1.8);
    }

    private static double gradientError(int n) {
        FvMesh mesh = TestMeshes.warped(n);
        CellField field = TestMeshes.scalar(mesh, OperatorOrderTest::wave);
        return innerError(
                mesh,
                cell -> Gradients.inCell(mesh, field.values, cell)
                        .minus(waveGradient(Vec3.at(mesh.centre, cell)))
                        .length());
    }

    @Test
    void pressureIsSecondOrderOnAWarpedMeshOnlyWithTheCorrection() {
        NormalGradient.Kind corrected = NormalGradient.Kind.CORRECTED;
        NormalGradient.Kind uncorrected = NormalGradient.Kind.UNCORRECTED;
        assertThat(order(
                        pressureError(TestMeshes.warped(20), corrected),
                        pressureError(TestMeshes.warped(40), corrected)))
                .isGreaterThan(1.8);
        assertThat(order(
                        pressureError(TestMeshes.warped(12), uncorrected),
                        pressureError(TestMeshes.warped(24), uncorrected)))
                .isLessThan(1);
    }

    @Test
    void pressureIsSecondOrderAcrossCyclicPatches() {
        NormalGradient.Kind kind = NormalGradient.Kind.CORRECTED;
        assertThat(order(pressureError(TestMeshes.periodic(12), kind), pressureError(TestMeshes.periodic(24), kind)))
                .isGreaterThan(1.9);
    }

    /** Projects the flux of a gradient field, which must give back its potential. */
    private static double pressureError(FvMesh mesh, NormalGradient.Kind kind) {
        CellField pressure = TestMeshes.scalar(mesh, OperatorOrderTest::wave);
        Arrays.fill(pressure.values, 0, mesh.cells, 0);
        pressure.updateBoundary();
        double[] flux = new double[mesh.faces];
        Arrays.setAll(flux, face -> waveGradient(mesh.faceCentre(face)).dot(Vec3.at(mesh.area, face)));
        PressureEquation equation = new PressureEquation(pressure, new NormalGradient(mesh, kind), -1);
        equation.setDiffusivity(filled(mesh.slots, 1));
        for (int round = 0; round < 8; round++) {
            equation.assemble(pressure, flux, TestMeshes.vector(mesh, x -> Vec3.ZERO));
            equation.solve(pressure, TIGHT);
        }
        return innerError(mesh, cell -> pressure.values[cell] - wave(Vec3.at(mesh.centre, cell)));
    }

    @Test
    void convectionSchemesHaveTheirOrders() {
        assertThat(convectionOrder(Convection.of(Convection.Kind.UPWIND))).isBetween(0.9, 1.2);
        assertThat(convectionOrder(Convection.of(Convection.Kind.LINEAR))).isGreaterThan(1.8);
        assertThat(convectionOrder(Convection.of(Convection.Kind.LINEAR_UPWIND)))
                .isGreaterThan(1.8);
        assertThat(convectionOrder(Convection.limitedLinear(1))).isGreaterThan(1.8);
        for (Convection.Kind kind :
                List.of(Convection.Kind.LUST, Convection.Kind.LIMITED_LINEAR, Convection.Kind.VAN_LEER)) {
            assertThat(convectionOrder(new Convection(kind, 2, false, GradientScheme.GAUSS_LINEAR)))
                    .isGreaterThan(1.8);
        }
        assertThat(convectionOrder(new Convection(Convection.Kind.VAN_LEER, 0, true, GradientScheme.GAUSS_LINEAR)))
                .isGreaterThan(1.8);
    }

    private static double convectionOrder(Convection scheme) {
        // Free of extrema, at which a limiter rightly drops to first order.
        Function<Vec3, Vec3> velocity = x -> new Vec3(1, -2, 0.5).times(Math.exp(x.x() + x.y() - x.z()));
        Function<Vec3, Vec3> exact = x -> velocity.apply(x).times(STREAM.dot(new Vec3(1, 1, -1)));
        return order(
                momentumError(TestMeshes.cube(12), scheme, STREAM, 0, velocity, exact),
                momentumError(TestMeshes.cube(24), scheme, STREAM, 0, velocity, exact));
    }

    @Test
    void viscousStressIsSecondOrderOnAWarpedMesh() {
        // For U = ∇φ with Δφ = −k²φ, the stress ∇U + ∇Uᵀ − ⅔(∇·U)I has the divergence −(4/3)k²U.
        double squaredWaveNumber = 4 * PI * PI + 2;
        Function<Vec3, Vec3> exact = x -> waveGradient(x).times(4.0 / 3 * squaredWaveNumber);
        Convection linear = Convection.of(Convection.Kind.LINEAR);
        assertThat(order(
                        momentumError(
                                TestMeshes.warped(16), linear, Vec3.ZERO, 1, OperatorOrderTest::waveGradient, exact),
                        momentumError(
                                TestMeshes.warped(32), linear, Vec3.ZERO, 1, OperatorOrderTest::waveGradient, exact)))
                .isGreaterThan(1.8);
    }

    /** With U° = U the time derivative vanishes, and A U − H is the sum of the other terms. */
    private static double momentumError(
            FvMesh mesh,
            Convection scheme,
            Vec3 stream,
            double viscosity,
            Function<Vec3, Vec3> formula,
            Function<Vec3, Vec3> exact) {
        CellField velocity = TestMeshes.vector(mesh, formula);
        double[] massFlux = new double[mesh.faces];
        Arrays.setAll(massFlux, face -> stream.dot(Vec3.at(mesh.area, face)));
        MomentumFluxes fluxes = new MomentumFluxes(
                velocity,
                scheme,
                GradientScheme.GAUSS_LINEAR,
                new NormalGradient(mesh, NormalGradient.Kind.CORRECTED),
                MomentumFluxes.Stress.FULL);
        fluxes.update(massFlux, filled(mesh.faces, viscosity), null);
        MomentumEquation equation = new MomentumEquation(velocity, fluxes, OptionalDouble.of(1));
        equation.assemble(filled(mesh.slots, 1), filled(mesh.slots, 1), velocity.values, 0.01);
        double[] unforced = new double[3 * mesh.slots];
        equation.unforcedVelocity(unforced);
        return innerError(
                mesh,
                cell -> Vec3.at(velocity.values, cell)
                        .minus(Vec3.at(unforced, cell))
                        .times(1 / equation.inverseA[cell])
                        .minus(exact.apply(Vec3.at(mesh.centre, cell)))
                        .length());
    }

    @Test
    void reconstructionGivesBackAUniformVector() {
        for (FvMesh mesh : new FvMesh[] {TestMeshes.warped(5), TestMeshes.square(4)}) {
            Vec3 vector = STREAM.without(mesh.emptyDirection);
            double[] normalComponent = new double[mesh.faces];
            Arrays.setAll(normalComponent, face -> vector.dot(mesh.normal(face)));
            double[] vectors = new double[3 * mesh.cells];
            new Reconstruction(mesh).inCells(normalComponent, vectors, 0, mesh.cells);
            for (int cell = 0; cell < mesh.cells; cell++) {
                assertThat(Vec3.at(vectors, cell).minus(vector).length()).isLessThan(1e-14);
            }
        }
    }

    private static double wave(Vec3 x) {
        return sin(2 * PI * x.x() + 1) * cos(x.y()) * sin(x.z() + 0.3);
    }

    private static Vec3 waveGradient(Vec3 x) {
        double phase = 2 * PI * x.x() + 1;
        return new Vec3(
                2 * PI * cos(phase) * cos(x.y()) * sin(x.z() + 0.3),
                -sin(phase) * sin(x.y()) * sin(x.z() + 0.3),
                sin(phase) * cos(x.y()) * cos(x.z() + 0.3));
    }

    /** The root mean square over the middle half of the cube, where no stencil reaches a patch. */
    private static double innerError(FvMesh mesh, IntToDoubleFunction error) {
        return Math.sqrt(IntStream.range(0, mesh.cells)
                .filter(cell -> IntStream.range(0, 3).allMatch(k -> Math.abs(mesh.centre[3 * cell + k] - 0.5) < 0.25))
                .mapToDouble(error)
                .map(value -> value * value)
                .average()
                .orElseThrow());
    }

    private static double[] filled(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return values;
    }
}
