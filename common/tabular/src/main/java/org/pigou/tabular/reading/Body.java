package org.pigou.tabular.reading;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.tabular.reading.ReadOptions.DateOrder;

/** Some rows below a possible header, which show what a row of data looks like. */
final class Body {
    private static final int FIRST_YEAR = 1000;
    private static final int LAST_YEAR = 3000;

    /** Years in a column are at most this far apart. */
    private static final int LONGEST_STEP = 10;

    private final List<Row> rows;
    private final BitSet numeric = new BitSet();

    Body(List<Row> below) {
        rows = below.stream().filter(Body::hasValue).toList();
        int[] lead = new int[rows.stream().mapToInt(Row::size).max().orElse(0)];
        for (Row row : rows) {
            for (int c = 0; c < row.size(); c++) {
                lead[c] += isValue(row.cell(c)) ? 1 : isWord(row.cell(c)) ? -1 : 0;
            }
        }
        IntStream.range(0, lead.length).filter(c -> lead[c] > 0).forEach(numeric::set);
    }

    /** Whether the column holds mostly numbers or dates. */
    boolean isNumeric(int column) {
        return numeric.get(column);
    }

    /** The row's words that stand above numbers or dates. */
    List<String> labels(Row row) {
        return numeric.stream()
                .filter(c -> isWord(row.cell(c)))
                .mapToObj(row::text)
                .toList();
    }

    boolean isMostlyLabels(Row row) {
        return 2 * labels(row).size() > numeric.cardinality();
    }

    /** Whether a row holds data rather than names. */
    boolean resembles(Row row) {
        int labels = labels(row).size();
        if (labels > 0 && ((isNumeric(0) && isWord(row.cell(0))) || labels >= numbers(row).length)) {
            return false;
        }
        return holdsMeasurements(row) || continues(row);
    }

    /** Whether the row's first year, date or name goes on in the column below it. */
    private boolean continues(Row row) {
        int column = IntStream.range(0, row.size())
                .filter(c -> isValue(row.cell(c)))
                .findFirst()
                .orElse(-1);
        if (column < 0 || rows.isEmpty()) {
            return false;
        }
        Row next = rows.get(0);
        double value = number(row, column);
        if (Double.isNaN(value)) {
            return isDate(next.cell(column));
        }
        return (isWord(row.cell(0)) && row.text(0).equals(next.text(0)))
                || (isYear(value)
                        && !(holdsYears(row) && row.filled().anyMatch(Body::isWord))
                        && Math.abs(number(next, column) - value) <= LONGEST_STEP
                        && rows.stream().allMatch(other -> isYear(number(other, column))));
    }

    /** Numbers are names only in a wide table: as years, or as rising ranks beside a text. */
    static boolean holdsMeasurements(Row row) {
        double[] numbers = numbers(row);
        boolean besideText = numbers.length < row.filled().count();
        boolean rising = IntStream.range(1, numbers.length).allMatch(i -> numbers[i] > numbers[i - 1]);
        boolean falling = IntStream.range(1, numbers.length).allMatch(i -> numbers[i] < numbers[i - 1]);
        if (holdsYears(row)) {
            return !besideText && !row.isEmpty(0) && !rising && !falling;
        }
        return numbers.length > 0
                && !(besideText
                        && rising
                        && Arrays.stream(numbers)
                                .allMatch(number -> isYear(number) || (number >= 0 && number % 1 == 0)));
    }

    /** Whether the row has two numbers or more, all of them years. */
    static boolean holdsYears(Row row) {
        double[] numbers = numbers(row);
        return numbers.length > 1 && Arrays.stream(numbers).allMatch(Body::isYear);
    }

    static boolean holdsRanks(Row row) {
        return Arrays.stream(numbers(row)).anyMatch(number -> !isYear(number));
    }

    static boolean hasValue(Row row) {
        return row.filled().anyMatch(Body::isValue);
    }

    /** Text that is no number, no date and no mark of a gap. */
    static boolean isWord(@Nullable Object cell) {
        return cell instanceof String text && !isValue(text) && !Marks.isGap(text) && Double.isNaN(Marks.value(text));
    }

    private static boolean isValue(@Nullable Object cell) {
        return cell instanceof Double
                || (cell instanceof String text
                        && (!Double.isNaN(Numbers.value(Marks.unflagged(text, false))) || isDate(text)));
    }

    private static boolean isDate(@Nullable Object cell) {
        return cell instanceof String text
                && Arrays.stream(DateOrder.values()).anyMatch(order -> Dates.parse(text, order) != null);
    }

    private static boolean isYear(double number) {
        return number >= FIRST_YEAR && number <= LAST_YEAR && number % 0.5 == 0;
    }

    private static double number(Row row, int column) {
        Object cell = row.cell(column);
        return cell == null ? Double.NaN : Numbers.value(cell);
    }

    private static double[] numbers(Row row) {
        return row.filled()
                .mapToDouble(Numbers::value)
                .filter(number -> !Double.isNaN(number))
                .toArray();
    }
}
