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

/** A figure's first panel in Braille characters, each of which holds two dots by four. */
final class TerminalChart {
    private static final int COLUMNS = 56;
    private static final int LINES = 9;
    private static final int[][] DOTS = {{0x1, 0x2, 0x4, 0x40}, {0x8, 0x10, 0x20, 0x80}};
    private static final char BLANK = '\u2800';

    private final int[][] cells = new int[LINES][COLUMNS];
    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();

    /** Each stroke is the x and y of its two ends. */
    private TerminalChart(List<double[]> strokes) {
        for (double[] stroke : strokes) {
            for (int end = 0; end < stroke.length; end += 2) {
                xs.accept(stroke[end]);
                ys.accept(stroke[end + 1]);
            }
        }
        strokes.forEach(this::draw);
    }

    static List<String> of(Figure figure) {
        List<Figure.Mark> marks = figure.panels().get(0).marks();
        // More than a fan's middle band would blur.
        List<Figure.Mark> shown = marks.stream()
                .filter(mark -> mark.kind() != Figure.Kind.BAND || mark.label().endsWith("95 %"))
                .toList();
        TerminalChart chart =
                new TerminalChart(shown.stream().flatMap(TerminalChart::strokes).toList());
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

    private static Stream<double[]> strokes(Figure.Mark mark) {
        List<double[]> rows = mark.rows();
        return switch (mark.kind()) {
            case LINE -> joined(rows, 1);
            case BAND -> Stream.concat(joined(rows, 1), joined(rows, 2));
            case WHISKERS -> rows.stream();
            case BINS -> rows.stream().map(bin -> new double[] {bin[0], 0, bin[0], bin[2]});
            case POINTS, BARS -> rows.stream().map(point -> new double[] {point[0], point[1], point[0], point[1]});
        };
    }

    private static Stream<double[]> joined(List<double[]> rows, int y) {
        return IntStream.range(0, rows.size()).mapToObj(i -> {
            double[] before = rows.get(Math.max(0, i - 1));
            return new double[] {before[0], before[y], rows.get(i)[0], rows.get(i)[y]};
        });
    }

    private void draw(double[] stroke) {
        int steps = 2 * COLUMNS;
        for (int step = 0; step <= steps; step++) {
            int x = dot(stroke[0] + (stroke[2] - stroke[0]) * step / steps, xs, 2 * COLUMNS);
            int y = 4 * LINES - 1 - dot(stroke[1] + (stroke[3] - stroke[1]) * step / steps, ys, 4 * LINES);
            cells[y / 4][x / 2] |= DOTS[x % 2][y % 4];
        }
    }

    /** All in the first, if the range is a single value. */
    private static int dot(double value, DoubleSummaryStatistics range, int dots) {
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
