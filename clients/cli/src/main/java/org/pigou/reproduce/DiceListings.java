package org.pigou.reproduce;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pigou.chart.Figure;
import org.pigou.chart.Overlay;
import org.pigou.model.Chart;

/**
 * Nordhaus's DICE beside the output of its GAMS listings, as republished in the repositories that docs/models/dice.md
 * names.
 */
final class DiceListings {
    private static final String SOLVER_TOLERANCE = "GAMS prints more digits than its solver settles.";
    private static final String DENOMINATOR_OFFSET = "The listing adds 1e-5 to the denominator of the social cost.";
    private static final String WARMING_FLOOR =
            "The listing holds warming above 0.5 °C, a floor that binds after 2200 in this run. Pigou has none.";

    /** GAMS's control and saving rates. Each run is named for its file in examples/dice. */
    private static final PublishedTable CONTROLS = PublishedTable.parse("""
            run               year  controlRate   savingRate
            2007-optimal      2055  0.26914       0.20730
            2007-optimal      2105  0.44294       0.20618
            2007-baseline     2055  0.00740       0.20678
            2007-baseline     2105  0.02445       0.20511
            2007-two-degrees  2055  0.50392       0.20722
            2007-two-degrees  2105  0.91884       0.20530
            2013R-optimal     2050  0.389738333   0.245145219
            2013R-optimal     2100  0.790223048   0.243987598
            2016R-optimal     2050  0.362991483   0.246172104
            2016R-optimal     2100  0.841482679   0.24392016
            2023-optimal      2050  0.3919442683  0.2470410003
            2023-optimal      2100  0.8400367701  0.2536065092""");

    private final Section section;
    private final Map<String, Run> runs = new HashMap<>();

    private DiceListings(Section section) {
        this.section = section;
    }

    static void write(Section section) {
        DiceListings dice = new DiceListings(section);
        dice.optima();
        dice.controls();
        dice.baselineOf2023();
    }

    private void optima() {
        Section.Exhibit exhibit = section.exhibit("Welfare and the social cost of carbon");
        for (Chart chart :
                List.of(Chart.path("temperature", "Optimal warming"), Chart.path("controlRate", "Optimal abatement"))) {
            Map<String, Figure> vintages = new LinkedHashMap<>();
            List.of("2007", "2013R", "2016R", "2023")
                    .forEach(vintage -> vintages.put(
                            "DICE-" + vintage, run(vintage + "-optimal").draw(chart.until(2200))));
            exhibit.add(Overlay.of(vintages));
        }
        exhibit.add(welfare("2013R-optimal", "2689.1761543")
                        .differs(
                                2689.176211168,
                                "The listing holds the first price to $1, which its published path does not."))
                .add(welfare("2013R-baseline", "2668.2118866"))
                .add(welfare("2016R-optimal", "4517.3146812"))
                .add(welfare("2016R-baseline", "4485.7434565"))
                .add(welfare("2023-optimal", "6659.4768547"))
                .add(welfare("2023-two-degrees", "6647.1152141").differs(6647.205561195, WARMING_FLOOR))
                .add(welfare("2023-high-damages", "6517.7377593").differs(6518.249327667, WARMING_FLOOR))
                .add(socialCost("2013R-optimal", "14.74285541"))
                .add(socialCost("2016R-optimal", "30.69665888"))
                .add(socialCost("2023-optimal", "50.20656683"))
                .add(socialCost("2023-two-degrees", "75.67842738").differs(75.6818598, WARMING_FLOOR))
                .add(socialCost("2023-high-damages", "124.0295960").differs(124.2235335, WARMING_FLOOR));
    }

    private Check welfare(String run, String published) {
        return Check.of(run + ": welfare", published, run(run).summary("welfare"))
                .within(1e-6, SOLVER_TOLERANCE);
    }

    private Check socialCost(String run, String published) {
        return Check.of(run + ": first social cost", published, run(run).summary("socialCostOfCarbon"))
                .within(
                        1e-5 * Double.parseDouble(published),
                        run.startsWith("2013R") ? SOLVER_TOLERANCE : DENOMINATOR_OFFSET);
    }

    private void controls() {
        Section.Exhibit exhibit = section.exhibit("Control and saving rates");
        for (PublishedTable.Row row : CONTROLS.rows()) {
            String name = row.text("run");
            for (String column : List.of("controlRate", "savingRate")) {
                Check check = Check.of(
                        name + ": " + column + " in " + row.text("year"),
                        row.text(column),
                        run(name).at((int) row.number("year"), column));
                exhibit.add(
                        name.startsWith("2007")
                                ? check.within(1e-5, "GAMS's solver and its rounding both reach the fifth decimal.")
                                : check.within(3e-7, SOLVER_TOLERANCE));
            }
        }
    }

    private void baselineOf2023() {
        Run baseline = run("2023-baseline");
        section.exhibit("The baseline of DICE-2023, as its user's manual prints it")
                .add(Check.of("Social cost in 2020", "66", baseline.at(2020, "socialCostOfCarbon")))
                .add(Check.of("Social cost in 2050", "175", baseline.at(2050, "socialCostOfCarbon")))
                .add(Check.of("Emissions in 2100", "75.7", baseline.at(2100, "emissions")))
                .add(Check.of("Warming in 2100", "3.55", baseline.at(2100, "temperature")));
    }

    private Run run(String name) {
        return runs.computeIfAbsent(
                name, file -> section.run(file.equals("2023-optimal") ? "dice.json" : "dice/" + file + ".json"));
    }
}
