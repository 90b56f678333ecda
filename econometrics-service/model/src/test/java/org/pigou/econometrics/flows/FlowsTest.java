package org.pigou.econometrics.flows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pigou.econometrics.Data;
import org.pigou.econometrics.reform.DonaldLang;
import org.pigou.model.Result;
import org.pigou.model.Table;

class FlowsTest {
    private static final Data SPELLS = Data.csv("""
            worker,firm,start,end,entrepreneur,birthYear,size
            cut,A,2001-01,,0,1970,7
            cut,A,1995-07,2000-12,0,1970,8
            recalled,A,2000-01,2000-03,0,1980,9
            recalled,A,2000-10,2001-06,0,1980,9
            young,A,1999-01,,0,1990,9
            owner,A,2001-01,,1,1950,9
            brief,B,2000-05,2000-06,0,,9
            other,B,2000-05,2000-06,0,1960,9
            """);

    private static Result flows(Object... more) {
        return SPELLS.run(
                new WorkerFlows(),
                Stream.concat(Stream.of("firstYear", 2000, "lastYear", 2001, "minSize", 1), Arrays.stream(more))
                        .toArray());
    }

    @Test
    void aSmallRegisterGivesWhatCountingByHandGives() {
        Result result = flows();
        Table firms = result.table("firmYears");
        assertThat(firms.numbers("meanSize")).containsExactly(1.5, 2.5, 1);
        assertThat(firms.numbers("size")).containsExactly(2, 3, 1);
        assertThat(firms.numbers("netEmployment")).containsExactly(0, -1.0 / 3, 0);
        assertThat(firms.numbers("exit")).containsExactly(0, 0, 1);
        Table workers = result.table("workerYears");
        assertThat((String[]) workers.columns().get("worker"))
                .containsExactly("cut", "recalled", "cut", "recalled", "brief", "other");
        assertThat(workers.numbers("hire")).containsExactly(0, 1, 0, 0, 1, 1);
        assertThat(workers.numbers("separation")).containsExactly(0, 1, 0, 1, 1, 1);
        assertThat(workers.numbers("tenure")).containsExactly(54, 0, 66, 3, 0, 0);
        assertThat(workers.numbers("sizeInput")).containsExactly(8, 9, 7, 9, 9, 9);
        Table yearly = flows("maxSmallSize", 2).table("yearly");
        assertThat(yearly.numbers("small")).containsExactly(0, 0, 1, 1);
        assertThat(yearly.numbers("year")).containsExactly(2000, 2001, 2000, 2001);
        assertThat(yearly.numbers("separationRate")).containsExactly(Double.NaN, 0.5, 0.75, Double.NaN);
        assertThat(yearly.numbers("exitRate")).containsExactly(Double.NaN, 0, 0.5, Double.NaN);
        assertThat(flows("registerStart", "2000-05", "registerEnd", "2000-06").summary())
                .containsEntry("hires", 1)
                .containsEntry("separations", 1)
                .containsEntry("entries", 0)
                .containsEntry("exits", 0);
    }

    @Test
    void aBadMonthIsRefusedWithItsRow() {
        assertThatThrownBy(() -> Data.csv("worker,firm,start,end\n1,1,2000-01,\n2,1,2000-13,")
                        .run(new WorkerFlows()))
                .hasMessageContainingAll("row 2", "2000-13");
        assertThatThrownBy(() ->
                        Data.csv("worker,firm,start,end\n1,1,2000-02,2000-01").run(new WorkerFlows()))
                .hasMessageContainingAll("row 1", "before start");
    }

    private static Result estimate(Map<String, Object> settings) {
        Result flows = Data.of(new SyntheticPanel().run(settings).datasets().get("dataset"))
                .run(new WorkerFlows());
        return Data.of(flows.datasets().get("workerYearsDataset"))
                .run(new DonaldLang(), "outcome", "hire", "treated", "small", "time", "year", "reformTime", 2001);
    }

    /** The estimate's standard deviation at this size is 0.002. */
    @Test
    void thePlantedEffectIsRecovered() {
        Result result = estimate(Map.of("firms", 5000));
        assertThat(result.number("effect")).isCloseTo(0.017, within(0.005));
        assertThat(result.number("baseline")).isCloseTo(0.343, within(0.003));
    }

    /** If 95 % intervals are right, then with a chance of about 98 % from 276 to 293 of 300 cover the truth. */
    @Test
    void underNoEffectTheIntervalsCoverAsTheyClaimDespiteShocksToWholeGroups() {
        assertThat(IntStream.range(0, 300)
                        .mapToObj(seed ->
                                estimate(Map.of("firms", 70, "seed", seed, "effect", 0, "groupYearShock", 0.025)))
                        .filter(result -> result.number("pValue") > 0.05)
                        .count())
                .isBetween(276L, 293L);
    }
}
