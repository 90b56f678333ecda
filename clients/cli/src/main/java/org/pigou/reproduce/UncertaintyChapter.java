package org.pigou.reproduce;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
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
    private static final String WARMING = "warming2105";
    private static final int LAST_YEAR = 2105;
    private static final int SCATTER_DRAWS = 2000;
    private static final String OUTPUT_IS_FITTED =
            "Output in 2005, which the chapter does not print, is tuned to its emissions.";
    private static final String CALIBRATION_IS_REBUILT =
            "The chapter does not print its economy of 2005, and its appendix has misprints. Ours is rebuilt.";
    private static final String SPREAD_TURNS_ON_RENT =
            "The spread turns on the scarcity rent, of which the chapter says nothing. Without the rent it is near the chapter's, but CO₂ and the tax in 2105 are then far from it.";
    private static final String SAMPLING_ERROR =
            "The printed value is the distribution's, and ours a sample's: four standard errors.";

    private UncertaintyChapter() {}

    static void write(Section section) {
        Run full = section.run(FULL_UNCERTAINTY);
        Draws draws = section.draws(full);
        inputs(section, full, draws);
        economy(section, full, draws);
        warming(section, full, draws);
        taxes(section);
    }

    private static void inputs(Section section, Run full, Draws draws) {
        section.exhibit("Figures 4.1 to 4.3: the regions")
                .note(
                        "Tables 4A.1 to 4A.3 are inputs. EUR, OHI and CHI lack the rise and fall of population before 2045, which the chapter does not print.")
                .add(full.draw(byRegion("population", "4.1. Population")))
                .add(full.draw(byRegion("productivity", "4.2. Productivity")))
                .add(full.draw(byRegion("carbonIntensity", "4.3. Carbon intensity")));
        double[] sensitivity = draws.column("climateSensitivity");
        double tolerance = Check.STANDARD_ERRORS * Math.sqrt(StatUtils.variance(sensitivity) / sensitivity.length);
        section.exhibit("Figure 4.4: climate sensitivity")
                .add(Histograms.of("sensitivity", new Figure.Axis("Climate sensitivity", "°C"), sensitivity))
                .add(Check.of("Mean", "3.71", StatUtils.mean(sensitivity)).within(tolerance, SAMPLING_ERROR))
                .add(Check.of("Median", "3.41", StatUtils.percentile(sensitivity, 50))
                        .within(tolerance, SAMPLING_ERROR));
    }

    private static void economy(Section section, Run full, Draws draws) {
        List<String> shocks = draws.namesEndingIn("ProductivityShock");
        double emissionsIn2005 = full.quantile(2005, "emissions", "p50").value();
        section.exhibit("Figures 4.5 to 4.7: output, emissions and concentration")
                .note(
                        "Each region's weight of the world's productivity shock is its correlation with the world from 1960 to 2000, in the Penn World Table 6.1.")
                .add(full.draw(fan("output", "4.5 A. World output")))
                .add(histogram(full, draws, "output2105"))
                .add(full.draw(fan("emissions", "4.6 A. Industrial emissions")))
                .add(Histograms.of(
                        "emissions",
                        new Figure.Axis("Industrial emissions in 2105", "GtC/yr"),
                        draws.column("emissionsInYear")))
                .add(full.draw(fan("concentration", "4.7 A. CO₂ in the air")))
                .add(histogram(full, draws, "concentration2105"))
                .add(Check.of(
                                "Output: top over bottom of the 99 % interval",
                                "4", draws.percentile("output2105", 99.5) / draws.percentile("output2105", 0.5))
                        .roundFigure())
                .add(Check.of(
                                "R² of output on the productivity shocks",
                                "0.89",
                                draws.sampled(sample -> sample.adjustedRSquared("output2105", shocks)))
                        .differs(0.9016, CALIBRATION_IS_REBUILT))
                .add(Check.of("Emissions in 2005, GtC", "10", emissionsIn2005).fitted(OUTPUT_IS_FITTED))
                .add(Check.of(
                                "Median emissions of 2075 over those of 2005",
                                "5",
                                full.quantile(2075, "emissions", "p50").value() / emissionsIn2005)
                        .roundFigure()
                        .fitted(OUTPUT_IS_FITTED))
                .add(Check.of("CO₂ in 2105, 5 %", "1150", full.quantile(LAST_YEAR, "concentration", "p5"))
                        .differs(1138.9, CALIBRATION_IS_REBUILT))
                .add(Check.of("CO₂ in 2105, median", "1335", full.quantile(LAST_YEAR, "concentration", "p50"))
                        .differs(1309.3, CALIBRATION_IS_REBUILT))
                .add(Check.of("CO₂ in 2105, 95 %", "1550", full.quantile(LAST_YEAR, "concentration", "p95"))
                        .differs(1479.7, CALIBRATION_IS_REBUILT));
    }

    private static void warming(Section section, Run full, Draws draws) {
        section.exhibit("Figure 4.8: warming")
                .add(full.draw(fan("temperature", "4.8 A. Warming")))
                .add(histogram(full, draws, WARMING))
                .add(Check.of("2105, 5 %", "4.2", full.quantile(LAST_YEAR, "temperature", "p5"))
                        .fitted(OUTPUT_IS_FITTED + " Unscaled, it gives 4.0."))
                .add(Check.of("2105, median", "5.2", full.quantile(LAST_YEAR, "temperature", "p50"))
                        .fitted(OUTPUT_IS_FITTED + " Unscaled, it gives 5.0."))
                .add(Check.of("2105, 95 %", "6.6", full.quantile(LAST_YEAR, "temperature", "p95"))
                        .differs(6.496, CALIBRATION_IS_REBUILT))
                .add(Check.of(
                                "Width of the 99 % interval",
                                "3.5", draws.sampled(UncertaintyChapter::widthOf99PercentInterval))
                        .differs(3.378, CALIBRATION_IS_REBUILT))
                .add(Check.of(
                                "R² on climate sensitivity",
                                "0.77",
                                draws.sampled(
                                        sample -> sample.adjustedRSquared(WARMING, List.of("climateSensitivity"))))
                        .differs(0.8037, CALIBRATION_IS_REBUILT));
        Run fixed = section.run(FIXED_SENSITIVITY);
        Draws fixedDraws = section.draws(fixed);
        section.exhibit("Figure 4.9: warming at a known sensitivity")
                .add(fixed.draw(fan("temperature", "4.9 A. Warming")))
                .add(histogram(fixed, fixedDraws, WARMING))
                .add(Check.of(
                                "Width of the 99 % interval",
                                "1.7", fixedDraws.sampled(UncertaintyChapter::widthOf99PercentInterval))
                        .differs(1.304, SPREAD_TURNS_ON_RENT))
                .add(Check.of(
                                "Width of the whole range",
                                "3.8",
                                fixedDraws.sampled(sample ->
                                        StatUtils.max(sample.column(WARMING)) - StatUtils.min(sample.column(WARMING))))
                        .differs(1.934, CALIBRATION_IS_REBUILT));
        Section.Exhibit sources = section.exhibit("Figure 4.10: sources of variability")
                .note("The first 2,000 draws. The chapter's four marked draws cannot be drawn again.");
        for (String input :
                List.of("chiProductivityShock", "liProductivityShock", "chiIntensityLimit", "climateSensitivity")) {
            Figure.Axis axis = Figures.axis(full.json(), input);
            sources.add(Figure.of(
                    input,
                    axis.title(),
                    axis,
                    Figures.axis(full.json(), WARMING),
                    List.of(Figure.Mark.of(
                            Figure.Kind.POINTS,
                            "",
                            0,
                            Arrays.copyOf(draws.column(input), SCATTER_DRAWS),
                            draws.column(WARMING)))));
        }
    }

    private static void taxes(Section section) {
        Run full = section.run(FULL_UNCERTAINTY, "policy=optimal");
        Run fixed = section.run(FIXED_SENSITIVITY, "policy=optimal");
        section.exhibit("Figures 4.11 and 4.12: optimal carbon taxes")
                .add(full.draw(fan("carbonTax", "4.11. Under full uncertainty")))
                .add(fixed.draw(fan("carbonTax", "4.12. At a known sensitivity")))
                .add(Check.of("Median in 2005, US$/tC", "38", full.quantile(2005, "carbonTax", "p50"))
                        .differs(
                                42.88,
                                "Unscaled output gives 38.7, but then too little CO₂ and too low a tax in 2105."))
                .add(Check.of("Median in 2105", Claim.below(1000), full.quantile(LAST_YEAR, "carbonTax", "p50"))
                        .remark("The text says “just below”, which ours is not."))
                .add(Check.of("95 % in 2105", Claim.above(2000), full.quantile(LAST_YEAR, "carbonTax", "p95"))
                        .differs(1866, CALIBRATION_IS_REBUILT));
    }

    private static Chart fan(String column, String title) {
        return Chart.path(column, title).until(LAST_YEAR);
    }

    private static Chart byRegion(String column, String title) {
        return Chart.lines(column, title, "regions", "year", column)
                .panelsBy("region")
                .until(LAST_YEAR);
    }

    private static Figure histogram(Run run, Draws draws, String name) {
        return Histograms.of(name, Figures.axis(run.json(), name), draws.column(name));
    }

    private static double widthOf99PercentInterval(Draws draws) {
        return draws.percentile(WARMING, 99.5) - draws.percentile(WARMING, 0.5);
    }
}
