package org.pigou.climate.projection;

import java.util.List;
import org.pigou.parameter.SeriesInput;

/**
 * The default emissions and history: CO₂ from fossil fuels and land use, as observed and then under the scenario
 * SSP2-4.5. The figures are rounded, and joined by straight lines. Source: Nicholls and Lewis (2021), RCMIP.
 */
final class EmissionsOutline {
    static final int FIRST_YEAR = 1750;

    private record Point(int year, double gigatonnesOfCo2) {}

    private static final List<Point> POINTS = List.of(
            new Point(FIRST_YEAR, 0.3),
            new Point(1800, 0.8),
            new Point(1850, 2.0),
            new Point(1900, 4.5),
            new Point(1950, 10.0),
            new Point(1960, 15.4),
            new Point(1970, 21.5),
            new Point(1980, 25.3),
            new Point(1990, 28.0),
            new Point(2000, 29.7),
            new Point(2010, 36.1),
            new Point(2020, 40.6),
            new Point(2040, 44.3),
            new Point(2060, 40.2),
            new Point(2080, 26.8),
            new Point(2100, 9.7));

    static final SeriesInput SERIES = SeriesInput.inline(
            POINTS.stream().map(Point::year).toList(),
            POINTS.stream().map(Point::gigatonnesOfCo2).toList(),
            "GtCO2/yr");

    private EmissionsOutline() {}
}
