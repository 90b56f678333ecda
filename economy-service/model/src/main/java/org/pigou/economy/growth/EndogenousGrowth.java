package org.pigou.economy.growth;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pigou.climate.balance.RadiationBalance;
import org.pigou.climate.carbon.OneBox;
import org.pigou.economy.growth.GrowthParameters.Regime;
import org.pigou.economy.growth.GrowthReport.Point;
import org.pigou.economy.growth.GrowthReport.Transition;
import org.pigou.model.About;
import org.pigou.model.Answer;
import org.pigou.model.Chart;
import org.pigou.model.Display;
import org.pigou.model.Model;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.model.Result;
import org.pigou.numerics.SaddlePath;
import org.pigou.parameter.Given;
import org.pigou.parameter.NoEffect;

/** Greiner's economy, in which output is proportional to capital, and capital warms the climate unless abatement keeps pace. */
public final class EndogenousGrowth implements Model<GrowthParameters> {
    /** W·yr/m²/K: over twice the whole ocean's. A larger value was probably meant in J/m²/K. */
    private static final int LARGEST_HEAT_CAPACITY = 1000;

    /** ρ − n must be positive by more than rounding. */
    private static final double LEAST_NET_DISCOUNT_RATE = 1e-9;

    /** A failed path whose tax falls below this share of the steady state's is taken to be heading for no tax at all. */
    private static final double VANISHING_TAX = 0.05;

    @Override
    public About about() {
        return new About(
                "endogenous-growth",
                "Global warming and endogenous growth",
                "Warming lowers the return to capital, and so the growth rate. A tax on emissions can raise both growth and welfare.",
                "Alfred Greiner, Global warming in a basic endogenous growth model.",
                GrowthReport.summary(),
                GrowthReport.tables(),
                Arrays.stream(Regime.values())
                        .map(regime -> new About.Preset(
                                regime.id(),
                                regime == Regime.COMPETITIVE ? "The market" : "The planner",
                                Map.of("regime", regime.id())))
                        .toList());
    }

    @Override
    public Display display() {
        return new Display(
                        List.of(
                                "regime",
                                "emissionTaxRatio",
                                "marginalUtilityElasticity",
                                "pollutionIndex",
                                "outputDamageScale"),
                        List.of(
                                Chart.path("temperature", "Temperature"),
                                Chart.path("concentration", "Greenhouse gases"),
                                Chart.path("growthRate", "Growth"),
                                Chart.path("abatementRatio", "Abatement over capital")))
                .under(Display.Question.TAX_DESIGN, 3, "examples/endogenous-growth/market.json")
                .answering(
                        Answer.of("growthRate", "Growth of consumption a head").inPercent(),
                        Answer.of("welfareMaximisingTaxRatio", "Tax ratio with the highest welfare"));
    }

    @Override
    public Class<GrowthParameters> parameterType() {
        return GrowthParameters.class;
    }

    @Override
    public GrowthParameters defaults(Given given) {
        Regime regime = given.choice("regime", Regime.COMPETITIVE);
        GrowthParameters.Taxes taxes = new GrowthParameters.Taxes(
                /* emissionTaxRatio= */ 0.01, // τ_E/LK
                /* outputTaxRate= */ 0.1, // τ
                /* taxesRebated= */ false); // As in eq. 23
        // The values are those of the paper's section 3.3, unless noted.
        return new GrowthParameters(
                regime,
                regime == Regime.COMPETITIVE ? taxes : null,
                /* marginalUtilityElasticity= */ 1, // σ
                /* timePreference= */ 0.03, // ρ
                /* populationGrowth= */ 0.02, // n
                /* depreciation= */ 0.075, // δ
                /* capitalShare= */ 0.45, // α
                /* productivity= */ 0.35, // B
                /* pollutionIndex= */ 1.65e-3, // a; the text prints 1.65e-4, but table 1 needs this
                /* emissionElasticity= */ 1, // γ
                /* utilityDamageScale= */ 0.05, // a₁
                /* utilityDamageExponent= */ 0.05, // φ
                /* outputDamageScale= */ 0.025, // a₂
                /* outputDamageExponent= */ 0.025, // ϕ
                OneBox.GREINER.airborneShare(),
                OneBox.GREINER.decayRate(),
                RadiationBalance.GREINER,
                new GrowthParameters.Start(
                        /* initialConsumption= */ 10, // C(0)
                        /* initialTemperature= */ null,
                        /* initialConcentration= */ 1.5, // Ours, about today's: the paper has no transition
                        /* years= */ 200));
    }

