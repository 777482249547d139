package org.rholent.io.dict;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.rholent.io.InputException;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.SourceLoader;
import org.rholent.io.internal.syntax.BinaryBulk;
import org.rholent.io.internal.syntax.Node;
import org.rholent.io.internal.syntax.Node.Kind;
import org.rholent.io.internal.syntax.SyntaxErrors;
import org.rholent.io.internal.syntax.SyntaxTree;
import org.rholent.io.internal.syntax.TextBulk;

/** The rules of syntax that the grammar leaves open, checked without looking at any other file. */
final class SyntaxCheck {
    /** More than this in one file only hide each other. */
    private static final int MOST_PROBLEMS = 100;

    private final SyntaxTree tree;
    private final Source source;
    private final Consumer<InputException> problems;
    private final Consumer<InputException> suspicions;

    private SyntaxCheck(SyntaxTree tree, Consumer<InputException> problems, Consumer<InputException> suspicions) {
        this.tree = tree;
        this.source = tree.source();
        this.problems = problems;
        this.suspicions = suspicions;
    }

    static void check(Path file, Consumer<InputException> problems, Consumer<InputException> suspicions) {
        List<InputException> found = new ArrayList<>();
        Consumer<InputException> collect = problem -> {
            if (found.size() == MOST_PROBLEMS) {
                throw new InputException(
                        file, "there are more problems; correct the first " + MOST_PROBLEMS + ", and check again");
            }
            found.add(problem);
        };
        try {
            SyntaxTree tree = SyntaxTree.parse(SourceLoader.load(file), collect);
            new SyntaxCheck(tree, collect, suspicions).statements(tree.statements(), true);
        } catch (InputException problem) {
            found.add(problem);
        }
        found.forEach(problems);
    }

    private void statements(List<Node> nodes, boolean allowsData) {
        Deque<Node> conditions = new ArrayDeque<>(0);
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            try {
                switch (node.kind()) {
                    case ENTRY -> entry(node);
                    case DIRECTIVE -> directive(node, conditions);
                    case SUBSTITUTION -> values(node.children());
                    case SEMICOLON, BRACKET -> {}
                    default -> {
                        if (!allowsData) {
                            throw SyntaxErrors.lacksKeyword(source, node);
                        }
                        values(nodes.subList(i, i + 1));
                        if (i > 0 && BinaryBulk.typeOf(tree.header().className()) != null) {
                            count(nodes.get(i - 1), node);
                        }
                    }
                }
            } catch (InputException problem) {
                problems.accept(problem);
            }
        }
        conditions.forEach(open -> problems.accept(Branches.neverClosed(Span.of(source, open))));
    }

    private void entry(Node node) {
        if (node.child(0).kind() == Kind.STRING) {
            Entry.Key.of(Literals.token(source, node.child(0)));
        }
        if (node.isDictionary()) {
            statements(node.last().inner(), false);
            return;
        }
        InputException swallowed = SyntaxErrors.swallowedEntry(
                source, node.children().subList(0, node.children().size() - 1));
        if (swallowed != null) {
            suspicions.accept(swallowed);
        }
        values(node.inner());
    }

    private void directive(Node node, Deque<Node> conditions) {
        values(List.of(node));
        String name = Directives.name(source, node);
        if (name.startsWith("#if")) {
            conditions.push(node);
        } else if (List.of("#elif", "#else", "#endif").contains(name)) {
            if (conditions.isEmpty()) {
                throw Branches.neverOpened(name, Span.of(source, node));
            }
            if (name.equals("#endif")) {
                conditions.pop();
            }
        }
    }

    private void values(List<Node> nodes) {
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            if (node.kind() == Kind.BLOCK) {
                statements(node.inner(), true);
            } else if (node.bulk() instanceof TextBulk bulk) {
                bulk.verify();
            } else {
                values(node.children());
            }
            Node type = i < 2 ? node : nodes.get(i - 2);
            if (i >= 2
                    && type.kind() == Kind.WORD
                    && tree.text(type).startsWith("List<")
                    && BinaryBulk.typeOf(tree.text(type)) != null) {
                count(nodes.get(i - 1), node);
            }
        }
    }

    /** Compares a list of a known type with the count before it. */
    private void count(Node number, Node list) {
        if (number.kind() == Kind.NUMBER && Literals.isPlainList(list)) {
            List<Value> joined = new ArrayList<>(List.of(Literals.token(source, number)));
            Literals.append(joined, Literals.list(source, list), Literals.Place.TOP_LEVEL);
            Value counted = joined.get(joined.size() - 1);
            counted.list().checkCount(counted);
        }
    }
}
