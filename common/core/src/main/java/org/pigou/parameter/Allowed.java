package org.pigou.parameter;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says in words what a schema allows, for refusals and help. */
public final class Allowed {
    private static final int LONGEST_QUOTATION = 60;

    private Allowed() {}

    /** For instance "a number from 0 to 0.1". */
    public static String by(Map<?, ?> schema) {
        if (schema.get("enum") instanceof List<?> choices) {
            return choices.stream().map(Allowed::quote).collect(Collectors.joining(", ", "one of ", ""));
        }
        return types(schema).stream()
                .map(type -> describe(type.toString(), schema))
                .collect(Collectors.joining(", or "));
    }

    public static List<?> types(Map<?, ?> schema) {
        Object type = requireNonNull(schema.get("type"));
        return type instanceof List<?> several ? several : List.of(type);
    }

    public static boolean takesNumbers(Map<?, ?> schema) {
        return !Collections.disjoint(types(schema), List.of("number", "integer"));
    }

    /** The only patterns in our schemas are of the form ^word$. */
    static Optional<String> onlyWord(Map<?, ?> schema) {
        return Optional.ofNullable((String) schema.get("pattern"))
                .map(pattern -> pattern.substring(1, pattern.length() - 1));
    }

    /** A value as a message may repeat it: short, whatever was sent. */
    public static String quote(@Nullable Object value) {
        if (value instanceof String text) {
            return "\"" + (text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "…" : text)
                    + "\"";
        }
        if (value instanceof Number number) {
            double x = number.doubleValue();
            boolean plain = x == 0 || (Math.abs(x) >= 1e-6 && Math.abs(x) < 1e15);
            return plain ? BigDecimal.valueOf(x).stripTrailingZeros().toPlainString() : Double.toString(x);
        }
        if (value instanceof List<?> list) {
            return "an array of " + list.size();
        }
        return value instanceof Map ? "an object" : String.valueOf(value);
    }

    /** A computed number as a message gives it: to six digits. */
    public static String rounded(double number) {
        return quote(Double.isFinite(number) ? new BigDecimal(number).round(new MathContext(6)) : (Object) number);
    }

    private static String describe(String type, Map<?, ?> schema) {
        return switch (type) {
            case "number" -> "a number" + range(schema);
            case "integer" -> "a whole number" + range(schema);
            case "boolean" -> "true or false";
            case "string" ->
                "dataset".equals(schema.get("format"))
                        ? "a dataset's id, or {\"run\": ID}"
                        : onlyWord(schema)
                                .map(Allowed::quote)
                                .orElse(
                                        schema.containsKey("maxLength")
                                                ? "text of at most " + schema.get("maxLength") + " characters"
                                                : "text");
            case "array" -> "an array of " + schema.get("minItems") + " to " + schema.get("maxItems") + " values";
            case "null" -> "null";
            default ->
                "series".equals(schema.get("format"))
                        ? "a series: {\"year\": […], \"value\": […], \"unit\": …}, {\"dataset\": ID} or {\"run\": ID}"
                        : "an object";
        };
    }

    private static String range(Map<?, ?> schema) {
        Object most = schema.get("maximum");
        if (schema.get("minimum") instanceof Number least) {
            return most == null ? " of at least " + quote(least) : " from " + quote(least) + " to " + quote(most);
        }
        if (schema.get("exclusiveMinimum") instanceof Number least) {
            return " above " + quote(least) + (most == null ? "" : " and at most " + quote(most));
        }
        return most == null ? "" : " of at most " + quote(most);
    }
}
