package org.pigou.docs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pigou.messages.Json;
import org.pigou.model.Model;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Parameters;

/** A model's parameters in Markdown: a table for each group, and one of the defaults that differ by preset. */
final class ParameterTables<P extends Record> {
    /** A longer list of defaults would not fit a table's cell. */
    private static final int LONGEST_LIST = 12;

    private static final List<String> HEADS =
            List.of("Parameter", "Source's name", "Symbol", "Meaning", "Unit", "Values", "Default");
    private static final int DEFAULT = HEADS.indexOf("Default");

    private final Model<P> model;
    private final Parameters<P> parameters;
    private final Map<String, Object> defaults;
    private final Map<String, Map<String, Object>> defaultsByPreset = new LinkedHashMap<>();

    ParameterTables(Model<P> model) {
        this.model = model;
        parameters = Parameters.of(model.parameterType());
        defaults = defaultsUnder(Map.of());
        model.about()
                .presets()
                .forEach(preset ->
                        defaultsByPreset.put(preset.id(), parameters.values(model.resolve(preset.parameters()))));
    }

    String markdown() {
        Map<Object, List<List<String>>> groups = new LinkedHashMap<>(Map.of("", new ArrayList<>()));
        parameters
                .properties()
                .forEach((name, schema) -> groups.computeIfAbsent(
                                schema.getOrDefault("group", ""), group -> new ArrayList<>())
                        .addAll(rows(name, schema, defaultOf(name))));
        Map<Object, Map<Object, List<List<String>>>> alike = new LinkedHashMap<>();
        groups.forEach((group, rows) -> alike.computeIfAbsent(descriptions(rows), key -> new LinkedHashMap<>())
                .put(group, rows));
        return alike.values().stream().map(ParameterTables::tables).collect(Collectors.joining("", "\n", ""))
                + presetTable();
    }

    /** The rows without their first and last cells, the name and the default. */
    private static List<List<String>> descriptions(List<List<String>> rows) {
        return rows.stream().map(row -> row.subList(1, DEFAULT)).toList();
    }

    /** Groups that differ only in their names' prefix and their defaults, as RICE's regions do, are described once. */
    private static String tables(Map<Object, List<List<String>>> groups) {
        Object firstGroup = groups.keySet().iterator().next();
        List<List<String>> first = groups.get(firstGroup);
        String described = table(firstGroup.equals("") ? "" : "**" + firstGroup + "**", HEADS, first);
        if (groups.size() == 1) {
            return described;
        }
        List<String> heads = new ArrayList<>(List.of("Parameter"));
        groups.values().forEach(rows -> heads.add(code(prefix(rows) + "…")));
        List<List<String>> defaults = IntStream.range(0, first.size())
                .mapToObj(i -> Stream.concat(
                                Stream.of(first.get(i).get(0).replaceFirst(prefix(first), "…")),
                                groups.values().stream().map(rows -> rows.get(i).get(DEFAULT)))
                        .toList())
                .toList();
        return described + table("**The same parameters under each prefix**, with their defaults.", heads, defaults);
    }

    /** The lower-case letters that open a group's first name: "usa" of `usaInitialOutput`. */
    private static String prefix(List<List<String>> rows) {
        return rows.get(0).get(0).replaceFirst("`([a-z]+).*", "$1");
    }

    /** A parameter's row, and one for each member, at any depth, if it is an object or a list of objects. */
    @SuppressWarnings("unchecked") // Schemas are JSON objects.
    private static List<List<String>> rows(String name, Map<String, Object> schema, String byDefault) {
        List<List<String>> rows = new ArrayList<>(List.of(row(name, schema, byDefault)));
        Map<String, Object> object = (Map<String, Object>) schema.getOrDefault("items", schema);
        if (!schema.containsKey("format") && object.get("properties") instanceof Map<?, ?> members) {
            ((Map<String, Map<String, Object>>) members)
                    .forEach((member, own) -> rows.addAll(rows(
                            name + (schema.containsKey("items") ? "[]." : ".") + member,
                            own,
                            ((List<?>) object.getOrDefault("required", List.of())).contains(member)
                                    ? "required"
                                    : own.containsKey("default") ? value(own.get("default")) : "")));
        }
        return rows;
    }

    private static List<String> row(String name, Map<String, Object> schema, String byDefault) {
        return List.of(
                code(name),
                codes((List<?>) schema.getOrDefault("sourceNames", List.of())),
                plain(schema.getOrDefault("symbol", "")),
                plain(schema.get("description")),
                plain(schema.getOrDefault("unit", "")),
                schema.get("enum") instanceof List<?> choices
                        ? codes(choices)
                        : "series".equals(schema.get("format"))
                                ? "a [series](projection.md#series)"
                                : plain(Allowed.by(schema).replaceFirst("^a number (from |of )?", "")),
                byDefault);
    }

