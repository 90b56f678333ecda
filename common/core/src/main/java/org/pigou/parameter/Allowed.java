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
    private static final int MAX_QUOTE_LENGTH = 60;
    private static final int SIGNIFICANT_DIGITS = 6;

    private Allowed() {}

    /** Describes the values that a schema allows, as in "a number from 0 to 0.1". */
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

    /** The one word that a schema's pattern matches, if it has a pattern. Ours are all of the form ^word$. */
    static Optional<String> patternLiteral(Map<?, ?> schema) {
        return Optional.ofNullable((String) schema.get("pattern"))
                .map(pattern -> pattern.substring(1, pattern.length() - 1));
    }

    /** Formats a value for a message. Long text is cut short, and arrays and objects are only described. */
    public static String quote(@Nullable Object value) {
        if (value instanceof String text) {
            return "\"" + (text.length() > MAX_QUOTE_LENGTH ? text.substring(0, MAX_QUOTE_LENGTH) + "…" : text) + "\"";
        }
        if (value instanceof Number number) {
            double x = number.doubleValue();
            return isPlain(x) ? plain(BigDecimal.valueOf(x)) : Double.toString(x);
        }
        if (value instanceof List<?> list) {
            return "an array of " + list.size();
        }
        return value instanceof Map ? "an object" : String.valueOf(value);
    }

    /** Formats a computed number for a message, to six significant digits. */
    public static String rounded(double number) {
        if (number != 0 && isPlain(number)) {
            // Most draws of an ensemble may warn, and printing a double in full is slow. Only a near tie needs that.
            int decimals = SIGNIFICANT_DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(number)));
            double scaled = number * Math.pow(10, decimals);
            if (decimals >= 0 && Math.abs(scaled - Math.rint(scaled)) < 0.499_999) {
                return plain(BigDecimal.valueOf(Math.round(scaled), decimals));
            }
        }
        return quote(
                Double.isFinite(number)
                        ? BigDecimal.valueOf(number).round(new MathContext(SIGNIFICANT_DIGITS))
                        : (Object) number);
    }

    /** Whether a number is written without an exponent. */
    private static boolean isPlain(double x) {
        return x == 0 || (Math.abs(x) >= 1e-6 && Math.abs(x) < 1e15);
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    private static String describe(String type, Map<?, ?> schema) {
        return switch (type) {
            case "number" -> "a number" + range(schema);
            case "integer" -> "a whole number" + range(schema);
            case "boolean" -> "true or false";
            case "string" -> describeText(schema);
            case "array" -> "an array of " + schema.get("minItems") + " to " + schema.get("maxItems") + " values";
            case "null" -> "null";
            default ->
                switch (String.valueOf(schema.get("format"))) {
                    case "grid" -> "a range: {\"from\": …, \"to\": …, \"steps\": …}";
                    case "series" ->
                        "a series: {\"year\": […], \"value\": […], \"unit\": …}, {\"dataset\": ID} or {\"run\": ID}";
                    case "series-by-name" -> "an object with a series under each name";
                    default -> "an object";
                };
        };
    }

    private static String describeText(Map<?, ?> schema) {
        return switch (String.valueOf(schema.get("format"))) {
            case "dataset" -> "a dataset's id, or {\"run\": ID}";
            case "run" -> "a run's id";
            default ->
                patternLiteral(schema)
                        .map(Allowed::quote)
                        .orElse(
                                schema.containsKey("maxLength")
                                        ? "text of at most " + schema.get("maxLength") + " characters"
                                        : "text");
        };
    }

    private static String range(Map<?, ?> schema) {
        Object max = schema.get("maximum");
        if (schema.get("minimum") instanceof Number min) {
            return max == null ? " of at least " + quote(min) : " from " + quote(min) + " to " + quote(max);
        }
        if (schema.get("exclusiveMinimum") instanceof Number min) {
            return " above " + quote(min) + (max == null ? "" : " and at most " + quote(max));
        }
        return max == null ? "" : " of at most " + quote(max);
    }
}
