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
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The numbers and fixed-width texts of a .dta file, in its byte order and encoding. */
final class StataInput implements java.io.Closeable {
    private final FileChannel file;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).flip();
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private final @Nullable Charset given;
    private final Set<String> warnings;

    StataInput(Path path, @Nullable Charset given, Set<String> warnings) throws IOException {
        file = FileChannel.open(path);
        this.given = given;
        this.warnings = warnings;
    }

    StataInput inOrder(ByteOrder order) {
        buffer.order(order);
        return this;
    }

    long position() throws IOException {
        return file.position() - buffer.remaining();
    }

    void seek(long position) throws IOException {
        file.position(position);
        buffer.limit(0);
    }

    void skip(long bytes) throws IOException {
        if (bytes <= buffer.remaining()) {
            buffer.position(buffer.position() + (int) bytes);
        } else {
            seek(position() + bytes);
        }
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
        // Old formats declare no encoding, and pandas and R put UTF-8 in them. Stata 14 saves old text untranslated.
        try {
            return utf8.decode(ByteBuffer.wrap(bytes, 0, end)).toString();
        } catch (CharacterCodingException e) {
            if (given == null) {
                warnings.add(
                        "Some texts are not UTF-8, and were read as Windows-1252. If accents look wrong, give encoding.");
            }
            return new String(bytes, 0, end, given == null ? TextEncoding.WESTERN : given);
        }
    }

    /** Reads as many bytes as the tags have. */
    boolean isNext(String tags) throws IOException {
        byte[] bytes = new byte[tags.length()];
        next(bytes.length).get(bytes);
        return new String(bytes, StandardCharsets.ISO_8859_1).equals(tags);
    }

    void expect(String tags) throws IOException {
        if (!isNext(tags)) {
            throw new IOException("Expected " + tags);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
