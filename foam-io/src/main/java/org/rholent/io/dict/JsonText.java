package org.rholent.io.dict;

import java.util.List;
import java.util.Locale;
import org.rholent.io.Numbers;
import org.rholent.io.internal.Limits;

/** Prints resolved entries as JSON. The mapping is in docs/files.md. */
final class JsonText {
    private final StringBuilder text = new StringBuilder();

    private long repeated;

    private JsonText() {}

    static String of(Dictionary dict) {
        JsonText json = new JsonText();
        json.dictionary(dict, "\n");
        return json.text.toString();
    }

    static String of(Entry entry) {
        JsonText json = new JsonText();
        json.entry(entry, "\n");
        return json.text.toString();
    }

    private void dictionary(Dictionary dict, String lineBreak) {
        String separator = "";
        text.append('{');
        for (Entry entry : dict.byKey.values()) {
            text.append(separator).append(lineBreak).append("  ");
            string(entry.key());
            text.append(": ");
            entry(entry, lineBreak + "  ");
            separator = ",";
        }
        text.append(dict.byKey.isEmpty() ? "" : lineBreak).append('}');
    }

    private void entry(Entry entry, String lineBreak) {
        if (entry.values.isEmpty()) {
            text.append("null");
        } else if (entry.values.size() == 1) {
            value(entry.values.get(0), lineBreak);
        } else {
            array(entry.values, lineBreak);
        }
    }

    private void list(Value list, String lineBreak) {
        Value item = list.uniformItem();
        repeated += item == null
                ? 0
                : Math.min(list.size(), Integer.MAX_VALUE) * (1 + (item.span.end() - item.span.start()) / 4);
        if (repeated > Limits.UNIFORM_NUMBERS) {
            throw list.error("written out, uniform lists exceed the limit of " + Limits.UNIFORM_NUMBERS
                    + " numbers; ask for other entries");
        }
        array(list.items(), lineBreak);
    }

    private void array(List<Value> values, String lineBreak) {
        String separator = "";
        text.append('[');
        for (Value value : values) {
            text.append(separator);
            value(value, lineBreak);
            separator = ", ";
        }
        text.append(']');
    }

    private void value(Value value, String lineBreak) {
        switch (value.kind) {
            case DICT -> dictionary(value.dict(), lineBreak);
            case LIST -> list(value, lineBreak);
            case WORD, STRING, VERBATIM -> string(value.word());
            case NUMBER -> {
                String quote = Double.isFinite(value.scalar()) ? "" : "\"";
                text.append(quote).append(Numbers.shortest(value.scalar())).append(quote);
            }
            case UNITS ->
                string(value.token
                        .replaceAll("[\\s\\h]+", " ")
                        .replace("[ ", "[")
                        .replace(" ]", "]"));
            case PUNCTUATION, DEFERRED -> string(value.token);
        }
    }

    private void string(String content) {
        text.append('"');
        for (int i = 0; i < content.length(); i++) {
            char c = content.charAt(i);
            if (c == '"' || c == '\\') {
                text.append('\\').append(c);
            } else if (c < ' ') {
                text.append(c == '\n' ? "\\n" : String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                text.append(c);
            }
        }
        text.append('"');
    }
}
