package org.pigou.economy.discounting;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pigou.climate.carbon.GolosovCycle;
import org.pigou.model.About;
import org.pigou.model.Answer;
import org.pigou.model.Chart;
import org.pigou.model.Display;
import org.pigou.model.Model;
import org.pigou.model.Monitor;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.model.Table;
import org.pigou.parameter.Given;
import org.pigou.parameter.Horizon;
import org.pigou.parameter.NoEffect;

/** Carbon taxes when the planner is more patient than the market. */
public final class Discounting implements Model<DiscountingParameters> {
    static final String SOURCE =
            "David von Below, Essays in Climate and Labour Economics (2011), chapter 2; after Golosov, Hassler, Krusell and Tsyvinski.";
    static final String TAX_RATIO_UNIT = "share of a decade's output per GtC";
    static final String EXTRACTION_UNIT = "GtC a decade";
    static final Output CAPITAL_TAX = new Output(
            "capitalTaxRate",
            "share of returns",
            "The tax on capital that implements the optimum; negative for a subsidy");

    private static final int FIRST_YEAR = 2010;
    private static final String LOSS_UNIT = "% of constant consumption";

    /** A loss, in percent, that is negative by less than this is so by rounding. */
    private static final double LOSS_ROUNDING = 1e-9;

    private record Decade(Policies policies, int t) {
        double output() {
            return policies.parameters.initialOutput()
                    * Math.exp(policies.firstBest.logOutput[t] - policies.firstBest.logOutput[0]);
        }

        /** A tax ratio in US$/tC. Trillions of dollars per GtC are thousands of dollars a tonne. */
        double inDollars(double ratio) {
            return ratio * GolosovEconomy.YEARS * output() * 1000;
        }
    }

    private static final List<Reading<Policies>> SUMMARY = List.of(
            Reading.number(
                    "laissezFaireLoss",
                    LOSS_UNIT,
                    "Loss from the first best with no policy, over all decades from 2010",
                    p -> p.laissezFaire.lossFrom(p.firstBest)),
            Reading.number(
                    "energyTaxOnlyLoss",
                    LOSS_UNIT,
                    "Loss from the first best with optimal energy taxes but no capital subsidy",
                    p -> p.energyTaxOnly.lossFrom(p.firstBest)),
            Reading.number(
                    "plannerPigouTaxLoss",
                    LOSS_UNIT,
                    "Loss from the first best with only the constant tax ratio Γ(β*)",
                    p -> p.plannerPigouTax.lossFrom(p.firstBest)),
            Reading.number(
                    "marketPigouTaxLoss",
                    LOSS_UNIT,
                    "Loss from the first best with only the constant tax ratio Γ(β)",
                    p -> p.marketPigouTax.lossFrom(p.firstBest)),
            Reading.number(
                    "pigouTaxRatio",
                    TAX_RATIO_UNIT,
                    "Γ(β*), the damage from carbon as the planner discounts it",
                    p -> p.firstBest.depletion.taxRatio()),
            Reading.number(CAPITAL_TAX, p -> p.parameters.economy().capitalTaxRate()),
            Reading.wholeIfAny(
                    new Output("firstSubsidyYear", "", "When the implementing tax turns negative, if it does"),
                    p -> p.tax.firstSubsidy().stream().map(Discounting::year).findFirst()),
            Reading.truth("scarce", "Whether the optimum uses up the reserve", p -> p.firstBest.depletion.isScarce()),
            Reading.residual(Policies::residual));

    private static final List<Reading<Decade>> PATH = List.of(
            Reading.whole(Output.YEAR, d -> year(d.t)),
            Reading.number(
                    "optimalExtraction",
                    EXTRACTION_UNIT,
                    "The planner's use of fuel",
                    d -> d.policies.firstBest.depletion.extraction(d.t)),
            Reading.number(
                    "laissezFaireExtraction",
                    EXTRACTION_UNIT,
                    "The untaxed market's use of fuel",
                    d -> d.policies.laissezFaire.depletion.extraction(d.t)),
            Reading.number(
                    "plannerPigouTaxExtraction",
                    EXTRACTION_UNIT,
                    "The market's use of fuel under the constant tax ratio Γ(β*)",
                    d -> d.policies.plannerPigouTax.depletion.extraction(d.t)),
            Reading.number(
                    "marketPigouTaxExtraction",
                    EXTRACTION_UNIT,
                    "The market's use of fuel under the constant tax ratio Γ(β)",
                    d -> d.policies.marketPigouTax.depletion.extraction(d.t)),
            Reading.number("output", "trillion 2010 US$/yr", "Output on the optimal path", Decade::output),
            Reading.number(
                    "implementingTaxRatio",
                    TAX_RATIO_UNIT,
                    "The energy tax that implements the optimum",
                    d -> d.policies.tax.ratio(d.t)),
            Reading.number(
                    "implementingTax",
                    "2010 US$/tC",
                    "The energy tax that implements the optimum, in dollars",
                    d -> d.inDollars(d.policies.tax.ratio(d.t))),
            Reading.number(
                    "pigouTax",
                    "2010 US$/tC",
                    "The constant tax ratio Γ(β*), in dollars",
                    d -> d.inDollars(d.policies.firstBest.depletion.taxRatio())));

