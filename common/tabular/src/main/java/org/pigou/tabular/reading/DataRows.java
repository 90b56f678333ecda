package org.pigou.tabular.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.parameter.Allowed;
import org.pigou.tabular.TableException;

/** Passes on a grid's rows of data: not its titles, header, blank rows or closing notes. */
final class DataRows implements Consumer<Row> {
    private static final int MOST_NOTES = 50;
    private static final int MOST_SAMPLE_CELLS = 500_000;
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum):?");

    /** Takes the header, and then the rows below it. */
    interface Sink extends Consumer<Row> {
        void start(Header header);
    }

    private final ReadOptions options;
    private final Set<String> warnings;
    private final Sink sink;
    /**
     * Rows not yet passed on: first the sample in which to find the header, and later rows that may be closing notes.
     */
    private final List<Row> held = new ArrayList<>();

    private @Nullable Header header;
    private String lastLabel = "";
    private long lastNumber;
    private long lastFilled;

    private DataRows(ReadOptions options, Set<String> warnings, Sink sink) {
        this.options = options;
        this.warnings = warnings;
        this.sink = sink;
    }

    static void read(Grid grid, ReadOptions options, Set<String> warnings, Sink sink) throws IOException {
        Optional<List<Column>> declared = grid.declaredColumns();
        if (declared.isPresent()) {
            sink.start(new Header(0, declared.get().stream().map(Column::name).toList()));
            grid.read(sink);
        } else {
            DataRows rows = new DataRows(options, warnings, sink);
            grid.read(rows);
            rows.finish();
        }
    }

    @Override
    public void accept(Row row) {
        if (row.width() == 0 || (options.headerRow() != null && row.number() < options.headerRow())) {
            return;
        }
        if (header != null) {
            take(row, header.names().size());
            return;
        }
        held.add(row.copy());
        // The sample is small for wide rows, to bound its memory.
        if (held.size() == Header.SAMPLE_ROWS || (long) held.size() * row.size() > MOST_SAMPLE_CELLS) {
            findHeader();
        }
    }

    private void findHeader() {
        List<Row> sample = List.copyOf(held);
        held.clear();
        Header found = Header.in(sample, options.headerRow(), warnings);
        header = found;
        lastFilled = found.row();
        sink.start(found);
        sample.stream()
                .filter(row -> row.number() > found.row())
                .forEach(row -> take(row, found.names().size()));
    }

    /**
     * Passes a row on, unless it is a lone phrase. That is held back, and is a closing note if only such phrases
     * follow.
     */
    private void take(Row row, int columns) {
        boolean setApart = row.number() > lastFilled + 1 || !held.isEmpty();
        lastFilled = row.number();
        if (columns > 1
                && row.cell(0) instanceof String text
                && row.width() <= (columns > 2 && isNoteLabel(text) ? columns - 1 : 1)
                && held.size() < MOST_NOTES
                && Character.isLetter(text.replaceFirst("^[#*©(\\s]+", "a").charAt(0))
                && (setApart || text.contains(" ") || isNoteLabel(text))) {
            held.add(row.copy());
            return;
        }
        held.forEach(earlier -> pass(earlier, columns));
        held.clear();
        lastLabel = row.text(0);
        lastNumber = row.number();
        pass(row, columns);
    }

    private static boolean isNoteLabel(String text) {
        return text.regionMatches(true, 0, "source:", 0, 7)
                || text.regionMatches(true, 0, "note:", 0, 5)
                || text.regionMatches(true, 0, "notes:", 0, 6);
    }

    private void pass(Row row, int columns) {
        if (row.width() > columns) {
            throw TableException.invalid("Row " + row.number() + " has " + row.width() + " cells, but the header names "
                    + columns + ". Put quotes around a cell that holds the delimiter, or give delimiter or headerRow.");
        }
        if (row.hasStrayQuote()) {
            throw TextRows.strayQuoteError(row.number());
        }
        sink.accept(row);
    }

    private void finish() {
        if (header == null) {
            findHeader();
        }
        if (TOTAL.matcher(lastLabel).matches()) {
            warnings.add("Row " + lastNumber + " begins with " + Allowed.quote(lastLabel)
                    + ", and was kept as data. If it sums the rows above, remove it.");
        }
        if (!held.isEmpty()) {
            warnings.add("From row " + held.get(0).number() + " on, the file was taken for notes and left out: "
                    + Allowed.quote(held.get(0).cell(0)) + ".");
        }
    }
}
