package org.rholent.io.dict;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.rholent.io.Numbers;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.calc.Evaluator;
import org.rholent.io.internal.calc.NotComputable;
import org.rholent.io.internal.calc.Quantity;

/**
 * Evaluates #calc and #eval with OpenFOAM's rounding, without which meshes would differ from OpenFOAM's. A macro that
 * is not a whole number enters with {@code writePrecision} decimals. The result of #calc leaves with that many
 * significant digits, and is a whole number again if it prints as one.
 */
final class Calculator {
    /** The relative change by rounding that earns a warning. */
    private static final double NOTABLE_CHANGE = 1e-3;

    private final Resolver resolver;

    Calculator(Resolver resolver) {
        this.resolver = resolver;
    }

    Value calc(String expression, Span span, Scope scope) {
        return evaluate(expression, span, scope, true);
    }

    Value eval(String expression, Span span, Scope scope) {
        return evaluate(expression, span, scope, false);
    }

    private Value evaluate(String expression, Span span, Scope scope, boolean compiled) {
        try {
            String text = resolver.macros.expand(
                    expression, span, scope, value -> operand(value, number -> rounded(number, span)));
            resolver.budget.spend(Budget.DICTIONARY + text.length() / 8, span);
            Quantity result = Evaluator.evaluate(text, compiled);
            DoubleFunction<String> format = number -> print(number, result.whole(), compiled, span);
            if (result.size() == 1) {
                return new Value(Value.Kind.NUMBER, span, format.apply(result.at(0)));
            }
            List<Value> components = new ArrayList<>();
            for (int i = 0; i < result.size(); i++) {
                components.add(new Value(Value.Kind.NUMBER, span, format.apply(result.at(i))));
            }
            return Value.of(span, Items.of(components));
        } catch (NotComputable problem) {
            return Value.deferred(
                    span, span.text(), "cannot evaluate " + Source.quote(expression) + ": " + problem.getMessage());
        }
    }

    private String print(double number, boolean whole, boolean compiled, Span span) {
        if (!Double.isFinite(number)) {
            throw new NotComputable("the result is " + Numbers.shortest(number) + "; look for a division by zero");
        }
        if (whole) {
            return Long.toString((long) number);
        }
        if (!compiled) {
            // The point keeps it a real number for a later #calc.
            String exact = Numbers.shortest(number);
            return isWhole(exact) ? exact + ".0" : exact;
        }
        return noted(number, Numbers.general(number, resolver.reader.precision), span);
    }

    private String rounded(Value number, Span span) {
        double exact = number.scalar();
        if (isWhole(number.token) || !Double.isFinite(exact)) {
            return number.token;
        }
        int decimals = Math.max(1, resolver.reader.precision);
        return noted(
                exact,
                new BigDecimal(exact).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString(),
                span);
    }

    private String noted(double exact, String rounded, Span span) {
        if (Math.abs(Double.parseDouble(rounded) - exact) > NOTABLE_CHANGE * Math.abs(exact)) {
            resolver.warn(
                    span,
                    "as in OpenFOAM, this expression rounds " + Numbers.shortest(exact) + " to " + rounded
                            + "; raise writePrecision in controlDict to keep more digits");
        }
        return rounded;
    }

    private static boolean isWhole(String number) {
        return number.chars().allMatch(c -> Character.isDigit(c) || c == '-' || c == '+');
    }

    /** How {@code $<type>name} enters an expression: with all its digits. */
    static Function<Value, String> typed(String type) {
        boolean whole = type.equals("label") || type.equals("int");
        return value -> operand(value, number -> whole || !isWhole(number.token) ? number.token : number.token + ".0");
    }

    private static String operand(Value value, Function<Value, String> number) {
        if (value.isNumber()) {
            return number.apply(value);
        }
        if (!value.isList()) {
            return value.isDimensions() ? "" : Macros.bare(value);
        }
        String type =
                value.size() == 3 ? "vector" : value.size() == 6 ? "symmTensor" : value.size() == 9 ? "tensor" : "";
        if (type.isEmpty()) {
            throw new NotComputable(
                    "a list of " + value.size() + " is no vector or tensor; write the result in its place");
        }
        return type + "("
                + String.join(
                        ", ",
                        value.items().stream()
                                .map(item -> operand(item, number))
                                .toList()) + ")";
    }
}
