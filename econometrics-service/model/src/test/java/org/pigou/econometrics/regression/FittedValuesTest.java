package org.pigou.econometrics.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pigou.econometrics.Data.assertNear;
import static org.pigou.econometrics.Data.estimates;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.econometrics.Data;
import org.pigou.model.Result;
import org.pigou.model.Table;

/** Offsets and fitted values. */
class FittedValuesTest {
    @Test
    void offsetsAddUpAndAreTakenFromTheOutcome() {
        Data data = TextbookRegression.panel(1);
        Result offset = data.regress("y ~ x + offset(z) + offset(log(count)) | unit", "offset", "2 * c");
        Result moved = data.regress("I(y - z - log(count) - 2 * c) ~ x | unit");

        assertNear(estimates(offset), estimates(moved), 1e-12);
        assertThat(offset.number("rSquared")).isCloseTo(moved.number("rSquared"), within(1e-12));
        assertThat(offset.number("droppedMissing")).isEqualTo(12);
    }

    /** A Poisson count with exposure w has the estimates of its rate, weighted by w. */
    @Test
    void aPoissonOffsetIsAnExposure() {
        Data data = TextbookRegression.panel(1);

        assertNear(
                estimates(data.regress("count ~ x | unit", "family", "poisson", "offset", "log(w)")),
                estimates(data.regress("I(count/w) ~ x | unit", "family", "poisson", "weights", "w")),
                1e-8);
    }

    @ParameterizedTest
    @CsvSource({"count ~ x | unit, gaussian", "count ~ x | unit, poisson", "count ~ 1 | unit | x ~ z, gaussian"})
    void eachRowSplitsIntoItsParts(String formula, String family) {
        Data data = TextbookRegression.panel(1);
        Result result = data.regress(formula, "family", family, "offset", "c", "filter", "unit > 0", "fitted", true);
        Table table = result.table("fitted");
        double[] fitted = table.numbers("fitted");
        double[] residuals = table.numbers("residual");
        double[] effects = table.numbers("effects");
        int times = TextbookRegression.TIMES;

        for (int i = 0; i < table.rows(); i++) {
            int row = (int) table.numbers("row")[i] - 1;
            int unitsFirst = i - i % times;
            double predictor = estimates(result)[0] * data.get("x")[row] + effects[i] + data.get("c")[row];
            assertThat(row).isEqualTo(i + times);
            assertThat(fitted[i]).isCloseTo(family.equals("poisson") ? Math.exp(predictor) : predictor, within(1e-9));
            assertThat(fitted[i] + residuals[i]).isCloseTo(data.get("count")[row], within(1e-12));
            assertThat(effects[i]).isCloseTo(effects[unitsFirst], within(1e-9));
            assertThat(Arrays.stream(residuals, unitsFirst, unitsFirst + times).sum())
                    .isCloseTo(0, within(1e-7));
        }
    }

    @Test
    void aLongTableIsCutAndKeptWholeAsADataset() {
        Result result =
                new Data(20_000).with("x", Math::sin).with("y", Math::cos).regress("y ~ x", "fitted", true);

        assertThat(result.table("fitted").rows()).isEqualTo(10_000);
        assertThat(Data.of(result.datasets().get("fittedDataset")).get("effects"))
                .hasSize(20_000)
                .containsOnly(0);
    }
}
