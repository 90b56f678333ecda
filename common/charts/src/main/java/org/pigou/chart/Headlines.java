package org.pigou.chart;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.pigou.messages.Json;
import org.pigou.messages.ResultUnits;
import org.pigou.model.Answer;
import org.pigou.parameter.Allowed;

/** What a run that succeeded leads with: its model's answers, each told as suits the kind of run. */
public final class Headlines {
    private static final int MOST_COEFFICIENTS = 3;
    private static final String INTERCEPT = "(Intercept)";

    private final JsonNode run;
    private final JsonNode model;
    private final Map<String, String> units;

    private Headlines(JsonNode run, JsonNode model) {
        this.run = run;
        this.model = model;
        units = ResultUnits.full(run.path("result"));
    }

    /** The main one first. Both the run and its model are the JSON that the gateway's API gives. */
    public static List<Headline> of(JsonNode run, JsonNode model) {
        Headlines headlines = new Headlines(run, model);
        List<Headline> declared = model.path("answers")
                .valueStream()
                .map(answer -> Json.MAPPER.convertValue(answer, Answer.class))
                .flatMap(headlines::tell)
                .toList();
        return declared.isEmpty()
                ? model.at("/outputs/summary")
                        .valueStream()
                        .map(output -> output.path("name").asText())
                        .filter(name -> Figures.isPlotted(name)
                                && !headlines.summary(name).isTextual())
                        .flatMap(name -> headlines.tell(Answer.of(name, Figures.words(name))))
                        .limit(1)
                        .toList()
                : declared;
    }

    private Stream<Headline> tell(Answer answer) {
        if (Figures.isEnsemble(run)) {
            return ofEnsemble(answer).stream();
        }
        // Outside an ensemble nothing is weighted, so such an output only repeats another.
        if (isWeighted(answer)) {
            return Stream.empty();
        }
        if (run.has("sweep")) {
            return ofSweep(answer).stream();
        }
        if (run.has("sensitivity")) {
            return ofSensitivity(answer).stream();
        }
        return answer.equals(Answer.COEFFICIENTS) ? coefficients() : ofSummary(answer).stream();
    }

    private Optional<Headline> ofSummary(Answer answer) {
        JsonNode value = summary(answer.name());
        if (!value.isNumber()) {
            return Optional.of(value.asText(""))
                    .filter(text -> !text.isEmpty())
                    .map(text -> headline(answer, text, ""));
        }
        Rows members = Rows.of(run, "members").where(answer.name(), JsonNode::isNumber);
        if (members.size() > 1) {
            Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
            percentile.setData(members.numbers(answer.name()));
            return Optional.of(median(answer, count(members.size(), "member"), percentile::evaluate));
        }
        double number = scale(answer) * value.asDouble();
        String errorName = answer.standardError();
        double error =
                errorName == null ? 0 : scale(answer) * summary(errorName).asDouble(0);
        return Optional.of(headline(
                answer, Digits.of(number, error), error > 0 ? "standard error " + Digits.of(error, error) : ""));
    }

    private Optional<Headline> ofEnsemble(Answer answer) {
        Rows row = quantiles(answer.name());
        if (row.size() == 0 || Double.isNaN(row.numbers("p50")[0])) {
            return Optional.empty();
        }
        long draws = summary("draws").asLong();
        long failed = summary("failedDraws").asLong();
        String counted =
                failed == 0 ? count(draws, "draw") : "the " + count(draws - failed, "draw") + " that did not fail";
        // Only the mean of weighted values has a meaning.
        if (isWeighted(answer)) {
            double error = scale(answer) * row.numbers("meanStandardError")[0];
            return Optional.of(headline(
                    answer,
                    Digits.of(scale(answer) * row.numbers("mean")[0], error),
                    "weighted mean of " + counted + (error > 0 ? "; standard error " + Digits.of(error, error) : "")));
        }
        return Optional.of(median(answer, counted, percent -> row.numbers("p" + percent)[0]));
    }

    private Headline median(Answer answer, String counted, IntToDoubleFunction percentile) {
        double lower = scale(answer) * percentile.applyAsDouble(5);
        double upper = scale(answer) * percentile.applyAsDouble(95);
        return headline(
                answer,
                Digits.of(scale(answer) * percentile.applyAsDouble(50), (upper - lower) / 2),
                "median of " + counted + "; 90 % of them lie from " + Digits.range(lower, upper));
    }

    private static String count(long number, String noun) {
        return Digits.of((double) number) + " " + noun + (number == 1 ? "" : "s");
    }

