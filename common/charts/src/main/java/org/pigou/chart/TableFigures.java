package org.pigou.chart;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pigou.chart.Figure.Axis;
import org.pigou.chart.Figure.Kind;
import org.pigou.chart.Figure.Mark;
import org.pigou.chart.Figure.Panel;
import org.pigou.model.Chart;

/** The figure for one of a model's charts, from the tables of a single run. */
public final class TableFigures {
    private static final int MAX_TERMS = 40;
    private static final int MAX_PANELS = 24;
    /** The bands run from 5 to 95 % and from 17 to 83 %: the IPCC's very likely and likely ranges. */
    private static final List<Integer> LOWER_PERCENTILES_OF_RANGE = List.of(5, 17);

    private TableFigures() {}

    public static Figure of(JsonNode run, Chart chart) {
        if (chart.kind() == Chart.Kind.RANKING) {
            return Rankings.ofRun(run, chart);
        }
        Rows rows = selectRows(Rows.of(run, chart.table()), chart);
        if (chart.kind() == Chart.Kind.INTERVALS && rows.isText(chart.x())) {
            return coefficientPlot(run, chart, rows);
        }
        Rows range = range(run, chart);
        if (range.size() > 0) {
            return Figure.of(
                    chart.name(),
                    chart.title(),
                    Figures.axis(run, chart.x()),
                    Figures.valueAxis(run, chart),
                    FanCharts.fan(range, range.numbers(chart.x()), "", 0, LOWER_PERCENTILES_OF_RANGE));
        }
        int panels = rows.groupsBy(chart.panels()).size();
        return new Figure(
                chart.name(),
                Figures.truncatedTitle(chart.title(), MAX_PANELS, panels),
                Figures.axis(run, chart.x()),
                Figures.valueAxis(run, chart),
                rows.groupsBy(chart.panels()).entrySet().stream()
                        .limit(MAX_PANELS)
                        .map(panel -> new Panel(panel.getKey(), marks(panel.getValue(), chart)))
                        .toList());
    }

    /** The percentiles that the model itself gives for a column of its path, if any. */
    private static Rows range(JsonNode run, Chart chart) {
        boolean isOneLineOfPath = chart.table().equals("path") && chart.y().size() == 1;
        return selectRows(Rows.of(run, "range"), chart)
                .where(
                        "variable",
                        cell -> isOneLineOfPath
                                && cell.asText().equals(chart.y().get(0)));
    }

    private static Rows selectRows(Rows rows, Chart chart) {
        Integer until = chart.until();
        Rows untilLast = until == null ? rows : rows.where(chart.x(), x -> x.asDouble() <= until);
        return chart.lines() == null || chart.lineValues().isEmpty()
                ? untilLast
                : untilLast.where(chart.lines(), value -> chart.lineValues().contains(value.asInt()));
    }

    private static List<Mark> marks(Rows rows, Chart chart) {
        if (chart.kind() == Chart.Kind.BAND && rows.size() > 1) {
            Rows sorted = rows.first(rows.size(), chart.x(), Comparator.comparingDouble(JsonNode::asDouble));
            double[] x = sorted.numbers(chart.x());
            return List.of(
                    Mark.of(
                            Kind.BAND,
                            "",
                            0,
                            x,
                            sorted.numbers(chart.y().get(1)),
                            sorted.numbers(chart.y().get(2))),
                    Mark.of(Kind.LINE, "", 0, x, sorted.numbers(chart.y().get(0))));
        }
        if (chart.kind() == Chart.Kind.INTERVALS || chart.kind() == Chart.Kind.BAND) {
            double[] x = rows.numbers(chart.x());
            return List.of(
                    Mark.of(
                            Kind.WHISKERS,
                            "",
                            0,
                            x,
                            rows.numbers(chart.y().get(1)),
                            x,
                            rows.numbers(chart.y().get(2))),
                    Mark.of(Kind.POINTS, "", 0, x, rows.numbers(chart.y().get(0))));
        }
        Kind kind = chart.kind() == Chart.Kind.LINES && rows.size() > 1 ? Kind.LINE : Kind.POINTS;
        List<Mark> marks = new ArrayList<>();
        rows.groupsBy(chart.lines())
                .forEach((value, line) -> chart.y().stream()
                        .filter(line::has)
                        .forEach(column -> marks.add(Mark.of(
                                kind,
                                label(chart, value, column),
                                marks.size(),
                                line.numbers(chart.x()),
                                line.numbers(column)))));
        return marks;
    }

    /** The legend's label for one line: whatever sets it apart from the chart's other lines. */
    static String label(Chart chart, String value, String column) {
        return Figures.join(
                ", ",
                chart.lines() == null ? "" : Figures.words(chart.lines()) + " " + value,
                chart.y().size() == 1 ? "" : Figures.words(column));
    }

    private static Figure coefficientPlot(JsonNode run, Chart chart, Rows all) {
        Rows rows = all.first(MAX_TERMS);
        double[] positions = rows.categoryPositions();
        return Figure.of(
                chart.name(),
                Figures.truncatedTitle(chart.title(), MAX_TERMS, all.size()),
                Figures.valueAxis(run, chart),
                new Axis("", "", rows.texts(chart.x())),
                List.of(
                        Mark.of(
                                Kind.WHISKERS,
                                "",
                                0,
                                rows.numbers(chart.y().get(1)),
                                positions,
                                rows.numbers(chart.y().get(2)),
                                positions),
                        Mark.of(Kind.POINTS, "", 0, rows.numbers(chart.y().get(0)), positions)));
    }
}
