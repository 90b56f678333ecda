package org.pigou.climate.latitude;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A co-albedo that jumps where the surface freezes, integrated exactly. Source: Brock, Engström and Xepapadeas (2012), eq. 6. */
final class IceLineAbsorption implements Absorption {
    private static final double ICE_COALBEDO = 0.38; // α₀
    private static final double ICE_FREE_COALBEDO = 0.68; // α₁

    private final int modeCount;
    private final IceLines iceLines;

    IceLineAbsorption(int modeCount, IceLines iceLines) {
        this.modeCount = modeCount;
        this.iceLines = iceLines;
    }

    @Override
    public double coalbedo(double x, double temperature) {
        return temperature < FREEZING ? ICE_COALBEDO : ICE_FREE_COALBEDO;
    }

    @Override
    public double[] amplitudes(double[] temperature) {
        return amplitudes(iceLines.of(temperature), Legendre.value(temperature, 0) >= FREEZING);
    }

    /** The amplitudes when ice begins or ends at each of these edges, which are values of x in rising order. */
    double[] amplitudes(double[] edges, boolean iceFreeEquator) {
        double[] amplitudes = new double[modeCount];
        boolean iceFree = iceFreeEquator;
        for (int i = 0; i <= edges.length; i++, iceFree = !iceFree) {
            double[] sunlight = sunlightUpTo(i < edges.length ? edges[i] : 1);
            double drop = i < edges.length
                    ? (iceFree ? ICE_FREE_COALBEDO - ICE_COALBEDO : ICE_COALBEDO - ICE_FREE_COALBEDO)
                    : (iceFree ? ICE_FREE_COALBEDO : ICE_COALBEDO);
            Arrays.setAll(amplitudes, k -> amplitudes[k] + drop * sunlight[k]);
        }
        return amplitudes;
    }

    /** Warming by δT at an ice line moves it by δT / |dT/dx|. */
    @Override
    public double[][] jacobian(double[] temperature) {
        double[][] jacobian = new double[modeCount][modeCount];
        for (double x : iceLines.of(temperature)) {
            double[] modes = Legendre.modes(modeCount, x);
            double gain = (ICE_FREE_COALBEDO - ICE_COALBEDO)
                    * Absorption.sunlight(x)
                    / Math.abs(Legendre.slope(temperature, x));
            for (int k = 0; k < modeCount; k++) {
                for (int j = 0; j < modeCount; j++) {
                    jacobian[k][j] += gain * Legendre.norm(k) * modes[k] * modes[j];
                }
            }
        }
        return jacobian;
    }

    /**
     * The amplitudes of the sunlight s(x) between the equator and this x, with none beyond. They are exact, because P₂ Pₙ is a
     * sum of Pₙ₋₂, Pₙ and Pₙ₊₂, whose integrals are known.
     */
    private double[] sunlightUpTo(double x) {
        double[] all = Legendre.upTo(2 * modeCount + 1, x);
        IntToDoubleFunction integral = n -> n < 0 ? 0 : n == 0 ? x : (all[n + 1] - all[n - 1]) / (2 * n + 1);
        double[] amplitudes = new double[modeCount];
        Arrays.setAll(amplitudes, k -> {
            int n = 2 * k;
            double timesP2 = 1.5 * (n + 1) * (n + 2) / ((2 * n + 1) * (2 * n + 3)) * integral.applyAsDouble(n + 2)
                    + (double) n * (n + 1) / ((2 * n - 1) * (2 * n + 3)) * integral.applyAsDouble(n)
                    + 1.5 * n * (n - 1) / ((2 * n - 1) * (2 * n + 1)) * integral.applyAsDouble(n - 2);
            return Legendre.norm(k) * (integral.applyAsDouble(n) + SUNLIGHT_P2 * timesP2);
        });
        return amplitudes;
    }
}
