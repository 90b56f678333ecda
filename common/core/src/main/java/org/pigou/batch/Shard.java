package org.pigou.batch;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * What some consecutive points gave, as bytes. Little-endian: the layout's fingerprint and the length of the notes, as
 * ints; then doubles, column by column, NaN where missing: the inputs, the summary values, and the cells; then the notes.
 * A thinned cell has its count, mean and sum of squares before the values that it keeps.
 */
final class Shard {
    private static final int HEAD = 2 * Integer.BYTES;
    private static final int MOMENTS = 3;

    /**
     * A failure, or a warning that some points gave.
     *
     * @param point the first that it concerns
     */
    record Note(boolean failure, int point, int count, String text) {}

    final int first;
    final int count;
    private final ByteBuffer bytes;
    private final DoubleBuffer numbers;
    private final int wholeColumns;
    private final int stride;

    /** The whole columns, which are never thinned, come first. */
    Shard(ByteBuffer bytes, ShardPlan cut, int index, int wholeColumns) {
        this.bytes = bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
        this.wholeColumns = wholeColumns;
        first = cut.first(index);
        count = cut.count(index);
        stride = cut.stride();
        numbers = this.bytes
                .slice(HEAD, this.bytes.limit() - HEAD)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer();
    }

    static byte[] write(
            int fingerprint, double[][] columns, List<Note> notes, ShardPlan cut, int index, int wholeColumns) {
        int count = cut.count(index);
        List<byte[]> texts = notes.stream()
                .map(note -> note.text().getBytes(StandardCharsets.UTF_8))
                .toList();
        int noteBytes = texts.stream()
                .mapToInt(text -> 1 + 3 * Integer.BYTES + text.length)
                .sum();
        int doubles = wholeColumns * count + (columns.length - wholeColumns) * cellLength(count, cut.stride());
        ByteBuffer bytes = ByteBuffer.allocate(HEAD + Double.BYTES * doubles + noteBytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(fingerprint)
                .putInt(noteBytes);
        DoubleBuffer numbers = bytes.asDoubleBuffer();
        SplittableRandom offsets = new SplittableRandom(index);
        for (int c = 0; c < columns.length; c++) {
            numbers.put(
                    c < wholeColumns || cut.stride() == 1
                            ? columns[c]
                            : thinned(columns[c], cut.stride(), offsets.nextInt(cut.stride())));
        }
        bytes.position(HEAD + Double.BYTES * doubles);
        for (int i = 0; i < texts.size(); i++) {
            Note note = notes.get(i);
            bytes.put((byte) (note.failure() ? 1 : 0))
                    .putInt(note.point())
                    .putInt(note.count())
                    .putInt(texts.get(i).length)
                    .put(texts.get(i));
        }
        return bytes.array();
    }

    private static double[] thinned(double[] values, int stride, int offset) {
        SummaryStatistics.Moments moments = SummaryStatistics.Moments.of(values);
        Arrays.sort(values);
        double[] kept = Arrays.copyOf(
                new double[] {moments.count(), moments.mean(), moments.squares()}, cellLength(values.length, stride));
        for (int i = MOMENTS, rank = offset; i < kept.length; i++, rank += stride) {
            kept[i] = rank < values.length ? values[rank] : Double.NaN;
        }
        return kept;
    }

    private static int cellLength(int count, int stride) {
        return stride == 1 ? count : MOMENTS + ShardPlan.divideUp(count, stride);
    }

    int fingerprint() {
        return bytes.getInt(0);
    }

    void copyColumn(int column, double[] into, int at) {
        numbers.get(column * count, into, at, count);
    }

    /** How many values each cell keeps. */
    int kept() {
        return ShardPlan.divideUp(count, stride);
    }

    void copyCell(int cell, double[] into, int at) {
        numbers.get(cellStart(cell + 1) - kept(), into, at, kept());
    }

    /** Of a thinned cell. */
    SummaryStatistics.Moments moments(int cell) {
        int start = cellStart(cell);
        return new SummaryStatistics.Moments((int) numbers.get(start), numbers.get(start + 1), numbers.get(start + 2));
    }

    List<Note> notes() {
        int length = bytes.getInt(Integer.BYTES);
        ByteBuffer rest = bytes.slice(bytes.limit() - length, length).order(ByteOrder.LITTLE_ENDIAN);
        List<Note> notes = new ArrayList<>();
        while (rest.hasRemaining()) {
            boolean failure = rest.get() == 1;
            int point = rest.getInt();
            int times = rest.getInt();
            byte[] text = new byte[rest.getInt()];
            rest.get(text);
            notes.add(new Note(failure, point, times, new String(text, StandardCharsets.UTF_8)));
        }
        return notes;
    }

    private int cellStart(int cell) {
        return wholeColumns * count + cell * cellLength(count, stride);
    }
}
