package org.rholent.io.dict;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rholent.io.internal.syntax.Node;
import org.rholent.io.internal.syntax.Node.Kind;
import org.rholent.io.internal.syntax.SyntaxTree;

/**
 * Something written that a path can name: an entry, a {@code name { ... }} in a list, or a file's own list.
 *
 * @param parts its nodes, the keyword first
 * @param count the number before the list that this one holds, if it does
 */
record Slot(String key, List<Node> parts, @Nullable Node count) {

    long start() {
        return parts.get(0).start();
    }

    long end() {
        return last().end();
    }

    private Node last() {
        return parts.get(parts.size() - 1);
    }

    boolean isDictionary() {
        return last().kind() == Kind.BLOCK;
    }

    /** The braces or brackets that hold further slots, or null. */
    @Nullable
    Node body() {
        Node body = last().kind() == Kind.SEMICOLON ? parts.get(parts.size() - 2) : last();
        boolean named = body.kind() == Kind.LIST
                && (body.inner().isEmpty() || body.inner().stream().anyMatch(item -> item.kind() == Kind.BLOCK));
        return isDictionary() || named ? body : null;
    }

    List<Slot> inner(SyntaxTree tree) {
        Node body = body();
        return body == null ? List.of() : among(tree, body.inner(), body.kind() == Kind.LIST);
    }

    static List<Slot> among(SyntaxTree tree, List<Node> nodes, boolean inList) {
        List<Slot> slots = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            Node before = nodes.get(Math.max(0, i - 1));
            if (node.kind() == Kind.ENTRY) {
                boolean counted = node.children().size() == 4 && node.child(1).kind() == Kind.NUMBER;
                slots.add(new Slot(name(tree, node.child(0)), node.children(), counted ? node.child(1) : null));
            } else if (inList
                    && node.kind() == Kind.BLOCK
                    && (before.kind() == Kind.WORD || before.kind() == Kind.STRING)) {
                slots.add(new Slot(name(tree, before), List.of(before, node), null));
            } else if (!inList && node.kind() == Kind.LIST) {
                slots.add(new Slot(EntryPath.OWN_LIST, List.of(node), before.kind() == Kind.NUMBER ? before : null));
            } else if (!inList && i == 0 && node.kind() == Kind.BLOCK) {
                slots.addAll(among(tree, node.inner(), false));
            }
        }
        return slots;
    }

    private static String name(SyntaxTree tree, Node key) {
        return Literals.token(tree.source(), key).word();
    }
}
