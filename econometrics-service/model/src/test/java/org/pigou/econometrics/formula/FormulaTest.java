package org.pigou.econometrics.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pigou.econometrics.Data.terms;

import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.econometrics.Data;
import org.pigou.econometrics.data.Frame;
import org.pigou.econometrics.data.Panel;
import org.pigou.econometrics.data.Workspace;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;

class FormulaTest {
    private static Data data() {
        Random random = new Random(1);
        Data data = new Data(60)
                .with("unit", i -> i % 6)
                .with("year", i -> 2000 + 5 * Math.floorDiv(i, 6))
                .with("g", i -> 8 + i % 3)
                .withText("r", i -> i % 2 == 0 ? "north" : "south");
        Stream.of("y", "x", "z", "my x").forEach(name -> data.with(name, i -> 1 + random.nextDouble()));
        return data;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            z + x:z + z                 @ (Intercept); z; z:x
            x*z + I(x*z/2+1.0 + x^3)    @ (Intercept); x; z; I(x * z/2 + 1 + x^3); x:z
            0 + r + factor(g)           @ rnorth; rsouth; factor(g)9; factor(g)10
            r:x - 1                     @ rnorth:x; rsouth:x
            r*x                         @ (Intercept); rsouth; x; rsouth:x
            (x + z):`my x`              @ (Intercept); x:`my x`; z:`my x`
            i(g, ref=c(8, 10)) + i(r)   @ (Intercept); g::9; r::south
            i(r, x)                     @ (Intercept); r::north:x; r::south:x
            i(r):x                      @ (Intercept); r::north:x; r::south:x
            x:i(r)                      @ (Intercept); x:r::north; x:r::south
            i(r)*x                      @ (Intercept); r::south; x; r::south:x
            i(r, ref='south'):x         @ (Intercept); r::north:x
            i(g > 8, r)                 @ (Intercept); g > 8::0:r::south; g > 8::1:r::north; g > 8::1:r::south
            0 + i(g > 8, r)             @ g > 8::0:r::north; g > 8::0:r::south; g > 8::1:r::north; g > 8::1:r::south
            i(g, r, ref=8:9)            @ (Intercept); g::10:r::north; g::10:r::south
            l(x, -1:1) + d(log(z))      @ (Intercept); l(x, -1); l(x, 0); l(x, 1); d(log(z))
            """)
    void termsAreNamedAndOrderedAsInR(String regressors, String names) {
        assertThat(String.join(
                        "; ",
                        terms(data().regress("y ~ " + regressors, "panel", Map.of("unit", "unit", "time", "year")))))
                .isEqualTo(names);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '$', textBlock = """
            -2^2                      @ -4
            2^3^2                     @ 512
            2^-1 * 4                  @ 2
            8 - 2 - 1                 @ 5
            !a == 2                   @ 1
            1 | 0 & 0                 @ 1
            2 * a %in% c(1, 3)        @ 2
            t == 'b' & t < "c"        @ 1
            m > 0 | TRUE              @ 1
            TRUE | m > 0              @ 1
            m > 0 | FALSE             @ NaN
            m > 0 & FALSE             @ 0
            FALSE & m > 0             @ 0
            m > 0 & TRUE              @ NaN
            is.na(m) | m < 1          @ 1
            m %in% c(1, 2)            @ 0
            m^0                       @ NaN
            is.na(m) + is.na(log(0))  @ 1
            """)
    void operatorsBindAsInR(String expression, double value) {
        Frame frame = new Frame(Data.csv("a,m,t\n1,,b\n2,2,a").dataset(), null, new Workspace(Monitor.NONE));
        assertThat((Double) frame.numbers(Expression.parse("filter", expression))[0])
                .isEqualTo(Double.valueOf(value));
    }

    @Test
    void lagsGoByTimeAndNeverCrossAGapOrAUnit() {
        Frame frame = new Frame(
                Data.csv("u,t,x\na,2020,4\nb,2005,6\na,2000,1\na,2005,2\nb,2000,5\na,2015,3")
                        .dataset(),
                new Panel("u", "t"),
                new Workspace(Monitor.NONE));
        double none = Double.NaN;
        assertThat(frame.numbers(Expression.parse("formula", "l(x)"))).containsExactly(3, 5, none, 1, none, none);
        assertThat(frame.numbers(Expression.parse("formula", "f(x, 2)")))
                .containsExactly(none, none, none, 3, none, none);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '$', textBlock = """
            y ~ x +            @ 8  @ the end
            y ~ log(x          @ 10 @ ")"
            y ~ x^2            @ 6  @ I()
            y ~ x - z          @ 7  @ I()
            y ~ system('ls')   @ 5  @ no function
            y ~ x + yaer       @ 9  @ "year"
            y ~ log(r)         @ 9  @ is text
            y ~ i(g, ref=7)    @ 14 @ no level
            y ~ l(x)           @ 5  @ need panel
            y ~ x | log(g)     @ 9  @ cannot group
            y = x              @ 3  @ "~"
            y ~ I(r == “a”)    @ 12 @ straight quotes
            """)
    void aRefusalGivesTheColumnOfTheFault(String formula, int column, String advice) {
        assertThatThrownBy(() -> data().regress(formula))
                .hasMessageContainingAll("In formula, at column " + column + ":", advice);
    }

    @Test
    void limitsRefuseAndWhatIsBelowThemRuns() {
        assertThatThrownBy(() -> data().regress("y ~ " + "(".repeat(900) + "x"))
                .hasMessageContaining("nested more than");
        assertThatThrownBy(() -> data().regress("y ~ x" + "+x".repeat(1500))).hasMessageContaining("limit of 2000");
        assertThatThrownBy(() -> data().regress("y ~ x"
                        + IntStream.range(0, 40).mapToObj(i -> "*x" + i).collect(Collectors.joining())))
                .hasMessageContaining("1000 terms");
        assertThatThrownBy(() -> data().regress("y ~ l(x, 1:999999999)")).hasMessageContaining("1000 values");
        assertThat(terms(data().regress("y ~ I(x" + "+x".repeat(490) + ")" + ":z".repeat(490))))
                .hasSize(2);
    }

    /** Well-formed formulas, of which some are then damaged. */
    @Test
    void anyFormulaGivesAResultOrARefusal() {
        Random random = new Random(2);
        Data data = data().with("m", i -> i % 7 == 0 ? Double.NaN : i % 4);
        int fitted = 0;
        for (int trial = 0; trial < 4000; trial++) {
            StringBuilder formula = new StringBuilder(pick(random, "y", "m", "I(y > 1.5)", "exp(400 * y)") + " ~ "
                    + randomTerms(random, 3) + pick(random, "", "", " | unit", " | r^g + m")
                    + pick(random, "", "", " | z ~ " + randomTerms(random, 1)));
            if (trial % 3 == 0) {
                int at = random.nextInt(formula.length());
                formula.replace(
                        at,
                        at + random.nextInt(2),
                        pick(random, "", "(", ")", "~", "|", "'", "`", ",", "=", "😀", "\0", "1e999", "!"));
            }
            try {
                data.regress(
                        formula.toString(),
                        "panel",
                        Map.of("unit", "unit", "time", "year"),
                        "family",
                        trial % 5 == 0 ? "poisson" : "gaussian",
                        "vcov",
                        pick(random, "iid", "hetero", "newey-west"));
                fitted++;
            } catch (ModelException refusal) {
                assertThat(refusal.kind())
                        .as("%s: %s", formula, refusal)
                        .isIn(ModelException.Kind.INVALID_INPUT, ModelException.Kind.NOT_CONVERGED);
            } catch (RuntimeException fault) {
                throw new AssertionError(formula.toString(), fault);
            }
        }
        assertThat(fitted).isGreaterThan(400);
    }

    private static String randomTerms(Random random, int depth) {
        if (depth == 0 || random.nextInt(4) == 0) {
            return pick(random, "x", "z", "r", "g", "m", "x", "year", "0", "1", "'north'");
        }
        return pick(
                        random,
                        "A + B",
                        "A + B",
                        "A * B",
                        "A:B",
                        "(A)",
                        "I(A/B)",
                        "I(A == B)",
                        "log(A)",
                        "factor(A)",
                        "i(A)",
                        "i(A, B)",
                        "l(A, 1:2)",
                        "d(A)",
                        "I(A %in% B)",
                        "is.na(A)")
                .replace("A", randomTerms(random, depth - 1))
                .replace("B", randomTerms(random, depth - 1));
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
