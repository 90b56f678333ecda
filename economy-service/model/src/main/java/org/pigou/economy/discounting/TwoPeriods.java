package org.pigou.economy.discounting;

import java.util.List;
import java.util.Map;
import org.pigou.model.About;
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

/** The economy of {@link Discounting} in two periods (section 2.2). */
public final class TwoPeriods implements Model<TwoPeriods.Economy> {
    public record Economy(
            @Group("Economy") GolosovEconomy economy,

            @Parameter(
                    symbol = "φ",
                    min = 0,
                    max = 1,
                    meaning = "Share of the first period's carbon still in the air in the second")
            double persistence) {

        /** β* / (1 + αβ*): what a share of the second output is worth in shares of the first. */
        double socialDiscount() {
            return economy.socialFactor() / (1 + economy.capitalShare() * economy.socialFactor());
        }

        /** γ (1 + β*(α + φ)) / (1 + αβ*). */
        double firstDamage() {
            return economy.damageIntensity() * (1 + socialDiscount() * persistence);
        }

        /** The marginal product of fuel less its damage, on each side of eq. 2.6. */
        double firstRent(double extraction) {
            return economy.energyShare() / extraction - firstDamage();
        }

        double secondRent(double extraction) {
            return economy.energyShare() / extraction - economy.damageIntensity();
        }
    }

    private record Plan(Economy setting, double first, double second, boolean scarce) {
        static Plan of(Economy setting) {
            GolosovEconomy economy = setting.economy();
            double reserve = economy.reserve();
            double first = economy.energyShare() / setting.firstDamage();
            double second = economy.energyShare() / economy.damageIntensity();
            if (first + second <= reserve) {
                return new Plan(setting, first, second, false);
            }
            double share = Roots.between(
                    x -> setting.firstRent(x * reserve)
                            - setting.socialDiscount() * setting.secondRent((1 - x) * reserve),
                    1e-9,
                    1 - 1e-9);
            return new Plan(setting, share * reserve, (1 - share) * reserve, true);
        }

        GolosovEconomy economy() {
            return setting.economy();
        }

        /** Eq. 2.12, given a second tax ratio of γ. */
        double firstTaxRatio() {
            double extraPatience = 1 - economy().privateFactor() / economy().socialFactor();
            return setting.firstDamage() + extraPatience * setting.socialDiscount() * setting.secondRent(second);
        }

        /** Eq. 2.10 without taxes. */
        double laissezFaireFirst() {
            double beta = economy().privateFactor();
            return economy().reserve() / (1 + beta / (1 + economy().capitalShare() * beta));
        }

        double residual() {
            return Math.abs(setting.firstRent(first) - setting.socialDiscount() * setting.secondRent(second))
                    * first
                    / economy().energyShare();
        }
    }

    private static final List<Reading<Plan>> SUMMARY = List.of(
            Reading.number(
                    "firstExtraction",
                    Discounting.EXTRACTION,
                    "The planner's use of fuel in the first period",
                    Plan::first),
            Reading.number("secondExtraction", Discounting.EXTRACTION, "And in the second", Plan::second),
            Reading.number(
                    "savingRate",
                    "share of output",
                    "The planner's saving in the first period",
                    plan -> plan.economy().capitalShare() * plan.setting().socialDiscount()),
            Reading.number(Discounting.CAPITAL_TAX, plan -> plan.economy().capitalTaxRate()),
            Reading.number(
                    "firstTaxRatio",
                    Discounting.RATIO,
                    "The first energy tax that implements the optimum",
                    Plan::firstTaxRatio),
            Reading.number(
                    "secondTaxRatio",
                    Discounting.RATIO,
                    "The second, set at the marginal damage γ",
                    plan -> plan.economy().damageIntensity()),
            Reading.number(
                    "laissezFaireFirstExtraction",
                    Discounting.EXTRACTION,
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
                List.of("privateTimePreference", "socialTimePreference", "reserve", "persistence"), List.of());
    }

    @Override
    public Class<Economy> parameterType() {
        return Economy.class;
    }

    @Override
    public Economy defaults(Given given) {
        // The chapter gives no persistence; this one is our choice.
        return new Economy(GolosovEconomy.CALIBRATED, 0.5);
    }

    @Override
    public Result run(Economy economy, Monitor monitor) {
        Result.Builder result = Result.builder().summary(Plan.of(economy), SUMMARY);
        new NoEffect(this, economy, result::warn)
                .when(economy.economy().damageIntensity() == 0, "damageIntensity is 0", "persistence");
        return result.build();
    }
}
