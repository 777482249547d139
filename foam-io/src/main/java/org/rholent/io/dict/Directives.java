package org.rholent.io.dict;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rholent.io.Spelling;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.syntax.DirectiveNames;
import org.rholent.io.internal.syntax.Node;

/** Carries out directives, and keeps the input mode, which says what a repeated keyword does. */
final class Directives {
    private enum Mode {
        MERGE,
        OVERWRITE,
        PROTECT,
        WARN,
        ERROR
    }

    private static final Map<String, Mode> MODES = Map.of(
            "merge", Mode.MERGE,
            "default", Mode.MERGE,
            "overwrite", Mode.OVERWRITE,
            "protect", Mode.PROTECT,
            "warn", Mode.WARN,
            "error", Mode.ERROR);

    private final Resolver resolver;
    private Mode mode = Mode.MERGE;
    private @Nullable Mode modeOfNextEntry;

    Directives(Resolver resolver) {
        this.resolver = resolver;
    }

    /** Reads an inner dictionary, which must not use up the mode that was set for its own entry. */
    void apart(Runnable step) {
        Mode waiting = modeOfNextEntry;
        modeOfNextEntry = null;
        step.run();
        modeOfNextEntry = waiting;
    }

    void add(Scope scope, Entry entry) {
        Mode chosen = modeOfNextEntry != null ? modeOfNextEntry : mode;
        modeOfNextEntry = null;
        Entry old = scope.dict.lookUp(entry.key(), false);
        if (old == null) {
            scope.dict.put(entry);
        } else if (!resolver.includes.isArgument(old)) {
            repeat(chosen, scope, old, entry);
        }
    }

    private void repeat(Mode chosen, Scope scope, Entry old, Entry entry) {
        switch (chosen) {
            case MERGE -> scope.dict.merge(entry);
            case OVERWRITE -> scope.dict.put(entry);
            case PROTECT -> {}
            case WARN -> resolver.warn(entry.key.span(), repeated(old) + ", so this one is ignored");
            case ERROR -> throw entry.error(repeated(old) + ", and the input mode forbids that; remove one");
        }
    }

    private static String repeated(Entry old) {
        return Source.quote(old.key()) + " is already set at " + old.location();
    }

    /** Adds an entry that {@code $other;} brings in. */
    void copy(Scope scope, Entry entry) {
        if (mode == Mode.MERGE || mode == Mode.OVERWRITE || scope.dict.lookUp(entry.key(), false) == null) {
            scope.dict.merge(entry);
        }
    }

    void statement(Source source, Node node, Scope scope) {
        Span span = Span.of(source, node);
        String name = name(source, node);
        switch (name) {
            case "#include", "#sinclude", "#includeIfPresent", "#includeEtc", "#sincludeEtc" ->
                resolver.includes.statements(name, path(source, node, scope), span, scope);
            case "#includeFunc", "#includeModel", "#includeConstraint" ->
                resolver.includes.call(name, Span.of(source, node.last()), span, scope);
            case "#inputMode" -> {
                Value word = argument(source, node, scope);
                Mode chosen = MODES.get(word.word());
                if (chosen == null) {
                    throw word.error("unknown input mode " + Source.quote(word.word()) + "; "
                            + Spelling.hint(word.word(), MODES.keySet()));
                }
                mode = chosen;
            }
            case "#default" -> modeOfNextEntry = Mode.PROTECT;
            case "#merge", "#overwrite", "#warn", "#error" ->
                modeOfNextEntry = Mode.valueOf(name.substring(1).toUpperCase(Locale.ROOT));
            case "#remove" -> {
                Value names = argument(source, node, scope);
                (names.isList() ? names.items() : List.of(names)).forEach(key -> remove(key, scope));
            }
            case "#codeStream", "#stream", "#codeDict", "#calc", "#eval", "#neg", "#word" ->
                scope.dict.deferred = code(name, span);
            case "#calcInclude",
                    "#codeInclude",
                    "#codeBlock",
                    "#endCodeBlock",
                    "#inputSyntax",
                    "#message",
                    "#print",
                    "#dump" -> {}
            default -> throw new IllegalStateException(name + " has no meaning");
        }
    }

