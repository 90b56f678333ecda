package org.pigou.climate.dice;

import static java.util.Objects.requireNonNull;
import static org.pigou.climate.carbon.ReservoirExchange.AIR;
import static org.pigou.climate.carbon.ReservoirExchange.DEEP;
import static org.pigou.climate.carbon.ReservoirExchange.UPPER;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.carbon.LandBiosphere;
import org.pigou.climate.carbon.ReservoirExchange;
import org.pigou.climate.carbon.Reservoirs;
import org.pigou.climate.forcing.LogarithmicForcing;
import org.pigou.climate.period.ClimateStep;
import org.pigou.climate.period.PeriodClimate;
import org.pigou.climate.thermal.TwoLayers;
import org.pigou.model.Output;

/**
 * The climate of DICE-2007, 2013R and 2016R, and of Bio-DICE. A period starts from its own carbon stocks and the
 * previous period's temperatures, since temperature answers to the forcing of the period it arrives in.
 */
public final class ReservoirClimate implements PeriodClimate {

    public static final Output BIOSPHERE_CARBON =
            new Output("biosphereCarbon", "GtC", "Carbon gained by the land since 2005 (B); Bio-DICE only");
    public static final List<Output> BIOSPHERE_OUTPUTS = List.of(
            BIOSPHERE_CARBON,
            new Output("biosphereUptake", "GtC/yr", "Net uptake by the land (Z); Bio-DICE only"),
            new Output("primaryProductionChange", "GtC/yr", "Rise in net primary production since 2005; Bio-DICE only"),
            new Output("respirationChange", "GtC/yr", "Rise in respiration since 2005; Bio-DICE only"));

    /**
     * A vintage's constants that are not parameters.
     *
     * @param equilibriumAtmosphericCarbon M*, the GtC in the air at which the reservoirs are at rest
     * @param forcingReferenceCarbon the GtC in the air at which CO₂ exerts no forcing
     * @param nextCarbonWeight the weight of the next period's carbon, against the period's own, in its forcing
     */
    record Constants(double equilibriumAtmosphericCarbon, double forcingReferenceCarbon, double nextCarbonWeight) {}

    private static final int SURFACE = 3;
    private static final int OCEAN = 4;
    private static final int LAND = 5;
    private static final int MOST_ITERATIONS = 50;

    private final Vintage vintage;
    private final int periods;
    private final Reservoirs reservoirs;
    private final ReservoirExchange exchange;
    private final LogarithmicForcing carbonForcing;
    private final TwoLayers layers;
    private final double nextCarbonWeight;
    private final double feedback;
    private final @Nullable LandBiosphere land;

    ReservoirClimate(Vintage vintage, int periods, DiceClimate parameters, Constants constants) {
        this.periods = periods;
        this.vintage = vintage;
        reservoirs = requireNonNull(parameters.reservoirs());
        nextCarbonWeight = constants.nextCarbonWeight();
        exchange = reservoirs.exchange(constants.equilibriumAtmosphericCarbon());
        carbonForcing = new LogarithmicForcing(parameters.doublingForcing(), constants.forcingReferenceCarbon());
        layers = requireNonNull(parameters.layers());
        feedback = parameters.doublingForcing() / parameters.climateSensitivity();
        land = parameters.land();
    }

    @Override
    public double[] initialState() {
        double[] state = new double[land == null ? LAND : LAND + 1];
        state[AIR] = reservoirs.initialAtmosphericCarbon();
        state[UPPER] = reservoirs.initialUpperCarbon();
        state[DEEP] = reservoirs.initialDeepCarbon();
        state[SURFACE] = layers.initialTemperature();
        state[OCEAN] = layers.initialOceanTemperature();
        return state;
    }

    @Override
    public int temperatureIndex() {
        return SURFACE;
    }

    @Override
    public ClimateStep step(int period) {
        return new Step(period);
    }

    private final class Step extends ClimateStep {
        private final boolean first;
        private final double airWeight;
        private final double nextAirWeight;
        private double forcingCarbon;
        private double landCarbon;

        Step(int period) {
            first = period == 0;
            airWeight = 1 - nextCarbonWeight;
            // GAMS takes the carbon of the period after the last as 0.
            nextAirWeight = period == periods - 1 ? 0 : nextCarbonWeight;
        }

