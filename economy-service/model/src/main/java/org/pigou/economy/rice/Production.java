package org.pigou.economy.rice;

import org.pigou.numerics.QuickMath;

/**
 * A region's production function. Source: von Below (2011), eq. A.4.
 *
 * <pre>Y = A · K^α · L^(1−α−β) · ES^β</pre>
 *
 * <p>Y is gross output in trillions of US$ a year, A total factor productivity, K capital in trillions of US$, L population
 * in millions, and ES energy services in GtC a year.
 */
final class Production {
    /** α. */
    final double capitalShare;
    /** β. */
    final double energyShare;
    /** The price elasticity of the demand for energy, 1/(1 − β). */
    final double demandElasticity;
    /** d ln Y / d ln K at a given price of energy, α/(1 − β). Energy rises in step with Y. */
    final double capitalElasticity;
    /** Billions of US$ spent on energy for each trillion of gross output, 1000 β. */
    final double energySpending;
    /** ln(1000 β). */
    private final double logEnergySpending;

    Production(double capitalShare, double energyShare) {
        this.capitalShare = capitalShare;
        this.energyShare = energyShare;
        demandElasticity = 1 / (1 - energyShare);
        capitalElasticity = capitalShare * demandElasticity;
        energySpending = RegionalDecade.BILLIONS_PER_TRILLION * energyShare;
        logEnergySpending = QuickMath.log(energySpending);
    }

    /** ln(A · L^(1−α−β)): the part of ln Y that no choice moves. */
    double logScale(double logProductivity, double logPopulation) {
        return logProductivity + (1 - capitalShare - energyShare) * logPopulation;
    }

    /**
     * ln Y when energy is used until its marginal product equals its price, so that ES = 1000 β Y / price. With that ES in
     * the function, Y^(1−β) = A · L^(1−α−β) · K^α · (1000 β / price)^β.
     */
    double logGrossOutput(double logScale, double logCapital, double logEnergyPrice) {
        return (logScale + capitalShare * logCapital + energyShare * (logEnergySpending - logEnergyPrice))
                * demandElasticity;
    }
}
