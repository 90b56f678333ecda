package org.pigou.econometrics.regression;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.pigou.econometrics.data.LazyTable;
import org.pigou.model.Output;
import org.pigou.model.Result;

/**
 * The table fitted, which splits each row's outcome.
 *
 * <pre>
 * y = fitted + residual
 * fitted = Xβ + effects + offset    or for Poisson, its exponential μ
 * </pre>
 */
final class FittedValues {
    static final Output DATASET =
            new Output("fittedDataset", "", "The id of the dataset that holds the table fitted, whole");

    private static final Output ROW = new Output("row", "", "The row of the dataset, from 1");
    private static final Output FITTED =
            new Output("fitted", "", "The fitted value, with the offset; for Poisson, the mean μ");
    private static final Output RESIDUAL = new Output("residual", "", "The outcome less the fitted value");
    private static final Output EFFECTS =
            new Output("effects", "", "The sum of the row's fixed effects and varying slopes; for Poisson, in logs");

    static final List<Output> COLUMNS = List.of(ROW, FITTED, RESIDUAL, EFFECTS);

    /** Memory: the outcome, the linear predictor and the effects. */
    static final double BYTES_PER_ROW = 3 * Double.BYTES;

    private FittedValues() {}

    /** The linear predictor is Xβ + effects + offset, by row of the sample. */
    static void addTo(Result.Builder result, Fit fit, Supplier<double[]> linearPredictor) {
        Sample sample = fit.sample;
        sample.workspace().claim(BYTES_PER_ROW * sample.size());
        double[] predictor = linearPredictor.get();
        double[] effects = new double[predictor.length];
        if (sample.hasEffects()) {
            Vectors.add(effects, 1, predictor);
            Vectors.add(effects, -1, sample.offset());
            for (int j = 0; j < fit.estimates.length; j++) {
                Vectors.add(
                        effects, -fit.estimates[j], fit.qr.regressors().get(j).values(effects.length));
            }
        }
        int[] rows = sample.rows();
        double[] y = sample.outcome();
        boolean logLink = fit.poisson;
        IntToDoubleFunction fitted = i -> logLink ? Math.exp(predictor[i]) : predictor[i];
        LazyTable table = new LazyTable(rows.length)
                .number(ROW, i -> rows[i] + 1)
                .number(FITTED, fitted)
                .number(RESIDUAL, i -> y[i] - fitted.applyAsDouble(i))
                .number(EFFECTS, i -> effects[i]);
        result.table("fitted", table.head("fitted", sample.workspace())).dataset(DATASET, table.whole("fitted"));
    }
}
