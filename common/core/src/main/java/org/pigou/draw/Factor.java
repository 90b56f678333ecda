package org.pigou.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.pigou.dataset.Inputs;
import org.pigou.model.Fault;

/**
 * A group of parameters that are drawn together, independently of all others: one factor of a sensitivity analysis.
 * Most factors are a single parameter.
 *
 * @param dimensions how many uniform numbers a draw takes
 * @param values maps those uniform numbers to the parameters' values; numbers of 1/2 give the medians
 */
public record Factor(List<String> names, int dimensions, UnaryOperator<double[]> values) {
    /** The factors of checked distributions whose parameters have no units. */
    public static List<Factor> of(Map<?, ?> distributions, String pointer, Inputs inputs, Consumer<String> warnings) {
        return of(distributions, pointer, inputs, name -> "", warnings);
    }

    /**
     * The factors of distributions that have passed {@link DistributionCheck}, in the order of their names.
     *
     * @param units by parameter; what is drawn from another run's results is converted to them
     */
    public static List<Factor> of(
            Map<?, ?> distributions,
            String pointer,
            Inputs inputs,
            UnaryOperator<String> units,
            Consumer<String> warnings) {
        Map<String, List<DistributionSpec>> bySource = new LinkedHashMap<>();
        distributions.entrySet().stream()
                .map(entry -> new DistributionSpec(
                        entry.getKey().toString(),
                        units.apply(entry.getKey().toString()),
                        (Map<?, ?>) entry.getValue(),
                        Fault.below(pointer, entry.getKey().toString())))
                .sorted(Comparator.comparing(DistributionSpec::name))
                .forEach(spec -> bySource.computeIfAbsent(sourceKey(spec), key -> new ArrayList<>())
                        .add(spec));
        return bySource.values().stream()
                .map(specs -> switch (specs.get(0).text("type")) {
                    case "empirical" -> Empirical.of(specs, inputs, warnings);
                    case "estimate" -> Estimates.of(specs, inputs, warnings);
                    default -> univariate(specs.get(0));
                })
                .toList();
    }

    static List<String> names(List<DistributionSpec> specs) {
        return specs.stream().map(DistributionSpec::name).toList();
    }

    /** Equal for parameters that are drawn jointly: those from the same dataset or the same regression. */
    private static String sourceKey(DistributionSpec spec) {
        return spec.has("dataset")
                ? "dataset " + spec.text("dataset").toLowerCase(Locale.ROOT)
                : spec.has("run") ? "run " + spec.text("run").toLowerCase(Locale.ROOT) : spec.name();
    }

    private static Factor univariate(DistributionSpec spec) {
        DoubleUnaryOperator quantile = Marginal.of(spec);
        return new Factor(List.of(spec.name()), 1, u -> new double[] {quantile.applyAsDouble(u[0])});
    }
}
