package org.rholent.solver.flow;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.RestartState;

/**
 * The {@link RestartState} in a time folder. {@code restart/arrays} is a run of little-endian doubles, and
 * {@code restart/index} names them. The index also has a checksum of each file that was written with them, so the state
 * is never preferred to fields that the user has edited since.
 */
final class RestartFolder {
    static final String NAME = "restart";

    private static final String FORMAT = "rholent restart state 1";
    private static final String ARRAYS = NAME + "/arrays";
    private static final String INDEX = NAME + "/index";
    private static final int BUFFER_BYTES = 1 << 16;

    private final Path timeFolder;
    private final List<String> index = new ArrayList<>();

    RestartFolder(Path timeFolder) {
        this.timeFolder = timeFolder;
    }

    /** Writes the arrays at once, so the run may go on changing them. */
    void save(FvMesh mesh, Consumer<RestartState> parts) throws IOException {
        index.add(FORMAT);
        index.add(layout(mesh));
        Files.createDirectories(timeFolder.resolve(NAME));
        try (FileChannel channel =
                FileChannel.open(timeFolder.resolve(ARRAYS), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            parts.accept(new Saver(channel));
        }
    }

    /** Writes the index, once all other files of the time folder are there. */
    void seal() throws IOException {
        try (Stream<Path> files = Files.walk(timeFolder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                index.add("file " + checksum(file) + " " + timeFolder.relativize(file));
            }
        }
        index.add("end");
        Files.write(timeFolder.resolve(INDEX), index);
    }

    /** Reads the index, and says why the state cannot be used, if so. */
    @Nullable
    String obstacle(FvMesh mesh) throws IOException {
        if (!Files.isRegularFile(timeFolder.resolve(INDEX))) {
            return "it has no " + NAME + " folder";
        }
        index.addAll(Files.readAllLines(timeFolder.resolve(INDEX), StandardCharsets.ISO_8859_1));
        if (index.isEmpty() || !index.get(0).equals(FORMAT)) {
            return INDEX + " is not of this version's format";
        }
        if (!index.get(index.size() - 1).equals("end")
                || arrayBytes() != timeFolder.resolve(ARRAYS).toFile().length()) {
            return "its " + NAME + " folder is damaged";
        }
        if (!index.contains(layout(mesh))) {
            return "it was written for another mesh";
        }
        for (String[] entry : entries("file")) {
            Path file = timeFolder.resolve(entry[2]);
            if (!Files.isRegularFile(file) || !checksum(file).equals(entry[1]) || isShadowed(file)) {
                return entry[2] + " has changed since it was written";
            }
        }
        return null;
    }

    /** A plain file is read in place of the packed one of its name. */
    private static boolean isShadowed(Path file) {
        String path = file.toString();
        return path.endsWith(".gz") && Files.exists(Path.of(path.substring(0, path.length() - 3)));
    }

    /** Follows an {@link #obstacle} that found none. */
    void restore(Consumer<RestartState> parts) throws IOException {
        try (FileChannel channel = FileChannel.open(timeFolder.resolve(ARRAYS))) {
            parts.accept(new Restorer(channel));
        }
    }

    /** The files in a time folder that no run has put there; all of them if it has no index. */
    static List<Path> foreignFiles(Path timeFolder) throws IOException {
        RestartFolder own = new RestartFolder(timeFolder);
        Set<String> written = new HashSet<>(Set.of(INDEX));
        if (Files.isRegularFile(timeFolder.resolve(INDEX))) {
            own.index.addAll(Files.readAllLines(timeFolder.resolve(INDEX), StandardCharsets.ISO_8859_1));
        }
        own.entries("file").forEach(entry -> written.add(entry[2]));
        try (Stream<Path> files = Files.walk(timeFolder)) {
            return files.filter(file -> !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS))
                    .filter(file ->
                            !written.contains(timeFolder.relativize(file).toString()))
                    .sorted()
                    .toList();
        }
    }

    /** The lines of one kind, each as its kind, a value and the rest. */
    private List<String[]> entries(String kind) {
        return index.stream()
                .map(line -> line.split(" ", 3))
                .filter(entry -> entry.length == 3 && entry[0].equals(kind))
                .toList();
    }

    private long arrayBytes() {
        return entries("array").stream()
                .mapToLong(entry -> entry[1].matches("\\d{1,10}") ? Double.BYTES * Long.parseLong(entry[1]) : -1)
                .sum();
    }

    /** Tells one numbering of cells and faces from another. */
    private static String layout(FvMesh mesh) {
        return "mesh " + mesh.slots + " "
                + Integer.toHexString(31 * Arrays.hashCode(mesh.owner) + Arrays.hashCode(mesh.neighbour));
    }

    private static String checksum(Path file) throws IOException {
        CRC32C sum = new CRC32C();
        byte[] block = new byte[BUFFER_BYTES];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(block); count >= 0; count = in.read(block)) {
                sum.update(block, 0, count);
            }
        }
        return Long.toHexString(sum.getValue());
    }

    private final class Saver implements RestartState {
        private final FileChannel channel;
        private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        private final Set<String> names = new HashSet<>();

        Saver(FileChannel channel) {
            this.channel = channel;
        }

        @Override
        public boolean restores() {
            return false;
        }

        @Override
        public void array(String name, double[] values) {
            if (!names.add(name)) {
                throw new IllegalStateException("two parts of the solver carry '" + name + "'");
            }
            index.add("array " + values.length + " " + name);
            try {
                for (int done = 0; done < values.length; done += BUFFER_BYTES / Double.BYTES) {
                    int count = Math.min(values.length - done, BUFFER_BYTES / Double.BYTES);
                    buffer.clear().limit(count * Double.BYTES).asDoubleBuffer().put(values, done, count);
                    while (buffer.hasRemaining()) {
                        channel.write(buffer);
                    }
                }
            } catch (IOException problem) {
                throw new UncheckedIOException(problem);
            }
        }

        @Override
        public List<String> words(String name, List<String> current) {
            current.forEach(word -> index.add("word " + word + " " + name));
            return current;
        }
    }

    private final class Restorer implements RestartState {
        private final FileChannel channel;
        private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);

        Restorer(FileChannel channel) {
            this.channel = channel;
        }

        @Override
        public boolean restores() {
            return true;
        }

        @Override
        public void array(String name, double[] values) {
            long position = 0;
            for (String[] entry : entries("array")) {
                long length = Long.parseLong(entry[1]);
                if (entry[2].equals(name) && length == values.length) {
                    read(position, values);
                }
                position += Double.BYTES * length;
            }
        }

        private void read(long position, double[] values) {
            try {
                channel.position(position);
                for (int done = 0; done < values.length; done += BUFFER_BYTES / Double.BYTES) {
                    int count = Math.min(values.length - done, BUFFER_BYTES / Double.BYTES);
                    IOUtils.readFully(channel, buffer.clear().limit(count * Double.BYTES));
                    buffer.flip().asDoubleBuffer().get(values, done, count);
                }
            } catch (IOException problem) {
                throw new UncheckedIOException(problem);
            }
        }

        @Override
        public List<String> words(String name, List<String> current) {
            List<String> saved = entries("word").stream()
                    .filter(entry -> entry[2].equals(name))
                    .map(entry -> entry[1])
                    .toList();
            return saved.isEmpty() ? current : saved;
        }
    }
}
