package org.pigou.climate.period;

import java.util.Map;
import java.util.Optional;
import org.pigou.model.Output;

/** One period of a climate. It remembers what it last computed. */
public abstract class ClimateStep {
    protected double air;
    protected double forcing;
    protected double temperature;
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

    /** Differentiates nextCostate · next + temperatureValue × temperature; the costate receives the part by the state. */
    public abstract void pullBack(double[] nextCostate, double temperatureValue, double[] costate);

    /** GtC. */
    public final double atmosphericCarbon() {
        return air;
    }

    /** W/m², other forcing included. */
    public final double forcing() {
        return forcing;
    }

    /** °C. */
    public final double temperature() {
        return temperature;
    }

    /** Whether the equations have a corner at the point last advanced from, or very near it. */
    public boolean atCorner() {
        return false;
    }

    /** What the equations held at a limit, at the point last advanced from, with the value that they used. */
    public Optional<String> heldAtLimit() {
        return Optional.empty();
    }

    /** Further stocks and flows to report. */
    public Map<Output, Double> details() {
        return Map.of();
    }

    /** The part of the last {@link #pullBack} by emissions. */
    public final double emissionsValue() {
        return emissionsValue;
    }

    /** The part of the last {@link #pullBack} by other forcing. */
    public final double forcingValue() {
        return forcingValue;
    }
}
