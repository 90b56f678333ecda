package org.pigou.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pigou.chart.Figure;
import org.pigou.parameter.Allowed;

/** Draws a figure's first panel in Braille characters, each of which is a grid of two dots by four. */
final class TerminalChart {
    private static final int COLUMNS = 56;
    private static final int LINES = 9;

    /** The bit of each dot in a Braille character's code point, by column and row. */
    private static final int[][] DOTS = {{0x1, 0x2, 0x4, 0x40}, {0x8, 0x10, 0x20, 0x80}};

    private static final char BLANK = '\u2800';

    private final int[][] cells = new int[LINES][COLUMNS];
    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();

    /** Plots line segments, each given as x₀, y₀, x₁, y₁. */
    private TerminalChart(List<double[]> segments) {
        for (double[] segment : segments) {
            for (int end = 0; end < segment.length; end += 2) {
                xs.accept(segment[end]);
                ys.accept(segment[end + 1]);
            }
        }
        segments.forEach(this::draw);
    }

    static List<String> of(Figure figure) {
        List<Figure.Mark> marks = figure.panels().get(0).marks();
        // Of a fan chart's bands, keep only that from 5 to 95 %: more would blur together.
        List<Figure.Mark> shown = marks.stream()
                .filter(mark -> mark.kind() != Figure.Kind.BAND || mark.label().endsWith("95 %"))
                .toList();
        TerminalChart chart = new TerminalChart(
                shown.stream().flatMap(TerminalChart::segments).toList());
        List<List<String>> rows = new ArrayList<>();
        for (int line = 0; line < LINES; line++) {
            String label = line == 0 ? number(chart.ys.getMax()) : line == LINES - 1 ? number(chart.ys.getMin()) : "";
            rows.add(List.of(
                    label,
                    "│"
                            + Arrays.stream(chart.cells[line])
                                    .mapToObj(dots -> Character.toString(BLANK + dots))
                                    .collect(Collectors.joining())));
        }
        String from = number(chart.xs.getMin());
        String to = number(chart.xs.getMax());
        rows.add(List.of("", from + " ".repeat(Math.max(1, COLUMNS + 1 - from.length() - to.length())) + to));
        List<String> lines = new ArrayList<>(List.of(
                "",
                figure.title()
                        + (figure.y().unit().isEmpty() ? "" : " (" + figure.y().unit() + ")") + " by "
                        + figure.x().title().toLowerCase(Locale.ROOT)
                        + shown.stream()
                                .map(Figure.Mark::label)
                                .filter(label -> !label.isEmpty())
                                .distinct()
                                .map(label -> "; " + label)
                                .collect(Collectors.joining())));
        lines.addAll(Terminal.columns(rows, column -> column == 0));
        return lines;
    }

    private static Stream<double[]> segments(Figure.Mark mark) {
        List<double[]> rows = mark.rows();
        return switch (mark.kind()) {
            case LINE -> polyline(rows, 1);
            case BAND -> Stream.concat(polyline(rows, 1), polyline(rows, 2));
            case WHISKERS -> rows.stream();
            case BINS -> rows.stream().map(bin -> new double[] {bin[0], 0, bin[0], bin[2]});
            case POINTS, BARS -> rows.stream().map(point -> new double[] {point[0], point[1], point[0], point[1]});
        };
    }

    private static Stream<double[]> polyline(List<double[]> rows, int y) {
        return IntStream.range(0, rows.size()).mapToObj(i -> {
            double[] before = rows.get(Math.max(0, i - 1));
            return new double[] {before[0], before[y], rows.get(i)[0], rows.get(i)[y]};
        });
    }

    private void draw(double[] segment) {
        int steps = 2 * COLUMNS;
        for (int step = 0; step <= steps; step++) {
            int x = dotIndex(segment[0] + (segment[2] - segment[0]) * step / steps, xs, 2 * COLUMNS);
            int y = 4 * LINES - 1 - dotIndex(segment[1] + (segment[3] - segment[1]) * step / steps, ys, 4 * LINES);
            cells[y / 4][x / 2] |= DOTS[x % 2][y % 4];
        }
    }

    /** The index of the dot nearest to a value along an axis; 0 if the axis's range is a single value. */
    private static int dotIndex(double value, DoubleSummaryStatistics range, int dots) {
        return (int) Math.max(
                0,
                Math.min(
                        dots - 1,
                        Math.round((dots - 1) * (value - range.getMin()) / (range.getMax() - range.getMin()))));
    }

    private static String number(double value) {
        return Allowed.quote(new BigDecimal(value).round(new MathContext(4)));
    }
}
