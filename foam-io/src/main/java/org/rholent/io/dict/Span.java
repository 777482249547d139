package org.rholent.io.dict;

import org.rholent.io.InputException;
import org.rholent.io.Location;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.syntax.Node;

/** Where something was written. */
record Span(Source source, long start, long end) {
    private static final int LONGEST_GAP = 4096;

    static Span of(Source source, Node node) {
        return new Span(source, node.start(), node.end());
    }

    Location location() {
        return start < 0 ? Location.of(source.file()) : source.location(start);
    }

    InputException error(String problemAndCure) {
        return new InputException(location(), problemAndCure);
    }

    String text() {
        return source.text(start, end);
    }

    boolean touches(Span next) {
        return source == next.source && end == next.start;
    }

    /** Whether a line ends between this and what follows it. */
    boolean endsLineBefore(Span next) {
        for (long at = end; source == next.source && at < Math.min(next.start, end + LONGEST_GAP); at++) {
            int c = source.bytes().at(at);
            if (c == '\n' || c == '\r') {
                return true;
            }
        }
        return false;
    }
}
