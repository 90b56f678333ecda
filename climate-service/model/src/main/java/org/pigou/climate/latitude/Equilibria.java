package org.pigou.climate.latitude;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pigou.climate.latitude.LatitudeReport.Field;
import org.pigou.model.Monitor;

/** Finds every equilibrium of a climate with ice, which can have several under the same sunlight and CO₂. */
final class Equilibria {
    /** °C. A uniform climate this far from freezing settles in the warmest or the coldest equilibrium. */
    private static final double EXTREME_TEMPERATURE = 1e4;

    /** Two equilibria whose global means differ by less than this, in °C, are the same one. */
    private static final double SAME_EQUILIBRIUM = 1e-6;

    private Equilibria() {}

    /** Coldest first: the one reached, those with an ice line, and the warmest and the coldest, which may have none. */
    static List<Field> beside(Field settled, ModalBalance balance, LatitudeReport report, Monitor monitor) {
        List<Field> found = new ArrayList<>(List.of(settled));
        Stream<double[]> extremes = DoubleStream.of(-EXTREME_TEMPERATURE, EXTREME_TEMPERATURE)
                .mapToObj(mean -> balance.settle(
                        Arrays.copyOf(new double[] {mean}, settled.temperature.length), settled.drivers, monitor));
        Stream<double[]> withIceLine = new IceLineBranch(balance, settled.drivers, false, monitor)
                .equilibria().stream().map(point -> point.temperature);
        Stream.concat(extremes, withIceLine)
                .filter(temperature -> found.stream()
                        .noneMatch(known -> Math.abs(known.temperature[0] - temperature[0]) < SAME_EQUILIBRIUM))
                .forEachOrdered(temperature -> found.add(report.new Field(0, temperature, settled.drivers)));
        found.sort(Comparator.comparingDouble(field -> field.temperature[0]));
        return found;
    }
}
