package org.pigou.econometrics.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pigou.parameter.Spelling;

/**
 * Two-stage least squares with fixed effects, on demeaned columns.
 *
 * <pre>
 * x̃ = x̂ + v̂             first stage: each endogenous column on the exogenous ones and the instruments
 * β = (X̂′WX̂)⁻¹ X̂′Wỹ     second stage: X̂ is X̃ with the fitted values x̂ in place of the endogenous columns
 * e = ỹ − X̃β            residuals, from the actual values
 * </pre>
 *
 * <p>v̂ are the first-stage residuals. The covariance takes its bread and scores from X̂ and e.
 */
final class TwoStageLeastSquares {
    /**
     * One endogenous column's regression on the exogenous regressors and the instruments.
     *
     * @param instruments how many of the fit's terms, counted from the last, are instruments
     */
    record FirstStage(String endogenous, Fit fit, int instruments) {}

    private final LeastSquares leastSquares;
    private final Sample sample;
    private final List<Regressor> exogenous;
    private final List<Regressor> endogenous;
    private final List<Regressor> instruments;

    TwoStageLeastSquares(
            LeastSquares leastSquares,
            List<Regressor> exogenous,
            List<Regressor> endogenous,
            List<Regressor> instruments) {
        this.leastSquares = leastSquares;
        sample = leastSquares.sample;
        this.exogenous = exogenous;
        this.endogenous = endogenous;
        this.instruments = instruments;
    }

    static int columnsInMemory(int exogenous, int endogenous, int instruments) {
        return 2 * exogenous + 3 * endogenous + instruments;
    }

    /** The consumer sees each first stage while its columns are in memory. */
    Fit fit(Consumer<FirstStage> firstStages) {
        leastSquares.claim(columnsInMemory(exogenous.size(), endogenous.size(), instruments.size()));
        List<DemeanedColumn> controls = leastSquares.demean(exogenous);
        WeightedQr first = decompose(
                Stream.concat(controls.stream().map(DemeanedColumn::copy), leastSquares.demean(instruments).stream())
                        .toList());
        int keptInstruments = requireEnoughInstruments(first);

        List<double[]> firstStageResiduals = new ArrayList<>();
        List<DemeanedColumn> fitted = new ArrayList<>();
        for (DemeanedColumn column : leastSquares.demean(endogenous)) {
            Regressor actual = column.regressor();
            double[] residuals = column.values().clone();
            double[] estimates = first.regress(residuals);
            firstStages.accept(new FirstStage(
                    actual.name(),
                    new Fit(sample, leastSquares.within, first, estimates, residuals, /* poisson= */ false),
                    keptInstruments));
            Vectors.add(column.values(), -1, residuals);
            fitted.add(new DemeanedColumn(
                    actual.instrumented(), column.values(), column.collinearBelow(), column.exactBelow()));
            firstStageResiduals.add(residuals);
        }

        Fit fit = secondStage(controls, fitted, first.size() - keptInstruments);
        // The second stage's residuals, less v̂β, are those of the actual endogenous values.
        for (int e = 0; e < fitted.size(); e++) {
            Vectors.add(
                    fit.residuals, -fit.estimates[fit.indexOf(fitted.get(e).regressor())], firstStageResiduals.get(e));
        }
        return fit;
    }

    /** The order condition: at least as many instruments as endogenous columns. Returns how many are not collinear. */
    private int requireEnoughInstruments(WeightedQr first) {
        int kept =
                (int) first.regressors().stream().filter(instruments::contains).count();
        List<String> lost = LeastSquares.dropped(instruments, first);
        if (kept < endogenous.size()) {
            throw sample.refuse(names(endogenous) + " need at least as many instruments, and have " + kept + "."
                    + (lost.isEmpty()
                            ? " Add some."
                            : " These are collinear, and explain nothing: " + Spelling.list(lost) + "."));
        }
        leastSquares.warnCollinear(lost, first);
        return kept;
    }

    private Fit secondStage(List<DemeanedColumn> controls, List<DemeanedColumn> fitted, int keptControls) {
        // As in fixest, the fitted values come straight after the intercept.
        List<DemeanedColumn> columns = new ArrayList<>(controls);
        columns.addAll(exogenous.contains(Regressor.INTERCEPT) ? 1 : 0, fitted);
        WeightedQr second = decompose(columns);
        // The rank condition.
        if (second.size() < keptControls + endogenous.size()) {
            throw sample.refuse("the fitted values of " + names(endogenous)
                    + " are collinear with the other regressors or the fixed effects: the instruments "
                    + names(instruments)
                    + " explain nothing more. Find others, or drop the regressor that repeats an endogenous one.");
        }
        leastSquares.warnCollinear(LeastSquares.dropped(exogenous, second), second);
        return leastSquares.regressOutcome(
                second,
                leastSquares.demean(List.of(leastSquares.outcome())).get(0).values());
    }

    private WeightedQr decompose(List<DemeanedColumn> columns) {
        return WeightedQr.of(columns, leastSquares.w, sample.workspace());
    }

    private static String names(List<Regressor> regressors) {
        return Spelling.list(regressors.stream().map(Regressor::name).toList());
    }
}
