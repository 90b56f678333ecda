package org.pigou.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pigou.chart.Figure.Axis;
import org.pigou.chart.Figure.Kind;
import org.pigou.chart.Figure.Mark;
import org.pigou.chart.Figure.Panel;

/** Lays the figures of several runs over each other. */
public final class Overlay {
    public static final int MOST_RUNS = Figures.MAX_COLOURS;

    private Overlay() {}

    /**
     * One overlay for each figure name that any run has.
     *
     * @param runs each run's figures, by the run's label, in the order of the legend
     */
    public static List<Figure> byName(Map<String, List<Figure>> runs) {
        Map<String, Map<String, Figure>> named = new LinkedHashMap<>();
        runs.forEach((label, figures) ->
                figures.forEach(figure -> named.computeIfAbsent(figure.name(), name -> new LinkedHashMap<>())
                        .put(label, figure)));
        List<String> labels = List.copyOf(runs.keySet());
        return named.values().stream().map(figures -> of(figures, labels)).toList();
    }

    public static Figure of(Map<String, Figure> figures) {
        return of(figures, List.copyOf(figures.keySet()));
    }

    /** Each run has the same colour in every figure. Where it has several lines, figure.js varies their dashes. */
    private static Figure of(Map<String, Figure> figures, List<String> labels) {
        Axis x = merge(figures.values().stream().map(Figure::x).toList());
        Axis y = merge(figures.values().stream().map(Figure::y).toList());
        Map<String, List<Mark>> panels = new LinkedHashMap<>();
        figures.forEach((label, figure) -> {
            String scales = Figures.join("; ", legendNote(figure.x(), x), legendNote(figure.y(), y));
            String run = scales.isEmpty() ? label : label + " (" + scales + ")";
            for (Panel panel : figure.panels()) {
                marksToCompare(panel)
                        .forEach(mark -> panels.computeIfAbsent(panel.title(), title -> new ArrayList<>())
                                .add(new Mark(
                                        mark.kind(),
                                        Figures.join(": ", run, mark.label()),
                                        labels.indexOf(label),
                                        remapCategories(mark, figure.y(), y))));
            }
        });
        Figure first = figures.values().iterator().next();
        return new Figure(
                first.name(),
                first.title(),
                x,
                y,
                panels.entrySet().stream()
                        .map(panel -> new Panel(panel.getKey(), panel.getValue()))
                        .toList());
    }

    /** Keeps only the band from 5 to 95 % of a fan chart, since more would be illegible when overlaid. */
    private static Stream<Mark> marksToCompare(Panel panel) {
        return panel.marks().stream()
                .filter(mark -> mark.kind() != Kind.BAND || mark.label().endsWith("95 %"));
    }

    /** One axis for all the runs. Units are not converted, so where they differ the legend gives each run's. */
    private static Axis merge(List<Axis> axes) {
        boolean sameUnit = axes.stream().map(Axis::unit).distinct().count() == 1;
        return new Axis(
                axes.stream().map(Axis::title).distinct().collect(Collectors.joining(" / ")),
                sameUnit ? axes.get(0).unit() : "units as in the legend",
                axes.stream()
                        .flatMap(axis -> axis.categories().stream())
                        .distinct()
                        .toList());
    }

    private static String legendNote(Axis own, Axis merged) {
        return Figures.join(
                ", ",
                own.title().equals(merged.title()) ? "" : own.title(),
                own.unit().equals(merged.unit()) ? "" : own.unit());
    }

    /** Moves a mark's rows to their categories' positions on the merged axis. Each y is at an odd index of its row. */
    private static List<double[]> remapCategories(Mark mark, Axis from, Axis to) {
        return from.categories().isEmpty()
                ? mark.rows()
                : mark.rows().stream()
                        .map(row -> IntStream.range(0, row.length)
                                .mapToDouble(i -> i % 2 == 0
                                        ? row[i]
                                        : to.categories()
                                                .indexOf(from.categories().get((int) row[i])))
                                .toArray())
                        .toList();
    }
}
