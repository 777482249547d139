package org.rholent.io.dict;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.Spelling;
import org.rholent.io.internal.Source;

/** Finds what a macro stands for: an entry, one in another file, an environment variable, or its default. */
final class Macros {
    private static final int LONGEST_NAME = 1024;

    private final Resolver resolver;

    Macros(Resolver resolver) {
        this.resolver = resolver;
    }

    /** The values of {@code $name}, {@code ${name}} or {@code ${name:-default}}. */
    List<Value> values(String macro, Span span, Scope scope) {
        String name = name(macro, span, scope);
        Entry entry = entry(name, span, scope, false);
        if (entry == null) {
            return resolver.parseValues(replacement(name, span, scope, Value::text), span, scope);
        }
        entry.read = true;
        List<Value> values = new ArrayList<>();
        for (Value value : entry.values) {
            values.add(resolver.budget.repeat(value, span));
        }
        return values;
    }

    /** Strips the dollar and the braces, and expands the macros within them. */
    String name(String macro, Span span, Scope scope) {
        if (macro.length() > LONGEST_NAME) {
            throw span.error("this macro's name is longer than " + LONGEST_NAME + " characters; check its braces");
        }
        boolean braced = macro.startsWith("${") && macro.endsWith("}");
        String name = braced ? macro.substring(2, macro.length() - 1) : macro.substring(1);
        int fallback = fallbackAt(name);
        if (fallback < 0) {
            return expand(name, span, scope, Macros::bare);
        }
        return expand(name.substring(0, fallback), span, scope, Macros::bare) + name.substring(fallback);
    }

    /** Where {@code :-} or {@code :+} stands outside any inner braces, or -1. */
    private static int fallbackAt(String name) {
        int depth = 0;
        for (int at = 0; at + 1 < name.length(); at++) {
            depth += name.charAt(at) == '{' ? 1 : name.charAt(at) == '}' ? -1 : 0;
            if (depth == 0 && at > 0 && (name.startsWith(":-", at) || name.startsWith(":+", at))) {
                return at;
            }
        }
        return -1;
    }

    @Nullable
    Entry entry(String name, Span span, Scope scope, boolean byPattern) {
        int bang = name.indexOf('!');
        if (name.length() > LONGEST_NAME || fallbackAt(name) >= 0) {
            return null;
        }
        if (bang <= 0) {
            return scope.find(name, byPattern);
        }
        Dictionary other = resolver.includes.otherFile(name.substring(0, bang), span, scope);
        return Scope.below(other, name.substring(bang + 1), byPattern);
    }

    /** The text that a name stands for, or null if it is not set. */
    @Nullable
    String find(String name, Span span, Scope scope, Function<Value, String> format) {
        Entry entry = entry(name, span, scope, false);
        if (entry == null) {
            return resolver.includes.variable(name);
        }
        entry.read = true;
        List<String> parts = new ArrayList<>();
        for (Value value : entry.values) {
            value.refuseIfDeferred();
            parts.add(format.apply(resolver.budget.repeat(value, span)));
        }
        return String.join(" ", parts);
    }

    private String replacement(String name, Span span, Scope scope, Function<Value, String> format) {
        int fallback = fallbackAt(name);
        String found = find(fallback < 0 ? name : name.substring(0, fallback), span, scope, format);
        if (fallback >= 0) {
            boolean set = found != null && !found.isEmpty();
            boolean whenSet = name.charAt(fallback + 1) == '+';
            if (set == whenSet) {
                return expand(name.substring(fallback + 2), span, scope, format);
            }
            return found == null ? "" : found;
        }
        if (found == null) {
            throw undefined(name, span, scope);
        }
        return found;
    }

    InputException undefined(String name, Span span, Scope scope) {
        String nearest = Spelling.nearest(name, scope.visibleNames());
        return span.error("undefined macro " + Source.quote("$" + name) + "; "
                + (nearest == null || nearest.equals(name)
                        ? "define it above this line, or as an environment variable"
                        : "did you mean '$" + nearest + "'?"));
    }

