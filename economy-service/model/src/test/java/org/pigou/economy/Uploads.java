package org.pigou.economy;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pigou.dataset.Dataset;
import org.pigou.dataset.Inputs;
import org.pigou.model.Model;
import org.pigou.model.Monitor;
import org.pigou.model.Result;
import org.pigou.model.Table;

/** Small tables written as text, and the results of earlier runs, as a model's inputs. */
public final class Uploads implements Inputs {
    private final Map<String, Dataset> datasets = new HashMap<>();
    private final Map<String, RunTables> runs = new HashMap<>();

    /** Cells are separated by commas. A column without letters is of numbers. */
    public static Dataset table(String csv) {
        List<String[]> lines = csv.lines().map(line -> line.split(",", -1)).toList();
        Map<String, Object> columns = new LinkedHashMap<>();
        IntStream.range(0, lines.get(0).length).forEach(c -> {
            List<String> cells = lines.stream().skip(1).map(line -> line[c]).toList();
            columns.put(
                    lines.get(0)[c],
                    String.join("", cells).matches("[-.\\d]*")
                            ? cells.stream()
                                    .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                                    .toArray()
                            : cells.toArray(String[]::new));
        });
        return Dataset.of(columns);
    }

    /** An object of a request that names the table, with these other names and values. */
    public Map<String, Object> upload(String csv, Object... fields) {
        String id = "dataset " + datasets.size();
        datasets.put(id, table(csv));
        return with(Map.of("dataset", id), fields);
    }

    public String store(Map<String, Dataset> tables, Map<String, String> units) {
        String id = "run " + runs.size();
        runs.put(id, new RunTables(tables, units));
        return id;
    }

    /** Stores the numbers of a result's path. */
    public String store(Result result) {
        Table path = result.table("path");
        Map<String, double[]> columns =
                path.columns().keySet().stream().collect(Collectors.toMap(name -> name, path::numbers));
        return store(Map.of("path", Dataset.of(columns)), result.units());
    }

    public <P extends Record> Result run(Model<P> model, Map<String, ?> request, Object... more) {
        return model.run(model.resolve(with(request, more), this), Monitor.NONE);
    }

    public static Map<String, Object> with(Map<String, ?> object, Object... namesAndValues) {
        Map<String, Object> all = new HashMap<>(object);
        for (int i = 0; i < namesAndValues.length; i += 2) {
            all.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return all;
    }

    public static Map<String, Object> series(int first, double firstValue, int last, double lastValue, String unit) {
        return Map.of("year", List.of(first, last), "value", List.of(firstValue, lastValue), "unit", unit);
    }

    @Override
    public Dataset dataset(String id) {
        return datasets.get(id);
    }

    @Override
    public RunTables run(String id) {
        return runs.get(id);
    }
}
