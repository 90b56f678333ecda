package org.pigou.economy.dice;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pigou.parameter.Schedule;

/**
 * What a policy lets the planner choose in each period. The vintage's {@link Listing} gives the bounds that a user has
 * not prescribed.
 *
 * @param closingInvestment the share of capital that the last period invests besides its saving
 */
record Bounds(List<Range> controlRate, List<Range> savingRate, double closingInvestment) {

    record Range(double lower, double upper) {
        static Range fixed(double value) {
            return new Range(value, value);
        }

        static Range upTo(double upper) {
            return new Range(0, upper);
        }
    }

    /** The bounds of the run's policy. A baseline with {@link Listing#hotellingPeriods} fixes its first rates later. */
    static Bounds of(DiceParameters parameters) {
        Listing listing = Listing.of(parameters.vintage());
        int periods = parameters.vintage().periods();
        List<Range> controlRate = byPeriod(periods, t -> switch (parameters.policy()) {
            case OPTIMAL, ROBUST -> listing.optimalControl(parameters.limits(), t);
            case BASELINE -> listing.baselineControl(parameters, t);
            case PRESCRIBED -> Range.fixed(prescribedControl(parameters, t));
        });
        Schedule saving = parameters.prescription() == null
                ? null
                : parameters.prescription().savingRate();
        return saving == null
                ? new Bounds(
                        controlRate,
                        byPeriod(periods, t -> listing.savingRate(parameters, t)),
                        listing.closingInvestment())
                : new Bounds(
                        controlRate, byPeriod(periods, t -> Range.fixed(saving.at(t))), /* closingInvestment= */ 0);
    }

    /** These bounds, with the control rates of the first periods fixed at the given ones. */
    Bounds holdingControl(double[] rates) {
        return new Bounds(
                byPeriod(controlRate.size(), t -> t < rates.length ? Range.fixed(rates[t]) : controlRate.get(t)),
                savingRate,
                closingInvestment);
    }

    /** The control rate at which the carbon price of period t reaches the baseline's ceiling. */
    static double controlAtPriceCeiling(DiceParameters parameters, int t) {
        double ceiling = parameters.limits().priceCeiling(parameters.vintage().yearsPerPeriod() * t);
        return controlAtPrice(parameters, t, ceiling);
    }

    /** The Ramsey saving rate under steady growth g a year, γ (δ + g) / (δ + g η + ρ): optlrsav in the listings. */
    static double longRunSavingRate(DiceParameters parameters, double growth) {
        double depreciation = parameters.production().depreciation();
        Preferences preferences = parameters.preferences();
        return parameters.production().capitalShare()
                * (depreciation + growth)
                / (depreciation + growth * preferences.marginalUtilityElasticity() + preferences.timePreference());
    }

    private static double prescribedControl(DiceParameters parameters, int t) {
        DiceParameters.Prescription given = requireNonNull(parameters.prescription());
        if (given.controlRate() != null) {
            return given.controlRate().at(t);
        }
        double price = requireNonNull(given.carbonPrice()).at(t);
        return Math.min(1, controlAtPrice(parameters, t, price));
    }

    private static double controlAtPrice(DiceParameters parameters, int t, double price) {
        Abatement abatement = parameters.abatement();
        return abatement.controlRateAt(price, Listing.of(parameters.vintage()).backstopPrice(abatement, t));
    }

    private static List<Range> byPeriod(int periods, IntFunction<Range> range) {
        return IntStream.range(0, periods).mapToObj(range).toList();
    }
}
