package org.pigou.tabular.reading;

import com.fasterxml.jackson.core.io.NumberInput;
import org.jspecify.annotations.Nullable;
import org.pigou.tabular.reading.ReadOptions.Decimal;

/** Numbers as people write them. */
final class Numbers {
    /** Spaces of several widths and apostrophes group thousands under either decimal mark. */
    private static final String THOUSANDS_SEPARATORS = " \u00a0\u202f\u2009'’";

    private static final int LONGEST = 60;

    private Numbers() {}

    /** A cell from a format that stores numbers. */
    static @Nullable Object cell(double value) {
        return Double.isNaN(value) ? null : value;
    }

    /** A finite number stays a Float, for {@link FloatColumns} to widen. */
    static @Nullable Object cell(float value) {
        return Float.isFinite(value) ? (Object) value : cell((double) value);
    }

    /** The value, or NaN if the text is no number under this decimal mark. */
    static double parse(String text, Decimal decimal) {
        String plain = plain(text, decimal);
        if (plain == null) {
            return text.equalsIgnoreCase("true") ? 1 : text.equalsIgnoreCase("false") ? 0 : Double.NaN;
        }
        double value = NumberInput.parseDouble(plain, true);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** A short cut for a column of names: of the texts that begin with a letter, only TRUE and FALSE are numbers. */
    static boolean isPlainlyAWord(String text) {
        return Character.isLetter(text.charAt(0)) && !text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false");
    }

    /** The value of a cell under either decimal mark; NaN for any that begins with a letter, as TRUE does. */
    static double value(Object cell) {
        if (cell instanceof Double number) {
            return number;
        }
        String text = cell.toString();
        if (Character.isLetter(text.charAt(0))) {
            return Double.NaN;
        }
        double underPoint = parse(text, Decimal.POINT);
        return Double.isNaN(underPoint) ? parse(text, Decimal.COMMA) : underPoint;
    }

    /** Whether these are digits that a number would change: they have a leading zero, or are more than a double holds.
     */
    static boolean isIdentifier(String text) {
        int length = text.length();
        return (text.charAt(0) == '0' ? length > 1 : length > 15)
                && digitsEnd(text, 0) == length
                && (text.charAt(0) == '0' || !isExact(text));
    }

    private static boolean isExact(String digits) {
        return digits.length() <= 16 && Long.parseLong(digits) <= 1L << 53;
    }

    /** The shortest text that reads back as the same double, without a needless ".0". */
    static String print(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "Inf" : "-Inf";
        }
        return value == Math.rint(value) && Math.abs(value) < 1e16
                ? Long.toString((long) value)
                : com.fasterxml.jackson.core.io.NumberOutput.toString(value, true);
    }

    /** The number in Java's own spelling, or null. */
    private static @Nullable String plain(String text, Decimal decimal) {
        char mark = decimal == Decimal.POINT ? '.' : ',';
        int length = text.length();
        int start = isSign(text.charAt(0)) ? 1 : 0;
        int at = digitsEnd(text, start);
        if (length > LONGEST) {
            return null;
        }
        boolean rewritten = text.charAt(0) > 0x7f || decimal == Decimal.COMMA;
        boolean grouped = at < length
                && at > start
                && at - start <= 3
                && text.charAt(start) != '0'
                && isThousandsSeparator(text.charAt(at), mark);
        if (grouped) {
            char separator = text.charAt(at);
            while (at < length && text.charAt(at) == separator && digitsEnd(text, at + 1) == at + 4) {
                at += 4;
            }
            rewritten = true;
        }
        boolean digits = at > start;
        if (at < length && text.charAt(at) == mark) {
            int end = digitsEnd(text, at + 1);
            digits |= end > at + 1;
            at = end;
        }
        // Fortran writes 1.5D+03. Thousands are never grouped before an exponent.
        boolean fortran =
                at + 1 < length && text.charAt(at) == 'D' && isSign(text.charAt(at + 1)) && text.indexOf(mark) >= 0;
        if (!grouped && at + 1 < length && (text.charAt(at) == 'e' || text.charAt(at) == 'E' || fortran)) {
            int exponent = isSign(text.charAt(at + 1)) ? at + 2 : at + 1;
            rewritten |= fortran || text.charAt(at + 1) > 0x7f;
            at = digitsEnd(text, exponent) > exponent ? digitsEnd(text, exponent) : at;
        }
        return !digits || at < length ? null : rewritten ? rewrite(text, mark) : text;
    }

    private static String rewrite(String text, char mark) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!isThousandsSeparator(c, mark)) {
                plain.append(c == mark ? '.' : c > 0x7f ? '-' : c == 'D' ? 'E' : c);
            }
        }
        return plain.toString();
    }

    private static boolean isThousandsSeparator(char c, char mark) {
        return c != mark && (c == '.' || c == ',' || THOUSANDS_SEPARATORS.indexOf(c) >= 0);
    }

    /** The Unicode minus and the en dash count. */
    private static boolean isSign(char c) {
        return c == '-' || c == '+' || c == '\u2212' || c == '\u2013';
    }

    private static int digitsEnd(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
