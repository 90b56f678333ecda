package org.pigou.parameter;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Inputs;
import org.pigou.model.Fault;
import org.pigou.model.ModelException;

/** Binds the flat names of a request to a parameter record with its nested groups, and derives the record's schema. */
public final class Parameters<P extends Record> {

    private static final ClassValue<Parameters<?>> CACHE = new ClassValue<>() {
        @Override
        protected Parameters<?> computeValue(Class<?> type) {
            return new Parameters<>(type.asSubclass(Record.class), "", "", List.of());
        }
    };

    private sealed interface Member permits Single, Nested, Fixed {
        Method accessor();
    }

    private record Single(Method accessor, String name, boolean optional, ValueType type) implements Member {}

    private record Nested(Method accessor, Parameters<?> group) implements Member {}

    /** A component that a group leaves out. */
    private record Fixed(Method accessor) implements Member {}

    private final Constructor<P> constructor;
    private final List<Member> members = new ArrayList<>();
    private final Map<String, Map<String, Object>> properties = new LinkedHashMap<>();
    private final List<String> required = new ArrayList<>();

    /** The names that two alternative groups declare. */
    private final Set<String> shared = new HashSet<>();

    @SuppressWarnings("unchecked") // CACHE maps each class P to a Parameters<P>.
    public static <P extends Record> Parameters<P> of(Class<P> type) {
        return (Parameters<P>) CACHE.get(type);
    }

    private Parameters(Class<P> type, String heading, String prefix, List<String> without) {
        RecordComponent[] components = type.getRecordComponents();
        Map<String, Namesakes.Declared> inAlternatives = new HashMap<>();
        for (RecordComponent component : components) {
            // Skips reflection's access check, which an ensemble would repeat for every parameter of every draw.
            component.getAccessor().trySetAccessible();
            Group group = component.getAnnotation(Group.class);
            if (without.contains(component.getName())) {
                members.add(new Fixed(component.getAccessor()));
            } else if (group == null) {
                addSingle(component, heading, prefix);
            } else {
                Parameters<?> nested = new Parameters<>(
                        component.getType().asSubclass(Record.class),
                        group.value(),
                        prefix + group.prefix(),
                        Stream.concat(without.stream(), Stream.of(group.without()))
                                .toList());
                members.add(new Nested(component.getAccessor(), nested));
                nested.properties.forEach((name, property) -> {
                    Namesakes.Declared declared = new Namesakes.Declared(group.value(), property);
                    Namesakes.Declared earlier =
                            group.alternative() ? inAlternatives.putIfAbsent(name, declared) : null;
                    if (earlier != null && shared.add(name)) {
                        properties.put(name, Namesakes.merge(name, earlier, declared));
                    } else {
                        addProperty(name, property);
                    }
                });
                shared.addAll(nested.shared);
                required.addAll(nested.required);
            }
        }
        try {
            constructor = type.getConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(type + " must be public", e);
        }
    }

    private void addSingle(RecordComponent component, String heading, String prefix) {
        String own = component.getName();
        String name = prefix.isEmpty() ? own : prefix + Character.toUpperCase(own.charAt(0)) + own.substring(1);
        Parameter parameter = requireNonNull(
                component.getAnnotation(Parameter.class), () -> component + " needs @Parameter or @Group");
        ValueType type = ValueType.of(component, parameter);
        if (parameter.required()) {
            required.add(name);
        }
        members.add(new Single(component.getAccessor(), name, parameter.optional(), type));
        Map<String, Object> property = new LinkedHashMap<>(type.schema());
        property.put("description", parameter.meaning());
        property.put("unit", parameter.unit());
        property.put("symbol", parameter.symbol());
        if (parameter.sourceNames().length > 0) {
            property.put(Spelling.SOURCE_NAMES, List.of(parameter.sourceNames()));
        }
        if (parameter.mentions() != Mentions.NOTHING) {
            property.put("mentions", parameter.mentions().id());
        }
        property.put("group", heading);
        property.values().removeIf(""::equals);
        addProperty(name, property);
    }

    private void addProperty(String name, Map<String, Object> property) {
        if (properties.put(name, property) != null) {
            throw new IllegalArgumentException("Two parameters are named " + name);
        }
    }

    /** Each parameter's schema, by name. */
    public Map<String, Map<String, Object>> properties() {
        return Collections.unmodifiableMap(properties);
    }

    /** The defaults for a request that makes no choices, with placeholders for the required parameters. */
    public P defaults(Function<Given, P> defaults) {
        return defaults.apply(new Given(Map.of()));
    }

    /** The defaults that follow from the choices among these values. An invalid choice is treated as not given. */
    public P defaults(Map<String, ?> values, Function<Given, P> defaults) {
        Map<String, Object> valid = new HashMap<>(values);
        valid.entrySet()
                .removeIf(value ->
                        properties.getOrDefault(value.getKey(), Map.of()).get("enum") instanceof List<?> choices
                                && !choices.contains(value.getValue()));
        return defaults.apply(new Given(valid));
    }

    /** The JSON Schema of the parameters, showing the given defaults. */
    public Map<String, Object> schema(P defaults) {
        Map<String, Object> schema = new LinkedHashMap<>();
        schema.put("$schema", "https://json-schema.org/draft/2020-12/schema");
        schema.putAll(objectSchema(defaults));
        return schema;
    }

    Map<String, Object> objectSchema(P defaults) {
        Map<String, Object> values = values(defaults);
        required.forEach(values::remove);
        Map<String, Object> described = new LinkedHashMap<>();
        properties.forEach((name, property) -> {
            Map<String, Object> copy = new LinkedHashMap<>(property);
            Optional.ofNullable(values.get(name)).ifPresent(value -> copy.put("default", value));
            described.put(name, copy);
        });
        return object(described);
    }

