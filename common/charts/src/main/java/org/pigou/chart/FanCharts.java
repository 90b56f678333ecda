package org.pigou.chart;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.pigou.chart.Figure.Kind;
import org.pigou.chart.Figure.Mark;
import org.pigou.chart.Figure.Panel;
import org.pigou.model.Chart;
import org.pigou.model.Output;

/** Fan charts of an ensemble: each line of a model's chart becomes a median within bands of percentiles. */
public final class FanCharts {
    private static final String YEAR = Output.YEAR.name();
    /** The bands run from 1 to 99 %, 5 to 95 % and 25 to 75 %. A chart of several lines has only the second. */
    private static final List<Integer> LOWER_PERCENTILES = List.of(1, 5, 25);

    private FanCharts() {}

    /**
     * The fan chart for one of the model's charts. It has no marks if the ensemble kept none of the chart's columns.
     */
    public static Figure of(JsonNode run, Chart chart) {
        if (chart.kind() == Chart.Kind.RANKING) {
            return Rankings.ofEnsemble(run, chart);
        }
        Rows table = Rows.of(run, "quantiles").where("table", chart.table());
        // The table of quantiles keeps only each row's year and text, so lines by any other column cannot be drawn.
        boolean drawable = chart.kind() == Chart.Kind.LINES
                && (chart.lines() == null || chart.lines().equals(YEAR));
        List<Panel> panels = new ArrayList<>();
        if (drawable) {
            table.groupsBy(chart.panels() == null ? null : "region")
                    .forEach((title, rows) -> panels.add(new Panel(title, marks(rows, chart))));
        }
        return new Figure(
                chart.name(), chart.title(), Figures.axis(run, chart.x()), Figures.valueAxis(run, chart), panels);
    }

    private static List<Mark> marks(Rows panel, Chart chart) {
        Rows rows = chart.lineValues().isEmpty()
                ? panel
                : panel.where(YEAR, year -> chart.lineValues().contains(year.asInt()));
        boolean singleLine = chart.lines() == null && chart.y().size() == 1;
        List<Mark> marks = new ArrayList<>();
        int colour = 0;
        for (Map.Entry<String, Rows> line : rows.groupsBy(chart.lines()).entrySet()) {
            for (String column : chart.y()) {
                Rows cells = line.getValue().where("variable", column);
                double[] x = chart.x().equals(YEAR)
                        ? cells.numbers(YEAR)
                        : line.getValue().where("variable", chart.x()).numbers("mean");
                if (x.length == cells.size()) {
                    marks.addAll(fan(
                            cells,
                            cutOff(x, chart),
                            TableFigures.label(chart, line.getKey(), column),
                            colour++,
                            singleLine ? LOWER_PERCENTILES : List.of(5)));
                }
            }
        }
        return marks;
    }

    private static double[] cutOff(double[] x, Chart chart) {
        Integer until = chart.until();
        return Arrays.stream(x)
                .map(value -> until == null || value <= until ? value : Double.NaN)
                .toArray();
    }

    static List<Mark> fan(Rows cells, double[] x, String label, int colour, List<Integer> lowerPercentiles) {
        List<Mark> marks = new ArrayList<>();
        for (int lower : lowerPercentiles) {
            String range = Figures.join(", ", label, lower + " to " + (100 - lower) + " %");
            double[] low = cells.numbers("p" + lower);
            double[] high = cells.numbers("p" + (100 - lower));
            marks.add(
                    x.length > 1
                            ? Mark.of(Kind.BAND, range, colour, x, low, high)
                            : Mark.of(Kind.WHISKERS, range, colour, x, low, x, high));
        }
        marks.add(Mark.of(
                x.length > 1 ? Kind.LINE : Kind.POINTS,
                label.isEmpty() ? "Median" : label,
                colour,
                x,
                cells.numbers("p50")));
        return marks;
    }
}
