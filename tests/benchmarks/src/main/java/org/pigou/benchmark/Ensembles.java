package org.pigou.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.pigou.draw.Prior;
import org.pigou.harness.Api;

/** The ensembles that are timed. Each request has a new seed, since the dataset of an old one would be stored already. */
final class Ensembles {
    private static final AtomicInteger SEEDS = new AtomicInteger();
    private static final Map<String, ?> TEMPERATURE = Map.of("path", List.of("temperature"));

    private Ensembles() {}

    static Map<String, ?> rice(int draws) {
        return request("rice", draws, Map.of("preset", "thesis"));
    }

    static Map<String, ?> dice(int draws) {
        return request("dice", draws, Map.of("distributions", sensitivity()));
    }

    static Map<String, ?> fair(int members) {
        return request("projection", members, Map.of("distributions", sensitivity()));
    }

    static Map<String, ?> socialCost(Map<String, ?> kept) {
        Map<String, Object> ensemble = new HashMap<>(kept);
        ensemble.putAll(Map.of("preset", "epa-outline", "draws", 10_000, "seed", SEEDS.incrementAndGet()));
        return Map.of("model", "social-cost", "ensemble", ensemble);
    }

    static Map<String, ?> impacts(String countries) {
        Map<String, ?> effects =
                Map.of("linearEffect", Prior.normal(0.0127, 0.002), "quadraticEffect", Prior.normal(-0.0005, 0.0001));
        return Map.of(
                "model",
                "impacts",
                "parameters",
                Map.of("countries", Map.of("dataset", countries)),
                "ensemble",
                Map.of("distributions", effects, "draws", 1000, "seed", SEEDS.incrementAndGet()));
    }

    /** The time from submitting a request until the client has its result. */
    static double milliseconds(Api api, Map<String, ?> request) {
        return Sheet.milliseconds(() -> api.result(request));
    }

    /** The median temperature of a year, from an ensemble's result. */
    static double median(JsonNode result, int year) {
        JsonNode table = result.at("/tables/quantiles");
        return IntStream.range(0, table.path("year").size())
                .filter(row -> table.path("year").path(row).asInt() == year)
                .mapToDouble(row -> table.path("p50").path(row).asDouble())
                .findFirst()
                .orElseThrow();
    }

    private static Map<String, ?> sensitivity() {
        return Map.of("climateSensitivity", Map.of("type", "lognormal", "median", 3, "sigma", 0.3));
    }

    private static Map<String, ?> request(String model, int draws, Map<String, ?> law) {
        Map<String, Object> ensemble = new HashMap<>(law);
        ensemble.putAll(Map.of("draws", draws, "outputs", TEMPERATURE, "seed", SEEDS.incrementAndGet()));
        return Map.of("model", model, "ensemble", ensemble);
    }
}
