package org.pigou.draw;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.pigou.dataset.Inputs;
import org.pigou.model.Model;
import org.pigou.model.Monitor;
import org.pigou.model.Result;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Parameters;

/** A request of which some parameters change from one run to the next. */
public final class Variation<P extends Record> {
    private final Model<P> model;
    private final Map<String, Object> request;
    private final Inputs inputs;
    private final List<Target> targets;
    private final Map<String, Object> usual;
    private final List<Map<?, ?>> schemas;
    private final boolean[] whole;

    public Variation(Model<P> model, Map<String, Object> request, List<String> names, Inputs inputs) {
        this.model = model;
        this.request = request;
        this.inputs = inputs;
        targets = names.stream().map(Target::of).toList();
        Parameters<P> parameters = Parameters.of(model.parameterType());
        usual = targets.stream().anyMatch(target -> target.element() >= 0)
                ? parameters.values(model.resolve(request, inputs))
                : Map.of();
        schemas = targets.stream()
                .<Map<?, ?>>map(
                        target -> target.schemaIn(parameters.properties()).orElseThrow())
                .toList();
        whole = new boolean[names.size()];
        IntStream.range(0, whole.length)
                .forEach(i -> whole[i] = Allowed.types(schemas.get(i)).contains("integer"));
    }

    public String unit(int target) {
        return Objects.toString(schemas.get(target).get("unit"), "");
    }

    /** Drawn numbers as the model will take them: rounded, where it wants whole ones. */
    public List<Double> fit(double[] drawn) {
        List<Double> values = new ArrayList<>(drawn.length);
        for (int i = 0; i < drawn.length; i++) {
            values.add(whole[i] ? Math.rint(drawn[i]) : drawn[i]);
        }
        return values;
    }

    /** Throws as the model would for a request with these values. */
    public P resolve(List<?> values) {
        Map<String, Object> changed = new LinkedHashMap<>(request);
        for (int i = 0; i < targets.size(); i++) {
            targets.get(i).set(changed, values.get(i), usual);
        }
        return model.resolve(changed, inputs);
    }

    public Result run(List<?> values, Monitor monitor) {
        return model.run(resolve(values), monitor);
    }

    /** Every value that a run with these would use. */
    public Map<String, Object> valuesUsed(List<?> values) {
        return Parameters.of(model.parameterType()).values(resolve(values));
    }
}
