package org.pigou.econometrics.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.CodedTexts;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.econometrics.formula.Expression;

/**
 * A factor: a column coded by its distinct values, or levels. Numbers are in numeric order, text in the order of
 * its code points, and intervals in the order of their values.
 */
public final class Levels implements Values {
    static final Comparator<String> BY_CODE_POINT = (one, other) -> {
        for (int i = 0; i < Math.min(one.length(), other.length()); i++) {
            if (one.charAt(i) != other.charAt(i)) {
                return Integer.compare(one.codePointAt(i), other.codePointAt(i));
            }
        }
        return one.length() - other.length();
    };

    /** Whole numbers are coded by a look-up table if their range passes the number of rows by less than this. */
    private static final double SPARE_SPAN = 1000;

    private final int[] codes;

    /** Each level's number; for text, its position in texts. */
    private final double[] numbers;

    private final @Nullable List<String> texts;

    private final boolean dates;

    private Levels(int[] codes, double[] numbers, @Nullable List<String> texts) {
        this(codes, numbers, texts, false);
    }

    private Levels(int[] codes, double[] numbers, @Nullable List<String> texts, boolean dates) {
        this.dates = dates;
        this.codes = codes;
        this.numbers = numbers;
        this.texts = texts;
    }

    /** The levels of a column of numbers. A value that is not finite is missing. */
    public static Levels of(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        boolean whole = true;
        for (double value : values) {
            if (Double.isFinite(value)) {
                least = value < least ? value : least;
                most = value > most ? value : most;
                whole &= value == Math.rint(value);
            }
        }
        int[] codes = new int[values.length];
        if (whole && least <= most && most - least < values.length + SPARE_SPAN) {
            // Ids are mostly small whole numbers, which need no sorting.
            double first = least;
            Arrays.setAll(codes, row -> Double.isFinite(values[row]) ? (int) (values[row] - first) : -1);
            return compact(codes, (int) (most - least) + 1, code -> first + code, null);
        }
        KeyIndex seen = new KeyIndex();
        // Adding 0 turns −0 into 0.
        Arrays.setAll(
                codes,
                row -> Double.isFinite(values[row]) ? seen.indexOf(Double.doubleToLongBits(values[row] + 0.0)) : -1);
        double[] distinct = new double[seen.size()];
        Arrays.setAll(distinct, index -> Double.longBitsToDouble(seen.key(index)));
        Arrays.sort(distinct);
        int[] levels = new int[distinct.length];
        for (int level = 0; level < levels.length; level++) {
            levels[seen.indexOf(Double.doubleToLongBits(distinct[level]))] = level;
        }
        Arrays.setAll(codes, row -> codes[row] < 0 ? -1 : levels[codes[row]]);
        return new Levels(codes, distinct, null);
    }

    public static Levels of(@Nullable String[] values) {
        return of(CodedTexts.of(values));
    }

    /** The levels of a dataset's column of texts or dates. The memory that their labels take is claimed. */
    public static Levels read(Dataset dataset, Column column, Workspace workspace) {
        return of(dataset.codedTexts(column.name(), workspace::claim)).asDates(column.type() == Column.Type.DATE);
    }

    /** Sorts the labels, and renumbers the codes in place. */
    private static Levels of(CodedTexts coded) {
        List<String> labels = coded.labels();
        List<Integer> order = IntStream.range(0, labels.size())
                .boxed()
                .sorted(Comparator.comparing(labels::get, BY_CODE_POINT))
                .toList();
        List<String> texts = order.stream().map(labels::get).toList();
        int[] levels = new int[order.size()];
        IntStream.range(0, levels.length).forEach(level -> levels[order.get(level)] = level);
        int[] codes = coded.codes();
        for (int row = 0; row < codes.length; row++) {
            codes[row] = codes[row] < 0 ? -1 : levels[codes[row]];
        }
        return new Levels(
                codes, IntStream.range(0, texts.size()).asDoubleStream().toArray(), texts);
    }

