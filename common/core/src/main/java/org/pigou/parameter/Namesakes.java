package org.pigou.parameter;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The one schema of a parameter that two alternative groups both declare. It admits whatever either does. */
final class Namesakes {
    private Namesakes() {}

    /** A parameter's schema, and the heading of the alternative group that declares it. */
    record Declared(String heading, Map<String, Object> schema) {}

    static Map<String, Object> merge(String name, Declared earlier, Declared later) {
        Map<String, Object> one = earlier.schema();
        Map<String, Object> other = later.schema();
        Map<String, Object> merged = new LinkedHashMap<>(other);
        merged.putAll(one);
        if (one.get("properties") instanceof Map<?, ?> first && other.get("properties") instanceof Map<?, ?> second) {
            Map<Object, Object> members = new LinkedHashMap<>(first);
            members.putAll(second);
            merged.put("properties", members);
            merged.remove("required");
        } else if (Stream.of("type", "enum", "minimum", "exclusiveMinimum", "maximum")
                .anyMatch(keyword -> !Objects.equals(one.get(keyword), other.get(keyword)))) {
            throw new IllegalArgumentException(
                    "The parameters named " + name + " must take the same values, or be objects");
        }
        merged.put("description", description(earlier) + ". " + description(later));
        return merged;
    }

    private static String description(Declared parameter) {
        return parameter.heading() + ": " + parameter.schema().get("description");
    }
}
