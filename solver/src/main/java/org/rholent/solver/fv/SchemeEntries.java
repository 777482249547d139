package org.rholent.solver.fv;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.rholent.io.Spelling;
import org.rholent.io.dict.Entry;
import org.rholent.io.dict.Value;
import org.rholent.solver.legacy.OldForm;

/** What single entries of {@code fvSchemes} mean. */
final class SchemeEntries {
    private static final Map<String, Convection.Kind> CONVECTION = new TreeMap<>(Map.of(
            "linear", Convection.Kind.LINEAR,
            "upwind", Convection.Kind.UPWIND,
            "linearUpwind", Convection.Kind.LINEAR_UPWIND,
            "linearUpwindV", Convection.Kind.LINEAR_UPWIND,
            "LUST", Convection.Kind.LUST,
            "limitedLinear", Convection.Kind.LIMITED_LINEAR,
            "limitedLinearV", Convection.Kind.LIMITED_LINEAR,
            "vanLeer", Convection.Kind.VAN_LEER,
            "vanLeerV", Convection.Kind.VAN_LEER));

    private static final Map<String, NormalGradient.Kind> NORMAL_GRADIENTS = new TreeMap<>(Map.of(
            "corrected", NormalGradient.Kind.CORRECTED,
            "limited", NormalGradient.Kind.CORRECTED,
            "uncorrected", NormalGradient.Kind.UNCORRECTED,
            "orthogonal", NormalGradient.Kind.ORTHOGONAL));

    private static final Map<String, GradientScheme.Kind> GRADIENTS = new TreeMap<>(Map.of(
            "Gauss linear", GradientScheme.Kind.GAUSS,
            "leastSquares", GradientScheme.Kind.LEAST_SQUARES,
            "pointCellsLeastSquares", GradientScheme.Kind.POINT_CELLS));

    private SchemeEntries() {}

    static GradientScheme gradient(Entry entry, Consumer<String> notes) {
        if (entry.text().equals("Gauss")) {
            notes.accept(OldForm.BARE_GAUSS.at(entry.location()));
            return GradientScheme.GAUSS_LINEAR;
        }
        List<Value> words = entry.values();
        boolean limited = words.size() > 2 && words.get(0).text().equals("cellLimited");
        List<Value> base = limited ? words.subList(1, words.size() - 1) : words;
        GradientScheme.Kind kind =
                GRADIENTS.get(String.join(" ", base.stream().map(Value::text).toList()));
        if (kind == null) {
            throw entry.error("the solver does not have the scheme '" + entry.text() + "'; use '"
                    + String.join("', '", GRADIENTS.keySet()) + "', or one of them as in 'cellLimited Gauss linear 1'");
        }
        return new GradientScheme(kind, limited ? coefficient(entry, words.size() - 1, "cellLimited Gauss linear") : 0);
    }

    /** {@code gradients} gives the scheme under a name of {@code gradSchemes}. */
    static Convection convection(Entry entry, Function<String, GradientScheme> gradients) {
        List<Value> words = entry.values();
        if (words.size() < 2 || !words.get(0).word().equals("Gauss")) {
            throw entry.error("the solver does not have the scheme '" + entry.text()
                    + "'; write 'Gauss' and then one of: " + String.join(", ", CONVECTION.keySet()));
        }
        Convection.Kind kind = choose(words.get(1), "convection scheme", CONVECTION);
        String name = words.get(1).word();
        boolean alongChange = name.endsWith("V");
        GradientScheme gradient =
                switch (kind) {
                    case LINEAR, UPWIND -> GradientScheme.GAUSS_LINEAR;
                    case LINEAR_UPWIND, LUST ->
                        gradients.apply(words.size() > 2 ? words.get(2).word() : "grad(U)");
                    case LIMITED_LINEAR, VAN_LEER -> gradients.apply(alongChange ? "grad(U)" : "grad(magSqr(U))");
                };
        double slope =
                kind == Convection.Kind.LIMITED_LINEAR ? Convection.slopeOf(coefficient(entry, 2, "Gauss " + name)) : 0;
        return new Convection(kind, slope, alongChange, gradient);
    }

    static NormalGradient.Scheme laplacian(Entry entry) {
        if (!entry.text().startsWith("Gauss linear ")) {
            require(entry, "Gauss linear corrected");
        }
        return normalGradient(entry, 2);
    }

    /** Reads from word number {@code first} on. */
    static NormalGradient.Scheme normalGradient(Entry entry, int first) {
        List<Value> words = entry.values();
        if (words.isEmpty()) {
            require(entry, "corrected");
        }
        NormalGradient.Kind kind = choose(words.get(first), "surface-normal gradient scheme", NORMAL_GRADIENTS);
        if (!words.get(first).word().equals("limited")) {
            return new NormalGradient.Scheme(kind, 1);
        }
        boolean named = words.size() > first + 1 && words.get(first + 1).text().equals("corrected");
        return new NormalGradient.Scheme(kind, coefficient(entry, first + (named ? 2 : 1), "limited corrected"));
    }

    static void require(Entry entry, String scheme) {
        if (!entry.text().equals(scheme)) {
            throw entry.error("the solver does not have the scheme '" + entry.text() + "'; use '" + scheme + "'");
        }
    }

    /** The number that must end an entry, at {@code index}. */
    private static double coefficient(Entry entry, int index, String scheme) {
        List<Value> words = entry.values();
        double value = words.size() == index + 1 && words.get(index).isNumber()
                ? words.get(index).scalar()
                : Double.NaN;
        if (!(value >= 0 && value <= 1)) {
            throw entry.error("this scheme needs one coefficient from 0 to 1; write for example '" + scheme + " 1'");
        }
        return value;
    }

    private static <T> T choose(Value word, String what, Map<String, T> table) {
        T choice = table.get(word.word());
        if (choice == null) {
            throw word.error(
                    "unknown " + what + " '" + word.word() + "'; " + Spelling.hint(word.word(), table.keySet()));
        }
        return choice;
    }
}
