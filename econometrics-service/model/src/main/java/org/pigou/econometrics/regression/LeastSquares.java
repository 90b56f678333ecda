package org.pigou.econometrics.regression;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pigou.econometrics.data.Workspace;
import org.pigou.parameter.Spelling;

/** Weighted least squares with fixed effects, in one stage or two. By Frisch, Waugh and Lovell, no dummy is ever built. */
public final class LeastSquares {
    final Sample sample;
    final double[] w;
    final WithinTransformation absorber;
    private final Workspace workspace;

    /** Σwỹ², and the sum of squares that the R² count as unexplained. */
    private double within;

    private double unexplained;

    public LeastSquares(Sample sample) {
        sample.settle();
        this.sample = sample;
        workspace = sample.workspace();
        w = sample.weights();
        absorber = new WithinTransformation(sample.effects(), w, workspace);
    }

    public Fit fit(List<Regressor> regressors) {
        claim(regressors.size());
        List<DemeanedColumn> columns =
                demean(Stream.concat(regressors.stream(), Stream.of(outcome())).toList());
        workspace.progress(0.6);
        return regressOutcome(
                independent(columns.subList(0, regressors.size())),
                columns.get(regressors.size()).values());
    }

    /** The regressors that are not collinear. */
    WeightedQr basis(List<Regressor> regressors) {
        claim(regressors.size());
        return independent(demean(regressors));
    }

    Regressor outcome() {
        return Regressor.of("the outcome", sample.outcome());
    }

    Fit regressOutcome(WeightedQr basis, double[] y) {
        within = Vectors.dot(w, y, y);
        Fit fit = new Fit(sample, absorber, basis, basis.regress(y), y, false);
        unexplained = fit.squaredResiduals();
        workspace.progress(0.8);
        return fit;
    }

    /** Of the last fit. */
    double rSquared() {
        return 1 - unexplained / Vectors.variation(w, sample.outcome());
    }

    double withinRSquared() {
        return 1 - unexplained / within;
    }

    void claim(int columns) {
        if (columns > 3 * Design.MOST_COLUMNS) {
            throw sample.refuse("the regression would have " + columns + " columns. Use fewer periods or cohorts.");
        }
        // Each thread that sweeps needs a column to work in; and the variance takes some square matrices.
        int threads = Math.min(columns, Runtime.getRuntime().availableProcessors() - 1);
        workspace.claim(8.0 * w.length * (columns + threads) + 64.0 * columns * columns);
    }

    List<DemeanedColumn> demean(List<Regressor> regressors) {
        return DemeanedColumn.of(regressors, sample, absorber, w);
    }

    private WeightedQr independent(List<DemeanedColumn> columns) {
        WeightedQr basis = WeightedQr.of(columns, w, workspace);
        List<Regressor> regressors =
                columns.stream().map(DemeanedColumn::regressor).toList();
        List<String> lost = dropped(regressors, basis);
        if (!lost.isEmpty() && basis.regressors().stream().allMatch(Regressor.INTERCEPT::equals)) {
            throw sample.refuse("every regressor is collinear with the fixed effects or the intercept: "
                    + Spelling.list(lost) + ". Use one that varies within them.");
        }
        warnCollinear(lost, basis);
        return basis;
    }

    static List<String> dropped(List<Regressor> regressors, WeightedQr basis) {
        Set<Regressor> kept = new HashSet<>(basis.regressors());
        return regressors.stream()
                .filter(regressor -> !regressor.quiet() && !kept.contains(regressor))
                .map(Regressor::name)
                .toList();
    }

    void warnCollinear(List<String> names, WeightedQr basis) {
        boolean nearly = basis.nearlyCollinear().stream().map(Regressor::name).anyMatch(names::contains);
        workspace.dropped(
                names.size(),
                "term",
                "as collinear with the fixed effects or with earlier terms: " + String.join(", ", names)
                        + (nearly
                                ? ". A power of a large number is kept if you centre it, as in I((year - 2000)^3)"
                                : ""));
    }
}
