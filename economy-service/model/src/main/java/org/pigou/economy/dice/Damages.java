package org.pigou.economy.dice;

import org.pigou.climate.dice.Vintage;
import org.pigou.economy.damage.DamageFunction;
import org.pigou.economy.damage.PublishedDamages;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Parameter;

/** The choice of damage function. Each is built on the term x = a T^ε, where T is warming in °C. */
public record Damages(
        @Parameter(
                meaning =
                        "Form of the loss of output to warming: Nordhaus's own, Weitzman's (2012) with its steep tail, or Howard and Sterner's (2017); it sets the default of damageCoefficient")
        Form damageFunction,

        @Parameter(
                symbol = "a",
                unit = "share of output at 1 °C",
                min = 0,
                max = 0.05,
                sourceNames = {"a2", "a2base"},
                meaning = "Coefficient a of the term a T^ε in the share of output lost to a warming T")
        double damageCoefficient,

        @Parameter(
                symbol = "ε",
                min = 1.5,
                max = 4,
                sourceNames = "a3",
                meaning = "Exponent ε of the term a T^ε in the share of output lost to a warming T")
        double damageExponent) {

    public enum Form implements Choice {
        NORDHAUS,
        WEITZMAN,
        HOWARD_STERNER
    }

    /** The defaults for a choice of function, where these are the listing's own. */
    Damages withForm(Form form) {
        double coefficient = switch (form) {
            case NORDHAUS -> damageCoefficient;
            case WEITZMAN -> PublishedDamages.WEITZMAN_COEFFICIENT;
            case HOWARD_STERNER -> PublishedDamages.HOWARD_STERNER_COEFFICIENT;
        };
        return new Damages(form, coefficient, damageExponent);
    }

    /** The share D of gross output that is lost, as a function of warming. */
    DamageFunction function(Vintage vintage) {
        DamageFunction power = new DamageFunction.Power(damageCoefficient, damageExponent);
        return switch (damageFunction) {
            case NORDHAUS -> Listing.of(vintage).conventions().damagesSaturate() ? power.saturating() : power;
            case WEITZMAN -> PublishedDamages.weitzman(power);
            case HOWARD_STERNER -> power;
        };
    }
}
