package org.pigou.tabular.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/** Warnings about columns. Those of one kind are told once, so that a wide table does not bury the rest. */
final class ColumnWarnings {
    private static final int MOST_KINDS = 50;

    private record Note(String column, String text, List<String> others) {}

    private final Map<String, Note> byKind = new LinkedHashMap<>();

    /** Columns with the same {@code kind} share one warning, which has the first one's text. */
    void add(String column, String text, String kind) {
        Note first = byKind.putIfAbsent(
                byKind.size() < MOST_KINDS || byKind.containsKey(kind) ? kind : "",
                new Note(column, text, new ArrayList<>()));
        if (first != null) {
            first.others().add(column);
        }
    }

    List<String> warnings() {
        return byKind.values().stream()
                .map(note -> "Column " + Allowed.quote(note.column()) + ": " + note.text()
                        + (note.others().isEmpty() ? "" : " Likewise " + Spelling.list(note.others()) + "."))
                .toList();
    }
}
