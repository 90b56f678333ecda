package org.pigou.climate.dice;

import java.util.Optional;
import org.pigou.climate.carbon.DecayingPool;
import org.pigou.climate.forcing.LogarithmicForcing;
import org.pigou.climate.period.ClimateStep;
import org.pigou.climate.period.PeriodClimate;
import org.pigou.climate.thermal.HeatBox;
import org.pigou.parameter.Allowed;

/**
 * The climate of DICE-2023, a form of FaIR: four pools of carbon whose lifetimes stretch as the sinks fill and warm,
 * and two heat boxes. A period starts from the previous period's pools and boxes, and takes in its own emissions.
 */
public final class PoolClimate implements PeriodClimate {

    /** The listing has no such parameter; this is its 3.93 × (q₁ + q₂), in °C. */
    static final double LISTED_SENSITIVITY = 3.00252;

    static final double LISTED_FORCING = 3.93;

    /** Carbon emitted before 2020, GtC. */
    public static final double PAST_EMISSIONS = 633.5;

    private static final int YEARS = Vintage.V2023.yearsPerPeriod();
    private static final double PREINDUSTRIAL_CARBON = 588;
    private static final double INITIAL_CARBON = 886.5128014;
    /** The pools alone convert at this ratio; the rest of the listing at 3.666. */
    private static final double CO2_PER_POOL_CARBON = 3.667;

    private static final DecayingPool[] POOLS = {
        new DecayingPool(0.2173, 1e6),
        new DecayingPool(0.224, 394.4),
        new DecayingPool(0.2824, 36.53),
        new DecayingPool(0.2763, 4.304)
    };

    // The airborne years of a pulse over a century: their base, and their rise per GtC in the sinks and per °C.
    private static final double CENTURY = 100;
    private static final double BASE_RESPONSE = 32.4;
    private static final double RESPONSE_PER_UPTAKE = 0.019;
    private static final double RESPONSE_PER_DEGREE = 4.165;

    private static final double LEAST_STRETCH = 0.1;
    private static final double MOST_STRETCH = 100;
    private static final int MOST_ITERATIONS = 80;

    // The pools come first.
    private static final int SLOW_HEAT = 4;
    private static final int FAST_HEAT = 5;
    private static final int EMITTED = 6;
    private static final int TEMPERATURE = 7;

    private final LogarithmicForcing carbonForcing;
    private final HeatBox slow;
    private final HeatBox fast;

    PoolClimate(DiceClimate parameters) {
        double scale = parameters.climateSensitivity() / LISTED_SENSITIVITY;
        carbonForcing = new LogarithmicForcing(parameters.doublingForcing(), PREINDUSTRIAL_CARBON);
        slow = HeatBox.of(scale * 0.324, 236, YEARS);
        fast = HeatBox.of(scale * 0.44, 4.07, YEARS);
    }

    double[] warmingUnder(double[] forcing) {
        double[] warming = new double[forcing.length];
        double slowHeat = 0;
        double fastHeat = 0;
        for (int t = 1; t < forcing.length; t++) {
            slowHeat = slow.next(slowHeat, forcing[t]);
            fastHeat = fast.next(fastHeat, forcing[t]);
            warming[t] = slowHeat + fastHeat;
        }
        return warming;
    }

    @Override
    public double[] initialState() {
        return new double[] {150.093, 102.698, 39.534, 6.1865, 0.1477, 1.099454, PAST_EMISSIONS, 1.24715};
    }

    @Override
    public int temperatureIndex() {
        return TEMPERATURE;
    }

    @Override
    public ClimateStep step(int period) {
        return new Step(period == 0);
    }

    private final class Step extends ClimateStep {
        private final boolean first;
        private final double[] decayed = new double[POOLS.length];
        private final double[] poolSlopes = new double[POOLS.length];
        /** α. Each solve starts from the last one's. */
        private double stretch = Double.NaN;

        private double mismatch;
        private double response;
        private double responseSlope;
        private double airSlope;

        Step(boolean first) {
            this.first = first;
        }

        @Override
        public boolean advance(double[] state, double emissions, double otherForcing, double[] next) {
            next[EMITTED] = state[EMITTED] + Vintage.V2023.carbonEmitted(emissions);
            if (first) {
                // 2020 is given, so its emissions never enter a pool.
                System.arraycopy(state, 0, next, 0, EMITTED);
                air = INITIAL_CARBON;
                forcing = carbonForcing.at(air) + otherForcing;
                temperature = state[TEMPERATURE];
                next[TEMPERATURE] = temperature;
                return true;
            }
            return findStretch(state, emissions, otherForcing, next);
        }

        /** Newton's method in ln α, kept inside a bracket. A root outside 0.1 … 100 gives way to that end. */
        private boolean findStretch(double[] state, double emissions, double otherForcing, double[] next) {
            double below = 0;
            double above = Double.POSITIVE_INFINITY;
            double proposal = Double.isNaN(stretch) ? 1 : stretch;
            for (int i = 0; i < MOST_ITERATIONS; i++) {
                setStretch(proposal);
                fill(state, emissions, otherForcing, next);
                mismatch = response
                        - BASE_RESPONSE
                        - RESPONSE_PER_UPTAKE * (state[EMITTED] - (air - PREINDUSTRIAL_CARBON))
                        - RESPONSE_PER_DEGREE * temperature;
                if (!(air > 0)) {
                    break;
                }
                if (Math.abs(mismatch) <= 2e-15 * response
                        || stretch == (mismatch > 0 ? LEAST_STRETCH : MOST_STRETCH)) {
                    return true;
                }
                below = mismatch < 0 ? stretch : below;
                above = mismatch > 0 ? stretch : above;
                proposal = stretch * Math.exp(-mismatch / mismatchSlope());
                if (Math.abs(proposal - stretch) <= 1e-14 * stretch) {
                    return true;
                }
                if (!(proposal > below && proposal < above)) {
                    proposal = Math.sqrt(Math.max(below, LEAST_STRETCH / 2) * Math.min(above, 2 * MOST_STRETCH));
                }
                proposal = Math.max(LEAST_STRETCH, Math.min(MOST_STRETCH, proposal));
            }
            stretch = Double.NaN;
            return false;
        }

