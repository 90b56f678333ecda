package org.pigou.reproduce;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pigou.chart.Figure;
import org.pigou.chart.Overlay;
import org.pigou.model.Chart;

/**
 * Von Below (2011), chapter 3, on Bio-DICE: figures 3.1 and 3.5 to 3.8, and the numbers that the chapter's text quotes
 * from them.
 */
final class BiosphereChapter {
    private static final String DICE = "dice/2007-optimal.json";
    private static final String BIO_DICE = "dice/bio-dice-thesis.json";

    /** The climate sensitivities that the figures compare, in °C for doubled CO₂. */
    private static final List<Integer> SENSITIVITIES = List.of(2, 3, 4, 6, 8, 10);

    /** Tonnes of CO₂ in a tonne of carbon, as DICE rounds it. */
    private static final double CO2_PER_CARBON = 3.666;

    private static final int LAST_YEAR = 2405;
    private static final String BIOSPHERE_IS_FITTED =
            "The chapter omits constants of its biosphere. Three of ours were fitted to these results together, so agreement is no evidence.";
    private static final String FUEL_IS_NOT_FITTED =
            "The chapter omits constants of its biosphere. None of ours was fitted to the use of fuel.";

    /** The chapter solves 400 years, but reports its taxes and its fuel for the first century. */
    private static final int LAST_REPORTED_YEAR = 2105;

    private static final double[] REPORTED_YEARS = IntStream.iterate(
                    2005, year -> year <= LAST_REPORTED_YEAR, year -> year + 10)
            .asDoubleStream()
            .toArray();

    /** The upper limit of the parameter savingRate. */
    private static final double MAX_SAVING_RATE = 0.9;

    private final Section section;
    private final Map<List<String>, Run> runs = new HashMap<>();

    private BiosphereChapter(Section section) {
        this.section = section;
    }

    static void write(Section section) {
        BiosphereChapter chapter = new BiosphereChapter(section);
        Run optimum = section.run(DICE);
        Section.Exhibit dice = section.exhibit("Figure 3.1: the optimal policy of DICE-2007");
        Stream.of(
                        Chart.path("industrialEmissions", "A. Fossil-fuel emissions"),
                        Chart.path("atmosphericCarbon", "B. Carbon in the air"),
                        Chart.path("temperature", "C. Warming"),
                        Chart.path("carbonPrice", "D. Carbon price"))
                .forEach(chart -> dice.add(optimum.draw(chart.until(LAST_YEAR))));
        dice.add(Check.of("Tax in 2005, US$/tC", "27", CO2_PER_CARBON * optimum.summary("socialCostOfCarbon")));
        section.exhibit("Figures 3.2 to 3.4: LPJ-GUESS")
                .note("Not redrawn: the vegetation model's inputs and output are not published.");
        chapter.onFixedPolicy(chapter.run(DICE, 3));
        chapter.optimised();
    }

    private void onFixedPolicy(Run optimum) {
        String[] policy = {
            "policy=prescribed",
            "controlRate=" + Arrays.toString(optimum.path("controlRate")),
            "savingRate="
                    + Arrays.toString(Arrays.stream(optimum.path("savingRate"))
                            .map(rate -> Math.min(MAX_SAVING_RATE, rate))
                            .toArray())
        };
        Chart carbon = Chart.path("atmosphericCarbon", "Carbon in the air").until(LAST_YEAR);
        Map<String, Figure> cycles = new LinkedHashMap<>(Map.of("DICE-2007", optimum.draw(carbon)));
        cycles.put("Bio-DICE", run(BIO_DICE, 3, policy).draw(carbon));
        section.exhibit("Figures 3.5 and 3.6: two carbon cycles under DICE's optimal policy")
                .note(
                        "Here and in figures 3.7 and 3.8, both models warm more slowly at a higher sensitivity: footnote 8 points to eq. A.16 of chapter 4.")
                .add(Overlay.of(cycles).titled("3.5 A. Carbon in the air"))
                .add(bySensitivity(
                        "3.5 B. Carbon in Bio-DICE's air",
                        sensitivity -> run(BIO_DICE, sensitivity, policy).draw(carbon)))
                .add(bySensitivity(
                        "3.6 A. Warming in DICE-2007",
                        sensitivity -> run(DICE, sensitivity, policy)
                                .draw(Chart.path("temperature", "").until(2255))))
                .add(bySensitivity(
                        "3.6 B. Warming in Bio-DICE",
                        sensitivity -> run(BIO_DICE, sensitivity, policy)
                                .draw(Chart.path("temperature", "").until(2255))))
                .add(Check.of(
                                "Rise in the peak of carbon, GtC",
                                "100",
                                peakCarbon(run(BIO_DICE, 3, policy)) - peakCarbon(optimum))
                        .roundFigure()
                        .fitted(BIOSPHERE_IS_FITTED)
                        .differs(116.98))
                .add(Check.of(
                                "Extra warming by 2255 at a sensitivity of 4, °C",
                                "1",
                                run(BIO_DICE, 4, policy).at(2255, "temperature")
                                        - run(DICE, 4, policy).at(2255, "temperature"))
                        .roundFigure()
                        .fitted(BIOSPHERE_IS_FITTED)
                        .differs(0.7273));
    }

