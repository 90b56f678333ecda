package org.pigou.gateway.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.http.Refusal;
import org.pigou.gateway.run.RunView;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/**
 * One table of a run, with what a reader needs to know of it.
 *
 * @param columns each cell is a number, a truth value, a text, or null
 * @param units of all the run's outputs
 */
record ResultTable(RunView run, String name, Map<String, List<?>> columns, JsonNode units) {
    static ResultTable of(RunView run, String name) {
        JsonNode result = Json.tree(run.requireResult());
        JsonNode tables = result.path("tables");
        if (!tables.has(name)) {
            List<String> names = tables.propertyStream().map(Map.Entry::getKey).toList();
            throw new Refusal(
                    Problem.Type.NOT_FOUND,
                    "The run has no table " + Allowed.quote(name) + "." + Spelling.advice(name, names));
        }
        Map<String, List<?>> columns = new LinkedHashMap<>();
        tables.get(name)
                .forEachEntry((column, cells) -> columns.put(column, Json.MAPPER.convertValue(cells, List.class)));
        return new ResultTable(run, name, columns, result.path("units"));
    }

    int size() {
        return columns.values().stream().findFirst().map(List::size).orElse(0);
    }

    /** The names, and then each row. */
    Stream<@Nullable Object[]> grid() {
        return Stream.concat(
                Stream.<@Nullable Object[]>of(columns.keySet().toArray()),
                IntStream.range(0, size())
                        .mapToObj(row -> columns.values().stream()
                                .map(column -> column.get(row))
                                .toArray()));
    }

    /** Null too if there is no such column. */
    @Nullable
    Object cell(String column, int row) {
        List<?> cells = columns.get(column);
        return cells == null ? null : cells.get(row);
    }

    /** Of the columns that have one. */
    Map<String, String> columnUnits() {
        Map<String, String> own = new LinkedHashMap<>();
        columns.keySet().stream()
                .filter(units::has)
                .forEach(column -> own.put(column, units.get(column).asText()));
        return own;
    }

    /** Holds no user's text. */
    Map<String, String> provenance() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("run", run.id().toString());
        facts.put("model", run.model());
        facts.put("table", name);
        facts.put("version", "Pigou " + run.provenance().version());
        Optional.ofNullable(run.provenance().commit()).ifPresent(commit -> facts.put("commit", commit));
        facts.put("finishedAt", String.valueOf(run.finishedAt()));
        return facts;
    }

    /** A request that gives this table again. */
    ObjectNode request() {
        return ((ObjectNode) Json.tree(Json.write(run)))
                .retain("model", "label", "parameters", "ensemble", "sweep", "sensitivity");
    }
}
