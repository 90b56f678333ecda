package org.pigou.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pigou.dataset.Inputs;
import org.pigou.draw.Prior;
import org.pigou.parameter.Given;
import org.pigou.parameter.Parameters;

/**
 * A parameter record and a function from it to a result. A worker offers every implementation that is listed in
 * {@code META-INF/services/org.pigou.model.Model}.
 *
 * @param <P> a record whose components carry {@code @Parameter} or {@code @Group}
 */
public interface Model<P extends Record> {

    About about();

    Class<P> parameterType();

    /**
     * The defaults, which may follow the choices that a user made. A null, unless marked optional, says that the
     * parameter or group does not apply to those choices. So does NaN.
     */
    P defaults(Given given);

    /** Computes the result, or throws {@link ModelException}. Runs share no state, so threads may share a model. */
    Result run(P parameters, Monitor monitor);

    /**
     * The model to run at every point of one batch. It may keep a {@link Memo}, and must give the same numbers as this one.
     *
     * @param varied the parameters that differ from point to point
     */
    default Model<P> forBatch(Set<String> varied) {
        return this;
    }

    default Display display() {
        return Display.PLAIN;
    }

    /**
     * Preset distributions for ensembles. They may depend on the choices among these parameters, but not on numbers.
     */
    default List<Prior> priors(P parameters) {
        return List.of();
    }

    /**
     * A parameter's unit with the details that its declaration leaves open: the price year of its dollars, its
     * baseline, or the length of a period. Values taken from other runs are converted to this unit. It may depend on
     * the choices among these parameters, but not on numbers.
     */
    default String fullUnit(String name, String declared, P parameters) {
        return declared;
    }

    /** Checks values named as in a request, and fills in the defaults. */
    default P resolve(Map<String, ?> values) {
        return resolve(values, Inputs.NONE);
    }

    /** Checks values, fills in the defaults, and loads the datasets and runs that the values refer to. */
    default P resolve(Map<String, ?> values, Inputs inputs) {
        return Parameters.of(parameterType()).bind(values, this::defaults, inputs);
    }

    /** Resolves the values and runs the model: the shortest way to use it as a library. */
    default Result run(Map<String, ?> values) {
        return run(resolve(values), Monitor.NONE);
    }
}
