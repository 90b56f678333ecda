package org.pigou.chart;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.pigou.chart.Figure.Axis;
import org.pigou.chart.Figure.Kind;
import org.pigou.chart.Figure.Mark;
import org.pigou.chart.Figure.Panel;
import org.pigou.model.Chart;

/** A model's chart of a single run. */
public final class TableFigures {
    private static final int MOST_TERMS = 40;
    private static final int MOST_PANELS = 24;

    private TableFigures() {}

    public static Figure of(JsonNode run, Chart chart) {
        Rows rows = shown(Rows.of(run, chart.table()), chart);
        if (chart.kind() == Chart.Kind.INTERVALS && rows.isText(chart.x())) {
            return terms(run, chart, rows);
        }
        int panels = rows.groupsBy(chart.panels()).size();
        return new Figure(
                chart.name(),
                Figures.firstOf(chart.title(), MOST_PANELS, panels),
                Figures.axis(run, chart.x()),
                Figures.valueAxis(run, chart),
                rows.groupsBy(chart.panels()).entrySet().stream()
                        .limit(MOST_PANELS)
                        .map(panel -> new Panel(panel.getKey(), marks(panel.getValue(), chart)))
                        .toList());
    }

    private static Rows shown(Rows rows, Chart chart) {
        Integer until = chart.until();
        Rows early = until == null ? rows : rows.where(chart.x(), x -> x.asDouble() <= until);
        return chart.lines() == null || chart.lineValues().isEmpty()
                ? early
                : early.where(chart.lines(), value -> chart.lineValues().contains(value.asInt()));
    }

    private static List<Mark> marks(Rows rows, Chart chart) {
        if (chart.kind() == Chart.Kind.INTERVALS) {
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

    /** Tells one line of a chart from its others. */
    static String label(Chart chart, String value, String column) {
        return Figures.join(
                ", ",
                chart.lines() == null ? "" : Figures.words(chart.lines()) + " " + value,
                chart.y().size() == 1 ? "" : Figures.words(column));
    }

    private static Figure terms(JsonNode run, Chart chart, Rows all) {
        Rows rows = all.first(MOST_TERMS);
        double[] place = rows.places();
        return Figure.of(
                chart.name(),
                Figures.firstOf(chart.title(), MOST_TERMS, all.size()),
                Figures.valueAxis(run, chart),
                new Axis("", "", rows.texts(chart.x())),
                List.of(
                        Mark.of(
                                Kind.WHISKERS,
                                "",
                                0,
                                rows.numbers(chart.y().get(1)),
                                place,
                                rows.numbers(chart.y().get(2)),
                                place),
                        Mark.of(Kind.POINTS, "", 0, rows.numbers(chart.y().get(0)), place)));
    }
}
