package org.pigou.reproduce;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pigou.messages.Json;

class ReportTest {
    /**
     * Chapter 2's section, from stub runs that give table 2.1's losses except this one. A negative loss fails the run.
     */
    private static Section discounting(double energyTaxOnlyLoss) {
        return Paper.ALL.stream()
                .filter(paper -> paper.id().equals("von-below-2"))
                .findFirst()
                .orElseThrow()
                .reproduce(new Runner() {
                    @Override
                    public JsonNode run(String subject, String... assignments) {
                        if (energyTaxOnlyLoss < 0) {
                            throw new Paper.RunFailed("<failed>");
                        }
                        return Json.tree(Json.write(Map.of(
                                "result",
                                Map.of(
                                        "summary",
                                        Map.of(
                                                "laissezFaireLoss",
                                                subject.contains("both") ? 0.0013 : 6.1,
                                                "energyTaxOnlyLoss",
                                                energyTaxOnlyLoss,
                                                "plannerPigouTaxLoss",
                                                4.2,
                                                "marketPigouTaxLoss",
                                                5.88)))));
                    }

                    @Override
                    public Map<String, double[]> draws(JsonNode ensemble) {
                        return Map.of();
                    }
                });
    }

    @Test
    void aNumberFailsOnceItNoLongerRoundsToThePublishedOne() {
        assertThat(discounting(0.4049).checks().map(Check::verdict))
                .containsOnly(Check.Verdict.MATCHES, Check.Verdict.EXPLAINED);
        assertThat(discounting(0.4051).checks().map(Check::verdict)).containsOnlyOnce(Check.Verdict.FAILS);
    }

    @Test
    void aMissingNumberFailsEvenWhereItMayDiffer() {
        assertThat(Check.of("", "1", Double.NaN).mayDiffer("").verdict()).isEqualTo(Check.Verdict.FAILS);
        assertThat(Check.of("", "2.87e-3", 0.002876).verdict()).isEqualTo(Check.Verdict.FAILS);
    }

    @Test
    void aFailedRunFailsTheReport() {
        assertThat(Report.of(List.of(discounting(-1)))).contains("&lt;failed&gt;", "<td class=\"FAILS\">");
    }
}