    /** A value as it enters a path or a name. */
    static String bare(Value value) {
        return value.isWord() ? value.word() : value.text();
    }

    /** Replaces the macros in a text, such as a path or an expression. */
    String expand(String text, Span span, Scope scope, Function<Value, String> format) {
        if (text.indexOf('$') < 0) {
            return text;
        }
        StringBuilder result = new StringBuilder();
        resolver.budget.nested(span, () -> {
            int at = 0;
            while (at < text.length()) {
                if (text.charAt(at) != '$' || at + 1 == text.length() || (at > 0 && text.charAt(at - 1) == '\\')) {
                    result.append(text.charAt(at++));
                } else {
                    int before = result.length();
                    at = expandOne(text, at + 1, result, span, scope, format);
                    resolver.budget.spend(1 + (result.length() - before) / 8, span);
                }
            }
        });
        return result.toString();
    }

    /** Appends the replacement of the macro whose name starts here, and gives the position after it. */
    private int expandOne(
            String text, int from, StringBuilder result, Span span, Scope scope, Function<Value, String> format) {
        if (text.charAt(from) == '<' && text.indexOf('>', from) > 0 && text.indexOf('>', from) + 1 < text.length()) {
            int name = text.indexOf('>', from) + 1;
            return expandOne(text, name, result, span, scope, Calculator.typed(text.substring(from + 1, name - 1)));
        }
        if (text.startsWith("{${", from) && text.indexOf('}', from) == text.lastIndexOf('}')) {
            // OpenFOAM passes over the first, unclosed brace in "${${FOAM_CASE}/file", which its tutorials have.
            return from + 1;
        }
        if (text.charAt(from) == '{' || text.charAt(from) == '[') {
            int end = closing(text, from, span);
            String inner = text.substring(from + 1, end - 1);
            if (inner.startsWith("{") && inner.endsWith("}")) {
                Value value = resolver.calculator.eval(inner.substring(1, inner.length() - 1), span, scope);
                value.refuseIfDeferred();
                result.append(value.text());
            } else {
                String name = inner.startsWith("(") ? inner.substring(inner.indexOf(')') + 1) : inner;
                result.append(replacement(name("${" + name.strip() + "}", span, scope), span, scope, format));
            }
            return end;
        }
        int end = from;
        while (end < Math.min(text.length(), from + LONGEST_NAME) && isNamePart(text.charAt(end))) {
            end++;
        }
        // The longest name that is set wins, since $a/b may be a path, a division or a scoped name.
        int shortest = end;
        for (int cut = end; cut > from; cut--) {
            if (cut == end || "./:!".indexOf(text.charAt(cut)) >= 0) {
                boolean comparison = text.charAt(cut - 1) == '!';
                String found = comparison ? null : find(text.substring(from, cut), span, scope, format);
                if (found != null) {
                    result.append(found);
                    return cut;
                }
                shortest = Character.isLetterOrDigit(text.charAt(cut - 1)) ? cut : shortest;
            }
        }
        if (end == from) {
            result.append('$');
            return from;
        }
        throw undefined(text.substring(from, shortest), span, scope);
    }

    private static boolean isNamePart(char c) {
        return Character.isLetterOrDigit(c) || "_./:!".indexOf(c) >= 0;
    }

    private static int closing(String text, int open, Span span) {
        char opening = text.charAt(open);
        char closing = opening == '{' ? '}' : ']';
        int depth = 0;
        for (int at = open; at < text.length(); at++) {
            depth += text.charAt(at) == opening ? 1 : text.charAt(at) == closing ? -1 : 0;
            if (depth == 0) {
                return at + 1;
            }
        }
        throw span.error("the '$" + opening + "' in " + Source.quote(text) + " is never closed; add '" + closing + "'");
    }
}
