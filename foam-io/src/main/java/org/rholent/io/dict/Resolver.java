package org.rholent.io.dict;

import java.util.ArrayList;
import java.util.List;
import org.rholent.io.InputException;
import org.rholent.io.dict.Literals.Place;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.syntax.Node;
import org.rholent.io.internal.syntax.Node.Kind;
import org.rholent.io.internal.syntax.SyntaxErrors;
import org.rholent.io.internal.syntax.SyntaxTree;

/** Turns a syntax tree into a dictionary, from top to bottom, as OpenFOAM does while it reads. */
final class Resolver {
    private static final String HEADER = "FoamFile";

    final DictionaryReader reader;
    final Budget budget;
    final Macros macros = new Macros(this);
    final Includes includes = new Includes(this);
    final Calculator calculator = new Calculator(this);
    final Directives directives = new Directives(this);

    Resolver(DictionaryReader reader, Budget budget) {
        this.reader = reader;
        this.budget = budget;
    }

    Dictionary resolve(SyntaxTree tree) {
        Span whole = new Span(tree.source(), -1, -1);
        Dictionary dict = new Dictionary("", whole);
        budget.earn(tree.source().size());
        budget.within(tree.source().file(), whole, () -> statements(tree.source(), tree.statements(), new Scope(dict)));
        Entry header = dict.byKey.remove(HEADER);
        dict.header = header == null ? null : header.dict();
        return dict;
    }

    /** Reads an included file's statements, all but its header. */
    void splice(SyntaxTree tree, Scope scope) {
        statements(
                tree.source(),
                tree.statements().stream().filter(node -> !tree.isHeader(node)).toList(),
                scope);
    }

    void statements(Source source, List<Node> nodes, Scope scope) {
        Branches branches = new Branches(this, source, scope);
        for (Node node : nodes) {
            try {
                if (branches.admit(node)) {
                    statement(source, node, scope);
                }
            } catch (InputException problem) {
                if (budget.isSpent()) {
                    throw problem;
                }

                budget.spend(Budget.MESSAGE, Span.of(source, node));
                reader.problems.accept(problem);
            }
        }
        branches.finish();
    }

    private void statement(Source source, Node node, Scope scope) {
        switch (node.kind()) {
            case ENTRY -> entry(source, node, scope);
            case SUBSTITUTION -> substitution(source, node, scope);
            case DIRECTIVE -> directives.statement(source, node, scope);
            case SEMICOLON, BRACKET -> {}
            default -> {
                if (node.kind() == Kind.BLOCK && scope.isTop() && scope.dict.data.isEmpty()) {
                    budget.nested(Span.of(source, node), () -> statements(source, node.inner(), scope));
                } else if (scope.isTop()) {
                    value(source, node, scope, scope.dict.data, Place.TOP_LEVEL);
                } else {
                    throw SyntaxErrors.lacksKeyword(source, node);
                }
            }
        }
    }

    private void entry(Source source, Node node, Scope scope) {
        Entry.Key key = Entry.Key.of(Literals.token(source, node.child(0)));
        if (node.isDictionary()) {
            directives.add(scope, subDictionary(source, key, node.last(), scope));
            return;
        }
        InputException suspicion = SyntaxErrors.swallowedEntry(
                source, node.children().subList(0, node.children().size() - 1));
        if (suspicion != null) {
            reader.warnings.accept(suspicion.getMessage());
        }
        List<Value> values = new ArrayList<>();
        for (Node item : node.inner()) {
            value(source, item, scope, values, Place.ENTRY);
        }
        directives.add(scope, new Entry(key, values));
    }

    private Entry subDictionary(Source source, Entry.Key key, Node block, Scope scope) {
        Dictionary dict = new Dictionary(key.name(), key.span());
        Scope inner = scope.enter(dict, false);
        budget.nested(key.span(), () -> directives.apart(() -> statements(source, block.inner(), inner)));
        return new Entry(key, List.of(Value.of(Span.of(source, block), dict)));
    }

