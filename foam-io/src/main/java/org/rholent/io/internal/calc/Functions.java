package org.rholent.io.internal.calc;

import java.util.List;

/** The functions and constants that expressions may name. */
final class Functions {
    private Functions() {}

    static Quantity constant(String qualified) {
        String name = qualified.substring(qualified.lastIndexOf(':') + 1);
        int size = qualified.contains("ensor::") ? 9 : qualified.contains("vector::") ? 3 : 1;
        return switch (name) {
            case "pi", "M_PI" -> Quantity.real(Math.PI);
            case "twoPi" -> Quantity.real(2 * Math.PI);
            case "piByTwo", "M_PI_2" -> Quantity.real(Math.PI / 2);
            case "M_PI_4" -> Quantity.real(Math.PI / 4);
            case "M_SQRT2" -> Quantity.real(Math.sqrt(2));
            case "e", "M_E" -> Quantity.real(Math.E);
            case "true", "yes", "on" -> Quantity.truth(true);
            case "false", "no", "off" -> Quantity.truth(false);
            case "SMALL" -> Quantity.real(1e-15);
            case "VSMALL" -> Quantity.real(1e-300);
            case "GREAT" -> Quantity.real(1e15);
            case "VGREAT" -> Quantity.real(1e300);
            case "small" -> Quantity.real(Math.ulp(1.0));
            case "great" -> Quantity.real(1 / Math.ulp(1.0));
            case "zero", "Zero" -> Quantity.real(new double[size]);
            case "one" -> Quantity.real(new double[size]).map(zero -> 1);
            case "I" -> Quantity.real(1, 0, 0, 0, 1, 0, 0, 0, 1);
            default -> throw unknown("name", qualified);
        };
    }

    static Quantity call(String qualified, List<Quantity> arguments) {
        String name = qualified.substring(qualified.lastIndexOf(':') + 1);
        if (List.of("vector", "point", "tensor", "symmTensor").contains(name) && arguments.size() > 1) {
            double[] c = arguments.stream().mapToDouble(Quantity::scalar).toArray();
            if (name.equals("symmTensor") && c.length == 6) {
                return Quantity.real(c[0], c[1], c[2], c[1], c[3], c[4], c[2], c[4], c[5]);
            }
            return Quantity.real(c).require(name.endsWith("ensor") ? 9 : 3);
        }
        return switch (arguments.size()) {
            case 0 ->
                name.equals("degToRad") || name.equals("radToDeg") ? unary(name, Quantity.real(1)) : constant(name);
            case 1 -> unary(name, arguments.get(0));
            case 2 -> binary(name, arguments.get(0), arguments.get(1));
            default -> throw unknown("function of " + arguments.size() + " arguments", name);
        };
    }

    private static Quantity unary(String name, Quantity a) {
        return switch (name) {
            case "vector", "point" -> a.require(3);
            case "tensor" -> a.require(9);
            case "mag", "abs", "fabs" -> a.size() == 1 ? a.map(Math::abs) : Quantity.real(Math.sqrt(a.magSqr()));
            case "magSqr" -> a.size() == 1 ? a.times(a) : Quantity.real(a.magSqr());
            case "sqr" -> a.times(a);
            case "normalised" -> a.magSqr() == 0 ? a : a.map(x -> x / Math.sqrt(a.magSqr()));
            case "cmptSqr" -> a.map(x -> x * x);
            case "cmptMag" -> a.map(Math::abs);
            case "cmptSum" -> Quantity.real(a.fold(Double::sum));
            case "cmptAv" -> Quantity.real(a.fold(Double::sum) / a.size());
            case "cmptProduct" -> Quantity.real(a.fold((x, y) -> x * y));
            case "cmptMax" -> Quantity.real(a.fold(Math::max));
            case "cmptMin" -> Quantity.real(a.fold(Math::min));
            case "tr" -> Quantity.real(a.require(9).at(0) + a.at(4) + a.at(8));
            case "Rx", "Ry", "Rz" -> rotation(name.charAt(1), Math.cos(a.scalar()), Math.sin(a.scalar()));
            case "pow3", "pow4", "pow5", "pow6" -> a.require(1).map(x -> Math.pow(x, name.charAt(3) - '0'));
            case "sign" -> a.require(1).map(x -> x >= 0 ? 1 : -1);
            case "pos" -> a.require(1).map(x -> x > 0 ? 1 : 0);
            case "pos0" -> a.require(1).map(x -> x >= 0 ? 1 : 0);
            case "neg" -> a.require(1).map(x -> x < 0 ? 1 : 0);
            case "neg0" -> a.require(1).map(x -> x <= 0 ? 1 : 0);
            default -> Quantity.real(real(name, a));
        };
    }

