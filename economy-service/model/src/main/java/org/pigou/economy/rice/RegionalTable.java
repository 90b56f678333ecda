package org.pigou.economy.rice;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Schedule;

/**
 * The regions' figures, with a column for each {@link Region} as in the thesis. Dollars are those of 2005. A row that is
 * named after one of the {@link RegionalParameters} holds its defaults; the others describe its uncertainty.
 */
final class RegionalTable {
    /**
     * Von Below (2011), table 4A.3, in its order. A row "…Sd" holds the standard deviations that it prints in brackets.
     * A row "…Mean" holds the mean of a normal distribution before that is truncated.
     */
    private static final String PRINTED = """
            name                  symbol unit                USA     EUR     OHI     REE      MI     LMI     CHI      LI
            landUseEmissions      LU₀    GtC/yr                0       0       0       0    0.40    0.35    0.05    1.00
            landUseEmissionsSd           GtC/yr                0       0       0       0   0.058    0.05  0.0083    0.15
            initialPopulation     L₀     million           295.6   396.9  202.64   326.3   375.5   652.7  1306.3  2842.8
            populationGrowth      g₀ᴸ    a decade         0.1034 -0.0127 -0.0082 -0.0437  0.1508  0.1481 -0.0290  0.2000
            populationLimit       Lᴶ     million           468.5   406.0   216.6   225.0   532.6   992.4  1442.0  7278.0
            productivityGrowth    g₀ᴬ    a decade         0.1095  0.1300  0.1300  0.9388  0.1512  0.1894  0.6403  0.3879
            productivityGrowthSd         a decade         0.0126  0.0140  0.0140  0.0597  0.0391  0.0287  0.0556  0.0240
            productivityLimitMean Aᴶ     2005 = 1          11.19   13.41   11.74   11.71   12.66   10.13   10.08   17.66
            productivityLimitSd          2005 = 1          24.92   41.98   36.74    2.02   59.57   59.51   33.97   23.98
            intensityGrowth       g₀ᶻ    a decade        -0.1321 -0.1365 -0.1183 -0.1836 -0.0614 -0.0614 -0.2013 -0.0614
            intensityGrowthSd            a decade         0.0077  0.0098  0.0105  0.0100  0.0102  0.0102  0.0240  0.0102
            intensityLimitMean    Zᴶ     2005 = 1         0.3269  0.2373  0.1462  0.1583  0.2397  0.2290  0.1381  0.2318
            intensityLimitSd             2005 = 1         0.1449  0.1754  0.1753  0.0719  1.6245  1.6245  0.2328  1.6245
            energyShare           β      share             0.091   0.057   0.059   0.080   0.087   0.053   0.096   0.074
            energyMarkup          mkup   US$/tC           472.66  608.59  402.34   46.09  322.66   50.78   13.28   69.53
            damageLinear          θ₁     per °C          -0.0026 -0.0010 -0.0070 -0.0076 -0.0039 -0.0022 -0.0041  0.0100
            damageQuadratic       θ₂     per °C²          0.0017  0.0049  0.0030  0.0025  0.0013  0.0026  0.0020  0.0027
            """;

    /**
     * What the thesis does not print, or prints in another form.
     *
     * <ul>
     *   <li>Output is the World Bank's GDP at market exchange rates. That of the last five regions is multiplied by 1.3,
     *       a factor tuned to the thesis's emissions in 2005.
     *   <li>Capital is the stock at which the Euler equation holds at the initial growth rate.
     *   <li>For population, table 4A.3 gives the widths of 95 % intervals. The growth rate's standard deviation is its
     *       width over 3.92. The limit's low and high ends, the 2.5th and 97.5th percentiles, lie its width apart.
     *   <li>The limits of productivity and carbon intensity are the medians of the printed distributions, truncated to
     *       above 1 and below 1 respectively.
     * </ul>
     */
    private static final String DERIVED = """
            name                  symbol unit                USA     EUR     OHI     REE      MI     LMI     CHI      LI
            initialOutput         Q₀     10¹² US$/yr       12.56   13.62    6.97    2.34    4.21    3.84    2.93    2.82
            initialCapital        K₀     10¹² US$          39.84   40.42   20.71   1.549   12.17   10.08   3.240   5.053
            populationGrowthSd           a decade         0.0051  0.0242  0.0233  0.0091  0.0038  0.0055  0.0290  0.0072
            populationLimitLow           million           337.5   225.7   158.0   204.0   431.5   785.3  1108.1  4649.1
            populationLimitHigh          million          1466.4   730.4   297.0   248.2   904.7  1686.0  1876.6 17140.1
            productivityLimit     Aᴶ     2005 = 1          22.20   34.45   30.22   11.71   45.83   44.73   27.63   25.10
            intensityLimit        Zᴶ     2005 = 1         0.3291  0.2569  0.1915  0.1596  0.4885  0.4880  0.2209  0.4881
            """;

    private static final int REGIONS = 8;

    /** By the region's code, then by the row's name. */
    private static final Map<String, Map<String, Double>> COLUMNS = read(PRINTED, DERIVED);

    private RegionalTable() {}

    /** The number in a row, under a region's code. */
    static double value(String row, String region) {
        return requireNonNull(COLUMNS.getOrDefault(region, Map.of()).get(row), () -> "No " + row + " for " + region);
    }

    static RegionalParameters defaults(String region, @Nullable Schedule carbonTax) {
        return new RegionalParameters(
                value("initialOutput", region),
                value("initialCapital", region),
                value("initialPopulation", region),
                value("populationGrowth", region),
                value("populationLimit", region),
                value("productivityGrowth", region),
                value("productivityLimit", region),
                /* productivityShock= */ 0,
                value("intensityGrowth", region),
                value("intensityLimit", region),
                value("energyShare", region),
                value("energyMarkup", region),
                value("damageLinear", region),
                value("damageQuadratic", region),
                value("landUseEmissions", region),
                /* worldProductivityWeight= */ null,
                carbonTax);
    }

    static ProductivityRisk productivityRisk(String region) {
        return new ProductivityRisk(
                value("productivityGrowthSd", region),
                value("productivityLimitMean", region),
                value("productivityLimitSd", region));
    }

    /** A line's first word names the row, and its last eight are the regions' cells. The words between are for the reader. */
    private static Map<String, Map<String, Double>> read(String... tables) {
        Pattern spaces = Pattern.compile(" +");
        Map<String, Map<String, Double>> columns = new HashMap<>();
        for (String table : tables) {
            List<String[]> lines = table.lines().map(spaces::split).toList();
            String[] header = lines.get(0);
            for (String[] row : lines.subList(1, lines.size())) {
                for (int fromRight = 1; fromRight <= REGIONS; fromRight++) {
                    columns.computeIfAbsent(header[header.length - fromRight], region -> new HashMap<>())
                            .put(row[0], Double.valueOf(row[row.length - fromRight]));
                }
            }
        }
        return columns;
    }
}
