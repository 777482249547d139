package org.rholent.io.internal.calc;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** A number, a vector or a tensor, with as much of its C++ type as changes results. */
public final class Quantity {
    /** In the order in which C++ promotes them. */
    enum Type {
        WHOLE,
        FLOAT,
        DOUBLE
    }

    final Type type;
    private final double[] components;

    Quantity(Type type, double... components) {
        this.type = type;
        this.components = components;
    }

    static Quantity real(double... components) {
        return new Quantity(Type.DOUBLE, components);
    }

    static Quantity of(Type type, double value) {
        return new Quantity(
                type, type == Type.WHOLE ? (double) (long) value : type == Type.FLOAT ? (float) value : value);
    }

    static Quantity truth(boolean value) {
        return new Quantity(Type.WHOLE, value ? 1 : 0);
    }

    public boolean whole() {
        return type == Type.WHOLE;
    }

    public int size() {
        return components.length;
    }

    public double at(int component) {
        if (component < 0 || component >= size()) {
            throw new NotComputable("there is no component " + component + " in " + kind() + "; correct it");
        }
        return components[component];
    }

    double scalar() {
        return require(1).at(0);
    }

    Quantity require(int size) {
        if (size() != size) {
            throw new NotComputable("expected " + real(new double[size]).kind() + ", found " + kind() + "; correct it");
        }
        return this;
    }

    private String kind() {
        return size() == 1 ? "a number" : size() == 3 ? "a vector" : "a tensor";
    }

    Quantity map(DoubleUnaryOperator operation) {
        return combine(this, (a, unused) -> operation.applyAsDouble(a));
    }

    /** Applies an operation to each pair of components. A number pairs with every component of the other. */
    Quantity combine(Quantity other, DoubleBinaryOperator operation) {
        if (size() == 1 && other.size() == 1) {
            Type wider = type.compareTo(other.type) > 0 ? type : other.type;
            return of(wider, operation.applyAsDouble(at(0), other.at(0)));
        }
        if (size() > 1 && other.size() > 1) {
            other.require(size());
        }
        double[] result = new double[Math.max(size(), other.size())];
        for (int i = 0; i < result.length; i++) {
            result[i] = operation.applyAsDouble(at(size() == 1 ? 0 : i), other.at(other.size() == 1 ? 0 : i));
        }
        return real(result);
    }

    double fold(DoubleBinaryOperator operation) {
        double result = components[0];
        for (int i = 1; i < size(); i++) {
            result = operation.applyAsDouble(result, components[i]);
        }
        return result;
    }

    /** The inner product of vectors and tensors: a_ik b_kj. */
    Quantity dot(Quantity other) {
        int rows = size() == 9 ? 3 : require(3).size() / 3;
        int columns = other.size() == 9 ? 3 : other.require(3).size() / 3;
        double[] result = new double[rows * columns];
        for (int i = 0; i < result.length; i++) {
            for (int k = 0; k < 3; k++) {
                result[i] += at(3 * (i / columns) + k) * other.at(k * columns + i % columns);
            }
        }
        return real(result);
    }

    Quantity cross(Quantity other) {
        require(3);
        other.require(3);
        return real(
                at(1) * other.at(2) - at(2) * other.at(1),
                at(2) * other.at(0) - at(0) * other.at(2),
                at(0) * other.at(1) - at(1) * other.at(0));
    }

    /** The product, which for two vectors is the outer one. */
    Quantity times(Quantity other) {
        if (size() == 1 || other.size() == 1) {
            return combine(other, (a, b) -> a * b);
        }
        double[] result = new double[9];
        for (int i = 0; i < result.length; i++) {
            result[i] = require(3).at(i / 3) * other.require(3).at(i % 3);
        }
        return real(result);
    }

    double magSqr() {
        return real(components).map(a -> a * a).fold(Double::sum);
    }
}
