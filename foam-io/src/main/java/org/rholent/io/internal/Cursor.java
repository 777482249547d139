package org.rholent.io.internal;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.ByteOrder;
import java.util.Locale;
import org.rholent.io.InputException;

/** Reads numbers and words from a stretch of text, through a small window and without making objects for numbers. */
public final class Cursor {
    private static final int WINDOW = 1 << 16;

    /** The window always holds this much beyond the start of a token. */
    private static final int LONGEST_TOKEN = 1024;

    private final Source source;
    private final long end;
    private final byte[] window;
    private long base;
    private int at;
    private int filled;
    private int refillAt;

    public Cursor(Source source, long start, long end) {
        this.source = source;
        this.end = end;
        this.window = new byte[(int) Math.min(WINDOW, end - start) + 1];
        seek(start);
    }

    public long position() {
        return base + at;
    }

    public void seek(long position) {
        base = Math.min(position, end);
        at = 0;
        filled = (int) Math.min(window.length - 1, end - base);
        source.bytes().copy(base, window, 0, filled);
        // The zero ends every loop over a token, so that none needs a bounds test of its own.
        window[filled] = 0;
        refillAt = base + filled == end ? filled : filled - LONGEST_TOKEN;
    }

    /** Skips blanks and comments, and gives the next byte without taking it, or -1 at the end. */
    public int peek() {
        while (at < refillAt) {
            int c = window[at];
            if (c > ' ' && c != '/') {
                return c;
            }
            if (c != ' ' && c != '\n') {
                break;
            }
            at++;
        }
        return peekSlowly();
    }

    private int peekSlowly() {
        while (position() < end) {
            if (at >= refillAt) {
                seek(position());
            }
            int c = window[at] & 0xFF;
            if (c == ' ' || (c >= '\t' && c <= '\r') || c == 0x1A) {
                at++;
            } else if (c >= 0x80 && source.wideBlankAt(position()) > 0) {
                at += source.wideBlankAt(position());
            } else if (c == '/' && window[at + 1] == '/') {
                skipLine();
            } else if (c == '/' && window[at + 1] == '*') {
                skipBlockComment();
            } else {
                return c;
            }
        }
        return -1;
    }

    private int take() {
        if (at >= refillAt) {
            if (position() >= end) {
                return -1;
            }
            seek(position());
        }
        return window[at++] & 0xFF;
    }

    /** The next byte whatever it is, or -1 at the end. */
    public int peekRaw() {
        return position() < end ? source.bytes().at(position()) : -1;
    }

    /** Takes a signed binary number of so many bytes. */
    public long raw(int bytes, ByteOrder order) {
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            value = value << 8 | (take() & 0xFF);
        }
        int unused = Long.SIZE - 8 * bytes;
        return (order == ByteOrder.BIG_ENDIAN ? value << unused : Long.reverseBytes(value)) >> unused;
    }

    /** Moves past the next line end. */
    public void skipLine() {
        int c = take();
        while (c >= 0 && c != '\n' && c != '\r') {
            c = take();
        }
        if (c == '\r' && window[at] == '\n') {
            at++;
        }
    }

    private void skipBlockComment() {
        at += 2;
        int before = 0;
        for (int c = take(); c >= 0 && !(before == '*' && c == '/'); c = take()) {
            before = c;
        }
    }

    /** Whether only blanks are left on this line. */
    public boolean atLineEnd() {
        while (position() < end) {
            if (at >= refillAt) {
                seek(position());
            }
            int blank =
                    window[at] == ' ' || window[at] == '\t' ? 1 : window[at] < 0 ? source.wideBlankAt(position()) : 0;
            if (blank == 0) {
                return window[at] == '\n' || window[at] == '\r';
            }
            at += blank;
        }
        return true;
    }

    /** Takes the character if it comes next. */
    public boolean skip(char wanted) {
        if (peek() != wanted) {
            return false;
        }
        at++;
        return true;
    }

    /** Takes the word if it comes next, in either letter case. It must be given in lower case. */
    public boolean skip(String word) {
        peek();
        if (tokenEnd() - at != word.length()) {
            return false;
        }
        for (int i = 0; i < word.length(); i++) {
            int c = window[at + i];
            if ((c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c) != word.charAt(i)) {
                return false;
            }
        }
        at += word.length();
        return true;
    }

    /** Takes all up to the next blank; gives "" at the end. */
    public String word() {
        peek();
        long start = position();
        while ((window[at] & 0xFF) > ' ' && (window[at] > 0 || source.wideBlankAt(position()) == 0)) {
            at++;
        }
        if (position() == start && start < end) {
            at++;
        }
        return source.text(start, position());
    }

    /** Takes all up to the next blank or bracket. */
    public String token() {
        peek();
        long start = position();
        at = Math.max(at + 1, tokenEnd());
        return source.text(start, position());
    }

    public int label() {
        int first = peek();
        byte[] text = window;
        int start = first == '-' || first == '+' ? at + 1 : at;
        int i = start;
        long value = 0;
        for (int digit = text[i] - '0'; digit >= 0 && digit <= 9; digit = text[++i] - '0') {
            value = 10 * value + digit;
        }
        if (i == start || (!endsToken(text[i]) && tokenEnd() != i)) {
            throw unexpected("a whole number");
        }
        if (i - start > 18 || value > Integer.MAX_VALUE) {
            throw error("this number is beyond " + Integer.MAX_VALUE + ", the largest label; correct it");
        }
        at = i;
        return (int) (first == '-' ? -value : value);
    }

    public double scalar() {
        peek();
        int stop = tokenEnd();
        double value;
        // Java's syntax also allows a last letter, as in 1f or 1d.
        if (stop > at && window[stop - 1] <= '9') {
            try {
                value = JavaDoubleParser.parseDouble(window, at, stop - at);
            } catch (NumberFormatException malformed) {
                throw unexpected("a number");
            }
        } else {
            value = switch (source.text(position(), base + stop).toLowerCase(Locale.ROOT)) {
                case "nan", "-nan", "+nan" -> Double.NaN;
                case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
                case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
                default -> throw unexpected("a number");
            };
        }
        at = stop;
        return value;
    }

    private static boolean endsToken(int c) {
        return c >= 0 && (c <= ' ' || c == '(' || c == ')' || c == '/');
    }

    private int tokenEnd() {
        byte[] text = window;
        int i = at;
        while (text[i] > '/' || (!endsToken(text[i]) && (text[i] > 0 || source.wideBlankAt(base + i) == 0))) {
            i++;
        }
        return i;
    }

    /** Says that what comes next is not what is wanted. */
    public InputException unexpected(String wanted) {
        if (peek() < 0) {
            return error(
                    "expected " + wanted + ", but the file ends; it is truncated, so restore it or write it again");
        }
        return error(Typos.notANumber(source.text(position(), base + Math.max(at + 1, tokenEnd())), wanted));
    }

    public InputException error(String problemAndCure) {
        return source.error(position(), problemAndCure);
    }
}
