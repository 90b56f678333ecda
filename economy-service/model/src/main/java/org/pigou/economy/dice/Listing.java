package org.pigou.economy.dice;

import java.util.Map;
import java.util.function.Consumer;
import org.pigou.climate.dice.Vintage;
import org.pigou.economy.dice.Bounds.Range;
import org.pigou.parameter.NoEffect;

/**
 * The economy's half of one of Nordhaus's GAMS listings: all that differs from one vintage to another. Each vintage has
 * a file, in which a number stands after our name for it and before the listing's. The blocks follow the listing's
 * order. Our period t counts from 0, and the listings' t.val from 1.
 *
 * <p>A listing is asked while a problem is set up and reported, never inside the solver's loop.
 */
interface Listing {

    static Listing of(Vintage vintage) {
        return switch (vintage) {
            case V2007 -> new Dice2007();
            case V2013R -> new Dice2013R();
            case V2016R -> new Dice2016R();
            case V2023 -> new Dice2023();
        };
    }

    Calibration calibration();

    Conventions conventions();

    /** Population L in period t, in millions, given that of period t − 1. */
    double population(Population population, int t, double previous);

    /** Carbon intensity σ in period t + 1, over that in period t. */
    double intensityRatio(Emissions emissions, int t);

    /** The backstop price b in period t, in dollars a tonne of CO₂. */
    double backstopPrice(Abatement abatement, int t);

    /** The markup m, a factor on the cost of abatement in period t. */
    double costMarkup(Abatement abatement, int t);

    /** The bounds on the control rate μ in period t of the optimal policy. */
    Range optimalControl(ControlLimits limits, int t);

    /** The bounds on the control rate μ in period t of the baseline. */
    Range baselineControl(DiceParameters parameters, int t);

    /** The defaults of the limits that {@link #baselineControl} reads. The others are null, and so refused. */
    ControlLimits baselineLimits();

    /** The bounds on the saving rate s in period t. The last periods' are fixed, or the planner would consume the capital. */
    Range savingRate(DiceParameters parameters, int t);

    // What follows is peculiar to one vintage, which overrides it.

    /** The share of capital that the last period invests, in place of saving. */
    default double closingInvestment() {
        return 0;
    }

    /** For how many periods the baseline takes its control rates from the Hotelling run, the optimum without damages. */
    default int hotellingPeriods() {
        return 0;
    }

    /** The social cost of carbon to report for the first period, given each period's ratio of costates. */
    default double firstSocialCost(double[] socialCost) {
        return socialCost[0];
    }

    /** Warns where a cap in the listing's own equations overrides a parameter. */
    default void warnOfCaps(DiceParameters parameters, Consumer<String> warnings, NoEffect noEffect) {}

    /**
     * The default of maxControlRate under the robust policy. With three reservoirs of carbon it is 1: one path of net
     * removal for all worlds would empty the air of some.
     */
    default double robustMaxControlRate() {
        return 1;
    }

    /** Published distributions of the carbon cycle's parameters, by name, for {@link NordhausPrior}. */
    default Map<String, Map<String, Object>> carbonCyclePrior() {
        return Map.of();
    }
}
