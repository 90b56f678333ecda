package org.pigou.batch;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.pigou.dataset.Inputs;
import org.pigou.draw.Factor;
import org.pigou.draw.Prior;
import org.pigou.draw.Sample;
import org.pigou.draw.Sampling;
import org.pigou.model.Output;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Spelling;

/** Reads the settings that ensembles and sensitivity analyses share: draws, seed, sampling and distributions. */
final class SampleSettings {
    static final Output DRAWS = new Output("draws", "", "Draws asked for");
    static final Output FAILED = new Output("failedDraws", "", "Those left out because the model gave no result");

    private static final int DEFAULT_DRAWS = 1000;
    private static final long DEFAULT_SEED = 1;

    private SampleSettings() {}

    static int draws(BatchRequest request) {
        return (int) request.integer("draws", DEFAULT_DRAWS);
    }

    /** The sample asked for. A distribution that the request gives replaces the preset's for that parameter. */
    static Sample sample(
            BatchRequest request,
            Sampling defaultSampling,
            Supplier<List<Prior>> priors,
            Inputs inputs,
            UnaryOperator<String> units,
            Consumer<String> warnings) {
        Map<Object, Object> distributions = new HashMap<>();
        if (request.settings().get("preset") instanceof String id) {
            distributions.putAll(fromPreset(request, id, priors.get()));
        }
        if (request.settings().get("distributions") instanceof Map<?, ?> given) {
            distributions.putAll(given);
        }
        if (distributions.isEmpty()) {
            throw request.refuse("vary", "Nothing is drawn: name a group in vary, or give distributions.");
        }
        Sampling sampling =
                Choice.byId(Sampling.class, request.settings().get("sampling")).orElse(defaultSampling);
        return new Sample(
                Factor.of(distributions, request.pointer() + "/distributions", inputs, units, warnings),
                sampling,
                request.integer("seed", DEFAULT_SEED),
                draws(request));
    }

    private static Map<String, Object> fromPreset(BatchRequest request, String id, List<Prior> priors) {
        Prior prior = priors.stream()
                .filter(candidate -> candidate.id().equals(id))
                .findFirst()
                .orElseThrow(() -> request.refuse(
                        "preset",
                        "The model has no preset " + Allowed.quote(id) + " of distributions."
                                + (priors.isEmpty()
                                        ? " Give distributions."
                                        : Spelling.advice(
                                                id,
                                                priors.stream().map(Prior::id).toList()))));
        Collection<?> groups = request.settings().get("vary") instanceof List<?> chosen
                ? chosen
                : prior.groups().keySet();
        for (Object group : groups) {
            if (!prior.groups().containsKey(group.toString())) {
                throw request.refuse(
                        "vary",
                        "In vary: with these parameters, the preset has no group " + Allowed.quote(group) + "."
                                + Spelling.advice(
                                        group.toString(), prior.groups().keySet()));
            }
        }
        return prior.distributions(groups);
    }
}
