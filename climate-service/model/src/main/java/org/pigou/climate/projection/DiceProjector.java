package org.pigou.climate.projection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pigou.climate.carbon.Carbon;
import org.pigou.climate.dice.Biosphere;
import org.pigou.climate.dice.DiceClimate;
import org.pigou.climate.dice.OtherGases;
import org.pigou.climate.dice.Vintage;
import org.pigou.climate.period.ClimateStep;
import org.pigou.climate.period.PeriodClimate;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.parameter.NoEffect;

/** The climate of a DICE vintage or of Bio-DICE, by the same code that the economy runs. */
final class DiceProjector implements Projector {
    private final Vintage vintage;
    private final DiceClimate climate;
    private final List<String> warnings = new ArrayList<>();

    DiceProjector(Vintage vintage, ProjectionParameters parameters) {
        ProjectionParameters.DiceParts parts = requireNonNull(parameters.dice());
        if (parts.biosphere() == Biosphere.NONE) {
            throw ModelException.invalid(
                    "biosphere", "biosphere \"none\" is no Bio-DICE. Choose climate \"dice-2007\" instead.");
        }
        DiceClimate own = DiceClimate.defaults(vintage, Biosphere.NONE);
        this.vintage = vintage;
        climate = new DiceClimate(
                Projection.sensitivityWithin(parameters, /* min= */ 0.5, /* max= */ 20),
                parts.doublingForcing(),
                own.initialOtherForcing(),
                own.finalOtherForcing(),
                parts.layers(),
                parts.reservoirs(),
                parts.land());
        Optional.ofNullable(parts.biosphere()).flatMap(Biosphere::caveat).ifPresent(warnings::add);
        climate.sensitivityCaveat().ifPresent(warnings::add);
        if (vintage.hasAbatableGases() && parameters.otherForcing() == null) {
            warnings.add(
                    "DICE-2023's other forcing depends on its policy; here other gases go unabated. Give otherForcing to change that.");
        }
    }

    @Override
    public List<Row> project(Scenario scenario, Monitor monitor) {
        int periods = scenario.periodsFrom(vintage.year(0), vintage.yearsPerPeriod());
        PeriodClimate steps = climate.assembleEndless(vintage);
        double[] state = steps.initialState();
        double gasForcing = OtherGases.INITIAL_FORCING;
        Optional<String> limitWarning = Optional.empty();
        List<Row> rows = new ArrayList<>();
        for (int t = 0; t < periods; t++) {
            int year = vintage.year(t);
            double ownOtherForcing = climate.otherForcing(vintage, t) + (vintage.hasAbatableGases() ? gasForcing : 0);
            gasForcing = OtherGases.next(gasForcing, OtherGases.uncontrolledInflow(t), /* controlRate= */ 0);
            ClimateStep step = steps.step(t);
            double[] next = new double[state.length];
            if (!step.advance(
                    state,
                    scenario.emissions(year),
                    scenario.hasOtherForcing() ? scenario.otherForcing(year, vintage.year(0)) : ownOtherForcing,
                    next)) {
                throw Carbon.exhausted(year);
            }
            if (limitWarning.isEmpty()) {
                limitWarning = step.limitWarning(year);
            }
            rows.add(new Row(
                    year,
                    scenario.emissions(year),
                    step.atmosphericCarbon() / Vintage.CARBON_PER_PPM,
                    step.forcing(),
                    step.temperature()));
            state = next;
        }
        limitWarning.ifPresent(warnings::add);
        return rows;
    }

    @Override
    public double doublingForcing() {
        return climate.doublingForcing();
    }

    @Override
    public double equilibriumSensitivity() {
        return climate.equilibriumSensitivity();
    }

    @Override
    public double transientResponse() {
        return transientResponse(vintage.yearsPerPeriod(), climate::warmingUnder);
    }

    @Override
    public String temperatureUnit() {
        return vintage.temperatureUnit().replace("°C", "K");
    }

    @Override
    public void explainUnused(NoEffect noEffect) {
        climate.explainUnused(noEffect);
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
