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
            "The chapter omits constants of its biosphere, and ours were not fitted to the use of fuel.";

    /** The period that ends 400 years after the start, counting decades from 0. */
    private static final int PERIOD_OF_400_YEARS = 39;

    /** The upper limit of the parameter savingRate. */
    private static final double MAX_SAVING_RATE = 0.9;

    /** From the text on figures 3.7 and 3.8: Bio-DICE's optimum against DICE-2007's, as changes in per cent. */
    private static final PublishedTable CHANGES = PublishedTable.parse("""
            timePreference  climateSensitivity  taxIn2005  fuelIn400Years
            0.015           3                   4          -1
            0.015           8                   9          -2
            0.001           3                   13         -5
            0.001           8                   29         -25""");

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
        chapter.onFixedPolicy(optimum);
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
                .note("The chapter also slows the warming at high sensitivity, by a formula that it omits. We do not.")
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
                        .partlyFitted(BIOSPHERE_IS_FITTED))
                .add(Check.of(
                                "Extra warming by 2255 at a sensitivity of 4, °C",
                                "1",
                                run(BIO_DICE, 4, policy).at(2255, "temperature")
                                        - run(DICE, 4, policy).at(2255, "temperature"))
                        .fitted(BIOSPHERE_IS_FITTED));
    }

    private void optimised() {
        Section.Exhibit exhibit = section.exhibit("Figures 3.7 and 3.8: Bio-DICE's optimum against DICE-2007's")
                .note(
                        "Panels C and D are not redrawn: the chapter does not print their damage function. Taken at face value (biosphere=physical), its regressions give a lower tax, not a higher one.");
        for (String rate : List.of("0.015", "0.001")) {
            String panel = (rate.equals("0.015") ? " A." : " B.") + " Relative ";
            exhibit.add(bySensitivity(
                            "3.7" + panel + "tax, at ρ = " + rate,
                            sensitivity -> ratioOverTime("socialCostOfCarbon", sensitivity, rate, 2105)))
                    .add(bySensitivity(
                            "3.8" + panel + "fuel burnt, at ρ = " + rate,
                            sensitivity -> ratioOverTime("industrialEmissions", sensitivity, rate, LAST_YEAR)));
        }
        for (PublishedTable.Row row : CHANGES.rows()) {
            String rate = row.text("timePreference");
            int sensitivity = (int) row.number("climateSensitivity");
            String name = "ρ = " + rate + ", sensitivity " + sensitivity + ": ";
            double[] fuel = ratio("industrialEmissions", sensitivity, rate);
            Check tax = Check.of(
                    name + "change in the tax of 2005, %",
                    row.text("taxIn2005"),
                    100 * (ratio("socialCostOfCarbon", sensitivity, rate)[0] - 1));
            exhibit.add(tax.partlyFitted(BIOSPHERE_IS_FITTED))
                    .add(Check.of(
                                    name + "change in fuel burnt in 400 years, %",
                                    row.text("fuelIn400Years"),
                                    100 * (fuel[PERIOD_OF_400_YEARS] - 1))
                            .mayDiffer(FUEL_IS_NOT_FITTED));
        }
    }

    /** The ratio of Bio-DICE's optimal path to DICE-2007's, by period. Emissions are cumulated first. */
    private double[] ratio(String column, int sensitivity, String rate) {
        double[] bioDice = run(BIO_DICE, sensitivity, "timePreference=" + rate).path(column);
        double[] dice = run(DICE, sensitivity, "timePreference=" + rate).path(column);
        if (column.equals("industrialEmissions")) {
            Arrays.parallelPrefix(bioDice, Double::sum);
            Arrays.parallelPrefix(dice, Double::sum);
        }
        return IntStream.range(0, bioDice.length)
                .mapToDouble(t -> bioDice[t] / dice[t])
                .toArray();
    }

    private Figure ratioOverTime(String column, int sensitivity, String rate, int lastYear) {
        double[] years = IntStream.iterate(2005, year -> year <= lastYear, year -> year + 10)
                .asDoubleStream()
                .toArray();
        return Figure.of(
                column,
                "",
                new Figure.Axis("Year", ""),
                new Figure.Axis("Bio-DICE over DICE-2007", ""),
                List.of(Figure.Mark.of(Figure.Kind.LINE, "", 0, years, ratio(column, sensitivity, rate))));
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
        List<String> assignments = Stream.concat(Stream.of("climateSensitivity=" + sensitivity), Arrays.stream(more))
                .toList();
        return runs.computeIfAbsent(
                Stream.concat(Stream.of(example), assignments.stream()).toList(),
                key -> section.run(example, assignments.toArray(String[]::new)));
    }
}
