package org.pigou.chart;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.pigou.model.Chart;
import org.pigou.model.Output;

/** Bars of one value by region, sorted, for the last year of a table if it has years. */
final class Rankings {
    /** Enough for every country. Of more regions, those at both ends are shown. */
    private static final int MAX_BARS = 250;

    private static final String YEAR = Output.YEAR.name();

    private Rankings() {}

    static Figure ofRun(JsonNode run, Chart chart) {
        return figure(run, chart, Rows.of(run, chart.table()), chart.y().get(0), "");
    }

    static Figure ofEnsemble(JsonNode run, Chart chart) {
        Rows rows = Rows.of(run, "quantiles")
                .where("table", chart.table())
                .where("variable", chart.y().get(0));
        return figure(run, chart, rows, "p50", ": the median, and 5 to 95 %");
    }

    private static Figure figure(JsonNode run, Chart chart, Rows table, String column, String note) {
        OptionalInt year = Arrays.stream(table.numbers(YEAR))
                .filter(Double::isFinite)
                .mapToInt(cell -> (int) cell)
                .max();
        Rows all = year.isPresent() ? table.where(YEAR, cell -> cell.asInt() == year.getAsInt()) : table;
        Rows rows = all.first(all.size(), column, Comparator.comparingDouble(JsonNode::asDouble))
                .ends(MAX_BARS / 2);
        double[] positions = rows.categoryPositions();
        return Figure.of(
                chart.name(),
                chart.title()
                        + (year.isPresent() ? ", in " + year.getAsInt() : "")
                        + (rows.size() < all.size() ? ", at both ends of " + all.size() : "")
                        + note,
                Figures.valueAxis(run, chart),
                new Figure.Axis("", "", rows.texts(chart.x())),
                Stream.of(
                                Figure.Mark.of(Figure.Kind.BARS, "", 0, rows.numbers(column), positions),
                                Figure.Mark.of(
                                        Figure.Kind.WHISKERS,
                                        "",
                                        0,
                                        rows.numbers("p5"),
                                        positions,
                                        rows.numbers("p95"),
                                        positions))
                        .filter(mark -> !mark.rows().isEmpty())
                        .toList());
    }
}
