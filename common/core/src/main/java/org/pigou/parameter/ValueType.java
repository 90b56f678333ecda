package org.pigou.parameter;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.pigou.dataset.Inputs;
import org.pigou.draw.Distributions;

/**
 * How one Java type of parameter appears in a request.
 *
 * @param read converts a JSON value, already validated, to the Java type
 * @param write converts the Java value back to JSON
 */
record ValueType(Map<String, Object> schema, BiFunction<Object, Inputs, Object> read, UnaryOperator<Object> write) {

    private static final Map<String, Object> TEXT = Map.of("type", "string", "maxLength", 10_000);

    private static ValueType plain(
            Map<String, Object> schema, UnaryOperator<Object> read, UnaryOperator<Object> write) {
        return new ValueType(schema, (value, inputs) -> read.apply(value), write);
    }

    /**
     * The value type of a record's component. Lists hold numbers, strings, choices or records. Maps hold numbers and strings
     * under any name, or series under the ids of a {@link Choice}. A record of no special type becomes a JSON object, whose defaults come from its constructor without arguments.
     */
    static ValueType of(RecordComponent component, Parameter parameter) {
        Class<?> type = component.getType();
        if (type == String.class) {
            return plain(TEXT, value -> value, value -> value);
        }
        if (type == List.class) {
            return list(typeArgument(component, 0), parameter);
        }
        if (type == Map.class && typeArgument(component, 1) == SeriesInput.class) {
            return seriesByName(((Class<?>) typeArgument(component, 0)).asSubclass(Choice.class));
        }
        if (type == Map.class) {
            return plain(
                    Map.of("type", "object", "additionalProperties", Map.of("type", List.of("number", "string"))),
                    value -> Collections.unmodifiableMap(new LinkedHashMap<>((Map<?, ?>) value)),
                    value -> value);
        }
        if (type == Grid.class) {
            return plain(
                    Grid.schema(number("number", parameter), parameter.maxItems()),
                    Grid::of,
                    value -> ((Grid) value).values());
        }
        if (type == DatasetInput.class) {
            return new ValueType(
                    Map.of("type", "string", "format", "dataset"),
                    (id, inputs) -> new DatasetInput((String) id, inputs.dataset((String) id)),
                    value -> ((DatasetInput) value).id());
        }
        if (type == RunInput.class) {
            return new ValueType(
                    Map.of("type", "string", "format", "run"),
                    (id, inputs) -> new RunInput((String) id, inputs.run((String) id)),
                    value -> ((RunInput) value).id());
        }
        if (type == Texts.class) {
            return plain(Texts.schema(parameter.minItems()), Texts::of, value -> ((Texts) value).values());
        }
        if (type == double.class || type == Double.class) {
            return plain(number("number", parameter), ValueType::asDouble, value -> value);
        }
        if (type == int.class || type == Integer.class) {
            return plain(number("integer", parameter), value -> ((Number) value).intValue(), value -> value);
        }
        if (type == boolean.class || type == Boolean.class) {
            return plain(Map.of("type", "boolean"), value -> value, value -> value);
        }
        if (type == Distributions.class) {
            return new ValueType(
                    Map.of("type", "object", "format", "distributions"),
                    (value, inputs) -> new Distributions((Map<?, ?>) value, inputs),
                    value -> ((Distributions) value).byName());
        }
        if (type == Horizon.class) {
            return horizon(parameter);
        }
        if (type == Schedule.class) {
            return schedule(parameter);
        }

        if (type == SeriesInput.class) {
            return new ValueType(SeriesInput.schema(), SeriesInput::load, value -> ((SeriesInput) value).fields());
        }
        if (Choice.class.isAssignableFrom(type)) {
            return choice(type.asSubclass(Choice.class));
        }
        if (type.isRecord()) {
            return object(type.asSubclass(Record.class));
        }
        throw new IllegalArgumentException("A parameter cannot be of " + type);
    }