    private Optional<Headline> ofSweep(Answer answer) {
        DoubleSummaryStatistics values = swept(answer.name());
        if (values.getCount() == 0) {
            return Optional.empty();
        }
        double lowest = scale(answer) * values.getMin();
        double highest = scale(answer) * values.getMax();
        String points = count(values.getCount(), "point");
        return Optional.of(
                Digits.of(lowest).equals(Digits.of(highest))
                        ? headline(answer, Digits.of(lowest), "at " + points + " of the sweep")
                        : headline(
                                answer,
                                Digits.of(lowest) + " to " + Digits.of(highest),
                                "lowest to highest of " + points));
    }

    private Optional<Headline> ofSensitivity(Answer answer) {
        Rows top = Rows.of(run, "indices")
                .where("variable", answer.name())
                .where("total", JsonNode::isNumber)
                .first(1, "total", Comparator.comparingDouble(index -> -index.asDouble()));
        return top.texts("parameter").stream()
                .findFirst()
                .map(parameter -> new Headline(
                        answer.name(),
                        title(answer) + ": what drives it most",
                        parameter,
                        "",
                        "its total Sobol index is "
                                + Digits.of(top.numbers("total")[0], halfWidth(top, "totalLower", "totalUpper", 0))));
    }

    private Stream<Headline> coefficients() {
        Rows all = Rows.of(run, "coefficients").where("estimate", JsonNode::isNumber);
        Rows rows = (all.size() > 1 ? all.where("term", term -> !term.asText().equals(INTERCEPT)) : all)
                .first(MOST_COEFFICIENTS);
        // With several outcomes, the table holds the coefficients of the first.
        String outcome = Rows.of(run, "outcomes").first(1).texts("outcome").stream()
                .map(name -> ", for " + name)
                .findFirst()
                .orElse("");
        String level =
                Allowed.rounded(100 * run.at("/parameters/confidenceLevel").asDouble());
        return IntStream.range(0, rows.size()).mapToObj(i -> {
            String term = rows.texts("term").get(i);
            double spread = halfWidth(rows, "lower", "upper", i);
            return new Headline(
                    term,
                    Answer.COEFFICIENTS.title() + " " + term + outcome,
                    Digits.of(rows.numbers("estimate")[i], spread),
                    rows.texts("unit").get(i),
                    Double.isNaN(spread)
                            ? "it has no standard error"
                            : level + " % confidence interval "
                                    + Digits.range(rows.numbers("lower")[i], rows.numbers("upper")[i]));
        });
    }

    private static double halfWidth(Rows rows, String lower, String upper, int row) {
        return (rows.numbers(upper)[row] - rows.numbers(lower)[row]) / 2;
    }

    private Headline headline(Answer answer, String value, String detail) {
        String unit = units.getOrDefault(sweptName(answer.name()), "");
        return new Headline(
                answer.name(),
                title(answer),
                value,
                answer.percent() ? Figures.join(" ", "%", unit.replaceFirst("^share ?", "")) : unit,
                detail);
    }

    private static double scale(Answer answer) {
        return answer.percent() ? 100 : 1;
    }

    private String title(Answer answer) {
        return answer.title()
                + Optional.ofNullable(answer.dated())
                        .flatMap(this::constant)
                        .map(value -> answer.years().isEmpty()
                                ? value
                                : answer.years().get(value))
                        .map(year -> " in " + year)
                        .orElse("");
    }

    /** A summary value or a parameter as text, unless it may differ between the draws or points of a batch. */
    private Optional<String> constant(String name) {
        JsonNode parameter = run.path("parameters").path(name);
        if (parameter.isValueNode()) {
            boolean varied = Stream.of("/sweep", "/ensemble/distributions", "/sensitivity/distributions")
                    .anyMatch(block -> run.at(block).has(name));
            return varied ? Optional.empty() : Optional.of(parameter.asText());
        }
        Rows row = quantiles(name);
        DoubleSummaryStatistics values = Figures.isEnsemble(run)
                ? Stream.of("p1", "p99")
                        .flatMapToDouble(column -> Arrays.stream(row.numbers(column)))
                        .summaryStatistics()
                : swept(name);
        if (summary(name).isNumber()) {
            values.accept(summary(name).asDouble());
        }
        return values.getMin() == values.getMax() ? Optional.of(Allowed.quote(values.getMin())) : Optional.empty();
    }

    private JsonNode summary(String name) {
        return run.at("/result/summary").path(name);
    }

    private Rows quantiles(String name) {
        return Rows.of(run, "quantiles").where("table", "summary").where("variable", name);
    }

    private DoubleSummaryStatistics swept(String name) {
        String column = sweptName(name);
        return Arrays.stream(
                        Rows.of(run, "sweep").where(column, JsonNode::isNumber).numbers(column))
                .summaryStatistics();
    }

    private String sweptName(String name) {
        return run.path("sweep").has(name) ? Figures.besideNamesake(name) : name;
    }

    private boolean isWeighted(Answer answer) {
        return model.at("/outputs/summary")
                .valueStream()
                .anyMatch(output -> output.path("name").asText().equals(answer.name()) && output.hasNonNull("weight"));
    }
}
