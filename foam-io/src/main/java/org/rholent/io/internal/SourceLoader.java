package org.rholent.io.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.Spelling;

/** The one place where files are opened: finds {@code name.gz}, unpacks it, and turns UTF-16 into UTF-8. */
public final class SourceLoader {
    /** Larger files are mapped, so that they take no heap. */
    private static final int LARGEST_ON_HEAP = 4 << 20;

    private static final int LARGEST_UNPACKED_ON_HEAP = 32 << 20;
    private static final int START_BYTES = 1 << 15;
    private static final int LARGEST_UTF16 = 512 << 20;

    private SourceLoader() {}

    /** The file itself, or else its packed form, or null. */
    public static @Nullable Path find(Path file) {
        if (Files.isRegularFile(file)) {
            return file;
        }
        Path packed = packed(file);
        return Files.isRegularFile(packed) ? packed : null;
    }

    public static Path packed(Path file) {
        return file.resolveSibling(file.getFileName() + ".gz");
    }

    /** The file's name without {@code .gz}. */
    public static String plainName(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    }

    public static Source load(Path file) {
        return load(file, true);
    }

    /** Loads only as much as a header takes. */
    public static Source loadStart(Path file) {
        return load(file, false);
    }

    private static Source load(Path wanted, boolean whole) {
        Path file = find(wanted);
        if (file == null) {
            throw new InputException(wanted, whyMissing(wanted));
        }
        try {
            Bytes bytes = whole ? read(file) : start(Files.newInputStream(file));
            boolean gzip = bytes.at(0) == 0x1F && bytes.at(1) == 0x8B;
            if (gzip && !whole) {
                try (InputStream raw = Files.newInputStream(file)) {
                    return decode(file, start(new GZIPInputStream(raw)), true);
                }
            }
            return decode(file, gzip ? unpack(file) : bytes, gzip);
        } catch (AccessDeniedException denied) {
            throw new InputException(file, "permission denied; make the file readable");
        } catch (ZipException | EOFException broken) {
            throw new InputException(file, "the gzip file is truncated or damaged; restore it or write it again");
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    /** The problem and cure for a file that {@link #find} does not find. */
    public static String whyMissing(Path file) {
        if (Files.exists(file)) {
            return (Files.isDirectory(file) ? "this is a folder" : "this is not a regular file") + "; name a file";
        }
        List<String> siblings;
        try (Stream<Path> listing = Files.list(file.toAbsolutePath().resolveSibling(""))) {
            siblings = listing.map(SourceLoader::plainName).toList();
        } catch (IOException noFolder) {
            return "no such file, nor its folder; check the path";
        }
        String nearest = Spelling.nearest(plainName(file), siblings);
        return nearest == null || nearest.equals(plainName(file))
                ? "no such file; create it, or check the path"
                : "no such file; create it, or check the name, as there is a '" + nearest + "' beside it";
    }

    private static Bytes start(InputStream in) throws IOException {
        try (in) {
            return Bytes.of(in.readNBytes(START_BYTES));
        }
    }

    private static Bytes read(Path file) throws IOException {
        if (Files.size(file) <= LARGEST_ON_HEAP) {
            return Bytes.of(Files.readAllBytes(file));
        }
        try (FileChannel channel = FileChannel.open(file)) {
            return Bytes.map(channel);
        }
    }

    private static Bytes unpack(Path file) throws IOException {
        try (FileChannel packed = FileChannel.open(file);
                InputStream in = new GZIPInputStream(Channels.newInputStream(packed), 1 << 14)) {
            byte[] buffer = in.readNBytes(LARGEST_UNPACKED_ON_HEAP);
            if (buffer.length < LARGEST_UNPACKED_ON_HEAP) {
                return Bytes.of(buffer);
            }

            try (FileChannel spill = FileChannel.open(
                    Files.createTempFile("rholent", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE)) {
                OutputStream out = Channels.newOutputStream(spill);
                for (int length = buffer.length; length > 0; length = in.readNBytes(buffer, 0, 1 << 20)) {
                    if (spill.size() > Math.max(Limits.GZIP_FREE_BYTES, packed.position() * Limits.GZIP_RATIO)) {
                        throw new InputException(
                                file,
                                "it unpacks to more than " + Limits.GZIP_RATIO
                                        + " times its size, which is the limit; if it is sound, gunzip it first");
                    }
                    out.write(buffer, 0, length);
                }
                return Bytes.map(spill);
            }
        }
    }

    private static Source decode(Path file, Bytes bytes, boolean gzip) {
        Charset wide = utf16(bytes);
        if (wide == null) {
            return new Source(file, bytes, null, gzip);
        }
        if (bytes.size() > LARGEST_UTF16) {
            throw new InputException(file, "the file is too large to be read as UTF-16; save it as UTF-8");
        }
        String text = new String(bytes.slice(0, bytes.size()), wide);
        return new Source(file, Bytes.of(text.getBytes(StandardCharsets.UTF_8)), wide, gzip);
    }

    /** Knows UTF-16 by its mark, or by a start in which every other byte is zero. */
    private static @Nullable Charset utf16(Bytes bytes) {
        int mark = bytes.at(0) << 8 | bytes.at(1);
        if (mark == 0xFFFE || (bytes.size() % 2 == 0 && alternatesWithZeros(bytes, 0))) {
            return StandardCharsets.UTF_16LE;
        }
        return mark == 0xFEFF || (bytes.size() % 2 == 0 && alternatesWithZeros(bytes, 1))
                ? StandardCharsets.UTF_16BE
                : null;
    }

    private static boolean alternatesWithZeros(Bytes bytes, int letterOffset) {
        for (int i = 0; i < 8; i += 2) {
            if (bytes.at(i + letterOffset) <= 0 || bytes.at(i + 1 - letterOffset) != 0) {
                return false;
            }
        }
        return true;
    }
}
