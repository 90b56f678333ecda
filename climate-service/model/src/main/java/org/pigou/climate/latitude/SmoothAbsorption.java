package org.pigou.climate.latitude;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** A co-albedo that is smooth in latitude and temperature, projected on the modes by quadrature. */
final class SmoothAbsorption implements Absorption {
    private final DoubleBinaryOperator coalbedo;
    private final DoubleUnaryOperator slope;
    private final List<Legendre.Node> nodes = Legendre.quadrature(0, 90);
    private final double[][] modes;
    private final double[] weights;

    private SmoothAbsorption(int count, DoubleBinaryOperator coalbedo, DoubleUnaryOperator slope) {
        this.coalbedo = coalbedo;
        this.slope = slope;
        modes = nodes.stream().map(node -> Legendre.modes(count, node.x())).toArray(double[][]::new);
        weights = nodes.stream()
                .mapToDouble(node -> node.weight() * Absorption.sunlight(node.x()))
                .toArray();
    }

    /** a = 0.681 − 0.202 P₂(x). Source: North, Cahalan and Coakley (1981), eq. 18. */
    static Absorption fixed(int count) {
        return new SmoothAbsorption(
                count, (x, temperature) -> 0.681 - 0.202 * Legendre.upTo(2, x)[2], temperature -> 0);
    }

    /** a = 0.525 + 0.195 tanh(T + 10). Source: Brock, Engström and Xepapadeas (2012), footnote 11. */
    static Absorption freezing(int count) {
        return new SmoothAbsorption(
                count,
                (x, temperature) -> 0.525 + 0.195 * Math.tanh(temperature - FREEZING),
                temperature -> 0.195 / Math.pow(Math.cosh(temperature - FREEZING), 2));
    }

    @Override
    public double coalbedo(double x, double temperature) {
        return coalbedo.applyAsDouble(x, temperature);
    }

    @Override
    public double[] amplitudes(double[] temperature) {
        double[] amplitudes = new double[temperature.length];
        for (int i = 0; i < modes.length; i++) {
            add(amplitudes, weights[i] * coalbedo(nodes.get(i).x(), Legendre.dot(temperature, modes[i])), modes[i]);
        }
        Arrays.setAll(amplitudes, k -> Legendre.norm(k) * amplitudes[k]);
        return amplitudes;
    }

    @Override
    public double[][] jacobian(double[] temperature) {
        double[][] jacobian = new double[temperature.length][temperature.length];
        for (int i = 0; i < modes.length; i++) {
            double response = weights[i] * slope.applyAsDouble(Legendre.dot(temperature, modes[i]));
            for (int k = 0; k < jacobian.length && response > 1e-20; k++) {
                add(jacobian[k], response * Legendre.norm(k) * modes[i][k], modes[i]);
            }
        }
        return jacobian;
    }

    private static void add(double[] sum, double factor, double[] terms) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += factor * terms[k];
        }
    }
}
