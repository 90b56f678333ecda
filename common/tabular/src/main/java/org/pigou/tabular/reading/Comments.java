package org.pigou.tabular.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Rows that begin with a comment sign. Such a row may yet be the header, as numpy writes it, or data such as #1. */
final class Comments {
    /** Those of R and Python, Hector, MATLAB, Fortran, GAMS and C. */
    private static final String SIGNS = "#;%!*/";

    private static final String NAMES_OF_TIME = "(?i:year|yr|time|date)";

    /** In "# of plants" and "% urban", the sign is a word. Nobody means a percentage of the year. */
    private static final Pattern PART_OF_A_NAME =
            Pattern.compile("(?is)# ?of\\b.*|%(?! ?" + NAMES_OF_TIME + "\\b).*|[*/;]\\S.*");

    private static final Pattern RULE = Pattern.compile("[-=_+`~]{3,}+");

    private Comments() {}

    /** Whether the row is one line drawn across the table. */
    static boolean isRule(Row row) {
        return row.width() == 1 && RULE.matcher(row.text(0)).matches();
    }

    /** How many characters of comment signs begin the text. */
    static int signLength(String text) {
        int length = 0;
        while (length < text.length() && SIGNS.indexOf(text.charAt(length)) >= 0) {
            length++;
        }
        // One slash begins a path, and the marks #N/A and *** are cells.
        return length == 0 || (length == 1 && text.charAt(0) == '/') || (length < text.length() && Marks.isGap(text))
                ? 0
                : length;
    }

    static boolean isComment(Row row) {
        return row.cell(0) instanceof String text && signLength(text) > 0;
    }

    /** Whether the row is a comment whose sign stands apart from its words, unlike #1 or %change. */
    static boolean isProse(Row row) {
        String text = row.text(0);
        int sign = signLength(text);
        return sign > 0
                && (sign == text.length()
                        ? !Marks.isGap(text) || sign == 1 || row.width() == 1
                        : text.charAt(sign) == ' ');
    }

    /** Whether a row among the data is a comment. */
    static boolean interrupts(Row row, Header header) {
        int columns = header.names().size();
        if (header.numbersFirst()) {
            return isComment(row) && !(row.size() == columns && row.text(0).matches("\\*+|##+"));
        }
        return isProse(row) && (row.size() != columns || (row.width() == 1 && columns > 1));
    }

    /** The comment's cells as the names of this many columns. A sign that stands alone may be a name, or no cell. */
    static List<String> asNames(Row comment, int columns) {
        List<String> names = new ArrayList<>(comment.texts());
        String first = names.get(0);
        String rest = first.substring(signLength(first)).strip();
        if (rest.isEmpty() && comment.width() > columns) {
            names.remove(0);
        } else if (!rest.isEmpty() && !PART_OF_A_NAME.matcher(first).matches()) {
            names.set(0, rest);
        }
        // Names may have commas between them where the numbers have only spaces, and may then have spaces within.
        List<String> phrases = List.of(String.join(" ", names).split(", ", -1));
        if (names.size() > columns
                && phrases.size() == columns
                && columns > 1
                && phrases.get(0).matches(NAMES_OF_TIME)) {
            return new ArrayList<>(phrases);
        }
        names.replaceAll(name -> name.endsWith(",") ? name.substring(0, name.length() - 1) : name);
        return names;
    }
}
