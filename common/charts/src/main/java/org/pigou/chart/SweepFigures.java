package org.pigou.chart;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pigou.chart.Figure.Axis;
import org.pigou.chart.Figure.Kind;
import org.pigou.chart.Figure.Mark;

/**
 * A figure for each summary value of a sweep: lines against the numeric parameter that has the most values, or bars if
 * no numeric parameter is swept.
 */
final class SweepFigures {
    private static final int MAX_BARS = 40;

    private SweepFigures() {}

    static Stream<Figure> of(JsonNode run) {
        Rows rows = Rows.of(run, "sweep");
        List<String> inputs =
                run.get("sweep").propertyStream().map(Map.Entry::getKey).toList();
        Optional<String> x = inputs.stream()
                .filter(name -> !rows.isText(name))
                .max(Comparator.comparingInt(name -> rows.groupsBy(name).size()));
        Function<String, Figure> figure =
                x.map(number -> lines(run, rows, inputs, number)).orElse(y -> bars(run, rows, inputs, y));
        return run.at("/result/tables/sweep")
                .propertyStream()
                .map(Map.Entry::getKey)
                .filter(name -> !inputs.contains(name) && !rows.isText(name) && Figures.isPlotted(name))
                .filter(rows::varies)
                .map(figure);
    }

    /** The figure of each summary value, by its name. All share the sorting and grouping of the rows. */
    private static Function<String, Figure> lines(JsonNode run, Rows all, List<String> inputs, String x) {
        Rows rows = all.first(all.size(), x, Comparator.comparingDouble(JsonNode::asDouble));
        Map<String, Rows> lines = rows.groups(
                labels(rows, inputs.stream().filter(name -> !name.equals(x)).toList()));
        return y -> {
            List<Mark> marks = new ArrayList<>();
            if (lines.size() > Figures.MAX_COLOURS) {
                marks.add(Mark.of(Kind.POINTS, "", 0, rows.numbers(x), rows.numbers(y)));
            } else {
                lines.forEach((label, line) -> marks.add(Mark.of(
                        line.size() > 1 ? Kind.LINE : Kind.POINTS,
                        label,
                        marks.size(),
                        line.numbers(x),
                        line.numbers(y))));
            }
            return Figure.of("sweep-" + y, Figures.words(y), Figures.axis(run, x), Figures.axis(run, y), marks);
        };
    }

    private static Figure bars(JsonNode run, Rows all, List<String> inputs, String y) {
        Rows rows = all.first(MAX_BARS);
        return Figure.of(
                "sweep-" + y,
                Figures.truncatedTitle(Figures.words(y), MAX_BARS, all.size()),
                Figures.axis(run, y),
                new Axis("", "", labels(rows, inputs)),
                List.of(Mark.of(Kind.BARS, "", 0, rows.numbers(y), rows.categoryPositions())));
    }

    private static List<String> labels(Rows rows, List<String> inputs) {
        List<List<String>> values = inputs.stream()
                .map(input -> {
                    boolean isText = rows.isText(input);
                    return rows.texts(input).stream()
                            .map(value -> isText && !value.matches("true|false") ? value : input + " " + value)
                            .toList();
                })
                .toList();
        return IntStream.range(0, rows.size())
                .mapToObj(row -> values.stream().map(column -> column.get(row)).collect(Collectors.joining(", ")))
                .toList();
    }
}
