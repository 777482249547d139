package org.rholent.io.dict;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rholent.io.dict.Value.Kind;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.syntax.Node;

/** Makes the values that need no context, and joins a count to its list. */
final class Literals {
    private Literals() {}

    /** Where values stand, which decides whether a number before a list is its count. */
    enum Place {
        ENTRY,
        LIST,
        TOP_LEVEL
    }

    static Value token(Source source, Node node) {
        Span span = Span.of(source, node);
        if (node.bulk() != null) {
            return Value.of(span, new Items(List.of(), node.bulk(), false, -1));
        }
        Kind kind =
                switch (node.kind()) {
                    case WORD -> Kind.WORD;
                    case STRING -> Kind.STRING;
                    case NUMBER -> Kind.NUMBER;
                    case UNITS -> Kind.UNITS;
                    case VERBATIM -> Kind.VERBATIM;
                    default -> Kind.PUNCTUATION;
                };
        return new Value(kind, span, span.text());
    }

    /** Whether this is a list that holds only tokens and other such lists. */
    static boolean isPlainList(Node node) {
        return node.kind() == Node.Kind.BULK
                || (node.kind() == Node.Kind.LIST
                        && node.inner().stream()
                                .allMatch(item -> item.kind() == Node.Kind.NUMBER
                                        || item.kind() == Node.Kind.WORD
                                        || isPlainList(item)));
    }

    /** The value of a plain list. */
    static Value list(Source source, Node node) {
        if (node.kind() == Node.Kind.BULK) {
            return token(source, node);
        }
        List<Value> items = new ArrayList<>();
        for (Node item : node.inner()) {
            append(items, item.kind() == Node.Kind.LIST ? list(source, item) : token(source, item), Place.LIST);
        }
        return Value.of(Span.of(source, node), Items.of(items));
    }

    /** Adds a value; a list takes in the count before it. */
    static void append(List<Value> values, Value value, Place place) {
        long count = value.isList() && value.list().count() < 0 ? lastAsCount(values) : -1;
        if (count >= 0 && isCountOf(values, value, count, place)) {
            Span number = values.remove(values.size() - 1).span;
            Span whole = number.source() == value.span.source() && number.start() < value.span.start()
                    ? new Span(number.source(), number.start(), value.span.end())
                    : value.span;
            values.add(Value.of(whole, value.list().withCount(count)));
        } else {
            values.add(value);
        }
    }

    /** The last value if it could be a count, else -1. */
    static long lastAsCount(List<Value> values) {
        Value last = fromEnd(values, 0);
        if (last == null || !last.isNumber()) {
            return -1;
        }
        for (int i = 0; i < last.token.length(); i++) {
            if (!Character.isDigit(last.token.charAt(i))) {
                return -1;
            }
        }
        return (long) last.scalar();
    }

    /**
     * OpenFOAM knows from the type it expects whether a number is a count; here the layout must tell. The 3 is none in
     * blockMesh's {@code arc 0 3 (1 2 3)}, nor in a table's row {@code (3 (1 2 3))}.
     */
    private static boolean isCountOf(List<Value> values, Value list, long count, Place place) {
        Span number = values.get(values.size() - 1).span;
        Value before = fromEnd(values, 1);
        if (place == Place.TOP_LEVEL || (before != null && isListType(before))) {
            return true;
        }
        if (before != null && before.isNumber()) {
            return false;
        }
        boolean fits = list.list().fits(count);
        if (place == Place.ENTRY) {
            return fits || (before == null && number.touches(list.span));
        }
        return fits && (number.touches(list.span) || number.endsLineBefore(list.span));
    }

    static boolean isListType(Value value) {
        return value.kind == Kind.WORD && (value.token.startsWith("List<") || value.token.equals("nonuniform"));
    }

    private static @Nullable Value fromEnd(List<Value> values, int back) {
        return back < values.size() ? values.get(values.size() - 1 - back) : null;
    }
}
