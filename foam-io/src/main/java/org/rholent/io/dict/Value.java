package org.rholent.io.dict;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rholent.io.Dimensions;
import org.rholent.io.InputException;
import org.rholent.io.Location;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.Typos;
import org.rholent.io.internal.syntax.SyntaxTree;

/**
 * One word, number, list or dictionary of an entry. A getter for another type throws an {@link InputException} that
 * points at the value.
 */
public final class Value {
    enum Kind {
        WORD,
        STRING,
        NUMBER,
        UNITS,
        VERBATIM,
        PUNCTUATION,
        LIST,
        DICT,
        /** What cannot be worked out here, such as #codeStream. It is kept, and refused when it is asked for. */
        DEFERRED
    }

    final Kind kind;
    final Span span;

    /** As written; empty for a list or a dictionary. */
    final String token;

    /** The list, the dictionary, or the reason for deferring. */
    private final @Nullable Object content;

    Value(Kind kind, Span span, String token) {
        this(kind, span, token, null);
    }

    private Value(Kind kind, Span span, String token, @Nullable Object content) {
        this.kind = kind;
        this.span = span;
        this.token = token;
        this.content = content;
    }

    static Value of(Span span, Items items) {
        return new Value(Kind.LIST, span, "", items);
    }

    static Value of(Span span, Dictionary dict) {
        return new Value(Kind.DICT, span, "", dict);
    }

    static Value deferred(Span span, String token, String problemAndCure) {
        return new Value(Kind.DEFERRED, span, token, problemAndCure);
    }

    public Location location() {
        return span.location();
    }

    public InputException error(String problemAndCure) {
        return span.error(problemAndCure);
    }

    /** Whether this is a word or a quoted string. */
    public boolean isWord() {
        return kind == Kind.WORD || kind == Kind.STRING;
    }

    public boolean isQuoted() {
        return kind == Kind.STRING;
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER;
    }

    public boolean isList() {
        return kind == Kind.LIST;
    }

    public boolean isDict() {
        return kind == Kind.DICT;
    }

    public boolean isDimensions() {
        return kind == Kind.UNITS;
    }

    /** A word, or a string or verbatim block without its quotes. */
    public String word() {
        return switch (kind) {
            case WORD -> token;
            case STRING -> unquote(token);
            case VERBATIM -> token.substring(2, token.length() - 2).replaceAll("\r\n?", "\n");
            default -> throw expected("a word");
        };
    }

    static String unquote(String string) {
        String inner = string.substring(1, string.length() - 1);
        return inner.indexOf('\\') < 0 ? inner : inner.replace("\\\"", "\"").replaceAll("\\\\(\r\n?|\n)", "\n");
    }

    public double scalar() {
        if (kind != Kind.NUMBER) {
            throw expected("a number");
        }
        return SyntaxTree.number(token);
    }

    /** A whole number, which may be written as {@code 2.0} or {@code 1e3}. */
    public int label() {
        double value = isNumber() ? scalar() : Double.NaN;
        if (value != Math.rint(value)) {
            throw expected("a whole number");
        }
        if (value != (int) value) {
            throw error(Source.quote(token) + " is beyond " + Integer.MAX_VALUE + ", the largest label; correct it");
        }
        return (int) value;
    }

    /** One of OpenFOAM's spellings of yes and no. */
    public boolean flag() {
        return switch (isWord() ? word() : token) {
            case "true", "on", "yes", "y", "t", "any" -> true;
            case "false", "off", "no", "n", "f", "none" -> false;
            default -> {
                if (!isNumber()) {
                    throw expected("true, false, on, off, yes or no, in lower case");
                }
                yield scalar() != 0;
            }
        };
    }

    public double[] vector() {
        if (!isList() || size() != 3) {
            throw expected("a vector such as (0 0 1)");
        }
        return scalars(1);
    }

    /** The exponents in square brackets, or those of the units named there. */
    public Dimensions dimensions() {
        return unit().dimensions();
    }

    /** The factor that turns a number in these units into SI: 0.001 for {@code [mm]}. */
    public double unitFactor() {
        return unit().factor();
    }

    Unit unit() {
        if (kind != Kind.UNITS) {
            throw expected("dimensions such as [0 1 -1 0 0 0 0]");
        }
        return UnitParser.parse(this);
    }

    public Dictionary dict() {
        if (content instanceof Dictionary dict) {
            return dict;
        }
        throw expected("a dictionary in braces");
    }

    /** A list's items, one object each. For long lists of numbers the array getters are far faster. */
    public List<Value> items() {
        return list().values(this);
    }

    /** The length of a list, which costs nothing to ask for. */
    public long size() {
        return list().size();
    }

    /** Whether a number before this list was taken as its count. Within a list that happens only if it is right. */
    public boolean hasCount() {
        return isList() && list().count() >= 0;
    }

    /** A list of scalars, or of vectors or tensors with so many components, as one flat array. */
    public double[] scalars(int components) {
        return list().scalars(this, components);
    }

    public int[] labels() {
        return list().labels(this);
    }

    /** A list of lists of labels as two arrays: where each starts, with one more for the end; and all the labels. */
    public int[][] labelLists() {
        return list().labelLists(this);
    }

    /** The one item of a list that is written as {@code N{item}}, or null for any other list. */
    public @Nullable Value uniformItem() {
        return list().uniformItem();
    }

    /** The value in OpenFOAM's syntax. */
    public String text() {
        return new FoamText().value(this).toString();
    }

    @Override
    public String toString() {
        return text();
    }

    Items list() {
        if (content instanceof Items items) {
            return items;
        }
        // Binary files write an empty list as its count alone.
        if (token.equals("0")) {
            return Items.of(List.of());
        }
        throw expected("a list in brackets");
    }

    void refuseIfDeferred() {
        if (content instanceof String problemAndCure) {
            throw error(problemAndCure);
        }
        if (content instanceof Items items) {
            items.written().forEach(Value::refuseIfDeferred);
        }
    }

    InputException expected(String wanted) {
        refuseIfDeferred();
        return error(
                switch (kind) {
                    case LIST -> "expected " + wanted + ", found a list of " + size() + "; correct it";
                    case DICT -> "expected " + wanted + ", found a dictionary; correct it";
                    default -> Typos.notANumber(token, wanted);
                });
    }
}
