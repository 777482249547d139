package org.rholent.io.dict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The {@code name(U, p, key=value)} after #includeFunc.
 *
 * @param entries the text of each entry that the arguments set
 */
record Call(String template, String entryName, Map<String, String> entries) {

    static Call parse(String written) {
        String text = written.replaceAll("(?m)\\s//.*$", "").strip();
        if (text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")) {
            text = text.substring(1, text.length() - 1);
        }
        int open = text.indexOf('(');
        if (open < 0 || !text.endsWith(")")) {
            return new Call(text, text, Map.of());
        }
        Map<String, String> entries = new LinkedHashMap<>();
        List<String> fields = new ArrayList<>();
        for (String argument : split(text.substring(open + 1, text.length() - 1))) {
            int equals = argument.indexOf('=');
            if (equals > 0 && argument.lastIndexOf('(', equals) < 0) {
                entries.put(
                        argument.substring(0, equals).strip(),
                        argument.substring(equals + 1).strip());
            } else if (!argument.isBlank()) {
                fields.add(argument.strip());
            }
        }
        if (entries.containsKey("field")) {
            fields.add(entries.get("field"));
        }
        if (fields.size() == 1) {
            entries.put("field", fields.get(0));
        }
        if (!fields.isEmpty()) {
            entries.putIfAbsent("fields", "(" + String.join(" ", fields) + ")");
        }
        String name = entries.containsKey("funcName") ? entries.remove("funcName") : entries.get("name");
        return new Call(
                text.substring(0, open).strip(), name != null ? name : text.replaceAll("[\\s\"';{}/]", ""), entries);
    }

    /** Splits at the commas that are outside brackets and quotes. */
    static List<String> split(String arguments) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        boolean quoted = false;
        for (int at = 0; at < arguments.length(); at++) {
            char c = arguments.charAt(at);
            quoted ^= c == '"';
            depth += quoted ? 0 : c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
            if (c == ',' && depth == 0 && !quoted) {
                parts.add(arguments.substring(start, at));
                start = at + 1;
            }
        }
        parts.add(arguments.substring(start));
        return parts;
    }
}
