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
 * The results of a range of consecutive points, in the binary form in which workers exchange them. All numbers are
 * little-endian. In order:
 *
 * <p>The header has two ints: the layout's fingerprint, and the length of the notes in bytes.
 *
 * <p>The values are doubles, column by column, NaN where missing: the drawn parameters, the summary values, and the
 * cells of tables. A thinned cell (see {@link ShardPlan#stride}) has its count, mean and sum of squared deviations
 * before the values that it keeps.
 *
 * <p>Each note has a byte that is 1 for a failure; its point, count and length as ints; and its text in UTF-8.
 */
final class Shard {
    private static final int HEADER_BYTES = 2 * Integer.BYTES;
    private static final int MOMENT_COUNT = 3;

    /**
     * A failure at one point, or a warning that several points gave.
     *
     * @param point the first point that it concerns
     * @param count the number of points that it concerns
     */
    record Note(boolean failure, int point, int count, String text) {}

    final int firstPoint;
    final int points;
    private final ByteBuffer bytes;
    private final DoubleBuffer numbers;
    private final int unthinnedColumns;
    private final int stride;

    /** Reads a shard's bytes. Its first {@code unthinnedColumns} are the drawn parameters and the summary values. */
    Shard(ByteBuffer bytes, ShardPlan plan, int index, int unthinnedColumns) {
        this.bytes = bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
        this.unthinnedColumns = unthinnedColumns;
        firstPoint = plan.firstPoint(index);
        points = plan.pointsIn(index);
        stride = plan.stride();
        numbers = this.bytes
                .slice(HEADER_BYTES, this.bytes.limit() - HEADER_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer();
    }

    static byte[] write(
            int fingerprint, double[][] columns, List<Note> notes, ShardPlan plan, int index, int unthinnedColumns) {
        int count = plan.pointsIn(index);
        List<byte[]> texts = notes.stream()
                .map(note -> note.text().getBytes(StandardCharsets.UTF_8))
                .toList();
        int noteBytes = texts.stream()
                .mapToInt(text -> 1 + 3 * Integer.BYTES + text.length)
                .sum();
        int doubles = unthinnedColumns * count + (columns.length - unthinnedColumns) * cellLength(count, plan.stride());
        ByteBuffer bytes = ByteBuffer.allocate(HEADER_BYTES + Double.BYTES * doubles + noteBytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(fingerprint)
                .putInt(noteBytes);
        DoubleBuffer numbers = bytes.asDoubleBuffer();
        SplittableRandom offsets = new SplittableRandom(index);
        for (int c = 0; c < columns.length; c++) {
            numbers.put(
                    c < unthinnedColumns || plan.stride() == 1
                            ? columns[c]
                            : thinned(columns[c], plan.stride(), offsets.nextInt(plan.stride())));
        }
        bytes.position(HEADER_BYTES + Double.BYTES * doubles);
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

    /** The moments of all the values, then a systematic sample of them in sorted order, from a random offset. */
    private static double[] thinned(double[] values, int stride, int offset) {
        SummaryStatistics.Moments moments = SummaryStatistics.Moments.of(values);
        Arrays.sort(values);
        double[] kept = Arrays.copyOf(
                new double[] {moments.count(), moments.mean(), moments.sumOfSquares()},
                cellLength(values.length, stride));
        for (int i = MOMENT_COUNT, rank = offset; i < kept.length; i++, rank += stride) {
            kept[i] = rank < values.length ? values[rank] : Double.NaN;
        }
        return kept;
    }

    private static int cellLength(int count, int stride) {
        return stride == 1 ? count : MOMENT_COUNT + ShardPlan.ceilDiv(count, stride);
    }

    int fingerprint() {
        return bytes.getInt(0);
    }

    void copyColumn(int column, double[] into, int at) {
        numbers.get(column * points, into, at, points);
    }

    /** How many values each cell keeps. */
    int keptPerCell() {
        return ShardPlan.ceilDiv(points, stride);
    }

    void copyCell(int cell, double[] into, int at) {
        numbers.get(cellStart(cell + 1) - keptPerCell(), into, at, keptPerCell());
    }

    /** The moments of a cell's values before they were thinned. Stored only if the stride exceeds 1. */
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
        return unthinnedColumns * points + cell * cellLength(points, stride);
    }
}
