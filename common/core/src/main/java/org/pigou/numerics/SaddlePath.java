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
 * The saddle path (stable manifold) of an autonomous system dy/dt = f(y): the path to a steady state from given values
 * of the predetermined variables, which come first in y. The other variables are free to jump.
 *
 * <p>Integrating in either direction would amplify errors, so it is solved as a two-point boundary-value problem, by
 * fourth-order Hermite–Simpson collocation (as in Kierzenka and Shampine 2001) and Newton's method, with continuation
 * in the starting point. Commons Math has no such solver.
 */
public final class SaddlePath {
    /** Each step of the mesh is about this share of the time elapsed. */
    private static final double STEP_GROWTH = 0.05;

    private static final double TOLERANCE = 1e-10;
    private static final int MAX_NEWTON_STEPS = 15;
    private static final double MIN_CONTINUATION_STEP = 1e-3;
    /**
     * The horizon is long enough for the slowest stable mode to decay by a factor of e to this power. At the horizon
     * the jump variables are set to their steady state.
     */
    private static final double DECAY_EXPONENT = 25;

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
    private final double[][] midpoints;
    private double residual;
    /**
     * How far the continuation has moved the path's start: 0 at the steady state, 1 at the start that was asked for.
     */
    private double continuationShare;

    private SaddlePath(Dynamics dynamics, double[] saddle, double[] times) {
        this.dynamics = dynamics;
        this.saddle = saddle;
        this.times = times;
        size = saddle.length;
        nodes = Stream.generate(saddle::clone).limit(times.length).toArray(double[][]::new);
        midpoints = new double[times.length - 1][];
    }

    /** The eigenvalues of the Jacobian at a point, sorted by real part and then by imaginary part. */
    public static List<Complex> eigenvalues(Dynamics dynamics, double[] at) {
        EigenDecomposition found = new EigenDecomposition(MatrixUtils.createRealMatrix(dynamics.jacobian(at)));
        return IntStream.range(0, at.length)
                .mapToObj(i -> new Complex(found.getRealEigenvalue(i), found.getImagEigenvalue(i)))
                .sorted(Comparator.comparingDouble(Complex::getReal).thenComparingDouble(Complex::getImaginary))
                .toList();
    }

    /**
     * Solves for the path. If it is not {@link #found}, it starts from the nearest point to {@code initial} that the
     * continuation reached.
     *
     * @param initial the predetermined variables at time 0
     * @param saddle the steady state
     * @param lastTime the path can be read at each integer time up to this
     */
    public static SaddlePath from(double[] initial, Dynamics dynamics, double[] saddle, int lastTime, Monitor monitor) {
        double[] start = saddle.clone();
        System.arraycopy(initial, 0, start, 0, initial.length);
        List<Complex> rates = eigenvalues(dynamics, saddle);
        double fastest = Stream.concat(rates.stream(), eigenvalues(dynamics, start).stream())
                .mapToDouble(Complex::abs)
                .max()
                .orElseThrow();
        double end = Math.max(
                lastTime + 1, DECAY_EXPONENT / -rates.get(initial.length - 1).getReal());
        DoubleFunction<SaddlePath> solved =
                growth -> new SaddlePath(dynamics, saddle, mesh(growth, Math.min(1, 1 / fastest), lastTime, end))
                        .moveStartTo(initial, monitor);
        SaddlePath path = solved.apply(STEP_GROWTH);
        // A failure may mean that the path turns too sharply for the mesh, so try once more on a finer one.
        return path.found() ? path : solved.apply(STEP_GROWTH / 6);
    }

    /** Whether the path starts from the initial values that were asked for. */
    public boolean found() {
        return continuationShare == 1;
    }

    /** The least value of a function of the state along the whole path. */
    public double least(ToDoubleFunction<double[]> function) {
        return Arrays.stream(nodes).mapToDouble(function).min().orElseThrow();
    }

    /** The state at an integer time, up to the last that was asked for. */
    public double[] at(int time) {
        return nodes[Arrays.binarySearch(times, time)];
    }

