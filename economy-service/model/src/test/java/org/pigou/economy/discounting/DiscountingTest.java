package org.pigou.economy.discounting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.economy.Requests;
import org.pigou.model.Result;
import org.pigou.model.Table;

class DiscountingTest {
    private static final Discounting MODEL = new Discounting();

    /** Rows 1, 3, 4 and 6 of table 2.1, to the digits printed. */
    @ParameterizedTest
    @CsvSource({
        "0.001, laissezFaireLoss, 0.0013, 5e-5",
        "0.015, laissezFaireLoss, 6.10, 5e-3",
        "0.015, energyTaxOnlyLoss, 0.40, 5e-3",
        "0.015, marketPigouTaxLoss, 5.88, 5e-3"
    })
    void theLossesAreThoseOfTheChapter(double privateRate, String loss, double printed, double rounding) {
        assertThat(MODEL.run(Map.of("privateTimePreference", privateRate)).number(loss))
                .isCloseTo(printed, within(rounding));
    }

    @Test
    void anInfiniteHorizonIsTheLimitOfLongOnes() {
        double infinite = MODEL.run(Map.of("periods", "infinite")).number("laissezFaireLoss");

        assertThat(infinite)
                .isCloseTo(38.420, within(5e-4))
                .isCloseTo(MODEL.run(Map.of("periods", 10_000)).number("laissezFaireLoss"), within(1e-8));
        assertThatThrownBy(() -> MODEL.run(Map.of("periods", "forever"))).hasMessageContaining("or \"infinite\"");
    }

    /** The market finds its own rent by bisection, knowing only the taxes (eq. 2.27), and saves by its own Euler equation. */
    @ParameterizedTest
    @CsvSource(
            nullValues = "-",
            value = {"0.015, -", "0.015, 0.002", "0.0005, -", "0.001, -0.001"})
    void aMarketFacingTheReportedTaxesChoosesThePlannersAllocation(double privateRate, Double firstTax) {
        Map<String, Object> request = new HashMap<>(Map.of("privateTimePreference", privateRate));
        if (firstTax != null) {
            request.put("firstTaxRatio", firstTax);
        }
        Result result = MODEL.run(request);
        double[] taxes = result.table("path").numbers("implementingTaxRatio");
        double beta = Math.pow(1 + privateRate, -10);
        DoubleFunction<double[]> supply = rent -> IntStream.range(0, taxes.length)
                .mapToDouble(t -> 0.03 / Math.max(0, taxes[t] + rent / Math.pow(beta, t)))
                .toArray();
        double low = 0;
        double high = 1;
        for (int step = 0; step < 100; step++) {
            double middle = (low + high) / 2;
            if (Arrays.stream(supply.apply(middle)).sum() > 400) {
                low = middle;
            } else {
                high = middle;
            }
        }

        assertThat(supply.apply(high)).containsExactly(result.table("path").numbers("optimalExtraction"), within(1e-8));
        assertThat(beta * (1 - result.number("capitalTaxRate"))).isCloseTo(Math.pow(1.001, -10), within(1e-14));
    }

    @Test
    void theDefaultTaxRisesThenTurnsIntoASubsidyAndRaisesAsMuchAsThePigouTax() {
        Result result = MODEL.run(Map.of());
        Table path = result.table("path");
        double[] taxes = path.numbers("implementingTaxRatio");
        int firstSubsidy = (int) (result.number("firstSubsidyYear") - 2010) / 10;

        assertThat(taxes[1]).isGreaterThan(taxes[0]);
        assertThat(taxes[firstSubsidy - 1]).isPositive();
        assertThat(taxes[firstSubsidy]).isNegative();
        assertThat(path.numbers("pigouTax")[0]).isCloseTo(446, within(0.5));
        assertThat(IntStream.range(0, 49)
                        .mapToDouble(t -> Math.pow(1.001, -10 * t)
                                * (taxes[t] - result.number("pigouTaxRatio"))
                                * path.numbers("optimalExtraction")[t])
                        .sum())
                .isCloseTo(0, within(1e-12));
        assertThat(MODEL.run(Map.of("privateTimePreference", 0.001)).summary()).containsEntry("firstSubsidyYear", null);
        assertThatThrownBy(() -> MODEL.run(Map.of("firstTaxRatio", 0.1)))
                .hasMessageContaining("whole marginal product");
    }

    /** Section 2.2.1's objective, maximised by brute force, and eq. 2.11 under the reported taxes. */
    @ParameterizedTest
    @ValueSource(doubles = {400, 5000})
    void inTwoPeriodsThePlanIsBestAndTheMarketRepeatsIt(double reserve) {
        Result result = new TwoPeriods().run(Map.of("reserve", reserve));
        double socialFactor = Math.pow(1.001, -10);
        double gamma = 2.379e-5;
        ToDoubleFunction<double[]> welfare = x -> {
            double output = Math.exp(-gamma * x[0]) * Math.pow(x[0], 0.03);
            return x[0] + x[1] > reserve + 1e-9
                    ? -1e9
                    : Math.log((1 - x[2]) * output)
                            + socialFactor
                                    * (-gamma * (0.5 * x[0] + x[1])
                                            + 0.3 * Math.log(x[2] * output)
                                            + 0.03 * Math.log(x[1]));
        };
        double[] plan = {
            result.number("firstExtraction"), result.number("secondExtraction"), result.number("savingRate")
        };

        for (double[] move : new double[][] {{1, -1, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 0.01}}) {
            for (double size : new double[] {-0.1, 0.1}) {
                assertThat(welfare.applyAsDouble(new ArrayRealVector(move)
                                .mapMultiply(size)
                                .add(new ArrayRealVector(plan))
                                .toArray()))
                        .isLessThan(welfare.applyAsDouble(plan));
            }
        }
        assertThat(0.03 / plan[0] - result.number("firstTaxRatio"))
                .isCloseTo(
                        Math.pow(1.015, -10)
                                / (1 + 0.3 * socialFactor)
                                * (0.03 / plan[1] - result.number("secondTaxRatio")),
                        within(1e-16));
    }

    @Test
    void bothSolveAcrossTheirSchemas() {
        Random random = new Random(4);
        for (int i = 0; i < 150; i++) {
            boolean infinite = i % 5 == 0;
            Map<String, Object> request = Requests.draw(
                    MODEL,
                    Map.of("periods", infinite ? "infinite" : (Object) (2 + random.nextInt(200))),
                    name -> 0.6,
                    random);

            assertThat(Requests.solvesOrExplains(
                            MODEL,
                            request,
                            result -> assertThat(result.number("laissezFaireLoss"))
                                    .isGreaterThan(infinite ? -1e-9 : -Double.MAX_VALUE)))
                    .isTrue();
            assertThat(Requests.solvesOrExplains(
                            new TwoPeriods(),
                            Requests.draw(new TwoPeriods(), Map.of(), name -> 0.8, random),
                            result -> assertThat(result.number("secondExtraction"))
                                    .isPositive()))
                    .isTrue();
        }
    }
}
