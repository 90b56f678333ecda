package org.pigou.reproduce;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.pigou.chart.Figure;
import org.pigou.chart.Figures;
import org.pigou.chart.Histograms;
import org.pigou.model.Chart;

/**
 * Von Below (2011), chapter 4, with Persson, on RICE under uncertainty: figures 4.1 to 4.12, from 10,001 draws each,
 * and the numbers that the chapter's text quotes from them.
 */
final class UncertaintyChapter {
    private static final String FULL_UNCERTAINTY = "rice/thesis.json";
    private static final String FIXED_SENSITIVITY = "rice/thesis-fixed-sensitivity.json";
    private static final int LAST_YEAR = 2105;
    private static final int SCATTER_DRAWS = 2000;
    private static final String OUTPUT_IS_FITTED =
            "Output in 2005, which the chapter does not print, is tuned to its emissions.";
    private static final String CALIBRATION_IS_REBUILT =
            "The chapter does not print its economy of 2005, and its appendix has misprints. Ours is rebuilt.";
    private static final String SAMPLING_ERROR =
            "The printed value is the distribution's, and ours a sample's: four standard errors.";

    private UncertaintyChapter() {}

    static void write(Section section) {
        Run full = section.run(FULL_UNCERTAINTY);
        Map<String, double[]> draws = section.draws(full);
        inputs(section, full, draws);
        economy(section, full, draws);
        warming(section, full, draws);
        taxes(section);
    }

    private static void inputs(Section section, Run full, Map<String, double[]> draws) {
        section.exhibit("Figures 4.1 to 4.3: the regions")
                .note(
                        "Tables 4A.1 to 4A.3 are inputs. EUR, OHI and CHI lack the rise and fall of population before 2045, which the chapter does not print.")
                .add(full.draw(byRegion("population", "4.1. Population")))
                .add(full.draw(byRegion("productivity", "4.2. Productivity")))
                .add(full.draw(byRegion("carbonIntensity", "4.3. Carbon intensity")));
        double[] sensitivity = column(draws, "climateSensitivity");
        double standardError = Math.sqrt(StatUtils.variance(sensitivity) / sensitivity.length);
        section.exhibit("Figure 4.4: climate sensitivity")
                .add(Histograms.of("sensitivity", new Figure.Axis("Climate sensitivity", "°C"), sensitivity))
                .add(Check.of("Mean", "3.71", StatUtils.mean(sensitivity)).within(4 * standardError, SAMPLING_ERROR))
                .add(Check.of("Median", "3.41", StatUtils.percentile(sensitivity, 50))
                        .within(4 * standardError, SAMPLING_ERROR));
    }

    private static void economy(Section section, Run full, Map<String, double[]> draws) {
        double[] output = column(draws, "output2105");
        String shocks = draws.keySet().stream()
                .filter(name -> name.endsWith("ProductivityShock"))
                .sorted()
                .collect(Collectors.joining(" + "));
        Run fit = section.run(
                "regression",
                "dataset=" + full.json().at("/result/summary/dataset").asText(),
                "formula=output2105 ~ " + shocks);
        section.exhibit("Figures 4.5 to 4.7: output, emissions and concentration")
                .add(full.draw(fan("output", "4.5 A. World output")))
                .add(histogram(full, draws, "output2105"))
                .add(full.draw(fan("emissions", "4.6. Industrial emissions")))
                .add(full.draw(fan("concentration", "4.7 A. CO₂ in the air")))
                .add(histogram(full, draws, "concentration2105"))
                .add(Check.of(
                                "Output: top over bottom of the 99 % interval",
                                "4", StatUtils.percentile(output, 99.5) / StatUtils.percentile(output, 0.5))
                        .fitted("The weight of the world's productivity shock is tuned to this."))
                .add(Check.of("R² of output on the productivity shocks", "0.89", fit.summary("adjustedRSquared"))
                        .mayDiffer(CALIBRATION_IS_REBUILT))
                .add(Check.of("Emissions in 2005, GtC", "10", full.quantile(2005, "emissions", "p50"))
                        .fitted(OUTPUT_IS_FITTED))
                .add(Check.of(
                        "Median emissions of 2075 over those of 2005",
                        "5",
                        full.quantile(2075, "emissions", "p50") / full.quantile(2005, "emissions", "p50")))
                .add(Check.of("CO₂ in 2105, 5 %", "1150", full.quantile(LAST_YEAR, "concentration", "p5"))
                        .mayDiffer(CALIBRATION_IS_REBUILT))
                .add(Check.of("CO₂ in 2105, median", "1335", full.quantile(LAST_YEAR, "concentration", "p50"))
                        .mayDiffer(CALIBRATION_IS_REBUILT))
                .add(Check.of("CO₂ in 2105, 95 %", "1550", full.quantile(LAST_YEAR, "concentration", "p95"))
                        .mayDiffer(CALIBRATION_IS_REBUILT));
    }

