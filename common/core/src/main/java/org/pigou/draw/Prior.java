package org.pigou.draw;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A model's own account of what is uncertain: a preset for its ensembles.
 *
 * @param groups by name, the distributions of parameters, as a request would give them
 */
public record Prior(String id, String source, Map<String, Map<String, Map<String, Object>>> groups) {
    public static Map<String, Object> normal(double mean, double sd) {
        return new TreeMap<>(Map.of("type", "normal", "mean", mean, "sd", sd));
    }

    public static Map<String, Object> lognormal(double median, double sigma) {
        return new TreeMap<>(Map.of("type", "lognormal", "median", median, "sigma", sigma));
    }

    /** Through the median, and two quantiles that leave this probability in each tail. */
    public static Map<String, Object> quantiles(double tail, double low, double median, double high) {
        return new TreeMap<>(Map.of(
                "type",
                "quantiles",
                "probabilities",
                List.of(tail, 0.5, 1 - tail),
                "values",
                List.of(low, median, high)));
    }

    public static Map<String, Object> truncated(Map<String, Object> distribution, double min, double max) {
        Map<String, Object> truncated = new TreeMap<>(distribution);
        truncated.putAll(Map.of("min", min, "max", max));
        return truncated;
    }

    /** The distributions of these groups together. */
    public Map<String, Object> distributions(Collection<?> chosen) {
        Map<String, Object> all = new TreeMap<>();
        chosen.forEach(group -> all.putAll(requireNonNull(groups.get(String.valueOf(group)))));
        return all;
    }
}