    private void substitution(Source source, Node node, Scope scope) {
        Span span = Span.of(source, node.child(0));
        String macro = span.text();
        if (node.last().kind() == Kind.BLOCK) {
            List<Value> name = macros.values(macro, span, scope);
            if (name.size() != 1) {
                throw span.error(Source.quote(macro) + " stands for a keyword, so it must be one word; correct it");
            }
            directives.add(scope, subDictionary(source, Entry.Key.of(name.get(0)), node.last(), scope));
            return;
        }
        String name = macros.name(macro, span, scope);
        Entry entry = macros.entry(name, span, scope, true);
        if (entry == null) {
            // OpenFOAM.com passes over it, and its tutorials rely on that. A computed name is optional by design.
            if (macro.indexOf('$', 1) < 0) {
                budget.spend(Budget.MESSAGE, span);
                reader.warnings.accept(macros.undefined(name, span, scope).getMessage());
            }
            return;
        }
        if (!entry.isDict()) {
            throw span.error(
                    Source.quote(macro) + " is not a dictionary, so it cannot stand alone; put a keyword before it");
        }
        Dictionary copy = budget.repeat(entry, span).dict();
        copy.entries().forEach(inner -> directives.copy(scope, inner));
        if (copy.deferred != null) {
            scope.dict.deferred = copy.deferred;
        }
    }

    /** Adds what one node stands for to the values before it. */
    void value(Source source, Node node, Scope scope, List<Value> values, Place place) {
        Span span = Span.of(source, node);
        switch (node.kind()) {
            case MACRO -> {
                String macro = span.text();
                if (macro.startsWith("${{") && macro.endsWith("}}")) {
                    values.add(calculator.eval(macro.substring(3, macro.length() - 2), span, scope));
                } else {
                    macros.values(macro, span, scope).forEach(value -> Literals.append(values, value, place));
                }
            }
            case DIRECTIVE ->
                directives.values(source, node, scope).forEach(value -> Literals.append(values, value, place));
            case LIST -> {
                List<Value> items = new ArrayList<>();
                budget.nested(span, () -> node.inner().forEach(item -> value(source, item, scope, items, Place.LIST)));
                Literals.append(values, Value.of(span, Items.of(items)), place);
            }
            case BLOCK -> budget.nested(span, () -> block(source, node, scope, values));
            case UNITS ->
                values.add(new Value(Value.Kind.UNITS, span, macros.expand(span.text(), span, scope, Macros::bare)));
            default -> Literals.append(values, Literals.token(source, node), place);
        }
    }

    /** Reads the braces of {@code N{item}}, or a dictionary among values. */
    private void block(Source source, Node block, Scope scope, List<Value> values) {
        Span span = Span.of(source, block);
        long count = Literals.lastAsCount(values);
        List<Node> inner = block.inner();
        if (count >= 0 && isOneItem(inner)) {
            List<Value> item = new ArrayList<>();
            for (Node node : inner) {
                boolean wrapped = node.kind() == Kind.ENTRY || node.kind() == Kind.SUBSTITUTION;
                value(source, wrapped ? node.child(0) : node, scope, item, Place.TOP_LEVEL);
            }
            if (item.size() != 1) {
                throw span.error("a uniform list holds one item in its braces; correct it");
            }
            values.set(values.size() - 1, Value.of(span, new Items(item, null, true, count)));
            return;
        }
        Value before = values.isEmpty() ? null : values.get(values.size() - 1);
        boolean named = before != null && before.isWord();
        Dictionary dict =
                before != null && named ? new Dictionary(before.word(), before.span) : new Dictionary("", span);
        directives.apart(() -> statements(source, inner, scope.enter(dict, true)));
        values.add(Value.of(span, dict));
    }

    private static boolean isOneItem(List<Node> inner) {
        if (inner.isEmpty()) {
            return false;
        }
        Node last = inner.get(inner.size() - 1);
        return switch (last.kind()) {
            case NUMBER, LIST, BULK, BLOCK -> true;
            case SUBSTITUTION -> inner.size() == 1 && last.children().size() == 1;
            case ENTRY ->
                inner.size() == 1
                        && last.children().size() == 2
                        && last.last().start() == last.last().end();
            default -> false;
        };
    }

    /** Reads values from text that stands in for what is written at a place. */
    List<Value> parseValues(String text, Span place, Scope scope) {
        budget.spend(Budget.DICTIONARY + text.length(), place);
        Source source = place.source().derive(text, place.start());
        return values(source, SyntaxTree.parseValues(source), place, scope);
    }

    List<Value> values(Source source, List<Node> nodes, Span cause, Scope scope) {
        List<Value> values = new ArrayList<>();
        budget.nested(cause, () -> nodes.forEach(node -> value(source, node, scope, values, Place.LIST)));
        return values;
    }

    void warn(Span place, String text) {
        reader.warnings.accept(place.location() + ": " + text);
    }
}
