package org.pigou.climate.projection;

import java.util.List;
import java.util.stream.Stream;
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

    /** Steady to 2150, then falling to nothing. */
    private static final List<Point> EXTENSION = List.of(new Point(2150, 9.7), new Point(2250, 0), new Point(3000, 0));

    static final SeriesInput SERIES = series(POINTS);

    /** For a model that looks past 2100. */
    static final SeriesInput EXTENDED =
            series(Stream.concat(POINTS.stream(), EXTENSION.stream()).toList());

    private EmissionsOutline() {}

    private static SeriesInput series(List<Point> points) {
        return SeriesInput.inline(
                points.stream().map(Point::year).toList(),
                points.stream().map(Point::gigatonnesOfCo2).toList(),
                "GtCO2/yr");
    }
}
