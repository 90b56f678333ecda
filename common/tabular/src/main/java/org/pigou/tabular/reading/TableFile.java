package org.pigou.tabular.reading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pigou.dataset.Column;
import org.pigou.messages.Block;
import org.pigou.messages.Causes;
import org.pigou.messages.Disks;
import org.pigou.tabular.TableException;

/** A user's file as a typed table. Every cell is seen before any type is chosen; a second pass then converts them. */
public final class TableFile {
    private static final System.Logger LOG = System.getLogger(TableFile.class.getName());

    private final Grid grid;
    private final ReadOptions options;
    private final Set<String> warnings;
    private final Map<String, String> units = new LinkedHashMap<>();
    /** By position in the file; empty for a column that is left out. */
    private final List<Optional<ColumnPlan>> plans;

    private final int rows;

    /** Reads the file once, or refuses it with the cause. It may unpack into the file's folder. */
    public static TableFile open(Path file, ReadOptions options, Limits limits) {
        try {
            Set<String> warnings = new LinkedHashSet<>();
            return new TableFile(Formats.open(file, options, limits, warnings), options, limits, warnings);
        } catch (IOException | RuntimeException e) {
            // The libraries wrap what their callbacks throw, and report damage in many ways of their own.
            Causes.find(e, TableException.class).ifPresent(refusal -> {
                throw refusal;
            });
            if (Disks.isFull(e)) {
                throw new UncheckedIOException(new IOException(e));
            }
            LOG.log(System.Logger.Level.DEBUG, "A file could not be read", e);
            throw TableException.invalid("The file is damaged or cut short. Save or download it again.");
        }
    }

    private TableFile(Grid grid, ReadOptions options, Limits limits, Set<String> warnings) throws IOException {
        this.grid = grid;
        this.options = options;
        this.warnings = warnings;
        TableProfile profile = new TableProfile(grid, options, limits, warnings);
        rows = (int) profile.rows;
        List<Optional<String>> names = ColumnNames.of(profile.header, profile.columns, warnings);
        ColumnWarnings columnWarnings = new ColumnWarnings();
        Conventions conventions =
                new Conventions(profile.columns, options, grid.suggestsDecimalComma(), columnWarnings);
        TypeInference inference = new TypeInference(profile.columns, conventions, columnWarnings);
        plans = IntStream.range(0, names.size())
                .mapToObj(c -> names.get(c).map(name -> inference.plan(name, profile.columns.get(c))))
                .toList();
        if (columns().isEmpty()) {
            throw TableException.invalid("The file has no named column. Give headerRow.");
        }
        profile.header
                .units()
                .forEach((c, unit) -> plans.get(c)
                        .map(ColumnPlan::column)
                        .filter(column -> column.type() == Column.Type.NUMBER)
                        .ifPresent(column -> units.put(column.name(), unit)));
        warnings.addAll(columnWarnings.warnings());
    }

    /** The unit of each column of numbers for which the file has a row of units. */
    public Map<String, String> units() {
        return Map.copyOf(units);
    }

    public List<Column> columns() {
        return plans.stream().flatMap(Optional::stream).map(ColumnPlan::column).toList();
    }

    public int rows() {
        return rows;
    }

    /** A warning for each guess that was made about the file. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Hands over the table as {@link Block}s. */
    public void convert(Consumer<byte[]> blocks) throws IOException {
        int[] kept = IntStream.range(0, plans.size())
                .filter(c -> plans.get(c).isPresent())
                .toArray();
        ColumnPlan[] keptPlans = plans.stream().flatMap(Optional::stream).toArray(ColumnPlan[]::new);
        Block.Writer writer = new Block.Writer(kept.length, blocks);
        DataRows.Sink sink = new DataRows.Sink() {
            @Override
            public void start(Header header) {}

            @Override
            public void accept(Row row) {
                for (int c = 0; c < kept.length; c++) {
                    keptPlans[c].write(row, kept[c], writer, c);
                }
                writer.endRow();
            }
        };
        Set<String> toldAlready = new HashSet<>();
        DataRows.read(grid, options, toldAlready, new EurostatKeys(sink, toldAlready));
        writer.flush();
    }

    /** A number of a stored table, as its CSV shows it. */
    public static String print(double number) {
        return Numbers.print(number);
    }
}
