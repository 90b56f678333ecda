package org.pigou.economy.socialcost;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Given;
import org.pigou.parameter.NoEffect;
import org.pigou.parameter.Parameter;

/** Ramsey discounting: a dollar in year t is worth (1 + ρ)^−(t − τ) (c_τ / cₜ)^η dollars of year τ. */
public record DiscountParameters(
        @Parameter(
                meaning = "One of EPA's pairs of ρ and η, named for its near-term rate in percent, or a constant rate")
        Rule discounting,

        @Parameter(
                symbol = "ρ",
                unit = "a year",
                min = -0.05,
                max = 0.2,
                sourceNames = "prtp",
                meaning = "Pure rate of time preference; by default that of EPA's pair")
        @Nullable
        Double timePreference,

        @Parameter(
                symbol = "η",
                min = 0,
                max = 10,
                sourceNames = "eta",
                meaning =
                        "Elasticity of marginal utility: the percent by which a dollar's worth falls as consumption rises by 1 %; by default that of EPA's pair")
        @Nullable
        Double marginalUtilityElasticity,

        @Parameter(unit = "a year", min = -0.05, max = 0.2, meaning = "The constant rate of discount") @Nullable
        Double discountRate) {

    /** The pairs are those of the US EPA (2023), fitted to the RFF-SP paths. Each ρ is e^r − 1 of its continuous rate r. */
    public enum Rule implements Choice {
        EPA_1_5("epa-1.5", /* timePreference= */ 0.0000915, /* elasticity= */ 1.0160103),
        EPA_2_0("epa-2.0", /* timePreference= */ 0.0019746, /* elasticity= */ 1.2444590),
        EPA_2_5("epa-2.5", /* timePreference= */ 0.0046295, /* elasticity= */ 1.4211581),
        CONSTANT("constant", /* timePreference= */ 0.03, /* elasticity= */ 0);

        private final String id;
        private final double timePreference;
        private final double elasticity;

        Rule(String id, double timePreference, double elasticity) {
            this.id = id;
            this.timePreference = timePreference;
            this.elasticity = elasticity;
        }

        @Override
        public String id() {
            return id;
        }
    }

    static DiscountParameters defaults(Given given) {
        Rule rule = given.choice("discounting", Rule.EPA_2_0);
        given.explain("with discounting \"" + rule.id + "\"", DiscountParameters.class);
        return rule == Rule.CONSTANT
                ? new DiscountParameters(rule, null, null, rule.timePreference)
                : new DiscountParameters(rule, rule.timePreference, rule.elasticity, null);
    }

    /** ρ, the pure rate of time preference, a year. */
    double rate() {
        return discountRate == null ? requireNonNull(timePreference) : discountRate;
    }

    /** η, the elasticity of marginal utility. */
    double elasticity() {
        return requireNonNullElse(marginalUtilityElasticity, 0.0);
    }

    /** A pair whose ρ or η was replaced is no longer EPA's. */
    String name() {
        boolean isPublished = rate() == discounting.timePreference && elasticity() == discounting.elasticity;
        return isPublished || discounting == Rule.CONSTANT ? discounting.id : "ramsey";
    }

    void explainUnused(NoEffect noEffect) {
        noEffect.when(
                discounting != Rule.CONSTANT
                        && rate() != discounting.timePreference
                        && elasticity() != discounting.elasticity,
                "timePreference and marginalUtilityElasticity replace its pair",
                "discounting");
    }
}
