package org.pigou.numerics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.pigou.model.Monitor;

/**
 * The path on which an autonomous system approaches a saddle point from given values of its first variables, the rest
 * being free to jump. Integrating in either direction would amplify errors, so it is solved as a boundary-value problem,
 * by Hermite–Simpson collocation (fourth order). Commons Math has no such solver.
 */
public final class SaddlePath {
    private static final double STEP_GROWTH = 0.05;

    private static final double TOLERANCE = 1e-10;
    /** The slowest approach has shrunk by e to this power where the jump variables are pinned to the saddle point. */
    private static final double SETTLING = 25;

    /** dy/dt and its exact Jacobian. */
    public interface Dynamics {
        double[] rates(double[] y);

        double[][] jacobian(double[] y);
    }

    private final Dynamics dynamics;
    private final double[] saddle;
    private final double[] times;
    private final int size;
    private double[][] nodes;
    private final double[][] middles;
    private double residual;
    /** The share of the way from the saddle point to the wanted start. */
    private double reached;

    private SaddlePath(Dynamics dynamics, double[] saddle, double[] times) {
        this.dynamics = dynamics;
        this.saddle = saddle;
        this.times = times;
        size = saddle.length;
        nodes = Stream.generate(saddle::clone).limit(times.length).toArray(double[][]::new);
        middles = new double[times.length - 1][];
    }

    /** Sorted by real part, then imaginary. */
    public static List<Complex> eigenvalues(Dynamics dynamics, double[] at) {
        EigenDecomposition found = new EigenDecomposition(MatrixUtils.createRealMatrix(dynamics.jacobian(at)));
        return IntStream.range(0, at.length)
                .mapToObj(i -> new Complex(found.getRealEigenvalue(i), found.getImagEigenvalue(i)))
                .sorted(Comparator.comparingDouble(Complex::getReal).thenComparingDouble(Complex::getImaginary))
                .toList();
    }

    /** The path, known at each whole time up to the last. If it is not {@link #found}, it starts as near to there as any that was. */
    public static SaddlePath from(double[] initial, Dynamics dynamics, double[] saddle, int lastTime, Monitor monitor) {
        double[] start = saddle.clone();
        System.arraycopy(initial, 0, start, 0, initial.length);
        List<Complex> rates = eigenvalues(dynamics, saddle);
        double fastest = Stream.concat(rates.stream(), eigenvalues(dynamics, start).stream())
                .mapToDouble(Complex::abs)
                .max()
                .orElseThrow();
        double end =
                Math.max(lastTime + 1, SETTLING / -rates.get(initial.length - 1).getReal());
        DoubleFunction<SaddlePath> solved =
                growth -> new SaddlePath(dynamics, saddle, mesh(growth, Math.min(1, 1 / fastest), lastTime, end))
                        .moveStartTo(initial, monitor);
        SaddlePath path = solved.apply(STEP_GROWTH);
        // It may turn too sharply for the usual mesh.
        return path.found() ? path : solved.apply(STEP_GROWTH / 6);
    }

    public boolean found() {
        return reached == 1;
    }

    /** The least value of a function of the state along the whole path. */
    public double least(ToDoubleFunction<double[]> function) {
        return Arrays.stream(nodes).mapToDouble(function).min().orElseThrow();
    }

    public double[] at(int time) {
        return nodes[Arrays.binarySearch(times, time)];
    }

    /** The integral of a function of the state from time 0 to each whole time up to the last. */
    public double[] integral(ToDoubleFunction<double[]> function, int lastTime) {
        double[] integrals = new double[lastTime + 1];
        double sum = 0;
        for (int k = 0; times[k] < lastTime; k++) {
            sum += (times[k + 1] - times[k])
                    / 6
                    * (function.applyAsDouble(nodes[k])
                            + 4 * function.applyAsDouble(middles[k])
                            + function.applyAsDouble(nodes[k + 1]));
            integrals[(int) Math.ceil(times[k + 1])] = sum;
        }
        return integrals;
    }

    /** The largest relative correction that the equations still asked for. */
    public double residual() {
        return residual;
    }

