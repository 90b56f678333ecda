package org.pigou.econometrics.regression;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Panel;
import org.pigou.econometrics.data.Timeline;
import org.pigou.econometrics.formula.Grouping;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;

/**
 * Covariance that is robust to spatial correlation (Conley 1999).
 *
 * <pre>
 * V = B (Σᵢ Σⱼ κᵢⱼ sᵢsⱼ′) B · n/(n − K)
 *
 * without a lag  κᵢⱼ = k(dᵢⱼ)                   whatever the rows' times, as in fixest
 * with a lag L   κᵢⱼ = k(dᵢⱼ)                   at the same time (Hsiang 2010)
 *                κᵢⱼ = max(0, 1 − h/(L + 1))    for the same unit, h times apart
 * </pre>
 *
 * <p>dᵢⱼ is the distance between two rows' {@link Places}, and k the kernel of {@link Conley}. The scores are first summed
 * in cells: by place, and with a lag by time too. {@link Sandwich} defines B and the scores.
 */
final class ConleyCovariance {
    /** Memory for a cell: its place's angles, and the arrays that head its sums. */
    private static final double BYTES_PER_CELL = 100;

    private static final int CELLS_BETWEEN_CHECKPOINTS = 256;

    private final Fit fit;
    private final Conley settings;

    /** In the order of time and then latitude, so that a cell's neighbours stand close to it. */
    private final Levels cells;

    private final Places places;

    /** Each cell's time; without a lag, 0 for all. */
    private final int[] times;

    /** Whether some pair of cells lies within the cutoff. Threads only ever set it. */
    private volatile boolean anyNeighbours;

    static Covariance of(Fit fit, Variance variance, int k) {
        Sample sample = fit.sample;
        Conley settings = requireNonNull(variance.conley());
        int n = sample.size();
        double correction = (double) n / (n - k);
        double[][] meat = new ConleyCovariance(fit, variance).spatialMeat(correction);
        Integer lag = settings.lag();
        if (lag != null) {
            Panel panel = requireNonNull(variance.panel());
            HacCovariance.requireOrderedTimes(sample, sample.levels(panel.times()));
            Timeline timeline = panel.timeline(sample::levels);
            double[][] serial = Sandwich.meat(
                    fit,
                    scores -> {
                        double[] sums = timeline.bartlett(scores, lag);
                        // A row's product with itself is in the spatial sum already.
                        Vectors.add(sums, -1, scores);
                        return sums;
                    },
                    correction);
            IntStream.range(0, meat.length).forEach(a -> Vectors.add(meat[a], 1, serial[a]));
        }
        return EigenvalueRepair.ifNeeded(
                new Covariance(
                        Sandwich.covariance(fit, meat),
                        k,
                        fit.degreesOfFreedom(n - k),
                        /* rank= */ n - k,
                        /* clusters= */ OptionalInt.empty(),
                        lag == null ? OptionalInt.empty() : OptionalInt.of(lag)),
                meat,
                fit.qr);
    }

    /** The cells of a sample or a dataset. The function gives a column's levels. */
    static Levels cells(Variance variance, Function<Grouping, Levels> levels) {
        Conley settings = requireNonNull(variance.conley());
        Levels places = levels.apply(settings.latitudes()).cross(levels.apply(settings.longitudes()));
        return settings.lag() == null
                ? places
                : levels.apply(requireNonNull(variance.panel()).times()).cross(places);
    }

    static double bytes(int cells, int columns) {
        return cells * (BYTES_PER_CELL + 2.0 * Double.BYTES * columns);
    }

    private ConleyCovariance(Fit fit, Variance variance) {
        this.fit = fit;
        settings = requireNonNull(variance.conley());
        cells = cells(variance, fit.sample::levels);
        fit.sample.workspace().claim(bytes(cells.count(), fit.qr.size()));
        int[] rows = cells.examples();
        places = new Places(
                degrees(settings.latitudes(), rows, "latitude", -90, 90),
                degrees(settings.longitudes(), rows, "longitude", -180, 360),
                settings);
        times = settings.lag() == null
                ? new int[rows.length]
                : fit.sample
                        .levels(requireNonNull(variance.panel()).times())
                        .take(rows)
                        .codes();
    }

    /** A coordinate in these rows of the sample. Swapped columns often show only in their range. */
    private double[] degrees(Grouping column, int[] rows, String coordinate, int least, int most) {
        fit.sample.frame().numericLevels(column);
        Levels levels = fit.sample.levels(column);
        for (double extreme : new double[] {levels.number(0), levels.number(levels.count() - 1)}) {
            if (extreme < least || extreme > most) {
                throw ModelException.invalid(
                        "conley",
                        "In conley: the " + coordinate + " " + column.name() + " must lie from " + least + " to " + most
                                + " degrees, but reaches " + Allowed.quote(extreme)
                                + ". Check that latitude and longitude are not swapped, and are in degrees.");
            }
        }
        return Arrays.stream(rows)
                .mapToDouble(row -> levels.number(levels.codes()[row]))
                .toArray();
    }

    /** Σ k(d) S S′ over all pairs of cells at one time, where S sums a cell's scores. It is in the coordinates of Q. */
    private double[][] spatialMeat(double correction) {
        int columns = fit.qr.size();
        double[] weightedResiduals = Vectors.times(fit.qr.w(), fit.residuals);
        double[][] scores = new double[cells.count()][columns];
        for (int a = 0; a < columns; a++) {
            double[] sums =
                    cells.sums(Vectors.times(weightedResiduals, fit.qr.q().get(a)));
            for (int cell = 0; cell < sums.length; cell++) {
                scores[cell][a] = sums[cell];
            }
        }
        double[][] northward = new double[scores.length][];
        Vectors.forEach(0, scores.length, scores.length, cell -> northward[cell] = northwardSum(cell, scores));
        if (!anyNeighbours) {
            fit.sample
                    .workspace()
                    .warn(
                            "No two places lie within conley's cutoff of each other, so the errors allow for no correlation between places. The cutoff is in km.");
        }

        // Each pair was counted once, so the meat is this half plus its transpose.
        double[][] half = new double[columns][columns];
        Vectors.forEach(0, columns, scores.length, a -> {
            fit.sample.workspace().checkpoint();
            for (int cell = 0; cell < scores.length; cell++) {
                Vectors.add(half[a], correction * scores[cell][a], northward[cell]);
            }
        });
        double[][] meat = new double[columns][columns];
        IntStream.range(0, columns).forEach(a -> Arrays.setAll(meat[a], b -> half[a][b] + half[b][a]));
        return meat;
    }

    /** Half of a cell's own scores, plus k(d) times those of each later cell at its time. */
    private double[] northwardSum(int cell, double[][] scores) {
        if (cell % CELLS_BETWEEN_CHECKPOINTS == 0) {
            fit.sample.workspace().checkpoint();
        }
        double[] sum = new double[scores[cell].length];
        Vectors.add(sum, 0.5, scores[cell]);
        boolean found = false;
        for (int other = cell + 1;
                other < scores.length && times[other] == times[cell] && !places.isTooFarNorth(cell, other);
                other++) {
            double weight = settings.weight(places.kilometres(cell, other));
            if (weight > 0) {
                Vectors.add(sum, weight, scores[other]);
                found = true;
            }
        }
        if (found) {
            anyNeighbours = true;
        }
        return sum;
    }
}
