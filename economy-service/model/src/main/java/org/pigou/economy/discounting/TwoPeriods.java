package org.pigou.economy.discounting;

import java.util.List;
import java.util.Map;
import org.pigou.model.About;
import org.pigou.model.Answer;
import org.pigou.model.Display;
import org.pigou.model.Model;
import org.pigou.model.Monitor;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.numerics.Roots;
import org.pigou.parameter.Given;
import org.pigou.parameter.Group;
import org.pigou.parameter.NoEffect;
import org.pigou.parameter.Parameter;

/** The economy of {@link Discounting} in two periods. Source: von Below (2011), section 2.2. */
public final class TwoPeriods implements Model<TwoPeriods.Economy> {
    /** The parameters of the two-period model. Taxes, rents and damages below are per GtC, as shares of output. */
    public record Economy(
            @Group("Economy") GolosovEconomy economy,

            @Parameter(
                    symbol = "φ",
                    min = 0,
                    max = 1,
                    meaning = "Share of the first period's carbon still in the air in the second")
            double persistence) {

        /** β* / (1 + αβ*): what a share of the second period's output is worth to the planner, in shares of the first's. */
        double outputDiscountFactor() {
            return economy.socialFactor() / (1 + economy.capitalShare() * economy.socialFactor());
        }

        /** The marginal damage of the first period's fuel over both periods, γ (1 + β*(α + φ)) / (1 + αβ*) (eq. 2.6). */
        double firstDamage() {
            return economy.damageIntensity() * (1 + outputDiscountFactor() * persistence);
        }

        /** The first period's scarcity rent: the marginal product of fuel less its damage, the left side of eq. 2.6. */
        double firstRent(double extraction) {
            return economy.energyShare() / extraction - firstDamage();
        }

        /** The second period's scarcity rent, ν/E₂ − γ, which the right side of eq. 2.6 discounts. */
        double secondRent(double extraction) {
            return economy.energyShare() / extraction - economy.damageIntensity();
        }
    }

    /** The planner's extraction in the first and the second period, and whether it uses up the reserve. */
    private record Plan(Economy parameters, double first, double second, boolean scarce) {
        /** The least share of the reserve that the search gives a period, since the marginal product at 0 is infinite. */
        private static final double LEAST_SHARE = 1e-9;

        static Plan of(Economy parameters) {
            GolosovEconomy economy = parameters.economy();
            double reserve = economy.reserve();
            // If fuel is plentiful, each period uses it until its rent is zero.
            double first = economy.energyShare() / parameters.firstDamage();
            double second = economy.energyShare() / economy.damageIntensity();
            if (first + second <= reserve) {
                return new Plan(parameters, first, second, false);
            }
            double share = Roots.between(
                    x -> parameters.firstRent(x * reserve)
                            - parameters.outputDiscountFactor() * parameters.secondRent((1 - x) * reserve),
                    LEAST_SHARE,
                    1 - LEAST_SHARE);
            return new Plan(parameters, share * reserve, (1 - share) * reserve, true);
        }

        GolosovEconomy economy() {
            return parameters.economy();
        }

        /** The first tax ratio that implements the optimum when the second is γ (eq. 2.12). */
        double firstTaxRatio() {
            double discountFactorGap = 1 - economy().privateFactor() / economy().socialFactor();
            return parameters.firstDamage()
                    + discountFactorGap * parameters.outputDiscountFactor() * parameters.secondRent(second);
        }

        /** The untaxed market's extraction in the first period (eq. 2.10). */
        double laissezFaireFirst() {
            double beta = economy().privateFactor();
            return economy().reserve() / (1 + beta / (1 + economy().capitalShare() * beta));
        }

        /** The error of Hotelling's rule (eq. 2.6), relative to the first period's marginal product of fuel. */
        double residual() {
            return Math.abs(parameters.firstRent(first)
                            - parameters.outputDiscountFactor() * parameters.secondRent(second))
                    * first
                    / economy().energyShare();
        }
    }

    private static final List<Reading<Plan>> SUMMARY = List.of(
            Reading.number(
                    "firstExtraction",
                    Discounting.EXTRACTION_UNIT,
                    "The planner's use of fuel in the first period",
                    Plan::first),
            Reading.number(
                    "secondExtraction",
                    Discounting.EXTRACTION_UNIT,
                    "The planner's use of fuel in the second period",
                    Plan::second),
            Reading.number(
                    "savingRate",
                    "share of output",
                    "The planner's saving in the first period",
                    plan -> plan.economy().capitalShare() * plan.parameters().outputDiscountFactor()),
            Reading.number(Discounting.CAPITAL_TAX, plan -> plan.economy().capitalTaxRate()),
            Reading.number(
                    "firstTaxRatio",
                    Discounting.TAX_RATIO_UNIT,
                    "The first energy tax that implements the optimum",
                    Plan::firstTaxRatio),
            Reading.number(
                    "secondTaxRatio",
                    Discounting.TAX_RATIO_UNIT,
                    "The second energy tax, set at the marginal damage γ",
                    plan -> plan.economy().damageIntensity()),
            Reading.number(
                    "laissezFaireFirstExtraction",
                    Discounting.EXTRACTION_UNIT,
                    "The untaxed market's use of fuel in the first period",
                    Plan::laissezFaireFirst),
            Reading.truth("scarce", "Whether the optimum uses up the reserve", Plan::scarce),
            Reading.residual(Plan::residual));

    @Override
    public About about() {
        return new About(
                "discounting-two-period",
                "Social and private discounting, in two periods",
                "The smallest economy in which a patient planner must tax early fuel by more than its damage.",
                Discounting.SOURCE,
                Reading.outputs(SUMMARY),
                Map.of(),
                List.of());
    }

    @Override
    public Display display() {
        return new Display(
                        List.of("privateTimePreference", "socialTimePreference", "reserve", "persistence"), List.of())
                .under(Display.Question.TAX_DESIGN, 4, "examples/discounting/two-periods.json")
                .answering(
                        Answer.of("firstTaxRatio", "First energy tax"),
                        Answer.of("secondTaxRatio", "Second energy tax"),
                        Answer.of("capitalTaxRate", "Tax on capital").inPercent());
    }

    @Override
    public Class<Economy> parameterType() {
        return Economy.class;
    }

    @Override
    public Economy defaults(Given given) {
        // The chapter gives no persistence; this one is our choice.
        return new Economy(GolosovEconomy.CALIBRATED, /* persistence= */ 0.5);
    }

    @Override
    public Result run(Economy economy, Monitor monitor) {
        Result.Builder result = Result.builder().summary(Plan.of(economy), SUMMARY);
        new NoEffect(this, economy, result::warn)
                .when(economy.economy().damageIntensity() == 0, "damageIntensity is 0", "persistence");
        return result.build();
    }
}
