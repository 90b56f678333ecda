package org.pigou.economy.socialcost;

import static java.util.Objects.requireNonNull;

import org.pigou.economy.damage.DamageFunction;

/** One economy, which loses a share D(T) of its output. */
final class WholeWorld implements World {
    private final PulseClimate climate;
    private final DamageFunction damages;
    private final double tonnes;
    private final WorldEconomy economy;
    private final Baseline baseline;

    WholeWorld(PulseClimate climate, Sources sources) {
        CostParameters parameters = sources.parameters();
        DamageParameters chosen = requireNonNull(parameters.damages());
        chosen.explainUnused(sources.noEffect());
        this.climate = climate;
        damages = chosen.function();
        tonnes = parameters.tonnes();
        Timeline timeline = Timeline.of(parameters.firstYear(), climate.yearsPerRow(), parameters.endYear());
        economy = new WorldEconomy(timeline, sources);
        double[] warming = climate.warming(timeline);
        double[] damageFraction = timeline.byRow(t -> damages.share(warming[t]));
        baseline = new Baseline(
                timeline,
                warming,
                economy.population,
                economy.output,
                damageFraction,
                economy.consumptionPerCapita(damageFraction));
    }

    @Override
    public Baseline baseline() {
        return baseline;
    }

    /** The output that is lost for each tonne of the pulse P: Mₜ = Yₜ (D(T′ₜ) − D(Tₜ)) / P. */
    @Override
    public Harm pulse(int year) {
        Timeline timeline = baseline.timeline();
        double[] without = requireNonNull(baseline.warming());
        double[] with = climate.warmingWithPulse(year, timeline);
        double[] output = requireNonNull(baseline.output());
        return new Harm(timeline.byRow(t -> with[t] - without[t]), new double[][] {
            timeline.byRow(t -> output[t] * (damages.share(with[t]) - baseline.damageFraction()[t]) / tonnes)
        });
    }

    @Override
    public String currency() {
        return economy.currency;
    }

    @Override
    public String warmingUnit() {
        return climate.unit();
    }
}
