package org.pigou.economy.socialcost;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.pigou.economy.impacts.CountryEconomy;
import org.pigou.economy.impacts.CountryParameters;
import org.pigou.economy.impacts.Incomes;
import org.pigou.model.ModelException;

/** The countries of the model impacts, which is run on T and on T′. Then Y = ΣLŷ, C = ΣLy and D = 1 − C/Y. */
final class CountryWorld implements World {
    private final PulseClimate climate;
    private final CountryEconomy economy;
    private final Sources sources;
    private final double priceFactor;

    /** The countries' own rows, from startYear. */
    private final Timeline own;

    private final double[] warming;
    private final Incomes incomes;
    private final Baseline baseline;

    CountryWorld(CountryParameters countries, PulseClimate climate, Sources sources) {
        CostParameters parameters = sources.parameters();
        requireYearlyClimate(climate, countries.startYear(), parameters.firstYear());
        this.climate = climate;
        this.sources = sources;
        priceFactor = parameters.priceFactor();
        economy = new CountryEconomy(countries, parameters.endYear(), sources.memo(), sources.warnings());
        economy.requireRoomFor(parameters.years().size(), "years", "Give fewer years.");
        economy.warnOfMoney(sources.warnings());
        if (countries.tables() == null && priceFactor != 1) {
            sources.warn("priceFactor also multiplies the outline's incomes, which are already in " + economy.currency()
                    + ".");
        }
        own = Timeline.of(countries.startYear(), 1, parameters.endYear());
        warming = climate.warming(own);
        incomes = economy.under(warming);
        economy.explainUnused(incomes, sources.noEffect());
        Timeline timeline = Timeline.of(parameters.firstYear(), 1, parameters.endYear());
        baseline = new Baseline(
                timeline,
                reported(timeline, t -> warming[t]),
                reported(timeline, economy::population),
                reported(timeline, t -> priceFactor * economy.outputWithoutWarming(t)),
                reported(timeline, t -> 1 - incomes.total(t) / economy.outputWithoutWarming(t)),
                reported(timeline, t -> priceFactor * incomes.total(t) / economy.population(t)));
    }

    private static void requireYearlyClimate(PulseClimate climate, int startYear, int firstEmission) {
        if (climate.yearsPerRow() > 1) {
            throw ModelException.invalid(
                    "climate",
                    "damageFunction \"countries\" needs a yearly climate, and this one moves " + climate.yearsPerRow()
                            + " years at a time. Choose another climate.");
        }
        if (climate.firstYear() > startYear) {
            throw ModelException.invalid(
                    "startYear",
                    "damageFunction \"countries\" needs the climate from startYear, " + startYear
                            + ", but its emissions or warming begin in " + climate.firstYear()
                            + ". Raise startYear, or give a series that begins earlier.");
        }
        if (firstEmission < startYear) {
            throw ModelException.invalid(
                    "years", "years must begin no earlier than startYear, " + startYear + ", when the countries do.");
        }
    }

    @Override
    public Baseline baseline() {
        return baseline;
    }

    /** The income that country i loses for each tonne of the pulse P: Mᵢₜ = Lᵢₜ (yᵢₜ − y′ᵢₜ) / P. */
    @Override
    public Harm pulse(int year) {
        double[] with = climate.warmingWithPulse(year, own);
        if (with[0] != warming[0]) {
            sources.warn(
                    "warmingWithPulse already differs from warming in startYear. Countries feel only the warming since then, so that part of the pulse is lost: lower startYear.");
        }
        Incomes poorer = economy.under(with, incomes);
        double perTonne = priceFactor / sources.parameters().tonnes();
        double[][] damages = new double[countries().size()][];
        Arrays.setAll(
                damages,
                i -> reported(
                        baseline.timeline(),
                        t -> economy.population(i, t) * (incomes.of(i, t) - poorer.of(i, t)) * perTonne));
        return new Harm(reported(baseline.timeline(), t -> with[t] - warming[t]), damages);
    }

    @Override
    public String currency() {
        return economy.currency();
    }

    @Override
    public String warmingUnit() {
        return climate.unit();
    }

    @Override
    public List<String> countries() {
        return economy.codes();
    }

    @Override
    public OptionalInt find(String code) {
        return economy.find(code);
    }

    @Override
    public double[] income(int country) {
        return reported(baseline.timeline(), t -> priceFactor * incomes.of(country, t));
    }

    /** A value of each of the countries' own rows, in the rows of the result. */
    private double[] reported(Timeline timeline, IntToDoubleFunction value) {
        int skipped = own.row(timeline.firstYear());
        return timeline.byRow(row -> value.applyAsDouble(row + skipped));
    }
}
