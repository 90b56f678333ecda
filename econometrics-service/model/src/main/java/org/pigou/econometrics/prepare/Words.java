package org.pigou.econometrics.prepare;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.pigou.dataset.Column;
import org.pigou.econometrics.data.Levels;
import org.pigou.parameter.Allowed;

/** Counts, lists and keys, as messages give them. */
final class Words {
    /** How many examples a message gives. */
    static final int EXAMPLES = 10;

    /** A refusal lists so many columns, which is enough for the World Bank's tables. */
    private static final int MOST_COLUMNS = 100;

    private Words() {}

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String list(Collection<String> names) {
        return list(names, EXAMPLES);
    }

    static String columns(Collection<String> names) {
        return list(names, MOST_COLUMNS);
    }

    private static String list(Collection<String> names, int most) {
        return andMore(names.stream().limit(most).map(Allowed::quote).toList(), names.size());
    }

    /** The first few of so many items. */
    static String andMore(List<String> first, long all) {
        return String.join(", ", first) + (all > first.size() ? " and " + (all - first.size()) + " more" : "");
    }

    static String level(Levels levels, int level) {
        return level < 0 ? "missing" : levels.isText() ? Allowed.quote(levels.label(level)) : levels.label(level);
    }

    /** A row's values in these columns: "ZAR", or for several ("ZAR", 1990). */
    static String key(List<Levels> columns, int row) {
        String values = columns.stream()
                .map(column -> level(column, column.codes()[row]))
                .collect(Collectors.joining(", "));
        return columns.size() == 1 ? values : "(" + values + ")";
    }

    static String contents(Column.Type type) {
        return switch (type) {
            case NUMBER -> "numbers";
            case TEXT -> "text";
            case DATE -> "dates";
        };
    }
}
