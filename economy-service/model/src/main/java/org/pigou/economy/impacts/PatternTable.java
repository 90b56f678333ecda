package org.pigou.economy.impacts;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.pigou.climate.series.Columns;
import org.pigou.parameter.Spelling;

/** Each country's warming for a degree of the world's, from a table of its own. */
final class PatternTable {
    private final Columns table;
    private final IntToDoubleFunction patterns;
    private final Map<String, List<Integer>> rowsByCountry;

    PatternTable(CountryTables.Patterns input, Consumer<String> warnings) {
        table = new Columns("patterns", input.dataset().table(), warnings);
        IntFunction<String> codes = table.labels(table.require("country", input.country(), ""));
        patterns = table.numbers(table.require(Measure.PATTERN.field, input.pattern(), ""));
        rowsByCountry = Arrays.stream(table.rowsWithout(input.exclude()))
                .boxed()
                .collect(Collectors.groupingBy(row -> CountryCodes.standard(codes.apply(row))));
    }

    boolean has(String code) {
        return values(code).length > 0;
    }

    /** Refuses if any of these countries has several rows, as one with its overseas territories may. */
    void requireOneRowEach(List<String> codes) {
        List<String> repeated =
                codes.stream().filter(code -> values(code).length > 1).toList();
        if (!repeated.isEmpty()) {
            throw table.refusal(
                    "exclude",
                    "is needed to leave one row for each country, since patterns has several for "
                            + Spelling.list(repeated) + ". List a text of each row to drop, such as its name.");
        }
    }

    double of(String code) {
        return values(code)[0];
    }

    private double[] values(String code) {
        return rowsByCountry.getOrDefault(CountryCodes.standard(code), List.of()).stream()
                .mapToDouble(patterns::applyAsDouble)
                .filter(pattern -> !Double.isNaN(pattern))
                .toArray();
    }
}
