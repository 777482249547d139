package org.rholent.io.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Bytes with 64-bit positions, on the heap or mapped from a file. Any number of threads may read them. */
public final class Bytes {
    private static final int PAGE_BITS = 30;
    private static final long PAGE = 1L << PAGE_BITS;

    private final ByteBuffer[] pages;
    private final long size;

    private Bytes(ByteBuffer[] pages, long size) {
        this.pages = pages;
        this.size = size;
    }

    /** Wraps an array of at most 1 GB. */
    public static Bytes of(byte[] bytes) {
        return new Bytes(new ByteBuffer[] {ByteBuffer.wrap(bytes)}, bytes.length);
    }

    static Bytes map(FileChannel channel) throws IOException {
        long size = channel.size();
        ByteBuffer[] pages = new ByteBuffer[(int) (size >> PAGE_BITS) + 1];
        for (int i = 0; i < pages.length; i++) {
            pages[i] = channel.map(FileChannel.MapMode.READ_ONLY, i * PAGE, Math.min(PAGE, size - i * PAGE));
        }
        return new Bytes(pages, size);
    }

    public long size() {
        return size;
    }

    /** The unsigned byte, or -1 outside. */
    public int at(long position) {
        if (position < 0 || position >= size) {
            return -1;
        }
        return pages[(int) (position >> PAGE_BITS)].get((int) (position & (PAGE - 1))) & 0xFF;
    }

    public void copy(long from, byte[] target, int offset, int length) {
        int done = 0;
        while (done < length) {
            long position = from + done;
            int inPage = (int) (position & (PAGE - 1));
            int step = (int) Math.min(length - done, PAGE - inPage);
            pages[(int) (position >> PAGE_BITS)].get(inPage, target, offset + done, step);
            done += step;
        }
    }

    public byte[] slice(long from, long to) {
        byte[] slice = new byte[Math.toIntExact(to - from)];
        copy(from, slice, 0, slice.length);
        return slice;
    }

    public void writeTo(OutputStream out, long from, long to) throws IOException {
        for (long at = from; at < to; at += 1 << 16) {
            out.write(slice(at, Math.min(to, at + (1 << 16))));
        }
    }
}
