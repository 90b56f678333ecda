package org.pigou.economy.discounting;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;

/**
 * The energy taxes under which owners who discount by β extract as the planner would: τ̂_t = ν/E*_t − ε β⁻ᵗ. This is the
 * closed form of eq. 2.28, which is unstable as a recursion.
 *
 * @param optimal the planner's extraction, E*
 * @param logPrivateFactor ln β
 * @param logOwnersRent ln ε, where ε is the rent that owners keep in the first period; every ε ≥ 0 implements the optimum
 */
record ImplementingTax(Depletion optimal, double logPrivateFactor, double logOwnersRent) {
    /** A tax that is negative by less than this share of the marginal product of fuel is so by rounding. */
    private static final double ROUNDING = 1e-9;

    /** The path that starts at firstTaxRatio, or else that which raises as much as the Pigou tax over so many periods. */
    static ImplementingTax of(DiscountingParameters parameters, Depletion optimal, int periods) {
        double logPrivateFactor = Math.log(parameters.economy().privateFactor());
        Double firstTaxRatio = parameters.firstTaxRatio();
        if (firstTaxRatio == null) {
            // The two revenues, discounted at the return to capital, are equal if Σ β*ᵗ (τ̂_t − Γ) E_t = 0. Solve that
            // for ε.
            double extracted =
                    IntStream.range(0, periods).mapToDouble(optimal::extraction).sum();
            double weighted = IntStream.range(0, periods)
                    .mapToDouble(t ->
                            Math.exp(optimal.logExtraction(t) + t * (optimal.logDiscountFactor() - logPrivateFactor)))
                    .sum();
            return new ImplementingTax(optimal, logPrivateFactor, optimal.logRent() + Math.log(extracted / weighted));
        }
        if (!optimal.isScarce()) {
            throw ModelException.invalid(
                    "firstTaxRatio",
                    "The optimum leaves fuel in the ground, so only the Pigou tax implements it. Leave firstTaxRatio out.");
        }
        double marginalProduct = optimal.energyShare() / optimal.extraction(0);
        if (firstTaxRatio > marginalProduct) {
            throw ModelException.invalid(
                    "firstTaxRatio",
                    "firstTaxRatio must be at most " + Allowed.quote(marginalProduct)
                            + ", the whole marginal product of fuel: above it, owners would extract less than the planner.");
        }
        return new ImplementingTax(optimal, logPrivateFactor, Math.log(marginalProduct - firstTaxRatio));
    }

    /** The tax on a GtC in period t, as a share of that decade's output. */
    double ratio(int t) {
        return optimal.taxRatio() + (Math.exp(optimal.logRent(t)) - Math.exp(logOwnersRent(t)));
    }

    /** The first period in which the tax is negative. */
    OptionalInt firstSubsidy() {
        return IntStream.range(0, optimal.periods())
                .filter(t -> logOwnersRent(t) + optimal.logExtraction(t) > Math.log(optimal.energyShare()) + ROUNDING)
                .findFirst();
    }

    private double logOwnersRent(int t) {
        return logOwnersRent - t * logPrivateFactor;
    }
}
