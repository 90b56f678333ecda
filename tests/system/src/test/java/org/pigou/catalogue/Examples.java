package org.pigou.catalogue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.dataset.Inputs;
import org.pigou.messages.Json;
import org.pigou.model.Model;
import org.pigou.model.Monitor;
import org.pigou.parameter.Reference;

/**
 * The folder examples, as requests and inputs for models in process. A dataset's id is its file, or the example and
 * the summary value that make it; with {@link #PART} after it, it is without its first rows.
 */
final class Examples implements Inputs {
    static final Examples INPUTS = new Examples();
    static final String PART = " in part";

    /** Sizes that replace an example's own, only so that its many runs end sooner. */
    private static final Map<String, Object> SMALL =
            Map.of("firms", 60, "worlds", 2, "periods", 8, "years", 10, "modes", 3);

    private static final Path FOLDER = Catalogue.ROOT.resolve("examples");

    private final Map<String, Dataset> datasets = new HashMap<>();

    /** Types a column of days as dates, as the upload does. */
    private record WithDates(Dataset table, List<Column> columns) implements Dataset {
        WithDates(Dataset table) {
            this(
                    table,
                    table.columns().stream()
                            .map(column -> column.type() == Column.Type.TEXT
                                            && Arrays.stream(table.texts(column.name()))
                                                    .allMatch(cell ->
                                                            cell != null && cell.matches("\\d{4}-\\d\\d-\\d\\d"))
                                    ? new Column(column.name(), Column.Type.DATE)
                                    : column)
                            .toList());
        }

        @Override
        public int rows() {
            return table.rows();
        }

        @Override
        public double[] numbers(String name) {
            return table.numbers(name);
        }

        @Override
        public String[] texts(String name) {
            return table.texts(name);
        }
    }

    private Examples() {}

    /** The parameters of each of a model's examples; of a sweep, those of its first point. */
    static List<Map<String, Object>> of(Model<?> model) {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .filter(file -> read(file).get("model").equals(model.about().id()))
                    .map(Examples::parameters)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Map<String, Object> small(Model<?> model, Map<String, Object> request) {
        Map<String, Object> small = new TreeMap<>(request);
        Catalogue.resolved(model, request).forEach((name, value) -> {
            if (SMALL.containsKey(name) && !(value instanceof List)) {
                small.put(name, SMALL.get(name));
            }
        });
        return small;
    }

    private static Map<String, Object> parameters(Path file) {
        Map<String, Object> request = read(file);
        Map<String, Object> parameters = new TreeMap<>(Reference.substitute(
                (Map<?, ?>) request.getOrDefault("parameters", Map.of()),
                reference -> FOLDER.relativize(file.resolveSibling(reference.id())) + "#" + reference.summary()));
        locateDataset(parameters, file);
        parameters.replaceAll((name, value) -> {
            if (!(value instanceof Map<?, ?> object)) {
                return value;
            }
            Map<Object, Object> located = new LinkedHashMap<>(object);
            locateDataset(located, file);
            return located;
        });
        ((Map<?, ?>) request.getOrDefault("sweep", Map.of()))
                .forEach((name, axis) -> parameters.put(
                        name.toString(),
                        axis instanceof List<?> values ? values.get(0) : ((Map<?, ?>) axis).get("from")));
        return parameters;
    }

    private static void locateDataset(Map<? super String, Object> owner, Path example) {
        owner.computeIfPresent(
                "dataset",
                (name, id) -> id.toString().contains("#")
                        ? id
                        : FOLDER.relativize(example.resolveSibling(id.toString()))
                                .toString());
    }

    private static Map<String, Object> read(Path file) {
        try {
            return Json.object(Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public synchronized Dataset dataset(String id) {
        if (!datasets.containsKey(id)) {
            String[] source = id.split("#", -1);
            datasets.put(
                    id,
                    id.endsWith(PART)
                            ? withoutFirstFifth(dataset(id.replace(PART, "")))
                            : source.length == 1
                                    ? csv(FOLDER.resolve(id))
                                    : derived(FOLDER.resolve(source[0]), source[1]));
        }
        return datasets.get(id);
    }

    @Override
    public RunTables run(String id) {
        return Inputs.NONE.run(id);
    }

    private static Dataset derived(Path example, String name) {
        Model<?> model = Catalogue.model(read(example).get("model").toString());
        return joined(
                Catalogue.run(model, small(model, parameters(example)), Monitor.NONE)
                        .datasets()
                        .get(name)
                        .chunks(),
                0);
    }

    private static Dataset withoutFirstFifth(Dataset whole) {
        return joined(List.of(whole), whole.rows() / 5);
    }

    private static Dataset joined(List<Dataset> chunks, int skipped) {
        Map<String, Object> columns = new LinkedHashMap<>();
        for (Column column : chunks.get(0).columns()) {
            columns.put(
                    column.name(),
                    column.type() == Column.Type.NUMBER
                            ? chunks.stream()
                                    .flatMapToDouble(chunk -> Arrays.stream(chunk.numbers(column.name())))
                                    .skip(skipped)
                                    .toArray()
                            : chunks.stream()
                                    .flatMap(chunk -> Arrays.stream(chunk.texts(column.name())))
                                    .skip(skipped)
                                    .toArray(String[]::new));
        }
        return new WithDates(Dataset.of(columns));
    }

    private static Dataset csv(Path file) {
        try {
            List<String[]> rows = Files.readAllLines(file).stream()
                    .map(line -> line.split(",", -1))
                    .toList();
            Map<String, Object> columns = new LinkedHashMap<>();
            for (int c = 0; c < rows.get(0).length; c++) {
                int column = c;
                String[] cells = rows.stream().skip(1).map(row -> row[column]).toArray(String[]::new);
                columns.put(
                        rows.get(0)[c],
                        Arrays.stream(cells).allMatch(cell -> cell.matches("-?[.\\d]*"))
                                ? Arrays.stream(cells)
                                        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                                        .toArray()
                                : cells);
            }
            return new WithDates(Dataset.of(columns));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