    private static Type typeArgument(RecordComponent component, int position) {
        return ((ParameterizedType) component.getGenericType()).getActualTypeArguments()[position];
    }

    private static ValueType seriesByName(Class<? extends Choice> names) {
        Map<String, Object> schema = new LinkedHashMap<>();
        schema.put("type", "object");
        schema.put("format", "series-by-name");
        schema.put("propertyNames", SchemaCheck.choice(names));
        schema.put("additionalProperties", SeriesInput.schema());
        return new ValueType(
                schema,
                (value, inputs) -> {
                    Map<Choice, SeriesInput> loaded = new TreeMap<>();
                    ((Map<?, ?>) value)
                            .forEach((id, series) ->
                                    loaded.put(Choice.byId(names, id).orElseThrow(), SeriesInput.load(series, inputs)));
                    return Collections.unmodifiableMap(loaded);
                },
                value -> {
                    Map<String, Object> fields = new LinkedHashMap<>();
                    ((Map<?, ?>) value)
                            .forEach((name, series) ->
                                    fields.put(((Choice) name).id(), ((SeriesInput) series).fields()));
                    return fields;
                });
    }

    private static ValueType list(Type itemType, Parameter parameter) {
        UnaryOperator<Map<String, Object>> listOf =
                item -> SchemaCheck.array(item, parameter.minItems(), parameter.maxItems());
        if (itemType instanceof Class<?> type && (type.isRecord() || Choice.class.isAssignableFrom(type))) {
            ValueType item =
                    type.isRecord() ? object(type.asSubclass(Record.class)) : choice(type.asSubclass(Choice.class));
            return new ValueType(
                    listOf.apply(item.schema),
                    (items, inputs) -> ((List<?>) items)
                            .stream()
                                    .map(value -> item.read.apply(value, inputs))
                                    .toList(),
                    items -> ((List<?>) items).stream().map(item.write).toList());
        }
        if (itemType == Integer.class) {
            return plain(
                    listOf.apply(number("integer", parameter)),
                    value -> ((List<?>) value)
                            .stream().map(item -> ((Number) item).intValue()).toList(),
                    value -> value);
        }
        return itemType == String.class
                ? plain(listOf.apply(TEXT), value -> List.copyOf((List<?>) value), value -> value)
                : plain(listOf.apply(number("number", parameter)), value -> asDoubles((List<?>) value), value -> value);
    }

    private static <R extends Record> ValueType object(Class<R> type) {
        Parameters<R> members = Parameters.of(type);
        R defaults;
        try {
            defaults = type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(type + " needs a public constructor without arguments", e);
        }
        return new ValueType(
                members.objectSchema(defaults),
                (value, inputs) -> {
                    Map<String, Object> given = new HashMap<>();
                    ((Map<?, ?>) value).forEach((name, member) -> given.put(name.toString(), member));
                    return members.overlay(defaults, given, inputs);
                },
                value -> members.values(type.cast(value)));
    }

    private static ValueType choice(Class<? extends Choice> type) {
        return plain(
                SchemaCheck.choice(type), id -> Choice.byId(type, id).orElseThrow(), value -> ((Choice) value).id());
    }

    private static ValueType horizon(Parameter parameter) {
        Map<String, Object> schema = number(List.of("integer", "string"), parameter);
        schema.put("pattern", "^" + Horizon.WORD + "$");
        return plain(
                schema,
                value -> value instanceof Number periods ? new Horizon(periods.intValue()) : Horizon.INFINITE,
                value -> ((Horizon) value).isInfinite() ? Horizon.WORD : (Object) ((Horizon) value).periods());
    }

    private static ValueType schedule(Parameter parameter) {
        Map<String, Object> schema =
                SchemaCheck.array(number("number", parameter), parameter.minItems(), parameter.maxItems());
        schema.putAll(number(List.of("number", "array"), parameter));
        return plain(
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

    static List<Double> asDoubles(List<?> values) {
        return values.stream().map(ValueType::asDouble).toList();
    }
}