    private Map<String, Object> object(Map<String, ?> described) {
        Map<String, Object> schema = SchemaCheck.object(described);
        if (!required.isEmpty()) {
            schema.put("required", List.copyOf(required));
        }
        return schema;
    }

    /** Builds the record from the values given and the defaults for the rest, or throws with every fault found. */
    public P bind(Map<String, ?> values, Function<Given, P> defaults, Inputs inputs) {
        refuse(SchemaCheck.faults(object(properties), values, Fault.PARAMETERS));
        Given given = new Given(values);
        P base = defaults.apply(given);
        Map<String, Single> applicable = new HashMap<>();
        findApplicable(base, values, applicable);
        if (applicable.size() < values.size()) {
            refuse(properties.keySet().stream()
                    .filter(name -> values.containsKey(name) && !applicable.containsKey(name))
                    .map(name ->
                            Fault.inParameter(name, name + " does not apply " + given.whyNot(name) + ": leave it out."))
                    .toList());
        }
        applicable.forEach((name, single) -> {
            if (shared.contains(name)) {
                refuse(
                        SchemaCheck.faults(
                                        single.type().schema(), values.get(name), Fault.below(Fault.PARAMETERS, name))
                                .stream()
                                .map(fault -> new Fault(
                                        fault.pointer(),
                                        "In " + name + ", " + given.whyNot(name) + ": " + fault.detail()))
                                .toList());
            }
        });
        return overlay(base, values, inputs);
    }

    /**
     * A quicker {@link #bind} for many requests that differ only in some numbers, on which no default can depend.
     *
     * @param values one of the requests, which {@link #bind} has accepted
     * @param varied the names of the numbers
     * @return a function of the numbers, in the order of their names. Its result is empty if one of them is not an allowed
     *     number; {@link #bind} then says why
     */
    public Function<List<?>, Optional<P>> rebinder(
            Map<String, ?> values, List<String> varied, Function<Given, P> defaults, Inputs inputs) {
        Template<P> template = template(defaults.apply(new Given(values)), values, varied, inputs);
        return numbers -> Optional.ofNullable(template.fill(numbers));
    }

    /** Collects those of the given parameters that these defaults have a place for. */
    private void findApplicable(Object defaults, Map<String, ?> values, Map<String, Single> applicable) {
        for (Member member : members) {
            if (member instanceof Single single
                    && values.containsKey(single.name())
                    && (single.optional() || hasPlace(read(member, defaults)))) {
                applicable.put(single.name(), single);
            } else if (member instanceof Nested nested) {
                Object group = read(member, defaults);
                if (group != null) {
                    nested.group().findApplicable(group, values, applicable);
                }
            }
        }
    }

    /** Every value in use, by its name in a request. Binding them again gives an equal record. */
    public Map<String, Object> values(P parameters) {
        Map<String, Object> values = new LinkedHashMap<>();
        collect(parameters, values);
        return values;
    }

    /** One of the {@link #values}, found without reading the others; null if it is not in use. */
    @Nullable
    Object value(Object record, String name) {
        for (Member member : members) {
            if (member instanceof Single single && single.name().equals(name)) {
                Object value = read(member, record);
                return value != null && hasPlace(value) ? single.type().write().apply(value) : null;
            }
            if (member instanceof Nested nested && nested.group().properties.containsKey(name)) {
                Object group = read(member, record);
                Object value = group == null ? null : nested.group().value(group, name);
                if (value != null) {
                    return value;
                }
            }
        }
        return null;
    }

    private void collect(Object record, Map<String, Object> values) {
        for (Member member : members) {
            Object value = read(member, record);
            if (value != null && hasPlace(value) && member instanceof Single single) {
                values.put(single.name(), single.type().write().apply(value));
            } else if (value != null && member instanceof Nested nested) {
                nested.group().collect(value, values);
            }
        }
    }

    /** The defaults with the values given in their place. */
    P overlay(Object defaults, Map<String, ?> values, Inputs inputs) {
        return requireNonNull(template(defaults, values, List.of(), inputs).fill(List.of()));
    }

    private Template<P> template(Object defaults, Map<String, ?> values, List<String> varied, Inputs inputs) {
        Template<P> template = new Template<>(constructor);
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            Object value = read(member, defaults);
            if (member instanceof Nested nested && value != null) {
                template.nest(i, nested.group().template(value, values, varied, inputs));
            } else if (member instanceof Single single && varied.contains(single.name())) {
                template.leaveBlank(i, numberAt(varied.indexOf(single.name()), single.type(), inputs));
            } else if (member instanceof Single single && values.containsKey(single.name())) {
                template.set(i, single.type().read().apply(values.get(single.name()), inputs));
            } else {
                template.set(i, value);
            }
        }
        return template;
    }

    private static Function<List<?>, @Nullable Object> numberAt(int position, ValueType type, Inputs inputs) {
        DoublePredicate allowed = SchemaCheck.numbersOf(type.schema());
        return values -> values.get(position) instanceof Number number && allowed.test(number.doubleValue())
                ? type.read().apply(number, inputs)
                : null;
    }

    /** A parameter that does not apply is null, or NaN if its type is a primitive double. */
    private static boolean hasPlace(@Nullable Object value) {
        return value != null && !(value instanceof Double number && number.isNaN());
    }

    private static @Nullable Object read(Member member, Object record) {
        try {
            return member.accessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void refuse(List<Fault> faults) {
        if (!faults.isEmpty()) {
            throw ModelException.invalid(faults);
        }
    }
}
