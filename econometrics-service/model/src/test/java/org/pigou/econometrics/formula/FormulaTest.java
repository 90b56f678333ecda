package org.pigou.econometrics.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pigou.econometrics.Data.terms;

import java.util.List;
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
            x^2 + log(z)^2:x + I(g %% 2) @ (Intercept); I(x^2); I(g%%2); I(log(z)^2):x
            poly(x, 2, raw=TRUE):z      @ (Intercept); poly(x, 2, raw = TRUE)1:z; poly(x, 2, raw = TRUE)2:z
            poly(x, 1) + ns(z, df=2)    @ (Intercept); poly(x, 1); ns(z, df = 2)1; ns(z, df = 2)2
            cut(g, c(Inf, 9.5, 8, -Inf)) @ (Intercept); cut(g, c(Inf, 9.5, 8, -Inf))(8,9.5]; cut(g, c(Inf, 9.5, 8, -Inf))(9.5,Inf]
            0 + cut(g, 9:11, right=F)   @ cut(g, 9:11, right = F)[9,10); cut(g, 9:11, right = F)[10,11)
            i(g, x, 9) + i(r, 'south')  @ (Intercept); g::8:x; g::10:x; r::north
            i(g, keep=8:9)              @ (Intercept); g::8; g::9
            i(r, i.g, ref2=8, keep='north') @ (Intercept); r::north:g::9; r::north:g::10
            ifelse(g > 8, r, 'none')    @ (Intercept); ifelse(g > 8, r, "none")north; ifelse(g > 8, r, "none")south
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
            -7 %/% 2 * 10 + -7 %% 2   @ -39
            7 %% -2                   @ -1
            1 %/% 0.1                 @ 9
            a %/% 0 == Inf            @ 1
            pmin(3, a, 2) + pmax(a, 5) @ 6
            pmax(a, m)                @ NaN
            ifelse(a == 1, 4, m)      @ 4
            ifelse(a == 2, 4, m)      @ NaN
            ifelse(m > 0, 1, 1)       @ NaN
            floor(-1.5) * ceiling(2.1) @ -6
            log10(1000) + log1p(0)    @ 3
            asinh(-1e200) < -461      @ 1
            is.na(cut(a, 1:3))        @ 1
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
            y ~ x/z            @ 6  @ a + a:b
            y ~ x - z          @ 7  @ I()
            y ~ system('ls')   @ 5  @ no function
            y ~ x + yaer       @ 9  @ "year"
            y ~ log(r)         @ 9  @ is text
            y ~ i(g, ref=7)    @ 14 @ no level
            y ~ l(x)           @ 5  @ need panel
            y ~ x | g:r        @ 10 @ cannot group
            y = x              @ 3  @ "~"
            y ~ I(r == “a”)    @ 12 @ straight quotes
            y ~ csw(x, z)      @ 5  @ sweep over formula
            sw(y, z) ~ x       @ 1  @ c(a, b)
            y ~ sunab(g, year) @ 5  @ staggered-did
            y ~ bs(x, 4)       @ 5  @ ns(x, df = k)
            y ~ as.factor(g)   @ 5  @ factor(x)
            y ~ i(g, bin=2)    @ 14 @ cut(
            y ~ l(x, fill=0)   @ 15 @ ifelse(is.na(
            y ~ .[x]           @ 6  @ Write the terms out
            y ~ ..controls     @ 5  @ macros
            y ~ g[x]           @ 6  @ after the |
            y ~ d$x            @ 6  @ name alone
            y ~ log(poly(x))   @ 9  @ several columns
            y ~ offset(x):z    @ 5  @ term of its own
            y ~ cut(x, 4)      @ 5  @ two or more breaks
            y ~ cut(x, seq(3)) @ 12 @ List the values
            y ~ poly(g, 3)     @ 5  @ Lower the degree
            y ~ ns(g, 5)       @ 5  @ must all differ
            y ~ i(g, x, ref2=1) @ 5 @ i.g
            y ~ i(g, keep=7)   @ 15 @ no level
            y ~ year(x)        @ 10 @ needs dates
            y ~ I(g = 8)       @ 11 @ ==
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
                    + randomTerms(random, 3)
                    + pick(random, "", "", " | unit", " | r^g + m", " | unit[x, m]", " | r[[z]] + floor(x)")
                    + pick(random, "", "", " | z ~ " + randomTerms(random, 1)));
            if (trial % 3 == 0) {
                int at = random.nextInt(formula.length());
                formula.replace(
                        at,
                        at + random.nextInt(2),
                        pick(
                                random, "", "(", ")", "~", "|", "'", "`", ",", "=", "😀", "\0", "1e999", "!", "[", "]",
                                "%"));
            }
            try {
                data.regress(
                        formula.toString(),
                        "panel",
                        Map.of("unit", "unit", "time", "year"),
                        "family",
                        trial % 5 == 0 ? "poisson" : "gaussian",
                        "vcov",
                        pick(random, "iid", "hetero", "newey-west"),
                        trial % 4 == 0 ? "response" : "fitted",
                        trial % 4 == 0
                                ? Map.of(
                                        "variable",
                                        "x",
                                        "values",
                                        List.of(0, 1.5),
                                        "reference",
                                        1.2,
                                        "hold",
                                        Map.of("z", 1, "r", "north", "g", 9, "m", 1))
                                : true);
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
                        "is.na(A)",
                        "A^2",
                        "poly(A, 2)",
                        "ns(A, 2)",
                        "cut(A, c(0, 1.5, Inf))",
                        "i(A, i.g, ref2 = 8)",
                        "pmax(A, B)",
                        "ifelse(A, B, A)",
                        "offset(A)")
                .replace("A", randomTerms(random, depth - 1))
                .replace("B", randomTerms(random, depth - 1));
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
