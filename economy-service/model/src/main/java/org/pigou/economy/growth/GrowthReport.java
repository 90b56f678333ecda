package org.pigou.economy.growth;

import static org.pigou.economy.growth.Economy.LOG_CARBON;
import static org.pigou.economy.growth.Economy.TEMPERATURE;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.model.Table;
import org.pigou.numerics.SaddlePath;

/** What a solved economy reports. */
final class GrowthReport {
    private static final String YEARLY = "a year";

    /** A state y of the economy: a steady state, or one year of the transition to it. */
    record Point(Economy economy, double[] y, int year, double logConsumption) {
        Point(Economy economy, double[] y) {
            this(economy, y, 0, 0);
        }

        List<Complex> eigenvalues() {
            return SaddlePath.eigenvalues(economy, y);
        }

        /** Whether this is a saddle point: one with two stable eigenvalues, for the climate's two given initial values. */
        boolean isSaddle() {
            return eigenvalues().stream().filter(value -> value.getReal() < 0).count() == 2;
        }
    }

    /** A steady state with the path that leads to it. */
    record Transition(Point end, SaddlePath path) {}

    private static final List<Reading<Point>> POINT = List.of(
            Reading.number(
                    "temperature",
                    "K",
                    "Absolute temperature of the surface; in the summary, on the balanced path",
                    at -> at.y[TEMPERATURE]),
            Reading.number(
                    "concentration",
                    "pre-industrial = 1",
                    "CO₂ in the air, relative to its pre-industrial level",
                    at -> Math.exp(at.y[LOG_CARBON])),
            Reading.number("growthRate", YEARLY, "Growth of consumption a head", at -> at.economy.growth(at.y)),
            Reading.number(
                    "abatementRatio",
                    YEARLY,
                    "Spending on abatement over capital",
                    at -> at.economy.parameters.abatementRatio(at.economy.taxRatio(at.y))),
            Reading.number(
                    "consumptionRatio", YEARLY, "Consumption over capital", at -> at.economy.consumptionRatio(at.y)),
            Reading.number(
                    "emissionTaxRatio",
                    "",
                    "The tax on emissions over aggregate capital, τ_E/LK; in the social optimum, the one that decentralises it",
                    at -> at.economy.taxRatio(at.y)));

    private static final List<Reading<Point>> BALANCED = Reading.join(
            POINT,
            List.of(
                    Reading.number(
                            "outputTaxRate",
                            "",
                            "The tax on output, τ; in the social optimum, the one that decentralises it",
                            at -> at.economy.outputTaxRate()),
                    Reading.number(
                            "welfare",
                            "",
                            "Welfare, discounted to year 0, if the economy starts on the balanced path",
                            at -> at.economy.parameters.balancedWelfare(at.y[TEMPERATURE], at.economy.growth(at.y)))));

    private static final List<Reading<Point>> STEADY_STATES = Reading.join(
            BALANCED, List.of(Reading.truth("saddle", "Whether optimal paths can lead to it", Point::isSaddle)));

    private static final List<Reading<Point>> PATH = Reading.join(
            List.of(Reading.whole(Output.YEAR, Point::year)),
            Reading.join(
                    POINT,
                    List.of(Reading.number("logConsumption", "", "ln of consumption a head", Point::logConsumption))));

    private static final List<Reading<Complex>> EIGENVALUES = List.of(
            Reading.number("real", YEARLY, "Real part", Complex::getReal),
            Reading.number("imaginary", YEARLY, "Imaginary part", Complex::getImaginary));

    private static final List<Reading<Market>> TAX_ADVICE = List.of(
            Reading.numberIfAny(
                    "growthMaximisingTaxRatio",
                    "",
                    "In a market: the tax ratio with the fastest balanced growth, if any",
                    BestTaxes::forGrowth),
            Reading.numberIfAny(
                    "welfareMaximisingTaxRatio",
                    "",
                    "In a market: the tax ratio with the highest welfare, if any",
                    BestTaxes::forWelfare),
            Reading.number(
                    "growthResponse",
                    YEARLY,
                    "In a market: the derivative of growth by the tax ratio",
                    Market::growthResponse),
            Reading.truth(
                    "doubleDividend",
                    "In a market: whether a small rise of the tax speeds growth while it cuts emissions",
                    market -> market.growthResponse() > 0));

    private static final Output TRANSITION_WELFARE = new Output(
            "transitionWelfare", "", "In the social optimum: welfare along the path from the initial climate");

    private static final List<Reading<Transition>> RESIDUAL = List.of(Reading.residual(transition -> Math.max(
            transition.path.residual(),
            new ArrayRealVector(transition.end.economy.rates(transition.end.y), false).getLInfNorm()
                    / transition.end.eigenvalues().stream()
                            .mapToDouble(Complex::abs)
                            .max()
                            .orElseThrow())));

    private GrowthReport() {}

    static List<Output> summary() {
        return Stream.of(
                        Reading.outputs(BALANCED),
                        Reading.outputs(TAX_ADVICE),
                        List.of(TRANSITION_WELFARE),
                        Reading.outputs(RESIDUAL))
                .flatMap(List::stream)
                .toList();
    }

    static Map<String, List<Output>> tables() {
        return new TreeMap<>(Map.of(
                "eigenvalues",
                Reading.outputs(EIGENVALUES),
                "path",
                Reading.outputs(PATH),
                "steadyStates",
                Reading.outputs(STEADY_STATES)));
    }

    static Result.Builder of(Transition transition, List<Point> steadyStates) {
        Economy economy = transition.end.economy;
        GrowthParameters.Start start = economy.parameters.start();
        double[] logGrowth = transition.path.integral(economy::growth, start.years());
        List<Point> years = IntStream.rangeClosed(0, start.years())
                .mapToObj(year -> new Point(
                        economy,
                        transition.path.at(year),
                        year,
                        Math.log(start.initialConsumption()) + logGrowth[year]))
                .toList();
        Result.Builder result = Result.builder().summary(transition.end, BALANCED);
        if (economy instanceof Market market) {
            result.summary(market, TAX_ADVICE);
        } else if (economy instanceof Planner planner) {
            result.summary(TRANSITION_WELFARE, planner.welfareFrom(transition.path.at(0)));
        }
        return result.summary(transition, RESIDUAL)
                .table("eigenvalues", Table.of(transition.end.eigenvalues(), EIGENVALUES))
                .table("path", Table.of(years, PATH))
                .table("steadyStates", Table.of(steadyStates, STEADY_STATES));
    }
}