    /** Turns a vector anticlockwise about the axis, as in OpenFOAM 13. */
    private static Quantity rotation(char axis, double c, double s) {
        return switch (axis) {
            case 'x' -> Quantity.real(1, 0, 0, 0, c, -s, 0, s, c);
            case 'y' -> Quantity.real(c, 0, s, 0, 1, 0, -s, 0, c);
            default -> Quantity.real(c, -s, 0, s, c, 0, 0, 0, 1);
        };
    }

    private static double real(String name, Quantity argument) {
        double x = argument.at(0);
        double result =
                switch (name) {
                    case "sqrt" -> Math.sqrt(x);
                    case "cbrt" -> Math.cbrt(x);
                    case "exp" -> Math.exp(x);
                    case "log" -> Math.log(x);
                    case "log10" -> Math.log10(x);
                    case "log2" -> Math.log(x) / Math.log(2);
                    case "sin" -> Math.sin(x);
                    case "cos" -> Math.cos(x);
                    case "tan" -> Math.tan(x);
                    case "asin" -> Math.asin(x);
                    case "acos" -> Math.acos(x);
                    case "atan" -> Math.atan(x);
                    case "sinh" -> Math.sinh(x);
                    case "cosh" -> Math.cosh(x);
                    case "tanh" -> Math.tanh(x);
                    case "asinh" -> Math.copySign(Math.log(Math.abs(x) + Math.hypot(x, 1)), x);
                    case "acosh" -> Math.log(x + Math.sqrt(x * x - 1));
                    case "atanh" -> 0.5 * Math.log1p(2 * x / (1 - x));
                    case "floor" -> Math.floor(x);
                    case "ceil" -> Math.ceil(x);
                    case "trunc" -> x < 0 ? Math.ceil(x) : Math.floor(x);
                    case "round" -> Math.copySign((double) Math.round(Math.abs(x)), x);
                    case "degToRad" -> x * Math.PI / 180;
                    case "radToDeg" -> x * 180 / Math.PI;
                    case "rpmToRads" -> x * Math.PI / 30;
                    case "radsToRpm" -> x * 30 / Math.PI;
                    default -> throw unknown("function", name);
                };
        argument.require(1);
        return result;
    }

    private static Quantity binary(String name, Quantity a, Quantity b) {
        return switch (name) {
            case "min" -> a.combine(b, Math::min);
            case "max" -> a.combine(b, Math::max);
            case "pow" -> Quantity.real(Math.pow(a.scalar(), b.scalar()));
            case "atan2" -> Quantity.real(Math.atan2(a.scalar(), b.scalar()));
            case "hypot" -> Quantity.real(Math.hypot(a.scalar(), b.scalar()));
            case "fmod" -> Quantity.real(a.scalar() % b.scalar());
            case "cmptMultiply" -> a.combine(b, (x, y) -> x * y);
            case "cmptDivide" -> a.combine(b, (x, y) -> x / y);
            case "transform" -> a.require(9).dot(b.require(3));
            default -> throw unknown("function of two arguments", name);
        };
    }

    static Quantity member(Quantity owner, String name) {
        int index = (owner.size() == 9
                        ? List.of("xx", "xy", "xz", "yx", "yy", "yz", "zx", "zy", "zz")
                        : List.of("x", "y", "z"))
                .indexOf(name);
        if (index < 0) {
            throw unknown("member", name);
        }
        return Quantity.real(owner.at(index));
    }

    static Quantity cast(String type, Quantity value) {
        return switch (type.replace("Foam::", "")) {
            case "int", "long", "label" -> Quantity.of(Quantity.Type.WHOLE, finite(value.scalar()));
            case "float" -> Quantity.of(Quantity.Type.FLOAT, value.scalar());
            case "bool" -> Quantity.truth(value.scalar() != 0);
            default -> Quantity.real(value.scalar());
        };
    }

    private static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new NotComputable(value + " has no whole number; look for a division by zero");
        }
        return value;
    }

    private static NotComputable unknown(String what, String name) {
        return new NotComputable(
                "unknown " + what + " '" + name
                        + "'; rholent evaluates arithmetic and compiles no C++, so correct it, or write the result in its place");
    }
}
