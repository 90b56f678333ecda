package org.pigou.tabular.journal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pigou.messages.JsonParts;
import org.pigou.parameter.Allowed;
import org.pigou.tabular.TableException;

/**
 * Runs that have a table of coefficients, side by side as a journal sets them.
 *
 * @param sections the rows between horizontal rules: the heading, the coefficients, and the statistics of each fit
 */
public record JournalTable(List<List<List<Cell>>> sections) {
    static final String NOTE = "Standard errors in parentheses. Stars: p below 0.01 (three), 0.05 (two), 0.1 (one).";

    private static final int DIGITS = 4;
    private static final int MOST_TERMS = 10_000;
    private static final List<Double> SIGNIFICANCE_LEVELS = List.of(0.1, 0.05, 0.01);
    private static final List<Map.Entry<String, String>> STATISTICS = List.of(
            Map.entry("observations", "Observations"),
            Map.entry("clusters", "Clusters"),
            Map.entry("periods", "Periods"),
            Map.entry("rSquared", "R²"),
            Map.entry("withinRSquared", "Within R²"),
            Map.entry("pseudoRSquared", "Pseudo R²"));

    /**
     * A cell's text, with its significance stars. Only one that is not a number can hold a user's text and needs
     * escaping.
     */
    public record Cell(String text, boolean number, int stars) {
        static Cell of(String text) {
            return new Cell(text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]", " "), false, 0);
        }
    }

    /** One regression. {@code rows} gives each term's row in the result's table of coefficients. */
    public record Fit(JsonNode parameters, JsonNode result, Map<String, Integer> rows) {
        /** From the JSON of a run's parameters and result, of which it keeps only what a table shows. */
        public static Optional<Fit> read(String parameters, String result) {
            return of(
                    JsonParts.only(
                            parameters,
                            "/outcome",
                            "/formula",
                            "/value",
                            "/fixedEffects",
                            "/conley",
                            "/cluster",
                            "/vcov",
                            "/family"),
                    JsonParts.only(
                            result, "/summary", "/tables/coefficients", "/tables/outcomes", "/tables/fixedEffects"));
        }

        /** From a run's parameters and result. Empty if the result has no table of coefficients. */
        public static Optional<Fit> of(JsonNode parameters, JsonNode result) {
            JsonNode terms = result.at("/tables/coefficients/term");
            if (!terms.isArray()) {
                return Optional.empty();
            }
            Map<String, Integer> rows = new LinkedHashMap<>();
            IntStream.range(0, terms.size())
                    .forEach(row -> rows.put(terms.get(row).asText(), row));
            return Optional.of(new Fit(parameters, result, rows));
        }

        JsonNode value(String column, String term) {
            return result.at("/tables/coefficients").path(column).path(rows.getOrDefault(term, -1));
        }

        String outcome() {
            // Of several outcomes, the coefficients are the first's.
            JsonNode first = result.at("/tables/outcomes/outcome/0");
            return first.isTextual()
                    ? first.asText()
                    : parameters
                            .path("outcome")
                            .asText(parameters
                                    .path("formula")
                                    .asText(parameters.path("value").asText())
                                    .split("~", -1)[0]
                                    .strip());
        }

        List<String> effects() {
            return Stream.concat(
                            effectRows()
                                    .filter(row -> effect("constant", row).asBoolean(true))
                                    .mapToObj(row -> effect("name", row)),
                            parameters.path("fixedEffects").valueStream())
                    .map(JsonNode::asText)
                    .toList();
        }

        /** The number of varying slopes on each effect that has any. */
        Map<String, Integer> slopes() {
            Map<String, Integer> slopes = new LinkedHashMap<>();
            effectRows()
                    .filter(row -> effect("slopes", row).asInt() > 0)
                    .forEach(row -> slopes.put(
                            effect("name", row).asText(), effect("slopes", row).asInt()));
            return slopes;
        }

