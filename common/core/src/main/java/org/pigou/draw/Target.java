package org.pigou.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pigou.model.Fault;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/**
 * What a draw or a sweep sets: a parameter, or one element of an array, as in heatCapacities[0].
 *
 * @param element −1 for the whole parameter
 */
public record Target(String parameter, int element) {
    private static final Pattern ELEMENT = Pattern.compile("(\\w+)\\[(0|[1-9]\\d{0,4})]");

    public static Target of(String name) {
        Matcher match = ELEMENT.matcher(name);
        return match.matches() ? new Target(match.group(1), Integer.parseInt(match.group(2))) : new Target(name, -1);
    }

    /** The fault for a name that is no parameter of the model, with a suggestion of what was meant. */
    public static Fault unknown(String name, Map<?, ?> properties, String pointer) {
        return new Fault(
                pointer,
                Allowed.quote(name) + " is not a parameter of the model."
                        + Spelling.adviceOnParameter(name, properties));
    }

    /** This target's schema, given the schemas of the model's parameters by name; empty if there is no such target. */
    public Optional<Map<?, ?>> schemaIn(Map<?, ?> properties) {
        Object schema = properties.get(parameter);
        if (element >= 0) {
            schema = schema instanceof Map<?, ?> whole ? whole.get("items") : null;
        }
        return schema instanceof Map<?, ?> found ? Optional.of(found) : Optional.empty();
    }

    /** Sets this target in a request. An array's other elements keep the request's values, or else the defaults. */
    public void set(Map<String, Object> request, Object value, Map<String, Object> defaults) {
        if (element < 0) {
            request.put(parameter, value);
            return;
        }
        Object whole = request.getOrDefault(parameter, defaults.get(parameter));
        List<Object> elements = whole instanceof List<?> list ? new ArrayList<>(list) : new ArrayList<>();
        if (element >= elements.size()) {
            throw ModelException.invalid(
                    parameter,
                    parameter + " has no element [" + element
                            + "], counting from 0. Give the whole array among the parameters.");
        }
        elements.set(element, value);
        request.put(parameter, elements);
    }
}
