package org.pigou.tabular.reading;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pigou.dataset.Column;
import org.pigou.messages.Block;
import org.pigou.tabular.TableException;

/** A user's file as a typed table. Every cell is seen before any type is chosen; a second pass then converts them. */
public final class TableFile {
    private static final System.Logger LOG = System.getLogger(TableFile.class.getName());

    private final Grid grid;
    private final ReadOptions options;
    private final Set<String> warnings;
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
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof TableException refusal) {
                    throw refusal;
                }
            }
            LOG.log(System.Logger.Level.INFO, "A file could not be read", e);
            throw TableException.invalid("The file is damaged or cut short. Save or download it again.");
        }
    }

    private TableFile(Grid grid, ReadOptions options, Limits limits, Set<String> warnings) throws IOException {
        this.grid = grid;
        this.options = options;
        this.warnings = warnings;
        ProfilingPass pass = new ProfilingPass(limits);
        DataRows.read(grid, options, warnings, pass);
        rows = (int) pass.rows;
        if (rows == 0) {
            throw TableException.invalid("The file has no rows of data below its header.");
        }
        List<Optional<String>> names = ColumnNames.of(pass.header, pass.profiles, warnings);
        ColumnWarnings columnWarnings = new ColumnWarnings();
        Conventions conventions = new Conventions(pass.profiles, options, grid.suggestsDecimalComma(), columnWarnings);
        TypeInference inference = new TypeInference(pass.profiles, conventions, columnWarnings);
        plans = IntStream.range(0, names.size())
                .mapToObj(c -> names.get(c).map(name -> inference.plan(name, pass.profiles.get(c))))
                .toList();
        if (columns().isEmpty()) {
            throw TableException.invalid("The file has no named column. Give headerRow.");
        }
        if (pass.firstShortRow > 0) {
            warnings.add("Some rows, the first being row " + pass.firstShortRow
                    + ", have fewer cells than the header. The cells that they lack were read as missing.");
        }
        warnings.addAll(columnWarnings.warnings());
        pass.missing.warning().ifPresent(warnings::add);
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
        Block.Writer writer = new Block.Writer(columns().size(), blocks);
        DataRows.read(grid, options, new HashSet<>(), new DataRows.Sink() {
            @Override
            public void start(Header header) {}

            @Override
            public void accept(Row row) {
                int position = 0;
                for (int c = 0; c < plans.size(); c++) {
                    if (plans.get(c).isPresent()) {
                        plans.get(c).get().write(row, c, writer, position++);
                    }
                }
                writer.endRow();
            }
        });
        writer.flush();
    }

    /** A number of a stored table, as its CSV shows it. */
    public static String print(double number) {
        return Numbers.print(number);
    }

    /** The first pass over the file: it counts the rows and profiles each column. */
    private final class ProfilingPass implements DataRows.Sink {
        final List<ColumnProfile> profiles = new ArrayList<>();
        Header header = new Header(0, List.of());
        long rows;
        long firstShortRow;
        final MissingValues missing = new MissingValues(options.missing());

        private final Limits limits;
        private int named;

        ProfilingPass(Limits limits) {
            this.limits = limits;
        }

        @Override
        public void start(Header found) {
            header = found;
            Optional<List<Column>> declared = grid.declaredColumns();
            for (int c = 0; c < found.names().size(); c++) {
                profiles.add(new ColumnProfile(
                        missing, declared.isPresent() ? declared.get().get(c).type() : null, false));
                named = found.names().get(c).isEmpty() ? named : c + 1;
            }
        }

        @Override
        public void accept(Row row) {
            limits.check(++rows, profiles.size());
            if (row.size() < named && firstShortRow == 0 && grid.shortRows() != Grid.ShortRows.USUAL) {
                firstShortRow = row.number();
            }
            for (int c = 0; c < profiles.size(); c++) {
                profiles.get(c).add(row, c);
            }
        }
    }
}
