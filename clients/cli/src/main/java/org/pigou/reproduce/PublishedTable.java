package org.pigou.reproduce;

import java.util.List;

/** A table copied from a paper. Its cells stay text, because the digits published set the tolerance of a check. */
record PublishedTable(List<String> columns, List<Row> rows) {

    record Row(List<String> columns, List<String> cells) {
        String text(String column) {
            return cells.get(columns.indexOf(column));
        }

        double number(String column) {
            return Double.parseDouble(text(column));
        }
    }

    /** Parses a line of column names and then a line for each row, with two or more spaces between cells. */
    static PublishedTable parse(String text) {
        List<List<String>> lines = text.lines()
                .map(line -> List.of(line.strip().split(" {2,}", -1)))
                .toList();
        List<String> columns = lines.get(0);
        return new PublishedTable(
                columns,
                lines.stream().skip(1).map(cells -> new Row(columns, cells)).toList());
    }

    /** The columns after the first, which labels the rows. */
    List<String> valueColumns() {
        return columns.subList(1, columns.size());
    }
}
