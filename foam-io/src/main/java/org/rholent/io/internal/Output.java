package org.rholent.io.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** A buffer for text and raw numbers. Call {@link #flush} at the end. */
public final class Output {
    private static final int LONGEST_NUMBER = 16;

    private final OutputStream out;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);

    public Output(OutputStream out, ByteOrder order) {
        this.out = out;
        buffer.order(order);
    }

    public Output text(String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (bytes.length > buffer.capacity()) {
            flush();
            out.write(bytes);
        } else {
            room(bytes.length).put(bytes);
        }
        return this;
    }

    /** One byte. */
    public Output text(char ascii) throws IOException {
        room(1).put((byte) ascii);
        return this;
    }

    public Output decimal(int value) throws IOException {
        if (value < 0) {
            return text(Integer.toString(value));
        }
        int digits = 1;
        for (int rest = value; rest >= 10; rest /= 10) {
            digits++;
        }
        int start = room(LONGEST_NUMBER).position();
        int rest = value;
        for (int i = digits - 1; i >= 0; i--, rest /= 10) {
            buffer.put(start + i, (byte) ('0' + rest % 10));
        }
        buffer.position(start + digits);
        return this;
    }

    public void copy(Bytes bytes, long from, long to) throws IOException {
        flush();
        bytes.writeTo(out, from, to);
    }

    public void rawInt(int value) throws IOException {
        room(Integer.BYTES).putInt(value);
    }

    public void rawFloat(float value) throws IOException {
        room(Float.BYTES).putFloat(value);
    }

    public void rawDouble(double value) throws IOException {
        room(Double.BYTES).putDouble(value);
    }

    private ByteBuffer room(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            flush();
        }
        return buffer;
    }

    public void flush() throws IOException {
        out.write(buffer.array(), 0, buffer.position());
        buffer.clear();
    }
}
