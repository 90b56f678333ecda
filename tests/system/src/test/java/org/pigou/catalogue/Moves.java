package org.pigou.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.model.Model;
import org.pigou.parameter.Allowed;

/** Other values for a parameter, made from its schema alone. The gentlest comes first, and many will be refused. */
final class Moves {
    private final Model<?> model;
    private final Map<String, Object> values;

    /** Moves start from the values in use, by parameter. */
    Moves(Model<?> model, Map<String, Object> values) {
        this.model = model;
        this.values = values;
    }

    List<?> of(String name) {
        Object now = values.get(name);
        return of(Catalogue.schemas(model).get(name), now).stream()
                .filter(move -> !move.equals(now))
                .distinct()
                .toList();
    }

    /** Whether a parameter holds texts or an object, of which two may well come to the same on the data at hand. */
    static boolean isLoose(Map<?, ?> schema) {
        return schema.get("items") instanceof Map<?, ?> items
                ? isLoose(items)
                : isText(schema) || (schema.containsKey("properties") && !schema.containsKey("format"));
    }

    private static boolean isText(Map<?, ?> schema) {
        return schema.containsKey("maxLength");
    }

    static List<?> choices(Map<?, ?> schema) {
        return "boolean".equals(schema.get("type"))
                ? List.of(false, true)
                : schema.get("enum") instanceof List<?> choices ? choices : List.of();
    }

    private List<?> of(Map<?, ?> schema, Object now) {
        if (!choices(schema).isEmpty()) {
            return choices(schema);
        }
        if (schema.get("format") instanceof String format) {
            return switch (format) {
                case "dataset" -> now == null ? List.of() : List.of(now + Examples.PART);
                case "run" -> List.of();
                case "series-by-name" -> seriesByName(schema);
                case "series" -> series(schema);
                case "distributions" -> distributions();
                case "grid" -> List.of(List.of(20.0), List.of(25.0));
                default -> throw new IllegalArgumentException("No moves for the format " + format);
            };
        }
        if (schema.get("items") instanceof Map<?, ?> items && (now instanceof List || !Allowed.takesNumbers(schema))) {
            return lists(items, now instanceof List<?> list ? list : List.of());
        }
        if (schema.get("additionalProperties") instanceof Map) {
            return columns().stream().map(column -> Map.of(column.name(), 1)).toList();
        }
        if (schema.get("properties") instanceof Map<?, ?> members) {
            return objects(members, now instanceof Map<?, ?> object ? object : Map.of());
        }
        return Allowed.takesNumbers(schema) ? numbers(schema, now) : texts();
    }

    /** Numbers near the value, at and near the ends of its range, and of the other sign: where plateaus and mirrors lie. */
    private List<Object> numbers(Map<?, ?> schema, Object now) {
        double least = bound(schema, "minimum", bound(schema, "exclusiveMinimum", -1e4));
        double most = bound(schema, "maximum", 1e4);
        DoubleStream near = now instanceof Number number
                ? DoubleStream.of(1.1, 0.8, -1).map(factor -> factor * number.doubleValue())
                : DoubleStream.concat(DoubleStream.of(3, 0.3, 50, 3e-4), medians());
        boolean whole = Allowed.types(schema).contains("integer");
        // A year is better moved by a step than by a share.
        DoubleStream beside = now instanceof Number year && Math.abs(year.doubleValue() - 2000) < 400
                ? DoubleStream.of(1, -1, -0.5, 10, -10).map(step -> year.doubleValue() + step)
                : whole && now instanceof Number count
                        ? DoubleStream.of(count.doubleValue() + 1, count.doubleValue() - 1)
                        : DoubleStream.empty();
        boolean vast = whole && most - least > 100;
        // The ends of a wide range of whole numbers are sizes, too slow to run.
        DoubleStream ends = vast
                ? DoubleStream.of(1900, 1901, 2200, 2300, 2301)
                        .filter(year -> !(now instanceof Number number) || number.doubleValue() > 1000)
                : DoubleStream.of(0.01, 0.99, 0, 1).map(share -> least + share * (most - least));
        return Stream.of(near, beside, ends)
                .flatMapToDouble(each -> each)
                .map(value -> whole ? Math.rint(value) : value + 0.0)
                .filter(value -> value >= least && value <= most)
                .<Object>mapToObj(value -> whole ? (Object) (int) value : (Object) value)
                .toList();
    }

    private static double bound(Map<?, ?> schema, String keyword, double fallback) {
        return schema.get(keyword) instanceof Number bound ? bound.doubleValue() : fallback;
    }