        private IntStream effectRows() {
            return IntStream.range(0, result.at("/tables/fixedEffects/name").size());
        }

        private JsonNode effect(String column, int row) {
            return result.at("/tables/fixedEffects").path(column).path(row);
        }

        String standardErrors() {
            if (parameters.has("conley")) {
                return "conley, "
                        + Allowed.quote(parameters.at("/conley/cutoff").asDouble()) + " km";
            }
            return parameters.has("cluster")
                    ? parameters
                            .get("cluster")
                            .valueStream()
                            .map(JsonNode::asText)
                            .collect(Collectors.joining(" and ", "by ", ""))
                    : parameters.path("vcov").asText();
        }
    }

    public static JournalTable of(List<Fit> fits) {
        List<String> terms = fits.stream()
                .flatMap(fit -> fit.rows.keySet().stream())
                .distinct()
                .toList();
        if (terms.size() > MOST_TERMS) {
            throw TableException.invalid("The runs have " + terms.size() + " different terms, and a table may have "
                    + MOST_TERMS + ". Name fewer runs.");
        }
        List<Cell> numbers = IntStream.rangeClosed(0, fits.size())
                .mapToObj(i -> new Cell(i == 0 ? "" : "(" + i + ")", true, 0))
                .toList();
        List<List<Cell>> coefficients = terms.stream()
                .flatMap(term -> Stream.of(
                        row(
                                term,
                                fits,
                                fit -> new Cell(
                                        print(fit.value("estimate", term)), true, stars(fit.value("pValue", term)))),
                        row(
                                "",
                                fits,
                                fit -> new Cell(
                                        print(fit.value("standardError", term)).replaceAll(".+", "($0)"), true, 0))))
                .toList();
        List<List<Cell>> statistics = new ArrayList<>();
        fits.stream()
                .flatMap(fit -> fit.effects().stream())
                .distinct()
                .forEach(effect -> statistics.add(row(
                        effect + " fixed effects",
                        fits,
                        fit -> Cell.of(fit.effects().contains(effect) ? "Yes" : "No"))));
        fits.stream()
                .flatMap(fit -> fit.slopes().keySet().stream())
                .distinct()
                .forEach(effect -> statistics.add(row(
                        "Slopes by " + effect,
                        fits,
                        fit -> Cell.of(String.valueOf(fit.slopes().getOrDefault(effect, 0))))));
        statistics.add(row(
                "Family",
                fits,
                fit -> Cell.of(fit.parameters.path("family").asText().replace("gaussian", ""))));
        statistics.add(row("Standard errors", fits, fit -> Cell.of(fit.standardErrors())));
        STATISTICS.forEach(statistic -> statistics.add(row(
                statistic.getValue(),
                fits,
                fit -> new Cell(print(fit.result.path("summary").path(statistic.getKey())), true, 0))));
        statistics.removeIf(row -> row.stream().skip(1).allMatch(cell -> cell.text.isEmpty()));
        return new JournalTable(List.of(
                List.of(numbers, row("", fits, fit -> Cell.of(fit.outcome()))), coefficients, statistics));
    }

    private static List<Cell> row(String heading, List<Fit> fits, Function<Fit, Cell> cell) {
        return Stream.concat(Stream.of(Cell.of(heading)), fits.stream().map(cell))
                .toList();
    }

    private static int stars(JsonNode p) {
        return (int) SIGNIFICANCE_LEVELS.stream()
                .filter(level -> p.isNumber() && p.asDouble() < level)
                .count();
    }

    /** A number with four significant digits, or rounded to a whole one from 1,000 up. */
    private static String print(JsonNode number) {
        if (!number.isFloatingPointNumber()) {
            return number.isNumber() ? String.format(Locale.ROOT, "%,d", number.asLong()) : "";
        }
        double size = Math.abs(number.asDouble());
        return String.format(
                Locale.ROOT, size >= 1000 && size < 1e12 ? "%,.0f" : "%." + DIGITS + "g", number.asDouble());
    }
}
