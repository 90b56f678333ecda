package org.pigou.econometrics.flows;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.econometrics.data.Frame;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Values;
import org.pigou.econometrics.data.Workspace;
import org.pigou.econometrics.formula.Expression;
import org.pigou.econometrics.formula.Grouping;
import org.pigou.econometrics.formula.Place;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/** A register of employment spells, checked row by row. Both months of a spell are worked. */
final class Spells {
    static final List<String> KEYS = List.of("worker", "firm", "start", "end");

    /** Working memory besides the columns: each row's ids, months and place in the sorted order. */
    private static final double BYTES_PER_ROW = 64;

    final Levels workers;
    final Levels firms;
    final int[] starts;
    final int[] ends;

    private final Frame frame;
    private final List<String> names;
    private final double @Nullable [] entrepreneur;
    private final double @Nullable [] birthYears;

    Spells(Dataset dataset, Workspace workspace) {
        frame = new Frame(dataset, /* panel= */ null, workspace);
        names = dataset.columns().stream().map(Column::name).toList();
        for (String key : KEYS) {
            if (!names.contains(key)) {
                throw ModelException.invalid(
                        "dataset",
                        "dataset needs the columns worker, firm, start and end, and lacks " + key + ". It has "
                                + Spelling.list(names) + ".");
            }
        }
        workspace.claim(frame.rows() * (BYTES_PER_ROW + Double.BYTES * names.size()));
        workers = ids("worker");
        firms = ids("firm");
        starts = months("start");
        ends = months("end");
        entrepreneur = names.contains("entrepreneur") ? frame.numericColumn(name("dataset", "entrepreneur")) : null;
        birthYears = names.contains("birthYear") ? frame.numericColumn(name("dataset", "birthYear")) : null;
        for (int row = 0; row < starts.length; row++) {
            if (starts[row] == Months.OPEN) {
                throw refuse(row, "start is missing.");
            }
            if (ends[row] < starts[row]) {
                throw refuse(
                        row, "end " + Months.print(ends[row]) + " is before start " + Months.print(starts[row]) + ".");
            }
            if (entrepreneur != null
                    && entrepreneur[row] != 0
                    && entrepreneur[row] != 1
                    && !Double.isNaN(entrepreneur[row])) {
                throw refuse(row, "entrepreneur must be 0 or 1.");
            }
        }
    }

    private Levels ids(String column) {
        Levels ids = frame.levels(new Grouping(List.of(name("dataset", column))));
        IntStream.range(0, frame.rows()).filter(ids::isMissing).findFirst().ifPresent(row -> {
            throw refuse(row, column + " is missing.");
        });
        return ids;
    }

    private int[] months(String column) {
        Levels levels = frame.levels(new Grouping(List.of(name("dataset", column))));
        List<OptionalInt> months = levels.labels().stream().map(Months::parse).toList();
        int[] codes = levels.codes();
        return IntStream.range(0, codes.length)
                .map(row -> codes[row] < 0
                        ? Months.OPEN
                        : months.get(codes[row])
                                .orElseThrow(() -> refuse(
                                        row,
                                        column + " is " + Allowed.quote(levels.label(codes[row]))
                                                + ". Write a month as YYYY-MM.")))
                .toArray();
    }

    private static ModelException refuse(int row, String detail) {
        return ModelException.invalid(
                "dataset", "In row " + (row + 1) + " of dataset, not counting the header: " + detail);
    }

    private static Expression.Name name(String parameter, String column) {
        return new Expression.Name(column, new Place(parameter, 1));
    }

    /** A column of the register. An unknown one is refused, as a fault of the parameter named. */
    Values column(String parameter, String column) {
        return frame.values(name(parameter, column));
    }

    List<String> otherColumns() {
        return names.stream().filter(name -> !KEYS.contains(name)).toList();
    }

    boolean isEntrepreneur(int row) {
        return entrepreneur != null && entrepreneur[row] == 1;
    }

    /** The age in this year of a row's worker, or NaN if it is unknown. */
    double age(int row, int year) {
        return birthYears == null ? Double.NaN : year - birthYears[row];
    }

    /** The rows by firm, worker, start and place in the file. */
    int[] order() {
        int[] order = IntStream.range(0, starts.length).toArray();
        // A stable sort by each key in turn, the least significant first. Packing the key above the position in one
        // long keeps the sort stable, and free of boxing.
        for (int[] key : List.of(starts, workers.codes(), firms.codes())) {
            int[] earlier = order;
            order = IntStream.range(0, earlier.length)
                    .mapToLong(i -> (long) key[earlier[i]] << 32 | i)
                    .sorted()
                    .mapToInt(packed -> earlier[(int) packed])
                    .toArray();
        }
        return order;
    }
}
