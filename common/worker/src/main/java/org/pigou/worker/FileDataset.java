package org.pigou.worker;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.CodedTexts;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.messages.Block;
import org.pigou.messages.DatasetInfo;

/** A dataset whose blocks lie in a local file, read a column at a time. */
final class FileDataset implements Dataset {
    private final FileChannel file;
    private final int rows;
    private final List<Column> columns;
    private final Map<String, String> units = new HashMap<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<BlockIndex> blocks = new ArrayList<>();

    /** Where each column of a block begins, and after the last, where the block ends. */
    private static final class BlockIndex {
        int firstRow;
        int rows;
        final long[] offsets;

        BlockIndex(int columns) {
            offsets = new long[columns + 1];
        }
    }

    FileDataset(DatasetInfo info, FileChannel file) throws IOException {
        this.file = file;
        rows = info.rows();
        columns = info.columns().stream().map(DatasetInfo.ColumnInfo::column).toList();
        columns.forEach(column -> positions.put(column.name(), positions.size()));
        info.columns().stream()
                .filter(column -> column.unit() != null)
                .forEach(column -> units.put(column.name(), column.unit()));
        long offset = 0;
        for (int row = 0; row < rows; ) {
            BlockIndex block = new BlockIndex(columns.size());
            block.firstRow = row;
            block.rows = read(offset, Integer.BYTES).getInt();
            block.offsets[0] = offset + Integer.BYTES;
            for (int c = 0; c < columns.size(); c++) {
                block.offsets[c + 1] = block.offsets[c]
                        + Integer.BYTES
                        + read(block.offsets[c], Integer.BYTES).getInt();
            }
            blocks.add(block);
            row += block.rows;
            offset = block.offsets[columns.size()];
        }
        if (offset != file.size()) {
            throw new EOFException("The dataset arrived incomplete");
        }
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public Map<String, String> units() {
        return units;
    }

    @Override
    public double[] numbers(String name) {
        double[] values = new double[rows];
        blocks.forEach(block -> Block.readNumbers(cells(block, name), values, block.firstRow, block.rows));
        return values;
    }

    @Override
    public @Nullable String[] texts(String name) {
        return texts(name, bytes -> {});
    }

    @Override
    public @Nullable String[] texts(String name, DoubleConsumer bytes) {
        CodedTexts coded = codedTexts(name, bytes);
        @Nullable String[] values = new String[rows];
        for (int row = 0; row < rows; row++) {
            values[row] = coded.codes()[row] < 0 ? null : coded.labels().get(coded.codes()[row]);
        }
        return values;
    }

    @Override
    public CodedTexts codedTexts(String name, DoubleConsumer bytes) {
        int[] codes = new int[rows];
        TextDictionary dictionary = new TextDictionary(bytes);
        blocks.forEach(block -> code(cells(block, name), dictionary, codes, block.firstRow));
        return new CodedTexts(codes, dictionary.labels());
    }

    /** Each cell is its length, which is negative if it is missing, and then its UTF-8: see {@link Block}. */
    private static void code(ByteBuffer cells, TextDictionary dictionary, int[] codes, int firstRow) {
        for (int row = firstRow, at = 0; at < cells.limit(); row++) {
            int length = cells.getInt(at);
            at += Integer.BYTES;
            codes[row] = length < 0 ? -1 : dictionary.codeOf(cells.array(), cells.arrayOffset() + at, length);
            at += Math.max(0, length);
        }
    }

    private ByteBuffer cells(BlockIndex block, String name) {
        int c = requireNonNull(positions.get(name), name);
        long start = block.offsets[c] + Integer.BYTES;
        try {
            return read(start, (int) (block.offsets[c + 1] - start));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ByteBuffer read(long offset, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length);
        while (buffer.hasRemaining()) {
            if (file.read(buffer, offset + buffer.position()) < 0) {
                throw new EOFException("The dataset arrived incomplete");
            }
        }
        return buffer.flip();
    }
}
