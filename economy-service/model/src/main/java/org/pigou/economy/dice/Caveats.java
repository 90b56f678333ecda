package org.pigou.economy.dice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.carbon.LandBiosphere;
import org.pigou.climate.dice.ReservoirClimate;
import org.pigou.climate.dice.Vintage;
import org.pigou.climate.rice.RiceClimate;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.NoEffect;
import org.pigou.parameter.Schedule;

/** The warnings of a solved path: what was cut or capped, what had no effect, and where the path leaves the model's range. */
final class Caveats {
    /** A value within this share of its limit counts as having reached it. */
    private static final double BINDING_TOLERANCE = 1e-5;
    /** The horizon matters if the last period's welfare weight passes this share of the first period's. */
    private static final double MAX_LAST_PERIOD_SHARE = 0.1;

    private final DiceParameters parameters;
    private final Vintage vintage;
    private final List<Period> periods;
    private final List<String> warnings = new ArrayList<>();
    private final NoEffect noEffect;

    private Caveats(DiceParameters parameters, List<Period> periods) {
        this.parameters = parameters;
        this.periods = periods;
        vintage = parameters.vintage();
        noEffect = new NoEffect(new Dice(), parameters, warnings::add);
    }

    /** The Hotelling run is the optimum without damages behind the 2007 baseline, and is empty for any other run. */
    static List<String> of(DiceParameters parameters, List<Period> periods, List<Period> hotellingRun) {
        Caveats caveats = new Caveats(parameters, periods);
        parameters.biosphere().caveat().ifPresent(caveats.warnings::add);
        parameters.climate().sensitivityCaveat().ifPresent(caveats.warnings::add);
        if (parameters.warmingSpeedBySensitivity()) {
            new RiceClimate(parameters.climate().climateSensitivity()).caveat().ifPresent(caveats.warnings::add);
        }
        caveats.warnOfExtremePath();
        caveats.warnOfPriceAboveBackstop();
        Listing.of(parameters.vintage()).warnOfCaps(parameters, caveats.warnings::add, caveats.noEffect);
        caveats.warnOfSlackLimits(
                Stream.concat(periods.stream(), hotellingRun.stream()).toList());
        caveats.warnOfUnusedParameters();
        return caveats.warnings;
    }

    private void warnOfExtremePath() {
        first(period -> period.climate.details().getOrDefault(ReservoirClimate.BIOSPHERE_CARBON, 0.0)
                        < -LandBiosphere.LAND_CARBON)
                .ifPresent(period -> warnings.add("By " + period.year
                        + " the biosphere has lost more than 2300 GtC, about all the carbon on land."));
        first(period -> period.climate.heldAtLimit().isPresent())
                .flatMap(period -> period.climate.limitWarning(period.year))
                .ifPresent(warnings::add);
        Double limit = parameters.emissions().fossilLimit();
        if (limit != null && !parameters.policy().keepsFossilLimit()) {
            first(period -> period.cumulativeEmissions > limit)
                    .ifPresent(period -> warnings.add(
                            "Cumulative emissions pass the fossil limit (fossilLimit) in " + period.year + "."));
        }
        Period last = periods.get(periods.size() - 1);
        if (last.welfareWeight() > MAX_LAST_PERIOD_SHARE * periods.get(0).welfareWeight()) {
            warnings.add(
                    "The horizon matters: the last period, " + last.year
                            + ", is worth more than a tenth of the first, so the years left out after it would change the result.");
        }
    }

    private void warnOfPriceAboveBackstop() {
        Schedule price = parameters.prescription() == null
                ? null
                : parameters.prescription().carbonPrice();
        if (price != null) {
            first(period -> price.at(index(period)) > period.trends.backstop())
                    .ifPresent(period -> warnings.add(
                            "carbonPrice is cut to the backstop price, at which all emissions are avoided, first in "
                                    + period.year + ": from " + Allowed.rounded(price.at(index(period))) + " to "
                                    + Allowed.rounded(period.trends.backstop())
                                    + ". The column carbonPrice has the prices used."));
        }
    }

    private void warnOfSlackLimits(List<Period> solved) {
        ControlLimits limits = parameters.limits();
        noEffect.when(
                        isNeverReached(
                                parameters.maxTemperature(),
                                periods.subList(1, periods.size()),
                                period -> period.climate.temperature()),
                        "the path stays below it anyway",
                        "maxTemperature")
                .when(
                        isNeverReached(
                                parameters.emissions().fossilLimit(), solved, period -> period.cumulativeEmissions),
                        "cumulative emissions stay below it anyway",
                        "fossilLimit")
                .when(
                        isNeverReached(limits.maxControlRate(), solved, period -> period.controlRate),
                        "the control rate stays below it anyway",
                        "maxControlRate")
                .when(
                        isNeverReached(
                                limits.initialControlRate(), periods.subList(0, 1), period -> period.controlRate),
                        "in DICE-2023 it is an upper limit, and the first control rate stays below it",
                        "initialControlRate");
        if (limits.baselinePrice() != null) {
            Predicate<Period> atCeiling = period -> period.carbonPrice()
                    >= (1 - BINDING_TOLERANCE) * limits.priceCeiling(period.year - vintage.year(0));
            boolean later = periods.stream().skip(1).anyMatch(atCeiling);
            noEffect.when(
                            !later && !atCeiling.test(periods.get(0)),
                            "the carbon price stays below the ceiling anyway",
                            "baselinePrice")
                    .when(
                            !later,
                            "after the first period, the carbon price stays below the ceiling anyway",
                            "baselinePriceGrowth")
                    .when(limits.baselinePrice() == 0, "baselinePrice is 0", "baselinePriceGrowth");
        }
    }

    private static boolean isNeverReached(
            @Nullable Double limit, List<Period> periods, ToDoubleFunction<Period> value) {
        return limit != null
                && periods.stream().allMatch(period -> value.applyAsDouble(period) < (1 - BINDING_TOLERANCE) * limit);
    }

    private void warnOfUnusedParameters() {
        Population population = parameters.population();
        Emissions emissions = parameters.emissions();
        noEffect.when(parameters.damages().damageCoefficient() == 0, "damageCoefficient is 0", "damageExponent")
                .when(
                        parameters.production().productivityGrowth() == 0,
                        "productivityGrowth is 0",
                        "productivitySlowdown")
                .when(population.populationConvergence() == 0, "populationConvergence is 0", "asymptoticPopulation")
                .when(
                        population.asymptoticPopulation() == population.initialPopulation(),
                        "population starts at its long-run level",
                        "populationConvergence")
                .when(emissions.intensityGrowth() == 0, "intensityGrowth is 0", "intensitySlowdown")
                .when(emissions.landEmissions() == 0, "landEmissions is 0", "landEmissionsDecline")
                .when(
                        first(period -> period.controlRate > 0).isEmpty(),
                        "nothing is abated",
                        "backstopPrice",
                        "abatementExponent")
                .when(
                        first(period -> period.controlRate > 0 && index(period) > 0)
                                .isEmpty(),
                        "nothing is abated after the first period",
                        "backstopDecline");
        Preferences.Risk risk = parameters.preferences().risk();
        if (risk != null) {
            noEffect.when(risk.climateBeta() == 0, "climateBeta is 0", "riskPremium")
                    .when(risk.riskPremium() == 0, "riskPremium is 0", "climateBeta");
        }
        parameters.climate().explainUnused(noEffect);
    }

    private Optional<Period> first(Predicate<Period> condition) {
        return periods.stream().filter(condition).findFirst();
    }

    private int index(Period period) {
        return (period.year - vintage.year(0)) / vintage.yearsPerPeriod();
    }
}