    private void optimised() {
        Section.Exhibit exhibit = section.exhibit("Figures 3.7 and 3.8: Bio-DICE's optimum against DICE-2007's")
                .note(
                        "Panels C and D are not redrawn: the chapter does not print their damage function. Taken at face value (biosphere=physical), its regressions give a lower tax, not a higher one.");
        for (String rate : List.of("0.015", "0.001")) {
            String panel = (rate.equals("0.015") ? " A." : " B.") + " Relative ";
            exhibit.add(bySensitivity(
                            "3.7" + panel + "tax, at ρ = " + rate,
                            sensitivity -> ratioOverTime("socialCostOfCarbon", sensitivity, rate)))
                    .add(bySensitivity(
                            "3.8" + panel + "fuel burnt, at ρ = " + rate,
                            sensitivity -> ratioOverTime("industrialEmissions", sensitivity, rate)));
        }
        exhibit.add(taxChange("0.015", 3, "4"))
                .add(taxChange("0.015", 8, "9").differs(7.22))
                .add(taxChange("0.001", 3, "13").differs(14.64))
                .add(taxChange("0.001", 8, "29").differs(27.25))
                .add(fuelChange("0.015", 3, Claim.between(-1, 0)))
                .add(fuelChange("0.015", 8, Claim.value("-2")))
                .add(fuelChange("0.001", 3, Claim.value("-5")).differs(-5.86))
                .add(fuelChange("0.001", 8, Claim.value("-25")).differs(-21.67));
    }

    private Check taxChange(String rate, int sensitivity, String printed) {
        return Check.of(
                        "ρ = " + rate + ", sensitivity " + sensitivity + ": change in the tax of 2005, %",
                        printed,
                        100 * (ratio("socialCostOfCarbon", sensitivity, rate)[0] - 1))
                .fitted(BIOSPHERE_IS_FITTED);
    }

    private Check fuelChange(String rate, int sensitivity, Claim claim) {
        double[] fuel = ratio("industrialEmissions", sensitivity, rate);
        return Check.of(
                        "ρ = " + rate + ", sensitivity " + sensitivity + ": change in fuel burnt to "
                                + LAST_REPORTED_YEAR + ", %",
                        claim,
                        100 * (fuel[fuel.length - 1] - 1))
                .remark(FUEL_IS_NOT_FITTED);
    }

    /** The ratio of Bio-DICE's optimal path to DICE-2007's, in each period that is reported. Emissions are cumulated first. */
    private double[] ratio(String column, int sensitivity, String rate) {
        double[] bioDice = run(BIO_DICE, sensitivity, "timePreference=" + rate).path(column);
        double[] dice = run(DICE, sensitivity, "timePreference=" + rate).path(column);
        if (column.equals("industrialEmissions")) {
            Arrays.parallelPrefix(bioDice, Double::sum);
            Arrays.parallelPrefix(dice, Double::sum);
        }
        return IntStream.range(0, REPORTED_YEARS.length)
                .mapToDouble(t -> bioDice[t] / dice[t])
                .toArray();
    }

    private Figure ratioOverTime(String column, int sensitivity, String rate) {
        return Figure.of(
                column,
                "",
                new Figure.Axis("Year", ""),
                new Figure.Axis("Bio-DICE over DICE-2007", ""),
                List.of(Figure.Mark.of(Figure.Kind.LINE, "", 0, REPORTED_YEARS, ratio(column, sensitivity, rate))));
    }

    private static Figure bySensitivity(String title, IntFunction<Figure> figure) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        SENSITIVITIES.forEach(sensitivity -> figures.put("Sensitivity " + sensitivity, figure.apply(sensitivity)));
        return Overlay.of(figures).titled(title);
    }

    private static double peakCarbon(Run run) {
        return Arrays.stream(run.path("atmosphericCarbon")).max().orElseThrow();
    }

    private Run run(String example, int sensitivity, String... more) {
        List<String> assignments = Stream.concat(
                        Stream.of("warmingSpeedBySensitivity=true", "climateSensitivity=" + sensitivity),
                        Arrays.stream(more))
                .toList();
        return runs.computeIfAbsent(
                Stream.concat(Stream.of(example), assignments.stream()).toList(),
                key -> section.run(example, assignments.toArray(String[]::new)));
    }
}
