package org.pigou.tabular.reading;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Spelling;
import org.pigou.tabular.TableException;

/**
 * What a user may say of a file to settle what it leaves open. Null leaves it to be detected.
 *
 * @param headerRow counted from 1; 0 if the file has no header
 * @param missing the texts that stand for a missing value, in place of the usual ones
 * @param dataRow the number of the first row of data
 * @param member the file to read in a zip archive
 */
public record ReadOptions(
        @Nullable Charset encoding,
        @Nullable Character delimiter,
        @Nullable Decimal decimal,
        @Nullable DateOrder dates,
        @Nullable String sheet,
        @Nullable Integer headerRow,
        @Nullable Set<String> missing,
        @Nullable Integer dataRow,
        @Nullable String member) {

    private static final Map<String, Character> DELIMITERS =
            new TreeMap<>(Map.of("comma", ',', "semicolon", ';', "tab", '\t', "pipe", '|', "space", ' '));
    private static final List<String> NAMES = List.of(
            "name", "encoding", "delimiter", "decimal", "dates", "sheet", "member", "headerRow", "dataRow", "missing");

    public enum Decimal implements Choice {
        POINT,
        COMMA
    }

    public enum DateOrder implements Choice {
        DAY_FIRST,
        MONTH_FIRST
    }

    public ReadOptions {
        if (headerRow != null && dataRow != null && dataRow <= headerRow) {
            throw TableException.invalid("dataRow must be greater than headerRow, which is " + headerRow + ".");
        }
    }

    public ReadOptions(
            @Nullable Charset encoding,
            @Nullable Character delimiter,
            @Nullable Decimal decimal,
            @Nullable DateOrder dates,
            @Nullable String sheet,
            @Nullable Integer headerRow,
            @Nullable Set<String> missing) {
        this(encoding, delimiter, decimal, dates, sheet, headerRow, missing, null, null);
    }

    /** From the query of an upload. */
    public static ReadOptions of(Map<String, List<String>> query) {
        for (String name : query.keySet()) {
            if (!NAMES.contains(name)) {
                throw TableException.invalid(
                        Allowed.quote(name) + " is not an option of an upload." + Spelling.advice(name, NAMES));
            }
        }
        Function<String, Optional<String>> option =
                name -> query.getOrDefault(name, List.of()).stream().findFirst();
        return new ReadOptions(
                option.apply("encoding").map(ReadOptions::charset).orElse(null),
                option.apply("delimiter")
                        .map(text -> text.length() == 1 && DELIMITERS.containsValue(text.charAt(0))
                                ? text.charAt(0)
                                : choose("delimiter", text, DELIMITERS))
                        .orElse(null),
                option.apply("decimal")
                        .map(text -> choose("decimal", text, byId(Decimal.values())))
                        .orElse(null),
                option.apply("dates")
                        .map(text -> choose("dates", text, byId(DateOrder.values())))
                        .orElse(null),
                option.apply("sheet").orElse(null),
                option.apply("headerRow")
                        .map(text -> rowNumber(
                                text,
                                0,
                                "headerRow must be the number of the row that names the columns, or 0 for none"))
                        .orElse(null),
                query.containsKey("missing") ? Collections.unmodifiableSet(new TreeSet<>(query.get("missing"))) : null,
                option.apply("dataRow")
                        .map(text -> rowNumber(text, 1, "dataRow must be the number of the first row of data, from 1"))
                        .orElse(null),
                option.apply("member").orElse(null));
    }

    /** Warns of those of the named options that were given. */
    void warnOfUnused(String format, Set<String> warnings, String... unused) {
        Map<String, @Nullable Object> given = new HashMap<>();
        given.put("encoding", encoding);
        given.put("delimiter", delimiter);
        given.put("decimal", decimal);
        given.put("dates", dates);
        given.put("headerRow", headerRow);
        given.put("dataRow", dataRow);
        Arrays.stream(unused)
                .filter(name -> given.get(name) != null)
                .forEach(name -> warnings.add(name + " does not apply to " + format + ", and was not used."));
    }

    private static <C extends Choice> Map<String, C> byId(C[] choices) {
        return new TreeMap<>(Arrays.stream(choices).collect(Collectors.toMap(Choice::id, choice -> choice)));
    }

    private static <T> T choose(String option, String text, Map<String, T> choices) {
        return Optional.ofNullable(choices.get(text))
                .orElseThrow(() -> TableException.invalid(option + " must be one of " + Spelling.list(choices.keySet())
                        + ", not " + Allowed.quote(text) + "."));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw TableException.invalid(
                    "encoding must name one, such as \"utf-8\" or \"windows-1250\", not " + Allowed.quote(name) + ".");
        }
    }

    private static int rowNumber(String text, int least, String rule) {
        if (!text.matches("\\d{1,6}") || Integer.parseInt(text) < least) {
            throw TableException.invalid(rule + ", not " + Allowed.quote(text) + ".");
        }
        return Integer.parseInt(text);
    }
}
