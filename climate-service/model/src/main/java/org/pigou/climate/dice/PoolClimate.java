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
 * The equations of DICE-2023's climate, a form of FaIR: four pools of carbon and two heat boxes. A factor α scales the
 * pools' lifetimes, and grows as the sinks fill and warm. In each period α must make two expressions of iIRF100 agree,
 * the years of the next hundred that a pulse of carbon spends in the air.
 *
 * <p>A period starts from the previous period's pools and boxes, and takes in its own emissions. The numbers are in
 * {@link Dice2023Climate}. Capitals in comments name the listing's equations.
 */
public final class PoolClimate implements PeriodClimate {

    /** Carbon emitted before 2020, GtC. */
    public static final double PAST_EMISSIONS = Dice2023Climate.PAST_EMISSIONS;

    private static final int YEARS = Dice2023Climate.CALENDAR.yearsPerPeriod();
    private static final double CENTURY = 100;
    private static final int MAX_ITERATIONS = 80;

    // Newton's method stops at rounding error: a relative residual, or a relative step in α, this small.
    private static final double RESIDUAL_TOLERANCE = 2e-15;
    private static final double STEP_TOLERANCE = 1e-14;
    /** A root this near to a bound, in ln α, counts as on the corner that the bound makes. */
    private static final double CORNER_WIDTH = 0.01;

    // Places in the state. The four pools take 0 to 3.
    private static final int SLOW_BOX = 4;
    private static final int FAST_BOX = 5;
    private static final int CUMULATIVE_EMISSIONS = 6;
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

    /** The warming of each period, from rest, under a given total forcing in each. */
    double[] warmingUnder(double[] forcing) {
        double[] warming = new double[forcing.length];
        double slowWarming = 0;
        double fastWarming = 0;
        for (int t = 1; t < forcing.length; t++) {
            slowWarming = slow.next(slowWarming, forcing[t]);
            fastWarming = fast.next(fastWarming, forcing[t]);
            warming[t] = slowWarming + fastWarming;
        }
        return warming;
    }

