package org.rholent.solver.fv;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.rholent.io.InputException;
import org.rholent.io.Spelling;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.io.dict.Value;
import org.rholent.solver.legacy.OldForm;

/** The choices of {@code fvSchemes}. A scheme that the solver lacks is refused wherever it would apply. */
public record Schemes(Convection convection, NormalGradient.Kind normalGradient) {
    private static final Map<String, Convection.Kind> CONVECTION = new TreeMap<>(Map.of(
            "linear", Convection.Kind.LINEAR,
            "upwind", Convection.Kind.UPWIND,
            "linearUpwind", Convection.Kind.LINEAR_UPWIND,
            "limitedLinearV", Convection.Kind.LIMITED_LINEAR));

    private static final Map<String, NormalGradient.Kind> NORMAL_GRADIENTS = new TreeMap<>(Map.of(
            "corrected", NormalGradient.Kind.CORRECTED,
            "uncorrected", NormalGradient.Kind.UNCORRECTED,
            "orthogonal", NormalGradient.Kind.ORTHOGONAL));

    private static final Pattern SOLVED_FIELD =
            Pattern.compile("\\b(default|U|HbyA|p_rgh|pcorr|rho|rAU|alpha|signedDistance|curvatureGradient)\\b");

    private static final Map<String, OldForm> OLD_GRADIENTS =
            Map.of("Gauss", OldForm.BARE_GAUSS, "pointCellsLeastSquares", OldForm.LEAST_SQUARES);

    /** What is assumed for an old form goes to {@code notes}. */
    public static Schemes read(Dictionary fvSchemes, Consumer<String> notes) {
        requireOnly(fvSchemes.dict("ddtSchemes"), "Euler");
        checkGradients(fvSchemes, notes);
        requireOnly(fvSchemes.dict("interpolationSchemes"), "linear");
        return new Schemes(convection(fvSchemes, notes), normalGradient(fvSchemes));
    }

    public static void checkGradients(Dictionary fvSchemes, Consumer<String> notes) {
        applicable(fvSchemes.dict("gradSchemes")).forEach(entry -> checkGradient(entry, notes));
    }

    private static void checkGradient(Entry entry, Consumer<String> notes) {
        OldForm old = OLD_GRADIENTS.get(entry.text());
        if (old != null) {
            notes.accept(old.at(entry.location()));
        } else {
            require(entry, "Gauss linear");
        }
    }

    /** The entries of a section that may apply to a field of this solver. */
    private static List<Entry> applicable(Dictionary section) {
        return section.entries().stream()
                .filter(entry ->
                        entry.isPattern() || SOLVED_FIELD.matcher(entry.key()).find())
                .filter(entry -> !entry.text().equals("none"))
                .toList();
    }

    private static void requireOnly(Dictionary section, String scheme) {
        for (Entry entry : applicable(section)) {
            require(entry, scheme);
        }
    }

    private static void require(Entry entry, String scheme) {
        if (!entry.text().equals(scheme)) {
            throw entry.error("the solver does not have the scheme '" + entry.text() + "'; use '" + scheme + "'");
        }
    }

    private static Convection convection(Dictionary fvSchemes, Consumer<String> notes) {
        Dictionary section = fvSchemes.dict("divSchemes");
        Entry entry = section.find("div(rhoPhi,U)");
        if (entry == null) {
            // A scheme under an old or mistyped name must not give way to the default unnoticed.
            for (Entry other : section.entries()) {
                if (other.key().replace("*", "").equalsIgnoreCase("div(rhoPhi,U)")) {
                    entry = other;
                    notes.accept(OldForm.MASS_FLUX_NAME.at(other.location()));
                }
            }
        }
        if (entry == null) {
            entry = section.find("default");
        }
        if (entry == null || entry.text().equals("none")) {
            throw new InputException(
                    section.location(), "no scheme for momentum; add 'div(rhoPhi,U) Gauss limitedLinearV 1;'");
        }
        List<Value> words = entry.values();
        if (words.size() < 2 || !words.get(0).word().equals("Gauss")) {
            throw entry.error("the solver does not have the scheme '" + entry.text()
                    + "'; write 'Gauss' and then one of: " + String.join(", ", CONVECTION.keySet()));
        }
        Convection.Kind kind = choose(words.get(1), "convection scheme", CONVECTION);
        if (kind == Convection.Kind.LINEAR_UPWIND && words.size() > 2) {
            Entry gradient = fvSchemes.dict("gradSchemes").find(words.get(2).word());
            if (gradient != null) {
                checkGradient(gradient, notes);
            }
        }
        if (kind != Convection.Kind.LIMITED_LINEAR) {
            return Convection.of(kind);
        }
        if (words.size() != 3 || words.get(2).scalar() < 0 || words.get(2).scalar() > 1) {
            throw entry.error("limitedLinearV needs one coefficient from 0 to 1; write 'Gauss limitedLinearV 1'");
        }
        return Convection.limitedLinear(words.get(2).scalar());
    }

    private static NormalGradient.Kind normalGradient(Dictionary fvSchemes) {
        List<Value> choices = new ArrayList<>();
        for (Entry entry : applicable(fvSchemes.dict("laplacianSchemes"))) {
            if (!entry.text().startsWith("Gauss linear ")) {
                require(entry, "Gauss linear corrected");
            }
            choices.add(entry.values().get(2));
        }
        for (Entry entry : applicable(fvSchemes.dict("snGradSchemes"))) {
            if (entry.values().isEmpty()) {
                require(entry, "corrected");
            }
            choices.add(entry.values().get(0));
        }
        if (choices.isEmpty()) {
            throw new InputException(
                    fvSchemes.dict("snGradSchemes").location(), "no scheme is given; add 'default corrected;'");
        }
        for (Value choice : choices) {
            choose(choice, "surface-normal gradient scheme", NORMAL_GRADIENTS);
            if (!choice.word().equals(choices.get(0).word())) {
                throw choice.error("pressure balances gravity and surface tension only if all surface-normal"
                        + " gradients share one scheme; use '" + choices.get(0).word() + "' here too");
            }
        }
        return choose(choices.get(0), "surface-normal gradient scheme", NORMAL_GRADIENTS);
    }

    private static <T> T choose(Value word, String what, Map<String, T> table) {
        T choice = table.get(word.word());
        if (choice == null) {
            Set<String> names = table.keySet();
            throw word.error("unknown " + what + " '" + word.word() + "'; " + Spelling.hint(word.word(), names));
        }
        return choice;
    }
}
