package org.rholent.io.internal;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.Location;

/** The content of a file. Lines are counted only when somebody asks for a place. */
public final class Source {
    private static final int CHECKPOINT_BITS = 10;
    private static final int LONGEST_TEXT = 16 << 20;
    private static final int LONGEST_GAP = 4096;
    private static final int LONGEST_QUOTED = 60;

    private final Path file;
    private final Bytes bytes;
    private final @Nullable Charset utf16;
    private final boolean gzip;
    private final List<Location> checkpoints = new ArrayList<>();
    private @Nullable Supplier<Location> origin;

    Source(Path file, Bytes bytes, @Nullable Charset utf16, boolean gzip) {
        this.file = file;
        this.bytes = bytes;
        this.utf16 = utf16;
        this.gzip = gzip;
    }

    public static Source of(byte[] bytes, Path name) {
        return new Source(name, Bytes.of(bytes), null, false);
    }

    public static Source of(String text, Path name) {
        return of(text.getBytes(StandardCharsets.UTF_8), name);
    }

    /** Text that was made from what stands at a position here, such as a result of #calc; it reports that place. */
    public Source derive(String text, long position) {
        Source derived = of(text, file);
        derived.origin = () -> location(position);
        return derived;
    }

    public Path file() {
        return file;
    }

    public Bytes bytes() {
        return bytes;
    }

    public long size() {
        return bytes.size();
    }

    /** The encoding on disk, if {@link #bytes} were converted from it. */
    public @Nullable Charset utf16() {
        return utf16;
    }

    public boolean gzip() {
        return gzip;
    }

    /** Decodes as UTF-8, or as Windows' superset of Latin-1 where it is not that. */
    public String text(long from, long to) {
        if (to - from > LONGEST_TEXT) {
            throw error(from, "this word or string is longer than the limit of 16 MB; check that it is closed");
        }
        byte[] slice = bytes.slice(from, to);
        String text = new String(slice, StandardCharsets.UTF_8);
        return text.indexOf('\uFFFD') < 0 ? text : new String(slice, charsetOf(slice));
    }

    public static Charset charsetOf(byte[] text) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(text));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return Charset.forName("windows-1252");
        }
    }

    /** The start of a stretch, fit for a message. */
    public String quote(long from, long to) {
        return quote(text(from, Math.min(Math.min(to, size()), from + 4 * LONGEST_QUOTED)));
    }

    public static String quote(String text) {
        String start = text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
        return "'" + start.replaceAll("\\s+", " ").replaceAll("\\p{Cc}", "?") + "'";
    }

    /** Whether a line ends in the gap between two tokens. */
    public boolean breaksLine(long from, long to) {
        for (long at = from; at < Math.min(to, from + LONGEST_GAP); at++) {
            if (bytes.at(at) == '\n' || bytes.at(at) == '\r') {
                return true;
            }
        }
        return false;
    }

    public InputException error(long position, String problemAndCure) {
        return new InputException(location(position), problemAndCure);
    }

    public synchronized Location location(long position) {
        if (origin != null) {
            return origin.get();
        }
        long target = Math.min(position, size());
        int index = (int) (target >> CHECKPOINT_BITS);
        if (checkpoints.isEmpty()) {
            boolean marked = bytes.at(0) == 0xEF && bytes.at(1) == 0xBB;
            checkpoints.add(new Location(file, 1, marked ? 0 : 1));
        }
        for (int last = checkpoints.size() - 1; last < index; last++) {
            checkpoints.add(advance(last, (last + 1L) << CHECKPOINT_BITS));
        }
        return advance(index, target);
    }

    private Location advance(int checkpoint, long to) {
        int line = checkpoints.get(checkpoint).line();
        int column = checkpoints.get(checkpoint).column();
        for (long at = (long) checkpoint << CHECKPOINT_BITS; at < to; at++) {
            int c = bytes.at(at);
            if (c == '\n' || (c == '\r' && bytes.at(at + 1) != '\n')) {
                line++;
                column = 1;
            } else if ((c & 0xC0) != 0x80 || bytes.at(at - 1) < 0x80) {
                column++;
            }
        }
        return new Location(file, line, column);
    }

    /**
     * The length of the unusual blank that starts here, or 0: a no-break space in UTF-8 or Latin-1, one of Unicode's
     * thin spaces, or a byte-order mark.
     */
    public int wideBlankAt(long position) {
        int first = bytes.at(position);
        int second = bytes.at(position + 1);
        int third = bytes.at(position + 2);
        if (first == 0xC2 && second == 0xA0) {
            return 2;
        }
        if (first == 0xA0) {
            int before = bytes.at(position - 1);
            return before < 0x80 || (before == 0xA0 && bytes.at(position - 2) < 0xE0) ? 1 : 0;
        }
        boolean thin = first == 0xE2 && second == 0x80 && ((third >= 0x80 && third <= 0x8B) || third == 0xAF);
        return thin || (first == 0xEF && second == 0xBB && third == 0xBF) ? 3 : 0;
    }
}
