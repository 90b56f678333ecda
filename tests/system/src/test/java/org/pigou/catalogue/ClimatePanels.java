package org.pigou.catalogue;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;

/** Draws the synthetic data of examples/climate-equations. docs/guides/climate-equations.md gives their true responses. */
final class ClimatePanels {
    private final Random random = new Random(1);
    private final StringBuilder csv = new StringBuilder();

    private ClimatePanels(String header) {
        csv.append(header).append('\n');
    }

    /** Each file's text, by its example's name. */
    static Map<String, String> all() {
        return Map.of(
                "burke-hsiang-miguel", new ClimatePanels("iso,year,temp,precip,growth").quadraticGrowth(),
                "dell-jones-olken", new ClimatePanels("iso,region,poor,year,temp,growth").laggedGrowth(),
                "kalkuhl-wenz", new ClimatePanels("region,year,temp,y").outputLevels(),
                "schlenker-roberts", new ClimatePanels("county,state,lat,lon,year,temp,yield").kinkedYields(),
                "bilal-kaenzig", new ClimatePanels("year,shock,y").worldOutput());
    }

    private String quadraticGrowth() {
        double[] yearEffects = normals(30, 0.01);
        for (int country = 0; country < 40; country++) {
            double climate = 1 + 0.7 * country;
            double wetness = 0.8 + 1.5 * random.nextDouble();
            double[] trend = normals(3, 0.01);
            for (int t = 0; t < 30; t++) {
                double temp = climate + 0.02 * t + normal(0.8);
                double precip = wetness + normal(0.2);
                double growth = 0.0127 * temp
                        - 0.0005 * temp * temp
                        + 0.0145 * precip
                        - 0.0047 * precip * precip
                        + trend[0]
                        + trend[1] * t / 15
                        + trend[2] * t * t / 900
                        + yearEffects[t]
                        - 0.03
                        + normal(0.01);
                row("C%02d,%d,%.3f,%.3f,%.5f", country, 1981 + t, temp, precip, growth);
            }
        }
        return csv.toString();
    }

    private String laggedGrowth() {
        double[] regionYearEffects = normals(4 * 30, 0.01);
        for (int country = 0; country < 40; country++) {
            int region = country / 10;
            int poor = country % 2;
            double level = 0.02 + normal(0.01);
            double[] weather = normals(31, 0.8);
            for (int t = 0; t < 30; t++) {
                double growth = level
                        + poor * (-0.014 * weather[t + 1] + 0.002 * weather[t])
                        + regionYearEffects[30 * region + t]
                        + normal(0.01);
                row(
                        "C%02d,R%d,%d,%d,%.3f,%.5f",
                        country, region, poor, 1981 + t, 8 + 0.5 * country + weather[t + 1], growth);
            }
        }
        return csv.toString();
    }

    private String outputLevels() {
        double[] yearEffects = normals(25, 0.01);
        for (int region = 0; region < 40; region++) {
            double climate = 3 + 0.65 * region;
            double[] trend = normals(2, 0.01);
            double[] weather = normals(27, 0.8);
            double y = 9 + normal(0.5);
            for (int t = 0; t < 25; t++) {
                double temp = climate + weather[t + 2];
                y += (0.006 - 0.001 * temp) * (weather[t + 2] - weather[t + 1])
                        + (0.002 - 0.0007 * temp) * (weather[t + 1] - weather[t])
                        + 0.02
                        + trend[0]
                        + trend[1] * t / 25
                        + yearEffects[t]
                        + normal(0.01);
                row("R%02d,%d,%.3f,%.5f", region, 1990 + t, temp, y);
            }
        }
        return csv.toString();
    }

    /** Each state has five counties, which share a part of each year's weather and of its error. */
    private String kinkedYields() {
        for (int state = 0; state < 12; state++) {
            double[] trend = normals(2, 0.1);
            double[] weather = normals(20, 1.2);
            double[] errors = normals(20, 0.04);
            for (int county = 5 * state; county < 5 * state + 5; county++) {
                double latitude = 32 + 5 * (state % 3) + 2 * random.nextDouble();
                double longitude = -104 + 6 * Math.floorDiv(state, 3) + 2 * random.nextDouble();
                double level = 1.5 + normal(0.2);
                for (int t = 0; t < 20; t++) {
                    double temp = 32 - 0.6 * (latitude - 32) + weather[t] + normal(0.6);
                    double logYield = level
                            + 0.02 * Math.min(temp, 29)
                            - 0.08 * Math.max(temp - 29, 0)
                            + trend[0] * t / 10
                            + trend[1] * t * t / 400
                            + errors[t]
                            + normal(0.04);
                    row(
                            "%d,S%02d,%.2f,%.2f,%d,%.3f,%.3f",
                            county, state, latitude, longitude, 1991 + t, temp, StrictMath.exp(logYield));
                }
            }
        }
        return csv.toString();
    }

    /** A shock lowers growth in its own year and in each of the next five. */
    private String worldOutput() {
        double[] shocks = normals(305, 0.1);
        double y = 7;
        for (int t = 0; t < 300; t++) {
            y += 0.015 - 0.02 * Arrays.stream(shocks, t, t + 6).sum() + normal(0.003);
            row("%d,%.4f,%.5f", 1721 + t, shocks[t + 5], y);
        }
        return csv.toString();
    }

    private double normal(double standardDeviation) {
        return standardDeviation * random.nextGaussian();
    }

    private double[] normals(int count, double standardDeviation) {
        return DoubleStream.generate(() -> normal(standardDeviation))
                .limit(count)
                .toArray();
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    private void row(String format, Object... cells) {
        csv.append(String.format(Locale.ROOT, format, cells)).append('\n');
    }
}
