package org.pigou.model;

import java.util.List;
import java.util.Map;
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
     * parameter or group does not apply to those choices.
     */
    P defaults(Given given);

    /** Computes the result, or throws {@link ModelException}. Runs share no state, so threads may share a model. */
    Result run(P parameters, Monitor monitor);

    default Display display() {
        return Display.PLAIN;
    }

    /** Presets for ensembles. They may follow the choices among these parameters, but not the numbers. */
    default List<Prior> priors(P parameters) {
        return List.of();
    }

    /**
     * A parameter's unit with what its declaration leaves open: the year of its dollars, its baseline, or the length of
     * a period. Values from other runs are converted to it. It may follow the choices among these parameters, but not the numbers.
     */
    default String fullUnit(String name, String declared, P parameters) {
        return declared;
    }

    /** Checks values named as in a request, and fills in the defaults. */
    default P resolve(Map<String, ?> values) {
        return resolve(values, Inputs.NONE);
    }

    /** Also loads the datasets and runs that the values refer to. */
    default P resolve(Map<String, ?> values, Inputs inputs) {
        return Parameters.of(parameterType()).bind(values, this::defaults, inputs);
    }

    default Result run(Map<String, ?> values) {
        return run(resolve(values), Monitor.NONE);
    }
}
