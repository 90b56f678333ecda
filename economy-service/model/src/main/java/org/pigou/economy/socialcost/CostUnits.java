package org.pigou.economy.socialcost;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.gases.Pulse;
import org.pigou.parameter.Allowed;

/** The units of a run's money: which dollars, for a tonne of what, and whose. */
final class CostUnits {
    final String currency;
    final String damage;
    final String cost;

    /** @param varied the parameters that differ within a batch, whose one unit must hold for all its runs */
    CostUnits(CostParameters parameters, World world, Set<String> varied) {
        boolean isPriceVaried = varied.contains("priceFactor");
        currency = parameters.priceFactor() == 1 && !isPriceVaried
                ? world.currency()
                : "(" + world.currency() + " × "
                        + (isPriceVaried ? "priceFactor" : Allowed.quote(parameters.priceFactor())) + ")";
        String perTonne = currency + (varied.contains("gas") ? "/t of the gas" : "/t" + formula(parameters.gas()));
        damage = perTonne + "/yr";
        cost = perTonne + whose(parameters.weights(), varied);
    }

    private static String formula(Pulse.Gas gas) {
        return switch (gas) {
            case CO2 -> "CO₂";
            case CH4 -> "CH₄";
            case N2O -> "N₂O";
        };
    }

    private static String whose(@Nullable CountryWeights weights, Set<String> varied) {
        if (varied.contains("weighting") || varied.contains("referenceRegion")) {
            return ", weighted as in each run";
        }
        return weights != null && weights.weighting() == CountryWeights.Weighting.EQUITY
                ? ", equity-weighted to " + requireNonNullElse(weights.referenceRegion(), "the world's mean income")
                : "";
    }
}
