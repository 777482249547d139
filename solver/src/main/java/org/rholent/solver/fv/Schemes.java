package org.rholent.solver.fv;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.solver.legacy.OldForm;

/**
 * The choices of {@code fvSchemes}. A scheme that the solver lacks is refused wherever it would apply.
 *
 * @param viscous the surface-normal gradient of the velocity
 * @param pressure that of the pressure, and of whatever forces the pressure is to balance
 */
public record Schemes(
        Convection convection,
        GradientScheme velocityGradient,
        GradientScheme pressureGradient,
        NormalGradient.Scheme viscous,
        NormalGradient.Scheme pressure) {

    private static final Pattern SOLVED_FIELD =
            Pattern.compile("\\b(default|U|HbyA|p_rgh|pcorr|rho|rAU|alpha|signedDistance|curvatureGradient)\\b");

    /** The schemes of a two-phase flow. What is assumed for an old form goes to {@code notes}. */
    public static Schemes read(Dictionary fvSchemes, Consumer<String> notes) {
        checkFixedSchemes(fvSchemes);
        checkGradients(fvSchemes, notes);
        Entry convection = massFluxEntry(fvSchemes.dict("divSchemes"), notes);
        NormalGradient.Scheme normalGradient = sharedNormalGradient(fvSchemes);
        return new Schemes(
                SchemeEntries.convection(convection, name -> gradient(fvSchemes, name, notes)),
                gradient(fvSchemes, "grad(U)", notes),
                gradient(fvSchemes, "grad(p_rgh)", notes),
                normalGradient,
                normalGradient);
    }

    /** The schemes of the terms of {@code icoFoam}. */
    public static Schemes readSinglePhase(Dictionary fvSchemes, Consumer<String> notes) {
        applicable(fvSchemes.dict("ddtSchemes")).forEach(entry -> SchemeEntries.require(entry, "Euler"));
        checkFixedSchemes(fvSchemes);
        Entry convection = needed(fvSchemes.dict("divSchemes"), "div(phi,U)", "Gauss linear");
        Dictionary laplacians = fvSchemes.dict("laplacianSchemes");
        return new Schemes(
                SchemeEntries.convection(convection, name -> gradient(fvSchemes, name, notes)),
                gradient(fvSchemes, "grad(U)", notes),
                gradient(fvSchemes, "grad(p)", notes),
                SchemeEntries.laplacian(needed(laplacians, "laplacian(nu,U)", "Gauss linear corrected")),
                SchemeEntries.laplacian(needed(laplacians, "laplacian((1|A(U)),p)", "Gauss linear corrected")));
    }

    /** These schemes, with Gauss linear in place of {@code pointCellsLeastSquares}. */
    public Schemes withoutPointCells() {
        return new Schemes(
                new Convection(
                        convection.kind(),
                        convection.limiterSlope(),
                        convection.alongChange(),
                        convection.gradient().withoutPointCells()),
                velocityGradient.withoutPointCells(),
                pressureGradient.withoutPointCells(),
                viscous,
                pressure);
    }

    /** The entry that makes a two-phase flow second order in time, or null for {@code Euler}. */
    public static @Nullable Entry backward(Dictionary fvSchemes) {
        List<Entry> entries = applicable(fvSchemes.dict("ddtSchemes"));
        for (Entry entry : entries) {
            if (List.of("steadyState", "localEuler").contains(entry.text())) {
                SchemeEntries.require(entry, "Euler");
            }
            if (!List.of("Euler", "backward").contains(entry.text())) {
                throw entry.error("the solver does not have the scheme '" + entry.text()
                        + "'; use 'Euler' or, with lentFoam, 'backward'");
            }
            if (!entry.text().equals(entries.get(0).text())) {
                throw entry.error("mass and momentum are consistent only with one time scheme; use '"
                        + entries.get(0).text() + "' here too");
            }
        }
        return !entries.isEmpty() && entries.get(0).text().equals("backward") ? entries.get(0) : null;
    }

    /** The gradient of the distance or of alpha, in the curvature models that take the divergence of one. */
    public static GradientScheme curvatureGradient(Dictionary fvSchemes, Consumer<String> notes) {
        checkGradients(fvSchemes, notes);
        boolean named = fvSchemes.dict("gradSchemes").has("curvatureGradient");
        return gradient(fvSchemes, named ? "curvatureGradient" : "grad(signedDistance)", notes);
    }

    private static void checkGradients(Dictionary fvSchemes, Consumer<String> notes) {
        applicable(fvSchemes.dict("gradSchemes")).forEach(entry -> SchemeEntries.gradient(entry, notes));
    }

    /** Refuses other schemes where the solvers have only one. */
    public static void checkFixedSchemes(Dictionary fvSchemes) {
        backward(fvSchemes);
        applicable(fvSchemes.dictOrEmpty("interpolationSchemes"))
                .forEach(entry -> SchemeEntries.require(entry, "linear"));
    }

    private static GradientScheme gradient(Dictionary fvSchemes, String term, Consumer<String> notes) {
        Entry entry = find(fvSchemes.dict("gradSchemes"), term);
        return entry == null ? GradientScheme.GAUSS_LINEAR : SchemeEntries.gradient(entry, notes);
    }

    private static @Nullable Entry find(Dictionary section, String term) {
        Entry entry = section.find(section.has(term) ? term : "default");
        return entry == null || entry.text().equals("none") ? null : entry;
    }

    private static Entry needed(Dictionary section, String term, String example) {
        Entry entry = find(section, term);
        if (entry == null) {
            throw new InputException(
                    section.location(), "no scheme for " + term + "; add '" + term + " " + example + ";'");
        }
        return entry;
    }

    /** The entries of a section that may apply to a field of this solver. */
    private static List<Entry> applicable(Dictionary section) {
        return section.entries().stream()
                .filter(entry ->
                        entry.isPattern() || SOLVED_FIELD.matcher(entry.key()).find())
                .filter(entry -> !entry.text().equals("none"))
                .toList();
    }

    /** A scheme under an old or mistyped name must not give way to the default unnoticed. */
    private static Entry massFluxEntry(Dictionary section, Consumer<String> notes) {
        String term = "div(rhoPhi,U)";
        for (Entry other : section.entries()) {
            if (!section.has(term) && other.key().replace("*", "").equalsIgnoreCase(term)) {
                notes.accept(OldForm.MASS_FLUX_NAME.at(other.location()));
                return other;
            }
        }
        return needed(section, term, "Gauss limitedLinearV 1");
    }

    private static NormalGradient.Scheme sharedNormalGradient(Dictionary fvSchemes) {
        Map<Entry, NormalGradient.Scheme> choices = new LinkedHashMap<>();
        for (Entry entry : applicable(fvSchemes.dict("laplacianSchemes"))) {
            choices.put(entry, SchemeEntries.laplacian(entry));
        }
        for (Entry entry : applicable(fvSchemes.dict("snGradSchemes"))) {
            choices.put(entry, SchemeEntries.normalGradient(entry, 0));
        }
        if (choices.isEmpty()) {
            throw new InputException(
                    fvSchemes.dict("snGradSchemes").location(), "no scheme is given; add 'default corrected;'");
        }
        Map.Entry<Entry, NormalGradient.Scheme> first =
                choices.entrySet().iterator().next();
        choices.forEach((entry, scheme) -> {
            if (!scheme.equals(first.getValue())) {
                throw entry.error("pressure balances gravity and surface tension only if all surface-normal gradients"
                        + " share one scheme; use '" + first.getKey().text().replace("Gauss linear ", "")
                        + "' here too");
            }
        });
        return first.getValue();
    }
}