    @Override
    public Result run(GrowthParameters parameters, Monitor monitor) {
        check(parameters);
        Economy economy =
                parameters.taxes() == null ? new Planner(parameters) : new Market(parameters, parameters.taxes());
        List<Point> steadyStates =
                economy.steadyStates().stream().map(y -> new Point(economy, y)).toList();
        double[] initial = parameters.initialClimate();
        List<Transition> transitions = steadyStates.stream()
                .filter(Point::isSaddle)
                .map(end -> new Transition(
                        end,
                        SaddlePath.from(
                                initial, economy, end.y(), parameters.start().years(), monitor)))
                .toList();
        Transition best = transitions.stream()
                .filter(transition -> transition.path().found())
                .max(Comparator.comparingDouble(transition -> economy instanceof Planner planner
                        ? planner.welfareFrom(transition.path().at(0))
                        : 0))
                .orElseThrow(() -> explainNoPath(economy, transitions));

        Result.Builder result = GrowthReport.of(best, steadyStates);
        if (steadyStates.size() > 1) {
            result.warn(
                    "There are " + steadyStates.size()
                            + " steady states. The summary is of the one whose path from the initial climate gives the highest welfare.");
        }
        if (best.end().y()[Economy.LOG_CARBON] < 0) {
            result.warn(
                    "CO₂ settles below its pre-industrial level, which the paper does not count as a balanced path.");
        }

        new NoEffect(this, parameters, result::warn)
                .when(parameters.outputDamageScale() == 0, "outputDamageScale is 0", "outputDamageExponent")
                .when(parameters.outputDamageExponent() == 0, "outputDamageExponent is 0", "outputDamageScale")
                .when(parameters.utilityDamageScale() == 0, "utilityDamageScale is 0", "utilityDamageExponent")
                .when(parameters.utilityDamageExponent() == 0, "utilityDamageExponent is 0", "utilityDamageScale")
                .when(
                        parameters.balance().feedbackFactor() == 0,
                        "feedbackFactor is 0, so CO₂ does not warm",
                        "oceanHeatShare")
                .when(
                        parameters.balance().feedbackFactor() == 0 && parameters.marginalUtilityElasticity() == 1,
                        "feedbackFactor is 0, so the balanced path has no warming",
                        "utilityDamageScale",
                        "utilityDamageExponent");
        return result.build();
    }

    private static void check(GrowthParameters parameters) {
        if (parameters.netDiscountRate() < LEAST_NET_DISCOUNT_RATE) {
            throw ModelException.invalid(
                    "timePreference",
                    "Welfare is unbounded: later generations are so many more that discounting does not outweigh them. timePreference must exceed populationGrowth.");
        }
        if (parameters.balance().heatCapacity() > LARGEST_HEAT_CAPACITY) {
            throw ModelException.invalid(
                    "heatCapacity",
                    "heatCapacity must be at most " + LARGEST_HEAT_CAPACITY
                            + " W·yr/m²/K here, over twice that of the whole ocean. Divide a value in J/m²/K by 31,536,000.");
        }
        if (parameters.regime() == Regime.SOCIAL_OPTIMUM && parameters.marginalUtilityElasticity() != 1) {
            throw ModelException.invalid(
                    "marginalUtilityElasticity",
                    "The social optimum is defined for log utility only: marginalUtilityElasticity must be 1.");
        }
    }

    private static ModelException explainNoPath(Economy economy, List<Transition> transitions) {
        String advice = " Bring initialTemperature and initialConcentration nearer to the steady state"
                + transitions.stream()
                        .map(transition -> transition.end().y())
                        .map(y -> String.format(
                                Locale.ROOT,
                                ", %.2f K and %.4g",
                                y[Economy.TEMPERATURE],
                                Math.exp(y[Economy.LOG_CARBON])))
                        .findFirst()
                        .orElse("")
                + ".";
        boolean taxVanishes = transitions.stream()
                .anyMatch(transition -> transition.path().least(economy::taxRatio)
                        < VANISHING_TAX * economy.taxRatio(transition.end().y()));
        return taxVanishes
                ? ModelException.infeasible(
                        "on the way the climate is colder than the planner wants, so the tax falls to zero and emissions have no bound."
                                + advice)
                : ModelException.notConverged("no path was found from the initial climate." + advice);
    }
}
