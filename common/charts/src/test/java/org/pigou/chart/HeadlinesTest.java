package org.pigou.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.messages.Json;
import org.pigou.model.Answer;
import org.pigou.model.Output;

class HeadlinesTest {
    private static final Answer COST = Answer.of("cost", "Cost").inYear("vintage", Map.of("old", 2005, "new", 2020));
    private static final Output PLAIN = new Output("cost", "US$/t", "");
    private static final List<Output> OUTPUTS = List.of(PLAIN, new Output("equivalent", "", "").weightedBy(PLAIN));

    private static List<String> told(String run, Answer... answers) {
        Map<String, Object> model = Map.of("answers", answers, "outputs", Map.of("summary", OUTPUTS));
        return Headlines.of(Json.tree(run), Json.tree(Json.write(model))).stream()
                .map(one -> String.join("|", one.title(), one.value(), one.unit(), one.detail()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            50.20673   | 0       | 50.2
            2.0004     | 0       | 2.00
            99.96      | 0       | 100
            2071       | 0       | 2071
            548181     | 0       | 548,181
            -0.00040563| 0       | -0.000406
            7.585e-18  | 0       | 7.59e-18
            1.5791     | 0.1835  | 1.58
            0.999512   | 0.00002 | 0.999512
            3.14159    | 1500    | 3.1
            19329.9    | 9749    | 19,300
            2.5000001  | 1e-16   | 2.50
            0          | 1       | 0
            """)
    void aNumberHasTheDigitsThatItsSpreadAllows(double value, double spread, String text) {
        assertThat(Digits.of(value, spread)).isEqualTo(text);
    }

    @Test
    void roundingMovesNoNumberByMoreThanATwentiethOfItsSpread() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(-3, 9));
            double spread = Math.abs(value) * Math.pow(10, random.nextDouble(-6, 2));
            assertThat(Double.parseDouble(Digits.of(value, spread).replace(",", "")))
                    .isCloseTo(value, within(spread / 20));
        }
    }

    @Test
    void aRunLeadsWithTheAnswersThatItHas() {
        String run = """
                {"parameters": {"vintage": "new"}, "result": {
                  "summary": {"cost": 50.20673, "equivalent": 50.20673, "loss": -0.22123, "att": 1.5791, "se": 0.1835, "class": null},
                  "units": {"cost": "US$/t", "loss": "share of output"}, "fullUnits": {"cost": "2019 US$/t"}}}
                """;

        assertThat(told(
                        run,
                        COST,
                        Answer.of("equivalent", "Equivalent"),
                        Answer.of("class", "Class"),
                        Answer.of("loss", "Loss").inPercent(),
                        Answer.of("att", "Effect").withError("se")))
                .containsExactly(
                        "Cost in 2020|50.2|2019 US$/t|", "Loss|-22.1|% of output|", "Effect|1.58||standard error 0.18");
        assertThat(told(run)).containsExactly("Cost|50.2|2019 US$/t|");
    }

    @Test
    void anEnsembleLeadsWithItsMedianAndAWeightedOutputWithItsMean() {
        String run = """
                {"ensemble": {}, "parameters": {"vintage": "old"}, "result": {"summary": {"draws": 500, "failedDraws": 2},
                  "tables": {"quantiles": {"table": ["path", "summary", "summary"], "variable": ["cost", "cost", "equivalent"],
                    "mean": [1, 60, 172.34], "meanStandardError": [1, 1, 1.62], "p5": [1, 21.34, 2], "p50": [1, 48.71, 3], "p95": [1, 112.4, 4]}}}}
                """;

        assertThat(told(run, COST, Answer.of("equivalent", "Equivalent")))
                .containsExactly(
                        "Cost in 2005|49||median of the 498 draws that did not fail; 90 % of them lie from 21 to 112",
                        "Equivalent|172.3||weighted mean of the 498 draws that did not fail; standard error 1.6");
    }

    @Test
    void aRunOfSeveralMembersLeadsWithTheirMedianAndRange() {
        String run = """
                {"result": {"summary": {"cost": 20}, "tables": {"members": {"cost": [40, 10, 20]}}}}
                """;

        assertThat(told(run, COST)).containsExactly("Cost|20||median of 3 members; 90 % of them lie from 11 to 38");
    }

    @Test
    void aSweepLeadsWithItsRangeAndNamesNoYearThatItVaries() {
        String run = """
                {"sweep": {"vintage": ["old", "new"]}, "parameters": {"vintage": "new"},
                 "result": {"tables": {"sweep": {"cost": [50.2, null, 7.61]}}}}
                """;

        assertThat(told(run, COST)).containsExactly("Cost|7.61 to 50.2||lowest to highest of 2 points");
    }

    @Test
    void aSensitivityAnalysisLeadsWithTheLargestTotalIndex() {
        String run = """
                {"sensitivity": {}, "result": {"tables": {"indices": {"variable": ["other", "cost", "cost"], "parameter": ["a", "a", "b"],
                  "total": [0.9, 0.3, 0.6123], "totalLower": [0, 0, 0.5], "totalUpper": [1, 1, 0.8]}}}}
                """;

        assertThat(told(run, COST)).containsExactly("Cost: what drives it most|b||its total Sobol index is 0.61");
    }

    @Test
    void aRegressionLeadsWithItsSlopes() {
        String run = """
                {"parameters": {"confidenceLevel": 0.9}, "result": {"tables": {"coefficients": {"term": ["(Intercept)", "x", "z"],
                  "estimate": [1, -0.0040612, 2.3456], "lower": [0, -0.0050511, null], "upper": [2, -0.0030713, null]}}}}
                """;

        assertThat(told(run, Answer.COEFFICIENTS))
                .containsExactly(
                        "Coefficient x|-0.00406||90 % confidence interval -0.00505 to -0.00307",
                        "Coefficient z|2.35||it has no standard error");
    }
}
