package org.pigou.economy.dice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.dice.OtherGases;
import org.pigou.climate.dice.Vintage;
import org.pigou.climate.period.PeriodClimate;
import org.pigou.control.Ceiling;
import org.pigou.control.ControlProblem;
import org.pigou.economy.damage.DamageFunction;
import org.pigou.economy.welfare.IsoelasticUtility;

/**
 * DICE as a problem of optimal control. Its state is the climate's, then capital K, cumulative emissions X and, in 2023,
 * the forcing G of abatable gases. Its controls are the control rate μ and the saving rate s.
 */
final class PlannersProblem implements ControlProblem<Period> {
    static final int CONTROL_RATE = 0;
    static final int SAVING_RATE = 1;
    private static final int CONTROLS = 2;

    final DiceParameters parameters;
    final Vintage vintage;
    final Conventions conventions;
    final boolean hasAbatableGases;
    final List<Trends> trends;
    final Bounds bounds;
    final PeriodClimate climate;
    final DamageFunction damage;
    final IsoelasticUtility utility;
    /** (1 − δ)^Δ, the share of capital that outlasts a period. */
    final double undepreciatedShare;

    // Places in the state.
    final int capitalIndex;
    final int cumulativeEmissionsIndex;
    final int gasForcingIndex;

    // The bounds by period and then control, which the solver reads thousands of times.
    private final double[] lowerBounds;
    private final double[] upperBounds;

    PlannersProblem(DiceParameters parameters, DamageFunction damage, Bounds bounds) {
        this.parameters = parameters;
        this.damage = damage;
        this.bounds = bounds;
        vintage = parameters.vintage();
        conventions = Listing.of(vintage).conventions();
        hasAbatableGases = vintage.hasAbatableGases();
        trends = Trends.of(parameters);
        climate = parameters.climateInUse().assemble(vintage);
        utility = new IsoelasticUtility(parameters.preferences().marginalUtilityElasticity());
        undepreciatedShare = Math.pow(1 - parameters.production().depreciation(), vintage.yearsPerPeriod());
        capitalIndex = climate.initialState().length;
        cumulativeEmissionsIndex = capitalIndex + 1;
        gasForcingIndex = capitalIndex + 2;
        lowerBounds = new double[vintage.periods() * CONTROLS];
        upperBounds = new double[lowerBounds.length];
        for (int i = 0; i < lowerBounds.length; i++) {
            Bounds.Range range =
                    (i % CONTROLS == CONTROL_RATE ? bounds.controlRate() : bounds.savingRate()).get(i / CONTROLS);
            lowerBounds[i] = range.lower();
            upperBounds[i] = range.upper();
        }
    }

    @Override
    public int periods() {
        return vintage.periods();
    }

    @Override
    public int controls() {
        return CONTROLS;
    }

    @Override
    public double[] initialState() {
        double[] state =
                Arrays.copyOf(climate.initialState(), hasAbatableGases ? gasForcingIndex + 1 : gasForcingIndex);
        state[capitalIndex] = parameters.production().initialCapital();
        state[cumulativeEmissionsIndex] = conventions.pastEmissions();
        if (hasAbatableGases) {
            state[gasForcingIndex] = OtherGases.INITIAL_FORCING;
        }
        return state;
    }

    @Override
    public Period stage(int period) {
        return new Period(this, period);
    }

    @Override
    public double lowerBound(int period, int control) {
        return lowerBounds[period * CONTROLS + control];
    }

    @Override
    public double upperBound(int period, int control) {
        return upperBounds[period * CONTROLS + control];
    }

    @Override
    public List<Ceiling> ceilings() {
        List<Ceiling> ceilings = new ArrayList<>();
        if (parameters.maxTemperature() != null) {
            ceilings.add(new Ceiling(
                    climate.temperatureIndex(),
                    parameters.maxTemperature(),
                    /* unit= */ 1,
                    /* firstPeriod= */ 1,
                    /* lastPeriod= */ periods() - 1));
        }
        Double limit = bindingFossilLimit();
        if (limit != null) {
            // CCA.up. The state that a period leaves behind holds the next period's cumulative emissions, so the last
            // one to limit is N − 2. Without net removal they only grow, and limiting that one suffices.
            int last = periods() - 2;
            boolean removal = bounds.controlRate().stream().anyMatch(range -> range.upper() > 1);
            ceilings.add(new Ceiling(cumulativeEmissionsIndex, limit, /* unit= */ limit, removal ? 0 : last, last));
        }
        return ceilings;
    }

    /** The fossil limit in GtC, unless the vintage has none or the policy is free to pass it. */
    @Nullable
    Double bindingFossilLimit() {
        return parameters.policy().keepsFossilLimit() ? parameters.emissions().fossilLimit() : null;
    }

    @Override
    public double stateScale(int state, double value) {
        return state == capitalIndex ? value : Math.abs(value) + 1;
    }

    @Override
    public double controlScale(int control, double value) {
        return control == SAVING_RATE ? 1 - value : 1;
    }
}
