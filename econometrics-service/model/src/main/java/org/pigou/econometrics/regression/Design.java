package org.pigou.econometrics.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.formula.Constants;
import org.pigou.econometrics.formula.Expression;
import org.pigou.econometrics.formula.Terms;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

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
        termsPresent = terms.products().stream().map(Design::names).collect(Collectors.toSet());
    }

    /**
     * The terms' columns, without the intercept.
     *
     * @param constant whether the model has an intercept or a fixed effect, so that a factor needs a reference level
     */
    public static List<Regressor> of(Terms terms, Sample sample, boolean constant) {
        Design design = new Design(sample, terms, constant);
        List<Regressor> columns = new ArrayList<>();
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

    private static Set<String> names(List<Expression> parts) {
        return parts.stream().map(Expression::text).collect(Collectors.toSet());
    }

    /** A term's columns: every product of one column from each part. The first part's levels vary fastest, as in R. */
    private List<Regressor> product(List<Expression> term) {
        List<Regressor> columns = part(term.get(0), term);
        for (Expression part : term.subList(1, term.size())) {
            List<Regressor> earlier = columns;
            List<Regressor> next = part(part, term);
            requireWithinColumnLimit(earlier.size() * next.size(), part);
            columns = next.stream()
                    .flatMap(right -> earlier.stream().map(left -> left.times(right)))
                    .toList();
        }
        return columns;
    }

    /** The columns of one part of a term: i(), a number or a factor. Each kind of term has its branch here. */
    private List<Regressor> part(Expression part, List<Expression> term) {
        if (part instanceof Expression.Call call && call.function().equals("i")) {
            return indicators(call, term);
        }
        if (sample.frame().isNumeric(part)) {
            return List.of(Regressor.of(part.text(), sample.frame().numbers(part), sample.rows()));
        }
        Levels levels = levels(part);
        return dummies(part.text(), levels, omitsReferenceLevel(part, term) ? Set.of(0) : Set.of(), part);
    }

    /** A factor loses its first level if the rest of its term is in the model already. */
    private boolean omitsReferenceLevel(Expression part, List<Expression> term) {
        Set<String> rest = new HashSet<>(names(term));
        rest.remove(part.text());
        boolean spanned = rest.isEmpty() ? constant : termsPresent.contains(rest);
        constant |= rest.isEmpty();
        return spanned;
    }

    /** The columns of fixest's i(f), of i(f, x) with a number x, and of i(f, g) with a factor g. */
    private List<Regressor> indicators(Expression.Call call, List<Expression> term) {
        Expression factor = call.arguments().get(0);
        Levels levels = levels(factor);
        String prefix = factor.text() + "::";
        Set<Integer> omitted = new HashSet<>();
        for (Expression ref : call.ref() == null ? List.<Expression>of() : Constants.of(call.ref())) {
            int level = levels.labels().indexOf(Constants.label(ref));
            if (level < 0) {
                throw ref.place()
                        .refuse("ref " + ref.text() + " is no level of " + factor.text()
                                + " in the sample. Choose from " + Spelling.list(levels.labels()) + ".");
            }
            omitted.add(level);
        }
        if (call.arguments().size() == 1) {
            return dummies(
                    prefix, levels, call.ref() == null && omitsReferenceLevel(call, term) ? Set.of(0) : omitted, call);
        }
        Expression second = call.arguments().get(1);
        if (sample.frame().isNumeric(second)) {
            Regressor slope = Regressor.of(second.text(), sample.frame().numbers(second), sample.rows());
            return dummies(prefix, levels, omitted, call).stream()
                    .map(dummy -> dummy.times(slope))
                    .toList();
        }
        Levels others = levels(second);
        Levels pairs = levels.cross(others);
        requireWithinColumnLimit(pairs.count(), call);
        boolean omitsFirstPair =
                call.ref() == null && (term.size() == 1 ? interceptOrEffect : omitsReferenceLevel(call, term));
        if (omitsFirstPair && pairs.count() == 1) {
            warnNoLevelLeft(call);
        }
        return Arrays.stream(pairs.examples())
                .skip(omitsFirstPair ? 1 : 0)
                .filter(row -> !omitted.contains(levels.codes()[row]))
                .mapToObj(row -> Regressor.dummy(
                        prefix + levels.label(levels.codes()[row]) + ":" + second.text() + "::"
                                + others.label(others.codes()[row]),
                        pairs,
                        pairs.codes()[row]))
                .toList();
    }

    private List<Regressor> dummies(String prefix, Levels levels, Set<Integer> omitted, Expression source) {
        if (omitted.size() == levels.count()) {
            warnNoLevelLeft(source);
        }
        return IntStream.range(0, levels.count())
                .filter(level -> !omitted.contains(level))
                .mapToObj(level -> Regressor.dummy(prefix + levels.label(level), levels, level))
                .toList();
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
