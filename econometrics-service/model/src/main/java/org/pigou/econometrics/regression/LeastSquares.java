package org.pigou.econometrics.regression;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pigou.econometrics.data.Workspace;
import org.pigou.parameter.Spelling;

/** Weighted least squares with fixed effects, in one stage or two. By Frisch, Waugh and Lovell, no dummy is ever built. */
public final class LeastSquares {
    private final Sample sample;
    private final double[] w;
    private final WithinTransformation absorber;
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
        List<WeightedQr.Swept> swept =
                sweep(Stream.concat(regressors.stream(), Stream.of(outcome())).toList());
        workspace.progress(0.6);
        return secondStage(
                independent(swept.subList(0, regressors.size())),
                swept.get(regressors.size()).values());
    }

    /** The regressors that are not collinear. */
    WeightedQr basis(List<Regressor> regressors) {
        claim(regressors.size());
        return independent(sweep(regressors));
    }

    /** One endogenous column's regression on the exogenous ones and, last, so many instruments. */
    record FirstStage(String endogenous, Fit fit, int instruments) {}

    /** The consumer sees each first stage while its columns are in memory. */
    Fit fit(
            List<Regressor> exogenous,
            List<Regressor> endogenous,
            List<Regressor> instruments,
            Consumer<FirstStage> firstStages) {
        claim(2 * exogenous.size() + 3 * endogenous.size() + instruments.size());
        List<WeightedQr.Swept> controls = sweep(exogenous);
        WeightedQr first = WeightedQr.of(
                Stream.concat(controls.stream().map(WeightedQr.Swept::copy), sweep(instruments).stream())
                        .toList(),
                w,
                workspace);
        int kept =
                (int) first.regressors().stream().filter(instruments::contains).count();
        List<String> lost = dropped(instruments, first);
        if (kept < endogenous.size()) {
            throw sample.refuse(names(endogenous) + " need at least as many instruments, and have " + kept + "."
                    + (lost.isEmpty()
                            ? " Add some."
                            : " These are collinear, and explain nothing: " + Spelling.list(lost) + "."));
        }
        warnCollinear(lost, first);

        List<double[]> surprises = new ArrayList<>();
        List<WeightedQr.Swept> fitted = new ArrayList<>();
        for (WeightedQr.Swept column : sweep(endogenous)) {
            double[] surprise = column.values().clone();
            double[] estimates = first.regress(surprise);
            firstStages.accept(new FirstStage(
                    column.regressor().name(), new Fit(sample, absorber, first, estimates, surprise, false), kept));
            Vectors.add(column.values(), -1, surprise);
            fitted.add(new WeightedQr.Swept(
                    new Regressor(
                            "fit_" + column.regressor().name(),
                            column.regressor().scale(),
                            false),
                    column.values(),
                    column.negligible(),
                    column.exact()));
            surprises.add(surprise);
        }
        int at = exogenous.contains(Regressor.INTERCEPT) ? 1 : 0;
        List<WeightedQr.Swept> columns = new ArrayList<>(controls);
        columns.addAll(at, fitted);
        WeightedQr second = WeightedQr.of(columns, w, workspace);
        if (second.size() < first.size() - kept + endogenous.size()) {
            throw sample.refuse("the fitted values of " + names(endogenous)
                    + " are collinear with the other regressors or the fixed effects: the instruments "
                    + names(instruments)
                    + " explain nothing more. Find others, or drop the regressor that repeats an endogenous one.");
        }
        warnCollinear(dropped(exogenous, second), second);
        Fit fit = secondStage(second, sweep(List.of(outcome())).get(0).values());
        // The residuals use the actual values.
        for (int e = 0; e < surprises.size(); e++) {
            Vectors.add(fit.residuals, -fit.estimates[fit.indexOf(fitted.get(e).regressor())], surprises.get(e));
        }
        return fit;
    }

    private Regressor outcome() {
        return Regressor.of("the outcome", sample.outcome());
    }

    private Fit secondStage(WeightedQr basis, double[] y) {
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

    private void claim(int columns) {
        if (columns > 3 * Design.MOST_COLUMNS) {
            throw sample.refuse("the regression would have " + columns + " columns. Use fewer periods or cohorts.");
        }
        // Each thread that sweeps needs a column to work in; and the variance takes some square matrices.
        int threads = Math.min(columns, Runtime.getRuntime().availableProcessors() - 1);
        workspace.claim(8.0 * w.length * (columns + threads) + 64.0 * columns * columns);
    }

    private List<WeightedQr.Swept> sweep(List<Regressor> regressors) {
        return WeightedQr.sweep(regressors, sample, absorber, w);
    }

    private WeightedQr independent(List<WeightedQr.Swept> columns) {
        WeightedQr basis = WeightedQr.of(columns, w, workspace);
        List<Regressor> regressors =
                columns.stream().map(WeightedQr.Swept::regressor).toList();
        List<String> lost = dropped(regressors, basis);
        if (!lost.isEmpty() && basis.regressors().stream().allMatch(Regressor.INTERCEPT::equals)) {
            throw sample.refuse("every regressor is collinear with the fixed effects or the intercept: "
                    + Spelling.list(lost) + ". Use one that varies within them.");
        }
        warnCollinear(lost, basis);
        return basis;
    }

    private static List<String> dropped(List<Regressor> regressors, WeightedQr basis) {
        Set<Regressor> kept = new HashSet<>(basis.regressors());
        return regressors.stream()
                .filter(regressor -> !regressor.quiet() && !kept.contains(regressor))
                .map(Regressor::name)
                .toList();
    }

    private void warnCollinear(List<String> names, WeightedQr basis) {
        boolean nearly = basis.nearlyCollinear().stream().map(Regressor::name).anyMatch(names::contains);
        workspace.dropped(
                names.size(),
                "term",
                "as collinear with the fixed effects or with earlier terms: " + String.join(", ", names)
                        + (nearly
                                ? ". A power of a large number is kept if you centre it, as in I((year - 2000)^3)"
                                : ""));
    }

    private static String names(List<Regressor> regressors) {
        return Spelling.list(regressors.stream().map(Regressor::name).toList());
    }
}
