package org.pigou.tabular.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.parameter.Allowed;
import org.pigou.tabular.TableException;

/** Passes on a grid's rows of data: not its titles, header, comments, blank rows or closing notes. */
final class DataRows implements Consumer<Row> {
    private static final int SAMPLE_ROWS = 100;
    private static final int MOST_OPENING_COMMENTS = 2000;
    private static final int MOST_NOTES = 50;

    /** Bounds the memory of held rows, in cells and characters. */
    private static final int LARGEST_SAMPLE = 2_000_000;

    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum):?");
    private static final Pattern NOTE_LABEL = Pattern.compile("(?i)(sources?|notes?):");

    /** Takes the header, and then the rows below it. */
    interface Sink extends Consumer<Row> {
        void start(Header header);
    }

    private final ReadOptions options;
    private final Set<String> warnings;
    private final Sink sink;

    /** Rows not yet passed on: first the sample in which to find the header, and later rows that may be closing notes. */
    private final List<Row> held = new ArrayList<>();

    private long heldSize;
    private int openingComments;
    private @Nullable Header header;
    private long lastFilled;
    private long lastPassed;
    private String lastLabel = "";
    private @Nullable Cell comment;
    private long repeatedHeader;

    private DataRows(ReadOptions options, Set<String> warnings, Sink sink) {
        this.options = options;
        this.warnings = warnings;
        this.sink = sink;
    }

    static void read(Grid grid, ReadOptions options, Set<String> warnings, Sink sink) throws IOException {
        Optional<List<Column>> declared = grid.declaredColumns();
        if (declared.isPresent()) {
            sink.start(Header.declared(declared.get(), grid.declaredUnits()));
            grid.read(sink);
        } else {
            DataRows rows = new DataRows(options, warnings, sink);
            grid.read(rows);
            rows.finish();
        }
    }

    static boolean isNoteLabel(String text) {
        return NOTE_LABEL.matcher(text).lookingAt();
    }

    @Override
    public void accept(Row row) {
        if (row.width() == 0) {
            return;
        }
        if (header != null) {
            take(row, header);
        } else if (isWanted(row.number())) {
            openingComments += openingComments == held.size() && Comments.isComment(row) ? 1 : 0;
            hold(row);
            if (held.size() == SAMPLE_ROWS + Math.min(openingComments, MOST_OPENING_COMMENTS)
                    || heldSize > LARGEST_SAMPLE) {
                findHeader();
            }
        }
    }

    private boolean isWanted(long number) {
        Integer headerRow = options.headerRow();
        return headerRow == null
                || number >= (headerRow == 0 ? Objects.requireNonNullElse(options.dataRow(), 0) : headerRow);
    }

    private void hold(Row row) {
        Row copy = row.copy();
        held.add(copy);
        heldSize += 4L * copy.size()
                + copy.filled()
                        .mapToLong(cell -> cell instanceof String text ? text.length() : 0)
                        .sum();
    }

    private List<Row> release() {
        List<Row> rows = List.copyOf(held);
        held.clear();
        heldSize = 0;
        return rows;
    }

    private void findHeader() {
        List<Row> sample = release();
        Header found = HeaderSearch.in(sample, options, warnings);
        header = found;
        lastFilled = found.row();
        sink.start(found);
        sample.forEach(row -> take(row, found));
    }

    /** Passes a row on, unless it is a phrase. That is held back, and is a closing note if only such phrases follow. */
    private void take(Row row, Header found) {
        if (row.number() <= found.row()) {
            return;
        }
        boolean setApart = row.number() > lastFilled + 1 || !held.isEmpty();
        lastFilled = row.number();
        String label = row.label();
        // A quote that is left open takes the rows below for its cell, which must not pass for a note.
        if (!label.isEmpty()
                && !isFirstByOption(row)
                && !(row.hasStrayQuote() && String.join("", row.texts()).lines().count() > 1)) {
            if ((Comments.signLength(label) > 0 && Comments.interrupts(row, found))
                    || (found.names().size() > 1 && Comments.isRule(row))) {
                comment = Cell.first(comment, row.number(), label);
                return;
            }
            if (label.equals(found.names().get(0))
                    && row.size() > 1
                    && row.texts().equals(found.names())) {
                repeatedHeader = repeatedHeader == 0 ? row.number() : repeatedHeader;
                return;
            }
            if (hasRoomForNotes() && isPhrase(row, label, found, setApart)) {
                hold(row);
                return;
            }
        }
        if (setApart && isLegend(row, found) && hasRoomForNotes()) {
            hold(row);
            return;
        }
        if (!held.isEmpty()) {
            release().forEach(earlier -> pass(earlier, found));
        }
        lastLabel = label;
        pass(row, found);
    }

    private boolean isFirstByOption(Row row) {
        return options.dataRow() != null && row.number() == options.dataRow();
    }

    private boolean hasRoomForNotes() {
        return held.size() < MOST_NOTES && heldSize < LARGEST_SAMPLE;
    }

    /** Footnotes may form a table of their own, as UNdata's do: two names, and then each sign beside its meaning. */
    private boolean isLegend(Row row, Header found) {
        return row.size() == 2
                && found.names().size() > 2
                && !row.hasStrayQuote()
                && Body.isWord(row.cell(1))
                && (!held.isEmpty() || Body.isWord(row.cell(0)));
    }

    private static boolean isPhrase(Row row, String label, Header found, boolean setApart) {
        int columns = found.names().size();
        boolean prose = found.numbersFirst()
                && Character.isLetter(label.charAt(0))
                && ((setApart && row.size() != columns) || !Body.hasValue(row))
                && Body.isWord(label);
        boolean lone = row.width() < columns
                && (row.width() == 1 || (columns > 2 && isNoteLabel(label)))
                && Character.isLetter(label.replaceFirst("^[#*©(\\s]+", "a").charAt(0))
                && (setApart || label.contains(" ") || isNoteLabel(label));
        return columns > 1 && (prose || lone);
    }

    private void pass(Row row, Header found) {
        if (row.hasStrayQuote()) {
            throw TextRows.strayQuoteError(row.number());
        }
        if (row.width() > found.names().size()) {
            throw TableException.invalid("Row " + row.number() + " has " + row.width() + " cells, but the header names "
                    + found.names().size()
                    + ". Put quotes around a cell that holds the delimiter, or give delimiter or headerRow.");
        }
        lastPassed = row.number();
        sink.accept(row);
    }

    private void finish() {
        if (header == null) {
            findHeader();
        }

        if (TOTAL.matcher(lastLabel).matches()) {
            warnings.add("Row " + lastPassed + " begins with " + Allowed.quote(lastLabel)
                    + ", and was kept as data. If it sums the rows above, remove it.");
        }
        if (comment != null) {
            warnings.add("Rows that begin like " + comment + " were taken for comments and left out.");
        }
        if (repeatedHeader > 0) {
            warnings.add("Rows that repeat the header, the first being row " + repeatedHeader + ", were left out.");
        }
        if (!held.isEmpty()) {
            warnings.add("From row " + held.get(0).number() + " on, the file was taken for notes and left out: "
                    + Allowed.quote(held.get(0).text(0)) + ".");
        }
    }
}
