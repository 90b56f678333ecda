package org.pigou.tabular.reading;

import java.util.List;
import java.util.Map;
import org.pigou.dataset.Column;

/**
 * What stands above a table's data.
 *
 * @param row the number of the last row before the data
 * @param names empty for an unnamed column
 * @param units by the column's position
 * @param numbersFirst whether the first column holds numbers or dates, so that words there are no data
 */
record Header(long row, List<String> names, Map<Integer, String> units, boolean numbersFirst) {
    static Header declared(List<Column> columns, Map<Integer, String> units) {
        return new Header(0, columns.stream().map(Column::name).toList(), units, false);
    }

    /** The warning for a header that is not the file's first row. */
    static String belowTitles(Row header) {
        return "Row " + header.number()
                + " was taken for the header, and the rows above it for titles. If that is wrong, give headerRow.";
    }
}
