package org.pigou.econometrics.regression;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.formula.Constants;
import org.pigou.econometrics.formula.Expression;
import org.pigou.econometrics.formula.Indicator;
import org.pigou.econometrics.formula.Terms;
import org.pigou.parameter.Allowed;

/** Builds the design matrix: turns terms into columns, by R's rules for factors and fixest's for i(). */
public final class Design {
    public static final int MOST_COLUMNS = 2000;

    private final Sample sample;
    private final Set<Set<String>> termsPresent;

    private final boolean interceptOrEffect;

    /** Whether an intercept, a fixed effect or a whole factor spans the constant so far. */
    private boolean constant;

    private Design(Sample sample, Terms terms, boolean constant) {
        this.sample = sample;
        this.constant = constant;
        interceptOrEffect = constant;
        termsPresent = terms.products().stream().map(DesignColumn::key).collect(Collectors.toSet());
    }

    /**
     * The terms' columns, without the intercept.
     *
     * @param constant whether the model has an intercept or a fixed effect, so that a factor needs a reference level
     */
    public static List<Regressor> of(Terms terms, Sample sample, boolean constant) {
        return DesignColumn.regressors(columns(terms, sample, constant));
    }

    static List<DesignColumn> columns(Terms terms, Sample sample, boolean constant) {
        Design design = new Design(sample, terms, constant);
        List<DesignColumn> columns = new ArrayList<>();
        for (List<Expression> term : terms.products()) {
            if (sample.isOutcome(term)) {
                sample.workspace()
                        .warn("Dropped the term " + term.get(0).text()
                                + ": it is the outcome, which cannot explain itself.");
                continue;
            }
            columns.addAll(design.product(term));
            requireWithinColumnLimit(columns.size(), term.get(0));
        }
        return columns;
    }

    /** Whether two expressions are one variable, as y, (y), I(y) and l(y, 0) are. */
    static boolean isSameVariable(Expression one, Expression other) {
        return unwrapped(one).text().equals(unwrapped(other).text());
    }

    /** Without the brackets, I() or lag of 0 around it. */
    private static Expression unwrapped(Expression expression) {
        if (expression instanceof Expression.Brackets brackets) {
            return unwrapped(brackets.inner());
        }
        if (expression instanceof Expression.Call call
                && (call.function().equals("I")
                        || (call.function().matches("[lf]")
                                && call.arguments().size() == 2
                                && Constants.whole(call.arguments().get(1)) == 0))) {
            return unwrapped(call.arguments().get(0));
        }
        return expression;
    }

    /** A term's columns: every product of one column from each part. The first part's levels vary fastest, as in R. */
    private List<DesignColumn> product(List<Expression> term) {
        List<DesignColumn> columns = part(term.get(0), term);
        for (Expression part : term.subList(1, term.size())) {
            List<DesignColumn> earlier = columns;
            List<DesignColumn> next = part(part, term);
            requireWithinColumnLimit(earlier.size() * next.size(), part);
            columns = next.stream()
                    .flatMap(right -> earlier.stream().map(left -> left.times(right)))
                    .toList();
        }
        return columns;
    }

    /** The columns of one part of a term: i(), a basis, a number or a factor. Each kind of term has its branch here. */
    private List<DesignColumn> part(Expression part, List<Expression> term) {
        if (part instanceof Expression.Call call && call.function().equals("i")) {
            return indicators(call, term);
        }
        Optional<Basis> basis = Basis.of(part, sample::numbersAfterFilter);
        if (basis.isPresent()) {
            return functions(part.text(), part.operands().get(0), basis.get(), term);
        }
        if (sample.frame().isNumeric(part)) {
            return functions(part.text(), part, Basis.IDENTITY, term);
        }
        sample.frame().checkDummies(part);
        return dummies(part.text(), part, levels(part), omitsReferenceLevel(part, term) ? Set.of(0) : Set.of(), term);
    }

    /** A column for each function of a basis. As in R, they are numbered only if there are several. */
    private List<DesignColumn> functions(String name, Expression variable, Basis basis, List<Expression> term) {
        double[] x = sample.frame().numbers(variable);
        int[] rows = sample.rows();
        Set<String> key = DesignColumn.key(term);
        return IntStream.range(0, basis.size())
                .mapToObj(j -> new DesignColumn(
                        new Regressor(
                                basis.size() == 1 ? name : name + (j + 1),
                                column -> Arrays.setAll(column, i -> column[i] * basis.value(j, x[rows[i]])),
                                /* quiet= */ false),
                        key,
                        List.of(new DesignColumn.Continuous(variable, basis, j))))
                .toList();
    }

