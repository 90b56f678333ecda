package org.pigou.econometrics.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pigou.econometrics.regression.TextbookRegression.N;
import static org.pigou.econometrics.regression.TextbookRegression.TIMES;
import static org.pigou.econometrics.regression.TextbookRegression.UNITS;
import static org.pigou.econometrics.regression.TextbookRegression.design;
import static org.pigou.econometrics.regression.TextbookRegression.leastSquaresMatrix;
import static org.pigou.econometrics.regression.TextbookRegression.panel;
import static org.pigou.econometrics.regression.TextbookRegression.residuals;
import static org.pigou.econometrics.regression.TextbookRegression.sandwichError;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.RealMatrix;
import org.pigou.econometrics.Data;
import org.pigou.model.Result;

/** The bootstrap from sums by cluster, against a new fit for each replication. */
class WildBootstrapTest {
    @Property(tries = 5, seed = "2")
    void theBootstrapEqualsRefittingEverySignPattern(@ForAll long seed) {
        Data data = panel(seed);
        RealMatrix x = design(data, "x", "c");
        RealMatrix leastSquaresMatrix = leastSquaresMatrix(x, data.get("w"));
        RealMatrix restricted = design(data, "c");
        double[] u = residuals(restricted, leastSquaresMatrix(restricted, data.get("w")), data.get("y"));
        double[] t = IntStream.range(0, 1 << UNITS)
                .mapToDouble(signs -> {
                    double[] y = IntStream.range(0, N)
                            .mapToDouble(i -> data.get("y")[i] - 2 * ((signs >> (i / TIMES)) & 1) * u[i])
                            .toArray();
                    return Math.abs(leastSquaresMatrix.operate(y)[0])
                            / sandwichError(
                                    leastSquaresMatrix.getRow(0),
                                    residuals(x, leastSquaresMatrix, y),
                                    TextbookRegression::sameUnit,
                                    1);
                })
                .toArray();
        Result result = data.regress(
                "y ~ x + c | unit + time",
                "weights",
                "w",
                "cluster",
                List.of("unit"),
                "bootstrap",
                Map.of("terms", List.of("x")));
        assertThat(result.table("coefficients").numbers("bootstrapPValue"))
                .containsExactly(
                        Arrays.stream(t)
                                        .filter(each -> each > t[0] * (1 + 1e-9))
                                        .count()
                                / 256.0,
                        Double.NaN);
    }
}