    @Override
    public About about() {
        return new About(
                "discounting",
                "Carbon taxes with social and private discounting",
                "A planner who is more patient than households needs a capital subsidy, and an energy tax that falls until it is a subsidy too.",
                SOURCE,
                Reading.outputs(SUMMARY),
                Map.of("path", Reading.outputs(PATH)),
                List.of());
    }

    @Override
    public Display display() {
        return new Display(
                        List.of("privateTimePreference", "socialTimePreference", "reserve", "damageIntensity"),
                        List.of(
                                Chart.lines(
                                        "extraction",
                                        "Fossil fuel extracted",
                                        "path",
                                        "year",
                                        "optimalExtraction",
                                        "laissezFaireExtraction",
                                        "plannerPigouTaxExtraction",
                                        "marketPigouTaxExtraction"),
                                Chart.lines("tax", "Energy tax", "path", "year", "implementingTax", "pigouTax"),
                                Chart.path("implementingTaxRatio", "The implementing tax as a ratio to output")))
                .under(Display.Question.TAX_DESIGN, 1, "examples/discounting/table-2.1.json")
                .answering(
                        Answer.of("laissezFaireLoss", "Loss with no policy"),
                        Answer.of("capitalTaxRate", "Tax on capital").inPercent(),
                        Answer.of("firstSubsidyYear", "First year of an energy subsidy"));
    }

    @Override
    public Class<DiscountingParameters> parameterType() {
        return DiscountingParameters.class;
    }

    @Override
    public DiscountingParameters defaults(Given given) {
        GolosovCycle cycle = GolosovCycle.PUBLISHED;
        return new DiscountingParameters(
                GolosovEconomy.CALIBRATED,
                /* periods= */ new Horizon(
                        49), // The horizon that gives table 2.1, although the text states an infinite one
                cycle.permanentShare(),
                cycle.retainedShare(),
                cycle.decayRate(),
                /* initialOutput= */ 63, // Section 2.4
                /* productivityGrowth= */ 0.005, // Section 2.4
                /* firstTaxRatio= */ null);
    }

    @Override
    public Result run(DiscountingParameters parameters, Monitor monitor) {
        Policies policies = new Policies(parameters, monitor);
        Result.Builder result = Result.builder()
                .summary(policies, SUMMARY)
                .table(
                        "path",
                        Table.of(
                                IntStream.range(0, policies.rows)
                                        .mapToObj(t -> new Decade(policies, t))
                                        .toList(),
                                PATH));
        if (Stream.of(policies.laissezFaire, policies.energyTaxOnly, policies.plannerPigouTax, policies.marketPigouTax)
                .anyMatch(other -> other.lossFrom(policies.firstBest) < -LOSS_ROUNDING)) {
            result.warn(
                    "A loss is negative: the first best follows the rules of an infinite horizon, which this one is too short to reward. Raise periods.");
        }
        if (policies.firstBest.depletion.periods() > policies.rows) {
            result.warn("The table path holds only the first " + policies.rows + " decades of periods"
                    + (parameters.firstTaxRatio() == null
                            ? ", and the implementing tax raises as much as the Pigou tax over those."
                            : "."));
        }
        NoEffect noEffect = new NoEffect(this, parameters, result::warn)
                .when(
                        parameters.economy().damageIntensity() == 0,
                        "damageIntensity is 0",
                        "permanentShare",
                        "retainedShare",
                        "decayRate");
        parameters.cycle().explainUnused(noEffect);
        return result.build();
    }

    private static int year(int period) {
        return FIRST_YEAR + GolosovEconomy.YEARS * period;
    }
}
