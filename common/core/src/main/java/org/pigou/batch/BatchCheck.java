package org.pigou.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pigou.draw.DistributionCheck;
import org.pigou.draw.Sampling;
import org.pigou.draw.Target;
import org.pigou.model.Fault;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.SchemaCheck;

/**
 * Validates a batch's settings against the model's schema, without running the model. A reference to another run's
 * summary passes here, since its value is not yet known.
 */
public final class BatchCheck {
    /** The limit on runs of the model in one batch. */
    public static final int MOST_RUNS = 2_000_000;

    public static final int MOST_SWEEP_POINTS = 10_000;

    /** 2^53: a JSON number holds every integer up to this size exactly. */
    private static final long MAX_SEED = 1L << 53;

    private static final Map<String, Object> TEXT = Map.of("type", "string");
    private static final Map<String, Object> OBJECT = Map.of("type", "object");

    private BatchCheck() {}

    /**
     * Everything wrong with the request.
     *
     * @param properties the schema of each of the model's parameters, by name
     */
    public static List<Fault> faults(BatchRequest request, Map<?, ?> properties) {
        return request.kind() == BatchRequest.Kind.SWEEP
                ? sweepFaults(request, properties)
                : drawFaults(request, properties);
    }

    private static List<Fault> drawFaults(BatchRequest request, Map<?, ?> properties) {
        Map<String, Object> fields = new TreeMap<>(Map.of(
                "draws",
                integerSchema(request.kind() == BatchRequest.Kind.ENSEMBLE ? 1 : 2, MOST_RUNS),
                "seed",
                integerSchema(-MAX_SEED, MAX_SEED),
                "sampling",
                SchemaCheck.choice(Sampling.class),
                "distributions",
                OBJECT,
                "preset",
                TEXT,
                "vary",
                SchemaCheck.array(TEXT, 0, 100)));
        if (request.kind() == BatchRequest.Kind.ENSEMBLE) {
            fields.putAll(Map.of(
                    "outputs",
                    OBJECT,
                    "years",
                    SchemaCheck.array(Map.of("type", "integer"), 1, 10_000),
                    "draw",
                    integerSchema(0, MOST_RUNS - 1)));
        }
        Map<String, Object> settings = request.settings();
        List<Fault> faults = new ArrayList<>(
                SchemaCheck.faultsBeforeChaining(SchemaCheck.object(fields), settings, request.pointer()));
        if (settings.get("distributions") instanceof Map<?, ?> distributions && !distributions.isEmpty()) {
            faults.addAll(DistributionCheck.faults(distributions, properties, request.pointer() + "/distributions"));
        } else if (!settings.containsKey("preset")) {
            faults.add(new Fault(
                    request.pointer() + "/distributions", "Nothing is drawn: give distributions, or a preset."));
        }
        if (settings.containsKey("vary") && !settings.containsKey("preset")) {
            faults.add(new Fault(request.pointer() + "/vary", "vary names groups of a preset: give preset too."));
        }
        if (settings.get("outputs") instanceof Map<?, ?> outputs) {
            outputs.forEach((table, columns) -> faults.addAll(SchemaCheck.faults(
                    SchemaCheck.array(TEXT, 1, 1000),
                    columns,
                    Fault.below(request.pointer() + "/outputs", table.toString()))));
        }
        return faults;
    }

    private static List<Fault> sweepFaults(BatchRequest request, Map<?, ?> properties) {
        List<Fault> faults = new ArrayList<>();
        double points = 1;
        for (Map.Entry<String, Object> axis : request.settings().entrySet()) {
            String pointer = Fault.below(request.pointer(), axis.getKey());
            Optional<Map<?, ?>> schema = Target.of(axis.getKey()).schemaIn(properties);
            if (schema.isEmpty()) {
                faults.add(Target.unknown(axis.getKey(), properties, pointer));
            } else if (axis.getValue() instanceof Map<?, ?> range && Allowed.takesNumbers(schema.get())) {
                Map<Object, Object> endSchema = new HashMap<>(schema.get());
                endSchema.put("type", "number");
                Map<String, Object> rangeSchema = SchemaCheck.object(new TreeMap<>(
                        Map.of("from", endSchema, "to", endSchema, "steps", integerSchema(2, MOST_SWEEP_POINTS))));
                rangeSchema.put("required", List.of("from", "to", "steps"));
                SchemaCheck.faultsBeforeChaining(rangeSchema, range, pointer)
                        .forEach(fault -> faults.add(new Fault(
                                fault.pointer(), "In the range of " + axis.getKey() + ", " + fault.detail())));
                points *= range.get("steps") instanceof Number steps ? steps.doubleValue() : 1;
            } else {
                faults.addAll(SchemaCheck.faultsBeforeChaining(
                        SchemaCheck.array(schema.get(), 1, MOST_SWEEP_POINTS), axis.getValue(), pointer));
                points *= axis.getValue() instanceof List<?> values ? values.size() : 1;
            }
        }
        if (request.settings().isEmpty() || points > MOST_SWEEP_POINTS) {
            faults.add(new Fault(
                    request.pointer(),
                    "A sweep must name a parameter, and may have at most " + MOST_SWEEP_POINTS
                            + " points in all. For more, use an ensemble."));
        }
        return faults.stream().limit(SchemaCheck.MOST_FAULTS).toList();
    }

    private static Map<String, Object> integerSchema(long min, long max) {
        return Map.of("type", "integer", "minimum", min, "maximum", max);
    }
}
