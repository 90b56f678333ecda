package org.pigou.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.pigou.model.Fault;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.SchemaCheck;
import org.pigou.parameter.Spelling;
import org.pigou.parameter.Texts;

/** Validates a request's distributions against the model's schema, without running the model. */
public final class DistributionCheck {
    public static final int MOST_PARAMETERS = 400;

    private static final Map<String, Object> NUMBER = Map.of("type", "number");
    private static final Map<String, Object> POSITIVE = Map.of("type", "number", "exclusiveMinimum", 0);
    private static final Map<String, Object> TEXT = Map.of("type", "string");

    /** The schema of each type of distribution: its required fields, then its optional ones. */
    private static final Map<String, Map<String, Object>> TYPES = new TreeMap<>(Map.of(
            "normal", type(Map.of("mean", NUMBER, "sd", POSITIVE), Map.of()),
            "lognormal", type(Map.of("median", POSITIVE, "sigma", POSITIVE), Map.of()),
            "uniform", type(Map.of("min", NUMBER, "max", NUMBER), Map.of()),
            "triangular", type(Map.of("min", NUMBER, "mode", NUMBER, "max", NUMBER), Map.of()),
            "gamma", type(Map.of("shape", shapeSchema(), "scale", POSITIVE), Map.of("shift", NUMBER)),
            "beta", type(Map.of("alpha", shapeSchema(), "beta", shapeSchema()), Map.of()),
            "roe-baker", type(Map.of("reference", POSITIVE, "feedbackMean", NUMBER, "feedbackSd", POSITIVE), Map.of()),
            "empirical",
                    type(
                            Map.of(),
                            Map.of("values", SchemaCheck.array(NUMBER, 1, 100_000), "dataset", TEXT, "column", TEXT)),
            "quantiles",
                    type(
                            Map.of(
                                    "probabilities",
                                    SchemaCheck.array(
                                            Map.of("type", "number", "minimum", 1e-6, "maximum", 1 - 1e-6), 3, 3),
                                    "values",
                                    SchemaCheck.array(NUMBER, 3, 3)),
                            Map.of()),
            "estimate", type(Map.of("run", TEXT, "term", Texts.schema(1)), Map.of("scale", NUMBER))));

    private DistributionCheck() {}

    /**
     * Everything wrong with the distributions.
     *
     * @param properties the schema of each of the model's parameters, by name
     * @param pointer the JSON pointer to the distributions in the request
     */
    public static List<Fault> faults(Map<?, ?> distributions, Map<?, ?> properties, String pointer) {
        if (distributions.size() > MOST_PARAMETERS) {
            return List.of(new Fault(pointer, "At most " + MOST_PARAMETERS + " parameters may be drawn."));
        }
        List<Fault> faults = new ArrayList<>();
        distributions.forEach((key, fields) -> {
            String name = key.toString();
            String fieldPointer = Fault.below(pointer, name);
            Optional<Map<?, ?>> schema = Target.of(name).schemaIn(properties);
            if (schema.isEmpty()) {
                faults.add(Target.unknown(name, properties, fieldPointer));
            } else if (!Allowed.takesNumbers(schema.get())) {
                faults.add(new Fault(
                        fieldPointer,
                        name + " is not a number, so it cannot be drawn. "
                                + (schema.get().containsKey("items")
                                        ? "Draw its elements, as in " + name + "[0]."
                                        : "Sweep over it instead.")));
            }
            String type = fields instanceof Map<?, ?> given && given.get("type") instanceof String text ? text : "";
            if (TYPES.containsKey(type)) {
                faults.addAll(SchemaCheck.faultsBeforeChaining(TYPES.get(type), fields, fieldPointer));
            } else {
                faults.add(new Fault(
                        fieldPointer + "/type",
                        "The distribution of " + Allowed.quote(name) + " must be an object with a known type."
                                + Spelling.advice(type, TYPES.keySet())));
            }
        });
        return faults;
    }

    private static Map<String, Object> shapeSchema() {
        return Map.of("type", "number", "minimum", 0.01, "maximum", 1e8);
    }

    /** The schema of one type of distribution. Every type also takes min and max. */
    private static Map<String, Object> type(Map<String, Object> required, Map<String, Object> optional) {
        Map<String, Object> fields = new TreeMap<>(Map.of("type", TEXT, "min", NUMBER, "max", NUMBER));
        fields.putAll(required);
        fields.putAll(optional);
        Map<String, Object> schema = SchemaCheck.object(fields);
        schema.put("required", List.copyOf(new TreeSet<>(required.keySet())));
        return schema;
    }
}
