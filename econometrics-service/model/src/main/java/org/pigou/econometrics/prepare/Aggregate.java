package org.pigou.econometrics.prepare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Mentions;
import org.pigou.parameter.Parameter;

/** Makes one row of each group of rows, as dplyr's summarise does. */
public record Aggregate(
        @Parameter(
                minItems = 0,
                mentions = Mentions.COLUMN,
                meaning = "The columns whose combinations are the groups; without any, all rows are one")
        List<String> by,

        @Parameter(
                optional = true,
                meaning =
                        "The new columns, as {\"name\": \"f(expression)\"}, where f is sum, mean, min, max, sd or count")
        @Nullable
        Map<String, Object> values) {

    private static final String EXAMPLE = "{\"heat\": \"sum(pmax(temp - 30, 0))\"}";

    public Aggregate() {
        this(List.of(), null);
    }

    Worktable apply(Worktable table, Stage stage) {
        List<String> keys = table.find("by", by);
        List<Statistic> statistics = new ArrayList<>();
        if (keys.isEmpty() || (values != null && !values.isEmpty())) {
            Names.texts("values", values == null ? Map.of() : values, EXAMPLE)
                    .forEach((name, source) ->
                            statistics.add(new Statistic(Names.fresh("values", name), source, table, stage)));
        }
        Names.requireDistinct(
                Stream.concat(keys.stream(), statistics.stream().map(Statistic::name))
                        .toList(),
                "Give each of values a name that is not in by.");
        table.read(
                Stream.concat(keys.stream(), statistics.stream().flatMap(Statistic::inputs))
                        .toList(),
                (Integer.BYTES + Groups.BYTES_PER_ROW) * table.rows(),
                stage.workspace);

        Groups groups = Groups.of(table, keys, stage.workspace);
        Worktable result = table.select(keys).take(groups.firstRows(), stage.workspace);
        for (String key : keys) {
            long unnamed = IntStream.range(0, result.rows())
                    .filter(result.field(key).values()::isMissing)
                    .count();
            if (unnamed > 0) {
                stage.warn(
                        Allowed.quote(key) + " is missing in " + Words.count(unnamed, "group")
                                + ". Rows without it are grouped together; filter them out first if they do not belong together.");
            }
        }
        Map<String, Field> added = new LinkedHashMap<>();
        for (Statistic statistic : statistics) {
            double held = stage.workspace.claimed();
            added.put(statistic.name(), statistic.of(groups));
            stage.workspace.holdOnly(held + (double) Double.BYTES * groups.count());
        }
        return result.with(added);
    }
}
