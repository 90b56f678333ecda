package org.pigou.economy.dice;

import static org.pigou.climate.dice.Vintage.CO2_PER_CARBON;

import org.pigou.climate.dice.Biosphere;
import org.pigou.climate.dice.DiceClimate;
import org.pigou.climate.dice.PoolClimate;
import org.pigou.climate.dice.Vintage;
import org.pigou.economy.dice.DiceParameters.Policy;

/** The numbers of Nordhaus's four listings, in the order of their records. The climate's are in {@link DiceClimate}. */
final class Calibrations {

    /**
     * A vintage's constants that are not parameters.
     *
     * @param labourUnit n, the millions of people in a unit of labour
     * @param pastEmissions X₀, GtC
     * @param welfareScale w₁
     * @param welfareShift w₂
     * @param utilityShift what the listing adds to each period's utility
     */
    record Conventions(
            int dollarYear,
            double labourUnit,
            double pastEmissions,
            double welfareScale,
            double welfareShift,
            double utilityShift) {}

    private record Listing(
            Conventions conventions,
            Preferences preferences,
            double damageCoefficient,
            Production production,
            Population population,
            Emissions emissions,
            Abatement abatement,
            ControlLimits limits) {}

    /** This listing counts in carbon; the others, and we, in CO₂. */
    private static final Listing DICE_2007 = new Listing(
            new Conventions(2005, 1, 0, 1.0 / 194, 381800, 0),
            new Preferences(0.015, 2, null),
            0.0028388,
            new Production(0.3, 0.1, 137, 0.02722, 0.092, 0.001),
            new Population(6514, 8600, 0.35),
            new Emissions(0.13418 * CO2_PER_CARBON, -0.073, 0.003, 1.1 * CO2_PER_CARBON, 0.1, 6000.0),
            new Abatement(1170 / CO2_PER_CARBON, 0.05, 2.8),
            new ControlLimits(0.005, 1.0, null, null));

    private static final Listing DICE_2013R = new Listing(
            new Conventions(2005, 1000, 90, 0.016408662, -3855.106895, -1),
            new Preferences(0.015, 1.45, null),
            0.00267,
            new Production(0.3, 0.1, 135, 3.8, 0.079, 0.006),
            new Population(6838, 10500, 0.134),
            new Emissions(33.61 / (63.69 * 0.961), -0.01, 0.001, 3.3, 0.2, 6000.0),
            new Abatement(344, 0.025, 2.8),
            new ControlLimits(0.039, 1.2, 1.0, 0.02));

    private static final Listing DICE_2016R = new Listing(
            new Conventions(2010, 1000, 400, 0.0302455265681763, -10993.704, -1),
            new Preferences(0.015, 1.45, null),
            0.00236,
            new Production(0.3, 0.1, 223, 5.115, 0.076, 0.005),
            new Population(7403, 11500, 0.134),
            new Emissions(35.85 / (105.5 * 0.97), -0.0152, 0.001, 2.6, 0.115, 6000.0),
            new Abatement(550, 0.025, 2.6),
            new ControlLimits(0.03, 1.2, 2.0, 0.02));

    private static final Listing DICE_2023 = new Listing(
            new Conventions(2019, 1000, PoolClimate.PAST_EMISSIONS, 0.00891061, -6275.91, -1),
            new Preferences(0.001, 0.95, new Preferences.Risk(0.5, 0.05, 0.01)),
            0.003467,
            new Production(0.3, 0.1, 295, 5.84, 0.066, 0.0015),
            new Population(7752.9, 10825, 0.145),
            new Emissions(37.56 / (135.7 * 0.95), -0.015, 0.04, 5.9, 0.1, null),
            new Abatement(515, null, 2.6),
            new ControlLimits(0.05, 1.1, 6.0, 0.025));

    private Calibrations() {}

    static DiceParameters defaults(Vintage vintage, Policy policy, Damages.Form damages, Biosphere biosphere) {
        Listing listing = listing(vintage);
        return new DiceParameters(
                vintage,
                policy,
                null,
                biosphere,
                policy == Policy.PRESCRIBED ? new DiceParameters.Prescription(null, null, null) : null,
                policy == Policy.ROBUST ? new DiceParameters.Worlds(50, 1, null) : null,
                listing.preferences(),
                Damages.defaults(damages, listing.damageCoefficient()),
                DiceClimate.defaults(vintage, biosphere),
                listing.production(),
                listing.population(),
                listing.emissions(),
                listing.abatement(),
                listing.limits().usedBy(policy, vintage));
    }

    static Conventions conventions(Vintage vintage) {
        return listing(vintage).conventions();
    }

    static Emissions emissions(Vintage vintage) {
        return listing(vintage).emissions();
    }

    private static Listing listing(Vintage vintage) {
        return switch (vintage) {
            case V2007 -> DICE_2007;
            case V2013R -> DICE_2013R;
            case V2016R -> DICE_2016R;
            case V2023 -> DICE_2023;
        };
    }
}
