package org.pigou.tabular.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;
import org.pigou.tabular.TableException;

/** Parts the keys that Eurostat joins in one column, under a name such as freq,unit,geo\TIME_PERIOD. */
final class EurostatKeys implements DataRows.Sink {
    /** After the backslash stands what the other columns are. */
    private static final Pattern LAST_KEY = Pattern.compile("(?i)([\\w, ]+)\\\\(time\\w*|geo)");

    private final DataRows.Sink sink;
    private final Set<String> warnings;
    private boolean found;
    private int keys = 1;

    EurostatKeys(DataRows.Sink sink, Set<String> warnings) {
        this.sink = sink;
        this.warnings = warnings;
    }

    /** Whether the table is Eurostat's, whose numbers may all have flags. */
    boolean found() {
        return found;
    }

    @Override
    public void start(Header header) {
        List<String> names = new ArrayList<>();
        for (String name : header.names()) {
            Matcher key = LAST_KEY.matcher(name);
            if (found || !key.matches()) {
                names.add(name);
                continue;
            }
            found = true;
            List<String> parts = names.isEmpty() ? parts(key.group(1)) : List.of(key.group(1));
            keys = parts.size();
            names.addAll(parts);
            warnings.add("The file was taken for a table of Eurostat's, and " + Allowed.quote(name) + " read as "
                    + Spelling.list(parts) + ".");
        }
        sink.start(found ? new Header(header.row(), names, Map.of(), false) : header);
    }

    @Override
    public void accept(Row row) {
        if (keys == 1) {
            sink.accept(row);
            return;
        }
        List<String> parts = parts(row.text(0));
        if (parts.size() != keys) {
            throw TableException.invalid("Row " + row.number() + " begins with " + parts.size()
                    + " keys, but the header with " + keys + ". Download the file again.");
        }
        @Nullable Object[] cells = new Object[keys + row.size() - 1];
        for (int c = 0; c < cells.length; c++) {
            cells[c] = c < keys ? Grid.cell(parts.get(c)) : row.cell(c - keys + 1);
        }
        sink.accept(HeldRow.of(row.number(), cells));
    }

    private static List<String> parts(String joined) {
        return Arrays.stream(joined.split(",", -1)).map(String::strip).toList();
    }
}
