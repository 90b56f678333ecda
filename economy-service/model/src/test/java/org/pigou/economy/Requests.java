package org.pigou.economy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.pigou.model.Model;
import org.pigou.model.ModelException;
import org.pigou.model.Result;
import org.pigou.parameter.Parameters;

/** Draws requests from a model's schema, the ends of each range included. */
public final class Requests {
    private Requests() {}

    /**
     * A request with the given choices, in which each other number is drawn with the probability given for its name. A range
     * over more than three orders of magnitude is drawn by its logarithm.
     */
    public static <P extends Record> Map<String, Object> draw(
            Model<P> model, Map<String, ?> choices, ToDoubleFunction<String> probability, Random random) {
        Map<String, Object> request = new TreeMap<>(choices);
        Parameters<P> parameters = Parameters.of(model.parameterType());
        P defaults = model.resolve(request);
        Map<?, ?> schemas = (Map<?, ?>) parameters.schema(defaults).get("properties");
        parameters.values(defaults).forEach((name, value) -> {
            if (value instanceof Double defaultValue
                    && !choices.containsKey(name)
                    && random.nextDouble() < probability.applyAsDouble(name)) {
                Map<?, ?> schema = (Map<?, ?>) schemas.get(name);
                double least = schema.get("minimum") instanceof Double minimum ? minimum : defaultValue / 1000;
                double most = (Double) schema.get("maximum");
                // A tenth of the draws fall beyond each end of the range, and are moved onto it.
                double share = 1.25 * random.nextDouble() - 0.125;
                double drawn = least > 0 && most > 1000 * least
                        ? least * Math.pow(most / least, share)
                        : least + (most - least) * share;
                request.put(name, Math.max(least, Math.min(most, drawn)));
            }
        });
        return request;
    }

    /** Whether the run gave a result. It must either converge, or be refused for a reason other than the solver's. */
    public static boolean solvesOrExplains(Model<?> model, Map<String, Object> request, Consumer<Result> check) {
        try {
            Result result = model.run(request);
            assertThat(result.number("optimalityResidual")).as("%s", request).isLessThan(1e-7);
            check.accept(result);
            return true;
        } catch (ModelException refusal) {
            assertThat(refusal.kind())
                    .as("%s: %s", request, refusal.getMessage())
                    .isIn(ModelException.Kind.INFEASIBLE, ModelException.Kind.INVALID_INPUT);
            return false;
        }
    }
}