    /** A factor loses its first level if the rest of its term is in the model already. */
    private boolean omitsReferenceLevel(Expression part, List<Expression> term) {
        Set<String> rest = new HashSet<>(DesignColumn.key(term));
        rest.remove(part.text());
        boolean spanned = rest.isEmpty() ? constant : termsPresent.contains(rest);
        constant |= rest.isEmpty();
        return spanned;
    }

    /** The columns of fixest's i(f), of i(f, x) with a number x, and of i(f, g) with a factor g. */
    private List<DesignColumn> indicators(Expression.Call call, List<Expression> term) {
        Indicator indicator = Indicator.of(call);
        Expression factor = indicator.factor();
        Levels levels = levels(factor);
        String prefix = factor.text() + "::";
        Set<Integer> omitted = ChosenLevels.omitted(indicator.levels(), factor, levels, sample.workspace());
        Expression second = indicator.second();
        if (second != null && !sample.frame().isNumeric(second)) {
            sample.frame().checkDummies(second);
            boolean omitsFirstPair = indicator.levels().isDefault()
                    && indicator.secondLevels().isDefault()
                    && (term.size() == 1 ? interceptOrEffect : omitsReferenceLevel(call, term));
            return pairs(indicator, levels, omitted, omitsFirstPair, term);
        }
        if (!indicator.secondLevels().isDefault()) {
            throw call.place()
                    .refuse("ref2 and keep2 need a second variable that has levels, as in i(f, i.g, ref2 = 0).");
        }
        if (second == null) {
            boolean omitsFirst = indicator.levels().isDefault() && omitsReferenceLevel(call, term);
            return dummies(prefix, factor, levels, omitsFirst ? Set.of(0) : omitted, term);
        }
        DesignColumn slope =
                functions(second.text(), second, Basis.IDENTITY, term).get(0);
        return dummies(prefix, factor, levels, omitted, term).stream()
                .map(dummy -> dummy.times(slope))
                .toList();
    }

    /** The columns of i(f, g): a dummy for each pair of levels that some row has. */
    private List<DesignColumn> pairs(
            Indicator indicator, Levels levels, Set<Integer> omitted, boolean omitsFirstPair, List<Expression> term) {
        Expression factor = indicator.factor();
        Expression second = requireNonNull(indicator.second());
        String secondName =
                (second instanceof Expression.Name name ? sample.frame().withoutFactorMark(name) : second).text();
        Levels others = levels(second);
        Set<Integer> othersOmitted = ChosenLevels.omitted(indicator.secondLevels(), second, others, sample.workspace());
        Levels pairs = levels.cross(others);
        requireWithinColumnLimit(pairs.count(), factor);
        List<DesignColumn> columns = Arrays.stream(pairs.examples())
                .skip(omitsFirstPair ? 1 : 0)
                .filter(row -> !omitted.contains(levels.codes()[row]) && !othersOmitted.contains(others.codes()[row]))
                .mapToObj(row -> dummy(factor.text() + "::", factor, levels, levels.codes()[row], term)
                        .times(dummy(secondName + "::", second, others, others.codes()[row], term)))
                .toList();
        if (columns.isEmpty()) {
            warnNoLevelLeft(factor);
        }
        return columns;
    }

    private List<DesignColumn> dummies(
            String prefix, Expression factor, Levels levels, Set<Integer> omitted, List<Expression> term) {
        if (omitted.size() == levels.count()) {
            warnNoLevelLeft(factor);
        }
        return IntStream.range(0, levels.count())
                .filter(level -> !omitted.contains(level))
                .mapToObj(level -> dummy(prefix, factor, levels, level, term))
                .toList();
    }

    private static DesignColumn dummy(
            String prefix, Expression factor, Levels levels, int level, List<Expression> term) {
        return new DesignColumn(
                Regressor.dummy(prefix + levels.label(level), levels, level),
                DesignColumn.key(term),
                List.of(new DesignColumn.Dummy(factor, levels, level)));
    }

    private void warnNoLevelLeft(Expression factor) {
        sample.workspace()
                .warn(factor.text() + " has no level left beside its reference, so it is collinear and was dropped.");
    }

    private Levels levels(Expression factor) {
        Levels levels = sample.frame().values(factor).take(sample.rows()).levels();
        requireWithinColumnLimit(levels.count(), factor);
        return levels;
    }

    private static void requireWithinColumnLimit(int columns, Expression where) {
        if (columns > MOST_COLUMNS) {
            throw where.place()
                    .refuse(
                            "with " + Allowed.quote(where.text()) + " there are more than " + MOST_COLUMNS
                                    + " columns. Make it a fixed effect; or if it should hold numbers, see why the upload read it as text.");
        }
    }
}
