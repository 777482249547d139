package org.rholent.io.dict;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.Location;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.syntax.SyntaxErrors;

/** A keyword with its values or its dictionary. */
public final class Entry {
    final Key key;
    final List<Value> values;
    boolean read;

    /** A keyword as it was written. */
    record Key(
            String name,
            Span span,
            boolean quoted,
            @Nullable KeyPattern pattern) {
        static Key of(Value word) {
            String name = word.isNumber() ? word.token : word.word();
            return new Key(
                    name, word.span, word.isQuoted(), word.isQuoted() ? KeyPattern.compile(name, word.span) : null);
        }

        static Key plain(String name, Span span) {
            return new Key(name, span, false, null);
        }
    }

    Entry(Key key, List<Value> values) {
        this.key = key;
        this.values = List.copyOf(values);
    }

    /** The keyword, without quotes. */
    public String key() {
        return key.name();
    }

    /** Whether the keyword is a regular expression. */
    public boolean isPattern() {
        return key.pattern() != null;
    }

    /** Whether the keyword is this name, or a pattern that matches it. */
    public boolean matches(String name) {
        return key.name().equals(name)
                || (key.pattern() != null && key.pattern().matches(name));
    }

    /** Where the keyword stands. */
    public Location location() {
        return key.span().location();
    }

    public InputException error(String problemAndCure) {
        return key.span().error(problemAndCure);
    }

    public boolean isDict() {
        return values.size() == 1 && values.get(0).isDict();
    }

    public Dictionary dict() {
        read = true;
        if (!isDict()) {
            values.forEach(Value::refuseIfDeferred);
            throw error(
                    Source.quote(key()) + " should be a dictionary; write its entries in braces, with no ';' before");
        }
        return values.get(0).dict();
    }

    /** All between the keyword and the semicolon. A dictionary is one value. */
    public List<Value> values() {
        read = true;
        return values;
    }

    /** The entry's value, which must be one. */
    public Value value() {
        return only(values());
    }

    /** Throws if a value is code, or anything else that was kept but could not be worked out. */
    public void requireKnown() {
        values.forEach(Value::refuseIfDeferred);
    }

    /** The one value that is left of this entry. */
    Value only(List<Value> rest) {
        if (rest.isEmpty()) {
            throw error(Source.quote(key()) + " has no value; add one before the ';'");
        }
        if (rest.size() > 1) {
            rest.forEach(Value::refuseIfDeferred);
            for (int i = 1; i < rest.size(); i++) {
                if (startsLine(rest, i)) {
                    throw missingSemicolon(rest.get(i - 1));
                }
            }
            throw rest.get(1)
                    .error(Source.quote(key())
                            + " takes one value, but more follow; remove them, or add a missing ';'");
        }
        return rest.get(0);
    }

    /** Whether a value looks like the keyword of the next line's entry. */
    static boolean startsLine(List<Value> values, int index) {
        return values.get(index).isWord() && values.get(index - 1).span.endsLineBefore(values.get(index).span);
    }

    InputException missingSemicolon(Value last) {
        return SyntaxErrors.missingSemicolon(last.span.source(), last.span.end(), key());
    }

    /** The values in OpenFOAM's syntax, without keyword and semicolon. A dictionary comes with its braces. */
    public String text() {
        markAllRead();
        return new FoamText().values(values).toString();
    }

    /** The whole entry in OpenFOAM's syntax. */
    @Override
    public String toString() {
        return new FoamText().entry(this).toString().stripTrailing();
    }

    void markAllRead() {
        read = true;
        if (isDict()) {
            for (Entry inner : dict().entries()) {
                inner.markAllRead();
            }
        }
    }
}
