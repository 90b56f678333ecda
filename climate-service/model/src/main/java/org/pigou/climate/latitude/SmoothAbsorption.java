package org.pigou.climate.latitude;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** A co-albedo that is smooth in latitude and temperature, projected on the modes by quadrature. */
final class SmoothAbsorption implements Absorption {
    // The fixed co-albedo, a = a₀ + a₂ P₂(x). Source: North, Cahalan and Coakley (1981), eq. 18.
    private static final double A0 = 0.681;
    private static final double A2 = -0.202;

    // The co-albedo with ice, a = c₀ + c₁ tanh(T + 10). Source: Brock, Engström and Xepapadeas (2012), footnote 11.
    private static final double C0 = 0.525;
    private static final double C1 = 0.195;

    /** Far from freezing the co-albedo hardly moves, and a node whose response is below this is skipped. */
    private static final double NEGLIGIBLE_RESPONSE = 1e-20;

    private final DoubleBinaryOperator coalbedo;
    private final DoubleUnaryOperator slope;
    private final List<Legendre.Node> nodes = Legendre.quadrature(0, 90);
    private final double[][] modes;
    private final double[] weights;

    private SmoothAbsorption(int modeCount, DoubleBinaryOperator coalbedo, DoubleUnaryOperator slope) {
        this.coalbedo = coalbedo;
        this.slope = slope;
        modes = nodes.stream().map(node -> Legendre.modes(modeCount, node.x())).toArray(double[][]::new);
        weights = nodes.stream()
                .mapToDouble(node -> node.weight() * Absorption.sunlight(node.x()))
                .toArray();
    }

    /** The co-albedo that depends on latitude alone. */
    static Absorption fixed(int modeCount) {
        return new SmoothAbsorption(modeCount, (x, temperature) -> A0 + A2 * Legendre.upTo(2, x)[2], temperature -> 0);
    }

    /** The co-albedo that falls smoothly as the surface freezes. */
    static Absorption freezing(int modeCount) {
        return new SmoothAbsorption(
                modeCount,
                (x, temperature) -> C0 + C1 * Math.tanh(temperature - FREEZING),
                temperature -> C1 / Math.pow(Math.cosh(temperature - FREEZING), 2));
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
            for (int k = 0; k < jacobian.length && response > NEGLIGIBLE_RESPONSE; k++) {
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