    /** Steps grow with time, as the fast motions die away. */
    private static double[] mesh(double growth, double shortestScale, int lastTime, double end) {
        DoubleStream.Builder times = DoubleStream.builder().add(0);
        for (double time = 0; time < end; ) {
            double next = time + growth * (time + shortestScale / 2);
            time = time < lastTime ? Math.min(next, Math.floor(time) + 1) : next;
            times.add(time);
        }
        return times.build().toArray();
    }

    /** Moves the start away from the saddle point, in as many stages as Newton's method needs. */
    private SaddlePath moveStartTo(double[] initial, Monitor monitor) {

        double stride = 1;
        while (reached < 1 && stride > 1e-3) {
            double share = Math.min(1, reached + stride);
            double[] start = new double[initial.length];
            Arrays.setAll(start, i -> (1 - share) * saddle[i] + share * initial[i]);
            double[][] before = Arrays.stream(nodes).map(double[]::clone).toArray(double[][]::new);
            if (converge(start, monitor)) {
                reached = share;
                stride *= 2;
            } else {
                nodes = before;
                stride /= 4;
            }
        }
        return this;
    }

    private boolean converge(double[] start, Monitor monitor) {
        BandedSystem system = new BandedSystem(size * times.length, 2 * size - 1);
        double[] corrections = new double[size * times.length];
        for (int step = 0; step < 15; step++) {
            monitor.checkpoint();
            for (int i = 0; i < size; i++) {
                int node = i < start.length ? 0 : times.length - 1;
                system.set(node * size + i, node * size + i, 1);
                corrections[node * size + i] = nodes[node][i] - (i < start.length ? start[i] : saddle[i]);
            }
            collocate(system, corrections, start.length);
            system.solve(corrections);
            residual = 0;
            for (int i = 0; i < corrections.length; i++) {
                residual = Math.max(residual, Math.abs(corrections[i]) / (1 + Math.abs(nodes[i / size][i % size])));
                nodes[i / size][i % size] -= corrections[i];
            }
            if (!(residual > TOLERANCE)) {
                return residual <= TOLERANCE;
            }
        }
        return false;
    }

    /** Over each step h, y₁ − y₀ = h (f₀ + 4 f(middle) + f₁) / 6, where the middle lies on the cubic through both ends. */
    private void collocate(BandedSystem system, double[] errors, int firstRow) {
        double[][] rates = Arrays.stream(nodes).map(dynamics::rates).toArray(double[][]::new);
        double[][][] jacobians = Arrays.stream(nodes).map(dynamics::jacobian).toArray(double[][][]::new);
        for (int k = 0; k < middles.length; k++) {
            double h = times[k + 1] - times[k];
            middles[k] = new double[size];
            for (int i = 0; i < size; i++) {
                middles[k][i] = (nodes[k][i] + nodes[k + 1][i]) / 2 + h / 8 * (rates[k][i] - rates[k + 1][i]);
            }
            double[] middleRates = dynamics.rates(middles[k]);
            double[][] middleJacobian = dynamics.jacobian(middles[k]);
            for (int i = 0; i < size; i++) {
                int row = firstRow + k * size + i;
                errors[row] =
                        nodes[k + 1][i] - nodes[k][i] - h / 6 * (rates[k][i] + 4 * middleRates[i] + rates[k + 1][i]);
                for (int j = 0; j < size; j++) {
                    system.set(row, k * size + j, slope(-1, h, jacobians[k], middleJacobian, i, j));
                    system.set(row, (k + 1) * size + j, slope(1, h, jacobians[k + 1], middleJacobian, i, j));
                }
            }
        }
    }

    /** The derivative of a step's error i by variable j at its start (side −1) or its end (side 1). */
    private double slope(int side, double h, double[][] atEnd, double[][] atMiddle, int i, int j) {
        double throughMiddle = atMiddle[i][j] / 2;
        for (int m = 0; m < size; m++) {
            throughMiddle -= side * h / 8 * atMiddle[i][m] * atEnd[m][j];
        }
        return (i == j ? side : 0) - h / 6 * (atEnd[i][j] + 4 * throughMiddle);
    }
}
