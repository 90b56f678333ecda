package org.pigou.econometrics.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pigou.econometrics.Data.assertNear;
import static org.pigou.econometrics.Data.estimates;
import static org.pigou.econometrics.regression.TextbookRegression.N;
import static org.pigou.econometrics.regression.TextbookRegression.design;
import static org.pigou.econometrics.regression.TextbookRegression.panel;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.pigou.econometrics.Data;
import org.pigou.model.Result;

/** Poisson against its first-order conditions, and its handling of separation. */
class PoissonTest {
    @Test
    void poissonSolvesItsScoreEquations() {
        Data data = panel(5);
        double[] withDummies =
                estimates(data.regress("count ~ x + factor(unit) + factor(time)", "family", "poisson", "weights", "w"));
        RealMatrix x = design(data, "x");
        double[] beta = withDummies.clone();
        beta[0] = withDummies[1];
        beta[1] = withDummies[0];
        double[] eta = x.operate(beta);
        assertThat(x.preMultiply(IntStream.range(0, N)
                        .mapToDouble(i -> data.get("w")[i] * (data.get("count")[i] - Math.exp(eta[i])))
                        .toArray()))
                .containsOnly(new double[] {0}, within(1e-8));
        Result absorbed = data.regress("count ~ x | unit + time", "family", "poisson", "weights", "w");
        assertNear(estimates(absorbed), new double[] {beta[0]}, 1e-8);
        assertThat(absorbed.warnings()).singleElement().asString().contains("variance to equal its mean");
    }

    @Test
    void separationIsNamedOrWarnedOf() {
        Data data = panel(6).with("rare", i -> i % 10 == 0 ? 1 : 0);
        Result result = data.regress("count ~ x + rare", "family", "poisson", "vcov", "hetero");
        assertThat(result.warnings()).singleElement().asString().contains("separation", "rare", "6 rows");
        assertNear(
                estimates(result), estimates(data.regress("count ~ x", "family", "poisson", "filter", "!rare")), 1e-12);
        assertThat(data.regress("count ~ x + I(1 - rare)", "family", "poisson", "vcov", "hetero")
                        .warnings())
                .singleElement()
                .asString()
                .contains("separation");
    }
}
