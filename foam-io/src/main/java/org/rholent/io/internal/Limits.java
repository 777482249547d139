package org.rholent.io.internal;

/** Bounds that keep a broken or hostile file from exhausting time or memory. They are listed in docs/files.md. */
public final class Limits {
    /** Levels of braces and brackets, counted through macros and included files. */
    public static final int NESTING = 200;

    public static final int INCLUDE_DEPTH = 50;

    /** Values that macros and repeated includes may add to a file, besides one for each byte that is read. */
    public static final long EXPANSION = 5_000_000;

    /** Tokens in one #calc or #eval. */
    public static final int EXPRESSION_TOKENS = 1000;

    /** Characters that one pattern may look at while it matches one name. */
    public static final int PATTERN_STEPS = 1_000_000;

    /** A gzip file that unpacks to more than this many bytes may not exceed {@link #GZIP_RATIO}. */
    public static final long GZIP_FREE_BYTES = 256L << 20;

    public static final int GZIP_RATIO = 500;

    /** Numbers that N{v} may stand for where no mesh says how many are needed. */
    public static final int UNIFORM_NUMBERS = 10_000_000;

    /** The longest array that a JVM makes. */
    public static final int ARRAY_LENGTH = Integer.MAX_VALUE - 8;

    private Limits() {}
}
