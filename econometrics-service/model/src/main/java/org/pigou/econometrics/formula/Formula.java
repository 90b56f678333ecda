package org.pigou.econometrics.formula;

import java.util.List;
import java.util.stream.Stream;

/**
 * A regression formula as fixest writes it: {@code outcome ~ regressors | fixed effects | endogenous ~ instruments}.
 *
 * @param outcome as written, which may list several: see {@link Outcome}
 * @param regressors without the offsets
 * @param offsets what stands inside each term offset(…)
 */
public record Formula(
        Expression outcome,
        Terms regressors,
        List<Expression> offsets,
        List<FixedEffect> fixedEffects,
        Terms endogenous,
        Terms instruments) {
    public Formula(Expression outcome, Terms regressors, List<Grouping> effects, Terms endogenous, Terms instruments) {
        this(outcome, regressors, List.of(), FixedEffect.plain(effects), endogenous, instruments);
    }

    public static Formula parse(String source) {
        Parser parser = new Parser("formula", source);
        Expression outcome = parser.part();
        parser.expect("~");
        Terms written = Terms.of(parser.part());
        Terms regressors = new Terms(
                written.intercept(),
                written.products().stream().filter(term -> !isOffset(term)).toList());
        List<Expression> offsets = written.products().stream()
                .filter(Formula::isOffset)
                .map(term -> ((Expression.Call) term.get(0))
                        .requireArguments(1, 1)
                        .arguments()
                        .get(0))
                .toList();
        List<FixedEffect> effects = List.of();
        for (int parts = 0; parts < 2 && parser.accept("|"); parts++) {
            Expression part = parser.part();
            if (parser.accept("~")) {
                Terms endogenous = Terms.of(part);
                if (endogenous.products().isEmpty()) {
                    throw part.place().refuse("name an endogenous regressor, or leave this part out.");
                }
                return parser.end(
                        new Formula(outcome, regressors, offsets, effects, endogenous, Terms.of(parser.part())));
            }
            if (parts == 1) {
                throw part.place()
                        .refuse("the third part must read endogenous ~ instruments. Join fixed effects with +.");
            }
            effects = part.text().equals("0") ? List.of() : FixedEffect.ofSum(part);
        }
        return parser.end(new Formula(outcome, regressors, offsets, effects, Terms.NONE, Terms.NONE));
    }

    private static boolean isOffset(List<Expression> term) {
        return term.size() == 1
                && term.get(0) instanceof Expression.Call call
                && call.function().equals("offset");
    }

    public Formula withOutcome(Expression other) {
        return new Formula(other, regressors, offsets, fixedEffects, endogenous, instruments);
    }

    /** The groupings of the fixed effects that have a constant. */
    public List<Grouping> effects() {
        return FixedEffect.withConstant(fixedEffects);
    }

    public boolean hasIntercept() {
        return regressors.intercept() && effects().isEmpty();
    }

    /** Whether an intercept or a fixed effect spans the constant. */
    public boolean hasConstant() {
        return regressors.intercept() || !effects().isEmpty();
    }

    /** The expressions that the regressors and instruments are made from. */
    public List<Expression> variables() {
        return Stream.of(regressors, endogenous, instruments)
                .flatMap(terms -> terms.variables().stream())
                .toList();
    }
}