    /** The first, a middle and the last element, each moved alone; all halved; all reversed; or a new list of one. */
    private List<?> lists(Map<?, ?> items, List<?> now) {
        if (now.isEmpty() || isText(items) || !choices(items).isEmpty()) {
            return of(items, null).stream().map(List::of).toList();
        }
        if (items.get("properties") instanceof Map<?, ?> members) {
            return objects(members, (Map<?, ?>) now.get(0)).stream()
                    .map(List::of)
                    .toList();
        }
        List<Object> moves = new ArrayList<>();
        for (int i : List.of(0, now.size() / 2, now.size() - 1)) {
            for (Object element : of(items, now.get(i)).stream()
                    .filter(move -> !move.equals(now.get(i)))
                    .limit(2)
                    .toList()) {
                List<Object> moved = new ArrayList<>(now);
                moved.set(i, element);
                moves.add(moved);
            }
        }
        moves.add(now.stream()
                .map(element -> 0.5 * ((Number) element).doubleValue())
                .toList());
        moves.add(IntStream.range(0, now.size())
                .mapToObj(i -> now.get(now.size() - 1 - i))
                .toList());
        return moves;
    }

    /** Each member moved alone; and for a new object of texts, every pair of columns. */
    private List<?> objects(Map<?, ?> members, Map<?, ?> now) {
        List<Object> moves = new ArrayList<>();
        if (members.values().stream().allMatch(member -> isText((Map<?, ?>) member))) {
            List<?> names = List.copyOf(members.keySet());
            columns()
                    .forEach(one -> columns()
                            .forEach(other -> moves.add(new TreeMap<>(
                                    Map.of(names.get(0), one.name(), names.get(names.size() - 1), other.name())))));
            return moves;
        }
        members.forEach((name, member) -> {
            Map<?, ?> schema = (Map<?, ?>) member;
            of(schema, now.containsKey(name) ? now.get(name) : schema.get("default")).stream()
                    .limit(2)
                    .forEach(value -> {
                        Map<Object, Object> moved = new TreeMap<>(now);
                        moved.put(name, value);
                        moves.add(moved);
                    });
        });
        return moves;
    }

    /** The long ones are for models that need a series to cover their horizon. */
    private static List<?> series(Map<?, ?> schema) {
        return Stream.of(List.of(2000, 2030), List.of(1700, 2030), List.of(2000, 2300))
                .flatMap(years -> Stream.of(1.0, 1.5, 300.0)
                        .map(level -> new TreeMap<>(Map.of(
                                "year",
                                years,
                                "value",
                                List.of(level, 2 * level),
                                "unit",
                                schema.get("unit") instanceof String unit ? unit : "GtCO2/yr"))))
                .toList();
    }

    private static List<?> seriesByName(Map<?, ?> schema) {
        Object first = choices((Map<?, ?>) schema.get("propertyNames")).get(0);
        return series(schema).stream().map(series -> Map.of(first, series)).toList();
    }

    private List<?> distributions() {
        return model.display().leading().stream()
                .filter(name -> values.get(name) instanceof Double)
                .map(name -> Map.of(
                        name,
                        new TreeMap<>(Map.of(
                                "type",
                                "uniform",
                                "min",
                                0.9 * (Double) values.get(name),
                                "max",
                                (Double) values.get(name) + 0.001))))
                .toList();
    }

    /** Texts to try for a parameter: a column's name, a comparison, the simplest formula, and a cell's value. */
    private List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (Column column : columns()) {
            texts.add(column.name());
            texts.add(column.name() + " ~ 1");
            texts.add(
                    column.type() == Column.Type.NUMBER
                            ? column.name() + " > " + median(column)
                            : Arrays.stream(dataset().texts(column.name()))
                                    .filter(Objects::nonNull)
                                    .skip(20)
                                    .findFirst()
                                    .orElse(""));
        }
        return texts;
    }

    private DoubleStream medians() {
        return columns().stream()
                .filter(column -> column.type() == Column.Type.NUMBER)
                .mapToDouble(this::median)
                .flatMap(median -> DoubleStream.of(median - 2, 3 * median));
    }

    private double median(Column column) {
        double[] sorted = Arrays.stream(dataset().numbers(column.name()))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return sorted[sorted.length / 2];
    }

    private List<Column> columns() {
        return values.containsKey("dataset") ? dataset().columns() : List.of();
    }

    private Dataset dataset() {
        return Examples.INPUTS.dataset(values.get("dataset").toString());
    }
}
