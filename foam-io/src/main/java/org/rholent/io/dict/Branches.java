package org.rholent.io.dict;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.rholent.io.InputException;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.syntax.Node;

/** Follows #if, #ifeq, #elif, #else and #endif through the statements of one dictionary. */
final class Branches {
    private enum State {
        TAKING,
        SEEKING,
        DONE
    }

    private record Open(Span span, State state) {}

    private final Resolver resolver;
    private final Source source;
    private final Scope scope;
    private final Deque<Open> open = new ArrayDeque<>(0);

    Branches(Resolver resolver, Source source, Scope scope) {
        this.resolver = resolver;
        this.source = source;
        this.scope = scope;
    }

    /** Whether a statement is to be read: not if it is one of these directives, or in a branch that is not taken. */
    boolean admit(Node node) {
        boolean taking = open.isEmpty() || open.getFirst().state() == State.TAKING;
        if (node.kind() != Node.Kind.DIRECTIVE) {
            return taking;
        }
        Span span = Span.of(source, node.child(0));
        String name = Directives.name(source, node);
        switch (name) {
            case "#if", "#ifeq" -> decide(span, node, taking);
            case "#elif", "#else", "#endif" -> {
                if (open.isEmpty()) {
                    throw neverOpened(name, span);
                }
                Open last = open.pop();
                if (!name.equals("#endif")) {
                    decide(last.span(), node, last.state() == State.SEEKING);
                }
            }
            default -> {
                return taking;
            }
        }
        return false;
    }

    private void decide(Span start, Node directive, boolean eligible) {
        // This state stays if the condition throws, so that its #endif is still matched.
        open.push(new Open(start, State.DONE));
        if (eligible) {
            State state = holds(directive) ? State.TAKING : State.SEEKING;
            open.pop();
            open.push(new Open(start, state));
        }
    }

    private boolean holds(Node directive) {
        if (directive.children().size() == 1) {
            return true;
        }
        // The newest releases put the arguments in brackets.
        List<Node> arguments = directive.child(1).kind() == Node.Kind.LIST
                ? directive.child(1).inner()
                : directive.children().subList(1, directive.children().size());
        Span span = Span.of(source, directive);
        if (Directives.name(source, directive).equals("#ifeq") || arguments.size() == 2) {
            if (arguments.size() != 2) {
                throw span.error("#ifeq compares two values; give both");
            }
            return comparable(arguments.get(0)).equals(comparable(arguments.get(1)));
        }
        List<Value> condition = resolver.values(source, arguments, span, scope);
        if (condition.size() != 1) {
            throw span.error("the condition must be one value; give true, false, a number, or an #eval");
        }
        Value value = condition.get(0);
        return value.isNumber() ? Math.abs(value.scalar()) > 0.5 : value.flag();
    }

    /** A number or a text to compare. A macro that is not set compares as empty. */
    private Object comparable(Node node) {
        Span span = Span.of(source, node);
        if (node.kind() == Node.Kind.MACRO) {
            String name = resolver.macros.name(span.text(), span, scope);
            if (!name.contains(":-") && resolver.macros.find(name, span, scope, Macros::bare) == null) {
                return "";
            }
        }
        List<Value> values = resolver.values(source, List.of(node), span, scope);
        if (values.isEmpty()) {
            return "";
        }
        Value first = values.get(0);
        first.refuseIfDeferred();
        return first.isNumber() ? (Object) (first.scalar() + 0.0) : Macros.bare(first);
    }

    void finish() {
        if (!open.isEmpty()) {
            throw neverClosed(open.getFirst().span());
        }
    }

    static InputException neverOpened(String name, Span span) {
        return span.error("this " + name + " has no #if before it; add one, or remove this");
    }

    static InputException neverClosed(Span span) {
        return span.error("this #if is never closed; add #endif");
    }
}
