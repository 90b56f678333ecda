package org.pigou.economy.discounting;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;

/**
 * Taxes under which owners who discount by β extract as the planner would: τ̂_t = ν/E*_t − ε β⁻ᵗ. This is the closed form
 * of eq. 2.28, which is unstable as a recursion. ε is the rent that the owners keep.
 */
record ImplementingTax(Depletion optimal, double logPrivateFactor, double logOwnersRent) {
    /** From the first tax if one is given, else from equal revenue over so many periods. */
    static ImplementingTax of(DiscountingParameters parameters, Depletion optimal, int periods) {
        double logFactor = Math.log(parameters.economy().privateFactor());
        Double first = parameters.firstTaxRatio();
        if (first == null) {
            // Discounted at the return to capital, Σ β*ᵗ (τ̂_t − Γ) E_t = 0.
            double extracted =
                    IntStream.range(0, periods).mapToDouble(optimal::extraction).sum();
            double weighted = IntStream.range(0, periods)
                    .mapToDouble(t -> Math.exp(optimal.logExtraction(t) + t * (optimal.logFactor() - logFactor)))
                    .sum();
            return new ImplementingTax(optimal, logFactor, optimal.logRent() + Math.log(extracted / weighted));
        }
        if (!optimal.isScarce()) {
            throw ModelException.invalid(
                    "firstTaxRatio",
                    "The optimum leaves fuel in the ground, so only the Pigou tax implements it. Leave firstTaxRatio out.");
        }
        double highest = optimal.energyShare() / optimal.extraction(0);
        if (first > highest) {
            throw ModelException.invalid(
                    "firstTaxRatio",
                    "firstTaxRatio must be at most " + Allowed.quote(highest)
                            + ", the whole marginal product of fuel: above it, owners would extract less than the planner.");
        }
        return new ImplementingTax(optimal, logFactor, Math.log(highest - first));
    }

    double ratio(int t) {
        return optimal.taxRatio() + (Math.exp(optimal.logRent(t)) - Math.exp(logOwnersRent(t)));
    }

    /** The first period in which the tax is negative. */
    OptionalInt firstSubsidy() {
        return IntStream.range(0, optimal.periods())
                .filter(t -> logOwnersRent(t) + optimal.logExtraction(t) > Math.log(optimal.energyShare()) + 1e-9)
                .findFirst();
    }

    private double logOwnersRent(int t) {
        return logOwnersRent - t * logPrivateFactor;
    }
}