    private void remove(Value name, Scope scope) {
        KeyPattern pattern = Entry.Key.of(name).pattern();
        if (pattern != null) {
            resolver.budget.spend(scope.dict.byKey.size(), name.span);
            scope.dict.byKey.keySet().removeIf(key -> key.equals(name.word()) || pattern.matches(key));
            return;
        }
        String path = Macros.bare(name);
        int cut = path.lastIndexOf('/');
        if (scope.dict.byKey.remove(path) == null && cut >= 0) {
            Entry parent = scope.find(path.substring(0, cut), false);
            Dictionary dict = cut == 0 ? scope.top().dict : parent != null && parent.isDict() ? parent.dict() : null;
            if (dict != null) {
                dict.byKey.remove(path.substring(cut + 1));
            }
        }
    }

    /** What a directive stands for within an entry or a list. */
    List<Value> values(Source source, Node node, Scope scope) {
        Span span = Span.of(source, node);
        String name = name(source, node);
        return switch (name) {
            case "#calc" -> List.of(resolver.calculator.calc(expression(source, node), span, scope));
            case "#eval" -> List.of(resolver.calculator.eval(expression(source, node), span, scope));
            case "#neg" -> List.of(negate(argument(source, node, scope), span));
            case "#codeStream", "#stream" -> List.of(code(name, span));
            case "#word" -> {
                String joined = resolver.macros.expand(expression(source, node), span, scope, Macros::bare);
                yield List.of(new Value(Value.Kind.WORD, span, joined.replaceAll("[\\s\"';{}]", "")));
            }
            case "#include", "#sinclude", "#includeIfPresent", "#includeEtc", "#sincludeEtc" ->
                resolver.includes.values(name, path(source, node, scope), span, scope);
            default ->
                throw span.error(
                        name + " cannot stand within an entry or a list; add a missing ';' before it, or move it");
        };
    }

    static String name(Source source, Node directive) {
        return DirectiveNames.of(Span.of(source, directive.child(0)).text());
    }

    private static Value code(String name, Span span) {
        return Value.deferred(
                span,
                span.text(),
                "this " + name + " is code, which rholent never runs; write its result in its place");
    }

    private static Value negate(Value value, Span span) {
        if (value.isList() && value.list().bulk() == null && value.uniformItem() == null) {
            return Value.of(
                    span,
                    Items.of(value.items().stream()
                            .map(item -> negate(item, span))
                            .toList()));
        }
        if (value.kind == Value.Kind.DEFERRED) {
            return value;
        }
        if (!value.isNumber()) {
            throw value.expected("a number for #neg");
        }
        String digits = value.token.replaceFirst("^[+-]", "");
        return new Value(Value.Kind.NUMBER, span, value.token.startsWith("-") ? digits : "-" + digits);
    }

    private String path(Source source, Node directive, Scope scope) {
        Span span = Span.of(source, directive.last());
        String written = directive.last().kind() == Node.Kind.MACRO
                ? span.text()
                : argument(source, directive, scope).word();
        return resolver.macros.expand(written, span, scope, Macros::bare);
    }

    private static String expression(Source source, Node directive) {
        Node argument = directive.last();
        String text = Span.of(source, argument).text();
        return switch (argument.kind()) {
            case STRING, VERBATIM -> Literals.token(source, argument).word();
            case EXPRESSION, BLOCK -> text.substring(1, text.length() - 1);
            default -> text;
        };
    }

    private Value argument(Source source, Node directive, Scope scope) {
        Span span = Span.of(source, directive);
        List<Value> values = resolver.values(source, List.of(directive.last()), span, scope);
        if (values.size() != 1) {
            throw span.error("this directive takes one value, not " + values.size() + "; correct it");
        }
        return values.get(0);
    }
}