    private String defaultOf(String name) {
        if (parameters.schema(parameters.defaults(model::defaults)).get("required") instanceof List<?> required
                && required.contains(name)) {
            return "required";
        }
        if (variesByPreset(name)) {
            return "by preset";
        }
        return defaults.containsKey(name)
                ? value(defaults.get(name))
                : defaultUnderAChoice(name).orElse("");
    }

    /** A preset that sets the parameter itself, as a vintage does, does not change its default. */
    private boolean variesByPreset(String name) {
        return model.about().presets().stream()
                        .noneMatch(preset -> preset.parameters().containsKey(name))
                && defaultsByPreset.values().stream()
                        .anyMatch(preset -> !Objects.equals(preset.get(name), defaults.get(name)));
    }

    /** Some parameters apply only after a choice, as DICE's worlds does with the robust policy. */
    private Optional<String> defaultUnderAChoice(String name) {
        return parameters.properties().entrySet().stream()
                .flatMap(other -> ((List<?>) other.getValue().getOrDefault("enum", List.of()))
                        .stream()
                                .flatMap(choice -> Stream.ofNullable(defaultsUnder(Map.of(other.getKey(), choice))
                                                .get(name))
                                        .map(value -> value(value) + ", with " + code(other.getKey() + "=" + choice))))
                .findFirst();
    }

    /** Empty if the choices cannot be made alone, as DICE's biosphere cannot without its vintage. */
    private Map<String, Object> defaultsUnder(Map<String, ?> choices) {
        try {
            return parameters.values(parameters.defaults(choices, model::defaults));
        } catch (ModelException needsAnotherChoice) {
            return Map.of();
        }
    }

    private String presetTable() {
        Map<String, Map<String, Object>> columns = new LinkedHashMap<>();
        if (!defaultsByPreset.containsValue(defaults)) {
            columns.put("No preset", defaults);
        }
        model.about().presets().forEach(preset -> {
            Map<String, Object> values = defaultsByPreset.get(preset.id());
            String choices = codes(preset.parameters().entrySet().stream()
                    .map(choice -> choice.getKey() + "=" + choice.getValue())
                    .sorted()
                    .toList());
            columns.put(choices + (values.equals(defaults) ? " (default)" : ""), values);
        });
        return table(
                "**Defaults by preset.** A dash means that the parameter has no default there, or does not apply.",
                Stream.concat(Stream.of("Parameter"), columns.keySet().stream()).toList(),
                parameters.properties().keySet().stream()
                        .filter(this::variesByPreset)
                        .map(name -> Stream.concat(
                                        Stream.of(code(name)),
                                        columns.values().stream()
                                                .map(values ->
                                                        values.containsKey(name) ? value(values.get(name)) : "–"))
                                .toList())
                        .toList());
    }

    /** Leaves out the columns that are empty, and is empty itself if there are no rows. */
    private static String table(String title, List<String> heads, List<List<String>> rows) {
        if (rows.isEmpty()) {
            return "";
        }
        List<Integer> filled = IntStream.range(0, heads.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        return Stream.concat(Stream.of(heads, Collections.nCopies(heads.size(), "---")), rows.stream())
                .map(row -> filled.stream().map(row::get).collect(Collectors.joining(" | ", "| ", " |\n")))
                .collect(Collectors.joining("", title.isEmpty() ? "" : title + "\n\n", "\n"));
    }

    private static String value(Object value) {
        if (value instanceof Number number) {
            return Allowed.quote(new BigDecimal(number.toString()).round(new MathContext(7)));
        }
        if (value instanceof List<?> list && list.size() <= LONGEST_LIST) {
            return list.stream().map(ParameterTables::value).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof String || value instanceof Boolean) {
            return code(value);
        }
        return Json.write(value).length() <= 60 ? code(Json.write(value)) : "built in";
    }

    private static String codes(List<?> names) {
        return names.stream().map(ParameterTables::code).collect(Collectors.joining(", "));
    }

    private static String code(Object text) {
        return "`" + text.toString().replace("|", "\\|") + "`";
    }

    /** Escapes what Markdown would take for a table's rule, emphasis or a tag. */
    private static String plain(Object text) {
        return text.toString().replaceAll("[|*<~]", "\\\\$0");
    }
}
