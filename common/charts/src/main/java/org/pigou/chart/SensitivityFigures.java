package org.pigou.chart;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.stream.Stream;
import org.pigou.chart.Figure.Axis;
import org.pigou.chart.Figure.Kind;
import org.pigou.chart.Figure.Mark;

/** Sobol's indices of each summary value, the largest first. */
final class SensitivityFigures {
    private static final int MOST_PARAMETERS = 15;

    private SensitivityFigures() {}

    static Stream<Figure> of(JsonNode run) {
        return Rows.of(run, "indices").groupsBy("variable").entrySet().stream()
                .filter(variable -> Figures.isWorthShowing(variable.getKey()))
                .map(variable -> figure(variable.getKey(), variable.getValue()));
    }

    private static Figure figure(String variable, Rows all) {
        Rows rows = all.first(
                MOST_PARAMETERS,
                "total",
                Comparator.<JsonNode>comparingDouble(JsonNode::asDouble).reversed());
        return Figure.of(
                "sensitivity-" + variable,
                Figures.words(variable) + ": what drives it" + (all.size() > MOST_PARAMETERS ? " most" : ""),
                new Axis("Share of the variance, with its 95 % interval", ""),
                new Axis("", "", rows.texts("parameter")),
                Stream.concat(bars(rows, "firstOrder", "Alone", 0), bars(rows, "total", "With the others", 1))
                        .toList());
    }

    private static Stream<Mark> bars(Rows rows, String index, String label, int colour) {
        double[] place = rows.places();
        return Stream.of(
                Mark.of(Kind.BARS, label, colour, rows.numbers(index), place),
                Mark.of(
                        Kind.WHISKERS,
                        label,
                        colour,
                        rows.numbers(index + "Lower"),
                        place,
                        rows.numbers(index + "Upper"),
                        place));
    }
}
