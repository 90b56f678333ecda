package org.pigou.climate.series;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/** The numbers of a column. One odd cell makes a whole column text, but matters only to the series that uses it. */
final class Values {
    /** The signs that an upload reads, among them the Unicode minus and the en dash. */
    private static final String SIGN = "[-+−–]?";

    private static final Pattern NUMBER = Pattern.compile(SIGN + "(\\d+[.,]?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    /** Thousands parted by a mark that is not the decimal one, as in 278,154.16 or 1 234,5. */
    private static final Pattern GROUPED = Pattern.compile(
            SIGN + "[1-9]\\d{0,2}(?<mark>[.,'’\\h])\\d{3}(\\k<mark>\\d{3}){0,9}((?!\\k<mark>)[.,]\\d+)?");
    /** 1,234 and 1.234 may each be a thousand, or a little over one. */
    private static final Pattern THOUSANDS = Pattern.compile(SIGN + "[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern ZERO = Pattern.compile(SIGN + "0*[.,]?0*");

    private static final int CELLS_SAMPLED = 1000;

    private final Dataset table;
    private final Column column;
    private final double @Nullable [] numbers;
    private final @Nullable String @Nullable [] texts;
    /** The rows that {@link #numbers} holds, in order; null for all. */
    private final int @Nullable [] kept;

    private @Nullable Boolean hasCommas;

    /** @param kept the only rows that will be asked for, in order; null for all */
    Values(Dataset table, Column column, int @Nullable [] kept) {
        this.table = table;
        this.column = column;
        this.kept = kept;
        double[] all = column.type() == Column.Type.NUMBER ? table.numbers(column.name()) : null;
        numbers = all == null || kept == null
                ? all
                : Arrays.stream(kept).mapToDouble(row -> all[row]).toArray();
        texts = numbers == null ? table.texts(column.name()) : null;
    }

    /** Whether a column holds numbers, some odd cells apart. */
    static boolean areIn(Cells cells, Column column) {
        if (column.type() != Column.Type.TEXT) {
            return column.type() == Column.Type.NUMBER;
        }
        List<String> sample = Arrays.stream(cells.table.texts(column.name()))
                .filter(Objects::nonNull)
                .limit(CELLS_SAMPLED)
                .toList();
        return 2 * sample.stream().filter(Values::isNumber).count() > sample.size();
    }

    boolean hasNumber(int row) {
        return numbers == null ? isNumber(text(row)) : !Double.isNaN(number(row));
    }

    boolean isBlank(int row) {
        return numbers == null ? text(row).isEmpty() : Double.isNaN(number(row));
    }

    boolean isBlankOrZero(int row) {
        return isBlank(row) || (numbers == null ? ZERO.matcher(text(row)).matches() : number(row) == 0);
    }

    /** A cell of a column of numbers, as it stands. */
    double number(int row) {
        return requireNonNull(numbers)[kept == null ? row : Arrays.binarySearch(kept, row)];
    }

    /** NaN if the cell is blank. */
    double at(int row, SeriesRequest request) {
        double value = numbers == null ? parse(row, request) : number(row);
        if (Double.isInfinite(value)) {
            throw refusal(request, row, "an infinite value", "Mend the cell, or leave it blank.");
        }
        return value;
    }

    private double parse(int row, SeriesRequest request) {
        String text = text(row);
        if (text.isEmpty()) {
            return Double.NaN;
        }
        if (text.equalsIgnoreCase("Eps")) {
            request.warn("reads GAMS's \"Eps\" as 0, in the column " + Spelling.quote(column.name()) + ".");
            return 0;
        }
        if (!isNumber(text)) {
            throw refusal(
                    request,
                    row,
                    Allowed.quote(text) + ", which is no number,",
                    "Mend the cell or, if it marks a gap, upload the file with that text as the option missing.");
        }
        if (THOUSANDS.matcher(text).matches() && hasCommas()) {
            throw refusal(
                    request,
                    row,
                    Allowed.quote(text) + ", whose decimal mark is in doubt,",
                    "Mend the column's cells that are no numbers, or upload the file with them as the option missing.");
        }
        return Double.parseDouble(
                ungrouped(text).replace('−', '-').replace('–', '-').replace(',', '.'));
    }

    /** The text without the marks between its thousands, unless such a mark may be the decimal one. */
    private static String ungrouped(String text) {
        Matcher grouped = GROUPED.matcher(text);
        return grouped.matches() && !THOUSANDS.matcher(text).matches() ? text.replace(grouped.group("mark"), "") : text;
    }

    /** This looks at the whole column, so it waits until a cell is in doubt. */
    private boolean hasCommas() {
        if (hasCommas == null) {
            hasCommas = Arrays.stream(requireNonNull(texts))
                    .anyMatch(text -> text != null && mayHaveDecimalComma(text.strip()));
        }
        return hasCommas;
    }

    private static boolean mayHaveDecimalComma(String text) {
        String bare = ungrouped(text);
        // Points between the thousands go with a decimal comma.
        return (bare.contains(",") || (text.contains(".") && !bare.contains("."))) && isNumber(text);
    }

    private String text(int row) {
        return Objects.requireNonNullElse(requireNonNull(texts)[row], "").strip();
    }

    private static boolean isNumber(String text) {
        return NUMBER.matcher(ungrouped(text.strip())).matches();
    }

    private ModelException refusal(SeriesRequest request, int row, String cell, String cure) {
        int inFile = table instanceof SampleIndex.Sample sample ? sample.rowInTable(row) : row;
        return request.refusal("has " + cell + " in the column " + Spelling.quote(column.name()) + ", row "
                + (inFile + 1) + " of the data. " + cure);
    }
}
