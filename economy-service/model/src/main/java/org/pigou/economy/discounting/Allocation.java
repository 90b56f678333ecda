package org.pigou.economy.discounting;

/** Output and consumption under a path of extraction and a constant saving rate (eqs. 2.13 to 2.17). */
final class Allocation {
    final Depletion depletion;
    /** ln Y_t, up to a constant that all allocations share. */
    final double[] logOutput;
    /** ln C̄, the constant consumption that the planner values as highly. */
    private final double logEquivalent;

    /** The saving rate is α times the discount factor that households act on. */
    Allocation(DiscountingParameters parameters, Depletion depletion, double savingFactor) {
        this.depletion = depletion;
        GolosovEconomy economy = parameters.economy();
        double alpha = economy.capitalShare();
        double saving = alpha * savingFactor;
        double logSaving = Math.log(saving);
        double growth = GolosovEconomy.YEARS * Math.log1p(parameters.productivityGrowth());
        double[] carbon = parameters.cycle().excess(depletion.path());
        logOutput = new double[carbon.length];

        // K₀ is the share αβ of the first output, as in the chapter, so it enters here as a constant.
        double logCapital = Math.log(alpha * economy.privateFactor());
        double socialFactor = economy.socialFactor();
        double weight = 1;
        double weights = 0;
        double welfare = 0;
        for (int t = 0; t < carbon.length; t++) {
            logOutput[t] = -economy.damageIntensity() * carbon[t]
                    + growth * t
                    + alpha * logCapital
                    + economy.energyShare() * depletion.logExtraction(t);
            logCapital = logSaving + logOutput[t];
            welfare += weight * logOutput[t];
            weights += weight;
            weight *= socialFactor;
        }
        logEquivalent = Math.log1p(-saving) + welfare / weights;
    }

    /** The fall in C̄ from the first best, in percent. */
    double lossFrom(Allocation best) {
        return 100 * (0 - Math.expm1(logEquivalent - best.logEquivalent));
    }
}
