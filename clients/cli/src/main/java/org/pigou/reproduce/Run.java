package org.pigou.reproduce;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import org.pigou.chart.FanCharts;
import org.pigou.chart.Figure;
import org.pigou.chart.Rows;
import org.pigou.chart.TableFigures;
import org.pigou.model.Chart;

/** The result of a run that succeeded. A number that it lacks reads as NaN, which fails any check. */
record Run(JsonNode json) {
    double summary(String name) {
        return json.at("/result/summary").path(name).asDouble(Double.NaN);
    }

    Rows table(String name) {
        return Rows.of(json, name);
    }

    /** A column of the table {@code path}, which has a row for each period. */
    double[] path(String column) {
        return table("path").numbers(column);
    }

    double at(int year, String column) {
        return first(table("path").where("year", String.valueOf(year)), column);
    }

    /** An ensemble's percentile, such as p50, of one column of the path in one year. */
    Sampled quantile(int year, String column, String percentile) {
        Rows row = table("quantiles")
                .where("table", "path")
                .where("variable", column)
                .where("year", String.valueOf(year));
        return new Sampled(first(row, percentile), first(row, percentile + "StandardError"));
    }

    Figure draw(Chart chart) {
        return json.has("ensemble") ? FanCharts.of(json, chart) : TableFigures.of(json, chart);
    }

    static double first(Rows rows, String column) {
        return Arrays.stream(rows.numbers(column)).findFirst().orElse(Double.NaN);
    }
}
