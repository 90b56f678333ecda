package org.pigou.chart;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a chart shows, in the data's own coordinates. The script figure.js decides how that looks. */
public record Figure(String name, String title, Axis x, Axis y, List<Panel> panels) {
    /** An axis. If it has categories, they label the positions 0, 1, 2… */
    public record Axis(String title, String unit, List<String> categories) {
        public Axis(String title, String unit) {
            this(title, unit, List.of());
        }
    }

    public record Panel(String title, List<Mark> marks) {}

    /**
     * One series of a panel: a line, a band, a set of points or bars.
     *
     * @param colour an index into the palette, from 0
     * @param rows the coordinates, laid out as {@link Kind} describes
     */
    public record Mark(Kind kind, String label, int colour, List<double[]> rows) {
        /** Rows with a missing value are left out. */
        public Mark {
            rows = rows.stream()
                    .filter(row -> Arrays.stream(row).allMatch(Double::isFinite))
                    .toList();
        }

        /** The rows are in the order of a grid's, so a fixed step could show only some of its lines. */
        private Mark thinned(int step) {
            SplittableRandom random = new SplittableRandom(0);
            return kind == Kind.BINS
                    ? this
                    : new Mark(
                            kind,
                            label,
                            colour,
                            IntStream.iterate(0, row -> row < rows.size(), row -> row + step)
                                    .mapToObj(row -> rows.get(row + random.nextInt(Math.min(step, rows.size() - row))))
                                    .toList());
        }

        /** A mark from columns of coordinates, all of the same length. */
        public static Mark of(Kind kind, String label, int colour, double[]... columns) {
            return new Mark(
                    kind,
                    label,
                    colour,
                    IntStream.range(0, columns[0].length)
                            .mapToObj(row -> Arrays.stream(columns)
                                    .mapToDouble(column -> column[row])
                                    .toArray())
                            .toList());
        }
    }

    /** The shapes of marks. Each says what one row of coordinates holds. */
    public enum Kind {
        /** x, y. */
        LINE,
        /** x, y. */
        POINTS,
        /** x, lower y, upper y. */
        BAND,
        /** The x and y of both ends. */
        WHISKERS,
        /** Length, category. */
        BARS,
        /** Lower x, upper x, height. */
        BINS
    }

    /** A figure of one panel. */
    public static Figure of(String name, String title, Axis x, Axis y, List<Mark> marks) {
        return new Figure(name, title, x, y, List.of(new Panel("", marks)));
    }

    public Figure titled(String other) {
        return new Figure(name, other, x, y, panels);
    }

    long points() {
        return marks().mapToLong(mark -> mark.rows().size()).sum();
    }

    /** With about so many points at most, evenly chosen. The title says so if any are left out. */
    Figure thinned(int most) {
        int step = (int) Math.ceil((double) points() / most);
        return step <= 1 || !y.categories().isEmpty()
                ? this
                : new Figure(
                        name,
                        title + ": one point in " + step,
                        x,
                        y,
                        panels.stream()
                                .map(panel -> new Panel(
                                        panel.title(),
                                        panel.marks().stream()
                                                .map(mark -> mark.thinned(step))
                                                .toList()))
                                .toList());
    }

    public Stream<Mark> marks() {
        return panels.stream().flatMap(panel -> panel.marks().stream());
    }
}
