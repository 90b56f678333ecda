package org.pigou.tabular.reading;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What publishers and programs write among numbers in place of one, or beside one. */
final class Marks {
    /** These alone make a column of numbers that are all missing. */
    private static final Set<String> CERTAIN_GAPS = Set.of(
            "N/A", "n/a", "#N/A", "na", "NaN", "nan", "..", "...", "NULL", "null", "None", "<NA>", "-", "–", "—");

    private static final String PUNCTUATION = "[*.#?:…_\\-–—−]+|/|x|\\(\\p{L}{1,2}\\)|\\[\\p{L}{1,2}]";
    private static final String WORDS =
            "n[./ ]? ?[ad]\\.?|[-+]?nan|nat|null|none|<na>|\\\\n|missing|no ?data|not available|undf|undefined";

    /** #DIV/0! and its kin in Excel's languages, and the Err:502 of LibreOffice. */
    private static final String SPREADSHEET_ERRORS = "#[¡¿]?[\\p{L}/0_.]{3,14}[!?]|#n[/.]?[abdv]|err:\\d{3}";

    /** Stata's .a to .z, and Eurostat's colon with the reason for the gap. */
    private static final String REASONS = "\\.[a-z]|:\\h?@?[a-z]{1,3}";

    private static final Pattern GAP = Pattern.compile(
            String.join("|", PUNCTUATION, WORDS, SPREADSHEET_ERRORS, REASONS), Pattern.CASE_INSENSITIVE);
    private static final Pattern INFINITY = Pattern.compile("[-+−]?(inf|infinity|∞)", Pattern.CASE_INSENSITIVE);

    /** A footnote, or the letter for a break, an estimate, a provisional or a revised value. */
    private static final Pattern FOOTNOTED =
            Pattern.compile("(.*\\d)(?:\\h?(?:[*†‡]{1,3}|\\([a-zA-Z]\\)|\\[[a-zA-Z]])|\\h[bepr])");

    private static final Pattern EUROSTAT_FLAGGED =
            Pattern.compile("(.*\\d)\\h?(?:@?[a-zA-Z]{1,4}|\\([a-zA-Z]{1,4}\\))");
    private static final int LONGEST = 30;

    private Marks() {}

    static boolean isCertainGap(String text) {
        return text.length() <= 4 && CERTAIN_GAPS.contains(text);
    }

    /** Whether the text stands for a missing value when it is among numbers or dates. */
    static boolean isGap(String text) {
        return text.length() <= LONGEST && GAP.matcher(text).matches();
    }

    /** The value of Inf or -Inf, or of the Eps by which GAMS means a stored zero; NaN for other text. */
    static double value(String text) {
        if (text.length() <= LONGEST && INFINITY.matcher(text).matches()) {
            return "-−".indexOf(text.charAt(0)) >= 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return text.equalsIgnoreCase("eps") ? 0 : Double.NaN;
    }

    /** The text without the flag that follows its digits, as in 9.1 p; the same text if it has none. */
    static String unflagged(String text, boolean eurostat) {
        if (text.length() > LONGEST || Character.isDigit(text.charAt(text.length() - 1))) {
            return text;
        }
        Matcher flagged = (eurostat ? EUROSTAT_FLAGGED : FOOTNOTED).matcher(text);
        return flagged.matches() ? flagged.group(1) : text;
    }
}