    @Override
    public double[] initialState() {
        double[] state = Arrays.copyOf(Dice2023Climate.INITIAL_POOL_CARBON, TEMPERATURE + 1);
        state[SLOW_BOX] = Dice2023Climate.INITIAL_SLOW_BOX;
        state[FAST_BOX] = Dice2023Climate.INITIAL_FAST_BOX;
        state[CUMULATIVE_EMISSIONS] = PAST_EMISSIONS;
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
        /** The share of each pool that decays in the period. */
        private final double[] decayed = new double[POOLS.length];
        /** The derivative of each pool's carbon by ln α. */
        private final double[] poolSlopes = new double[POOLS.length];
        /** The factor on the pools' lifetimes. Each solve starts from the last one's root. */
        private double alpha = Double.NaN;

        /** iIRF100 as the pools give it at this α (IRFeqLHS), in years. */
        private double iirf100;
        /** iirf100 less the value that uptake and warming call for (IRFeqRHS); 0 at the root. */
        private double residual;

        // The derivatives by ln α of iirf100, and of the carbon in the air.
        private double iirf100Slope;
        private double airSlope;

        Step(boolean first) {
            this.first = first;
        }

        @Override
        public boolean advance(double[] state, double emissions, double otherForcing, double[] next) {
            next[CUMULATIVE_EMISSIONS] = state[CUMULATIVE_EMISSIONS] + Vintage.V2023.carbonEmitted(emissions);
            if (first) {
                // The state of 2020 is given, so the emissions of that period never enter a pool.
                System.arraycopy(state, 0, next, 0, CUMULATIVE_EMISSIONS);
                air = INITIAL_ATMOSPHERIC_CARBON;
                forcing = carbonForcing.at(air) + otherForcing;
                temperature = state[TEMPERATURE];
                next[TEMPERATURE] = temperature;
                return true;
            }
            return solveForAlpha(state, emissions, otherForcing, next);
        }

        /** Newton's method in ln α, kept inside a bracket. If the root lies beyond a bound on α, takes the bound. */
        private boolean solveForAlpha(double[] state, double emissions, double otherForcing, double[] next) {
            double lower = 0;
            double upper = Double.POSITIVE_INFINITY;
            double proposal = Double.isNaN(alpha) ? 1 : alpha;
            for (int i = 0; i < MAX_ITERATIONS; i++) {
                setAlpha(proposal);
                advanceAtAlpha(state, emissions, otherForcing, next);
                double uptake = state[CUMULATIVE_EMISSIONS] - (air - PREINDUSTRIAL_CARBON); // CACCEQ
                residual = iirf100
                        - PREINDUSTRIAL_IIRF100
                        - IIRF100_PER_UPTAKE * uptake
                        - IIRF100_PER_DEGREE * temperature;
                if (!(air > 0)) {
                    break;
                }
                if (Math.abs(residual) <= RESIDUAL_TOLERANCE * iirf100
                        || alpha == (residual > 0 ? MIN_ALPHA : MAX_ALPHA)) {
                    return true;
                }
                lower = residual < 0 ? alpha : lower;
                upper = residual > 0 ? alpha : upper;
                proposal = alpha * Math.exp(-residual / residualSlope());
                if (Math.abs(proposal - alpha) <= STEP_TOLERANCE * alpha) {
                    return true;
                }
                if (!(proposal > lower && proposal < upper)) {
                    // The step left the bracket, so bisect it in ln α.
                    proposal = Math.sqrt(Math.max(lower, MIN_ALPHA / 2) * Math.min(upper, 2 * MAX_ALPHA));
                }
                proposal = Math.max(MIN_ALPHA, Math.min(MAX_ALPHA, proposal));
            }
            alpha = Double.NaN;
            return false;
        }

        private void setAlpha(double value) {
            if (value == alpha) {
                return;
            }
            alpha = value;
            iirf100 = 0;
            iirf100Slope = 0;
            for (int i = 0; i < POOLS.length; i++) {
                decayed[i] = POOLS[i].decayed(alpha, YEARS);
                double decayedInCentury = POOLS[i].decayed(alpha, CENTURY);
                iirf100 += POOLS[i].retained(alpha, decayedInCentury);
                iirf100Slope += POOLS[i].retainedSlope(alpha, CENTURY, decayedInCentury);
            }
        }

        private void advanceAtAlpha(double[] state, double emissions, double otherForcing, double[] next) {
            double carbon = emissions / CO2_PER_POOL_CARBON;
            air = PREINDUSTRIAL_CARBON;
            airSlope = 0;
            for (int i = 0; i < POOLS.length; i++) {
                next[i] = state[i] * (1 - decayed[i])
                        + carbon * POOLS[i].retained(alpha, decayed[i]); // RES0LOM to RES3LOM
                poolSlopes[i] = state[i] * POOLS[i].survivalSlope(alpha, YEARS, decayed[i])
                        + carbon * POOLS[i].retainedSlope(alpha, YEARS, decayed[i]);
                air += next[i]; // MMAT
                airSlope += poolSlopes[i];
            }
            forcing = carbonForcing.at(air) + otherForcing; // FORCE
            next[SLOW_BOX] = slow.next(state[SLOW_BOX], forcing); // TBOX1EQ
            next[FAST_BOX] = fast.next(state[FAST_BOX], forcing); // TBOX2EQ
            temperature = next[SLOW_BOX] + next[FAST_BOX]; // TATMEQ
            next[TEMPERATURE] = temperature;
        }

        @Override
        public boolean atCorner() {
            double logRoot = Math.log(alpha) - residual / residualSlope();
            return Math.abs(logRoot - Math.log(MIN_ALPHA)) < CORNER_WIDTH
                    || Math.abs(logRoot - Math.log(MAX_ALPHA)) < CORNER_WIDTH;
        }

        @Override
        public Optional<String> heldAtLimit() {
            return alpha == MIN_ALPHA || alpha == MAX_ALPHA
                    ? Optional.of("the scaling α of the carbon pools' lifetimes is held at the listing's bound, "
                            + Allowed.quote(alpha))
                    : Optional.empty();
        }

        /** The residual's derivative by ln α, including α's effect through the carbon in the air and the temperature. */
        private double residualSlope() {
            double warmingPerCarbon = (slow.gain() + fast.gain()) * carbonForcing.slope(air);
            return iirf100Slope + (IIRF100_PER_UPTAKE - IIRF100_PER_DEGREE * warmingPerCarbon) * airSlope;
        }

        @Override
        public void pullBack(double[] nextCostate, double temperatureAdjoint, double[] costate) {
            double warmingAdjoint = nextCostate[TEMPERATURE] + temperatureAdjoint;
            if (first) {
                System.arraycopy(nextCostate, 0, costate, 0, TEMPERATURE);
                costate[TEMPERATURE] = warmingAdjoint;
                emissionsValue = Vintage.V2023.carbonEmitted(nextCostate[CUMULATIVE_EMISSIONS]);
                forcingValue = 0;
                return;
            }
            double logAlphaAdjoint = pullBackAtFixedAlpha(nextCostate, warmingAdjoint, 0, costate);
            if (alpha > MIN_ALPHA && alpha < MAX_ALPHA) {
                // This adjoint of the residual adds α's own response, by the implicit function theorem.
                pullBackAtFixedAlpha(nextCostate, warmingAdjoint, -logAlphaAdjoint / residualSlope(), costate);
            }
        }

        /** Fills in the costate as if α were fixed, and returns the adjoint of ln α through the pools. */
        private double pullBackAtFixedAlpha(
                double[] nextCostate, double warmingAdjoint, double residualAdjoint, double[] costate) {
            double boxAdjoint = warmingAdjoint - IIRF100_PER_DEGREE * residualAdjoint;
            double slowAdjoint = nextCostate[SLOW_BOX] + boxAdjoint;
            double fastAdjoint = nextCostate[FAST_BOX] + boxAdjoint;
            forcingValue = slowAdjoint * slow.gain() + fastAdjoint * fast.gain();
            double airAdjoint = forcingValue * carbonForcing.slope(air) + IIRF100_PER_UPTAKE * residualAdjoint;
            double carbonAdjoint = 0;
            double logAlphaAdjoint = 0;
            for (int i = 0; i < POOLS.length; i++) {
                double poolAdjoint = nextCostate[i] + airAdjoint;
                costate[i] = poolAdjoint * (1 - decayed[i]);
                carbonAdjoint += poolAdjoint * POOLS[i].retained(alpha, decayed[i]);
                logAlphaAdjoint += poolAdjoint * poolSlopes[i];
            }
            emissionsValue = carbonAdjoint / CO2_PER_POOL_CARBON
                    + Vintage.V2023.carbonEmitted(nextCostate[CUMULATIVE_EMISSIONS]);
            costate[SLOW_BOX] = slowAdjoint * slow.persistence();
            costate[FAST_BOX] = fastAdjoint * fast.persistence();
            costate[CUMULATIVE_EMISSIONS] = nextCostate[CUMULATIVE_EMISSIONS] - IIRF100_PER_UPTAKE * residualAdjoint;
            costate[TEMPERATURE] = 0;
            return logAlphaAdjoint;
        }
    }
}
