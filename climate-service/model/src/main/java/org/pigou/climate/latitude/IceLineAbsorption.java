package org.pigou.climate.latitude;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A co-albedo that jumps where the surface freezes, integrated exactly. Source: Brock, Engström and Xepapadeas (2012), eq. 6. */
final class IceLineAbsorption implements Absorption {
    private static final double ICE = 0.38;
    private static final double OPEN = 0.68;

    private final int count;
    private final IceLines iceLines;

    IceLineAbsorption(int count, IceLines iceLines) {
        this.count = count;
        this.iceLines = iceLines;
    }

    @Override
    public double coalbedo(double x, double temperature) {
        return temperature < FREEZING ? ICE : OPEN;
    }

    @Override
    public double[] amplitudes(double[] temperature) {
        return amplitudes(iceLines.of(temperature), Legendre.value(temperature, 0) >= FREEZING);
    }

    /** With the surface changing between open and frozen at each of these rising x. */
    double[] amplitudes(double[] edges, boolean openEquator) {
        double[] amplitudes = new double[count];
        boolean open = openEquator;
        for (int i = 0; i <= edges.length; i++, open = !open) {
            double[] lit = sunlightUpTo(i < edges.length ? edges[i] : 1);
            double drop = i < edges.length ? (open ? OPEN - ICE : ICE - OPEN) : (open ? OPEN : ICE);
            Arrays.setAll(amplitudes, k -> amplitudes[k] + drop * lit[k]);
        }
        return amplitudes;
    }

    /** Warming by δT at an ice line moves it by δT / |dT/dx|. */
    @Override
    public double[][] jacobian(double[] temperature) {
        double[][] jacobian = new double[count][count];
        for (double x : iceLines.of(temperature)) {
            double[] modes = Legendre.modes(count, x);
            double gain = (OPEN - ICE) * Absorption.sunlight(x) / Math.abs(Legendre.slope(temperature, x));
            for (int k = 0; k < count; k++) {
                for (int j = 0; j < count; j++) {
                    jacobian[k][j] += gain * Legendre.norm(k) * modes[k] * modes[j];
                }
            }
        }
        return jacobian;
    }

    /** The amplitudes of s(x) cut off at this x. P₂ Pₙ is a sum of Pₙ₋₂, Pₙ and Pₙ₊₂, whose integrals are known. */
    private double[] sunlightUpTo(double x) {
        double[] all = Legendre.upTo(2 * count + 1, x);
        IntToDoubleFunction integral = n -> n < 0 ? 0 : n == 0 ? x : (all[n + 1] - all[n - 1]) / (2 * n + 1);
        double[] amplitudes = new double[count];
        Arrays.setAll(amplitudes, k -> {
            int n = 2 * k;
            double timesP2 = 1.5 * (n + 1) * (n + 2) / ((2 * n + 1) * (2 * n + 3)) * integral.applyAsDouble(n + 2)
                    + (double) n * (n + 1) / ((2 * n - 1) * (2 * n + 3)) * integral.applyAsDouble(n)
                    + 1.5 * n * (n - 1) / ((2 * n - 1) * (2 * n + 1)) * integral.applyAsDouble(n - 2);
            return Legendre.norm(k) * (integral.applyAsDouble(n) + POLAR_DIMMING * timesP2);
        });
        return amplitudes;
    }
}
