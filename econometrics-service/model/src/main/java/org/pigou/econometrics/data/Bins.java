package org.pigou.econometrics.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pigou.econometrics.formula.Constants;
import org.pigou.econometrics.formula.Expression;

/** R's cut(x, breaks): a factor of the intervals (a, b] between the breaks, or with right = FALSE of [a, b). */
final class Bins {
    private final double[] breaks;
    private final boolean closedOnTheRight;

    Bins(Expression.Call cut) {
        cut.requireArguments(1, 2, "breaks", "right");
        breaks = cut.argument(1, "breaks").map(Constants::numbers).orElse(new double[0]);
        // Adding 0 turns −0 into 0.
        Arrays.setAll(breaks, i -> breaks[i] + 0.0);
        Arrays.sort(breaks);
        if (breaks.length < 2 || Arrays.stream(breaks).distinct().count() < breaks.length) {
            throw cut.place()
                    .refuse("cut needs two or more breaks that all differ, as in cut(x, c(-Inf, 0, 10, Inf)).");
        }
        Expression right = cut.named().get("right");
        closedOnTheRight = right == null || Constants.truth(right);
    }

    /** Each value's interval. A value outside them all is missing. */
    Levels of(double[] values) {
        return Levels.ordered(
                Arrays.stream(values).mapToInt(this::bin).toArray(),
                IntStream.range(1, breaks.length).mapToObj(this::label).toList());
    }

    private int bin(double value) {
        int found = Arrays.binarySearch(breaks, value + 0.0);
        int bin = found < 0 ? -found - 2 : closedOnTheRight ? found - 1 : found;
        return bin < breaks.length - 1 ? bin : -1;
    }

    private String label(int upper) {
        String ends = Expression.print(breaks[upper - 1]) + "," + Expression.print(breaks[upper]);
        return closedOnTheRight ? "(" + ends + "]" : "[" + ends + ")";
    }
}
