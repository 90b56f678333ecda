package org.pigou.economy.impacts;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pigou.draw.Coefficients;
import org.pigou.model.Fault;
import org.pigou.model.ModelException;
import org.pigou.parameter.Given;
import org.pigou.parameter.Group;
import org.pigou.parameter.Mentions;
import org.pigou.parameter.Parameter;
import org.pigou.parameter.RunInput;
import org.pigou.parameter.Spelling;
import org.pigou.parameter.Texts;

/** How growth responds to temperature. An effect is null if a regression gives it. */
public record ResponseParameters(
        @Parameter(
                meaning =
                        "A published response of growth to temperature; it sets the defaults of the effects, persistence and temperatureCap")
        PublishedResponse response,

        @Parameter(optional = true, meaning = "A regression that has run, whose terms give the effects") @Nullable
        Terms regression,

        @Parameter(
                symbol = "b₁",
                unit = "per °C",
                min = -1,
                max = 1,
                meaning = "Effect of a country's temperature on its yearly growth, as a fraction")
        @Nullable
        Double linearEffect,

        @Parameter(
                symbol = "b₂",
                unit = "per °C²",
                min = -0.1,
                max = 0.1,
                meaning = "Effect of the square of its temperature")
        @Nullable
        Double quadraticEffect,

        @Group("Poor countries") @Nullable Poor poor,

        @Parameter(
                unit = "dollars a head",
                min = 0,
                max = 1e15,
                optional = true,
                meaning = "Income up to which a country is poor; by default the countries' median in startYear")
        @Nullable
        Double poorBelow,

        @Parameter(
                symbol = "φ",
                min = 0,
                max = 1,
                meaning =
                        "Share of last year's effect that remains: 1 is an effect on growth, 0 one on the level of income")
        double persistence,

        @Parameter(
                unit = "°C",
                min = -50,
                max = 100,
                optional = true,
                meaning =
                        "Temperature beyond which the response is flat; with regression, by default the highest in countries")
        @Nullable
        Double temperatureCap) {

    public record Poor(
            @Parameter(
                    unit = "per °C",
                    min = -1,
                    max = 1,
                    optional = true,
                    meaning = "linearEffect in poor countries; by default they respond like the others")
            @Nullable
            Double poorLinearEffect,

            @Parameter(
                    unit = "per °C²",
                    min = -0.1,
                    max = 0.1,
                    optional = true,
                    meaning = "quadraticEffect in poor countries. Give both effects, or neither")
            @Nullable
            Double poorQuadraticEffect) {}

    /** Each effect is the sum of its terms' estimates. */
    public record Terms(
            @Parameter(required = true, meaning = "The regression")
            RunInput run,

            @Parameter(
                    required = true,
                    minItems = 0,
                    mentions = Mentions.TERM,
                    meaning = "The terms whose estimates sum to linearEffect")
            Texts linear,

            @Parameter(required = true, minItems = 0, mentions = Mentions.TERM, meaning = "Those of quadraticEffect")
            Texts quadratic,

            @Parameter(optional = true, minItems = 0, mentions = Mentions.TERM, meaning = "Those of poorLinearEffect")
            @Nullable
            Texts poorLinear,

            @Parameter(
                    optional = true,
                    minItems = 0,
                    mentions = Mentions.TERM,
                    meaning = "Those of poorQuadraticEffect")
            @Nullable
            Texts poorQuadratic) {
        public Terms() {
            this(RunInput.NONE, new Texts(List.of()), new Texts(List.of()), null, null);
        }
    }

    static ResponseParameters defaults(Given given) {
        PublishedResponse published = given.choice("response", PublishedResponse.BURKE_2015);
        given.explain(
                "with regression, whose terms give it",
                "linearEffect",
                "quadraticEffect",
                "poorLinearEffect",
                "poorQuadraticEffect");
        Poor poor = published.poor == null
                ? new Poor(null, null)
                : new Poor(published.poor.linear(), published.poor.quadratic());
        if (given.has("regression")) {
            boolean estimatesPoor = given.has("regression", "poorLinear") || given.has("regression", "poorQuadratic");
            return new ResponseParameters(
                    published, null, null, null, estimatesPoor ? null : poor, null, published.persistence, null);
        }
        return new ResponseParameters(
                published,
                null,
                published.effect.linear(),
                published.effect.quadratic(),
                poor,
                null,
                published.persistence,
                published.cap);
    }

    Effect effect() {
        return regression == null
                ? new Effect(requireNonNull(linearEffect), requireNonNull(quadraticEffect))
                : estimated(regression.run(), "linear", regression.linear(), "quadratic", regression.quadratic());
    }

    /** Empty if the poor respond like the others. */
    Optional<Effect> poorEffect() {
        if (poor == null) {
            Terms terms = requireNonNull(regression);
            if (terms.poorLinear() == null || terms.poorQuadratic() == null) {
                throw ModelException.invalid(
                        "regression", "regression must have both poorLinear and poorQuadratic, or neither.");
            }
            return Optional.of(
                    estimated(terms.run(), "poorLinear", terms.poorLinear(), "poorQuadratic", terms.poorQuadratic()));
        }
        Double linear = poor.poorLinearEffect();
        Double quadratic = poor.poorQuadraticEffect();
        if (linear != null && quadratic != null) {
            return Optional.of(new Effect(linear, quadratic));
        }
        if (linear != null || quadratic != null) {
            throw ModelException.invalid(
                    linear == null ? "poorLinearEffect" : "poorQuadraticEffect",
                    "Give both poorLinearEffect and poorQuadraticEffect, or neither.");
        }
        if (poorBelow != null) {
            throw ModelException.invalid(
                    "poorBelow",
                    "poorBelow does not apply where poor countries respond like the others. Give their effects, or leave it out.");
        }
        return Optional.empty();
    }

    private static Effect estimated(
            RunInput run, String linearField, Texts linear, String quadraticField, Texts quadratic) {
        Coefficients coefficients = new Coefficients(run.tables());
        Effect effect =
                new Effect(sum(coefficients, linearField, linear), sum(coefficients, quadraticField, quadratic));
        linear.values().stream()
                .filter(quadratic.values()::contains)
                .findFirst()
                .ifPresent(term -> {
                    throw refusal(
                            quadraticField,
                            "the term " + Spelling.quote(term) + " is in " + linearField
                                    + " too. Name the term of the square.");
                });
        return effect;
    }

    private static double sum(Coefficients coefficients, String field, Texts terms) {
        coefficients.objection(terms.values()).ifPresent(objection -> {
            throw refusal(field, objection);
        });
        return coefficients.sum(terms.values());
    }

    private static ModelException refusal(String field, String detail) {
        return ModelException.invalid(List.of(
                new Fault(Fault.PARAMETERS + "/regression/" + field, "In regression." + field + ", " + detail)));
    }
}