        private void setStretch(double value) {
            if (value == stretch) {
                return;
            }
            stretch = value;
            response = 0;
            responseSlope = 0;
            for (int i = 0; i < POOLS.length; i++) {
                decayed[i] = POOLS[i].decayed(stretch, YEARS);
                double decayedInCentury = POOLS[i].decayed(stretch, CENTURY);
                response += POOLS[i].retained(stretch, decayedInCentury);
                responseSlope += POOLS[i].retainedSlope(stretch, CENTURY, decayedInCentury);
            }
        }

        private void fill(double[] state, double emissions, double otherForcing, double[] next) {
            double carbon = emissions / CO2_PER_POOL_CARBON;
            air = PREINDUSTRIAL_CARBON;
            airSlope = 0;
            for (int i = 0; i < POOLS.length; i++) {
                next[i] = state[i] * (1 - decayed[i]) + carbon * POOLS[i].retained(stretch, decayed[i]);
                poolSlopes[i] = state[i] * POOLS[i].survivalSlope(stretch, YEARS, decayed[i])
                        + carbon * POOLS[i].retainedSlope(stretch, YEARS, decayed[i]);
                air += next[i];
                airSlope += poolSlopes[i];
            }
            forcing = carbonForcing.at(air) + otherForcing;
            next[SLOW_HEAT] = slow.next(state[SLOW_HEAT], forcing);
            next[FAST_HEAT] = fast.next(state[FAST_HEAT], forcing);
            temperature = next[SLOW_HEAT] + next[FAST_HEAT];
            next[TEMPERATURE] = temperature;
        }

        @Override
        public boolean atCorner() {
            double logRoot = Math.log(stretch) - mismatch / mismatchSlope();
            return Math.abs(logRoot - Math.log(LEAST_STRETCH)) < 0.01
                    || Math.abs(logRoot - Math.log(MOST_STRETCH)) < 0.01;
        }

        @Override
        public Optional<String> heldAtLimit() {
            return stretch == LEAST_STRETCH || stretch == MOST_STRETCH
                    ? Optional.of("the scaling α of the carbon pools' lifetimes is held at the listing's bound, "
                            + Allowed.quote(stretch))
                    : Optional.empty();
        }

        /** ∂(mismatch)/∂ln α, through the air and temperature too. */
        private double mismatchSlope() {
            double warmingPerCarbon = (slow.gain() + fast.gain()) * carbonForcing.slope(air);
            return responseSlope + (RESPONSE_PER_UPTAKE - RESPONSE_PER_DEGREE * warmingPerCarbon) * airSlope;
        }

        @Override
        public void pullBack(double[] nextCostate, double temperatureValue, double[] costate) {
            double warmingValue = nextCostate[TEMPERATURE] + temperatureValue;
            if (first) {
                System.arraycopy(nextCostate, 0, costate, 0, TEMPERATURE);
                costate[TEMPERATURE] = warmingValue;
                emissionsValue = Vintage.V2023.carbonEmitted(nextCostate[EMITTED]);
                forcingValue = 0;
                return;
            }
            double stretchValue = pullBackAtFixedStretch(nextCostate, warmingValue, 0, costate);
            if (stretch > LEAST_STRETCH && stretch < MOST_STRETCH) {
                // The implicit function theorem: at this price on the mismatch, α has no effect left.
                pullBackAtFixedStretch(nextCostate, warmingValue, -stretchValue / mismatchSlope(), costate);
            }
        }

        /** Returns the derivative by ln α through the pools. */
        private double pullBackAtFixedStretch(
                double[] nextCostate, double warmingValue, double mismatchValue, double[] costate) {
            double heatValue = warmingValue - RESPONSE_PER_DEGREE * mismatchValue;
            double slowValue = nextCostate[SLOW_HEAT] + heatValue;
            double fastValue = nextCostate[FAST_HEAT] + heatValue;
            forcingValue = slowValue * slow.gain() + fastValue * fast.gain();
            double airValue = forcingValue * carbonForcing.slope(air) + RESPONSE_PER_UPTAKE * mismatchValue;
            double carbonValue = 0;
            double stretchValue = 0;
            for (int i = 0; i < POOLS.length; i++) {
                double poolValue = nextCostate[i] + airValue;
                costate[i] = poolValue * (1 - decayed[i]);
                carbonValue += poolValue * POOLS[i].retained(stretch, decayed[i]);
                stretchValue += poolValue * poolSlopes[i];
            }
            emissionsValue = carbonValue / CO2_PER_POOL_CARBON + Vintage.V2023.carbonEmitted(nextCostate[EMITTED]);
            costate[SLOW_HEAT] = slowValue * slow.persistence();
            costate[FAST_HEAT] = fastValue * fast.persistence();
            costate[EMITTED] = nextCostate[EMITTED] - RESPONSE_PER_UPTAKE * mismatchValue;
            costate[TEMPERATURE] = 0;
            return stretchValue;
        }
    }
}
