package org.pigou.reproduce;

import org.pigou.model.Chart;

/** Brock, Engström and Xepapadeas (2012): figures 1 to 3, equation 102 and proposition 2. */
final class Brock {
    private static final String DIFFUSION_IS_FITTED =
            "The diffusion, 0.432, is fitted to this figure. The paper's own gives a contrast of 11 °C, not 49 °C.";

    private Brock() {}

    static void write(Section section) {
        Run today = section.run("latitude-energy-balance/figure-1.json");
        section.exhibit("Figure 1: temperature by latitude")
                .add(today.draw(byLatitude("temperature", "Temperature in 2011")))
                .add(Check.of("Equator, °C", "24", today.summary("equatorTemperature"))
                        .fitted(DIFFUSION_IS_FITTED))
                .add(Check.of("Poles, °C", "-25", today.summary("poleTemperature"))
                        .fitted(DIFFUSION_IS_FITTED));
        Run anomaly = section.run("latitude-energy-balance/figure-2.json");
        section.exhibit("Figures 2 and 3: the anomaly and the damage")
                .note(
                        "By footnote 26, the anomaly is the model's warming since 1951–80, plus the warming observed before then. We take that from the northern zones of NASA's GISTEMP v4. The fitted diffusion plays no part.")
                .add(anomaly.draw(byLatitude("warming", "Warming in 2011")))
                .add(anomaly.draw(byLatitude("damageFraction", "Share of output lost in 2011")))
                .add(Check.of("Anomaly at the equator, °C", "0.8", warmingAt(anomaly, 0)))
                .add(Check.of("Anomaly at the poles, °C", "1.7", warmingAt(anomaly, 90)));
        section.exhibit("Equation 102: the climate response")
                .note("It needs a forcing weight of 2: the paper's σ = 1, not the 0.7 of its footnote 25.")
                .add(Check.of(
                        "Warming for a unit of ln M, °C",
                        "5.11962",
                        section.run("latitude-energy-balance/figure-1.json", "forcingWeight=2")
                                .summary("climateResponse")));
        section.exhibit("Proposition 2: taxes by latitude")
                .note("The paper solves no economy, so it has no numbers for this. The calibration is ours.")
                .add(section.run("spatial-tax/equal-weights.json")
                        .draw(Chart.lines(
                                        "tax",
                                        "Carbon tax without transfers, under equal weights",
                                        "bands",
                                        "latitude",
                                        "carbonTax")
                                .linesBy("year", 2005, 2055, 2105)));
    }

    private static double warmingAt(Run run, int latitude) {
        return Run.first(run.table("latitudes").where("latitude", cell -> cell.asDouble() == latitude), "warming");
    }

    private static Chart byLatitude(String column, String title) {
        return Chart.lines(column, title, "latitudes", "latitude", column);
    }
}
