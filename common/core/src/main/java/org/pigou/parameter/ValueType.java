package org.pigou.parameter;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** How one Java type of parameter appears in a request: its JSON Schema, and the way there and back. */
record ValueType(Map<String, Object> schema, UnaryOperator<Object> read, UnaryOperator<Object> write) {

    private static final int LONGEST_ARRAY = 10_000;

    static ValueType of(Class<?> type, Parameter parameter) {
        if (type == double.class || type == Double.class) {
            return new ValueType(number("number", parameter), ValueType::asDouble, value -> value);
        }
        if (type == int.class || type == Integer.class) {
            return new ValueType(number("integer", parameter), value -> ((Number) value).intValue(), value -> value);
        }
        if (type == Schedule.class) {
            return schedule(parameter);
        }
        if (Choice.class.isAssignableFrom(type)) {
            return choice(type.asSubclass(Choice.class));
        }
        throw new IllegalArgumentException("A parameter cannot be of " + type);
    }

    static <C extends Choice> C constant(Class<C> type, Object id) {
        return Arrays.stream(type.getEnumConstants())
                .filter(choice -> choice.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static ValueType choice(Class<? extends Choice> type) {
        Map<String, Object> schema = new LinkedHashMap<>();
        schema.put("type", "string");
        schema.put(
                "enum", Arrays.stream(type.getEnumConstants()).map(Choice::id).toList());
        return new ValueType(schema, id -> constant(type, id), value -> ((Choice) value).id());
    }

    private static ValueType schedule(Parameter parameter) {
        Map<String, Object> schema = number(List.of("number", "array"), parameter);
        schema.put("items", number("number", parameter));
        schema.put("minItems", 1);
        schema.put("maxItems", LONGEST_ARRAY);
        return new ValueType(
                schema,
                value -> new Schedule(value instanceof List<?> list ? asDoubles(list) : List.of(asDouble(value))),
                value -> {
                    List<Double> values = ((Schedule) value).values();
                    return values.size() == 1 ? values.get(0) : values;
                });
    }

    private static Map<String, Object> number(Object type, Parameter parameter) {
        Map<String, Object> schema = new LinkedHashMap<>();
        schema.put("type", type);
        if (Double.isFinite(parameter.min())) {
            schema.put("minimum", parameter.min());
        }
        if (Double.isFinite(parameter.above())) {
            schema.put("exclusiveMinimum", parameter.above());
        }
        if (Double.isFinite(parameter.max())) {
            schema.put("maximum", parameter.max());
        }
        return schema;
    }

    private static double asDouble(Object value) {
        return ((Number) value).doubleValue();
    }

    private static List<Double> asDoubles(List<?> values) {
        return values.stream().map(ValueType::asDouble).toList();
    }
}
