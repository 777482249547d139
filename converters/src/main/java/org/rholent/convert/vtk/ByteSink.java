package org.rholent.convert.vtk;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A buffered file in which what was written earlier can be filled in, so that sizes need not be known ahead. */
final class ByteSink implements Closeable {
    private final FileChannel channel;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 18);

    ByteSink(Path file, boolean bigEndian) throws IOException {
        channel = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
        buffer.order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    void text(String text) throws IOException {
        bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    void bytes(byte[] bytes) throws IOException {
        if (bytes.length > buffer.remaining()) {
            flush();
        }
        if (bytes.length > buffer.remaining()) {
            drain(ByteBuffer.wrap(bytes));
        } else {
            buffer.put(bytes);
        }
    }

    void binary(Column column) throws IOException {
        for (int done = 0; done < column.length(); ) {
            if (buffer.remaining() < column.width()) {
                flush();
            }
            int count = Math.min(column.length() - done, buffer.remaining() / column.width());
            column.put(buffer, done, count);
            done += count;
        }
    }

    void ascii(Column column) throws IOException {
        StringBuilder lines = new StringBuilder();
        for (int i = 0; i < column.length(); i++) {
            lines.append(column.text(i)).append(i % 6 == 5 || i == column.length() - 1 ? '\n' : ' ');
            if (lines.length() > 1 << 15) {
                text(lines.toString());
                lines.setLength(0);
            }
        }
        text(lines.toString());
    }

    long position() throws IOException {
        return channel.position() + buffer.position();
    }

    void overwrite(long position, byte[] bytes) throws IOException {
        flush();
        long end = channel.position();
        channel.position(position);
        drain(ByteBuffer.wrap(bytes));
        channel.position(end);
    }

    private void flush() throws IOException {
        drain(buffer.flip());
        buffer.clear();
    }

    private void drain(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            flush();
        }
    }
}
