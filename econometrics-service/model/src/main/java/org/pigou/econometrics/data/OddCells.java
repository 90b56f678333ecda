package org.pigou.econometrics.data;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pigou.parameter.Allowed;

/** Recognises a column of numbers that cells such as #DIV/0! or 5% have turned into text. */
final class OddCells {
    /** With a decimal point or comma, and perhaps marks between the thousands. */
    private static final Pattern NUMBER =
            Pattern.compile("[-+−]?(?=[.,]?\\d)(\\d{1,3}([ .,']\\d{3})++|\\d*+)([.,]\\d*+)?([eE][-+]?\\d++)?");

    /** A number, perhaps with what a spreadsheet or a publisher puts around it: $12.50, (1,234), 5%, 1.5 °C, 2±0.1. */
    private static final Pattern QUANTITY = Pattern.compile(
            "[-+−–(<>≤≥\\p{Sc}]*+\\h?\\.?\\d[\\d.,'’]*+(\\h\\d[\\d.,]*+)*+([eE][-+]?\\d++)?(\\h?[)%‰°±*\\p{Sc}].*|\\h\\S{1,5})?");

    /** Nobody writes a quantity with a leading zero, or with more digits than a double holds. */
    private static final Pattern IDENTIFIER = Pattern.compile("0\\d++|\\d{16,}");

    /** Even where gaps fill most rows, so many distinct numbers for each distinct mark show a quantity. */
    private static final int NUMBERS_PER_MARK = 10;

    private OddCells() {}

    /** The commonest cell that is no number. Empty for a column of words or of identifiers. */
    static Optional<String> in(Levels column) {
        if (!column.isText() || column.isDate()) {
            return Optional.empty();
        }
        int[] rows = new int[column.count()];
        for (int code : column.codes()) {
            if (code >= 0) {
                rows[code]++;
            }
        }
        long numbers = 0;
        long numbersLessOddRows = 0;
        int commonest = -1;
        for (int level = 0; level < rows.length; level++) {
            String cell = column.label(level);
            if (IDENTIFIER.matcher(cell).matches()) {
                return Optional.empty();
            }
            if (NUMBER.matcher(cell).matches()) {
                numbers++;
                numbersLessOddRows += rows[level];
            } else {
                numbersLessOddRows -= rows[level];
                commonest = commonest < 0 || rows[level] > rows[commonest] ? level : commonest;
            }
        }
        boolean mostlyNumbers = numbersLessOddRows > 0 || numbers >= NUMBERS_PER_MARK * (rows.length - numbers);
        return commonest >= 0 && mostlyNumbers ? Optional.of(column.label(commonest)) : Optional.empty();
    }

    /** A cell of a text column in which at least half of the values look like quantities; if it can, no plain number. */
    static Optional<String> amongQuantities(Levels column) {
        if (!column.isText() || column.isDate()) {
            return Optional.empty();
        }
        List<String> cells = column.labels();
        List<String> quantities =
                cells.stream().filter(QUANTITY.asMatchPredicate()).toList();
        boolean codes = cells.stream().anyMatch(IDENTIFIER.asMatchPredicate())
                && quantities.stream().allMatch(cell -> cell.matches("\\d+"));
        if (codes || 2 * quantities.size() < cells.size()) {
            return Optional.empty();
        }
        return cells.stream()
                .filter(NUMBER.asMatchPredicate().negate())
                .findFirst()
                .or(() -> cells.stream().findFirst());
    }

    static String explain(String column, String cell) {
        return Allowed.quote(column) + " is text, though it holds mostly numbers, because of cells such as "
                + Allowed.quote(cell)
                + ". If that marks a gap, upload the file again with the option missing set to it.";
    }
}
