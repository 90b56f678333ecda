package org.pigou.tabular.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pigou.tabular.TableException;

/** Gives each row the value of a cell that is merged down over it. A workbook stores that in the top row alone. */
final class MergedCells {
    private static final int MOST = 500_000;

    private record Range(long top, long bottom, int column, boolean wide) {}

    private record Open(long bottom, Object value) {}

    private final List<Range> ranges = new ArrayList<>();
    private final Set<String> warnings;
    private final Map<Integer, Open> open = new HashMap<>();
    private int next;

    /** The list of merged cells follows all the rows, so this reads the whole sheet. */
    MergedCells(XmlPart sheet, Set<String> warnings) throws IOException {
        this.warnings = warnings;
        while (sheet.nextWithin(0)) {
            if (sheet.is("mergeCell") && sheet.attribute("ref").contains(":")) {
                String[] corners = sheet.attribute("ref").split(":", -1);
                CellAddress first = CellAddress.of(corners[0]);
                CellAddress last = CellAddress.of(corners[1]);
                ranges.add(new Range(first.row(), last.row(), first.column(), last.column() > first.column()));
            }
            if (ranges.size() > MOST) {
                throw TableException.tooLarge(
                        "The sheet has more than " + MOST + " merged cells. Unmerge and fill them, or save it as CSV.");
            }
        }
        ranges.sort(Comparator.comparingLong(Range::top));
    }

    /** Call it before each pass over the rows. */
    void rewind() {
        next = 0;
        open.clear();
    }

    /** Takes the rows that are not blank, in order. */
    void fill(long row, List<@Nullable Object> cells) {
        open.values().removeIf(merged -> merged.bottom() < row);
        open.forEach((column, merged) -> {
            SheetRows.put(cells, column, merged.value());
            warnings.add("A cell that is merged over several rows was read as standing in each.");
        });
        for (; next < ranges.size() && ranges.get(next).top() <= row; next++) {
            Range range = ranges.get(next);
            Object value = range.top() == row && range.column() < cells.size() ? cells.get(range.column()) : null;
            if (value != null && range.bottom() > row) {
                open.put(range.column(), new Open(range.bottom(), value));
            }
            if (value instanceof Double && range.wide()) {
                warnings.add("A number that is merged over several columns was read as standing in the first alone.");
            }
        }
    }
}
