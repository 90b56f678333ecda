package org.pigou.econometrics.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pigou.econometrics.prepare.Steps.cells;
import static org.pigou.econometrics.prepare.Steps.names;
import static org.pigou.econometrics.prepare.Steps.object;
import static org.pigou.econometrics.prepare.Steps.prepare;
import static org.pigou.econometrics.prepare.Steps.step;
import static org.pigou.econometrics.prepare.Steps.warnings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pigou.econometrics.Data;
import org.pigou.model.Result;

class JoinTest {
    private static Result join(Data here, Data there, String type, Object... on) {
        return prepare(
                Map.of("here", here.dataset(), "there", there.dataset()),
                step("join", "dataset", "there", "on", object(on), "type", type));
    }

    @Test
    void rowsWithoutAMatchAreCountedAndTheSpellingsShown() {
        Data here = new Data(26)
                .withText("iso", i -> i < 24 ? i < 12 ? "ZAR" : "ROM" : "ALA")
                .with("year", i -> i % 12);
        Data there = Data.csv("code,year,t\nALA,1,20\nALA,0,10\nCOD,0,30");

        Result left = join(here, there, "left", "iso", "code", "year", "year");
        assertThat(names(left)).containsExactly("iso", "year", "t");
        assertThat(cells(left, "t")).hasSize(26).endsWith(null, 10, 20);
        assertThat(warnings(left))
                .contains("no match for 24 rows", "(\"ZAR\", 9) and 14 more", "has \"ROM\", \"ZAR\"", "has \"COD\"");
        assertThat(cells(join(here, there, "inner", "iso", "code", "year", "year"), "t"))
                .containsExactly(10, 20);
    }

    @Test
    void aMissingKeyMatchesNothingAndZeroHasNoSign() {
        double[] ours = {-0.0, Double.NaN, 0.5};
        double[] theirs = {Double.NaN, 0.5, Double.NaN, 0.0};
        Result result = join(
                new Data(3).with("k", i -> ours[i]),
                new Data(4).with("k", i -> theirs[i]).with("row", i -> i),
                "left",
                "k",
                "k");
        assertThat(cells(result, "row")).containsExactly(3, null, 1);
        assertThat(warnings(result)).contains("no match for 1 row", ": missing.");
    }

    @Test
    void aTakenNameGetsYUntilItIsFree() {
        Result result = join(Data.csv("k,x\n1,1"), Data.csv("k,x,x.y\n1,2,3"), "left", "k", "k");
        assertThat(names(result)).containsExactly("k", "x", "x.y.y", "x.y");
        assertThat(cells(result, "x.y.y")).containsExactly(2);
        assertThat(warnings(result)).contains("\"x.y.y\"");
    }

    @Test
    void aDuplicateIsRefusedEvenIfNoRowAsksForIt() {
        assertThatThrownBy(() -> join(Data.csv("k\na"), Data.csv("k,x\nb,1\na,2\nb,3"), "left", "k", "k"))
                .hasMessageContainingAll("duplicate", "rows 1 and 3", "\"b\"");
    }

    @Test
    void keysOfDifferentTypesAndUnknownKeysAreRefusedByName() {
        Data numbers = Data.csv("fips\n1001");
        Data others = new Data(1).withText("code", i -> "01001").withDates("day", i -> "2001-01-01");
        assertThatThrownBy(() -> join(numbers, others, "left", "fips", "code"))
                .hasMessageContainingAll("\"fips\" holds numbers", "\"code\" holds text", "factor(");
        assertThatThrownBy(() -> join(numbers, others, "left", "fips", "day"))
                .hasMessageContainingAll("\"day\" holds dates", "year(");
        assertThatThrownBy(() -> join(numbers, others, "left", "fips", "county"))
                .hasMessageContainingAll("other dataset", "\"code\", \"day\"");
    }

    @Test
    void aMonthMatchesItsFirstDay() {
        Result result = join(
                new Data(2).withDates("day", i -> "2001-03-0" + (i + 1)),
                new Data(1).withDates("month", i -> "2001-03").with("x", i -> 7),
                "left",
                "day",
                "month");
        assertThat(cells(result, "x")).containsExactly(7, null);
        assertThat(warnings(result)).contains("only its first day");
    }

    @Property(tries = 40, seed = "2")
    void agreesWithASearchOfEveryPair(@ForAll long seed, @ForAll boolean inner) {
        Random random = new Random(seed);
        List<List<Integer>> ours = keys(random);
        List<List<Integer>> theirs = keys(random).stream().distinct().toList();
        List<Object> kept = new ArrayList<>();
        List<Object> matches = new ArrayList<>();
        for (int row = 0; row < ours.size(); row++) {
            int match = ours.get(row).contains(0) ? -1 : theirs.indexOf(ours.get(row));
            if (match >= 0 || !inner) {
                kept.add(row);
                matches.add(match < 0 ? null : match);
            }
        }

        Result result = join(table(ours), table(theirs), inner ? "inner" : "left", "a", "a", "b", "b");
        assertThat(cells(result, "row")).isEqualTo(kept);
        assertThat(cells(result, "row.y")).isEqualTo(matches);
    }

    private static List<List<Integer>> keys(Random random) {
        int range = 2 + random.nextInt(12);
        return IntStream.range(0, random.nextInt(100))
                .mapToObj(row -> List.of(random.nextInt(range), random.nextInt(range)))
                .toList();
    }

    /** 0 stands for a missing key. */
    private static Data table(List<List<Integer>> keys) {
        return new Data(keys.size())
                .withText(
                        "a",
                        i -> keys.get(i).get(0) == 0 ? null : "a" + keys.get(i).get(0))
                .with(
                        "b",
                        i -> keys.get(i).get(1) == 0 ? Double.NaN : keys.get(i).get(1) / 2.0)
                .with("row", i -> i);
    }
}
