package org.pigou.parameter;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pigou.model.Fault;

/**
 * Validates a JSON value, held as maps, lists and scalars, against the subset of JSON Schema that parameter records
 * produce. A general validator is not used because the gateway and the plain library must refuse in the same words,
 * each saying how to correct the fault. A test checks that its verdicts agree with a general validator's.
 */
public final class SchemaCheck {

    /** Keeps a refusal readable, and its cost bounded. */
    public static final int MOST_FAULTS = 200;

    private final List<Fault> faults = new ArrayList<>();

    private final boolean allowReferences;

    private SchemaCheck(boolean allowReferences) {
        this.allowReferences = allowReferences;
    }

    /** The schema of an object with these members and no others. */
    public static Map<String, Object> object(Map<String, ?> properties) {
        Map<String, Object> schema = new LinkedHashMap<>();
        schema.put("type", "object");
        schema.put("additionalProperties", false);
        schema.put("properties", properties);
        return schema;
    }

    public static Map<String, Object> array(Map<?, ?> items, int min, int max) {
        Map<String, Object> schema = new LinkedHashMap<>();
        schema.put("type", "array");
        schema.put("items", items);
        schema.put("minItems", min);
        schema.put("maxItems", max);
        return schema;
    }

    public static Map<String, Object> choice(Class<? extends Choice> type) {
        Map<String, Object> schema = new LinkedHashMap<>();
        schema.put("type", "string");
        schema.put(
                "enum", Arrays.stream(type.getEnumConstants()).map(Choice::id).toList());
        return schema;
    }

    public static List<Fault> faults(Map<?, ?> schema, @Nullable Object value, String pointer) {
        return faults(new SchemaCheck(false), schema, value, pointer);
    }

    /**
     * Validates a request whose references to other runs are not yet resolved. A reference to a run's summary passes
     * wherever a single value may stand; that value is checked once it is known.
     */
    public static List<Fault> faultsBeforeChaining(Map<?, ?> schema, @Nullable Object value, String pointer) {
        return faults(new SchemaCheck(true), schema, value, pointer);
    }

    private static List<Fault> faults(SchemaCheck check, Map<?, ?> schema, @Nullable Object value, String pointer) {
        String name = pointer.equals(Fault.REQUEST)
                ? "The request"
                : URLDecoder.decode(pointer.substring(pointer.lastIndexOf('/') + 1), StandardCharsets.UTF_8);
        check.visit(schema, value, pointer, name);
        return check.faults;
    }

    private void visit(Map<?, ?> schema, @Nullable Object value, String pointer, String name) {
        if (allowReferences
                && Reference.isSummary(value, pointer)
                && !Collections.disjoint(Allowed.types(schema), List.of("number", "integer", "string"))) {
            return;
        }
        if (!fits(schema, value)) {
            add(
                    pointer,
                    () -> name + " must be " + Allowed.by(schema) + ", not " + Allowed.quote(value) + "."
                            + hint(schema, value));
        } else if (value instanceof List<?> list && schema.get("items") instanceof Map<?, ?> items) {
            for (int i = 0; i < list.size(); i++) {
                visit(items, list.get(i), pointer + "/" + i, name + "[" + i + "]");
            }
        } else if (value instanceof Map<?, ?> object && schema.get("properties") instanceof Map<?, ?> properties) {
            visitMembers(schema, properties, object, pointer);
        } else if (value instanceof Map<?, ?> object && schema.get("additionalProperties") instanceof Map<?, ?> each) {
            object.forEach((key, member) -> {
                String below = Fault.below(pointer, String.valueOf(key));
                if (schema.get("propertyNames") instanceof Map<?, ?> names) {
                    visit(names, key, below, "A name in " + name);
                }
                visit(each, member, below, name + "'s " + Allowed.quote(key));
            });
        }
    }

    private void visitMembers(Map<?, ?> schema, Map<?, ?> properties, Map<?, ?> object, String pointer) {
        object.forEach((key, member) -> {
            String name = String.valueOf(key);
            if (properties.get(name) instanceof Map<?, ?> property) {
                visit(property, member, pointer + "/" + name, name);
            } else {
                add(
                        Fault.below(pointer, name),
                        () -> Allowed.quote(name) + " is not a known name."
                                + Spelling.adviceOnParameter(name, properties));
            }
        });
        if (schema.get("required") instanceof List<?> required) {
            for (Object name : required) {
                if (!object.containsKey(name) && properties.get(name) instanceof Map<?, ?> property) {
                    add(pointer + "/" + name, () -> name + " is required: give " + Allowed.by(property) + ".");
                }
            }
        }
    }

    private void add(String pointer, Supplier<String> detail) {
        if (faults.size() < MOST_FAULTS) {
            faults.add(new Fault(pointer, detail.get()));
        }
    }

    /** Tells the numbers that a schema allows. */
    static DoublePredicate numbersOf(Map<?, ?> schema) {
        List<?> types = Allowed.types(schema);
        boolean any = types.contains("number");
        boolean whole = types.contains("integer");
        double above = bound(schema, "exclusiveMinimum", Double.NEGATIVE_INFINITY);
        double min = bound(schema, "minimum", -Double.MAX_VALUE);
        double max = bound(schema, "maximum", Double.MAX_VALUE);
        return x -> (any || (whole && x == Math.rint(x))) && x > above && x >= min && x <= max;
    }

    private static boolean fits(Map<?, ?> schema, @Nullable Object value) {
        if (value instanceof Number number) {
            return numbersOf(schema).test(number.doubleValue());
        }
        List<?> types = Allowed.types(schema);
        if (value instanceof String text) {
            return types.contains("string")
                    && between(schema, text.codePointCount(0, text.length()), "minLength", "maxLength")
                    && Allowed.patternLiteral(schema).map(text::equals).orElse(true)
                    && (!(schema.get("enum") instanceof List<?> choices) || choices.contains(text));
        }
        if (value instanceof List<?> list) {
            return types.contains("array") && between(schema, list.size(), "minItems", "maxItems");
        }
        return types.contains(
                value == null ? "null" : value instanceof Boolean ? "boolean" : value instanceof Map ? "object" : "");
    }

    private static boolean between(Map<?, ?> schema, double x, String min, String max) {
        return x >= bound(schema, min, -Double.MAX_VALUE) && x <= bound(schema, max, Double.MAX_VALUE);
    }

    private static double bound(Map<?, ?> schema, String keyword, double fallback) {
        return schema.get(keyword) instanceof Number number ? number.doubleValue() : fallback;
    }

    private static String hint(Map<?, ?> schema, @Nullable Object value) {
        if (value == null) {
            return " Leave it out to take the default.";
        }
        if (value instanceof String && Allowed.types(schema).equals(List.of("array"))) {
            return " Put it in square brackets.";
        }
        if (schema.get("enum") instanceof List<?> choices) {
            return choices.contains(value.toString())
                    ? " Write it in quotes."
                    : Spelling.nearest(value.toString(), choices)
                            .map(near -> " Did you mean \"" + near + "\"?")
                            .orElse("");
        }
        return value instanceof String text && text.matches("-?\\d+(\\.\\d+)?") ? " Write it without quotes." : "";
    }
}
