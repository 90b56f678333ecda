package org.pigou.econometrics.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pigou.econometrics.Data.assertNear;
import static org.pigou.econometrics.Data.errors;
import static org.pigou.econometrics.Data.estimates;
import static org.pigou.econometrics.Data.terms;
import static org.pigou.econometrics.regression.TextbookRegression.N;
import static org.pigou.econometrics.regression.TextbookRegression.design;
import static org.pigou.econometrics.regression.TextbookRegression.leastSquaresMatrix;
import static org.pigou.econometrics.regression.TextbookRegression.panel;
import static org.pigou.econometrics.regression.TextbookRegression.residuals;
import static org.pigou.econometrics.regression.TextbookRegression.sandwichError;

import java.util.Arrays;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.pigou.econometrics.Data;
import org.pigou.model.Result;

/** Instruments, against two regressions on explicit dummies. */
class TwoStageLeastSquaresTest {
    @Test
    void instrumentsGiveTwoStagesWithTheActualResiduals() {
        Data data = panel(4);
        RealMatrix z = design(data, "z", "z2", "c");
        double[] fitted = z.operate(leastSquaresMatrix(z, data.get("w")).operate(data.get("x")));
        RealMatrix leastSquaresMatrix =
                leastSquaresMatrix(design(data.with("fitted", i -> fitted[i]), "fitted", "c"), data.get("w"));
        Result result = data.regress("y ~ c | unit + time | x ~ z + z2", "weights", "w", "vcov", "hetero");
        assertThat(terms(result)).containsExactly("fit_x", "c");
        assertNear(estimates(result), Arrays.copyOf(leastSquaresMatrix.operate(data.get("y")), 2), 1e-9);
        assertThat(errors(result)[0])
                .isCloseTo(
                        sandwichError(
                                leastSquaresMatrix.getRow(0),
                                residuals(design(data, "x", "c"), leastSquaresMatrix, data.get("y")),
                                (i, j) -> i.equals(j) ? 1 : 0,
                                N / (N - 16.0)),
                        within(1e-10));
        // With one instrument, F is the square of its t.
        assertThat(data.regress("y ~ c | x ~ z").table("firstStage").numbers("fStatistic")[0])
                .isCloseTo(
                        Math.pow(data.regress("x ~ z + c").table("coefficients").numbers("statistic")[1], 2),
                        within(1e-9));
        assertThatThrownBy(() -> data.regress("y ~ c + I(2 * x) | x ~ z"))
                .hasMessageContainingAll("\"x\"", "collinear");
        assertThatThrownBy(() -> data.regress("y ~ c | unit | x ~ I(unit^2)")).hasMessageContaining("I(unit^2)");
    }
}
