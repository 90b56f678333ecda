package org.pigou.messages;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;

/**
 * Some rows of a dataset, column by column, as the gateway stores them and workers fetch them. This is a stored format.
 *
 * <p>All is big-endian. An int gives the rows. Each column follows: an int gives its length in bytes, then come its
 * cells. A number is a double, NaN if missing. A text or a date is an int length, −1 if missing, and that much UTF-8.
 */
public final class Block {
    private static final int MISSING = -1;

    /** In bytes. It bounds what a damaged length can make a reader allocate. */
    private static final int LARGEST_FRAME = 32 << 20;

    private Block() {}

    /** Copies a numeric column's cells into an array, starting at the index {@code from}. */
    public static void readNumbers(ByteBuffer column, double[] into, int from, int rows) {
        column.asDoubleBuffer().get(into, from, rows);
    }

    /** The next cell of a column of texts, in a buffer on the heap. */
    public static @Nullable String readText(ByteBuffer column) {
        int length = column.getInt();
        if (length == MISSING) {
            return null;
        }
        String text =
                new String(column.array(), column.arrayOffset() + column.position(), length, StandardCharsets.UTF_8);
        column.position(column.position() + length);
        return text;
    }

    /** Hands each row's cells to the consumer: a Double, a String, or null. */
    public static void forEachRow(byte[] block, List<Column> columns, Consumer<@Nullable Object[]> consumer) {
        ByteBuffer all = ByteBuffer.wrap(block);
        int rows = all.getInt();
        ByteBuffer[] cells = new ByteBuffer[columns.size()];
        for (int c = 0; c < cells.length; c++) {
            int length = all.getInt();
            cells[c] = all.slice(all.position(), length);
            all.position(all.position() + length);
        }
        for (int r = 0; r < rows; r++) {
            @Nullable Object[] row = new Object[cells.length];
            for (int c = 0; c < cells.length; c++) {
                if (columns.get(c).type() == Column.Type.NUMBER) {
                    double number = cells[c].getDouble();
                    row[c] = Double.isNaN(number) ? null : number;
                } else {
                    row[c] = readText(cells[c]);
                }
            }
            consumer.accept(row);
        }
    }

    /** Sends bytes after their length, so that several blocks can share a stream. */
    public static void writeFrame(OutputStream out, byte[] bytes) {
        try {
            out.write(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads what {@link #writeFrame} wrote. Empty at the end of the stream. */
    public static Optional<byte[]> readFrame(InputStream in) throws IOException {
        byte[] head = in.readNBytes(Integer.BYTES);
        if (head.length == 0) {
            return Optional.empty();
        }
        byte[] bytes = new byte[Math.min(LARGEST_FRAME, ByteBuffer.wrap(head).getInt())];
        new DataInputStream(in).readFully(bytes);
        return Optional.of(bytes);
    }

    /** Cuts rows into blocks of about a megabyte. */
    public static final class Writer {
        private static final int BLOCK_BYTES = 1 << 20;

        private final ByteBuffer[] columns;
        private final Consumer<byte[]> sink;
        private int rows;
        private int bytes;

        public Writer(int columnCount, Consumer<byte[]> sink) {
            this.sink = sink;
            columns = Stream.generate(() -> ByteBuffer.allocate(64))
                    .limit(columnCount)
                    .toArray(ByteBuffer[]::new);
        }

        public void number(int column, double value) {
            reserve(column, Double.BYTES).putDouble(value);
        }

        public void text(int column, @Nullable String value) {
            byte[] utf8 = value == null ? new byte[0] : value.getBytes(StandardCharsets.UTF_8);
            reserve(column, Integer.BYTES + utf8.length)
                    .putInt(value == null ? MISSING : utf8.length)
                    .put(utf8);
        }

        /** Adds every row of a dataset that has this writer's columns. */
        public void write(Dataset dataset) {
            Object[] arrays = dataset.columns().stream()
                    .map(column -> column.type() == Column.Type.NUMBER
                            ? dataset.numbers(column.name())
                            : dataset.texts(column.name()))
                    .toArray();
            for (int row = 0, count = dataset.rows(); row < count; row++) {
                for (int c = 0; c < arrays.length; c++) {
                    if (arrays[c] instanceof double[] numbers) {
                        number(c, numbers[row]);
                    } else {
                        text(c, ((String[]) arrays[c])[row]);
                    }
                }
                endRow();
            }
        }

        public void endRow() {
            rows++;
            if (bytes >= BLOCK_BYTES) {
                flush();
            }
        }

        public void flush() {
            if (rows == 0) {
                return;
            }
            ByteBuffer block = ByteBuffer.allocate(Integer.BYTES * (1 + columns.length) + bytes)
                    .putInt(rows);
            for (int c = 0; c < columns.length; c++) {
                int length = columns[c].position();
                block.putInt(length).put(columns[c].flip());
                // Shrink a buffer that was mostly empty, or one long cell in each column would keep a megabyte for
                // each.
                columns[c] = columns[c].capacity() > 4 * length ? ByteBuffer.allocate(2 * length) : columns[c].clear();
            }
            rows = 0;
            bytes = 0;
            sink.accept(block.array());
        }

        private ByteBuffer reserve(int column, int needed) {
            if (columns[column].remaining() < needed) {
                columns[column] = ByteBuffer.allocate(2 * columns[column].capacity() + needed)
                        .put(columns[column].flip());
            }
            bytes += needed;
            return columns[column];
        }
    }
}
