package org.rholent.io.internal;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names what word processors and other locales do to numbers and quotes. */
public final class Typos {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d++,\\d++([eE][+-]?\\d++)?");
    private static final String QUOTES = "\u201C\u201D\u201E\u2018\u2019\u201A\u00AB\u00BB";
    private static final String DASHES = "\u2212\u2010\u2011\u2012\u2013\u2014";

    private Typos() {}

    /** The problem and cure, if the token shows such damage. */
    public static @Nullable String diagnose(String token) {
        if (DECIMAL_COMMA.matcher(token).matches()) {
            return Source.quote(token) + " has a decimal comma; write " + Source.quote(token.replace(',', '.'));
        }
        for (int i = 0; i < token.length(); i++) {
            char c = token.charAt(i);
            if (QUOTES.indexOf(c) >= 0 && (i == 0 || i == token.length() - 1)) {
                return Source.quote(token) + " has a typographic quote; use the plain \"";
            }
            if (DASHES.indexOf(c) >= 0 && (i == 0 || Character.isDigit(token.charAt(0)))) {
                return Source.quote(token) + " has a typographic minus; use the plain -";
            }
        }
        return null;
    }

    /** The problem and cure for a token that should have been a number. */
    public static String notANumber(String token, String wanted) {
        String typo = diagnose(token);
        return typo != null ? typo : "expected " + wanted + ", found " + Source.quote(token) + "; correct it";
    }
}
