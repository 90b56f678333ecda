package org.pigou.climate.latitude;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.pigou.model.ModelException;

/** Series in the even Legendre polynomials P₀, P₂, …, of x, the sine of latitude. Mode k is P₂ₖ. */
public final class Legendre {
    /** Gauss's rule with eight points, which is applied to each panel of an integral. */
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);

    /** 96 panels from the equator to the pole: more than one for each zero of the highest mode allowed. */
    private static final double PANELS_PER_RADIAN = 96 / (Math.PI / 2);

    /** The least width of a band, in degrees. */
    private static final double NARROWEST_BAND = 0.01;

    /** A point of a quadrature rule in x. */
    public record Node(double x, double weight) {}

    private Legendre() {}

    /** P₀(x), P₁(x), … up to the degree, odd ones too. */
    static double[] upTo(int degree, double x) {
        double[] values = new double[degree + 1];
        values[0] = 1;
        for (int n = 1; n <= degree; n++) {
            values[n] = ((2 * n - 1) * x * values[n - 1] - (n == 1 ? 0 : (n - 1) * values[n - 2])) / n;
        }
        return values;
    }

    /** The values at x of so many modes: P₀(x), P₂(x), and so on. */
    public static double[] modes(int count, double x) {
        double[] all = upTo(2 * count - 2, x);
        double[] even = new double[count];
        Arrays.setAll(even, k -> all[2 * k]);
        return even;
    }

    /** The sum at x of the series with these amplitudes. */
    public static double value(double[] amplitudes, double x) {
        return dot(amplitudes, modes(amplitudes.length, x));
    }

    /** d/dx of the series, from P′ₙ = P′ₙ₋₂ + (2n − 1) Pₙ₋₁. */
    static double slope(double[] amplitudes, double x) {
        double[] all = upTo(2 * amplitudes.length - 2, x);
        double modeSlope = 0;
        double slope = 0;
        for (int k = 1; k < amplitudes.length; k++) {
            modeSlope += (4 * k - 1) * all[2 * k - 1];
            slope += amplitudes[k] * modeSlope;
        }
        return slope;
    }

    /** 2n + 1, where n is twice the mode. It turns ∫₀¹ f Pₙ dx into f's amplitude in that mode. */
    static int norm(int mode) {
        return 4 * mode + 1;
    }

    /**
     * Nodes for an integral over x between two latitudes in degrees. The panels are equally wide in latitude, as the
     * oscillations of high modes are.
     */
    public static List<Node> quadrature(double from, double to) {
        double span = Math.toRadians(to - from);
        int panels = (int) Math.ceil(span * PANELS_PER_RADIAN);
        List<Node> nodes = new ArrayList<>();
        for (int panel = 0; panel < panels; panel++) {
            for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
                double angle = Math.toRadians(from) + span * (panel + (1 + RULE.getPoint(i)) / 2) / panels;
                nodes.add(new Node(Math.sin(angle), RULE.getWeight(i) * span / (2 * panels) * Math.cos(angle)));
            }
        }
        return nodes;
    }

    /** The mean of a function of x between two latitudes, by area. */
    public static double mean(DoubleUnaryOperator function, double from, double to) {
        return mean(function, from, to, List.of());
    }

    /** The same for a function that jumps at some latitudes. No panel may straddle a jump. */
    static double mean(DoubleUnaryOperator function, double from, double to, List<Double> jumps) {
        double[] edges = DoubleStream.concat(
                        DoubleStream.of(from, to),
                        jumps.stream().mapToDouble(Double::doubleValue).filter(jump -> from < jump && jump < to))
                .sorted()
                .toArray();
        return IntStream.range(1, edges.length)
                        .mapToDouble(i -> integral(function, edges[i - 1], edges[i]))
                        .sum()
                / (sine(to) - sine(from));
    }

    private static double integral(DoubleUnaryOperator function, double from, double to) {
        return quadrature(from, to).stream()
                .mapToDouble(node -> node.weight() * function.applyAsDouble(node.x()))
                .sum();
    }

    /** Refuses edges between which no mean can be taken. */
    public static void requireBands(List<Double> edges) {
        if (IntStream.range(1, edges.size()).anyMatch(i -> edges.get(i) - edges.get(i - 1) < NARROWEST_BAND)) {
            throw ModelException.invalid(
                    "bandEdges",
                    "bandEdges must rise, by at least " + NARROWEST_BAND + " degrees from each to the next.");
        }
    }

    /** x, the sine of a latitude in degrees. */
    public static double sine(double latitude) {
        return Math.sin(Math.toRadians(latitude));
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int k = 0; k < one.length; k++) {
            sum += one[k] * other[k];
        }
        return sum;
    }
}
