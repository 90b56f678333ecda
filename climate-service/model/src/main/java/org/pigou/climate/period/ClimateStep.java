package org.pigou.climate.period;

import java.util.Map;
import java.util.Optional;
import org.pigou.model.Output;

/**
 * One period of a climate: {@link #advance} runs its equations, and {@link #pullBack} differentiates them in reverse. It
 * remembers what it last computed, so it is not for several threads.
 */
public abstract class ClimateStep {
    // What advance leaves for atmosphericCarbon(), forcing() and temperature().
    protected double air;
    protected double forcing;
    protected double temperature;

    // What pullBack leaves: the adjoints of emissions and of other forcing.
    protected double emissionsValue;
    protected double forcingValue;

    /**
     * Fills in the state that the period leaves behind.
     *
     * @param emissions GtCO₂ a year
     * @param otherForcing W/m², from everything but CO₂
     * @return false if no carbon is left in the air, where forcing has no meaning
     */
    public abstract boolean advance(double[] state, double emissions, double otherForcing, double[] next);

    /**
     * Differentiates nextCostate · next + temperatureAdjoint × temperature, at the point last advanced from.
     *
     * @param nextCostate the objective's derivatives by the state that the period leaves behind
     * @param temperatureAdjoint its derivative by the period's temperature, other than through that state
     * @param costate receives its derivatives by the state that the period started from
     */
    public abstract void pullBack(double[] nextCostate, double temperatureAdjoint, double[] costate);

    /** The period's carbon in the air, in GtC. */
    public final double atmosphericCarbon() {
        return air;
    }

    /** The period's total forcing, in W/m². */
    public final double forcing() {
        return forcing;
    }

    /** The period's warming of the surface, in °C. */
    public final double temperature() {
        return temperature;
    }

    /** Whether the equations have a corner, where they have no derivative, at the point last advanced from, or very near it. */
    public boolean atCorner() {
        return false;
    }

    /** What the equations held at a limit, at the point last advanced from, with the value that they used. */
    public Optional<String> heldAtLimit() {
        return Optional.empty();
    }

    /** {@link #heldAtLimit} worded as a warning. Ask it of the first period that is held, and give that period's year. */
    public final Optional<String> limitWarning(int year) {
        return heldAtLimit().map(held -> "First in " + year + ", " + held + ".");
    }

    /** Further stocks and flows to report. */
    public Map<Output, Double> details() {
        return Map.of();
    }

    /** The adjoint of emissions: the objective's derivative by the period's GtCO₂ a year, from the last {@link #pullBack}. */
    public final double emissionsValue() {
        return emissionsValue;
    }

    /** The adjoint of other forcing: the objective's derivative by the period's W/m², from the last {@link #pullBack}. */
    public final double forcingValue() {
        return forcingValue;
    }
}
