package org.pigou.economy.impacts;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.pigou.climate.series.Quantity;
import org.pigou.climate.series.Series;
import org.pigou.climate.series.SeriesReader;
import org.pigou.model.ModelException;
import org.pigou.parameter.SeriesInput;

/**
 * The world in 11 regions: Burke, Hsiang and Miguel's 165 countries under SSP2, six of them alone and the rest grouped by
 * temperature (below 8, 13, 19 and 25 °C, and above). Incomes start from those of their panel in 2010, at market exchange
 * rates. The paths are those of the SSP Database (Dellink et al. 2017; KC and Lutz 2017), rounded.
 */
final class CountryOutline {
    private static final List<Integer> YEARS = List.of(2010, 2050, 2100);
    private static final String CURRENCY = "2020 US$";

    /** In °C. Their panel has no hotter year. */
    private static final double HOTTEST_OBSERVED = 30;

    /** In °C and in K per K; then, for each of the years, millions of people and dollars a head. */
    private record Region(
            String code, double temperature, double pattern, List<Integer> millions, List<Integer> incomes) {}

    private static final List<Region> REGIONS = List.of(
            new Region("USA", 13.6, 1.32, List.of(310, 402, 459), List.of(57_100, 89_000, 118_000)),
            new Region("CHN", 14.2, 1.29, List.of(1340, 1260, 767), List.of(3730, 18_200, 34_200)),
            new Region("IND", 25.7, 1.14, List.of(1220, 1730, 1600), List.of(1340, 6690, 20_900)),
            new Region("RUS", 4.3, 1.57, List.of(143, 137, 123), List.of(8290, 22_400, 41_000)),
            new Region("BRA", 22.2, 1.07, List.of(195, 232, 188), List.of(7300, 17_100, 38_600)),
            new Region("NGA", 26.8, 1.11, List.of(158, 372, 582), List.of(1290, 6030, 32_300)),
            new Region("cold", 6.2, 1.35, List.of(127, 155, 160), List.of(36_000, 63_600, 122_000)),
            new Region("cool", 10.2, 1.12, List.of(562, 604, 547), List.of(27_000, 52_000, 104_000)),
            new Region("mild", 15.5, 1.18, List.of(764, 946, 889), List.of(18_800, 30_100, 61_700)),
            new Region("warm", 22.0, 1.18, List.of(994, 1790, 2140), List.of(1780, 5530, 22_900)),
            new Region("hot", 26.2, 1.09, List.of(942, 1400, 1440), List.of(3280, 10_600, 31_300)));

    private CountryOutline() {}

    static Countries of(int startYear, int endYear, Consumer<String> warnings) {
        if (startYear < YEARS.get(0)) {
            throw ModelException.invalid(
                    "startYear",
                    "startYear must be at least " + YEARS.get(0)
                            + ", when the outline of countries begins. For earlier years, give countries.");
        }
        CountryPaths.warnIfHeld(
                "The outline of countries",
                YEARS.get(YEARS.size() - 1),
                endYear,
                "population and growth are",
                warnings);
        return new Countries(
                REGIONS.stream().map(region -> country(region, startYear)).toList(),
                startYear,
                endYear,
                HOTTEST_OBSERVED,
                CURRENCY,
                List.of());
    }

    private static Country country(Region region, int startYear) {
        NavigableMap<Integer, Double> incomes = new TreeMap<>();
        for (int i = 0; i < YEARS.size(); i++) {
            incomes.put(YEARS.get(i), region.incomes().get(i).doubleValue());
        }
        Series population = SeriesReader.read(
                "population", SeriesInput.inline(YEARS, region.millions(), "million"), Quantity.POPULATION);
        return Country.through(
                incomes, startYear, region.code(), region.temperature(), region.pattern(), population::at);
    }
}
