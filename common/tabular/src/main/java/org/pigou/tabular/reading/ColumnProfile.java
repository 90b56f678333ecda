package org.pigou.tabular.reading;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.parameter.Allowed;
import org.pigou.tabular.reading.ReadOptions.DateOrder;
import org.pigou.tabular.reading.ReadOptions.Decimal;

/** What one pass over every cell of a column has shown of how it could be read. */
final class ColumnProfile {
    /** Missing in any column. */
    private static final Set<String> MISSING = Set.of("NA", ".");
    /** Missing among numbers or dates, and otherwise text. */
    private static final Set<String> GAPS = Set.of(
            "N/A", "n/a", "#N/A", "na", "NaN", "nan", "..", "...", "NULL", "null", "None", "<NA>", "-", "–", "—");

    record Cell(long row, String text) {
        @Override
        public String toString() {
            return Allowed.quote(text) + " in row " + row;
        }
    }

    /** The cells that read under one or both of two conventions, such as the decimal marks. */
    static final class Readings {
        long cells;

        @Nullable
        Cell onlyFirst;

        @Nullable
        Cell onlySecond;
        /** A cell that reads under both, differently. */
        @Nullable
        Cell twoWays;

        boolean add(long row, String text, @Nullable Object first, @Nullable Object second) {
            if (first == null && second == null) {
                return false;
            }
            cells++;
            if (second == null) {
                onlyFirst = onlyFirst == null ? new Cell(row, text) : onlyFirst;
            } else if (first == null) {
                onlySecond = onlySecond == null ? new Cell(row, text) : onlySecond;
            } else if (twoWays == null && !first.equals(second)) {
                twoWays = new Cell(row, text);
            }
            return true;
        }
    }

    final Readings numbers = new Readings();
    final Readings dates = new Readings();
    long filled;

    @Nullable
    Cell firstNumber;

    @Nullable
    Cell firstDate;

    @Nullable
    Cell firstText;

    @Nullable
    Cell identifier;

    @Nullable
    Cell gap;

    @Nullable
    Cell markedMissing;
    /** Whether it counts the rows, from 0 or 1. */
    boolean countsRows = true;

    private final @Nullable Set<String> givenMissing;
    private final Column.@Nullable Type declared;
    private double nextCount = Double.NaN;

    ColumnProfile(@Nullable Set<String> givenMissing, Column.@Nullable Type declared) {
        this.givenMissing = givenMissing;
        this.declared = declared;
    }

    boolean isDeclaredText() {
        return declared == Column.Type.TEXT;
    }

    /** A format with types has its own mark for a missing text. */
    boolean isMissing(String text) {
        return givenMissing != null
                ? givenMissing.contains(text)
                : declared == null && text.length() <= 2 && MISSING.contains(text);
    }

    boolean isMissing(double number) {
        return givenMissing != null && givenMissing.contains(Numbers.print(number));
    }

    void add(long row, @Nullable Object cell) {
        double value = Double.NaN;
        if (cell instanceof Double number && !isMissing(number)) {
            filled++;
            numbers.cells++;
            firstNumber = firstNumber == null ? new Cell(row, Numbers.print(number)) : firstNumber;
            value = number;
        } else if (cell instanceof String text && isMissing(text)) {
            markedMissing = markedMissing == null ? new Cell(row, text) : markedMissing;
        } else if (cell instanceof String text) {
            value = addText(row, text);
        }
        countsRows &= Double.isNaN(nextCount) ? value == 0 || value == 1 : value == nextCount;
        nextCount = value + 1;
    }

    private double addText(long row, String text) {
        if (givenMissing == null && text.length() <= 4 && GAPS.contains(text)) {
            gap = gap == null ? new Cell(row, text) : gap;
            return Double.NaN;
        }
        filled++;
        if (isDeclaredText()) {
            return Double.NaN;
        }
        if (Numbers.isIdentifier(text)) {
            identifier = identifier == null ? new Cell(row, text) : identifier;
            return Double.NaN;
        }
        double point = Numbers.parse(text, Decimal.POINT);
        double comma = text.indexOf('.') < 0 && text.indexOf(',') < 0 ? point : Numbers.parse(text, Decimal.COMMA);
        if (numbers.add(row, text, Double.isNaN(point) ? null : point, Double.isNaN(comma) ? null : comma)) {
            firstNumber = firstNumber == null ? new Cell(row, text) : firstNumber;
            return point;
        }
        // Once a column is plainly text, its cells need not be tried as dates.
        boolean worthTrying = filled - numbers.cells - dates.cells < 1000;
        if (worthTrying
                && dates.add(
                        row, text, Dates.parse(text, DateOrder.DAY_FIRST), Dates.parse(text, DateOrder.MONTH_FIRST))) {
            firstDate = firstDate == null ? new Cell(row, text) : firstDate;
        } else if (firstText == null) {
            firstText = new Cell(row, text);
        }
        return Double.NaN;
    }
}
