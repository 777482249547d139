package org.rholent.convert;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.rholent.io.InputException;

/** File operations with unchecked errors. */
public final class Disk {
    private Disk() {}

    /** Fills a new file. */
    public interface Content {
        void writeTo(Path file) throws IOException;
    }

    /** Writes beside the target and then renames, so that a reader, or a crash, never meets half a file. */
    public static void replace(Path target, Content content) {
        if (Files.isDirectory(target)) {
            throw new InputException(target, "is a folder; name a file to write");
        }
        Path partial = target.resolveSibling("." + target.getFileName() + ".partial");
        try {
            Path folder = target.toAbsolutePath().getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try {
                content.writeTo(partial);
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    public static void write(Path target, String text) {
        replace(target, file -> Files.writeString(file, text));
    }

    public static byte[] read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file, "no such file; check the path");
        }
        try {
            return Files.readAllBytes(file);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    /** The first few characters of a file. */
    public static String head(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(64), StandardCharsets.ISO_8859_1);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    /** A folder's visible entries in order of name; none if there is no such folder. */
    public static List<Path> list(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !name(entry).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    /** The visible files at any depth below a folder, in order of name. Links to folders are not followed. */
    public static List<Path> filesBelow(Path folder) {
        return list(folder).stream()
                .flatMap(entry -> Files.isRegularFile(entry)
                        ? Stream.of(entry)
                        : Files.isSymbolicLink(entry) ? Stream.empty() : filesBelow(entry).stream())
                .toList();
    }

    /** The last part of a path, for "." too. */
    public static String name(Path path) {
        Path name = path.toAbsolutePath().normalize().getFileName();
        return name == null ? "root" : name.toString();
    }

    /** The name without {@code .gz}. */
    public static String plainName(Path path) {
        String name = name(path);
        return name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    }

    /** What follows the last dot of the plain name, in lower case; empty if there is no dot. */
    public static String extension(Path path) {
        String name = plainName(path);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** The plain name without its extension. */
    public static String stem(Path path) {
        String name = plainName(path);
        return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** Whether the file exists, as it is or gzipped. */
    public static boolean hasFile(Path file) {
        return Files.isRegularFile(file) || Files.isRegularFile(file.resolveSibling(file.getFileName() + ".gz"));
    }

    public static boolean isSameFile(Path first, Path second) {
        try {
            return Files.exists(first) && Files.exists(second) && Files.isSameFile(first, second);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
