package org.rholent.io.dict;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rholent.io.Dimensions;
import org.rholent.io.InputException;
import org.rholent.io.Spelling;
import org.rholent.io.internal.Limits;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.Typos;

/** Reads {@code [0 1 -1 0 0]}, {@code []}, {@code [kg m^-3]} and {@code [W/(m K)]}. */
final class UnitParser {
    private static final String NUMBER = "[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?";
    private static final Pattern IS_NUMBER = Pattern.compile(NUMBER);
    private static final Pattern TOKEN = Pattern.compile("[*/^()]|[^*/^()\\s\\h\\uFEFF]+");

    private final Value value;
    private final Deque<String> tokens = new ArrayDeque<>();

    private UnitParser(Value value) {
        this.value = value;
    }

    static Unit parse(Value value) {
        if (value.token.length() > 5 * Limits.NESTING) {
            throw value.error("these dimensions are far too long; check that the '[' is closed");
        }
        UnitParser parser = new UnitParser(value);
        String inner = value.token.substring(1, value.token.length() - 1);
        Matcher tokens = TOKEN.matcher(inner.replaceAll("//.*|(?s:/\\*.*?\\*/)", " "));
        boolean numeric = true;
        while (tokens.find()) {
            parser.tokens.add(tokens.group());
            numeric &= IS_NUMBER.matcher(tokens.group()).matches();
        }
        if (numeric && !parser.tokens.isEmpty()) {
            return parser.exponents();
        }
        Unit unit = parser.product();
        if (!parser.tokens.isEmpty()) {
            throw parser.malformed();
        }
        return unit;
    }

    private Unit exponents() {
        if (tokens.size() != 5 && tokens.size() != 7) {
            throw value.error("dimensions have 5 or 7 exponents, but " + Source.quote(value.token) + " has "
                    + tokens.size() + "; correct them");
        }
        double[] exponents = new double[tokens.size()];
        for (int i = 0; i < exponents.length; i++) {
            exponents[i] = Double.parseDouble(tokens.remove());
        }
        return new Unit(Dimensions.of(exponents), 1, false);
    }

    private Unit product() {
        Unit product = Unit.ONE;
        while (!tokens.isEmpty() && !")".equals(tokens.peek())) {
            double sign = !take("*") && take("/") ? -1 : 1;
            Unit factor = factor();
            product = product.times(factor, sign * (take("^") ? exponent() : 1));
        }
        return product;
    }

    private Unit factor() {
        if (take("(")) {
            Unit group = product();
            if (!take(")")) {
                throw malformed();
            }
            return group;
        }
        String name = next();
        Unit unit = name.equals("1") ? Unit.ONE : Unit.NAMED.get(name);
        if (unit != null) {
            return unit;
        }
        for (String token : (name + " " + String.join(" ", tokens)).split(" ", -1)) {
            String typo = Typos.diagnose(token);
            if (typo != null) {
                throw value.error(typo);
            }
        }
        throw IS_NUMBER.matcher(name).matches()
                ? malformed()
                : value.error("unknown unit " + Source.quote(name) + "; " + Spelling.hint(name, Unit.NAMED.keySet()));
    }

    private double exponent() {
        boolean bracket = take("(");
        String number = next();
        if (!IS_NUMBER.matcher(number).matches() || (bracket && !take(")"))) {
            throw malformed();
        }
        return Double.parseDouble(number);
    }

    private String next() {
        if (tokens.isEmpty()) {
            throw malformed();
        }
        return tokens.remove();
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.poll() != null;
    }

    private InputException malformed() {
        return value.error("cannot read the dimensions " + Source.quote(value.token)
                + "; write exponents, as in [0 1 -1 0 0 0 0], or units, as in [m/s]");
    }
}
