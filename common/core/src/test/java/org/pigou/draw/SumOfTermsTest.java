package org.pigou.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pigou.dataset.Dataset;
import org.pigou.dataset.Inputs;

class SumOfTermsTest {
    private static final Inputs REGRESSION = new Inputs() {
        @Override
        public Dataset dataset(String id) {
            return Inputs.NONE.dataset(id);
        }

        @Override
        public RunTables run(String id) {
            return new RunTables(
                    Map.of(
                            "coefficients",
                                    Dataset.of(
                                            Map.of("term", new String[] {"t", "u"}, "estimate", new double[] {5, 7})),
                            "covariance",
                                    Dataset.of(Map.of(
                                            "term",
                                            new String[] {"t", "t", "u", "u"},
                                            "other",
                                            new String[] {"t", "u", "t", "u"},
                                            "value",
                                            new double[] {4, -1.5, -1.5, 1}))),
                    Map.of());
        }
    };

    private static List<Factor> factors(Object first, Object second) {
        return Factor.of(
                Map.of(
                        "a",
                        Map.of("type", "estimate", "run", "r", "term", first),
                        "b",
                        Map.of("type", "estimate", "run", "r", "term", second)),
                "#",
                REGRESSION,
                warning -> {});
    }

    @Test
    void aSumHasTheVarianceAndTheCovariancesOfItsTerms() {
        Sample sample = new Sample(factors(List.of("t", "u"), "t"), Sampling.SOBOL, 1, 8192);
        double[][] draws = IntStream.range(0, 8192).mapToObj(sample::draw).toArray(double[][]::new);
        double[][] covariance = new org.apache.commons.math3.stat.correlation.Covariance(draws)
                .getCovarianceMatrix()
                .getData();
        assertThat(sample.median()).containsExactly(new double[] {12, 5}, within(1e-9));
        assertThat(covariance[0]).containsExactly(new double[] {4 + 1 - 3, 4 - 1.5}, within(0.02));
    }

    @Test
    void anUnknownOrRepeatedTermIsRefused() {
        assertThatThrownBy(() -> factors(List.of("t", "v"), "t")).hasMessageContainingAll("\"v\"", "\"t\", \"u\"");
        assertThatThrownBy(() -> factors(List.of("t", "t"), "u")).hasMessageContaining("twice");
    }
}
