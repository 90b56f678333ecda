package org.pigou.tabular.reading;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What a workbook's formats make of a stored number: a date, a code with leading zeros, or just that number. */
final class NumberFormats {
    // A format's meaning. One above zero is the number of digits of a code.
    private static final byte PLAIN = 0;
    private static final byte DATE = -1;
    private static final byte TIME = -2;

    /** Formats that a workbook need not spell out: ECMA-376, part 1, 18.8.30. From 27 on, they are East Asian and Thai. */
    private static final Set<Integer> BUILT_IN_DATES = Set.of(
            14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 77,
            81);

    private static final Set<Integer> BUILT_IN_TIMES = Set.of(18, 19, 20, 21, 32, 33, 45, 46, 47, 75, 76, 78, 79, 80);
    private static final Pattern NOT_CODES =
            Pattern.compile("(?i)\"[^\"]*\"|\\[(?![hms]+])[^]]*]|[\\\\_*].|general|standard|am/pm");
    private static final int LONGEST_FORMAT = 1000;
    private static final int MOST_FORMATS = 1 << 16;

    private static final LocalDateTime DAY_ZERO_OF_1900 =
            LocalDate.of(1899, 12, 30).atStartOfDay();
    private static final LocalDateTime DAY_ZERO_OF_1904 =
            LocalDate.of(1904, 1, 1).atStartOfDay();

    /** Excel takes 1900 for a leap year, and this is its 29 February. */
    private static final int FALSE_LEAP_DAY = 60;

    /** 31 December 9999. */
    private static final int LAST_DAY = 2_958_465;

    private static final double MILLISECONDS_A_DAY = 86_400_000;

    /** By the number of a cell's style. */
    private final byte[] meanings;

    private final boolean from1904;
    private final Set<String> warnings;

    NumberFormats(Workbook workbook, Set<String> warnings) throws IOException {
        this.warnings = warnings;
        from1904 = workbook.countsFrom1904();
        Optional<XmlPart> styles = workbook.part("styles");
        if (styles.isEmpty()) {
            meanings = new byte[0];
            return;
        }
        try (XmlPart xml = styles.get()) {
            meanings = read(xml);
        }
    }

    private static byte[] read(XmlPart xml) throws IOException {
        Map<Integer, Byte> custom = new HashMap<>();
        ByteArrayOutputStream styles = new ByteArrayOutputStream();
        while (xml.nextWithin(0)) {
            boolean formats = xml.is("numFmts");
            if (!formats && !xml.is("cellXfs")) {
                continue;
            }
            for (int list = xml.depth(); xml.nextWithin(list); ) {
                int id = xml.attribute("numFmtId").isEmpty() ? 0 : (int) Long.parseLong(xml.attribute("numFmtId"));
                if (formats) {
                    custom.put(id, meaning(xml.attribute("formatCode")));
                } else if (xml.is("xf")) {
                    styles.write(custom.getOrDefault(
                            id, BUILT_IN_DATES.contains(id) ? DATE : BUILT_IN_TIMES.contains(id) ? TIME : PLAIN));
                }
                if (custom.size() > MOST_FORMATS) {
                    throw new IOException("More formats than Excel can hold");
                }
            }
        }
        return styles.toByteArray();
    }

    private static byte meaning(String format) throws IOException {
        if (format.length() > LONGEST_FORMAT) {
            throw new IOException("A longer format than Excel can hold");
        }
        if (format.matches("0{2,20}")) {
            return (byte) format.length();
        }
        String codes = NOT_CODES.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
        if (codes.matches("(?s)[^0#?]*[yd].*")) {
            return DATE;
        }
        // Beside hours or seconds, m is minutes.
        return codes.matches("(?s)[^0#?]*[hs].*") ? TIME : codes.matches("(?s)[^0#?]*m.*") ? DATE : PLAIN;
    }

    /** A Double, or text. */
    Object cell(double number, int style) {
        byte meaning = style < meanings.length ? meanings[style] : PLAIN;
        if (meaning == DATE && Math.abs(number) <= LAST_DAY) {
            double days = !from1904 && number > 0 && number < FALSE_LEAP_DAY ? number + 1 : number;
            return Dates.print((from1904 ? DAY_ZERO_OF_1904 : DAY_ZERO_OF_1900)
                    .plus(Math.round(days * MILLISECONDS_A_DAY), ChronoUnit.MILLIS));
        }
        if (meaning == TIME) {
            warnings.add("Times of day and durations were read as Excel stores them, in days: 6:00 is 0.25.");
        }
        return meaning > 0 && number == (long) number
                ? String.format(Locale.ROOT, "%0" + meaning + "d", (long) number)
                : (Object) number;
    }
}