    /** From each row's position among the labels, or −1, in an array that it takes over. The labels keep their order. */
    public static Levels ordered(int[] codes, List<String> labels) {
        return compact(codes, labels.size(), code -> code, labels);
    }

    /** Renumbers the codes in place, leaving out the levels that no row has. */
    private static Levels compact(int[] codes, int span, IntToDoubleFunction number, @Nullable List<String> texts) {
        int[] renumbered = new int[span + 1];
        for (int code : codes) {
            renumbered[code + 1] = 1;
        }
        int[] present = IntStream.range(0, span)
                .filter(code -> renumbered[code + 1] == 1)
                .toArray();
        if (present.length < span) {
            renumbered[0] = -1;
            IntStream.range(0, present.length).forEach(level -> renumbered[present[level] + 1] = level);
            Arrays.setAll(codes, row -> renumbered[codes[row] + 1]);
        }
        return new Levels(codes, Arrays.stream(present).mapToDouble(number).toArray(), texts);
    }

    /** A level for each pair that is present, in the order of these levels and then the other's. */
    public Levels cross(Levels other) {
        double[] pairs = new double[codes.length];
        Arrays.setAll(
                pairs,
                row -> isMissing(row) || other.isMissing(row)
                        ? Double.NaN
                        : (double) codes[row] * other.count() + other.codes[row]);
        return of(pairs);
    }

    /** Each row's level, or −1 if it is missing. The array is shared: do not change it. */
    public int[] codes() {
        return codes;
    }

    public int count() {
        return numbers.length;
    }

    public boolean isText() {
        return texts != null;
    }

    /** Whether the texts are dates, which can also serve as numbers. */
    public boolean isDate() {
        return dates;
    }

    public Levels asDates(boolean areDates) {
        return new Levels(codes, numbers, texts, areDates);
    }

    public double number(int level) {
        return numbers[level];
    }

    public double[] numbers() {
        return numbers.clone();
    }

    public String label(int level) {
        return texts == null ? Expression.print(numbers[level]) : texts.get((int) numbers[level]);
    }

    public List<String> labels() {
        return IntStream.range(0, count()).mapToObj(this::label).toList();
    }

    /** For each level, the last row that has it. */
    public int[] examples() {
        int[] rows = new int[count()];
        IntStream.range(0, codes.length).filter(row -> codes[row] >= 0).forEach(row -> rows[codes[row]] = row);
        return rows;
    }

    /** The sum of a column over each level. No row may be missing. */
    public double[] sums(double[] column) {
        double[] sums = new double[count()];
        for (int row = 0; row < codes.length; row++) {
            sums[codes[row]] += column[row];
        }
        return sums;
    }

    /** Gives each row its level's value, and NaN if it is missing. */
    public double[] spread(double[] byLevel) {
        double[] byRow = new double[codes.length];
        for (int row = 0; row < codes.length; row++) {
            byRow[row] = codes[row] < 0 ? Double.NaN : byLevel[codes[row]];
        }
        return byRow;
    }

    /** Whether each of these levels lies within one of the other's. No row may be missing. */
    public boolean isNestedIn(Levels other) {
        // For each level, 1 more than the other's level that it was seen in; 0 until it is seen.
        int[] enclosing = new int[count()];
        for (int row = 0; row < codes.length; row++) {
            if (enclosing[codes[row]] != 0 && enclosing[codes[row]] != other.codes[row] + 1) {
                return false;
            }
            enclosing[codes[row]] = other.codes[row] + 1;
        }
        return true;
    }

    @Override
    public boolean isMissing(int row) {
        return codes[row] < 0;
    }

    @Override
    public Levels take(int[] rows) {
        int[] taken = new int[rows.length];
        Arrays.setAll(taken, i -> rows[i] < 0 ? -1 : codes[rows[i]]);
        return compact(taken, count(), this::number, texts).asDates(dates);
    }

    @Override
    public Levels levels() {
        return this;
    }

    @Override
    public void markUnusable(boolean[] unusable) {
        for (int row = 0; row < codes.length; row++) {
            unusable[row] |= codes[row] < 0;
        }
    }
}
