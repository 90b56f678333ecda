package org.pigou.chart;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pigou.messages.Json;
import org.pigou.messages.ResultUnits;
import org.pigou.model.Chart;
import org.pigou.model.Reading;

/** The figures of a run that succeeded: its model's charts, or those that suit its kind of batch. */
public final class Figures {
    /** The size of the palette: more series than this cannot be told apart. */
    static final int MAX_COLOURS = 8;

    /** Reads columns of an ensemble's dataset of draws. */
    public interface Draws {
        /** The named columns that exist. Those of a large ensemble may hold only its first draws. */
        Map<String, double[]> columns(String dataset, List<String> names);
    }

    private Figures() {}

    /** The figures of a run. Both the run and its model are the JSON that the gateway's API gives. */
    public static List<Figure> of(JsonNode run, JsonNode model, Draws draws) {
        return of(run, model, draws, Integer.MAX_VALUE);
    }

    /** The same, with the largest figures thinned if all together have more points than this. */
    public static List<Figure> of(JsonNode run, JsonNode model, Draws draws, int mostPoints) {
        List<Chart> charts = model.path("charts")
                .valueStream()
                .map(chart -> Json.MAPPER.convertValue(chart, Chart.class))
                .toList();
        Stream<Figure> figures;
        if (run.has("sweep")) {
            figures = SweepFigures.of(run);
        } else if (run.has("sensitivity")) {
            figures = SensitivityFigures.of(run);
        } else if (isEnsemble(run)) {
            figures = Stream.concat(charts.stream().map(chart -> FanCharts.of(run, chart)), Histograms.of(run, draws));
        } else {
            figures = charts.stream().map(chart -> TableFigures.of(run, chart));
        }
        List<Figure> all = figures.filter(Figures::isInformative).toList();
        return all.stream().mapToLong(Figure::points).sum() <= mostPoints
                ? all
                : all.stream()
                        .map(figure -> figure.thinned(mostPoints / all.size()))
                        .toList();
    }

    /** An ensemble that runs one draw alone has a single run's result. */
    static boolean isEnsemble(JsonNode run) {
        return run.has("ensemble") && !run.get("ensemble").has("draw");
    }

    /** What a batch's table calls a summary value that has the name of a varied parameter. */
    static String besideNamesake(String summaryValue) {
        return summaryValue + "Result";
    }

    /** The axis for a column or a summary value, with its name in words and its unit. */
    public static Figure.Axis axis(JsonNode run, String name) {
        return new Figure.Axis(words(name), run.at("/result/units").path(name).asText(""));
    }

    /** A chart's value axis. It takes the chart's title if it is shared by several columns. */
    static Figure.Axis valueAxis(JsonNode run, Chart chart) {
        String column = chart.y().get(0);
        Figure.Axis first = new Figure.Axis(
                words(column),
                ResultUnits.of(run.path("result"), chart.table()).path(column).asText(""));
        return chart.y().size() == 1 || chart.kind() == Chart.Kind.INTERVALS || chart.kind() == Chart.Kind.BAND
                ? first
                : new Figure.Axis(chart.title(), first.unit());
    }

    /** "Peak temperature" from peakTemperature. */
    static String words(String name) {
        String spaced = name.replaceAll("(?<=[a-z])(?=[A-Z\\d])", " ")
                .toLowerCase(Locale.ROOT)
                .replace("pigou", "Pigou")
                .replaceFirst("^co 2(?!\\d)", "CO₂ ")
                .replaceFirst("^ch 4", "CH₄ ")
                .replaceFirst("^n 2o", "N₂O ")
                .strip();
        return spaced.isEmpty() ? "" : spaced.substring(0, 1).toUpperCase(Locale.ROOT) + spaced.substring(1);
    }

    /** Every summary value is plotted but the optimality residual, which describes the solver and not the model. */
    static boolean isPlotted(String summaryValue) {
        return !summaryValue.equals(Reading.RESIDUAL);
    }

    /** The title, with "the first N of M" added if some items were left out. */
    static String truncatedTitle(String title, int shown, int all) {
        return all > shown ? title + ": the first " + shown + " of " + all : title;
    }

    static String join(String separator, String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    }

    /** False for a figure with no rows, or with many rows that all have the same x. */
    private static boolean isInformative(Figure figure) {
        List<double[]> rows =
                figure.marks().flatMap(mark -> mark.rows().stream()).toList();
        return !rows.isEmpty()
                && (rows.size() <= MAX_COLOURS
                        || !figure.y().categories().isEmpty()
                        || rows.stream().anyMatch(row -> row[0] != rows.get(0)[0]));
    }
}
