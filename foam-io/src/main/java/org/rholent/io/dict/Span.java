package org.rholent.io.dict;

import org.rholent.io.InputException;
import org.rholent.io.Location;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.syntax.Node;

/** Where something was written. */
record Span(Source source, long start, long end) {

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
        return source == next.source && source.breaksLine(end, next.start);
    }
}
