package org.pigou.tabular.reading;

import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.tabular.reading.ReadOptions.DateOrder;
import org.pigou.tabular.reading.ReadOptions.Decimal;

/** What one pass over every cell of a column has shown of how it could be read. Each {@link Cell} is the first of its kind. */
final class ColumnProfile {
    /** After this many cells that are neither numbers nor dates, a column is plainly text. */
    private static final int MOST_TEXTS_EXAMINED = 1000;

    final Readings numbers = new Readings();
    final Readings dates = new Readings();
    final Extremes extremes = new Extremes();
    final CountryCodes countryCodes = new CountryCodes();
    final MissingValues missing;
    final boolean eurostat;
    final Column.@Nullable Type declared;

    /** How many cells are not missing. */
    long filled;

    /** How many are Inf or Eps, written as text. */
    long worded;

    /** How many of the numbers have a flag, as 9.1 p has. */
    long flags;

    /** How many are whole numbers with more digits than a double holds. */
    long longDigits;

    @Nullable
    Cell firstNumber;

    @Nullable
    Cell firstDate;

    @Nullable
    Cell firstText;

    @Nullable
    Cell infinity;

    @Nullable
    Cell eps;

    @Nullable
    Cell flagged;

    /** Digits that a number would change, such as 007. */
    @Nullable
    Cell identifier;

    /** A mark that is missing unless the column is text, such as N/A or ***. */
    @Nullable
    Cell gap;

    /** Such a mark that by itself does not make the column one of numbers: *** may be stars of significance. */
    @Nullable
    Cell uncertainGap;

    /** A point or NA, which may be missing even in a column of text. */
    @Nullable
    Cell point;

    @Nullable
    Cell bareNa;

    @Nullable
    Cell quotedNa;

    /** A text whose accents are stored apart from their letters. */
    @Nullable
    Cell decomposed;

    boolean hasQuotedText;
    boolean hasBareNumber;

    /** Whether the column only numbers the rows, from 0 or 1. */
    boolean countsRows = true;

    /** The characters of all cells that are plainly text. */
    long characters;

    private final PlainNumber plain = new PlainNumber();
    private long texts;
    private double nextCount = Double.NaN;

    ColumnProfile(MissingValues missing, Column.@Nullable Type declared, boolean eurostat) {
        this.missing = missing;
        this.declared = declared;
        this.eurostat = eurostat;
    }

    void add(Row row, int column) {
        double value = row.scan(column, plain) && showsNothingNew()
                ? addNumber(lastDigitsMatter() ? plain.value() : plain.roughly)
                : addCell(row.number(), row.cell(column), row.isQuoted(column));
        if (countsRows) {
            countsRows = Double.isNaN(nextCount) ? value == 0 || value == 1 : value == nextCount;
            nextCount = value + 1;
        }
    }

    /** Whether earlier cells have told all that the scanned number could of the decimal mark. */
    private boolean showsNothingNew() {
        return firstNumber != null
                && (plain.decimals == 0
                        || numbers.onlyFirst != null
                        || (numbers.ambiguous != null
                                && plain.decimals == 3
                                && Math.abs(plain.roughly) >= 1
                                && Math.abs(plain.roughly) < 1000));
    }

    /** Only an extreme is ever shown, and only the option missing is compared with a value. */
    private boolean lastDigitsMatter() {
        return missing.areGiven() || extremes.whole || !extremes.surround(plain.roughly);
    }

    private double addNumber(double value) {
        if (missing.include(value)) {
            return Double.NaN;
        }
        filled++;
        numbers.cells++;
        if (Double.isFinite(value)) {
            extremes.add(value);
        }
        return value;
    }

    private double addCell(long row, @Nullable Object cell, boolean quoted) {
        if (cell instanceof String text) {
            return isMissing(row, text, quoted) ? Double.NaN : addText(row, text, quoted);
        }
        double value = cell instanceof Double number ? addNumber(number) : Double.NaN;
        if (firstNumber == null && !Double.isNaN(value)) {
            firstNumber = new Cell(row, Numbers.print(value));
        }
        if (Double.isInfinite(value)) {
            infinity = Cell.first(infinity, row, Numbers.print(value));
        }
        return value;
    }

