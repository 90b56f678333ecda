package org.pigou.parameter;

import java.util.List;
import java.util.Map;

/** Names in a request: a list of them, or one without the brackets. */
public record Texts(List<String> values) {
    private static final int MOST = 100;

    /** From a JSON value that fits the {@link #schema}. */
    public static Texts of(Object value) {
        return new Texts((value instanceof List<?> list ? list : List.of(value))
                .stream().map(Object::toString).toList());
    }

    public static Map<String, Object> schema(int least) {
        Map<String, Object> schema = SchemaCheck.array(Map.of("type", "string"), least, MOST);
        schema.put("type", List.of("string", "array"));
        return schema;
    }
}
