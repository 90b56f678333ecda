package org.pigou.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pigou.reproduce.Check.Verdict.EXPLAINED;
import static org.pigou.reproduce.Check.Verdict.FAILS;
import static org.pigou.reproduce.Check.Verdict.FITTED;
import static org.pigou.reproduce.Check.Verdict.MATCHES;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.messages.Json;

class ReportTest {
    /** Chapter 2's section, from runs that give table 2.1's losses but for these two. */
    private static Section discounting(double energyTaxOnlyLoss, double plannerPigouTaxLoss) {
        return section(
                "von-below-2",
                example -> Json.MAPPER.valueToTree(Map.of(
                        "result",
                        Map.of(
                                "summary",
                                Map.of(
                                        "laissezFaireLoss",
                                        example.contains("impatient")
                                                ? 0.00438
                                                : example.contains("both") ? 0.0013 : 6.1,
                                        "energyTaxOnlyLoss",
                                        energyTaxOnlyLoss,
                                        "plannerPigouTaxLoss",
                                        plannerPigouTaxLoss,
                                        "marketPigouTaxLoss",
                                        5.88)))));
    }

    private static Section failed(String id) {
        return section(id, example -> {
            throw new Paper.RunFailed("<failed>");
        });
    }

    private static Section section(String id, Function<String, JsonNode> runs) {
        return Paper.ALL.stream()
                .filter(paper -> paper.id().equals(id))
                .findFirst()
                .orElseThrow()
                .reproduce(new Runner() {
                    @Override
                    public JsonNode run(String subject, String... assignments) {
                        return runs.apply(subject);
                    }

                    @Override
                    public Map<String, double[]> draws(JsonNode ensemble) {
                        return Map.of();
                    }
                });
    }

    @Test
    void aNumberFailsOnceItNoLongerRoundsToThePublishedOne() {
        assertThat(discounting(0.4049, 4.2).checks().map(Check::verdict)).doesNotContain(FAILS);
        assertThat(discounting(0.4051, 4.2).checks().map(Check::verdict)).containsOnlyOnce(FAILS);
        assertThat(Check.of("", "2.87e-3", 0.002876).verdict()).isEqualTo(FAILS);
    }

    /** Row 5 is printed as 3.29, and recorded as 4.1941. */
    @ParameterizedTest
    @CsvSource({"4.23, EXPLAINED", "4.16, EXPLAINED", "4.24, FAILS", "4.15, FAILS", "3.29, FAILS", "NaN, FAILS"})
    void aNumberThatDiffersFailsOnceItMovesByOnePerCent(double loss, Check.Verdict verdict) {
        assertThat(discounting(0.4, loss).checks().map(Check::verdict))
                .containsExactly(MATCHES, EXPLAINED, FITTED, MATCHES, verdict, MATCHES);
    }

    @Test
    void aSampledNumberMayMoveByFourStandardErrors() {
        assertThat(Check.of("", "1335", new Sampled(1311, 1)).differs(1307.1).verdict())
                .isEqualTo(EXPLAINED);
        assertThat(Check.of("", "1335", new Sampled(1312, 1)).differs(1307.1).verdict())
                .isEqualTo(FAILS);
    }

    @Test
    void theBootstrapGivesTheStandardErrorOfAMedian() {
        Random random = new Random(3);
        Draws draws = new Draws(Map.of(
                "x", DoubleStream.generate(random::nextGaussian).limit(10_000).toArray()));

        assertThat(draws.sampled(sample -> sample.percentile("x", 50)).standardError())
                .isCloseTo(Math.sqrt(Math.PI / 2 / 10_000), withinPercentage(30));
    }

    @Test
    void aDifferenceInTheLastDigitsMayNotGrow() {
        assertThat(Check.of("", "6647.115", 6647.21).differs(6647.2056).verdict())
                .isEqualTo(EXPLAINED);
        assertThat(Check.of("", "6647.115", 6648).differs(6647.2056).verdict()).isEqualTo(FAILS);
    }

    @Test
    void aNumberFromOtherDataFailsOnceItMoves() {
        assertThat(Check.of("", "0.069", 0.0481).notPublic(0.048).verdict()).isEqualTo(Check.Verdict.NOT_PUBLIC);
        assertThat(Check.of("", "0.069", 0.049).notPublic(0.048).verdict()).isEqualTo(FAILS);
    }

    @Test
    void aBoundIsNoValue() {
        assertThat(Check.of("", Claim.below(1000), 829).verdict()).isEqualTo(MATCHES);
        assertThat(Check.of("", Claim.below(1000), 1000).verdict()).isEqualTo(FAILS);
        assertThat(Check.of("", Claim.above(2000), 1999.9).verdict()).isEqualTo(FAILS);
        assertThat(Check.of("", Claim.between(-1, 0), -1.4).verdict()).isEqualTo(FAILS);
        assertThat(Check.of("", "1", 0.7).roundFigure().verdict()).isEqualTo(FAILS);
        assertThat(Check.of("", "100", 109).roundFigure().verdict()).isEqualTo(MATCHES);
    }

    @Test
    void aFailedRunFailsTheReport() {
        assertThat(Report.of(List.of(failed("von-below-2")))).contains("&lt;failed&gt;", "<td class=\"FAILS\">");
    }

    @Test
    void thePapersTotalLeavesOutDicesListings() {
        List<Section> sections =
                List.of(failed("dice"), failed("greiner"), discounting(0.4, 4.2), failed("von-below-3"));

        assertThat(Total.byPaper(sections))
                .extracting(Total::id, total -> List.copyOf(total.counts().values()))
                .containsExactly(
                        tuple("greiner", List.of(0L, 0L, 0L, 0L, 1L)),
                        tuple("von-below", List.of(3L, 1L, 2L, 0L, 1L)),
                        tuple("papers", List.of(3L, 1L, 2L, 0L, 2L)),
                        tuple("dice", List.of(0L, 0L, 0L, 0L, 1L)));
    }
}
