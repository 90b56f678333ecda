package org.pigou.economy.socialcost;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pigou.climate.gases.Pulse;
import org.pigou.climate.series.Quantity;
import org.pigou.climate.series.Series;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.SeriesInput;
import org.pigou.unit.Scale;

/** An economy whose marginal damages another model has computed. It has no climate, and D = 0. */
final class GivenDamages implements World {
    private static final String PARAMETER = "marginalDamages";

    /** A tonne, then the gas if it is named, then perhaps "a year". */
    private static final Pattern PER_TONNE = Pattern.compile(
            "(?:(?:metric)?ton(?:ne)?|t)(?:of)?(?:the)?(?<gas>co2|ch4|n2o|gas)?(?:(?:/|per|and|a)?(?:yr|year|a))?|yr|year|");

    private final Baseline baseline;
    private final double[] damages;
    private final String currency;

    GivenDamages(SeriesInput input, Sources sources) {
        CostParameters parameters = sources.parameters();
        parameters.requireOneYear(PARAMETER);
        Series series = sources.read(PARAMETER, input, Quantity.MARGINAL_DAMAGE);
        Scale unit = Scale.of(series.sourceUnit());
        requireTonnesOf(parameters.gas(), unit, series.sourceUnit());
        Timeline timeline = Timeline.of(parameters.firstYear(), 1, parameters.endYear());
        damages = timeline.byYear(year -> parameters.priceFactor() * series.at(year));
        WorldEconomy economy = new WorldEconomy(timeline, sources);
        double[] noDamage = new double[timeline.rows()];
        baseline = new Baseline(
                timeline, null, economy.population, economy.output, noDamage, economy.consumptionPerCapita(noDamage));
        currency = unit.counted().isEmpty() ? economy.currency : unit.counted();
        if (unit.counted().isEmpty()) {
            sources.warn(PARAMETER + " has no unit, and is taken to be in " + currency + " for a tonne of the gas.");
        }
        Currencies.warnIfMixed(PARAMETER, currency, "consumption", economy.currency, sources.warnings());
        if (series.firstYear() < timeline.firstYear() && series.at(timeline.firstYear() - 1) != 0) {
            sources.warn(PARAMETER + " has damages before the year of emission, " + timeline.firstYear()
                    + ", which are not counted. Check that years has the year of its pulse.");
        }
    }

    private static void requireTonnesOf(Pulse.Gas gas, Scale unit, String text) {
        Matcher per = PER_TONNE.matcher(Normalizer.normalize(unit.per(), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s()*·]", ""));
        if (!per.matches() || !Set.of("gas", gas.id()).contains(requireNonNullElse(per.group("gas"), "gas"))) {
            throw ModelException.invalid(
                    PARAMETER,
                    PARAMETER + " is in " + Allowed.quote(text) + ", but must be for a tonne of the gas "
                            + Allowed.quote(gas.id())
                            + " itself, and not of its carbon or nitrogen. Convert the series, or change gas.");
        }
    }

    @Override
    public Baseline baseline() {
        return baseline;
    }

    @Override
    public Harm pulse(int year) {
        return new Harm(null, new double[][] {damages});
    }

    @Override
    public String currency() {
        return currency;
    }

    @Override
    public String warmingUnit() {
        return "K";
    }
}
