package org.rholent.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Prints numbers as OpenFOAM does, whatever the locale. */
public final class Numbers {
    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS = new double[23];

    static {
        POWERS[0] = 1;
        for (int i = 1; i < POWERS.length; i++) {
            POWERS[i] = 10 * POWERS[i - 1];
        }
    }

    private Numbers() {}

    /** Gives what C's {@code %.Ng} gives. */
    public static String general(double value, int significantDigits) {
        if (value == 0 || !Double.isFinite(value)) {
            return special(value);
        }
        int digits = Math.max(1, significantDigits);
        double size = Math.abs(value);
        if (digits <= 15) {
            int shift = digits - 1 - (int) Math.floor(Math.log10(size));
            long rounded = scaleAndRound(size, shift);
            if (rounded > POWERS[digits - 1] && rounded < POWERS[digits]) {
                return layOut(value < 0, Long.toString(rounded), digits - 1 - shift, digits);
            }
        }
        BigDecimal exact = new BigDecimal(size).round(new MathContext(digits, RoundingMode.HALF_EVEN));
        return layOut(value < 0, exact.unscaledValue().toString(), exact.precision() - exact.scale() - 1, digits);
    }

    /** Gives few digits that read back as the same double, laid out as {@code %g} does. */
    public static String shortest(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return special(value);
        }
        // Java's own digits read back exactly, and cost a tenth of exact decimal arithmetic.
        String text = Double.toString(Math.abs(value));
        int point = text.indexOf('.');
        int mark = text.indexOf('E');
        String digits = text.substring(0, point) + text.substring(point + 1, mark < 0 ? text.length() : mark);
        int first = 0;
        while (digits.charAt(first) == '0') {
            first++;
        }
        int end = digits.length();
        while (digits.charAt(end - 1) == '0') {
            end--;
        }
        int exponent = point - 1 - first + (mark < 0 ? 0 : Integer.parseInt(text.substring(mark + 1)));
        return layOut(value < 0, digits.substring(first, end), exponent, Math.max(15, end - first));
    }

    /** Rounds size * 10^shift to a whole number, or gives -1 where the product's own rounding could decide it. */
    private static long scaleAndRound(double size, int shift) {
        if (Math.abs(shift) >= POWERS.length) {
            return -1;
        }
        double scaled = shift >= 0 ? size * POWERS[shift] : size / POWERS[-shift];
        double whole = Math.rint(scaled);
        return Math.abs(scaled - whole) < 0.5 - Math.ulp(scaled) ? (long) whole : -1;
    }

    private static String special(double value) {
        if (Double.isNaN(value)) {
            return "nan";
        }
        return (Math.copySign(1, value) < 0 ? "-" : "") + (value == 0 ? "0" : "inf");
    }

    /** Places the point in d.ddd * 10^exponent. */
    private static String layOut(boolean negative, String digits, int exponent, int precision) {
        int length = digits.length();
        while (length > 1 && digits.charAt(length - 1) == '0') {
            length--;
        }
        StringBuilder text = new StringBuilder(24).append(negative ? "-" : "");
        if (exponent < -4 || exponent >= precision) {
            text.append(digits.charAt(0)).append(length > 1 ? "." : "").append(digits, 1, length);
            text.append(exponent < 0 ? "e-" : "e+").append(Math.abs(exponent) < 10 ? "0" : "");
            text.append(Math.abs(exponent));
        } else if (exponent < 0) {
            text.append("0.000", 0, 1 - exponent).append(digits, 0, length);
        } else if (length <= exponent + 1) {
            text.append(digits, 0, length).append("0".repeat(exponent + 1 - length));
        } else {
            text.append(digits, 0, exponent + 1).append('.').append(digits, exponent + 1, length);
        }
        return text.toString();
    }
}
