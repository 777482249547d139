package org.rholent.io.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a file, from {@code start} up to {@code end}. Every token is a leaf, brackets and semicolons too, and
 * all that lies between two leaves is blanks and comments.
 */
public record Node(
        Kind kind,
        long start,
        long end,
        List<Node> children,
        @Nullable Bulk bulk) {

    /** The parser's rules, then its tokens. */
    public enum Kind {
        ENTRY,
        SUBSTITUTION,
        DIRECTIVE,
        LIST,
        BLOCK,
        WORD,
        STRING,
        NUMBER,
        MACRO,
        UNITS,
        VERBATIM,
        PUNCTUATION,
        BULK,
        CALL,
        EXPRESSION,
        DIRECTIVE_NAME,
        BRACKET,
        SEMICOLON
    }

    public Node child(int index) {
        return children.get(index);
    }

    public Node last() {
        return children.get(children.size() - 1);
    }

    /** The children but for the first and the last: what stands in brackets, or between a keyword and its semicolon. */
    public List<Node> inner() {
        return children.subList(1, children.size() - 1);
    }

    /** Whether this is an entry that holds a dictionary. */
    public boolean isDictionary() {
        return kind == Kind.ENTRY && last().kind == Kind.BLOCK;
    }
}
