package org.pigou.climate.latitude;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.pigou.climate.latitude.ModalBalance.Drivers;
import org.pigou.model.Monitor;
import org.pigou.numerics.Roots;

/**
 * The equilibria with an ice line, stable or not. A driver can have several, but each latitude of the ice line needs one
 * value of the driver, so the branch is traced by latitude.
 */
final class IceLineBranch {
    /** Degrees. */
    private static final double[] GRID = DoubleStream.concat(
                    DoubleStream.of(0.1),
                    DoubleStream.concat(IntStream.range(1, 90).asDoubleStream(), DoubleStream.of(89.9)))
            .toArray();

    private static final int MOST_ITERATIONS = 40;

    private final ModalBalance balance;
    private final Drivers given;
    private final boolean againstInsolation;
    private final Monitor monitor;
    private final NavigableMap<Double, Point> found = new TreeMap<>();

    /** An equilibrium, with the latitude of its ice line. */
    static final class Point {
        final double latitude;
        final double[] temperature;
        final Drivers drivers;

        Point(double latitude, double[] temperature, Drivers drivers) {
            this.latitude = latitude;
            this.temperature = temperature;
            this.drivers = drivers;
        }
    }

    /** Varies insolation, or else the forcing of CO₂, and keeps the other as given. */
    IceLineBranch(ModalBalance balance, Drivers given, boolean againstInsolation, Monitor monitor) {
        this.balance = balance;
        this.given = given;
        this.againstInsolation = againstInsolation;
        this.monitor = monitor;
    }

    /** Every degree of latitude at which an equilibrium was found. */
    List<Point> points() {
        return Arrays.stream(GRID).mapToObj(this::at).flatMap(Optional::stream).toList();
    }

    /** The equilibria under the given drivers. */
    List<Point> equilibria() {
        List<Point> points = points();
        DoubleUnaryOperator excess =
                latitude -> at(latitude).map(point -> driver(point.drivers)).orElse(driver(given)) - driver(given);
        return Arrays.stream(Roots.onGrid(
                        excess::applyAsDouble,
                        points.stream().mapToDouble(point -> point.latitude).toArray()))
                .mapToObj(this::at)
                .flatMap(Optional::stream)
                .toList();
    }

    /** Where the branch turns back: a climate pushed past one jumps to another branch. */
    List<Point> folds() {
        List<Point> points = points();
        List<Point> folds = new ArrayList<>();
        for (int i = 1; i + 1 < points.size(); i++) {
            double here = driver(points.get(i).drivers);
            double rise = here - driver(points.get(i - 1).drivers);
            if (rise * (driver(points.get(i + 1).drivers) - here) < 0) {
                double latitude = new BrentOptimizer(1e-9, 1e-9)
                        .optimize(
                                new MaxEval(200),
                                new UnivariateObjectiveFunction(trial -> at(trial)
                                        .map(point -> driver(point.drivers))
                                        .orElse(here - rise)),
                                rise > 0 ? GoalType.MAXIMIZE : GoalType.MINIMIZE,
                                new SearchInterval(
                                        points.get(i - 1).latitude, points.get(i + 1).latitude, points.get(i).latitude))
                        .getPoint();
                at(latitude).ifPresent(folds::add);
            }
        }
        return folds;
    }

    private Optional<Point> at(double latitude) {
        if (!found.containsKey(latitude)) {
            monitor.checkpoint();
            solve(latitude)
                    .filter(point -> point.drivers.insolation() > 0)
                    .ifPresent(point -> found.put(latitude, point));
        }
        return Optional.ofNullable(found.get(latitude));
    }

    /** A smooth co-albedo starts from the sharp one's answer, and else from its neighbour's. */
    private Optional<Point> solve(double latitude) {
        Point sharp = withIceFrom(latitude);
        if (balance.absorption instanceof IceLineAbsorption) {
            return Optional.of(sharp);
        }
        return refine(latitude, sharp)
                .or(() -> Optional.ofNullable(found.lowerEntry(latitude))
                        .flatMap(neighbour -> refine(latitude, neighbour.getValue())));
    }

    /** With the ice line given, the temperature there is linear in the driver. */
    private Point withIceFrom(double latitude) {
        double x = Legendre.sine(latitude);
        double[] absorbed =
                new IceLineAbsorption(balance.transport.modes(), balance.iceLines).amplitudes(new double[] {x}, true);
        double atZero = Legendre.value(balance.balanced(absorbed, drivers(0)), x);
        double atHundred = Legendre.value(balance.balanced(absorbed, drivers(100)), x);
        Drivers drivers = drivers(100 * (Absorption.FREEZING - atZero) / (atHundred - atZero));
        return new Point(latitude, balance.balanced(absorbed, drivers), drivers);
    }

    /** Newton's method on the modes and the driver together, with the freezing point held at the latitude. */
    private Optional<Point> refine(double latitude, Point start) {
        int count = start.temperature.length;
        double[] modes = Legendre.modes(count, Legendre.sine(latitude));
        RealVector unknowns = new ArrayRealVector(start.temperature).append(driver(start.drivers));
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            double[] temperature = unknowns.getSubVector(0, count).toArray();
            Drivers drivers = drivers(unknowns.getEntry(count));
            double[] push = againstInsolation
                    ? balance.absorption.amplitudes(temperature)
                    : Arrays.copyOf(new double[] {1}, count);
            RealMatrix matrix = MatrixUtils.createRealMatrix(count + 1, count + 1);
            matrix.setSubMatrix(
                    balance.restoring(temperature, drivers.insolation()).getData(), 0, 0);
            matrix.setColumnVector(
                    count, new ArrayRealVector(push).mapMultiply(-1).append(0));
            matrix.setRow(count, Arrays.copyOf(modes, count + 1));
            DecompositionSolver solver = new LUDecomposition(matrix).getSolver();
            if (!solver.isNonSingular()) {
                break;
            }
            RealVector step = solver.solve(new ArrayRealVector(balance.imbalance(temperature, drivers))
                    .append(Absorption.FREEZING - Legendre.dot(temperature, modes)));
            if (step.getLInfNorm() < 1e-10) {
                return Optional.of(new Point(latitude, temperature, drivers));
            }
            unknowns = unknowns.add(step);
        }
        return Optional.empty();
    }

    private double driver(Drivers drivers) {
        return againstInsolation ? drivers.insolation() : drivers.forcing();
    }

    private Drivers drivers(double driver) {
        return againstInsolation ? new Drivers(driver, given.forcing()) : new Drivers(given.insolation(), driver);
    }
}
