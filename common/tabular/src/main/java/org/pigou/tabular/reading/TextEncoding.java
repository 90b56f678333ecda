package org.pigou.tabular.reading;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;
import org.pigou.tabular.TableException;

/** Finds the encoding of a text file. */
final class TextEncoding {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int CHUNK = 1 << 16;

    private TextEncoding() {}

    /** A byte-order mark, else the user's option, else UTF-16 or UTF-8 if the bytes fit, else Windows-1252. */
    static Charset of(Path file, @Nullable Charset given, Set<String> warnings) throws IOException {
        byte[] start;
        try (BOMInputStream in = unmarked(file)) {
            if (in.hasBOM()) {
                return checked(file, Charset.forName(in.getBOMCharsetName()));
            }
            start = in.readNBytes(4096);
        }
        if (given != null) {
            return checked(file, given);
        }
        long evenZeros = IntStream.range(0, start.length / 2)
                .filter(i -> start[2 * i] == 0)
                .count();
        long oddZeros = IntStream.range(0, start.length / 2)
                .filter(i -> start[2 * i + 1] == 0)
                .count();
        if (Math.abs(evenZeros - oddZeros) > start.length / 4) {
            warnings.add("The file has no byte-order mark, and was read as UTF-16. If that is wrong, give encoding.");
            return evenZeros > oddZeros ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        if (evenZeros + oddZeros > 0) {
            throw TableException.invalid(
                    "The file is neither text nor a format that Pigou reads. Upload CSV, TSV, .xlsx, Parquet or .dta, plain or in gzip or zip.");
        }
        if (isUtf8(file)) {
            return StandardCharsets.UTF_8;
        }
        warnings.add("The file is not UTF-8, and was read as Windows-1252. If accents look wrong, give encoding.");
        return WESTERN;
    }

    /** UTF-8 is later read without a decoder, so it is checked here. */
    private static Charset checked(Path file, Charset charset) throws IOException {
        if (charset.equals(StandardCharsets.UTF_8) && !isUtf8(file)) {
            throw misfit(charset);
        }
        return charset;
    }

    static TableException misfit(Charset charset) {
        return TableException.invalid(
                "The file is not valid " + charset.name() + " throughout. Give its encoding, or save it as UTF-8.");
    }

    private static boolean isUtf8(Path file) throws IOException {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(CHUNK).order(ByteOrder.nativeOrder());
        CharBuffer characters = CharBuffer.allocate(CHUNK);
        long[] words = new long[CHUNK / Long.BYTES];
        try (FileChannel channel = FileChannel.open(file)) {
            for (boolean end = false; !end; bytes.compact()) {
                end = channel.read(bytes) < 0;
                if (bytes.flip().remaining() == CHUNK && isAscii(bytes, words)) {
                    bytes.position(CHUNK);
                } else if (decoder.decode(bytes, characters.clear(), end).isError()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Looks at eight bytes at a time, so that plain ASCII need not be decoded. */
    private static boolean isAscii(ByteBuffer bytes, long[] words) {
        bytes.asLongBuffer().get(words);
        long all = 0;
        for (long word : words) {
            all |= word;
        }
        return (all & 0x8080_8080_8080_8080L) == 0;
    }

    static InputStream asUtf8(Path file, Charset charset) throws IOException {
        return charset.equals(StandardCharsets.UTF_8)
                ? unmarked(file)
                : ReaderInputStream.builder()
                        .setReader(open(file, charset))
                        .setCharset(StandardCharsets.UTF_8)
                        .get();
    }

    /** Bytes that do not fit the encoding throw, and are never replaced. */
    static Reader open(Path file, Charset charset) throws IOException {
        return new InputStreamReader(unmarked(file), charset.newDecoder());
    }

    private static BOMInputStream unmarked(Path file) throws IOException {
        return BOMInputStream.builder()
                .setInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16))
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get();
    }
}
