package org.pigou.economy.discounting;

import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pigou.model.Monitor;

/** The first best beside laissez-faire and the three partial policies of table 2.1. */
final class Policies {
    /** The most decades that the table path holds. Further out, taxes overflow and extraction underflows. */
    static final int MAX_ROWS = 100;

    /** An infinite horizon is cut off once both discount factors have fallen to e⁻³⁰, and MAX_ROWS periods more. */
    private static final double LOG_LAST_DISCOUNT = -30;

    final DiscountingParameters parameters;
    final int rows;
    /** The planner's allocation. */
    final Allocation firstBest;
    /** The market with no taxes. */
    final Allocation laissezFaire;
    /** The planner's extraction, but the households' saving: there is no capital subsidy. */
    final Allocation energyTaxOnly;
    /** The market under the constant tax ratio Γ(β*), the damage at the planner's discount factor. */
    final Allocation plannerPigouTax;
    /** The market under the constant tax ratio Γ(β), the damage at the households' discount factor. */
    final Allocation marketPigouTax;

    final ImplementingTax tax;

    Policies(DiscountingParameters parameters, Monitor monitor) {
        this.parameters = parameters;
        GolosovEconomy economy = parameters.economy();
        double socialFactor = economy.socialFactor();
        double privateFactor = economy.privateFactor();
        int periods = parameters.periods().isInfinite()
                ? MAX_ROWS + (int) (LOG_LAST_DISCOUNT / Math.log(Math.max(socialFactor, privateFactor)))
                : parameters.periods().periods();
        rows = Math.min(MAX_ROWS, periods);

        Depletion optimal =
                Depletion.of(economy, parameters.pigouTaxRatio(socialFactor), socialFactor, periods, monitor);
        DoubleFunction<Allocation> underTax = ratio -> new Allocation(
                parameters, Depletion.of(economy, ratio, privateFactor, periods, monitor), privateFactor);
        firstBest = new Allocation(parameters, optimal, socialFactor);
        laissezFaire = underTax.apply(0);
        energyTaxOnly = new Allocation(parameters, optimal, privateFactor);
        plannerPigouTax = underTax.apply(optimal.taxRatio());
        marketPigouTax = underTax.apply(parameters.pigouTaxRatio(privateFactor));
        tax = ImplementingTax.of(parameters, optimal, rows);
    }

    /** The largest relative error of the planner's Hotelling rule (eq. 2.19) or of the reserve (eq. 2.15). */
    double residual() {
        Depletion optimal = firstBest.depletion;
        GolosovEconomy economy = parameters.economy();
        IntToDoubleFunction marginalProduct = t -> economy.energyShare() / optimal.extraction(t);
        double excess = optimal.total() / economy.reserve() - 1;
        return IntStream.range(1, rows)
                .mapToDouble(t -> Math.abs((optimal.taxRatio()
                                        + economy.socialFactor()
                                                * (marginalProduct.applyAsDouble(t) - optimal.taxRatio()))
                                / marginalProduct.applyAsDouble(t - 1)
                        - 1))
                .reduce(optimal.isScarce() ? Math.abs(excess) : Math.max(0, excess), Math::max);
    }
}
