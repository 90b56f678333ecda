package org.pigou.econometrics.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.pigou.econometrics.prepare.Steps.cells;
import static org.pigou.econometrics.prepare.Steps.names;
import static org.pigou.econometrics.prepare.Steps.object;
import static org.pigou.econometrics.prepare.Steps.prepare;
import static org.pigou.econometrics.prepare.Steps.step;
import static org.pigou.econometrics.prepare.Steps.warnings;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.dataset.Inputs;
import org.pigou.econometrics.Data;
import org.pigou.model.ModelException;
import org.pigou.model.Result;

class PrepareTest {
    private static final Data PANEL = Data.csv("""
            Country Code,year,gdp
            ALA,2000,4
            ALA,2001,8
            ALA,2003,
            BOR,2000,0
            BOR,2001,-1""");

    @Test
    void reportsEachStepAndStoresEveryRow() {
        Result result = prepare(
                new Data(40_000).with("x", i -> i).withText("unused", i -> "a"),
                step("filter", "x %% 2 == 1"),
                step("derive", "half", "(x - 1) / 2"),
                step("filter", "half >= 5"),
                step("select", List.of("half", "x")));

        assertThat(result.summary()).containsEntry("rows", 19_995).containsEntry("columns", 2);
        assertThat(names(result)).containsExactly("half", "x");
        assertThat(result.table("head").rows()).isEqualTo(100);
        assertThat(result.table("steps").numbers("step")).containsExactly(1, 2, 3, 4);
        assertThat(result.table("steps").numbers("rows")).containsExactly(20_000, 20_000, 19_995, 19_995);
        assertThat(result.table("steps").numbers("columns")).containsExactly(2, 3, 3, 2);
        assertThat((String[]) result.table("steps").columns().get("verb"))
                .containsExactly("filter", "derive", "filter", "select");
        assertThat(Data.of(result.datasets().get("dataset")).get("x"))
                .hasSize(19_995)
                .endsWith(39_997, 39_999);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aColumnThatNoStepHasReadFollowsItsRows() {
        Result result = prepare(PANEL, step("filter", "year > 2000"), step("filter", "year < 2003"));
        assertThat(cells(result, "Country Code")).containsExactly("ALA", "BOR");
        assertThat(cells(result, "gdp")).containsExactly(8, -1);
    }

    @Test
    void aFilterTellsOfRowsWhereItIsMissingAndOfAnEmptyResult() {
        Result result = prepare(PANEL, step("filter", "gdp > 5 & `Country Code` == 'ALA'"));
        assertThat(cells(result, "year")).containsExactly(2001);
        assertThat(warnings(result)).contains("Step 1: filter dropped 1 row in which it is missing");

        Result empty = prepare(
                PANEL,
                step("filter", "`Country Code` == 'ala'"),
                step("derive", "one", 1, "iso", "`Country Code`"),
                step("aggregate", "by", List.of("iso"), "values", object("n", "sum(one)")));
        assertThat(empty.summary()).containsEntry("rows", 0).containsEntry("columns", 2);
        assertThat(warnings(empty)).contains("No rows are left");
    }

    @Test
    void deriveSeesEarlierColumnsAndReplacesInPlace() {
        Result result = prepare(
                PANEL,
                step(
                        "derive",
                        "year",
                        "year - 2000",
                        "next",
                        "year + 1",
                        "id",
                        "factor(next)",
                        "gdp",
                        "ifelse(gdp < 0, NA, gdp)",
                        "size",
                        "ifelse(gdp > 5, 'large', NA)"));
        assertThat(names(result)).containsExactly("Country Code", "year", "gdp", "next", "id", "size");
        assertThat(cells(result, "id")).containsExactly("1", "2", "4", "1", "2");
        assertThat(cells(result, "gdp")).containsExactly(4, 8, null, 0, null);
        assertThat(cells(result, "size")).containsExactly(null, "large", null, null, null);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void whatIsNoFiniteNumberBecomesMissingWithAWarning() {
        Result result = prepare(PANEL, step("derive", "y", "log(gdp)"));
        assertThat(cells(result, "y")).containsExactly(Math.log(4), Math.log(8), null, null, null);
        assertThat(warnings(result)).contains("log(gdp) is infinite in 1 row", "undefined, and so missing, in 1 row");

        Result stored = prepare(new Data(2).with("x", i -> 1.0 / i));
        assertThat(cells(stored, "x")).containsExactly(null, 1);
        assertThat(warnings(stored)).contains("\"x\" is infinite in 1 row");
    }

    @Test
    void lagsUseThePanelByItsNamesAtThatStep() {
        Map<String, Object> panel = object("unit", "iso", "time", "year");
        Object rename = step("rename", "iso", "Country Code");
        Result result =
                PANEL.run(new Prepare(), "panel", panel, "steps", List.of(rename, step("derive", "g", "d(gdp)")));
        assertThat(cells(result, "g")).containsExactly(null, 4, null, null, -1);
        assertThat(result.warnings()).isEmpty();

        assertThat(warnings(PANEL.run(new Prepare(), "panel", panel, "steps", List.of(rename))))
                .contains("panel has no effect");
        assertThat(warnings(PANEL.run(
                        new Prepare(), "panel", panel, "steps", List.of(rename, step("derive", "g", "l(gdp, 9)")))))
                .contains("missing in every row");
        assertThatThrownBy(() -> prepare(PANEL, step("derive", "g", "d(gdp)"))).hasMessageContaining("lags need panel");
    }

    @Test
    void renameSwapsNamesButMakesNoTwoAlike() {
        Result result = prepare(PANEL, step("rename", "gdp", "year", "year", "`gdp`"));
        assertThat(names(result)).containsExactly("Country Code", "gdp", "year");
        assertThat(cells(result, "gdp")).startsWith(2000);
        assertThatThrownBy(() -> prepare(PANEL, step("rename", "gdp", "year")))
                .hasMessageContaining("two columns would be named \"gdp\"");
        assertThatThrownBy(() -> prepare(PANEL, step("rename", "gdp", "output")))
                .hasMessageContaining("The new name comes first");
    }

    @Test
    void aRefusalPointsAtItsStepAndListsTheColumnsThere() {
        ModelException refusal = catchThrowableOfType(
                ModelException.class,
                () -> prepare(PANEL, step("select", List.of("Country Code", "gdp")), step("filter", "year > 2000")));
        assertThat(refusal.faults().get(0).pointer()).isEqualTo("#/parameters/steps/1/filter");
        assertThat(refusal).hasMessageContainingAll("Step 2", "no column \"year\"", "are \"Country Code\", \"gdp\".");

        assertThatThrownBy(() -> prepare(PANEL, object("filter", "1", "select", List.of("gdp"))))
                .hasMessageContaining("filter and select");
        assertThatThrownBy(() -> prepare(PANEL, object())).hasMessageContaining("Step 1: it is empty");
        assertThatThrownBy(() -> prepare(
                        PANEL, Collections.nCopies(101, step("filter", "1")).toArray()))
                .hasMessageContaining("0 to 100");
    }

    @Test
    void slipsInAnExpressionAreExplained() {
        assertThatThrownBy(() -> prepare(PANEL, step("filter", "Country Code == 'ALA'")))
                .hasMessageContaining("`Country Code`");
        assertThatThrownBy(() -> prepare(PANEL, step("filter", "`Country Code` == ALA")))
                .hasMessageContaining("Text goes in quotes");
        assertThatThrownBy(() -> prepare(PANEL, step("filter", "gdp != NA"))).hasMessageContaining("is.na(x)");
        assertThat(warnings(prepare(Data.csv("2019,2020\n1,2"), step("derive", "growth", "`2020` / 2019"))))
                .contains("write `2019`");
    }

    @Test
    void unitsGoWhereTheValuesGo() {
        Dataset wide = Data.csv("id,2000,2001\na,1,2\nb,3,4")
                .dataset()
                .withUnits(Map.of("2000", "°C above 1900", "2001", "°C above 1900"));
        Dataset people = Data.csv("id,people\na,1\nb,2").dataset().withUnits(Map.of("people", "million"));
        Result result = prepare(
                Map.of("here", wide, "there", people),
                step("longer"),
                step("wider", "namesFrom", "year", "valuesFrom", "value"),
                step("rename", "t", 2001),
                step("join", "dataset", "there", "on", object("id", "id")),
                step("derive", "copy", "t"),
                step(
                        "aggregate",
                        "values",
                        object(
                                "mean",
                                "mean(copy, people)",
                                "sd",
                                "sd(t)",
                                "all",
                                "sum(people)",
                                "n",
                                "count(t)",
                                "square",
                                "max(t^2)")));
        Map<String, String> units = Map.of("mean", "°C above 1900", "sd", "°C", "all", "million");
        assertThat(result.units()).isEqualTo(units);
        assertThat(result.datasets().get("dataset").chunks().get(0).units()).isEqualTo(units);
    }

    @Test
    void aJobTooLargeIsRefusedWithItsNeedBeforeAnythingIsRead() {
        Dataset vast = new Dataset() {
            @Override
            public int rows() {
                return 2_000_000_000;
            }

            @Override
            public List<Column> columns() {
                return IntStream.range(1000, 2000)
                        .mapToObj(year -> new Column("" + year, Column.Type.NUMBER))
                        .toList();
            }

            @Override
            public double[] numbers(String name) {
                throw new AssertionError("read " + name);
            }

            @Override
            public String[] texts(String name) {
                throw new AssertionError("read " + name);
            }
        };
        assertThatThrownBy(() -> prepare(Map.of("here", vast), step("longer")))
                .hasMessageContainingAll("Step 1", "needs a heap of at least", "PIGOU_WORKER_HEAP");
        // A thousand columns of 16 GB, and a thousand more to derive, need 32 TB before the heap's reserve.
        Map<String, Object> many = new HashMap<>();
        IntStream.range(0, 1000).forEach(i -> many.put("x" + i, "`1000` + 1"));
        assertThatThrownBy(() -> prepare(Map.of("here", vast), step("derive", many)))
                .hasMessageContaining("at least 42,8");
        assertThatThrownBy(() -> prepare(Map.of("here", vast))).hasMessageContaining("needs a heap of at least");
    }

    @Test
    void aRunCanBeCancelledWithinAStep() {
        Prepare model = new Prepare();
        Prepare.Settings settings = model.resolve(
                Map.of("dataset", "here", "steps", List.of(step("aggregate", "by", List.of("year")))),
                Inputs.of(Map.of("here", PANEL.dataset())));
        assertThatThrownBy(() -> model.run(settings, share -> {
                    throw new CancellationException("at " + share);
                }))
                .hasMessage("at 0.0");
    }
}
