package org.pigou.climate.dice;

import static org.pigou.climate.dice.Dice2023Climate.CLIMATE_SENSITIVITY;
import static org.pigou.climate.dice.Dice2023Climate.CO2_PER_POOL_CARBON;
import static org.pigou.climate.dice.Dice2023Climate.FAST_BOX_WARMING;
import static org.pigou.climate.dice.Dice2023Climate.FAST_BOX_YEARS;
import static org.pigou.climate.dice.Dice2023Climate.IIRF100_PER_DEGREE;
import static org.pigou.climate.dice.Dice2023Climate.IIRF100_PER_UPTAKE;
import static org.pigou.climate.dice.Dice2023Climate.INITIAL_ATMOSPHERIC_CARBON;
import static org.pigou.climate.dice.Dice2023Climate.MAX_ALPHA;
import static org.pigou.climate.dice.Dice2023Climate.MIN_ALPHA;
import static org.pigou.climate.dice.Dice2023Climate.POOLS;
import static org.pigou.climate.dice.Dice2023Climate.PREINDUSTRIAL_CARBON;
import static org.pigou.climate.dice.Dice2023Climate.PREINDUSTRIAL_IIRF100;
import static org.pigou.climate.dice.Dice2023Climate.SLOW_BOX_WARMING;
import static org.pigou.climate.dice.Dice2023Climate.SLOW_BOX_YEARS;

import java.util.Arrays;
import java.util.Optional;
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

    /** Carbon emitted before 2020, GtC. */
    public static final double PAST_EMISSIONS = Dice2023Climate.PAST_EMISSIONS;

    private static final int YEARS = Dice2023Climate.CALENDAR.yearsPerPeriod();
    private static final double CENTURY = 100;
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
        double scale = parameters.climateSensitivity() / CLIMATE_SENSITIVITY;
        carbonForcing = new LogarithmicForcing(parameters.doublingForcing(), PREINDUSTRIAL_CARBON);
        slow = HeatBox.of(scale * SLOW_BOX_WARMING, SLOW_BOX_YEARS, YEARS);
        fast = HeatBox.of(scale * FAST_BOX_WARMING, FAST_BOX_YEARS, YEARS);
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
        double[] state = Arrays.copyOf(Dice2023Climate.INITIAL_POOL_CARBON, TEMPERATURE + 1);
        state[SLOW_HEAT] = Dice2023Climate.INITIAL_SLOW_BOX;
        state[FAST_HEAT] = Dice2023Climate.INITIAL_FAST_BOX;
        state[EMITTED] = PAST_EMISSIONS;
        state[TEMPERATURE] = Dice2023Climate.INITIAL_TEMPERATURE;
        return state;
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
                air = INITIAL_ATMOSPHERIC_CARBON;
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
                        - PREINDUSTRIAL_IIRF100
                        - IIRF100_PER_UPTAKE * (state[EMITTED] - (air - PREINDUSTRIAL_CARBON))
                        - IIRF100_PER_DEGREE * temperature;
                if (!(air > 0)) {
                    break;
                }
                if (Math.abs(mismatch) <= 2e-15 * response || stretch == (mismatch > 0 ? MIN_ALPHA : MAX_ALPHA)) {
                    return true;
                }
                below = mismatch < 0 ? stretch : below;
                above = mismatch > 0 ? stretch : above;
                proposal = stretch * Math.exp(-mismatch / mismatchSlope());
                if (Math.abs(proposal - stretch) <= 1e-14 * stretch) {
                    return true;
                }
                if (!(proposal > below && proposal < above)) {
                    proposal = Math.sqrt(Math.max(below, MIN_ALPHA / 2) * Math.min(above, 2 * MAX_ALPHA));
                }
                proposal = Math.max(MIN_ALPHA, Math.min(MAX_ALPHA, proposal));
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
            return Math.abs(logRoot - Math.log(MIN_ALPHA)) < 0.01 || Math.abs(logRoot - Math.log(MAX_ALPHA)) < 0.01;
        }

        @Override
        public Optional<String> heldAtLimit() {
            return stretch == MIN_ALPHA || stretch == MAX_ALPHA
                    ? Optional.of("the scaling α of the carbon pools' lifetimes is held at the listing's bound, "
                            + Allowed.quote(stretch))
                    : Optional.empty();
        }

        /** ∂(mismatch)/∂ln α, through the air and temperature too. */
        private double mismatchSlope() {
            double warmingPerCarbon = (slow.gain() + fast.gain()) * carbonForcing.slope(air);
            return responseSlope + (IIRF100_PER_UPTAKE - IIRF100_PER_DEGREE * warmingPerCarbon) * airSlope;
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
            if (stretch > MIN_ALPHA && stretch < MAX_ALPHA) {
                // The implicit function theorem: at this price on the mismatch, α has no effect left.
                pullBackAtFixedStretch(nextCostate, warmingValue, -stretchValue / mismatchSlope(), costate);
            }
        }

        /** Returns the derivative by ln α through the pools. */
        private double pullBackAtFixedStretch(
                double[] nextCostate, double warmingValue, double mismatchValue, double[] costate) {
            double heatValue = warmingValue - IIRF100_PER_DEGREE * mismatchValue;
            double slowValue = nextCostate[SLOW_HEAT] + heatValue;
            double fastValue = nextCostate[FAST_HEAT] + heatValue;
            forcingValue = slowValue * slow.gain() + fastValue * fast.gain();
            double airValue = forcingValue * carbonForcing.slope(air) + IIRF100_PER_UPTAKE * mismatchValue;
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
            costate[EMITTED] = nextCostate[EMITTED] - IIRF100_PER_UPTAKE * mismatchValue;
            costate[TEMPERATURE] = 0;
            return stretchValue;
        }
    }
}
