package org.pigou.tabular.reading;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;

/** The rows of a Stata file in formats 110 to 119 (Stata 7 and later). No maintained Java library reads them. */
final class StataGrid implements Grid {
    /** Until format 113 there was one missing value, the very top of a type's range. */
    private static final int FIRST_WITH_LETTERED_MISSING = 113;

    private final Path path;
    private final @Nullable Charset encoding;
    private final Set<String> warnings;
    private final StataLayout layout;
    private final FloatColumns floats;

    StataGrid(Path path, @Nullable Charset encoding, Limits limits, Set<String> warnings) throws IOException {
        this.path = path;
        this.encoding = encoding;
        this.warnings = warnings;
        try (StataInput in = new StataInput(path, encoding, warnings)) {
            layout = new StataLayout(in, limits, warnings);
        }
        floats = new FloatColumns(layout.variables.stream().anyMatch(variable -> variable.type() == StataLayout.FLOAT));
    }

    @Override
    public Optional<List<Column>> declaredColumns() {
        return Optional.of(layout.variables.stream()
                .map(variable -> new Column(
                        variable.name(),
                        variable.isText()
                                ? Column.Type.TEXT
                                : variable.calendar().givesDates() ? Column.Type.DATE : Column.Type.NUMBER))
                .toList());
    }

    @Override
    public void read(Consumer<Row> sink) throws IOException {
        floats.read(this::readAsStored, sink);
    }

    private void readAsStored(FloatColumns.Cells rows) throws IOException {
        List<StataLayout.Variable> variables = layout.variables;
        try (StataInput in = new StataInput(path, encoding, warnings).inOrder(layout.order)) {
            in.seek(layout.dataStart);
            for (long row = 1; row <= layout.observations; row++) {
                @Nullable Object[] cells = new Object[variables.size()];
                for (int c = 0; c < cells.length; c++) {
                    Object value = value(in, variables.get(c).type());
                    cells[c] = value instanceof Number number
                            ? variables.get(c).calendar().cell(number)
                            : value;
                }
                rows.accept(row, cells);
            }
        }
    }

    /** The top of each numeric type's range stands for the missing values . and .a to .z. */
    private @Nullable Object value(StataInput in, int type) throws IOException {
        int letters = layout.release < FIRST_WITH_LETTERED_MISSING ? 0 : 26;
        return switch (type) {
            case StataLayout.BYTE -> missingAbove(126 - letters, in.next(1).get());
            case StataLayout.INT -> missingAbove(32_766 - letters, in.next(2).getShort());
            case StataLayout.LONG ->
                missingAbove(2_147_483_646 - letters, in.next(4).getInt());
            case StataLayout.FLOAT -> floatValue(in.next(4).getFloat());
            case StataLayout.DOUBLE ->
                missingAbove(Math.nextDown(0x1p1023), in.next(8).getDouble());
            case StataLayout.STRL -> Grid.cell(layout.longText(in));
            default -> Grid.cell(in.text(type));
        };
    }

    private static @Nullable Object floatValue(float value) {
        return value < 0x1p127f ? Numbers.cell(value) : null;
    }

    private static @Nullable Object missingAbove(double most, double value) {
        return value <= most ? Numbers.cell(value) : null;
    }
}
