package org.pigou.parameter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.model.Fault;

/**
 * A place in a request that refers to a dataset or to another run.
 *
 * @param pointer the JSON pointer to the id
 * @param summary the name of the summary value to take from the run, or null if the reference is not to one
 */
public record Reference(
        String pointer, Kind kind, String id, @Nullable String summary) {

    public enum Kind {
        DATASET,
        RUN
    }

    /** Every reference in a request: each string under the key "dataset" or "run", at any depth. */
    public static List<Reference> in(Map<?, ?> request) {
        List<Reference> found = new ArrayList<>();
        collect(request, Fault.REQUEST, found);
        return found;
    }

    /**
     * Whether a value is {"run": ID, "summary": NAME}, which may replace any number or dataset id. Under the key
     * "dataset", NAME may be left out, and is then "dataset".
     */
    static boolean isSummary(@Nullable Object value, String pointer) {
        return value instanceof Map<?, ?> map
                && map.get("run") instanceof String
                && (map.size() == 1
                        ? pointer.endsWith("/dataset")
                        : map.size() == 2 && map.get("summary") instanceof String);
    }

    /** The request with each summary reference replaced by its value. */
    public static Map<String, Object> substitute(Map<?, ?> request, Function<Reference, Object> values) {
        return members(request, Fault.REQUEST, values);
    }

    private static Map<String, Object> members(Map<?, ?> map, String pointer, Function<Reference, Object> values) {
        Map<String, Object> copy = new LinkedHashMap<>();
        map.forEach((name, value) ->
                copy.put(name.toString(), substitute(value, Fault.below(pointer, name.toString()), values)));
        return copy;
    }

    private static Object substitute(Object value, String pointer, Function<Reference, Object> values) {
        if (value instanceof Map<?, ?> map) {
            return isSummary(map, pointer) ? values.apply(toRun(map, pointer)) : members(map, pointer, values);
        }
        return value instanceof List<?> list
                ? IntStream.range(0, list.size())
                        .mapToObj(i -> substitute(list.get(i), pointer + "/" + i, values))
                        .toList()
                : value;
    }

    private static void collect(@Nullable Object value, String pointer, List<Reference> found) {
        if (value instanceof Map<?, ?> map) {
            if (map.get("run") instanceof String) {
                found.add(toRun(map, pointer));
            }
            if (map.get("dataset") instanceof String id) {
                found.add(new Reference(pointer + "/dataset", Kind.DATASET, id, null));
            }
            map.forEach((name, member) -> collect(member, Fault.below(pointer, name.toString()), found));
        } else if (value instanceof List<?> list) {
            IntStream.range(0, list.size()).forEach(i -> collect(list.get(i), pointer + "/" + i, found));
        }
    }

    private static Reference toRun(Map<?, ?> map, String pointer) {
        return new Reference(
                pointer + "/run",
                Kind.RUN,
                String.valueOf(map.get("run")),
                map.get("summary") instanceof String name ? name : isSummary(map, pointer) ? "dataset" : null);
    }
}
