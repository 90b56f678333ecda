package org.pigou.econometrics.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pigou.econometrics.Data.assertNear;
import static org.pigou.econometrics.Data.estimates;
import static org.pigou.econometrics.Data.terms;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.pigou.dataset.Dataset;
import org.pigou.econometrics.Data;
import org.pigou.econometrics.formula.Expression;
import org.pigou.econometrics.growth.GrowthCurve;
import org.pigou.econometrics.reform.StaggeredDid;
import org.pigou.model.Monitor;
import org.pigou.model.Result;

class DatesTest {
    private static final LocalDate START = LocalDate.parse("2015-01-01");

    /** One series with a gap at its sixth period. */
    private static Data series(IntFunction<String> date) {
        Random random = new Random(1);
        IntUnaryOperator period = i -> i < 5 ? i : i + 1;
        return new Data(30)
                .withDates("date", i -> date.apply(period.applyAsInt(i)))
                .with("period", period::applyAsInt)
                .with("g", i -> i % 2)
                .with("x", i -> random.nextGaussian())
                .with("y", i -> random.nextGaussian());
    }

    private static Data months() {
        return series(t -> YearMonth.from(START).plusMonths(t).toString());
    }

    private static LocalDate stataWeek(int week) {
        return START.plusYears(week / 52).plusWeeks(week % 52);
    }

    private static double[] evaluate(String expression, Workspace workspace) {
        return new Frame(months().dataset(), null, workspace).numbers(Expression.parse("filter", expression));
    }

    @Test
    void aDateIsItsDaysSince1970WhereANumberIsNeeded() {
        Data data = series(t -> START.plusDays(t).toString()).with("days", i -> 16_436 + (i < 5 ? i : i + 1));
        for (String formula : List.of("y ~ x + @", "y ~ i(g, @)", "y ~ x:@ + I(@ - 16436)")) {
            Result result = data.regress(formula.replace("@", "date"));
            assertNear(estimates(result), estimates(data.regress(formula.replace("@", "days"))), 1e-12);
            assertThat(result.warnings()).singleElement().asString().contains("days since 1970-01-01");
        }
        assertThat(evaluate("date + 0", new Workspace(Monitor.NONE))).startsWith(16_436, 16_467);
    }

    @Test
    void aDateIsASetOfLevelsInAFactor() {
        Data data = series(t -> YearMonth.from(START).plusMonths(t % 2).toString());
        assertThat(terms(data.regress("y ~ factor(date)"))).endsWith("factor(date)2015-02");
        assertThat(terms(data.regress("y ~ i(date)"))).endsWith("date::2015-02");
        assertThat(data.regress("y ~ x | date", "cluster", List.of("date")).warnings())
                .isEmpty();
    }

    @Test
    void aDateComparesWithQuotedDates() {
        Workspace workspace = new Workspace(Monitor.NONE);
        assertThat(evaluate("date >= '2015-02'", workspace)).startsWith(0, 1, 1);
        assertThat(evaluate("date >= '2015-02-01'", workspace)).startsWith(0, 1, 1);
        assertThat(evaluate("'2015-02-01' == date", workspace)).startsWith(0, 1, 0);
        assertThat(workspace.finish(Result.builder()).warnings()).isEmpty();
        evaluate("date >= '2015-2-1'", workspace);
        assertThat(workspace.finish(Result.builder()).warnings())
                .singleElement()
                .asString()
                .contains("YYYY-MM-DD");
    }

    @Test
    void lagsStepByThePeriodOfTheDates() {
        double[] counted = estimates(months().regress("y ~ l(x, 1:2)", "panel", Map.of("time", "period")));
        for (Data data : List.of(
                months(),
                series(t -> START.plusDays(14).plusMonths(3L * t).toString()),
                series(t -> YearMonth.from(START).plusMonths(t).atEndOfMonth().toString()),
                series(t -> YearMonth.from(START).plusMonths(3L * t).toString()),
                series(t -> START.plusMonths(6L * t).minusDays(1).toString()),
                series(t -> START.plusYears(t).toString()),
                series(t -> stataWeek(40 + t).toString()),
                series(t -> stataWeek(41 + t).minusDays(1).toString()),
                series(t -> START.plusDays(t - 10).toString()),
                series(t -> START.plusWeeks(t - 10).toString()),
                series(t -> START.plusWeeks(t).toString()))) {
            assertThat(estimates(data.regress("y ~ l(x, 1:2)", "panel", Map.of("time", "date"))))
                    .containsExactly(counted);
        }
    }

    @Test
    void aParameterThatNeedsPeriodsRefusesDates() {
        assertThatThrownBy(() -> months().run(new GrowthCurve(), "time", "date", "value", "period"))
                .hasMessageContaining("holds dates");
        assertThatThrownBy(() -> months().run(
                                new StaggeredDid(), "outcome", "y", "unit", "g", "time", "period", "cohort", "date"))
                .hasMessageContaining("holds dates");
    }

    @Test
    void theYearAndMonthOfADateServeAsNumbersAndAsEffects() {
        Data data = new Data(36)
                .withDates("date", i -> LocalDate.of(2019, 11, 30).plusMonths(i).toString())
                .with("x", Math::sin)
                .with("y", i -> Math.sin(i) + Math.cos(i % 12) + i * i / 99.0);
        Frame frame = new Frame(data.dataset(), null, new Workspace(Monitor.NONE));

        assertThat(frame.numbers(Expression.parse("filter", "100 * year(date) + month(date)")))
                .startsWith(201_911, 201_912, 202_001);
        assertThat(data.regress("y ~ x | month(date) + year(date)")
                        .table("fixedEffects")
                        .numbers("levels"))
                .containsExactly(12, 4);
    }

    @Test
    void quartersWrittenAsTextLagAsTheirCountsDo() {
        Dataset table = Dataset.of(Map.of(
                "quarter", new String[] {"2020-Q1", "2019-Q4", "2020-Q3", "2020-Q4"}, "x", new double[] {2, 1, 3, 4}));
        Frame frame = new Frame(table, new Panel(null, "quarter"), new Workspace(Monitor.NONE));

        assertThat(frame.numbers(Expression.parse("filter", "ifelse(is.na(l(x, 1)), 0, l(x, 1))")))
                .containsExactly(1, 0, 0, 3);
    }
}
