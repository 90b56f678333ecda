package org.pigou.tabular.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.tabular.TableException;

/**
 * Which row names the columns, and their names; an unnamed column has an empty one.
 *
 * @param row its number, or that of the last row before the data
 */
record Header(long row, List<String> names) {
    static final int SAMPLE_ROWS = 100;

    /** Finds the header among the file's first rows that are not blank, unless the user has given its row. */
    static Header in(List<Row> sample, @Nullable Integer given, Set<String> warnings) {
        int widest = sample.stream()
                .mapToInt(Row::width)
                .max()
                .orElseThrow(() -> TableException.invalid("The file has no rows."));
        if (given != null) {
            return given == 0 ? unnamed(widest) : of(sample.get(0), sample, warnings);
        }
        Row header = firstFull(sample);
        boolean first = header.number() == sample.get(0).number();
        if (looksLikeData(header)) {
            if (!first) {
                throw TableException.invalid(
                        "Row " + header.number()
                                + " is the first that spans the table, but it holds numbers, not names. Give headerRow (0 if there is none); or, if commas are decimal marks here, delimiter=semicolon.");
            }
            warnings.add(
                    "The first row holds numbers, so the file was read as having no header. If it has one, give headerRow="
                            + header.number() + ".");
            return unnamed(widest);
        }
        if (!first) {
            warnings.add("Row " + header.number()
                    + " was taken for the header, and the rows above it for titles. If that is wrong, give headerRow.");
        }
        return of(header, sample, warnings);
    }

    private static Header unnamed(int width) {
        return new Header(
                0, IntStream.rangeClosed(1, width).mapToObj(i -> "column" + i).toList());
    }

    /** Titles fill a cell or two; the header fills most of the columns that the rows below it use. */
    private static Row firstFull(List<Row> sample) {
        List<Row> body = sample.stream().filter(row -> !isComment(row)).toList();
        int[] filled = body.stream()
                .mapToInt(row -> (int) row.filled().count())
                .sorted()
                .toArray();
        // The 90th percentile and not the maximum, so that one broken row does not decide.
        int usual = filled.length == 0 ? 0 : filled[filled.length < 10 ? filled.length - 1 : filled.length * 9 / 10];
        for (int i = 0; i < body.size(); i++) {
            Row row = body.get(i);
            long count = row.filled().count() + (row.cell(0) == null && row.width() > 1 && row.cell(1) != null ? 1 : 0);
            boolean aboveNumbers = count > 1 && i + 1 < body.size() && looksLikeData(body.get(i + 1));
            if (aboveNumbers || (2 * count > usual && count >= Math.min(3, usual))) {
                return row;
            }
        }
        return sample.get(0);
    }

    private static boolean isComment(Row row) {
        return row.cell(0) instanceof String text && text.startsWith("# ");
    }

    /**
     * Whether a row holds data rather than names. Numbers are names only in a wide table, as rising years or ranks:
     * either beside a text, or as two or more years.
     */
    private static boolean looksLikeData(Row row) {
        double[] numbers = row.filled()
                .mapToDouble(Numbers::value)
                .filter(number -> !Double.isNaN(number))
                .toArray();
        boolean rising = IntStream.range(1, numbers.length).allMatch(i -> numbers[i] > numbers[i - 1]);
        boolean labels = rising
                && Arrays.stream(numbers)
                        .allMatch(number -> number >= 0 && (number % 1 == 0 || (number > 1000 && number % 1 == 0.5)));
        boolean years = Arrays.stream(numbers).allMatch(number -> number >= 1000 && number < 3001);
        return !labels || (numbers.length == row.filled().count() && !(years && numbers.length > 1));
    }

    private static Header of(Row header, List<Row> sample, Set<String> warnings) {
        List<String> names = new ArrayList<>(header.texts());
        List<Row> data =
                sample.stream().filter(row -> row.number() > header.number()).toList();
        // R's write.table leaves no cell at all above its row numbers.
        if (!data.isEmpty()
                && IntStream.range(0, data.size())
                        .allMatch(i -> data.get(i).size() == names.size() + 1
                                && String.valueOf(i + 1).equals(data.get(i).cell(0)))
                && data.stream().anyMatch(row -> row.width() > names.size())) {
            warnings.add(
                    "The header is one cell short, as R's write.table leaves it, and was moved one column to the right.");
            names.add(0, "");
        }
        return new Header(header.number(), names);
    }
}
