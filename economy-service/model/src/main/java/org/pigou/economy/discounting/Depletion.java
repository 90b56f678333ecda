package org.pigou.economy.discounting;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.pigou.model.Monitor;
import org.pigou.numerics.Roots;

/**
 * Extraction by owners who have the discount factor b and face a constant tax ratio τ̂. Hotelling's rule (eqs. 2.19 and
 * 2.27) makes the scarcity rent grow as m b⁻ᵗ, so E_t = ν / (τ̂ + m b⁻ᵗ), in GtC a decade. The rent is held in
 * logarithms, since b⁻ᵗ overflows.
 *
 * @param energyShare ν
 * @param taxRatio τ̂, the tax on a GtC as a share of a decade's output
 * @param logDiscountFactor ln b
 * @param logRent ln m, where m is the first period's rent in the unit of τ̂; −∞ if fuel is left in the ground
 */
record Depletion(double energyShare, double taxRatio, double logDiscountFactor, double logRent, int periods) {
    /** Demand that exceeds the reserve by no more than this share does so by rounding, and fuel is not scarce. */
    private static final double ROUNDING = 1e-12;

    /** A rent smaller than the tax by the factor e⁴⁰ is lost in rounding. */
    private static final double LOG_NEGLIGIBLE = 40;

    /** Beyond this the rent would soon overflow, and the tax is nothing beside it. */
    private static final double LARGEST_LOG_RENT = 600;

    /** The path whose rent just uses up the reserve (eq. 2.15), or with no rent if even that leaves fuel in the ground. */
    static Depletion of(GolosovEconomy economy, double taxRatio, double discountFactor, int periods, Monitor monitor) {
        double logDiscountFactor = Math.log(discountFactor);
        DoubleFunction<Depletion> withLogRent =
                logRent -> new Depletion(economy.energyShare(), taxRatio, logDiscountFactor, logRent, periods);
        if (periods * economy.energyShare() <= economy.reserve() * taxRatio * (1 + ROUNDING)) {
            return withLogRent.apply(Double.NEGATIVE_INFINITY);
        }
        // Without a tax, extraction is a geometric series. A tax lowers the rent, so this one bounds the search.
        double untaxedLogRent = Math.log(economy.energyShare()
                / economy.reserve()
                * Math.expm1(periods * logDiscountFactor)
                / Math.expm1(logDiscountFactor));
        return withLogRent.apply(
                taxRatio == 0
                        ? untaxedLogRent
                        : Roots.between(
                                logRent -> {
                                    monitor.checkpoint();
                                    return Math.log(withLogRent.apply(logRent).total() / economy.reserve());
                                },
                                Math.min(untaxedLogRent, Math.log(taxRatio))
                                        + periods * logDiscountFactor
                                        - LOG_NEGLIGIBLE,
                                untaxedLogRent + 1));
    }

    boolean isScarce() {
        return logRent > Double.NEGATIVE_INFINITY;
    }

    /** The logarithm of the rent in period t, m b⁻ᵗ. */
    double logRent(int t) {
        return logRent - t * logDiscountFactor;
    }

    double extraction(int t) {
        return energyShare / (taxRatio + Math.exp(logRent(t)));
    }

    double logExtraction(int t) {
        return logRent(t) > LARGEST_LOG_RENT ? Math.log(energyShare) - logRent(t) : Math.log(extraction(t));
    }

    double[] path() {
        return IntStream.range(0, periods).mapToDouble(this::extraction).toArray();
    }

    double total() {
        return Arrays.stream(path()).sum();
    }
}
