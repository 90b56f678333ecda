package org.pigou.tabular.reading;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The numbers and fixed-width texts of a .dta file, in its byte order and encoding. */
final class StataInput implements java.io.Closeable {
    private final FileChannel file;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).flip();
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private Charset fallback = StandardCharsets.UTF_8;

    StataInput(Path path) throws IOException {
        file = FileChannel.open(path);
    }

    StataInput readAs(ByteOrder order, Charset encoding) {
        buffer.order(order);
        fallback = encoding;
        return this;
    }

    long position() throws IOException {
        return file.position() - buffer.remaining();
    }

    void seek(long position) throws IOException {
        file.position(position);
        buffer.limit(0);
    }

    /** The buffer, refilled so that it holds at least this many unread bytes. */
    ByteBuffer next(int bytes) throws IOException {
        while (buffer.remaining() < bytes) {
            int read = file.read(buffer.compact());
            buffer.flip();
            if (read <= 0) {
                throw new EOFException();
            }
        }
        return buffer;
    }

    long unsigned(int bytes) throws IOException {
        next(bytes);
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            long part = Byte.toUnsignedLong(buffer.get());
            value = buffer.order() == ByteOrder.BIG_ENDIAN ? (value << 8) | part : value | (part << (8 * i));
        }
        return value;
    }

    /** A field of this width, up to its first zero byte. */
    String text(int width) throws IOException {
        byte[] bytes = new byte[width];
        for (int from = 0; from < width; from += buffer.capacity()) {
            int length = Math.min(width - from, buffer.capacity());
            next(length).get(bytes, from, length);
        }
        int end = 0;
        while (end < width && bytes[end] != 0) {
            end++;
        }
        // Old formats declare no encoding, and pandas and R put UTF-8 in them.
        try {
            return utf8.decode(ByteBuffer.wrap(bytes, 0, end)).toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, 0, end, fallback);
        }
    }

    void expect(String tags) throws IOException {
        if (!text(tags.length()).equals(tags)) {
            throw new IOException("Expected " + tags);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
