package org.pigou.econometrics.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * One of the outcomes that stand before a formula's ~.
 *
 * @param horizon its value of the range, if the outcome was written with one, as in f(y, 0:10)
 */
public record Outcome(Expression expression, OptionalInt horizon) {
    private static final int MOST = 100;

    /** The outcomes of c(a, b), or of a lead or lag with a range; empty if this is one plain outcome. */
    public static List<Outcome> listedIn(Expression written) {
        if (!(written instanceof Expression.Call list && list.function().equals("c"))) {
            return withinLimit(byHorizon(written), written);
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (Expression item : list.requireArguments(1, MOST).arguments()) {
            List<Outcome> horizons = byHorizon(item);
            outcomes.addAll(horizons.isEmpty() ? List.of(new Outcome(item, OptionalInt.empty())) : horizons);
        }
        return withinLimit(outcomes, written);
    }

    private static List<Outcome> byHorizon(Expression written) {
        List<Expression> ranged =
                written.pieces().stream().filter(Outcome::hasRange).toList();
        if (ranged.size() > 1) {
            throw ranged.get(1)
                    .place()
                    .refuse("an outcome may hold only one lead or lag with a range. List the outcomes in c(…).");
        }
        return ranged.stream()
                .flatMap(lag -> withinLimit(Constants.of(lag.operands().get(1)), lag).stream())
                .map(steps -> new Outcome(
                        written.rewritten(
                                piece -> hasRange(piece) ? Constants.withSteps((Expression.Call) piece, steps) : piece),
                        OptionalInt.of(Constants.whole(steps))))
                .toList();
    }

    private static boolean hasRange(Expression piece) {
        return piece instanceof Expression.Call call
                && Constants.isLag(call)
                && call.arguments().size() == 2
                && Constants.isList(call.arguments().get(1));
    }

    private static <T> List<T> withinLimit(List<T> outcomes, Expression where) {
        if (outcomes.size() > MOST) {
            throw where.place().refuse("this makes " + outcomes.size() + " outcomes. Give at most " + MOST + ".");
        }
        return outcomes;
    }
}
