package org.pigou.tabular.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pigou.messages.Json;

class JournalTableTest {
    private static JournalTable.Fit fit(String term, double estimate, double p) {
        return new JournalTable.Fit(
                Json.tree("{\"formula\": \"log(y) ~ x | firm\", \"cluster\": [\"firm\"], \"family\": \"gaussian\"}"),
                Json.tree(Json.write(Map.of(
                        "summary", Map.of("observations", 12_000, "rSquared", 0.5),
                        "tables",
                                Map.of(
                                        "fixedEffects", Map.of("name", List.of("firm")),
                                        "coefficients",
                                                Map.of(
                                                        "estimate",
                                                        List.of(estimate),
                                                        "standardError",
                                                        List.of(0.01234567),
                                                        "pValue",
                                                        List.of(p)))))),
                Map.of(term, 0));
    }

    @Test
    void termsLineUpAcrossFits() {
        assertThat(JournalFormat.TEXT.lines(JournalTable.of(List.of(fit("x", -1.23456, 0.03), fit("z", 2e-7, 0.1)))))
                .containsExactly(
                        "                          (1)           (2)",
                        "                       log(y)        log(y)",
                        "----------------------------------------------",
                        "x                      -1.235**",
                        "                    (0.01235)",
                        "z                                 2.000e-07",
                        "                                  (0.01235)",
                        "----------------------------------------------",
                        "firm fixed effects        Yes           Yes",
                        "Standard errors       by firm       by firm",
                        "Observations           12,000        12,000",
                        "R²                     0.5000        0.5000",
                        "----------------------------------------------",
                        JournalTable.NOTE);
    }

    @Test
    void aTermsNameStaysText() {
        JournalTable table = JournalTable.of(List.of(fit("[\\input{a}|<b>_^^5c%\n", -2e-7, 0.001)));
        assertThat(JournalFormat.LATEX.lines(table))
                .contains(
                        "{}[\\textbackslash{}input\\{a\\}$|$$<$b$>$\\_\\textasciicircum{}\\textasciicircum{}5c\\%  & $-2.000{\\times}10^{-7}{}^{***}$ \\\\");
        assertThat(JournalFormat.MARKDOWN.lines(table))
                .contains("|---|---:|", "| \\[\\\\input{a}\\|\\<b\\>\\_\\^\\^5c%  | -2.000e-07\\*\\*\\* |");
    }

    @Test
    void slopesAloneAreNoFixedEffectAndOfSeveralOutcomesTheFirstIsNamed() {
        JournalTable.Fit fit = new JournalTable.Fit(Json.tree("""
                        {"formula": "c(a, b) ~ x | county + state[[t, u]]", "vcov": "conley", "conley": {"cutoff": 500.0}}"""), Json.tree("""
                        {"tables": {"outcomes": {"outcome": ["a", "b"]},
                          "fixedEffects": {"name": ["county", "state"], "slopes": [0, 2], "constant": [true, false]}}}"""), Map.of());

        assertThat(JournalFormat.TEXT.lines(JournalTable.of(List.of(fit))))
                .map(line -> line.strip().replaceAll(" +", " "))
                .contains("a", "county fixed effects Yes", "Slopes by state 2", "Standard errors conley, 500 km")
                .noneMatch(line -> line.startsWith("state fixed"));
    }
}
