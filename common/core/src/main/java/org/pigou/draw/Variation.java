package org.pigou.draw;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Inputs;
import org.pigou.model.Model;
import org.pigou.model.Monitor;
import org.pigou.model.Result;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Parameters;

/** A request in which some named parameters change from one run to the next. Values are in the order of the names. */
public final class Variation<P extends Record> {
    private final Model<P> model;
    private final Map<String, Object> request;
    private final Inputs inputs;
    private final List<Target> targets;
    private final Map<String, Object> baseValues;
    private final List<Map<?, ?>> schemas;
    private final boolean[] isInteger;

    /** Whether the targets are whole parameters, which the model binds in the usual way. */
    private final boolean mayRebind;
    /** Made from the first valid numbers. It gives the same records whichever those were. */
    private volatile @Nullable Function<List<?>, Optional<P>> rebinder;

    public Variation(Model<P> model, Map<String, Object> request, List<String> names, Inputs inputs) {
        this.model = model;
        this.request = request;
        this.inputs = inputs;
        targets = names.stream().map(Target::of).toList();
        Parameters<P> parameters = Parameters.of(model.parameterType());
        boolean setsElements = targets.stream().anyMatch(target -> target.element() >= 0);
        baseValues = setsElements ? parameters.values(model.resolve(request, inputs)) : Map.of();
        mayRebind = !setsElements && !overridesResolve(model);
        schemas = targets.stream()
                .<Map<?, ?>>map(
                        target -> target.schemaIn(parameters.properties()).orElseThrow())
                .toList();
        isInteger = new boolean[names.size()];
        IntStream.range(0, isInteger.length)
                .forEach(i -> isInteger[i] = Allowed.types(schemas.get(i)).contains("integer"));
    }

    private static boolean overridesResolve(Model<?> model) {
        try {
            return model.getClass()
                            .getMethod("resolve", Map.class, Inputs.class)
                            .getDeclaringClass()
                    != Model.class;
        } catch (NoSuchMethodException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    public String unit(int target) {
        return Objects.toString(schemas.get(target).get("unit"), "");
    }

    /** The drawn values as the model takes them: those of integer parameters are rounded to the nearest. */
    public List<Double> fit(double[] drawn) {
        List<Double> values = new ArrayList<>(drawn.length);
        for (int i = 0; i < drawn.length; i++) {
            values.add(isInteger[i] ? Math.rint(drawn[i]) : drawn[i]);
        }
        return values;
    }

    /** The model's parameters with these values set. Throws {@code ModelException} if they are not valid. */
    public P resolve(List<?> values) {
        Function<List<?>, Optional<P>> known = rebinder;
        return known == null ? bind(values) : known.apply(values).orElseGet(() -> bind(values));
    }

    private P bind(List<?> values) {
        Map<String, Object> changed = new LinkedHashMap<>(request);
        for (int i = 0; i < targets.size(); i++) {
            targets.get(i).set(changed, values.get(i), baseValues);
        }
        P parameters = model.resolve(changed, inputs);
        if (mayRebind && rebinder == null && values.stream().allMatch(Number.class::isInstance)) {
            rebinder = Parameters.of(model.parameterType())
                    .rebinder(changed, targets.stream().map(Target::parameter).toList(), model::defaults, inputs);
        }
        return parameters;
    }

    public Result run(List<?> values, Monitor monitor) {
        return model.run(resolve(values), monitor);
    }

    /** Every parameter's value, defaults included, in a run with these values set. */
    public Map<String, Object> valuesUsed(List<?> values) {
        return Parameters.of(model.parameterType()).values(resolve(values));
    }
}
