package org.pigou.econometrics.regression;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pigou.dataset.Column;
import org.pigou.econometrics.data.Frame;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.formula.Expression;

/**
 * A regressor with what it is made from, so that it can be found by its term and evaluated away from the data.
 *
 * @param term the texts of its term's parts
 * @param multiplicands the regressor is their product
 */
record DesignColumn(Regressor regressor, Set<String> term, List<Multiplicand> multiplicands) {
    static final DesignColumn INTERCEPT = new DesignColumn(Regressor.INTERCEPT, Set.of(), List.of());

    sealed interface Multiplicand {
        /** The expression that it is a function of. */
        Expression source();
    }

    /** A number, or one function of a basis at that number. */
    record Continuous(Expression source, Basis basis, int function) implements Multiplicand {}

    /** The dummy of one of the levels that a factor has in the sample. */
    record Dummy(Expression source, Levels levels, int level) implements Multiplicand {}

    /** A term as a key, in which the order of its parts does not matter. */
    static Set<String> key(List<Expression> term) {
        return term.stream().map(Expression::text).collect(Collectors.toSet());
    }

    static List<Regressor> regressors(List<DesignColumn> columns) {
        return columns.stream().map(DesignColumn::regressor).toList();
    }

    DesignColumn times(DesignColumn other) {
        return new DesignColumn(
                regressor.times(other.regressor),
                term,
                Stream.concat(multiplicands.stream(), other.multiplicands.stream())
                        .toList());
    }

    /** The dataset's columns that it is made from. */
    List<Column> reads(Frame frame) {
        return multiplicands.stream()
                .flatMap(part -> frame.columnsIn(part.source()).stream())
                .distinct()
                .toList();
    }

    DesignColumn instrumented() {
        return new DesignColumn(regressor.instrumented(), term, multiplicands);
    }
}
