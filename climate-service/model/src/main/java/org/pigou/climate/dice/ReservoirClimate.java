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
 * The equations of the climate of DICE-2007, 2013R and 2016R, and of Bio-DICE: three reservoirs of carbon and two layers
 * of heat. The numbers are in the vintage's file, such as {@link Dice2016RClimate}. Capitals in comments name the
 * listings' equations.
 *
 * <p>TATMEQ drives a period's temperature by that same period's forcing. So a step starts from its own period's carbon
 * stocks, but from the previous period's temperatures.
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

    // Places in the state. The three reservoirs take 0 to 2.
    private static final int SURFACE = 3;
    private static final int OCEAN = 4;
    private static final int LAND = 5;

    private static final int MAX_ITERATIONS = 50;
    /** The land's uptake is solved for until it changes by less than this share of the carbon in the air. */
    private static final double UPTAKE_TOLERANCE = 1e-9;

    private final Vintage vintage;
    private final int periods;
    private final Reservoirs reservoirs;
    private final ReservoirExchange exchange;
    private final LogarithmicForcing carbonForcing;
    private final TwoLayers layers;
    private final double nextCarbonWeight;
    /** The climate feedback F₂/S, in W/m² per °C: lam in the listings. */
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
        /** The GtC that set the period's forcing: MAT, or in 2007 MATAV. */
        private double forcingCarbon;
        /** B, the GtC that the land has gained since the first period. */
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
            exchange.advance(state, next); // MMAT, MMU and MML
            next[AIR] += vintage.carbonEmitted(emissions); // MMAT
            updateTemperature(state, next[AIR], otherForcing);
            if (land != null && !solveLandUptake(land, state, otherForcing, next)) {
                return false;
            }
            next[SURFACE] = temperature;
            next[OCEAN] = first ? state[OCEAN] : layers.nextOcean(state[SURFACE], state[OCEAN]); // TOCEANEQ
            return air > 0 && forcingCarbon > 0;
        }

        private void updateTemperature(double[] state, double nextAir, double otherForcing) {
            forcingCarbon = airWeight * air + nextAirWeight * nextAir;
            forcing = carbonForcing.at(forcingCarbon) + otherForcing; // FORCE
            temperature = first
                    ? state[SURFACE]
                    : layers.nextSurface(state[SURFACE], state[OCEAN], forcing, feedback); // TATMEQ
        }

        /** Uptake depends on temperature, and temperature on what uptake leaves in the air: Newton's method finds both. */
        private boolean solveLandUptake(LandBiosphere land, double[] state, double otherForcing, double[] next) {
            landCarbon = state[LAND];
            double takenUp = 0;
            for (int i = 0; i < MAX_ITERATIONS; i++) {
                double change = (vintage.yearsPerPeriod() * uptake(land) - takenUp) / landResidualSlope(land);
                takenUp += change;
                updateTemperature(state, next[AIR] - takenUp, otherForcing);
                if (Math.abs(change) <= UPTAKE_TOLERANCE * forcingCarbon) {
                    next[AIR] -= takenUp;
                    next[LAND] = landCarbon + takenUp;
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

        /** The derivative of the period's temperature by its forcing. The first period's temperature is given. */
        private double warmingPerForcing() {
            return first ? 0 : layers.warmingSpeed();
        }

        /** The derivative of the period's temperature by the next period's carbon in the air. */
        private double warmingPerNextAir() {
            return warmingPerForcing() * carbonForcing.slope(forcingCarbon) * nextAirWeight;
        }

        /** The slope of x − Δ Z in the carbon x taken up, where uptake Z depends on x through the temperature. */
        private double landResidualSlope(LandBiosphere land) {
            return 1 + vintage.yearsPerPeriod() * land.uptakePerDegree() * warmingPerNextAir();
        }

        @Override
        public void pullBack(double[] nextCostate, double temperatureAdjoint, double[] costate) {
            double surfaceAdjoint = nextCostate[SURFACE] + temperatureAdjoint;
            double uptakeAdjoint = 0;
            if (land != null) {
                // Uptake and temperature were solved for together, so differentiate by the implicit function theorem.
                double takenUpAdjoint = nextCostate[LAND] - nextCostate[AIR] - surfaceAdjoint * warmingPerNextAir();
                uptakeAdjoint = vintage.yearsPerPeriod() * takenUpAdjoint / landResidualSlope(land);
                surfaceAdjoint += uptakeAdjoint * land.uptakePerDegree();
            }
            forcingValue = surfaceAdjoint * warmingPerForcing();
            double forcingCarbonAdjoint = forcingValue * carbonForcing.slope(forcingCarbon);
            double nextAirAdjoint = nextCostate[AIR] + nextAirWeight * forcingCarbonAdjoint;
            emissionsValue = vintage.carbonEmitted(nextAirAdjoint);
            exchange.pullBack(nextAirAdjoint, nextCostate[UPPER], nextCostate[DEEP], costate);
            costate[AIR] += airWeight * forcingCarbonAdjoint;
            costate[SURFACE] =
                    first ? surfaceAdjoint : layers.surfaceValue(surfaceAdjoint, nextCostate[OCEAN], feedback);
            costate[OCEAN] = first ? nextCostate[OCEAN] : layers.oceanValue(surfaceAdjoint, nextCostate[OCEAN]);
            if (land != null) {
                costate[AIR] += uptakeAdjoint * land.uptakePerCarbon(air);
                costate[LAND] = nextCostate[LAND] + uptakeAdjoint * land.uptakePerStock();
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
