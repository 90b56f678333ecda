package org.pigou.draw;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.pigou.model.Fault;
import org.pigou.model.ModelException;
import org.pigou.parameter.Texts;

/**
 * The distribution of one parameter as a request specifies it, after {@link DistributionCheck} has passed it.
 *
 * @param name the parameter's name
 * @param unit the parameter's unit
 * @param fields the JSON object: type, mean, sd and so on
 * @param pointer the JSON pointer to that object, for refusals
 */
record DistributionSpec(String name, String unit, Map<?, ?> fields, String pointer) {
    String text(String field) {
        return String.valueOf(fields.get(field));
    }

    /** A field that holds one text, or a list of them. */
    List<String> texts(String field) {
        return Texts.of(requireNonNull(fields.get(field))).values();
    }

    boolean has(String field) {
        return fields.containsKey(field);
    }

    double number(String field) {
        return ((Number) requireNonNull(fields.get(field))).doubleValue();
    }

    double number(String field, double fallback) {
        return has(field) ? number(field) : fallback;
    }

    double[] numbers(String field) {
        return ((List<?>) requireNonNull(fields.get(field)))
                .stream().mapToDouble(value -> ((Number) value).doubleValue()).toArray();
    }

    double min() {
        return number("min", Double.NEGATIVE_INFINITY);
    }

    double max() {
        return number("max", Double.POSITIVE_INFINITY);
    }

    ModelException refuse(String field, String detail) {
        return ModelException.invalid(
                List.of(new Fault(pointer + "/" + field, "In the distribution of " + name + ", " + detail)));
    }
}
