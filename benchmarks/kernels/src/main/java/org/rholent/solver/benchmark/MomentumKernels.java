package org.rholent.solver.benchmark;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.CellField;
import org.rholent.solver.fv.FieldRole;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.MomentumEquation;
import org.rholent.solver.fv.MomentumFluxes;
import org.rholent.solver.fv.NormalGradient;
import org.rholent.solver.fv.Schemes;
import org.rholent.solver.fv.StoredFields;

/** The momentum equation with a limited scheme and the full viscous stress, per cell. */
@State(Scope.Thread)
@OperationsPerInvocation(Cube.CELLS)
public class MomentumKernels {
    private static final String SCHEMES = "ddtSchemes { default Euler; } gradSchemes { default Gauss linear; }"
            + " divSchemes { default Gauss linear; div(rhoPhi,U) Gauss limitedLinearV 1; }"
            + " laplacianSchemes { default Gauss linear corrected; } interpolationSchemes { default linear; }"
            + " snGradSchemes { default corrected; }";

    private final FvMesh mesh = Cube.mesh();
    private final double[] massFlux = Cube.noise(mesh.faces);
    private final double[] viscosity = Cube.noise(mesh.faces);
    private final double[] density = Cube.noise(mesh.slots);
    private final double[] oldVelocity = Cube.noise(3 * mesh.slots);
    private final double[] unforced = new double[3 * mesh.slots];
    private final MomentumFluxes fluxes;
    private final MomentumEquation equation;

    public MomentumKernels() {
        Schemes schemes = Schemes.read(Dictionary.parse(SCHEMES, Path.of("fvSchemes")), note -> {});
        CellField velocity = StoredFields.blank(mesh, FieldRole.VELOCITY);
        System.arraycopy(oldVelocity, 0, velocity.values, 0, oldVelocity.length);
        velocity.updateBoundary();
        fluxes = new MomentumFluxes(
                velocity,
                schemes.convection(),
                schemes.velocityGradient(),
                new NormalGradient(mesh, schemes.viscous(), schemes.velocityGradient()),
                MomentumFluxes.Stress.FULL);
        equation = new MomentumEquation(velocity, fluxes, OptionalDouble.empty());
        momentumAssembly();
    }

    @Benchmark
    public final void momentumAssembly() {
        fluxes.update(massFlux, viscosity, null);
        equation.assemble(density, density, oldVelocity, 1e-3);
    }

    /** H/A, which every pressure correction forms. */
    @Benchmark
    public void unforcedVelocity() {
        equation.unforcedVelocity(unforced);
    }
}
