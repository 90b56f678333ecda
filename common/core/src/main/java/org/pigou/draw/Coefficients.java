package org.pigou.draw;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.dataset.Inputs;
import org.pigou.parameter.Spelling;

/** The coefficients of a regression that has run, and sums of them, such as that of a term and its lags. */
public final class Coefficients {
    private final Dataset table;
    private final Dataset covariance;
    private final List<@Nullable String> terms;

    public Coefficients(Inputs.RunTables run) {
        table = run.table("coefficients");
        covariance = run.table("covariance");
        terms = has("term", Column.Type.TEXT) && has("estimate", Column.Type.NUMBER)
                ? Arrays.asList(table.texts("term"))
                : List.of();
    }

    /** Why these terms cannot be summed, as a sentence that begins in lower case; empty if they can. */
    public Optional<String> objection(List<String> summed) {
        if (terms.isEmpty()) {
            return Optional.of("the run has no table coefficients. Name a regression.");
        }
        Set<String> seen = new HashSet<>();
        for (String term : summed) {
            if (!terms.contains(term)) {
                return Optional.of("the run has no term " + Spelling.quote(term) + "." + Spelling.choices(term, terms));
            }
            if (!seen.add(term)) {
                return Optional.of("the term " + Spelling.quote(term) + " would be counted twice. List each once.");
            }
        }
        return summed.stream().map(this::unit).distinct().count() > 1
                ? Optional.of("the terms differ in their units, and so have no sum. List terms of one kind.")
                : Optional.empty();
    }

    /** The sum of the estimates of terms to which there is no {@link #objection}. */
    public double sum(List<String> summed) {
        return summed.stream()
                .mapToDouble(term -> table.numbers("estimate")[terms.indexOf(term)])
                .sum();
    }

    Optional<String> unit(String term) {
        return has("unit", Column.Type.TEXT)
                ? Optional.ofNullable(table.texts("unit")[terms.indexOf(term)])
                : Optional.empty();
    }

    boolean lacksStandardError(String term) {
        return has("standardError", Column.Type.NUMBER)
                && Double.isNaN(table.numbers("standardError")[terms.indexOf(term)]);
    }

    boolean hasCovariances() {
        return covariance.rows() > 0;
    }

    /** The covariance of two sums: Σᵢ Σⱼ Vᵢⱼ. It is empty if the run does not report one of the Vᵢⱼ. */
    OptionalDouble covariance(List<String> one, List<String> other) {
        @Nullable String[] rows = covariance.texts("term");
        @Nullable String[] columns = covariance.texts("other");
        double[] values = covariance.numbers("value");
        Set<@Nullable String> first = new HashSet<>(one);
        Set<@Nullable String> second = new HashSet<>(other);
        double[] found = IntStream.range(0, values.length)
                .filter(r -> first.contains(rows[r]) && second.contains(columns[r]))
                .mapToDouble(r -> values[r])
                .toArray();
        return found.length == one.size() * other.size()
                ? OptionalDouble.of(Arrays.stream(found).sum())
                : OptionalDouble.empty();
    }

    private boolean has(String column, Column.Type type) {
        return table.columns().contains(new Column(column, type));
    }
}
