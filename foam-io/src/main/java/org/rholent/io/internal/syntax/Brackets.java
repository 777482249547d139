package org.rholent.io.internal.syntax;

import org.rholent.io.internal.Limits;
import org.rholent.io.internal.Source;

/** Finds the ends of the tokens that hold balanced brackets. */
final class Brackets {
    private final Source source;
    private final ByteChars chars;

    Brackets(Source source, ByteChars chars) {
        this.source = source;
        this.chars = chars;
    }

    /**
     * Carries a word on over {@code (...)} without blanks, and over {@code ${...}}. A bracket that is not closed within
     * the word starts a list, so {@code hex(0 1 ...)} is read as it is meant.
     */
    long wordEnd(long from) {
        long end = from;
        int depth = 0;
        for (long at = from; depth < Limits.NESTING; ) {
            int c = chars.charAt(at);
            if (c == '{' && chars.charAt(at - 1) == '$') {
                at = closing(at, '{', '}');
            } else if (c == '(' || (c == ')' && depth > 0)) {
                depth += c == '(' ? 1 : -1;
                at++;
            } else if (isWordPart(c) || (c == '/' && at > from && continuesPath(chars.charAt(at + 1)))) {
                at++;
            } else {
                break;
            }
            if (depth == 0) {
                end = at;
            }
        }
        return end;
    }

    private static boolean isWordPart(int c) {
        return c > ' ' && "\"'/;{}()".indexOf(c) < 0;
    }

    private static boolean continuesPath(int c) {
        return c == '(' || (c != '*' && isWordPart(c));
    }

    /** The end of the arguments that may follow a name, on its line or a later one. */
    long callEnd(long nameEnd) {
        return listFollows(nameEnd) ? closing(afterBlanks(nameEnd), '(', ')') : nameEnd;
    }

    boolean listFollows(long position) {
        return chars.charAt(afterBlanks(position)) == '(';
    }

    private long afterBlanks(long position) {
        long at = position;
        while (chars.charAt(at) >= 0 && chars.charAt(at) <= ' ') {
            at++;
        }
        return at;
    }

    /** The position after the bracket that closes the one at {@code start}. */
    long closing(long start, char open, char close) {
        int depth = 0;
        for (long at = start; chars.charAt(at) >= 0; at++) {
            int c = chars.charAt(at);
            if (c == open && ++depth > Limits.NESTING) {
                throw source.error(at, SyntaxErrors.TOO_DEEP);
            }
            if (c == close && --depth == 0) {
                return at + 1;
            }
        }
        throw source.error(start, SyntaxErrors.truncated(String.valueOf(open)));
    }
}
