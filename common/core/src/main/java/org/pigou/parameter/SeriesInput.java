package org.pigou.parameter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Dataset;
import org.pigou.dataset.Inputs;

/**
 * Values by year as a request gives them: inline, in a dataset, or in another run's path.
 *
 * @param fields as in the request
 * @param table the dataset or the run's path; null for a series that is inline
 * @param units of the run's columns
 */
public record SeriesInput(
        Map<String, Object> fields, @Nullable Dataset table, Map<String, String> units) {

    /**
     * The fields that select rows of a scenario table in the IAMC (Integrated Assessment Modeling Consortium) format.
     */
    public static final List<String> SELECTORS = List.of("model", "scenario", "region", "variable");

    private static final int MAX_LENGTH = 20_000;

    public static SeriesInput inline(List<? extends Number> years, List<? extends Number> values, String unit) {
        return new SeriesInput(new TreeMap<>(Map.of("year", years, "value", values, "unit", unit)), null, Map.of());
    }

    public Optional<String> text(String field) {
        return Optional.ofNullable((String) fields.get(field));
    }

    static SeriesInput load(Object value, Inputs inputs) {
        Map<String, Object> fields = new LinkedHashMap<>();
        ((Map<?, ?>) value).forEach((name, field) -> fields.put(name.toString(), field));
        if (fields.get("run") instanceof String run) {
            Inputs.RunTables tables = inputs.run(run);
            return new SeriesInput(fields, tables.table("path"), tables.units());
        }
        return new SeriesInput(
                fields, fields.get("dataset") instanceof String id ? inputs.dataset(id) : null, Map.of());
    }

    static Map<String, Object> schema() {
        Map<String, Object> text = Map.of("type", "string");
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("year", SchemaCheck.array(Map.of("type", "number"), 1, MAX_LENGTH));
        fields.put("value", SchemaCheck.array(Map.of("type", List.of("number", "null")), 1, MAX_LENGTH));
        fields.put("unit", text);
        fields.put("dataset", text);
        SELECTORS.forEach(selector -> fields.put(selector, text));
        fields.put("variable", Texts.schema(1));
        fields.put("run", text);
        Map<String, Object> column = Map.of("type", "string", "mentions", Mentions.COLUMN.id());
        fields.put("column", column);
        fields.put("sampleColumn", column);
        Map<String, Object> schema = SchemaCheck.object(fields);
        schema.put("format", "series");
        return schema;
    }
}
