package org.pigou.benchmark;

import java.util.List;
import java.util.Map;
import org.pigou.climate.projection.Projection;
import org.pigou.economy.dice.Dice;
import org.pigou.economy.discounting.Discounting;
import org.pigou.economy.growth.EndogenousGrowth;
import org.pigou.economy.rice.Rice;
import org.pigou.economy.spatial.SpatialTax;
import org.pigou.model.Model;

/** Models in process, from the request's values to the result. */
final class ModelBenchmark {
    private ModelBenchmark() {}

    static void measureDice(Sheet sheet, Peers peers) {
        Dice dice = new Dice();
        Map<String, ?> request = Map.of("vintage", "2016R");
        sheet.row(
                "DICE-2016R optimum, warm, in process",
                milliseconds(dice, request, 5000),
                "ms",
                peers.time(
                        "dice",
                        List.of(),
                        new Peers.Agreement("welfare", dice.run(request).number("welfare"), 2e-10)),
                1);
    }

    static void measure(Sheet sheet) {
        row(sheet, "DICE-2023", new Dice(), Map.of(), 500);
        row(sheet, "DICE-2023 under a 2 °C cap", new Dice(), Map.of("maxTemperature", 2), 50);
        // The central parameters would flatter RICE, which starts from their solution.
        row(
                sheet,
                "`rice`, off its central parameters",
                new Rice(),
                Map.of("climateSensitivity", 5, "worldProductivityShock", 1),
                10_000);
        row(
                sheet,
                "`rice`, a coalition with its baseline and its eight neighbours",
                new Rice(),
                Map.of("policy", "coalition", "coalition", List.of("USA", "EUR", "OHI")),
                1000);
        row(sheet, "`projection`", new Projection(), Map.of(), 10_000);
        row(sheet, "`discounting`", new Discounting(), Map.of(), 500);
        row(sheet, "`discounting`, infinite horizon", new Discounting(), Map.of("periods", "infinite"), 100);
        row(sheet, "`endogenous-growth`, competitive", new EndogenousGrowth(), Map.of(), 200);
        row(
                sheet,
                "`endogenous-growth`, social optimum",
                new EndogenousGrowth(),
                Map.of("regime", "social-optimum"),
                200);
        row(sheet, "`spatial-tax`, 12 bands without transfers", new SpatialTax(), Map.of("transfers", false), 20);
    }

    private static void row(Sheet sheet, String work, Model<?> model, Map<String, ?> request, int repeats) {
        sheet.row(work + ", in process", milliseconds(model, request, repeats), "ms");
    }

    private static double milliseconds(Model<?> model, Map<String, ?> request, int repeats) {
        return Sheet.warmMedian(repeats, () -> Sheet.milliseconds(() -> model.run(request)));
    }
}
