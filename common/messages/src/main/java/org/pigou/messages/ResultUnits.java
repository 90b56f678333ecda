package org.pigou.messages;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The units in a result's JSON. */
public final class ResultUnits {
    private ResultUnits() {}

    /**
     * Each output's unit, with the year of its dollars or the baseline of its temperature where the result gives one.
     */
    public static Map<String, String> full(JsonNode result) {
        Map<String, String> units = new HashMap<>();
        for (String field : List.of("units", "fullUnits")) {
            result.path(field).forEachEntry((name, unit) -> units.put(name, unit.asText()));
        }
        return units;
    }
}
