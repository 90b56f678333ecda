package org.pigou.econometrics.formula;

import java.util.List;
import java.util.stream.Stream;

/**
 * A regression formula as fixest writes it: {@code outcome ~ regressors | fixed effects | endogenous ~ instruments}.
 */
public record Formula(
        Expression outcome, Terms regressors, List<Grouping> effects, Terms endogenous, Terms instruments) {

    public static Formula parse(String source) {
        Parser parser = new Parser("formula", source);
        Expression outcome = parser.part();
        parser.expect("~");
        Terms regressors = Terms.of(parser.part());
        List<Grouping> effects = List.of();
        for (int parts = 0; parts < 2 && parser.accept("|"); parts++) {
            Expression part = parser.part();
            if (parser.accept("~")) {
                Terms endogenous = Terms.of(part);
                if (endogenous.products().isEmpty()) {
                    throw part.place().refuse("name an endogenous regressor, or leave this part out.");
                }
                return parser.end(new Formula(outcome, regressors, effects, endogenous, Terms.of(parser.part())));
            }
            if (parts == 1) {
                throw part.place()
                        .refuse("the third part must read endogenous ~ instruments. Join fixed effects with +.");
            }
            effects = part.text().equals("0")
                    ? List.of()
                    : Grouping.distinct(
                            part.chain("+").stream().map(Grouping::of).toList());
        }
        return parser.end(new Formula(outcome, regressors, effects, Terms.NONE, Terms.NONE));
    }

    public boolean hasIntercept() {
        return regressors.intercept() && effects.isEmpty();
    }

    /** Whether an intercept or a fixed effect spans the constant. */
    public boolean hasConstant() {
        return regressors.intercept() || !effects.isEmpty();
    }

    /** The expressions that the regressors and instruments are made from. */
    public List<Expression> variables() {
        return Stream.of(regressors, endogenous, instruments)
                .flatMap(terms -> terms.variables().stream())
                .toList();
    }
}
