package org.pigou.econometrics.regression;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pigou.econometrics.data.Workspace;
import org.pigou.parameter.Spelling;

/**
 * Weighted least squares with fixed effects.
 *
 * <pre>
 * β = (X̃′WX̃)⁻¹ X̃′Wỹ
 * e = ỹ − X̃β
 * </pre>
 *
 * <p>A tilde marks the within transformation of the regressors X and the outcome y, less any offset. W holds the weights w. By the
 * Frisch–Waugh–Lovell theorem, β and the residuals e are those of the regression with a dummy for every level, so no
 * dummy is built.
 */
public final class LeastSquares {
    /** Two-stage least squares keeps up to three copies of a column. */
    private static final int MOST_COLUMNS_IN_MEMORY = 3 * Design.MOST_COLUMNS;

    /** Memory for each pair of columns: R, its inverse, the meat, the covariance and their working copies. */
    private static final double BYTES_PER_PAIR = 64;

    final Sample sample;
    final double[] w;
    final WithinTransformation within;
    private final Workspace workspace;

    /** Σwỹ² of the last fit: the outcome's variation within the fixed effects. */
    private double withinSumOfSquares;

    /** Σwe² of the last fit. With instruments it is the second stage's own, from the fitted values. */
    private double residualSumOfSquares;

    public LeastSquares(Sample sample) {
        sample.finishSelection();
        this.sample = sample;
        workspace = sample.workspace();
        w = sample.weights();
        within = new WithinTransformation(sample, w);
    }

    /** Regresses the outcome on these regressors. Any that is collinear is dropped, with a warning. */
    public Fit fit(List<Regressor> regressors) {
        claim(regressors.size());
        List<DemeanedColumn> columns =
                demean(Stream.concat(regressors.stream(), Stream.of(outcome())).toList());
        workspace.progress(0.6);
        return regressOutcome(
                withoutCollinear(columns.subList(0, regressors.size())),
                columns.get(regressors.size()).values());
    }

    /** The decomposition of those regressors that are not collinear. */
    WeightedQr decompose(List<Regressor> regressors) {
        claim(regressors.size());
        return withoutCollinear(demean(regressors));
    }

    Regressor outcome() {
        return Regressor.of("the outcome", sample.outcomeLessOffset());
    }

    /** The demeaned outcome y is overwritten with the residuals. */
    Fit regressOutcome(WeightedQr qr, double[] y) {
        withinSumOfSquares = Vectors.dot(w, y, y);
        Fit fit = new Fit(sample, within, qr, qr.regress(y), y, /* poisson= */ false);
        residualSumOfSquares = fit.squaredResiduals();
        workspace.progress(0.8);
        return fit;
    }

    /** R² of the last fit: 1 − Σwe² / Σw(y − ȳ)². */
    double rSquared() {
        return 1 - residualSumOfSquares / Vectors.variation(w, sample.outcomeLessOffset());
    }

    /** The within R² of the last fit: 1 − Σwe² / Σwỹ². */
    double withinRSquared() {
        return 1 - residualSumOfSquares / withinSumOfSquares;
    }

    /** Claims the memory for so many columns, or refuses the run. */
    void claim(int columns) {
        if (columns > MOST_COLUMNS_IN_MEMORY) {
            throw sample.refuse("the regression would have " + columns + " columns. Use fewer periods or cohorts.");
        }
        workspace.claim(bytes(w.length, columns));
    }

    static double bytes(int rows, int columns) {
        // Each thread that demeans needs a column to work in.
        int threads = Math.min(columns, Runtime.getRuntime().availableProcessors() - 1);
        return (double) Double.BYTES * rows * (columns + threads) + BYTES_PER_PAIR * columns * columns;
    }

    List<DemeanedColumn> demean(List<Regressor> regressors) {
        return DemeanedColumn.of(regressors, sample, within, w);
    }

    private WeightedQr withoutCollinear(List<DemeanedColumn> columns) {
        WeightedQr qr = WeightedQr.of(columns, w, workspace);
        List<Regressor> regressors =
                columns.stream().map(DemeanedColumn::regressor).toList();
        List<String> lost = dropped(regressors, qr);
        if (!lost.isEmpty() && qr.regressors().stream().allMatch(Regressor.INTERCEPT::equals)) {
            throw sample.refuse("every regressor is collinear with the fixed effects or the intercept: "
                    + Spelling.list(lost) + ". Use one that varies within them.");
        }
        warnCollinear(lost, qr);
        return qr;
    }

    /** The names of the regressors that were dropped as collinear, and that the user must be told of. */
    static List<String> dropped(List<Regressor> regressors, WeightedQr qr) {
        Set<Regressor> kept = new HashSet<>(qr.regressors());
        return regressors.stream()
                .filter(regressor -> !regressor.quiet() && !kept.contains(regressor))
                .map(Regressor::name)
                .toList();
    }

    void warnCollinear(List<String> names, WeightedQr qr) {
        boolean nearly = qr.nearlyCollinear().stream().map(Regressor::name).anyMatch(names::contains);
        workspace.dropped(
                names.size(),
                "term",
                "as collinear with the fixed effects or with earlier terms: " + String.join(", ", names)
                        + (nearly
                                ? ". A power of a large number is kept if you centre it, as in I((year - 2000)^3), or use poly"
                                : ""));
    }
}
