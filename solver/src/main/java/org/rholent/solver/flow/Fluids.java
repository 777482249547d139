package org.rholent.solver.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.rholent.io.Dimensions;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/**
 * The two fluids and the forces on them.
 *
 * @param first the phase in which alpha is 1 and the distance is positive: the one around a droplet
 * @param referenceHead g·x at the height from which the hydrostatic pressure counts
 */
public record Fluids(Phase first, Phase second, double surfaceTension, Vec3 gravity, double referenceHead) {

    private static final String FILE = "constant/transportProperties";

    /** A Newtonian fluid, with its dynamic viscosity. */
    public record Phase(String name, double density, double viscosity) {
        private static Phase read(Dictionary transport, String name) {
            Dictionary phase = transport.dict(name);
            phase.choice("transportModel", "transport model", Map.of("Newtonian", true));
            double density = notNegative(phase, "rho", Dimensions.of(1, -3, 0, 0, 0));
            if (density == 0) {
                throw phase.entry("rho").error("the density is zero; make it positive");
            }
            return new Phase(name, density, density * notNegative(phase, "nu", Dimensions.of(0, 2, -1, 0, 0)));
        }
    }

    static Fluids read(FoamCase foamCase) {
        Dictionary transport = foamCase.dictionary(FILE);
        List<String> names = phaseNames(transport);
        Vec3 gravity =
                Vec3.of(foamCase.dictionary("constant/g").dimensionedVector("value", Dimensions.of(0, 1, -2, 0, 0)));
        double height = foamCase.has("constant/hRef")
                ? foamCase.dictionary("constant/hRef").dimensioned("value", Dimensions.of(0, 1, 0, 0, 0))
                : 0;
        Vec3 up = new Vec3(Math.abs(gravity.x()), Math.abs(gravity.y()), Math.abs(gravity.z())).unit();
        return new Fluids(
                Phase.read(transport, names.get(0)),
                Phase.read(transport, names.get(1)),
                notNegative(transport, "sigma", Dimensions.of(1, 0, -2, 0, 0)),
                gravity,
                height * gravity.dot(up));
    }

    private static List<String> phaseNames(Dictionary transport) {
        List<String> names = transport.words("phases");
        if (names.size() != 2 || names.get(0).equals(names.get(1))) {
            throw transport
                    .entry("phases")
                    .error("the solver needs two phases; write for example 'phases (water air);'");
        }
        return names;
    }

    /** The name of a case's alpha field; LENT's own where the case has no fluids. */
    static String alphaName(FoamCase foamCase) {
        return "alpha."
                + (foamCase.has(FILE) ? phaseNames(foamCase.dictionary(FILE)).get(0) : "water");
    }

    private static double notNegative(Dictionary dictionary, String key, Dimensions dimensions) {
        double value = dictionary.dimensioned(key, dimensions);
        if (!(value >= 0 && Double.isFinite(value))) {
            throw dictionary.entry(key).error(key + " is " + value + "; it must be finite and not negative");
        }
        return value;
    }

    public String alphaName() {
        return "alpha." + first.name;
    }

    public double density(double alpha) {
        return alpha * first.density + (1 - alpha) * second.density;
    }

    double viscosity(double alpha) {
        return alpha * first.viscosity + (1 - alpha) * second.viscosity;
    }

    /** The longest step that resolves the fastest capillary wave, √((ρ₁ + ρ₂) h³/(2πσ)), with h from the smallest cell. */
    public double capillaryTimeStep(FvMesh mesh) {
        double smallest = Arrays.stream(mesh.volume).min().orElse(0);
        double h = mesh.dimensions() == 3 ? Math.cbrt(smallest) : Math.sqrt(smallest / mesh.thickness());
        return Math.sqrt((first.density + second.density) * h * h * h / (2 * Math.PI * surfaceTension));
    }

    /** g·x of one of an array of positions: the hydrostatic pressure per unit density. */
    double head(double[] positions, int index) {
        return gravity.dot(Vec3.at(positions, index)) - referenceHead;
    }
}
