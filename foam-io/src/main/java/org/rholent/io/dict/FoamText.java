package org.rholent.io.dict;

import java.util.List;
import org.rholent.io.internal.syntax.TextBulk;

/** Prints resolved entries in OpenFOAM's syntax, so that they read back with the same meaning. */
final class FoamText {
    private static final int VALUE_COLUMN = 16;
    private static final int LONGEST_ON_ONE_LINE = 10;

    /** A longer list is printed without making an object for each number. */
    private static final int LONGEST_UNFOLDED = 1000;

    private final StringBuilder text = new StringBuilder();
    private int depth;

    FoamText content(Dictionary dict) {
        for (Entry entry : dict.byKey.values()) {
            entry(entry);
        }
        if (dict.deferred != null) {
            indent().append(dict.deferred.token).append('\n');
        }
        for (Value value : dict.data) {
            value(value).text.append('\n');
        }
        return this;
    }

    static String keyword(Entry.Key key) {
        return key.quoted() ? '"' + key.name().replace("\"", "\\\"").replace("\n", "\\\n") + '"' : key.name();
    }

    FoamText entry(Entry entry) {
        String key = keyword(entry.key);
        if (entry.values.size() == 1 && entry.values.get(0).token.startsWith("#include")) {
            indent().append(entry.values.get(0).token).append('\n');
            return this;
        }
        indent().append(key);
        if (entry.isDict()) {
            newLine();
        } else if (!entry.values.isEmpty()) {
            text.append(" ".repeat(Math.max(1, VALUE_COLUMN - key.length())));
        }
        values(entry.values).text.append(entry.isDict() ? "\n" : ";\n");
        return this;
    }

    FoamText values(List<Value> values) {
        for (int i = 0; i < values.size(); i++) {
            text.append(i > 0 ? " " : "");
            value(values.get(i));
        }
        return this;
    }

    FoamText value(Value value) {
        if (value.isDict()) {
            text.append("{\n");
            depth++;
            content(value.dict());
            depth--;
            indent().append('}');
        } else if (value.isList()) {
            list(value);
        } else {
            text.append(value.token);
        }
        return this;
    }

    private void list(Value list) {
        Items items = list.list();
        text.append(items.count() >= 0 ? Long.toString(items.count()) : "");
        if (items.uniform()) {
            text.append('{');
            value(items.written().get(0)).text.append('}');
            return;
        }
        if (items.bulk() instanceof TextBulk bulk && bulk.size() > LONGEST_UNFOLDED) {
            bulk.print(text, "\n" + "    ".repeat(depth));
            return;
        }
        List<Value> values = items.withCount(-1).values(list);
        boolean tall = items.bulk() != null && values.size() > LONGEST_ON_ONE_LINE;
        boolean holdsDicts = items.written().stream().anyMatch(Value::isDict);
        text.append('(');
        depth++;
        Value previous = null;
        for (Value item : values) {
            // A line break between a number and a list would make the number a count.
            if ((tall || holdsDicts) && !(previous != null && previous.isNumber() && item.isList())) {
                newLine();
            } else if (previous != null) {
                text.append(' ');
            }
            value(item);
            previous = item;
        }
        depth--;
        if (tall || holdsDicts) {
            newLine();
        }
        text.append(')');
    }

    private void newLine() {
        text.append('\n');
        indent();
    }

    private StringBuilder indent() {
        return text.append("    ".repeat(depth));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
