package org.rholent.io.dict;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.rholent.io.internal.Limits;
import org.rholent.io.internal.Source;

/** A quoted keyword that is a POSIX regular expression. */
final class KeyPattern {
    private static final Pattern POSIX_CLASS = Pattern.compile("\\[:([a-z])([a-z]+):]");

    /** POSIX allows it, and Java does not. */
    private static final Pattern REPEATED_STAR = Pattern.compile("(?<!\\\\)\\*{2,}");

    private final Pattern pattern;
    private final Span span;

    private KeyPattern(Pattern pattern, Span span) {
        this.pattern = pattern;
        this.span = span;
    }

    /** Gives null if the text matches only itself. */
    static @Nullable KeyPattern compile(String text, Span span) {
        if (text.chars().noneMatch(c -> ".*+?|()[]{}^$\\".indexOf(c) >= 0)) {
            return null;
        }
        String regex = POSIX_CLASS
                .matcher(REPEATED_STAR.matcher(text).replaceAll("*"))
                .replaceAll(name -> name.group().equals("[:xdigit:]")
                        ? "\\\\p{XDigit}"
                        : "\\\\p{" + name.group(1).toUpperCase(Locale.ROOT) + name.group(2) + "}");
        try {
            return new KeyPattern(Pattern.compile(regex), span);
        } catch (PatternSyntaxException broken) {
            throw span.error(Source.quote(text) + " is not a regular expression (" + broken.getDescription()
                    + "); correct it, remembering that any text is .* and not *");
        }
    }

    boolean matches(String name) {
        try {
            return pattern.matcher(new Metered(name)).matches();
        } catch (StackOverflowError tooDeep) {
            throw tooCostly();
        }
    }

    private RuntimeException tooCostly() {
        return span.error("this pattern needs more than the limit of " + Limits.PATTERN_STEPS
                + " steps to match a name; write it without nested repetition");
    }

    /** Ends a match that backtracks without end. */
    private final class Metered implements CharSequence {
        private final String text;
        private int steps;

        Metered(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            if (++steps > Limits.PATTERN_STEPS) {
                throw tooCostly();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
