package org.pigou.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Optional;
import org.pigou.economy.dice.Dice;

/** DICE in process, from the request's values to the finished tables. */
final class DiceBenchmark {
    private DiceBenchmark() {}

    static void measure(Sheet sheet) {
        Dice dice = new Dice();
        Map<String, Object> request = Map.of("vintage", "2016R");
        double time = Sheet.warmMedian(2000, () -> Sheet.milliseconds(() -> dice.run(request)));
        Optional<JsonNode> peer = sheet.peer("dice");
        if (peer.isPresent()
                && Math.abs(peer.get().path("welfare").asDouble()
                                - dice.run(request).number("welfare"))
                        > 1e-6) {
            throw new IllegalStateException("The peer solved another problem: " + peer.get());
        }
        sheet.row(
                "DICE-2016R optimum, in process",
                time,
                "ms",
                peer.map(found -> new Sheet.Baseline(
                        found.path("baseline").asText(),
                        found.path("milliseconds").asDouble())));
        sheet.row(
                "DICE-2023 optimum, in process",
                Sheet.warmMedian(500, () -> Sheet.milliseconds(() -> dice.run(Map.of()))),
                "ms");
        sheet.row(
                "DICE-2023 under a 2 °C cap, in process",
                Sheet.warmMedian(50, () -> Sheet.milliseconds(() -> dice.run(Map.of("maxTemperature", 2)))),
                "ms");
    }
}
