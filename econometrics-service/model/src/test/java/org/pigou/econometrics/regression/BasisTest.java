package org.pigou.econometrics.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pigou.econometrics.Data.assertNear;
import static org.pigou.econometrics.Data.estimates;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pigou.econometrics.Data;
import org.pigou.econometrics.formula.Expression;

class BasisTest {
    private static Basis basis(String term, double... x) {
        return Basis.of(Expression.parse("formula", term), variable -> x).orElseThrow();
    }

    /** R's contr.poly(4): the orthonormal polynomials on four evenly spaced points, wherever those lie. */
    @Test
    void polyIsRs() {
        Basis basis = basis("poly(x, 3)", 2001, 2002, 2003, 2004);

        assertNear(
                IntStream.range(0, 3).mapToDouble(j -> basis.value(j, 2001)).toArray(),
                new double[] {-3 / Math.sqrt(20), 0.5, -1 / Math.sqrt(20)},
                1e-11);
    }

    /** R's quantile(c(0, 1, 2, 6, 10, 20), 1:2/3) is 5/3 and 22/3. */
    @Test
    void theKnotsOfADfAreRsQuantiles() {
        Basis basis = basis("ns(x, df = 3)", 20, 0, 1, 2, 6, 10);

        assertNear(
                new double[] {basis.value(0, 5 / 3.0), basis.value(1, 22 / 3.0), basis.value(2, 20)},
                new double[] {1, 1, 1},
                1e-12);
        assertThat(basis.value(1, 5 / 3.0)).isCloseTo(0, within(1e-12));
    }

    @Test
    void theBasisComesFromTheFilteredRowsBeforeOthersAreDropped() {
        Data data = Data.csv("y,x\n1,1\n2,2\n4,3\n,4\n9,\n7,50");

        // The slope is 1.5, and the four values of x lie √5 from their mean.
        assertNear(
                new double[] {estimates(data.regress("y ~ poly(x, 1)", "filter", "is.na(x) | x < 9"))[1]},
                new double[] {1.5 * Math.sqrt(5)},
                1e-12);
    }
}
