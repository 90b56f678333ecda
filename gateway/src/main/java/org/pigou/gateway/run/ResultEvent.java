package org.pigou.gateway.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pigou.messages.Json;

/** The value of a run's event on the results topic. */
final class ResultEvent {
    /** Under Kafka's default limit on a message, so that subscribers and mirrors need no settings. */
    private static final int LARGEST_BYTES = 1_000_000;

    private ResultEvent() {}

    /** The run, with its largest tables replaced by links until it fits. */
    static String payload(Run run, @Nullable String result) {
        String whole = Json.write(RunView.of(run, result));
        int excess = bytes(whole) - LARGEST_BYTES;
        if (excess <= 0 || result == null) {
            return whole;
        }
        JsonNode slimmed = Json.tree(result);
        ObjectNode tables = slimmed.withObjectProperty("tables");
        Map<String, Integer> sizes = new HashMap<>();
        tables.properties().forEach(table -> sizes.put(table.getKey(), bytes(Json.write(table.getValue()))));
        for (Map.Entry<String, Integer> table : sizes.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .toList()) {
            if (excess > 0) {
                ObjectNode link = tables.putObject(table.getKey())
                        .put("href", RunView.path(run.id) + "/tables/" + table.getKey());
                excess -= table.getValue() - bytes(link.toString());
            }
        }
        return Json.write(RunView.of(run, Json.write(slimmed)));
    }

    private static int bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }
}
