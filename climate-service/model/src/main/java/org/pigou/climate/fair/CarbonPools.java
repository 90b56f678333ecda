package org.pigou.climate.fair;

import java.util.Arrays;
import java.util.List;
import org.pigou.climate.carbon.DecayingPool;
import org.pigou.model.ModelException;
import org.pigou.numerics.QuickMath;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Parameter;

/** FaIR's carbon cycle: pools whose lifetimes stretch as the sinks fill and warm. Source: Leach et al. (2021). */
public record CarbonPools(
        @Parameter(
                symbol = "aᵢ",
                min = 0,
                max = 1,
                maxItems = 10,
                meaning = "Share of emissions that enters each pool; they sum to 1")
        List<Double> poolShares,

        @Parameter(
                symbol = "τᵢ",
                unit = "years",
                min = 0.01,
                max = 1e12,
                maxItems = 10,
                meaning = "Lifetime of each pool")
        List<Double> poolLifetimes,

        @Parameter(
                symbol = "r₀",
                unit = "years",
                above = 0,
                max = 100,
                meaning = "Years of the next hundred that a pulse spends in the air, before industry")
        double baseResponse,

        @Parameter(
                symbol = "r_T",
                unit = "years/K",
                min = -100,
                max = 100,
                meaning = "Rise of that response with warming")
        double temperatureFeedback,

        @Parameter(
                symbol = "r_U",
                unit = "years/GtCO₂",
                min = -1,
                max = 1,
                meaning = "Its rise with the CO₂ that the sinks have taken up")
        double uptakeFeedback,

        @Parameter(
                symbol = "r_A",
                unit = "years/GtCO₂",
                min = -1,
                max = 1,
                meaning = "Its rise with the CO₂ still in the air")
        double airborneFeedback) {

    public static final CarbonPools DEFAULT = new CarbonPools(
            List.of(0.2173, 0.224, 0.2824, 0.2763), List.of(1e9, 394.4, 36.54, 4.304), 29, 4, 0.00846, 0.000819);

    private static final double CENTURY = 100;

    /** The pools of one run, in GtCO₂, empty at first. */
    public final class State {
        private final DecayingPool[] pools = new DecayingPool[poolShares.size()];
        private final double[] contents = new double[pools.length];
        /** The response at α = 1, and g₁, its slope in ln α there. */
        private double unstretchedResponse;

        private double responseSlope;
        private double airborne;
        private double emitted;

        private boolean saturated;

        private State() {
            Arrays.setAll(pools, i -> new DecayingPool(poolShares.get(i), poolLifetimes.get(i)));
            for (DecayingPool pool : pools) {
                double decayed = pool.decayed(1, CENTURY);
                unstretchedResponse += pool.retained(1, decayed);
                responseSlope += pool.retainedSlope(1, CENTURY, decayed);
            }
        }

        /** Whether the last year's response passed 100 years, and was held there. */
        public boolean isSaturated() {
            return saturated;
        }

        /** Takes in a year's emissions at the warming of its start, and returns the CO₂ in the air at its end. */
        public double advance(double emissions, double warming) {
            double response = baseResponse
                    + uptakeFeedback * (emitted - airborne)
                    + temperatureFeedback * warming
                    + airborneFeedback * airborne;
            saturated = response > CENTURY;
            // α = g₀ exp(r / g₁). The bound keeps it finite where all pools are permanent, and no longer matters there.
            double stretch =
                    QuickMath.exp(Math.min(200, (Math.min(CENTURY, response) - unstretchedResponse) / responseSlope));
            airborne = 0;
            for (int i = 0; i < pools.length; i++) {
                double decayed = pools[i].decayed(stretch, 1);
                contents[i] = contents[i] * (1 - decayed) + emissions * pools[i].retained(stretch, decayed);
                airborne += contents[i];
            }
            emitted += emissions;
            return airborne;
        }
    }

    public State start() {
        if (poolShares.size() != poolLifetimes.size()) {
            throw ModelException.invalid(
                    "poolLifetimes",
                    "poolLifetimes must have one value for each of the " + poolShares.size() + " poolShares.");
        }
        double total = poolShares.stream().mapToDouble(share -> share).sum();
        if (Math.abs(total - 1) > 1e-6) {
            throw ModelException.invalid("poolShares", "poolShares must sum to 1, not " + Allowed.quote(total) + ".");
        }
        return new State();
    }
}
