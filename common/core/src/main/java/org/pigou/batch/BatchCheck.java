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

/** What can be told of a batch from the model's schema alone. References to other runs' summaries pass for now. */
public final class BatchCheck {
    /** Runs of the model in one batch. */
    public static final int MOST_RUNS = 2_000_000;

    public static final int MOST_SWEEP_POINTS = 10_000;

    private static final Map<String, Object> TEXT = Map.of("type", "string");
    private static final Map<String, Object> OBJECT = Map.of("type", "object");

    private BatchCheck() {}

    /** The properties are those of the model's schema. */
    public static List<Fault> faults(BatchRequest request, Map<?, ?> properties) {
        return request.kind() == BatchRequest.Kind.SWEEP
                ? sweepFaults(request, properties)
                : drawFaults(request, properties);
    }

    private static List<Fault> drawFaults(BatchRequest request, Map<?, ?> properties) {
        Map<String, Object> fields = new TreeMap<>(Map.of(
                "draws",
                whole(request.kind() == BatchRequest.Kind.ENSEMBLE ? 1 : 2, MOST_RUNS),
                "seed",
                whole(-(1L << 53), 1L << 53),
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
                    whole(0, MOST_RUNS - 1)));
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
            String at = Fault.below(request.pointer(), axis.getKey());
            Optional<Map<?, ?>> schema = Target.of(axis.getKey()).schemaIn(properties);
            if (schema.isEmpty()) {
                faults.add(Target.unknown(axis.getKey(), properties, at));
            } else if (axis.getValue() instanceof Map<?, ?> range && Allowed.takesNumbers(schema.get())) {
                Map<Object, Object> end = new HashMap<>(schema.get());
                end.put("type", "number");
                Map<String, Object> ends = SchemaCheck.object(
                        new TreeMap<>(Map.of("from", end, "to", end, "steps", whole(2, MOST_SWEEP_POINTS))));
                ends.put("required", List.of("from", "to", "steps"));
                SchemaCheck.faultsBeforeChaining(ends, range, at)
                        .forEach(fault -> faults.add(new Fault(
                                fault.pointer(), "In the range of " + axis.getKey() + ", " + fault.detail())));
                points *= range.get("steps") instanceof Number steps ? steps.doubleValue() : 1;
            } else {
                faults.addAll(SchemaCheck.faultsBeforeChaining(
                        SchemaCheck.array(schema.get(), 1, MOST_SWEEP_POINTS), axis.getValue(), at));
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

    private static Map<String, Object> whole(long least, long most) {
        return Map.of("type", "integer", "minimum", least, "maximum", most);
    }
}
