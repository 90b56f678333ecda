package org.pigou.economy.discounting;

/** Output and consumption under a path of extraction and a constant saving rate (eqs. 2.13 to 2.17). */
final class Allocation {
    final Depletion depletion;
    /** ln Y_t, up to a constant that all allocations share. */
    final double[] logOutput;
    /** The logarithm of the constant consumption that the planner values as highly as this allocation. */
    private final double logEquivalentConsumption;

    /** Households save as if their discount factor were this one: β* under the capital subsidy, and β without it. */
    Allocation(DiscountingParameters parameters, Depletion depletion, double discountFactor) {
        this.depletion = depletion;
        GolosovEconomy economy = parameters.economy();
        double alpha = economy.capitalShare();
        double savingRate = alpha * discountFactor;
        double logSaving = Math.log(savingRate);
        double productivityGrowth = GolosovEconomy.YEARS * Math.log1p(parameters.productivityGrowth());
        double[] carbon = parameters.cycle().excess(depletion.path());
        logOutput = new double[carbon.length];

        // K₀ is the share αβ of the first output, as in section 2.4, so it enters here as a constant.
        double logCapital = Math.log(alpha * economy.privateFactor());
        double socialFactor = economy.socialFactor();
        double discount = 1;
        double discountSum = 0;
        double welfare = 0;
        for (int t = 0; t < carbon.length; t++) {
            // Y = exp(−γS) A K^α E^ν, with one unit of labour (eq. 2.13).
            logOutput[t] = -economy.damageIntensity() * carbon[t]
                    + productivityGrowth * t
                    + alpha * logCapital
                    + economy.energyShare() * depletion.logExtraction(t);
            // Capital lasts one decade, so the next decade's is what is saved (eq. 2.17).
            logCapital = logSaving + logOutput[t];
            welfare += discount * logOutput[t];
            discountSum += discount;
            discount *= socialFactor;
        }
        logEquivalentConsumption = Math.log1p(-savingRate) + welfare / discountSum;
    }

    /** The welfare loss: the fall in the equivalent constant consumption from that of the first best, in percent. */
    double lossFrom(Allocation firstBest) {
        // Subtracting from 0 makes no loss 0, where a minus sign would make it −0.
        return 100 * (0 - Math.expm1(logEquivalentConsumption - firstBest.logEquivalentConsumption));
    }
}
