package org.pigou.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pigou.dataset.Dataset;
import org.pigou.dataset.Inputs;

class DrawTest {
    private static Factor factor(Map<String, Object> distribution) {
        return Factor.of(Map.of("x", distribution), "#", Inputs.NONE, warning -> {})
                .get(0);
    }

    private static double quantile(Factor factor, double p) {
        return factor.values().apply(new double[] {p})[0];
    }

    private static DoubleUnaryOperator cdf(RealDistribution distribution, DoubleUnaryOperator standardised) {
        return standardised.andThen(distribution::cumulativeProbability);
    }

    /**
     * Each distribution with its distribution function from Commons Math 3, as an independent check: the product uses
     * Commons Statistics.
     */
    static Stream<Arguments> distributions() {
        RealDistribution normal = new org.apache.commons.math3.distribution.NormalDistribution();
        return Stream.of(
                Arguments.of(Prior.normal(2, 3), cdf(normal, x -> (x - 2) / 3)),
                Arguments.of(Prior.lognormal(3, 0.3), cdf(normal, x -> Math.log(x / 3) / 0.3)),
                Arguments.of(
                        Map.of("type", "gamma", "shape", 0.6, "scale", 2, "shift", 1),
                        cdf(new org.apache.commons.math3.distribution.GammaDistribution(0.6, 2), x -> x - 1)),
                Arguments.of(
                        Map.of("type", "gamma", "shape", 40, "scale", 0.1),
                        cdf(new org.apache.commons.math3.distribution.GammaDistribution(40, 0.1), x -> x)),
                Arguments.of(
                        Map.of("type", "roe-baker", "reference", 1.2, "feedbackMean", 0.65, "feedbackSd", 0.1),
                        cdf(normal, x -> (0.35 - 1.2 / x) / 0.1).andThen(p -> p / normal.cumulativeProbability(3.5))));
    }

    @ParameterizedTest
    @MethodSource("distributions")
    void quantilesInvertTheDistributionFunctionAndTruncationConditionsIt(
            Map<String, Object> distribution, DoubleUnaryOperator cdf) {
        Factor whole = factor(distribution);
        Factor truncated = factor(Prior.truncated(distribution, 2.5, 4.5));
        for (double p : new double[] {1e-6, 0.001, 0.1, 0.37, 0.5, 0.8, 0.99, 1 - 1e-6}) {
            assertThat(cdf.applyAsDouble(quantile(whole, p))).isCloseTo(p, within(1e-11));
            assertThat(cdf.applyAsDouble(quantile(truncated, p)))
                    .isCloseTo((1 - p) * cdf.applyAsDouble(2.5) + p * cdf.applyAsDouble(4.5), within(1e-11));
        }
    }

    @Test
    void boundedDistributionsHaveTheirClosedForms() {
        assertThat(quantile(factor(Map.of("type", "uniform", "min", 2, "max", 6)), 0.25))
                .isEqualTo(3);
        assertThat(quantile(factor(Map.of("type", "triangular", "min", 0, "mode", 4, "max", 4)), 0.25))
                .isCloseTo(2, within(1e-12));
        assertThat(quantile(factor(Map.of("type", "beta", "alpha", 3, "beta", 1, "min", 1, "max", 5)), 0.125))
                .isCloseTo(3, within(1e-12));
        assertThat(quantile(factor(Map.of("type", "empirical", "values", List.of(9, 1, 5, 7), "max", 8)), 0.7))
                .isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource({"337.5, 468.5, 1466.4", "1, 8, 10", "-1, 0, 1"})
    void threeQuantilesAreMatchedWhateverTheirSkew(double low, double median, double high) {
        Factor factor = factor(Prior.quantiles(0.025, low, median, high));

        assertThat(DoubleStream.of(0.025, 0.5, 0.975)
                        .map(p -> quantile(factor, p))
                        .toArray())
                .containsExactly(new double[] {low, median, high}, within(1e-8));
    }

    @ParameterizedTest
    @EnumSource(Sampling.class)
    void everySamplingIsUniformAndUncorrelatedAndTheStratifiedOnesFillEveryStratum(Sampling sampling) {
        int n = 4096;
        Sampling.Cube cube = sampling.cube(7, n, List.of("a", "b"));
        double[][] points = IntStream.range(0, n)
                .mapToObj(i -> new double[] {cube.at(i, 0), cube.at(i, 1)})
                .toArray(double[][]::new);
        RealMatrix covariance = new Covariance(points).getCovarianceMatrix();

        assertThat(12 * covariance.getEntry(1, 1)).isCloseTo(1, within(0.05));
        assertThat(12 * covariance.getEntry(0, 1)).isCloseTo(0, within(0.05));
        assertThat(Arrays.stream(points)
                                .mapToInt(point -> (int) (n * point[1]))
                                .distinct()
                                .count()
                        == n)
                .isEqualTo(sampling != Sampling.RANDOM);
    }

    @Test
    void aRandomDrawDependsOnlyOnSeedIndexAndName() {
        double value = Sampling.RANDOM.cube(1, 100, List.of("b")).at(17, 0);

        assertThat(Sampling.RANDOM.cube(1, 5000, List.of("a", "b")).at(17, 1)).isEqualTo(value);
        assertThat(Sampling.RANDOM.cube(2, 100, List.of("b")).at(17, 0)).isNotEqualTo(value);
    }

    @Test
    void columnsOfADatasetAreDrawnByRowAndEstimatesWithTheirCovariance() {
        Inputs inputs = new Inputs() {
            @Override
            public Dataset dataset(String id) {
                return Dataset.of(Map.of("p", new double[] {1, 2, 3, Double.NaN, 4}, "q", new double[] {
                    30, 20, 10, 0, Double.POSITIVE_INFINITY
                }));
            }

            @Override
            public RunTables run(String id) {
                return new RunTables(
                        Map.of(
                                "coefficients",
                                Dataset.of(Map.of("term", new String[] {"t", "u"}, "estimate", new double[] {5, 7})),
                                "covariance",
                                Dataset.of(Map.of(
                                        "term",
                                        new String[] {"t", "t", "u", "u"},
                                        "other",
                                        new String[] {"t", "u", "t", "u"},
                                        "value",
                                        new double[] {4, 1.2, 1.2, 1}))),
                        Map.of());
            }
        };
        List<String> warnings = new ArrayList<>();
        Sample sample = new Sample(
                Factor.of(
                        Map.of(
                                "a",
                                Map.of("type", "empirical", "dataset", "d", "column", "p"),
                                "b",
                                Map.of("type", "empirical", "dataset", "d", "column", "q"),
                                "c",
                                Map.of("type", "estimate", "run", "r", "term", "t", "scale", -0.5),
                                "d",
                                Map.of("type", "estimate", "run", "r", "term", "u")),
                        "#",
                        inputs,
                        warnings::add),
                Sampling.SOBOL,
                1,
                8192);
        double[][] draws = IntStream.range(0, 8192).mapToObj(sample::draw).toArray(double[][]::new);

        assertThat(Arrays.asList(draws)).allMatch(draw -> draw[1] == 40 - 10 * draw[0]);
        assertThat(warnings).singleElement().asString().startsWith("2 rows");
        assertThat(sample.median()).containsExactly(2, 20, -2.5, 7);
        assertThat(Arrays.copyOfRange(
                        new Covariance(draws).getCovarianceMatrix().getRow(2), 2, 4))
                .containsExactly(new double[] {1, -0.6}, within(0.01));
    }
}
