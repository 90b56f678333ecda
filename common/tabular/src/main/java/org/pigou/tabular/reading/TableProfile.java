package org.pigou.tabular.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pigou.dataset.Column;
import org.pigou.tabular.TableException;

/** The first pass over a file: it counts the rows, holds them to the limits, and profiles each column. */
final class TableProfile implements DataRows.Sink {

    final List<ColumnProfile> columns = new ArrayList<>();
    Header header = Header.declared(List.of(), Map.of());
    long rows;

    private final Grid grid;
    private final Limits limits;
    private final MissingValues missing;
    private final EurostatKeys eurostat;
    private int named;
    private long firstShortRow;

    TableProfile(Grid grid, ReadOptions options, Limits limits, Set<String> warnings) throws IOException {
        this.grid = grid;
        this.limits = limits;
        missing = new MissingValues(options.missing());
        eurostat = new EurostatKeys(this, warnings);
        DataRows.read(grid, options, warnings, eurostat);
        if (rows == 0) {
            throw TableException.invalid("The file has no rows of data below its header.");
        }
        if (firstShortRow > 0) {
            warnings.add("Some rows, the first being row " + firstShortRow
                    + ", have fewer cells than the header. The cells that they lack were read as missing.");
        }
        missing.warning().ifPresent(warnings::add);
    }

    @Override
    public void start(Header found) {
        header = found;
        if (found.names().isEmpty()) {
            throw TableException.invalid("The file has no columns.");
        }
        limits.check(0, found.names().size());
        Optional<List<Column>> declared = grid.declaredColumns();
        for (int c = 0; c < found.names().size(); c++) {
            columns.add(new ColumnProfile(
                    missing,
                    declared.isPresent() && !eurostat.found()
                            ? declared.get().get(c).type()
                            : null,
                    eurostat.found()));
            named = found.names().get(c).isEmpty() ? named : c + 1;
        }
    }

    @Override
    public void accept(Row row) {
        int width = columns.size();
        if (firstShortRow > 0 && grid.shortRows() == Grid.ShortRows.AMBIGUOUS) {
            throw TableException.invalid(
                    "Row " + firstShortRow + " has fewer than " + named
                            + " cells, and between spaces there is no telling which it lacks. If they are its last, give delimiter=space; otherwise fill them with NA.");
        }
        if (row.size() < named && firstShortRow == 0 && grid.shortRows() != Grid.ShortRows.USUAL) {
            firstShortRow = row.number();
        }
        long characters = 0;
        for (int c = 0; c < width; c++) {
            ColumnProfile column = columns.get(c);
            column.add(row, c);
            characters += column.characters;
        }
        limits.check(++rows, width);
        limits.checkSize(characters, rows * named);
    }
}
