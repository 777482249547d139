package org.rholent.io.internal.syntax;

import org.antlr.v4.runtime.CommonToken;
import org.jspecify.annotations.Nullable;

/** A token that points into the file's bytes. */
final class SpanToken extends CommonToken {
    private static final long serialVersionUID = 1L;

    final long from;
    final long to;
    final transient @Nullable Bulk bulk;

    SpanToken(int type, long from, long to, @Nullable Bulk bulk) {
        super(type);
        this.from = from;
        this.to = to;
        this.bulk = bulk;
    }

    SpanToken(int type, long from, long to) {
        this(type, from, to, null);
    }
}
