package org.pigou.draw;

import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.pigou.model.Model;
import org.pigou.model.ModelException;
import org.pigou.parameter.Parameters;

/** The {@linkplain Model#fullUnit full units} of a model's parameters, given the choices in one request. */
public final class TargetUnits {
    private TargetUnits() {}

    /** Maps the name of a parameter, or of an element such as heatCapacities[0], to its unit; empty if it has none. */
    public static <P extends Record> UnaryOperator<String> of(Model<P> model, Map<String, ?> request) {
        Parameters<P> parameters = Parameters.of(model.parameterType());
        return target -> {
            String name = Target.of(target).parameter();
            String declared = Objects.toString(
                    parameters.properties().getOrDefault(name, Map.of()).get("unit"), "");
            try {
                return model.fullUnit(name, declared, parameters.defaults(request, model::defaults));
            } catch (ModelException clash) {
                // Incompatible choices are refused when the model runs. In a sweep they must fail only their own
                // points.
                return declared;
            }
        };
    }
}