    private static void warming(Section section, Run full, Map<String, double[]> draws) {
        double[] warming = column(draws, "warming2105");
        double[] sensitivity = column(draws, "climateSensitivity");
        SimpleRegression regression = new SimpleRegression();
        IntStream.range(0, warming.length).forEach(i -> regression.addData(sensitivity[i], warming[i]));
        section.exhibit("Figure 4.8: warming")
                .add(full.draw(fan("temperature", "4.8 A. Warming")))
                .add(histogram(full, draws, "warming2105"))
                .add(Check.of("2105, 5 %", "4.2", full.quantile(LAST_YEAR, "temperature", "p5")))
                .add(Check.of("2105, median", "5.2", full.quantile(LAST_YEAR, "temperature", "p50")))
                .add(Check.of("2105, 95 %", "6.6", full.quantile(LAST_YEAR, "temperature", "p95"))
                        .mayDiffer(CALIBRATION_IS_REBUILT))
                .add(Check.of("Width of the 99 % interval", "3.5", widthOf99PercentInterval(warming))
                        .mayDiffer(CALIBRATION_IS_REBUILT))
                .add(Check.of("R² on climate sensitivity", "0.77", regression.getRSquare())
                        .mayDiffer(CALIBRATION_IS_REBUILT));
        Run fixed = section.run(FIXED_SENSITIVITY);
        Map<String, double[]> fixedDraws = section.draws(fixed);
        double[] fixedWarming = column(fixedDraws, "warming2105");
        section.exhibit("Figure 4.9: warming at a known sensitivity")
                .add(fixed.draw(fan("temperature", "4.9 A. Warming")))
                .add(histogram(fixed, fixedDraws, "warming2105"))
                .add(Check.of("Width of the 99 % interval", "1.7", widthOf99PercentInterval(fixedWarming))
                        .mayDiffer(CALIBRATION_IS_REBUILT))
                .add(Check.of(
                                "Width of the whole range",
                                "3.8",
                                StatUtils.max(fixedWarming) - StatUtils.min(fixedWarming))
                        .mayDiffer(CALIBRATION_IS_REBUILT));
        Section.Exhibit sources = section.exhibit("Figure 4.10: sources of variability")
                .note("The first 2,000 draws. The chapter's four marked draws cannot be drawn again.");
        for (String input :
                List.of("chiProductivityShock", "liProductivityShock", "chiIntensityLimit", "climateSensitivity")) {
            Figure.Axis axis = Figures.axis(full.json(), input);
            sources.add(Figure.of(
                    input,
                    axis.title(),
                    axis,
                    Figures.axis(full.json(), "warming2105"),
                    List.of(Figure.Mark.of(
                            Figure.Kind.POINTS, "", 0, Arrays.copyOf(column(draws, input), SCATTER_DRAWS), warming))));
        }
    }

    private static void taxes(Section section) {
        Run full = section.run(FULL_UNCERTAINTY, "policy=optimal");
        Run fixed = section.run(FIXED_SENSITIVITY, "policy=optimal");
        section.exhibit("Figures 4.11 and 4.12: optimal carbon taxes")
                .add(full.draw(fan("carbonTax", "4.11. Under full uncertainty")))
                .add(fixed.draw(fan("carbonTax", "4.12. At a known sensitivity")))
                .add(Check.of("Median in 2005, US$/tC", "38", full.quantile(2005, "carbonTax", "p50"))
                        .mayDiffer(CALIBRATION_IS_REBUILT))
                .add(Check.of("Median in 2105, “just below”", "1000", full.quantile(LAST_YEAR, "carbonTax", "p50"))
                        .mayDiffer(CALIBRATION_IS_REBUILT))
                .add(Check.of("95 % in 2105, “above”", "2000", full.quantile(LAST_YEAR, "carbonTax", "p95"))
                        .mayDiffer(CALIBRATION_IS_REBUILT));
    }

    private static Chart fan(String column, String title) {
        return Chart.path(column, title).until(LAST_YEAR);
    }

    private static Chart byRegion(String column, String title) {
        return Chart.lines(column, title, "regions", "year", column)
                .panelsBy("region")
                .until(LAST_YEAR);
    }

    private static Figure histogram(Run run, Map<String, double[]> draws, String name) {
        return Histograms.of(name, Figures.axis(run.json(), name), column(draws, name));
    }

    private static double widthOf99PercentInterval(double[] values) {
        return StatUtils.percentile(values, 99.5) - StatUtils.percentile(values, 0.5);
    }

    private static double[] column(Map<String, double[]> draws, String name) {
        return requireNonNull(draws.get(name), name);
    }
}
