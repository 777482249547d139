package org.rholent.solver.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rholent.io.Dimensions;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.legacy.OldForm;

/**
 * The two fluids and the tension between them.
 *
 * @param first the phase in which alpha is 1 and the distance is positive: the one around a droplet
 */
public record Fluids(Phase first, Phase second, double surfaceTension) {

    private static final String FILE = "constant/transportProperties";
    private static final List<String> USUAL_NAMES = List.of("water", "air");

    /** A Newtonian fluid, with its dynamic viscosity. */
    public record Phase(String name, double density, double viscosity) {
        private static Phase read(Dictionary phase, String name) {
            phase.choice("transportModel", "transport model", Map.of("Newtonian", true));
            double density = notNegative(phase, "rho", Dimensions.of(1, -3, 0, 0, 0));
            if (density == 0) {
                throw phase.entry("rho").error("the density is zero; make it positive");
            }
            return new Phase(name, density, density * notNegative(phase, "nu", Dimensions.of(0, 2, -1, 0, 0)));
        }
    }

    static Fluids read(FoamCase foamCase, Consumer<String> notes) {
        Dictionary transport = foamCase.dictionary(FILE);
        List<String> names = phaseNames(transport);
        List<String> keys = names;
        if (isNumbered(transport)) {
            keys = List.of("phase1", "phase2");
            notes.accept(OldForm.NUMBERED_PHASES.at(transport.entry("phase1").location()));
        }
        return new Fluids(
                Phase.read(transport.dict(keys.get(0)), names.get(0)),
                Phase.read(transport.dict(keys.get(1)), names.get(1)),
                notNegative(transport, "sigma", Dimensions.of(1, 0, -2, 0, 0)));
    }

    /** Where no flow is solved, a case may leave its fluids out. */
    static Fluids readIfGiven(FoamCase foamCase, Consumer<String> notes) {
        return foamCase.has(FILE)
                ? read(foamCase, notes)
                : new Fluids(new Phase(USUAL_NAMES.get(0), 1, 0), new Phase(USUAL_NAMES.get(1), 1, 0), 0);
    }

    private static boolean isNumbered(Dictionary transport) {
        return !transport.has("phases") && transport.has("phase1");
    }

    private static List<String> phaseNames(Dictionary transport) {
        List<String> names = isNumbered(transport) ? USUAL_NAMES : transport.words("phases");
        if (names.size() != 2 || names.get(0).equals(names.get(1))) {
            throw transport
                    .entry("phases")
                    .error("the solver needs two phases; write for example 'phases (water air);'");
        }
        return names;
    }

    /** The name of a case's alpha field; LENT's own where the case has no fluids. */
    static String alphaName(FoamCase foamCase) {
        return "alpha." + (foamCase.has(FILE) ? phaseNames(foamCase.dictionary(FILE)) : USUAL_NAMES).get(0);
    }

    static double notNegative(Dictionary dictionary, String key, Dimensions dimensions) {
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

    double lightDensity() {
        return Math.min(first.density, second.density);
    }

    double viscosity(double alpha) {
        return alpha * first.viscosity + (1 - alpha) * second.viscosity;
    }

    /** The longest step that resolves the fastest capillary wave, √((ρ₁ + ρ₂) h³/(2πσ)), with h from the smallest cell. */
    public double capillaryTimeStep(FvMesh mesh) {
        double smallest =
                mesh.workers.communicator().min(Arrays.stream(mesh.volume).min().orElse(0));
        double h = mesh.dimensions() == 3 ? Math.cbrt(smallest) : Math.sqrt(smallest / mesh.thickness());
        return Math.sqrt((first.density + second.density) * h * h * h / (2 * Math.PI * surfaceTension));
    }
}
