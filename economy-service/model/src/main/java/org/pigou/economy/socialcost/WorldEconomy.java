package org.pigou.economy.socialcost;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.series.Quantity;
import org.pigou.climate.series.Series;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.SeriesInput;

/** The world's output, people and consumption by row, from their series or their outline. */
final class WorldEconomy {
    /** L, the population, in persons. */
    final double[] population;

    /** Y, the output before damages, in dollars a year; null if it is neither given nor needed. */
    final double @Nullable [] output;

    /** The currency of Y, or else of C. */
    final String currency;

    private final double @Nullable [] consumption;
    private final Timeline timeline;
    private final EconomyParameters parameters;
    private final Sources sources;

    WorldEconomy(Timeline timeline, Sources sources) {
        this.timeline = timeline;
        this.sources = sources;
        parameters = requireNonNull(sources.parameters().economy());
        boolean needsOutput = sources.parameters().marginalDamages() == null || parameters.consumption() == null;

        Series gdp = needsOutput || parameters.gdp() != null
                ? read("gdp", parameters.gdp(), outline -> outline.gdp, Quantity.OUTPUT)
                : null;
        Series people = read("population", parameters.population(), outline -> outline.population, Quantity.POPULATION);
        Series consumed = parameters.consumption() == null
                ? null
                : sources.read("consumption", parameters.consumption(), Quantity.CONSUMPTION);
        population = timeline.byYear(people::at);
        output = gdp == null ? null : money(gdp);
        consumption = consumed == null ? null : money(consumed);
        currency = gdp == null ? Currencies.of("consumption", requireNonNull(consumed)) : Currencies.of("gdp", gdp);
        if (gdp != null && consumed != null) {
            Currencies.warnIfMixed(
                    "gdp", currency, "consumption", Currencies.of("consumption", consumed), sources.warnings());
        }
        if (gdp != null && parameters.gdp() == null && sources.parameters().priceFactor() != 1) {
            sources.warn("priceFactor also multiplies the outline's gdp, which is already in " + currency + ".");
        }
    }

    /** c = C/L by row, where C is the consumption given or else (1 − D) Y. */
    double[] consumptionPerCapita(double[] damageFraction) {
        return timeline.byRow(t -> {
            double total = consumption == null ? (1 - damageFraction[t]) * requireNonNull(output)[t] : consumption[t];
            if (!(total > 0)) {
                throw ModelException.infeasible(
                        "consumption reaches zero in " + timeline.year(t)
                                + ", where damages take all of output. Lower them, or choose damageFunction \"epa-meta-analysis\", which never does. Such worlds cost most, so an ensemble without them understates the cost.");
            }
            if (population[t] == 0) {
                throw ModelException.invalid(
                        "population",
                        "population is 0 in " + timeline.year(t)
                                + ", but must be above 0. If that marks a gap, leave it blank.");
            }
            return total / population[t];
        });
    }

    private Series read(
            String parameter,
            @Nullable SeriesInput given,
            Function<EconomyParameters.Outline, SeriesInput> outlined,
            Quantity quantity) {
        if (given != null) {
            return sources.read(parameter, given, quantity);
        }
        EconomyParameters.Outline outline = requireNonNull(parameters.economy());
        try {
            return sources.read(parameter, outlined.apply(outline), quantity);
        } catch (ModelException tooShort) {
            throw ModelException.invalid(
                    parameter,
                    "In the outline of gdp and population, economy " + Allowed.quote(outline.id()) + ", "
                            + tooShort.getMessage());
        }
    }

    /** The series times priceFactor, and times exp(δ (t − its first year)). */
    private double[] money(Series series) {
        double priceFactor = sources.parameters().priceFactor();
        return timeline.byYear(year ->
                priceFactor * series.at(year) * Math.exp(parameters.growthShift() * (year - series.firstYear())));
    }
}
