package org.pigou.economy.discounting;

import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pigou.model.Monitor;

/** The first best beside laissez-faire and the three partial policies of table 2.1. */
final class Policies {
    /** The table's length; further out, taxes and extraction pass the range of a number. */
    static final int MOST_ROWS = 100;

    final DiscountingParameters parameters;
    final int rows;
    final Allocation best;
    final Allocation laissezFaire;
    final Allocation energyTaxOnly;
    final Allocation plannerPigouTax;
    final Allocation marketPigouTax;
    final ImplementingTax tax;

    Policies(DiscountingParameters parameters, Monitor monitor) {
        this.parameters = parameters;
        GolosovEconomy economy = parameters.economy();
        double social = economy.socialFactor();
        double market = economy.privateFactor();
        // An infinite horizon ends where the more patient of the two gives the future a weight of e⁻³⁰.
        int periods = parameters.periods().isInfinite()
                ? MOST_ROWS + (int) (-30 / Math.log(Math.max(social, market)))
                : parameters.periods().periods();
        rows = Math.min(MOST_ROWS, periods);

        Depletion optimal = Depletion.of(economy, parameters.pigouTaxRatio(social), social, periods, monitor);
        DoubleFunction<Allocation> underTax =
                ratio -> new Allocation(parameters, Depletion.of(economy, ratio, market, periods, monitor), market);
        best = new Allocation(parameters, optimal, social);
        laissezFaire = underTax.apply(0);
        energyTaxOnly = new Allocation(parameters, optimal, market);
        plannerPigouTax = underTax.apply(optimal.taxRatio());
        marketPigouTax = underTax.apply(parameters.pigouTaxRatio(market));
        tax = ImplementingTax.of(parameters, optimal, rows);
    }

    /** The errors of the planner's Hotelling rule (eq. 2.19) and of the reserve (eq. 2.15). */
    double residual() {
        Depletion optimal = best.depletion;
        GolosovEconomy economy = parameters.economy();
        IntToDoubleFunction product = t -> economy.energyShare() / optimal.extraction(t);
        double excess = optimal.total() / economy.reserve() - 1;
        return IntStream.range(1, rows)
                .mapToDouble(t -> Math.abs(
                        (optimal.taxRatio() + economy.socialFactor() * (product.applyAsDouble(t) - optimal.taxRatio()))
                                        / product.applyAsDouble(t - 1)
                                - 1))
                .reduce(optimal.isScarce() ? Math.abs(excess) : Math.max(0, excess), Math::max);
    }
}