    /** The integral of a function of the state from time 0 to each integer time up to the last, by Simpson's rule. */
    public double[] integral(ToDoubleFunction<double[]> function, int lastTime) {
        double[] integrals = new double[lastTime + 1];
        double sum = 0;
        for (int k = 0; times[k] < lastTime; k++) {
            sum += (times[k + 1] - times[k])
                    / 6
                    * (function.applyAsDouble(nodes[k])
                            + 4 * function.applyAsDouble(midpoints[k])
                            + function.applyAsDouble(nodes[k + 1]));
            integrals[(int) Math.ceil(times[k + 1])] = sum;
        }
        return integrals;
    }

    /** The largest relative correction in the last Newton step. */
    public double residual() {
        return residual;
    }

    /** The mesh of times. Steps lengthen as the fast modes decay, and every integer up to the last time is a node. */
    private static double[] mesh(double growth, double shortestScale, int lastTime, double end) {
        DoubleStream.Builder times = DoubleStream.builder().add(0);
        for (double time = 0; time < end; ) {
            double next = time + growth * (time + shortestScale / 2);
            time = time < lastTime ? Math.min(next, Math.floor(time) + 1) : next;
            times.add(time);
        }
        return times.build().toArray();
    }

    /**
     * Continuation: moves the start from the steady state to the initial values, in steps that Newton's method can
     * take.
     */
    private SaddlePath moveStartTo(double[] initial, Monitor monitor) {

        double increment = 1;
        while (continuationShare < 1 && increment > MIN_CONTINUATION_STEP) {
            double share = Math.min(1, continuationShare + increment);
            double[] start = new double[initial.length];
            Arrays.setAll(start, i -> (1 - share) * saddle[i] + share * initial[i]);
            double[][] before = Arrays.stream(nodes).map(double[]::clone).toArray(double[][]::new);
            if (converge(start, monitor)) {
                continuationShare = share;
                increment *= 2;
            } else {
                nodes = before;
                increment /= 4;
            }
        }
        return this;
    }

    /** Newton's method on the boundary conditions and the collocation equations. Returns whether it converged. */
    private boolean converge(double[] start, Monitor monitor) {
        BandedSystem system = new BandedSystem(size * times.length, 2 * size - 1);
        double[] corrections = new double[size * times.length];
        for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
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

    /**
     * Fills in the defects of the collocation equations, and their Jacobian. Over each step of length h the equation is
     * y₁ − y₀ = h (f₀ + 4 f(midpoint) + f₁) / 6, where the midpoint lies on the Hermite cubic through both ends.
     */
    private void collocate(BandedSystem system, double[] defects, int firstRow) {
        double[][] rates = Arrays.stream(nodes).map(dynamics::rates).toArray(double[][]::new);
        double[][][] jacobians = Arrays.stream(nodes).map(dynamics::jacobian).toArray(double[][][]::new);
        for (int k = 0; k < midpoints.length; k++) {
            double h = times[k + 1] - times[k];
            midpoints[k] = new double[size];
            for (int i = 0; i < size; i++) {
                midpoints[k][i] = (nodes[k][i] + nodes[k + 1][i]) / 2 + h / 8 * (rates[k][i] - rates[k + 1][i]);
            }
            double[] midpointRates = dynamics.rates(midpoints[k]);
            double[][] midpointJacobian = dynamics.jacobian(midpoints[k]);
            for (int i = 0; i < size; i++) {
                int row = firstRow + k * size + i;
                defects[row] =
                        nodes[k + 1][i] - nodes[k][i] - h / 6 * (rates[k][i] + 4 * midpointRates[i] + rates[k + 1][i]);
                for (int j = 0; j < size; j++) {
                    system.set(row, k * size + j, defectDerivative(-1, h, jacobians[k], midpointJacobian, i, j));
                    system.set(
                            row, (k + 1) * size + j, defectDerivative(1, h, jacobians[k + 1], midpointJacobian, i, j));
                }
            }
        }
    }

    /** The derivative of a step's defect i by variable j at the step's start (side −1) or its end (side 1). */
    private double defectDerivative(int side, double h, double[][] atEnd, double[][] atMidpoint, int i, int j) {
        double throughMidpoint = atMidpoint[i][j] / 2;
        for (int m = 0; m < size; m++) {
            throughMidpoint -= side * h / 8 * atMidpoint[i][m] * atEnd[m][j];
        }
        return (i == j ? side : 0) - h / 6 * (atEnd[i][j] + 4 * throughMidpoint);
    }
}
