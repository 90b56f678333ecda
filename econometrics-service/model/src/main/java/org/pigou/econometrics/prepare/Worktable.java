package org.pigou.econometrics.prepare;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.econometrics.data.LazyTable;
import org.pigou.econometrics.data.Workspace;
import org.pigou.model.Output;
import org.pigou.parameter.Allowed;

/** The table between two steps: named columns, in order. A step makes a new one, and leaves the old as it was. */
record Worktable(int rows, Map<String, Field> fields) {
    /** As many as an upload may have by default. */
    private static final int MOST_COLUMNS = 20_000;

    static Worktable of(Dataset dataset) {
        Map<String, String> units = dataset.units();
        Map<String, Field> fields = new LinkedHashMap<>();
        dataset.columns()
                .forEach(column ->
                        fields.put(column.name(), Field.of(dataset, column, units.getOrDefault(column.name(), ""))));
        return new Worktable(dataset.rows(), fields);
    }

    static void requireWidth(long columns, String cure) {
        if (columns > MOST_COLUMNS) {
            throw Stage.refuse("it would make " + columns + " columns, and the limit is " + MOST_COLUMNS + ". " + cure);
        }
    }

    List<String> names() {
        return List.copyOf(fields.keySet());
    }

    List<String> namesBut(Collection<String> unwanted) {
        Set<String> lookUp = new HashSet<>(unwanted);
        return fields.keySet().stream().filter(name -> !lookUp.contains(name)).toList();
    }

    List<Column> columns() {
        return names().stream().map(name -> new Column(name, field(name).type)).toList();
    }

    boolean has(String name) {
        return fields.containsKey(name);
    }

    Field field(String name) {
        return requireNonNull(fields.get(name), name);
    }

    /** The column that a field of the request names. An unknown one is refused. */
    String find(String field, String written) {
        String name = has(written) ? written : Names.bare(written);
        if (!has(name)) {
            throw Stage.refuse(field + " names " + Allowed.quote(name) + ", which is no column."
                    + Names.nearest(name, fields.keySet()));
        }
        return name;
    }

    List<String> find(String field, Collection<String> written) {
        List<String> names = written.stream().map(name -> find(field, name)).toList();
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw Stage.refuse(field + " names " + Allowed.quote(name) + " twice. Leave one out.");
            }
        }
        return names;
    }

    Worktable select(List<String> names) {
        Map<String, Field> selected = new LinkedHashMap<>();
        names.forEach(name -> selected.put(name, field(name)));
        return new Worktable(rows, selected);
    }

    /** With these columns at the end. One whose name is here already takes that place. */
    Worktable with(Map<String, Field> added) {
        Map<String, Field> all = new LinkedHashMap<>(fields);
        all.putAll(added);
        requireWidth(all.size(), "Select fewer first.");
        return new Worktable(rows, all);
    }

    /** These rows, which may repeat. A row of −1 has every value missing. */
    Worktable take(int[] wanted, Workspace workspace) {
        workspace.claim(bytes(wanted.length));
        // Arrays are equal only to themselves, so columns that shared their row numbers go on sharing them.
        Map<Object, int[]> composed = new HashMap<>();
        UnaryOperator<int[]> composition = earlier -> composed.computeIfAbsent(earlier, key -> {
            int[] both = new int[wanted.length];
            Arrays.setAll(both, row -> wanted[row] < 0 ? -1 : earlier[wanted[row]]);
            return both;
        });
        Map<String, Field> taken = new LinkedHashMap<>();
        fields.forEach((name, field) -> {
            workspace.checkpoint();
            taken.put(name, field.take(wanted, composition));
        });
        return new Worktable(wanted.length, taken);
    }

    /**
     * Reads these columns, and claims their memory.
     *
     * @param later what the step will claim next, so that a refusal names a heap that is enough for both
     */
    void read(Collection<String> names, double later, Workspace workspace) {
        List<Field> unread = names.stream()
                .map(this::field)
                .filter(field -> !field.isRead())
                .distinct()
                .toList();
        double passing =
                unread.stream().mapToDouble(Field::bytesWhileReading).max().orElse(0);
        workspace.claim(unread.stream().mapToDouble(field -> field.bytes(rows)).sum() + passing, later);
        unread.forEach(field -> field.read(workspace));
        workspace.holdOnly(workspace.claimed() - passing);
    }

    /** The memory that the table holds now. */
    double bytes() {
        return bytes(rows);
    }

    double bytesOnceRead() {
        return fields.values().stream().mapToDouble(field -> field.bytes(rows)).sum();
    }

    private double bytes(double length) {
        List<Field> distinct = fields.values().stream().distinct().toList();
        long indices = distinct.stream()
                .<Object>map(Field::pendingRows)
                .filter(Objects::nonNull)
                .distinct()
                .count();
        return indices * Integer.BYTES * length
                + distinct.stream()
                        .filter(Field::isRead)
                        .mapToDouble(field -> field.bytes(length))
                        .sum();
    }

    LazyTable output(Workspace workspace) {
        read(names(), 0, workspace);
        LazyTable table = new LazyTable(rows);
        fields.forEach((name, field) -> table.copy(new Output(name, field.unit, ""), field.values(), row -> row));
        return table;
    }
}
