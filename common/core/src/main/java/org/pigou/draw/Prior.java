package org.pigou.draw;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A preset for ensembles: the distributions that a model proposes for its uncertain parameters.
 *
 * @param source where the distributions come from
 * @param groups the distributions as a request would give them, by group and then by parameter; a request's
 *     {@code vary} chooses among the groups
 */
public record Prior(String id, String source, Map<String, Map<String, Map<String, Object>>> groups) {
    public static Map<String, Object> normal(double mean, double sd) {
        return new TreeMap<>(Map.of("type", "normal", "mean", mean, "sd", sd));
    }

    /** A lognormal distribution; sigma is the standard deviation of its logarithm. */
    public static Map<String, Object> lognormal(double median, double sigma) {
        return new TreeMap<>(Map.of("type", "lognormal", "median", median, "sigma", sigma));
    }

    /** A distribution fitted to three quantiles, with probability {@code tail} below low and the same above high. */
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

    /** The distributions of all the chosen groups, by parameter. */
    public Map<String, Object> distributions(Collection<?> chosen) {
        Map<String, Object> all = new TreeMap<>();
        chosen.forEach(group -> all.putAll(requireNonNull(groups.get(String.valueOf(group)))));
        return all;
    }
}
