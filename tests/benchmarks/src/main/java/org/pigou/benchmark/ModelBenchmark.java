package org.pigou.benchmark;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.pigou.climate.projection.Projection;
import org.pigou.economy.dice.Dice;
import org.pigou.economy.discounting.Discounting;
import org.pigou.economy.growth.EndogenousGrowth;
import org.pigou.economy.rice.Rice;
import org.pigou.economy.spatial.SpatialTax;
import org.pigou.harness.Api;
import org.pigou.harness.TrialStack;
import org.pigou.model.Model;

/** Single runs of models, from the request's values to the result. */
final class ModelBenchmark {
    static final Map<String, ?> DICE_2016R = Map.of("model", "dice", "parameters", Map.of("vintage", "2016R"));

    private ModelBenchmark() {}

    static void measureDice(Sheet sheet, Peers peers) throws IOException {
        try (TrialStack stack = new TrialStack(TrialStack.built())) {
            Api api = StackBenchmark.upAndIdle(stack);
            DoubleSupplier reported = () -> api.json(api.submission(DICE_2016R).header("Prefer", "wait=60"))
                    .required("provenance")
                    .required("computeMilliseconds")
                    .asDouble();
            Sheet.median(3000, 1, reported);
            Peers.Agreement welfare = new Peers.Agreement(
                    "welfare", api.result(DICE_2016R).at("/summary/welfare").asDouble(), 2e-10);
            sheet.rowByTurns(
                    "DICE-2016R optimum, warm, as a worker reports it",
                    7,
                    () -> Sheet.median(0, 101, reported),
                    () -> peers.time("dice", List.of(), welfare),
                    0.8);
        }
    }

    static void measure(Sheet sheet) {
        row(sheet, "DICE-2016R", new Dice(), Map.of("vintage", "2016R"), 5000);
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
