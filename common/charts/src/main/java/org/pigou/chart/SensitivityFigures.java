package org.pigou.chart;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.stream.Stream;
import org.pigou.chart.Figure.Axis;
import org.pigou.chart.Figure.Kind;
import org.pigou.chart.Figure.Mark;

/** A bar chart of the Sobol indices of each summary value, the largest total index first. */
final class SensitivityFigures {
    private static final int MAX_PARAMETERS = 15;

    private SensitivityFigures() {}

    static Stream<Figure> of(JsonNode run) {
        return Rows.of(run, "indices").groupsBy("variable").entrySet().stream()
                .filter(variable -> Figures.isPlotted(variable.getKey()))
                .map(variable -> figure(variable.getKey(), variable.getValue()));
    }

    private static Figure figure(String variable, Rows all) {
        Rows rows = all.first(
                MAX_PARAMETERS,
                "total",
                Comparator.<JsonNode>comparingDouble(JsonNode::asDouble).reversed());
        return Figure.of(
                "sensitivity-" + variable,
                Figures.words(variable) + ": what drives it" + (all.size() > MAX_PARAMETERS ? " most" : ""),
                new Axis("Share of the variance, with its 95 % interval", ""),
                new Axis("", "", rows.texts("parameter")),
                Stream.concat(bars(rows, "firstOrder", "Alone", 0), bars(rows, "total", "With the others", 1))
                        .toList());
    }

    private static Stream<Mark> bars(Rows rows, String index, String label, int colour) {
        double[] positions = rows.categoryPositions();
        return Stream.of(
                Mark.of(Kind.BARS, label, colour, rows.numbers(index), positions),
                Mark.of(
                        Kind.WHISKERS,
                        label,
                        colour,
                        rows.numbers(index + "Lower"),
                        positions,
                        rows.numbers(index + "Upper"),
                        positions));
    }
}
