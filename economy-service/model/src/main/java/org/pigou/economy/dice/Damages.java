package org.pigou.economy.dice;

import org.pigou.climate.dice.Vintage;
import org.pigou.economy.damage.DamageFunction;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Parameter;

/** The choice of damage function, and its x = a T^ε. */
public record Damages(
        @Parameter(
                meaning =
                        "Nordhaus's own, Weitzman's (2012) with its steep tail, or Howard and Sterner's (2017); it sets the default of damageCoefficient")
        Form damageFunction,

        @Parameter(symbol = "a", unit = "share of output at 1 °C", min = 0, max = 0.05, meaning = "Scale of damages")
        double damageCoefficient,

        @Parameter(symbol = "ε", min = 1.5, max = 4, meaning = "Power of temperature in damages")
        double damageExponent) {

    public enum Form implements Choice {
        NORDHAUS,
        WEITZMAN,
        HOWARD_STERNER
    }

    /** Weitzman's second term, (T/6.081)^6.754, which halves output at 6 °C. */
    private static final DamageFunction CATASTROPHE = new DamageFunction.Power(Math.pow(6.081, -6.754), 6.754);

    static Damages defaults(Form form, double nordhausCoefficient) {
        double coefficient = switch (form) {
            case NORDHAUS -> nordhausCoefficient;
            case WEITZMAN -> 1 / (20.46 * 20.46);
            // Their preferred estimate, plus 25 % for omitted impacts, without catastrophes.
            case HOWARD_STERNER -> 0.007438;
        };
        return new Damages(form, coefficient, 2);
    }

    DamageFunction function(Vintage vintage) {
        DamageFunction power = new DamageFunction.Power(damageCoefficient, damageExponent);
        return switch (damageFunction) {
            case NORDHAUS -> vintage == Vintage.V2007 ? power.saturating() : power;
            case WEITZMAN -> power.plus(CATASTROPHE).saturating();
            case HOWARD_STERNER -> power;
        };
    }
}
