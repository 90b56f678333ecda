package org.pigou.chart;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.pigou.chart.Figure.Axis;
import org.pigou.chart.Figure.Kind;
import org.pigou.chart.Figure.Mark;

/** The distribution of each summary value that varies over an ensemble's draws. */
public final class Histograms {
    private static final int MAX_BINS = 60;

    private Histograms() {}

    static Stream<Figure> of(JsonNode run, Figures.Draws draws) {
        List<String> names = Rows.of(run, "quantiles")
                .where("table", "summary")
                .where("sd", sd -> sd.asDouble() > 0)
                .texts("variable")
                .stream()
                .filter(Figures::isPlotted)
                .toList();
        Map<String, double[]> columns = draws.columns(
                run.at("/result/summary/dataset").asText(),
                names.stream()
                        .flatMap(name -> Stream.of(name, Figures.besideNamesake(name)))
                        .toList());
        int totalDraws = run.at("/result/summary/draws").asInt();
        return names.stream().filter(columns::containsKey).map(name -> {
            double[] values = requireNonNull(columns.getOrDefault(Figures.besideNamesake(name), columns.get(name)));
            Figure figure = of("histogram-" + name, Figures.axis(run, name), values);
            return values.length < totalDraws
                    ? figure.titled(
                            String.format(Locale.ROOT, "%s, in the first %,d draws", figure.title(), values.length))
                    : figure;
        });
    }

    /** A histogram with √n bins, up to a limit. It is scaled as a density, so ensembles of different sizes compare. */
    public static Figure of(String name, Axis axis, double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        List<double[]> rows = new ArrayList<>();
        if (sorted.length > 1 && sorted[0] < sorted[sorted.length - 1]) {
            int bins = (int) Math.min(MAX_BINS, Math.ceil(Math.sqrt(sorted.length)));
            double width = (sorted[sorted.length - 1] - sorted[0]) / bins;
            int[] counts = new int[bins];
            for (double value : sorted) {
                counts[Math.min(bins - 1, (int) ((value - sorted[0]) / width))]++;
            }
            for (int bin = 0; bin < bins; bin++) {
                rows.add(new double[] {
                    sorted[0] + bin * width, sorted[0] + (bin + 1) * width, counts[bin] / (width * sorted.length)
                });
            }
        }
        return Figure.of(
                name,
                axis.title() + " over the draws",
                axis,
                new Axis("Probability density", ""),
                List.of(new Mark(Kind.BINS, "", 0, rows)));
    }
}
