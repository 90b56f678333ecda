package org.pigou.econometrics.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pigou.econometrics.Data.estimates;

import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.econometrics.Data;
import org.pigou.econometrics.flows.WorkerFlows;
import org.pigou.econometrics.growth.GrowthCurve;
import org.pigou.econometrics.reform.DonaldLang;
import org.pigou.econometrics.reform.EventStudy;
import org.pigou.econometrics.reform.StaggeredDid;
import org.pigou.model.Result;

/** An infinity in a dataset gives what a gap in its place gives. */
class InfinitiesTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** Ten units at six times, with the value given in one cell of a column. */
    private static Data panel(String column, double odd) {
        Data data = new Data(60)
                .with("unit", i -> Math.floorDiv(i, 6))
                .with("t", i -> i % 6)
                .with("treated", i -> i < 30 ? 1 : 0)
                .with("on", i -> i < 30 && i % 6 >= 3 ? 1 : 0)
                .with("size", i -> 100 - 90 * Math.exp(-i / 20.0) + Math.sin(i) / 10)
                .with("period", i -> i)
                .with("x", i -> Math.cos(i * i))
                .with("y", Math::sin);
        data.get(column)[7] = odd;
        return data;
    }

    private static Result assertLikeAGap(String column, Function<Data, Result> model) {
        Result infinite = model.apply(panel(column, -INF));
        assertThat(infinite.summary())
                .isEqualTo(model.apply(panel(column, Double.NaN)).summary());
        assertThat(infinite.warnings()).anyMatch(warning -> warning.startsWith("Dropped 1 row"));
        return infinite;
    }

    @ParameterizedTest
    @ValueSource(strings = {"y ~ x", "x ~ y", "y ~ I(x > 0)", "y ~ exp(x)", "y ~ poly(x, 2)", "y ~ t | unit[x]"})
    void aRegressionDropsItsRow(String formula) {
        Result result = assertLikeAGap("x", data -> data.regress(formula));
        assertThat(estimates(result))
                .containsExactly(estimates(panel("x", Double.NaN).regress(formula)));
        assertThat(result.warnings()).contains("x is infinite in 1 row of the dataset, where it counts as missing.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"y", "t", "treated"})
    void soDoTheModelsOfReforms(String column) {
        Object[] reform = {"outcome", "y", "treated", "treated", "time", "t", "reformTime", 3};
        assertLikeAGap(column, data -> data.run(new DonaldLang(), reform));
        assertLikeAGap(column, data -> data.run(new EventStudy(), reform));
        assertLikeAGap(
                column.replace("treated", "on"),
                data -> data.run(new StaggeredDid(), "outcome", "y", "unit", "unit", "time", "t", "treatment", "on"));
    }

    @Test
    void soDoesAGrowthCurve() {
        assertLikeAGap("size", data -> data.run(new GrowthCurve(), "time", "period", "value", "size"));
    }

    @Test
    void anInfiniteCohortIsNeverOrAlwaysTreated() {
        Result result = panel("x", 0)
                .with("cohort", i -> i < 6 ? -INF : i < 30 ? 3 : INF)
                .run(new StaggeredDid(), "outcome", "y", "unit", "unit", "time", "t", "cohort", "cohort");
        assertThat(result.warnings()).containsExactly("Dropped 1 unit already treated when first seen.");
    }

    @Test
    void workerFlowsPassNoneOn() {
        Result result = Data.csv("worker,firm,start,end\n1,1,1999-01,2001-12\n2,1,1999-01,2001-12\n3,1,1999-01,2001-12")
                .with("wage", i -> i == 0 ? INF : 1)
                .with("birthYear", i -> i == 0 ? -INF : 1970)
                .run(new WorkerFlows());
        Map<String, Object> years = result.table("workerYears").columns();
        assertThat((Object[]) years.get("wage")).containsNull().contains(1);
        assertThat((Object[]) years.get("age")).containsNull();
    }
}
