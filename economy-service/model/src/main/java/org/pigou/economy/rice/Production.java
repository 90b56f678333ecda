package org.pigou.economy.rice;

/**
 * A region's production function. Source: von Below (2011), eq. A.4.
 *
 * <pre>Y = A · K^α · L^(1−α−β) · ES^β</pre>
 *
 * <p>Y is gross output in trillions of US$ a year, A total factor productivity, K capital in trillions of US$, L population
 * in millions, and ES energy services in GtC a year.
 *
 * @param capitalShare α
 * @param energyShare β
 */
record Production(double capitalShare, double energyShare) {

    /** ln Y. The function is linear in logarithms, which spares the solver three powers. */
    double logGrossOutput(double logProductivity, double logCapital, double logPopulation, double logEnergy) {
        return logProductivity
                + capitalShare * logCapital
                + (1 - capitalShare - energyShare) * logPopulation
                + energyShare * logEnergy;
    }
}
