package org.pigou.worker;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.batch.BatchRequest;
import org.pigou.dataset.Dataset;
import org.pigou.dataset.Inputs;
import org.pigou.draw.TargetUnits;
import org.pigou.messages.Job;
import org.pigou.model.Fault;
import org.pigou.model.Model;
import org.pigou.parameter.Allowed;
import org.pigou.unit.Conversion;

/**
 * A job whose values from other runs are put into the units of the parameters that take them. The gateway cannot do
 * this, since a parameter's unit may follow the model's choices.
 */
final class ChainedValues {
    /** The fields of a distribution, of a sweep's range and of a series that are in the unit of their parameter. */
    private static final Set<String> IN_ITS_UNIT =
            Set.of("mean", "sd", "median", "min", "max", "mode", "shift", "reference", "values", "from", "to", "value");

    final Map<String, Object> parameters;
    final @Nullable BatchRequest batch;
    final Set<String> warnings = new LinkedHashSet<>();

    private final Map<String, Job.Origin> origins = new HashMap<>();

    /** The run behind each dataset that a distribution draws from, by the dataset's id. */
    private final Map<String, String> drawnFrom = new HashMap<>();

    /**
     * Each gives a parameter's unit by its name. There is one for the request, or one for each choice that it sweeps.
     */
    private final List<UnaryOperator<String>> units = new ArrayList<>();

    ChainedValues(Model<?> model, Job job) {
        BatchRequest request = job.batch();
        if (job.origins().isEmpty()) {
            parameters = job.parameters();
            batch = request;
            return;
        }
        job.origins().forEach(origin -> origins.put(origin.pointer(), origin));
        choices(job).forEach(choices -> units.add(TargetUnits.of(model, choices)));
        parameters = byParameter(job.parameters(), Fault.PARAMETERS);
        batch = request == null
                ? null
                : new BatchRequest(
                        request.kind(),
                        request.kind() == BatchRequest.Kind.SWEEP
                                ? byParameter(request.settings(), "#/sweep")
                                : fields(
                                        request.settings(),
                                        "#/" + request.kind().id(),
                                        request.kind().id(),
                                        List.of("")));
    }

    /** Release 0.1.0 stored an ensemble's draws without their units, which the ensemble's result then gives. */
    Inputs withUnits(Inputs source) {
        return new Inputs() {
            @Override
            public Dataset dataset(String id) {
                Dataset dataset = source.dataset(id);
                String run = drawnFrom.get(id);
                return run == null || !dataset.units().isEmpty()
                        ? dataset
                        : dataset.withUnits(source.run(run).units());
            }

            @Override
            public RunTables run(String id) {
                return source.run(id);
            }
        };
    }

    /** The job's parameters under each choice that it sweeps, or just once if it sweeps none. */
    private static List<Map<String, Object>> choices(Job job) {
        List<Map<String, Object>> all = new ArrayList<>();
        if (job.batch() != null && job.batch().kind() == BatchRequest.Kind.SWEEP) {
            job.batch().settings().forEach((name, axis) -> {
                for (Object value : axis instanceof List<?> values ? values : List.of()) {
                    if (value instanceof String) {
                        Map<String, Object> chosen = new HashMap<>(job.parameters());
                        chosen.put(name, value);
                        all.add(chosen);
                    }
                }
            });
        }
        return all.isEmpty() ? List.of(job.parameters()) : all;
    }

    /** Converts the values in an object whose members are named for the model's parameters. */
    private Map<String, Object> byParameter(Map<?, ?> members, String pointer) {
        Map<String, Object> converted = new LinkedHashMap<>();
        members.forEach((key, value) -> {
            String name = key.toString();
            String at = Fault.below(pointer, name);
            boolean chained = origins.keySet().stream().anyMatch(origin -> origin.startsWith(at + "/"));
            converted.put(
                    name,
                    chained
                            ? convert(
                                    value,
                                    at,
                                    name,
                                    units.stream()
                                            .map(unit -> unit.apply(name))
                                            .distinct()
                                            .toList())
                            : value);
        });
        return converted;
    }

    private Map<String, Object> fields(Map<?, ?> fields, String pointer, String name, List<String> wanted) {
        // A series names the unit of its own values.
        List<String> own = fields.get("unit") instanceof String unit ? List.of(unit) : wanted;
        Map<String, Object> converted = new LinkedHashMap<>();
        fields.forEach((key, value) -> {
            String field = key.toString();
            boolean inItsUnit =
                    IN_ITS_UNIT.contains(field) || (field.equals("scale") && "gamma".equals(fields.get("type")));
            converted.put(
                    field,
                    convert(value, Fault.below(pointer, field), name + "." + field, inItsUnit ? own : List.of("")));
        });
        return converted;
    }

    private Object convert(Object value, String pointer, String name, List<String> wanted) {
        if (value instanceof Map<?, ?> members) {
            return pointer.endsWith("/distributions")
                    ? byParameter(members, pointer)
                    : fields(members, pointer, name, wanted);
        }
        if (value instanceof List<?> list) {
            return IntStream.range(0, list.size())
                    .mapToObj(i -> convert(list.get(i), pointer + "/" + i, name + "[" + i + "]", wanted))
                    .toList();
        }
        Job.Origin origin = origins.get(pointer + "/run");
        if (origin != null && value instanceof String id && pointer.contains("/distributions/")) {
            drawnFrom.put(id, origin.run());
        }
        return origin != null && value instanceof Number number ? convert(number, origin, name, wanted) : value;
    }

    /** Where swept choices differ in the unit, the value is converted for the first, and all are warned of. */
    private Number convert(Number number, Job.Origin origin, String name, List<String> wanted) {
        double factor = new Conversion(origin.unit(), wanted.get(0)).factor();
        Number used = factor == 1 ? number : (Number) (factor * number.doubleValue());
        String treatment = factor == 1
                ? "Its value, " + Allowed.rounded(number.doubleValue()) + ", is used as it is."
                : "Its value, " + Allowed.rounded(number.doubleValue()) + ", is converted to "
                        + Allowed.rounded(used.doubleValue()) + ".";
        for (String unit : wanted) {
            new Conversion(origin.unit(), unit)
                    .warning(name, origin.summary() + " of run " + origin.run(), treatment)
                    .ifPresent(warnings::add);
        }
        if (wanted.size() > 1) {
            warnings.add(
                    "The unit of " + name + " differs among the choices swept, but all of them take the same value.");
        }
        return used;
    }
}
