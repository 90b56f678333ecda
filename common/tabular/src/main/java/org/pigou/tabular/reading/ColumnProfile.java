package org.pigou.tabular.reading;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.parameter.Allowed;
import org.pigou.tabular.reading.ReadOptions.DateOrder;
import org.pigou.tabular.reading.ReadOptions.Decimal;

/** What one pass over every cell of a column has shown of how it could be read. */
final class ColumnProfile {
    /** Marks of a missing value in any column. */
    private static final Set<String> MISSING = Set.of("NA", ".");
    /** Marks of a missing value among numbers or dates. In a column of text they stay text. */
    private static final Set<String> MISSING_UNLESS_TEXT = Set.of(
            "N/A", "n/a", "#N/A", "na", "NaN", "nan", "..", "...", "NULL", "null", "None", "<NA>", "-", "–", "—");

    /** After this many cells that are neither numbers nor dates, a column is plainly text. */
    private static final int MOST_TEXTS_TRIED_AS_DATES = 1000;

    /** A cell to quote in a warning. */
    record Cell(long row, String text) {
        @Override
        public String toString() {
            return Allowed.quote(text) + " in row " + row;
        }
    }

    /** The cells that read under one or both of two conventions, such as the decimal marks. */
    static final class Readings {
        long cells;

        /** A cell that reads only under the first convention: a decimal point, or the day first. */
        @Nullable
        Cell onlyFirst;

        /** A cell that reads only under the second: a decimal comma, or the month first. */
        @Nullable
        Cell onlySecond;
        /** A cell that reads under both, differently. */
        @Nullable
        Cell ambiguous;

        boolean add(long row, String text, @Nullable Object first, @Nullable Object second) {
            if (first == null && second == null) {
                return false;
            }
            cells++;
            if (second == null) {
                onlyFirst = onlyFirst == null ? new Cell(row, text) : onlyFirst;
            } else if (first == null) {
                onlySecond = onlySecond == null ? new Cell(row, text) : onlySecond;
            } else if (ambiguous == null && !first.equals(second)) {
                ambiguous = new Cell(row, text);
            }
            return true;
        }
    }

    final Readings numbers = new Readings();
    final Readings dates = new Readings();
    /** How many cells are not missing. */
    long filled;

    @Nullable
    Cell firstNumber;

    @Nullable
    Cell firstDate;

    @Nullable
    Cell firstText;

    /** The first cell of digits that a number would change, such as 007. */
    @Nullable
    Cell identifier;

    /** The first cell that is missing unless the column is text, such as N/A. */
    @Nullable
    Cell missingUnlessText;

    /** The first cell that is missing even in a column of text, such as NA. */
    @Nullable
    Cell markedMissing;
    /** Whether the column only numbers the rows, from 0 or 1. */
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

    /** Parquet and Stata have their own mark for a missing text, so there NA is a text like any other. */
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
        if (givenMissing == null && text.length() <= 4 && MISSING_UNLESS_TEXT.contains(text)) {
            missingUnlessText = missingUnlessText == null ? new Cell(row, text) : missingUnlessText;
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

        boolean worthTrying = filled - numbers.cells - dates.cells < MOST_TEXTS_TRIED_AS_DATES;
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
