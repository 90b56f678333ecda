package org.pigou.economy.socialcost;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.pigou.economy.damage.DamageFunction;
import org.pigou.economy.damage.PublishedDamages;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Given;
import org.pigou.parameter.NoEffect;
import org.pigou.parameter.Parameter;

/** The share D of output that a warming T destroys. It is built on x = a₁ T + a T^ε, which is 0 below T = 0. */
public record DamageParameters(
        @Parameter(
                meaning =
                        "A published function from warming to the share of output lost, or countries for the method of impacts; it sets the defaults of its coefficients")
        Form damageFunction,

        @Parameter(
                symbol = "a₁",
                unit = "share of output per °C",
                min = 0,
                max = 0.1,
                meaning = "Coefficient of the term a₁ T in the share of output lost to a warming T")
        @Nullable
        Double damageLinear,

        @Parameter(
                symbol = "a",
                unit = "share of output at 1 °C",
                min = 0,
                max = 0.1,
                meaning = "Coefficient of the term a T^ε")
        @Nullable
        Double damageCoefficient,

        @Parameter(symbol = "ε", min = 1, max = 10, meaning = "Exponent of that term") @Nullable
        Double damageExponent) {

    public enum Form implements Choice {
        /** Howard and Sterner (2017), table 2, column 7, as the US EPA (2023) uses it: D = x / (1 + x). */
        EPA_META_ANALYSIS(/* linear= */ 0, /* coefficient= */ 0.0031815),
        DICE_2016R(/* linear= */ 0, /* coefficient= */ 0.00236),
        DICE_2023(/* linear= */ 0, /* coefficient= */ 0.003467),
        HOWARD_STERNER(/* linear= */ 0, PublishedDamages.HOWARD_STERNER_COEFFICIENT),
        WEITZMAN(/* linear= */ 0, PublishedDamages.WEITZMAN_COEFFICIENT),
        /** Kalkuhl and Wenz's (2020) panel, weighted by people, as REMIND records it. */
        KALKUHL_WENZ(/* linear= */ 0.0373, /* coefficient= */ 0.0009),
        /** No function of the world's warming, and so no coefficients. */
        COUNTRIES(Double.NaN, Double.NaN);

        final double linear;
        final double coefficient;

        Form(double linear, double coefficient) {
            this.linear = linear;
            this.coefficient = coefficient;
        }

        @Override
        public String id() {
            return this == DICE_2016R ? "dice-2016R" : Choice.super.id();
        }
    }

    static DamageParameters defaults(Given given) {
        Form form = given.choice("damageFunction", Form.EPA_META_ANALYSIS);
        given.explain("with damageFunction \"countries\"", DamageParameters.class);
        return form == Form.COUNTRIES
                ? new DamageParameters(form, null, null, null)
                : new DamageParameters(form, form.linear, form.coefficient, /* damageExponent= */ 2.0);
    }

    DamageFunction function() {
        DamageFunction x = new DamageFunction.Power(requireNonNull(damageCoefficient), requireNonNull(damageExponent));
        if (requireNonNull(damageLinear) > 0) {
            x = x.plus(new DamageFunction.Power(damageLinear, 1));
        }
        return switch (damageFunction) {
            case EPA_META_ANALYSIS -> x.saturating();
            case WEITZMAN -> PublishedDamages.weitzman(x);
            default -> x;
        };
    }

    void explainUnused(NoEffect noEffect) {
        boolean lacksPower = requireNonNull(damageCoefficient) == 0;
        noEffect.when(lacksPower, "damageCoefficient is 0", "damageExponent")
                .when(
                        lacksPower && requireNonNull(damageLinear) == 0 && damageFunction != Form.WEITZMAN,
                        "both its coefficients are 0",
                        "damageFunction");
    }
}