    private boolean isMissing(long row, String text, boolean quoted) {
        if (missing.areGiven()) {
            return missing.include(text);
        }
        if (text.length() > 4) {
            return false;
        }
        // Parquet and Stata have their own mark for a missing text, so there NA is a text like any other.
        if (declared == null && text.equals(".")) {
            point = Cell.first(point, row, text);
        } else if (declared == null && text.equals("NA") && quoted) {
            quotedNa = Cell.first(quotedNa, row, text);
        } else if (declared == null && text.equals("NA")) {
            bareNa = Cell.first(bareNa, row, text);
        } else if (Marks.isCertainGap(text)) {
            gap = Cell.first(gap, row, text);
        } else {
            return false;
        }
        return true;
    }

    private double addText(long row, String text, boolean quoted) {
        if (declared != Column.Type.TEXT) {
            if (Numbers.isIdentifier(text)) {
                filled++;
                longDigits += text.charAt(0) == '0' ? 0 : 1;
                identifier = Cell.first(identifier, row, text);
                return Double.NaN;
            }
            double value = addDigits(row, text);
            hasBareNumber |= !quoted && !Double.isNaN(value);
            if (!Double.isNaN(value) || (texts < MOST_TEXTS_EXAMINED && addDateOrMark(row, text))) {
                return missing.include(value) ? Double.NaN : value;
            }
        }
        filled++;
        texts++;
        characters += text.length();
        hasQuotedText |= quoted;
        countryCodes.add(text);
        firstText = Cell.first(firstText, row, text);
        if (decomposed == null && !Texts.composed(text).equals(text)) {
            decomposed = new Cell(row, text);
        }
        return Double.NaN;
    }

    /** NaN if the text is a number under neither decimal mark. */
    private double addDigits(long row, String text) {
        if (Numbers.isPlainlyAWord(text)) {
            return Double.NaN;
        }
        double underPoint = Numbers.parse(text, Decimal.POINT);
        double underComma =
                text.indexOf('.') < 0 && text.indexOf(',') < 0 ? underPoint : Numbers.parse(text, Decimal.COMMA);
        double value = Double.isNaN(underPoint) ? underComma : underPoint;
        boolean oneReading = Double.isNaN(underPoint) || Double.isNaN(underComma) || underPoint == underComma;
        if (!Double.isNaN(value) && !(oneReading && missing.include(value))) {
            numbers.add(
                    row,
                    text,
                    Double.isNaN(underPoint) ? null : underPoint,
                    Double.isNaN(underComma) ? null : underComma);
            filled++;
            firstNumber = Cell.first(firstNumber, row, text);
            extremes.add(value);
        }
        return value;
    }

    private boolean addDateOrMark(long row, String text) {
        String dayFirst = Dates.parse(text, DateOrder.DAY_FIRST);
        if (dates.add(
                row, text, dayFirst, text.equals(dayFirst) ? dayFirst : Dates.parse(text, DateOrder.MONTH_FIRST))) {
            filled++;
            firstDate = Cell.first(firstDate, row, text);
            return true;
        }
        if (!missing.areGiven() && Marks.isGap(text)) {
            gap = Cell.first(gap, row, text);
            uncertainGap = Cell.first(uncertainGap, row, text);
            return true;
        }
        double value = Marks.value(text);
        if (!Double.isNaN(value)) {
            filled++;
            worded++;
            if (value == 0) {
                eps = Cell.first(eps, row, text);
            } else {
                infinity = Cell.first(infinity, row, text);
            }
            return true;
        }
        if (Double.isNaN(addDigits(row, Marks.unflagged(text, eurostat)))) {
            return false;
        }
        flags++;
        flagged = Cell.first(flagged, row, text);
        return true;
    }
}
