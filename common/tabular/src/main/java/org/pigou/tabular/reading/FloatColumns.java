package org.pigou.tabular.reading;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Widens a file's single-precision numbers to doubles, by one rule for each column.
 *
 * <p>If every value has at most seven digits, the column was typed as decimals, and gets them back: 0.1, not
 * 0.10000000149. Any other column was computed, and keeps its exact values, so that results agree with Stata's and R's.
 */
final class FloatColumns {
    /** Seven digits, which is what a float holds. */
    private static final MathContext TYPED = new MathContext(7);

    /** Reads a file's rows as they are stored, with a Float for each finite number of single precision. */
    interface Source {
        void read(Cells rows) throws IOException;
    }

    interface Cells {
        void accept(long row, @Nullable Object[] cells);
    }

    private final boolean inFile;
    private @Nullable BitSet computed;

    /** @param inFile whether the file has any column of single precision */
    FloatColumns(boolean inFile) {
        this.inFile = inFile;
    }

    /** The first call reads a file that has such columns twice, since a column's last value may decide its rule. */
    void read(Source source, Consumer<Row> sink) throws IOException {
        Cells rows = (row, cells) -> sink.accept(HeldRow.of(row, cells));
        if (!inFile) {
            source.read(rows);
            return;
        }
        BitSet exact = computed == null ? computedColumns(source) : computed;
        computed = exact;
        source.read((row, cells) -> {
            for (int c = 0; c < cells.length; c++) {
                if (cells[c] instanceof Float value) {
                    cells[c] = exact.get(c) ? value.doubleValue() : typed(value);
                }
            }
            rows.accept(row, cells);
        });
    }

    private static BitSet computedColumns(Source source) throws IOException {
        BitSet computed = new BitSet();
        source.read((row, cells) -> {
            for (int c = 0; c < cells.length; c++) {
                if (cells[c] instanceof Float value && !computed.get(c) && (float) typed(value) != value) {
                    computed.set(c);
                }
            }
        });
        return computed;
    }

    /** The short decimal that a float stands for, if it has one. A whole number stays as it is. */
    private static double typed(float value) {
        return value == Math.rint(value)
                ? value
                : new BigDecimal(NumberOutput.toString(value, true))
                        .round(TYPED)
                        .doubleValue();
    }
}
