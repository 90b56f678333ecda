package org.pigou.economy.socialcost;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.gases.Pulse;
import org.pigou.economy.impacts.CountryParameters;
import org.pigou.model.ModelException;
import org.pigou.parameter.Given;
import org.pigou.parameter.Group;
import org.pigou.parameter.Parameter;
import org.pigou.parameter.SeriesInput;

/** The parameters of a social cost. Each is null where the other choices leave no use for it. */
public record CostParameters(
        @Parameter(meaning = "The gas that is emitted") Pulse.Gas gas,

        @Parameter(
                symbol = "τ",
                min = 1750,
                max = LATEST_YEAR - 1,
                maxItems = 300,
                meaning = "Years of emission, rising. Each gets its own cost, discounted to that year")
        List<Integer> years,

        @Parameter(
                symbol = "P",
                unit = "Mt",
                above = 0,
                max = 1e6,
                meaning =
                        "The pulse: its mass of the gas itself, not of its carbon or nitrogen; by default 1,000 of CO₂, or 1 of the others")
        @Nullable
        Double megatonnes,

        @Parameter(
                min = 1751,
                max = LATEST_YEAR,
                meaning = "Last year of damages; by default 2300, or 2100 with damages by countries")
        int endYear,

        @Parameter(
                above = 0,
                max = 1e6,
                meaning = "Multiplies all money that comes in: 1.29877 turns dollars of 2005 into dollars of 2020")
        double priceFactor,

        @Parameter(
                min = Integer.MIN_VALUE,
                max = Integer.MAX_VALUE,
                optional = true,
                meaning = "Number of the path to take from each series that has a sampleColumn")
        @Nullable
        Integer sample,

        @Parameter(
                symbol = "M",
                unit = "dollars/t",
                optional = true,
                meaning = "Each year's damage from a tonne, by another model. It replaces the climate and the damages")
        @Nullable
        SeriesInput marginalDamages,

        @Group("Economy") @Nullable EconomyParameters economy,
        @Group("Climate") @Nullable ClimateChoice climate,
        @Group("Damages") @Nullable DamageParameters damages,
        @Group("Discounting") DiscountParameters discounting,
        @Group("Countries") @Nullable CountryParameters countries,
        @Group("Discounting") @Nullable CountryWeights weights) {
    static final int LATEST_YEAR = 3000;

    static CostParameters defaults(Given given) {
        Pulse.Gas gas = given.choice("gas", Pulse.Gas.CO2);
        boolean hasModules = !given.has("marginalDamages");
        if (!hasModules) {
            String reason = "with marginalDamages, which replaces the pulse, the climate and the damages";
            given.explain(reason, "megatonnes");
            Stream.of(ClimateChoice.class, DamageParameters.class, CountryParameters.class, CountryWeights.class)
                    .forEach(group -> given.explain(reason, group));
        }
        DamageParameters damages = hasModules ? DamageParameters.defaults(given) : null;
        boolean byCountry = damages != null && damages.damageFunction() == DamageParameters.Form.COUNTRIES;
        if (byCountry) {
            given.explain(
                    "with damageFunction \"countries\", where the countries make up the economy",
                    EconomyParameters.class);
        } else {
            Stream.of(CountryParameters.class, CountryWeights.class)
                    .forEach(group -> given.explain("without damageFunction \"countries\"", group));
        }
        return new CostParameters(
                gas,
                List.of(2020),
                hasModules ? Double.valueOf(gas == Pulse.Gas.CO2 ? 1000 : 1) : null,
                /* endYear= */ byCountry ? 2100 : 2300,
                /* priceFactor= */ 1,
                null,
                null,
                byCountry ? null : EconomyParameters.defaults(given),
                hasModules ? ClimateChoice.defaults(given) : null,
                damages,
                DiscountParameters.defaults(given),
                byCountry ? CountryParameters.defaults(given) : null,
                byCountry ? CountryWeights.DEFAULT : null);
    }

    int firstYear() {
        return years.get(0);
    }

    /** P, the size of the pulse, in tonnes of the gas itself. */
    double tonnes() {
        return 1e6 * requireNonNull(megatonnes);
    }

    void requireYearsInOrder() {
        if (IntStream.range(1, years.size()).anyMatch(i -> years.get(i) <= years.get(i - 1))) {
            throw ModelException.invalid("years", "years must rise, and have each year once.");
        }
        if (years.get(years.size() - 1) >= endYear) {
            throw ModelException.invalid(
                    "years", "years must all be before endYear, " + endYear + ". Raise endYear, or emit earlier.");
        }
    }

    /** For an input that is itself the outcome of one pulse. */
    void requireOneYear(String input) {
        if (years.size() > 1) {
            throw ModelException.invalid(
                    "years",
                    "years must have one year with " + input
                            + ", which is for one pulse. Run each year with its own series.");
        }
    }
}
