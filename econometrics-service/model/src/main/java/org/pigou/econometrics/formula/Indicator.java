package org.pigou.econometrics.formula;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of fixest's i(): dummies for the levels of a factor, alone or times a second variable.
 *
 * @param levels which levels of the factor get a dummy
 * @param secondLevels the same for the second variable, if that is a factor too
 */
public record Indicator(Expression factor, @Nullable Expression second, Chosen levels, Chosen secondLevels) {
    /**
     * A choice among a factor's levels.
     *
     * @param ref the reference levels, which are left out
     * @param keep the only levels that are kept; empty for all
     */
    public record Chosen(List<Expression> ref, List<Expression> keep) {
        private static Chosen of(Optional<Expression> ref, Optional<Expression> keep) {
            return new Chosen(
                    ref.map(Constants::of).orElse(List.of()),
                    keep.map(Constants::of).orElse(List.of()));
        }

        public boolean isDefault() {
            return ref.isEmpty() && keep.isEmpty();
        }
    }

    public static Indicator of(Expression.Call call) {
        call.requireArguments(1, 4, "var", "ref", "keep", "ref2", "keep2");
        Optional<Expression> second = call.argument(1, "var");
        Optional<Expression> ref = call.argument(2, "ref");
        // fixest reads a constant in second place, as in i(year, 2005), as the reference.
        if (ref.isEmpty() && second.filter(Indicator::isConstant).isPresent()) {
            ref = second;
            second = Optional.empty();
        }
        return new Indicator(
                call.arguments().get(0),
                second.orElse(null),
                Chosen.of(ref, call.argument(3, "keep")),
                Chosen.of(call.argument(4, "ref2"), call.argument(5, "keep2")));
    }

    private static boolean isConstant(Expression expression) {
        return expression instanceof Expression.Numeral
                || expression instanceof Expression.Quoted
                || Constants.isList(expression)
                || (expression instanceof Expression.Unary sign && sign.operand() instanceof Expression.Numeral);
    }

    List<Expression> variables() {
        return second == null ? List.of(factor) : List.of(factor, second);
    }
}
