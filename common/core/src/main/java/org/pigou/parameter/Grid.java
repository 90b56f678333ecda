package org.pigou.parameter;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A parameter that lists numbers, or gives them as a range: {@code {"from": 0, "to": 30, "steps": 31}}. */
public record Grid(List<Double> values) {
    public Grid {
        values = List.copyOf(values);
    }

    /** From a list or a range that has passed its schema. */
    public static Grid of(Object json) {
        return new Grid(json instanceof Map<?, ?> range ? evenlySpaced(range) : ValueType.asDoubles((List<?>) json));
    }

    static Map<String, Object> schema(Map<String, Object> number, int most) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("from", number);
        members.put("to", number);
        members.put("steps", new TreeMap<>(Map.of("type", "integer", "minimum", 2, "maximum", most)));
        Map<String, Object> schema = SchemaCheck.array(number, 1, most);
        schema.putAll(SchemaCheck.object(members));
        schema.put("type", List.of("array", "object"));
        schema.put("required", List.copyOf(members.keySet()));
        schema.put("format", "grid");
        return schema;
    }

    /** Computed in decimal, so that steps of 0.1 give 0.3 and not 0.30000000000000004. */
    private static List<Double> evenlySpaced(Map<?, ?> range) {
        Function<String, BigDecimal> field =
                name -> BigDecimal.valueOf(((Number) requireNonNull(range.get(name))).doubleValue());
        int intervals = field.apply("steps").intValue() - 1;
        return IntStream.rangeClosed(0, intervals)
                .mapToObj(i -> field.apply("from")
                        .multiply(BigDecimal.valueOf(intervals - i))
                        .add(field.apply("to").multiply(BigDecimal.valueOf(i)))
                        .divide(BigDecimal.valueOf(intervals), MathContext.DECIMAL128)
                        .doubleValue())
                .toList();
    }
}
