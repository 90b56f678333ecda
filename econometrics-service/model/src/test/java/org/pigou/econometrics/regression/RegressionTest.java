package org.pigou.econometrics.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pigou.econometrics.Data.assertNear;
import static org.pigou.econometrics.Data.errors;
import static org.pigou.econometrics.Data.estimates;
import static org.pigou.econometrics.regression.TextbookRegression.panel;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pigou.econometrics.Data;
import org.pigou.model.Result;

/** Least squares against NIST's certified values, and the rules of the sample and the options. */
class RegressionTest {
    /** NIST's Statistical Reference Datasets: Wampler 1, a polynomial whose coefficients are all 1. */
    @Test
    void anIllConditionedDesignKeepsItsDigits() {
        Data data = new Data(21)
                .with("x", i -> i)
                .with(
                        "y",
                        i -> IntStream.rangeClosed(0, 5)
                                .mapToDouble(p -> Math.pow(i, p))
                                .sum());
        assertNear(
                estimates(data.regress("y ~ x + I(x^2) + I(x^3) + I(x^4) + I(x^5)")),
                new double[] {1, 1, 1, 1, 1, 1},
                1e-8);
    }

    /** NIST's NoInt1. */
    @Test
    void aLineThroughTheOriginHasItsCertifiedValues() {
        Result result =
                new Data(11).with("x", i -> 60 + i).with("y", i -> 130 + i).regress("y ~ x - 1");
        assertNear(estimates(result), new double[] {2.07438016528926}, 1e-13);
        assertNear(errors(result), new double[] {0.0165289256198347}, 1e-13);
    }

    @Test
    void everyLossOfRowsIsCounted() {
        // The last row is alone at firm 3. Dropping it leaves worker d with one row, then firm 2, and then worker c.
        Result result = Data.csv("""
                y,x,w,worker,firm
                1,1,1,a,1
                2,3,1,a,1
                4,2,1,b,1
                3,7,1,b,1
                9,,1,b,1
                9,1,1,,1
                9,1,0,b,1
                5,1,1,c,1
                6,2,1,c,2
                7,5,1,d,2
                8,4,1,d,3
                """).regress("y ~ x | worker + firm", "weights", "w");
        assertThat(result.summary())
                .containsEntry("observations", 4)
                .containsEntry("droppedMissing", 3)
                .containsEntry("droppedSingletons", 4);
        assertThat(String.join(" ", result.warnings()))
                .contains("2 rows with a missing", "\"x\", \"worker\"", "1 row of zero weight", "4 singleton rows");
    }

    @Test
    void optionsThatWouldBeIgnoredAreRefused() {
        Data data = panel(8);
        assertThatThrownBy(() -> data.regress("y ~ x", "lag", 1)).hasMessageContaining("lag applies only");
        assertThatThrownBy(() -> data.regress("y ~ x", "vcov", "iid", "cluster", List.of("unit")))
                .hasMessageContaining("cluster does not apply");
        assertThatThrownBy(() -> data.regress("y ~ x", "bootstrap", Map.of()))
                .hasMessageContaining("one cluster variable");
        assertThatThrownBy(() -> data.regress("y ~ x", "panel", Map.of("unit", "unit")))
                .hasMessageContaining("time is required");
        assertThatThrownBy(() -> data.regress("y ~ x", "weights", "z")).hasMessageContaining("must not be negative");
    }
}
