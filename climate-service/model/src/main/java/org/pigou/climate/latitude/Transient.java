package org.pigou.climate.latitude;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.pigou.climate.carbon.Carbon;
import org.pigou.climate.carbon.OneBox;
import org.pigou.climate.dice.Vintage;
import org.pigou.climate.latitude.LatitudeReport.Field;
import org.pigou.climate.series.Quantity;
import org.pigou.climate.series.Series;
import org.pigou.climate.series.SeriesReader;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;

/**
 * The path of CO₂ that drives a transient run, which follows the climate in time.
 *
 * @param ratio CO₂ relative to its pre-industrial level, M/M₀, as a function of the years since firstYear
 * @param fromEquilibrium whether the climate starts settled at the first year's CO₂, and not in the initial state
 */
record Transient(int firstYear, int years, DoubleUnaryOperator ratio, boolean fromEquilibrium) {
    static final int MAX_YEARS = 2000;

    private static final int DEFAULT_YEARS = 100;

    /** The path that the parameters ask for; empty if they ask only for an equilibrium. */
    static Optional<Transient> of(LatitudeParameters parameters, Consumer<String> warnings) {
        LatitudeParameters.InTime path = parameters.path();
        long sourcesGiven = Stream.of(path.concentrationGrowth(), path.concentration(), path.emissions())
                .filter(Objects::nonNull)
                .count();
        if (sourcesGiven > 1) {
            throw ModelException.invalid(
                    path.emissions() == null ? "concentration" : "emissions",
                    "Give only one of concentrationGrowth, concentration and emissions.");
        }
        if (path.concentration() != null) {
            return Optional.of(ofConcentration(
                    parameters,
                    SeriesReader.read("concentration", path.concentration(), Quantity.CONCENTRATION, warnings)));
        }
        if (path.emissions() != null) {
            return Optional.of(ofEmissions(
                    parameters, SeriesReader.read("emissions", path.emissions(), Quantity.EMISSIONS, warnings)));
        }
        if (path.years() == null && sourcesGiven == 0) {
            return Optional.empty();
        }
        double growth = Objects.requireNonNullElse(path.concentrationGrowth(), 0.0);
        return Optional.of(new Transient(
                0,
                Objects.requireNonNullElse(path.years(), DEFAULT_YEARS),
                time -> parameters.concentrationRatio() * Math.exp(growth * time),
                sourcesGiven > 0));
    }

    /** The climate in each year, from the first. */
    List<Field> simulate(ModalBalance balance, LatitudeReport report, double[] initial, Monitor monitor) {
        IntFunction<ModalBalance.Drivers> drivers = t -> balance.drivers(ratio.applyAsDouble(t));
        double[] temperature = fromEquilibrium ? balance.settle(initial, drivers.apply(0), monitor) : initial;
        List<Field> path = new ArrayList<>(List.of(report.new Field(firstYear, temperature, drivers.apply(0))));
        for (int t = 1; t <= years; t++) {
            monitor.progress((double) t / years);
            int start = t - 1;
            temperature = balance.afterYear(
                    temperature, time -> balance.transport.forcing(ratio.applyAsDouble(start + time)));
            path.add(report.new Field(firstYear + t, temperature, drivers.apply(t)));
        }
        return path;
    }

    private static Transient ofConcentration(LatitudeParameters parameters, Series ppm) {
        int first = ppm.firstYear();
        IntToDoubleFunction ratio = year ->
                Carbon.requireSome(ppm.at(year), year) * Vintage.CARBON_PER_PPM / HeatTransport.PREINDUSTRIAL_CARBON;
        return new Transient(
                first,
                years("concentration", parameters, ppm),
                time -> {
                    double before = ratio.applyAsDouble(first + (int) time);
                    return before + time % 1 * (ratio.applyAsDouble(first + (int) time + 1) - before);
                },
                true);
    }

    /** Accumulates emissions by eq. 3, in which we let only the carbon above the pre-industrial stock M₀ decay. */
    private static Transient ofEmissions(LatitudeParameters parameters, Series emissions) {
        OneBox box = new OneBox(
                requireNonNull(parameters.path().airborneShare()),
                requireNonNull(parameters.path().decayRate()));
        int first = emissions.firstYear();
        IntToDoubleFunction inflow =
                t -> emissions.at(first + t) / Carbon.CO2_PER_CARBON / HeatTransport.PREINDUSTRIAL_CARBON;
        double[] excess = new double[years("emissions", parameters, emissions) + 1];
        excess[0] = parameters.concentrationRatio() - 1;
        for (int t = 1; t < excess.length; t++) {
            excess[t] = Carbon.requireSome(1 + box.after(1, excess[t - 1], inflow.applyAsDouble(t - 1)), first + t) - 1;
        }
        return new Transient(
                first,
                excess.length - 1,
                time -> 1 + box.after(time % 1, excess[(int) time], inflow.applyAsDouble((int) time)),
                true);
    }

    private static int years(String parameter, LatitudeParameters parameters, Series series) {
        int span = series.lastYear() - series.firstYear();
        int years = Objects.requireNonNullElse(parameters.path().years(), span);
        if (years > Math.min(span, MAX_YEARS)) {
            throw ModelException.invalid(
                    "years",
                    parameter + " spans " + span + " years. Set years to at most " + Math.min(span, MAX_YEARS) + ".");
        }
        return years;
    }
}
