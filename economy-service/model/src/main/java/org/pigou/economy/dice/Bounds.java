package org.pigou.economy.dice;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pigou.climate.dice.Vintage;
import org.pigou.parameter.Schedule;

/** What a policy lets the planner choose in each period. */
record Bounds(List<Range> controlRate, List<Range> savingRate, boolean closingInvestment) {

    record Range(double least, double most) {
        static Range fixed(double value) {
            return new Range(value, value);
        }

        static Range upTo(double most) {
            return new Range(0, most);
        }
    }

    /** The bounds of the run's policy. Those of the 2007 baseline are completed by {@link #holdingControl}. */
    static Bounds of(DiceParameters parameters) {
        Vintage vintage = parameters.vintage();
        Schedule saving = parameters.prescription() == null
                ? null
                : parameters.prescription().savingRate();
        return new Bounds(
                byPeriod(vintage.periods(), t -> switch (parameters.policy()) {
                    case OPTIMAL, ROBUST -> optimalControl(parameters, t);
                    case BASELINE -> baselineControl(parameters, t);
                    case PRESCRIBED -> Range.fixed(prescribedControl(parameters, t));
                }),
                byPeriod(
                        vintage.periods(), t -> saving == null ? freeSaving(parameters, t) : Range.fixed(saving.at(t))),
                vintage == Vintage.V2007 && saving == null);
    }

    /** These bounds, with the first control rates fixed. */
    Bounds holdingControl(double[] rates) {
        return new Bounds(
                byPeriod(controlRate.size(), t -> t < rates.length ? Range.fixed(rates[t]) : controlRate.get(t)),
                savingRate,
                closingInvestment);
    }

    private static Range optimalControl(DiceParameters parameters, int t) {
        if (t == 0) {
            double initial = requireNonNull(parameters.limits().initialControlRate());
            return parameters.vintage() == Vintage.V2023 ? Range.upTo(initial) : Range.fixed(initial);
        }
        return Range.upTo(mostControl(parameters, t));
    }

    private static double mostControl(DiceParameters parameters, int t) {
        double most = requireNonNull(parameters.limits().maxControlRate());
        return switch (parameters.vintage()) {
            case V2007 -> most;
            case V2013R, V2016R -> t <= 28 ? Math.min(1, most) : most;
            case V2023 -> Math.min(most, deploymentLimit(t));
        };
    }

    /** How fast DICE-2023 lets abatement spread, and when it allows net removal. */
    private static double deploymentLimit(int t) {
        if (t <= 10) {
            return t == 1 ? 0.1 : t <= 7 ? 0.12 * t : 0.5 + 0.05 * t;
        }
        if (t <= 19 || t > 56) {
            return 1;
        }
        return t <= 36 ? Double.POSITIVE_INFINITY : 1.05;
    }

    private static Range baselineControl(DiceParameters parameters, int t) {
        return switch (parameters.vintage()) {
            case V2007 -> optimalControl(parameters, t);
            case V2013R, V2016R ->
                Range.upTo(Math.min(
                        mostControl(parameters, t),
                        t <= 44 ? controlAtCeiling(parameters, t) : Double.POSITIVE_INFINITY));
            case V2023 ->
                t >= 57 ? Range.fixed(1) : Range.upTo(t <= 45 ? Math.min(1, controlAtCeiling(parameters, t)) : 1);
        };
    }

    private static double controlAtCeiling(DiceParameters parameters, int t) {
        return controlAt(
                parameters,
                t,
                parameters.limits().priceCeiling(parameters.vintage().yearsPerPeriod() * t));
    }

    private static double prescribedControl(DiceParameters parameters, int t) {
        DiceParameters.Prescription given = requireNonNull(parameters.prescription());
        return given.controlRate() != null
                ? given.controlRate().at(t)
                : Math.min(
                        1,
                        controlAt(
                                parameters,
                                t,
                                requireNonNull(given.carbonPrice()).at(t)));
    }

    private static double controlAt(DiceParameters parameters, int t, double price) {
        return parameters
                .abatement()
                .controlRateAt(price, parameters.abatement().backstop(parameters.vintage(), t));
    }

    /** Near the horizon each listing fixes saving, lest the planner eat the capital. */
    private static Range freeSaving(DiceParameters parameters, int t) {
        int periodsLeft = parameters.vintage().periods() - t;
        return switch (parameters.vintage()) {
            // The closing investment takes the place of saving.
            case V2007 -> Range.upTo(periodsLeft == 1 ? 0 : 1);
            case V2013R, V2016R -> periodsLeft <= 10 ? Range.fixed(longRunSaving(parameters)) : Range.upTo(1);
            case V2023 -> t >= 37 ? Range.fixed(0.28) : Range.upTo(1);
        };
    }

    /** The Ramsey saving rate under growth of 0.4 % a year: optlrsav in the listings. */
    private static double longRunSaving(DiceParameters parameters) {
        double growth = 0.004;
        double depreciation = parameters.production().depreciation();
        Preferences preferences = parameters.preferences();
        return parameters.production().capitalShare()
                * (depreciation + growth)
                / (depreciation + growth * preferences.marginalUtilityElasticity() + preferences.timePreference());
    }

    private static List<Range> byPeriod(int periods, IntFunction<Range> range) {
        return IntStream.range(0, periods).mapToObj(range).toList();
    }
}
