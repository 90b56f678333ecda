package org.pigou.reproduce;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pigou.chart.Figure;
import org.pigou.chart.Overlay;
import org.pigou.model.Chart;

/** Von Below (2011), chapter 2, on social and private discounting: table 2.1, and figures 2.1 and 2.2. */
final class DiscountingChapter {
    private static final String NOT_REPRODUCED = "No reading of the chapter that we tried gives this row.";

    private DiscountingChapter() {}

    static void write(Section section) {
        Run impatient = section.run("discounting/both-impatient.json");
        Run patient = section.run("discounting/both-patient.json");
        Run patientPlanner = section.run("discounting/table-2.1.json");
        section.exhibit("Figure 2.1: fossil-fuel consumption")
                .add(impatient.draw(extraction("A. Both discount at 1.5 %")))
                .add(patient.draw(extraction("B. Both discount at 0.1 %")));
        Section.Exhibit taxes = section.exhibit("Figure 2.2: optimal energy taxes")
                .note(
                        "The chapter does not say how it discounts the revenue that picks its schedule. We use the return to capital.");
        for (Chart chart : List.of(
                Chart.path("implementingTaxRatio", "A. As a ratio to output"),
                Chart.path("implementingTax", "B. In dollars"))) {
            Map<String, Figure> cases = new LinkedHashMap<>();
            cases.put("Both 1.5 %", impatient.draw(chart.until(2400)));
            cases.put("Both 0.1 %", patient.draw(chart.until(2400)));
            cases.put("Market 1.5 %, planner 0.1 %", patientPlanner.draw(chart.until(2400)));
            taxes.add(Overlay.of(cases));
        }
        section.exhibit("Table 2.1: welfare losses, %")
                .note(
                        "The chapter states an infinite horizon, but its figures are those of 49 decades. Row 6 is valued at 0.1 %, as its text says.")
                .add(Check.of("1. Both 0.1 %, no tax", "0.0013", patient.summary("laissezFaireLoss")))
                .add(Check.of("2. Both 1.5 %, no tax", "6.71e-6", impatient.summary("laissezFaireLoss"))
                        .differs(0.0043786, NOT_REPRODUCED))
                .add(Check.of("3. No tax", "6.10", patientPlanner.summary("laissezFaireLoss"))
                        .fitted("The horizon of 49 decades is chosen to give this row."))
                .add(Check.of("4. The energy tax alone", "0.40", patientPlanner.summary("energyTaxOnlyLoss")))
                .add(Check.of("5. The planner's Pigou tax", "3.29", patientPlanner.summary("plannerPigouTaxLoss"))
                        .differs(4.1941, NOT_REPRODUCED))
                .add(Check.of("6. The market's Pigou tax", "5.88", patientPlanner.summary("marketPigouTaxLoss")));
    }

    private static Chart extraction(String title) {
        return Chart.lines("extraction", title, "path", "year", "optimalExtraction", "laissezFaireExtraction");
    }
}
