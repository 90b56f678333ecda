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
    /** Billions of US$ spent on energy for each trillion of gross output, 1000 β. */
    final double energySpending;
    /** ln(1000 β). */
    final double logEnergySpending;

    Production(double capitalShare, double energyShare) {
        this.capitalShare = capitalShare;
        this.energyShare = energyShare;
        demandElasticity = 1 / (1 - energyShare);
        energySpending = RegionalDecade.BILLIONS_PER_TRILLION * energyShare;
        logEnergySpending = QuickMath.log(energySpending);
    }

    /** ln Y. The function is linear in logarithms, which spares the solver three powers. */
    double logGrossOutput(double logProductivity, double logCapital, double logPopulation, double logEnergy) {
        return logProductivity
                + capitalShare * logCapital
                + (1 - capitalShare - energyShare) * logPopulation
                + energyShare * logEnergy;
    }
}
