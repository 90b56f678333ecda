package org.pigou.economy.dice;

import static org.pigou.draw.Prior.normal;
import static org.pigou.draw.Prior.truncated;

import java.util.Map;
import java.util.TreeMap;
import org.pigou.climate.dice.Vintage;
import org.pigou.draw.Prior;

/** The spreads that Nordhaus (2018) gives DICE-2016R2, around each vintage's own intensity and damages, and within the parameters' ranges. His spread of productivity growth is left out: compounded over centuries, it leaves a fifth of the worlds without an optimum. */
final class NordhausPrior {
    private NordhausPrior() {}

    static Prior of(DiceParameters parameters) {
        Vintage vintage = parameters.vintage();
        DiceParameters own = Calibrations.defaults(
                vintage, parameters.policy(), parameters.damages().damageFunction(), parameters.biosphere());
        // DICE-2007 gives the growth of intensity by the decade, the others by the year.
        boolean decades = vintage == Vintage.V2007;
        double damage = own.damages().damageCoefficient();
        Map<String, Map<String, Map<String, Object>>> groups = new TreeMap<>();
        groups.put(
                "climate-sensitivity",
                Map.of("climateSensitivity", truncated(Prior.lognormal(Math.exp(1.106), 0.2646), 0.5, 20)));
        groups.put(
                "carbon-intensity",
                Map.of(
                        "intensityGrowth",
                        truncated(normal(own.emissions().intensityGrowth(), decades ? 0.032 : 0.0032), -0.2, 0)));
        groups.put("damages", Map.of("damageCoefficient", truncated(normal(damage, damage / 2), 0, 0.05)));
        if (vintage == Vintage.V2016R) {
            groups.put(
                    "carbon-cycle",
                    Map.of("equilibriumUpperCarbon", truncated(Prior.lognormal(Math.exp(5.851), 0.2649), 200, 2500)));
        }
        return new Prior(
                "nordhaus-2018",
                "Nordhaus (2018), Projections and uncertainties about climate change in an era of minimal climate policies, as MimiDICE2016R2 records it.",
                groups);
    }
}