        @Override
        public boolean advance(double[] state, double emissions, double otherForcing, double[] next) {
            air = state[AIR];
            exchange.advance(state, next);
            next[AIR] += vintage.carbonEmitted(emissions);
            warm(state, next[AIR], otherForcing);
            if (land != null && !shareWithLand(land, state, otherForcing, next)) {
                return false;
            }
            next[SURFACE] = temperature;
            next[OCEAN] = first ? state[OCEAN] : layers.nextOcean(state[SURFACE], state[OCEAN]);
            return air > 0 && forcingCarbon > 0;
        }

        private void warm(double[] state, double nextAir, double otherForcing) {
            forcingCarbon = airWeight * air + nextAirWeight * nextAir;
            forcing = carbonForcing.at(forcingCarbon) + otherForcing;
            temperature = first ? state[SURFACE] : layers.nextSurface(state[SURFACE], state[OCEAN], forcing, feedback);
        }

        /** Uptake depends on temperature, and temperature on what uptake leaves in the air: Newton's method finds both. */
        private boolean shareWithLand(LandBiosphere land, double[] state, double otherForcing, double[] next) {
            landCarbon = state[LAND];
            double taken = 0;
            for (int i = 0; i < MOST_ITERATIONS; i++) {
                double change = (vintage.yearsPerPeriod() * uptake(land) - taken) / landLoop(land);
                taken += change;
                warm(state, next[AIR] - taken, otherForcing);
                if (Math.abs(change) <= 1e-9 * forcingCarbon) {
                    next[AIR] -= taken;
                    next[LAND] = landCarbon + taken;
                    return true;
                }
            }
            return false;
        }

        private double uptake(LandBiosphere land) {
            return land.uptake(air, reservoirs.initialAtmosphericCarbon(), landCarbon, warming());
        }

        private double warming() {
            return temperature - layers.initialTemperature();
        }

        /** ∂T/∂F. */
        private double warmingPerForcing() {
            return first ? 0 : layers.warmingSpeed();
        }

        /** ∂T/∂M of the next period. */
        private double warmingPerNextAir() {
            return warmingPerForcing() * carbonForcing.slope(forcingCarbon) * nextAirWeight;
        }

        /** One less the gain of the loop from uptake, through the air and temperature, back to uptake. */
        private double landLoop(LandBiosphere land) {
            return 1 + vintage.yearsPerPeriod() * land.uptakePerDegree() * warmingPerNextAir();
        }

        @Override
        public void pullBack(double[] nextCostate, double temperatureValue, double[] costate) {
            double surfaceValue = nextCostate[SURFACE] + temperatureValue;
            double uptakeValue = 0;
            if (land != null) {
                // The implicit function theorem, on the loop through the land.
                double takenValue = nextCostate[LAND] - nextCostate[AIR] - surfaceValue * warmingPerNextAir();
                uptakeValue = vintage.yearsPerPeriod() * takenValue / landLoop(land);
                surfaceValue += uptakeValue * land.uptakePerDegree();
            }
            forcingValue = surfaceValue * warmingPerForcing();
            double forcingCarbonValue = forcingValue * carbonForcing.slope(forcingCarbon);
            double nextAirValue = nextCostate[AIR] + nextAirWeight * forcingCarbonValue;
            emissionsValue = vintage.carbonEmitted(nextAirValue);
            exchange.pullBack(nextAirValue, nextCostate[UPPER], nextCostate[DEEP], costate);
            costate[AIR] += airWeight * forcingCarbonValue;
            costate[SURFACE] = first ? surfaceValue : layers.surfaceValue(surfaceValue, nextCostate[OCEAN], feedback);
            costate[OCEAN] = first ? nextCostate[OCEAN] : layers.oceanValue(surfaceValue, nextCostate[OCEAN]);
            if (land != null) {
                costate[AIR] += uptakeValue * land.uptakePerCarbon(air);
                costate[LAND] = nextCostate[LAND] + uptakeValue * land.uptakePerStock();
            }
        }

        @Override
        public Optional<String> heldAtLimit() {
            return land != null && land.isSaturated(air)
                    ? Optional.of(
                            "the fertilisation of the land by CO₂ is held at its maximum, that of 2431 GtC in the air")
                    : Optional.empty();
        }

        @Override
        public Map<Output, Double> details() {
            if (land == null) {
                return Map.of();
            }
            double[] values = {
                landCarbon,
                uptake(land),
                land.productionChange(air, reservoirs.initialAtmosphericCarbon(), landCarbon, warming()),
                land.respirationChange(landCarbon, warming())
            };
            Map<Output, Double> details = new LinkedHashMap<>();
            for (int i = 0; i < values.length; i++) {
                details.put(BIOSPHERE_OUTPUTS.get(i), values[i]);
            }
            return details;
        }
    }
}
