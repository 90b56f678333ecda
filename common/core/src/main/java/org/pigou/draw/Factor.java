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
 * Parameters that are drawn together, independently of all others.
 *
 * @param dimensions how many uniform numbers a draw takes
 * @param values the parameters' values at those numbers, which is their median at 1/2
 */
public record Factor(List<String> names, int dimensions, UnaryOperator<double[]> values) {
    /** For parameters without units. */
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
        Map<String, List<DistributionSpec>> together = new LinkedHashMap<>();
        distributions.entrySet().stream()
                .map(entry -> new DistributionSpec(
                        entry.getKey().toString(),
                        units.apply(entry.getKey().toString()),
                        (Map<?, ?>) entry.getValue(),
                        Fault.below(pointer, entry.getKey().toString())))
                .sorted(Comparator.comparing(DistributionSpec::name))
                .forEach(stated -> together.computeIfAbsent(source(stated), key -> new ArrayList<>())
                        .add(stated));
        return together.values().stream()
                .map(members -> switch (members.get(0).text("type")) {
                    case "empirical" -> Empirical.of(members, inputs, warnings);
                    case "estimate" -> Estimates.of(members, inputs, warnings);
                    default -> single(members.get(0));
                })
                .toList();
    }

    static List<String> names(List<DistributionSpec> members) {
        return members.stream().map(DistributionSpec::name).toList();
    }

    private static String source(DistributionSpec stated) {
        return stated.has("dataset")
                ? "dataset " + stated.text("dataset").toLowerCase(Locale.ROOT)
                : stated.has("run") ? "run " + stated.text("run").toLowerCase(Locale.ROOT) : stated.name();
    }

    private static Factor single(DistributionSpec stated) {
        DoubleUnaryOperator quantile = Marginal.of(stated);
        return new Factor(List.of(stated.name()), 1, u -> new double[] {quantile.applyAsDouble(u[0])});
    }
}
