package org.pigou.tabular.reading;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pigou.messages.Json;
import org.pigou.parameter.Allowed;
import org.pigou.tabular.TableException;

/** What pandas notes in a Parquet file that its columns do not show: an index that is a range, periods and durations. */
final class PandasNotes {
    /** An index that pandas stores as three numbers, and not as a column. */
    record Range(String name, long start, long step) {}

    /** Such as period[Q-DEC]: the frequency, and the month or day with which a year or week ends. */
    private static final Pattern PERIOD = Pattern.compile("period\\[\\d*(\\w+)(?:-(\\w{3}))?]");

    private static final LocalDate EPOCH = LocalDate.EPOCH;
    private static final int LONGEST = 4 << 20;

    private final JsonNode notes;
    private final Map<String, String> types = new HashMap<>();

    PandasNotes(@Nullable String json) throws IOException {
        if (json != null && json.length() > LONGEST) {
            throw TableException.tooLarge(
                    "pandas' notes in the Parquet file pass " + (LONGEST >> 20) + " MiB. Keep fewer columns.");
        }
        notes = Json.MAPPER
                .reader()
                .with(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .readTree(json == null ? "{}" : json);
        notes.path("columns")
                .forEach(column -> types.put(
                        column.path(column.has("field_name") ? "field_name" : "name")
                                .asText(),
                        column.path("numpy_type").asText()));
    }

    /** Empty if the range only numbers the rows, or if the file has been cut since pandas wrote it. */
    Optional<Range> range(long rows) {
        JsonNode index = notes.path("index_columns").path(0);
        long start = index.path("start").asLong();
        long step = index.path("step").asLong();
        boolean named = index.hasNonNull("name");
        boolean fits = step != 0 && (index.path("stop").asLong() - start + step - Long.signum(step)) / step == rows;
        return index.path("kind").asText().equals("range")
                        && fits
                        && (named || start >= ColumnNames.LEAST_MEANINGFUL_INDEX)
                ? Optional.of(new Range(named ? index.path("name").asText() : "index", start, step))
                : Optional.empty();
    }

    /** For a column of periods, which pandas stores as counts from 1970, the cell that each count stands for. */
    Optional<LongFunction<Object>> periods(String column, ColumnWarnings warnings) {
        String type = types.getOrDefault(column, "");
        if (type.startsWith("timedelta64[")) {
            warnings.add(column, "Durations were read as counts of the unit in " + Allowed.quote(type) + ".", type);
        }
        Matcher period = PERIOD.matcher(type);
        if (!period.matches()) {
            return Optional.empty();
        }
        String end = Objects.requireNonNullElse(period.group(2), period.group(1).equals("W") ? "SUN" : "DEC");
        boolean yearly = period.group(1).matches("[YA]");
        warnings.add(
                column,
                "pandas' " + Allowed.quote(type) + " was read as "
                        + (yearly ? "the year in which each period ends." : "the start of each period."),
                type);
        return Optional.of(
                switch (period.group(1)) {
                    case "Y", "A" -> count -> (double) (EPOCH.getYear() + count);
                    case "Q" -> {
                        int early = 12 - named(Month.values(), end).getValue();
                        yield count -> YearMonth.from(EPOCH)
                                .plusMonths(3 * count - early)
                                .toString();
                    }
                    case "M" -> count -> YearMonth.from(EPOCH).plusMonths(count).toString();
                    case "W" -> {
                        // The first week is the one that ends in the days from 4 to 10 January 1970.
                        LocalDate start = EPOCH.plusDays(3)
                                .with(TemporalAdjusters.nextOrSame(named(DayOfWeek.values(), end)))
                                .minusDays(6);
                        yield count -> start.plusWeeks(count - 1).toString();
                    }
                    case "D" -> count -> EPOCH.plusDays(count).toString();
                    default ->
                        throw TableException.invalid(
                                "The column " + Allowed.quote(column) + " holds " + Allowed.quote(type)
                                        + ", and Pigou reads periods from a day to a year. Convert it with to_timestamp().");
                });
    }

    boolean isYearly(String column) {
        return types.getOrDefault(column, "").matches("period\\[\\d*[YA]\\b.*");
    }

    private static <E extends Enum<E>> E named(E[] values, String abbreviation) {
        return Arrays.stream(values)
                .filter(value -> value.name().startsWith(abbreviation))
                .findFirst()
                .orElseThrow();
    }
}
