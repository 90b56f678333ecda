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
 * The equilibria that have an ice line, stable or not, as one driver varies: insolation, or the forcing of CO₂. One value
 * of the driver can have several equilibria, but each latitude of the ice line needs just one value of the driver. So the
 * branch is traced by latitude.
 */
final class IceLineBranch {
    /** The latitudes at which the branch is traced: every degree, stopping just short of the equator and the pole. */
    private static final double[] GRID = DoubleStream.concat(
                    DoubleStream.of(0.1),
                    DoubleStream.concat(IntStream.range(1, 90).asDoubleStream(), DoubleStream.of(89.9)))
            .toArray();

    private static final int MAX_NEWTON_STEPS = 40;
    private static final double NEWTON_TOLERANCE = 1e-10;

    // The search for the latitude of a fold.
    private static final double FOLD_TOLERANCE = 1e-9;
    private static final int MAX_FOLD_EVALUATIONS = 200;

    /** A driver, in W/m², at which to try a linear function. Any but 0 would do. */
    private static final double TRIAL_DRIVER = 100;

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

    /** The equilibrium at each latitude of the grid, where there is one. */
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
                double latitude = new BrentOptimizer(FOLD_TOLERANCE, FOLD_TOLERANCE)
                        .optimize(
                                new MaxEval(MAX_FOLD_EVALUATIONS),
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

    /**
     * The equilibrium with its ice line here. For a smooth co-albedo, Newton's method starts from the sharp co-albedo's
     * answer, and if that fails, from the answer at the next latitude below.
     */
    private Optional<Point> solve(double latitude) {
        Point sharp = withIceFrom(latitude);
        if (balance.absorption instanceof IceLineAbsorption) {
            return Optional.of(sharp);
        }
        return refine(latitude, sharp)
                .or(() -> Optional.ofNullable(found.lowerEntry(latitude))
                        .flatMap(neighbour -> refine(latitude, neighbour.getValue())));
    }

    /**
     * The sharp co-albedo's equilibrium with ice from this latitude to the pole. The temperature at that latitude is then
     * linear in the driver, so two trial values give the driver at which it is freezing.
     */
    private Point withIceFrom(double latitude) {
        double x = Legendre.sine(latitude);
        double[] absorbed =
                new IceLineAbsorption(balance.transport.modes(), balance.iceLines).amplitudes(new double[] {x}, true);
        double atZero = Legendre.value(balance.equilibriumFor(absorbed, drivers(0)), x);
        double atTrial = Legendre.value(balance.equilibriumFor(absorbed, drivers(TRIAL_DRIVER)), x);
        Drivers drivers = drivers(TRIAL_DRIVER * (Absorption.FREEZING - atZero) / (atTrial - atZero));
        return new Point(latitude, balance.equilibriumFor(absorbed, drivers), drivers);
    }

    /** Newton's method on the modes and the driver together, with the freezing point held at the latitude. */
    private Optional<Point> refine(double latitude, Point start) {
        int count = start.temperature.length;
        double[] modes = Legendre.modes(count, Legendre.sine(latitude));
        RealVector unknowns = new ArrayRealVector(start.temperature).append(driver(start.drivers));
        for (int i = 0; i < MAX_NEWTON_STEPS; i++) {
            double[] temperature = unknowns.getSubVector(0, count).toArray();
            Drivers drivers = drivers(unknowns.getEntry(count));
            double[] imbalanceByDriver =
                    againstInsolation ? balance.absorption.amplitudes(temperature) : balance.forcingShape();
            RealMatrix matrix = MatrixUtils.createRealMatrix(count + 1, count + 1);
            matrix.setSubMatrix(
                    balance.feedbackMatrix(temperature, drivers.insolation()).getData(), 0, 0);
            matrix.setColumnVector(
                    count,
                    new ArrayRealVector(imbalanceByDriver).mapMultiply(-1).append(0));
            matrix.setRow(count, Arrays.copyOf(modes, count + 1));
            DecompositionSolver solver = new LUDecomposition(matrix).getSolver();
            if (!solver.isNonSingular()) {
                break;
            }
            RealVector step = solver.solve(new ArrayRealVector(balance.imbalance(temperature, drivers))
                    .append(Absorption.FREEZING - Legendre.dot(temperature, modes)));
            if (step.getLInfNorm() < NEWTON_TOLERANCE) {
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
