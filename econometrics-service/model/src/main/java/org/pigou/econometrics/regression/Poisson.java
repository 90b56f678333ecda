package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.pigou.model.ModelException;

/**
 * Poisson pseudo-maximum likelihood, by iteratively reweighted least squares (IRLS).
 *
 * <pre>
 * E[y] = μ = exp(η),  η = Xβ + fixed effects + offset
 * Σ w (y − μ) x = 0    for each regressor x, and each dummy of a fixed effect
 * </pre>
 *
 * <p>The outcome y may be any number from 0 up, whole or not, and w are the user's weights.
 */
final class Poisson {
    /** The iterations stop when the deviance changes by less than this share of itself. */
    private static final double TOLERANCE = 1e-10;

    /** The deviance's rounding error, as a share of Σwy. A perfect fit has no deviance for a change to be relative to. */
    private static final double ROUNDING = 1e-15;

    /**
     * Where y = 0, the last step's residual is −1 at a finite solution. It is near 0 if η is still falling, which is the
     * mark of separation. This lies halfway.
     */
    private static final double SEPARATED_RESIDUAL = -0.5;

    private static final int MOST_ITERATIONS = 100;
    private static final int MOST_HALVINGS = 40;

    /** Working memory: the outcome, both sets of weights, η, its trial value and the working outcome. */
    static final double BYTES_PER_ROW = 6 * Double.BYTES;

    private final Sample sample;
    private final double[] y;
    private final double[] w;
    private final double mean;

    /** The linear predictor η = ln μ, by row. */
    private double[] eta;

    private final WithinTransformation underUsersWeights;

    /** The columns of the formula's terms, with those that were dropped. */
    final List<DesignColumn> design;

    final Fit fit;

    /**
     * Drops what is separated, and fits. Dropping rows changes the dummies, so the design is asked for again each time.
     */
    static Poisson fit(Sample sample, Supplier<List<DesignColumn>> design) {
        Set<String> separating = new HashSet<>();
        while (true) {
            List<DesignColumn> columns = design.get();
            List<Regressor> regressors = DesignColumn.regressors(columns).stream()
                    .filter(regressor -> !separating.contains(regressor.name()))
                    .toList();
            if (!Separation.drop(sample, regressors, separating)) {
                LeastSquares start = new LeastSquares(sample);
                return new Poisson(start, start.decompose(regressors).regressors(), columns);
            }
        }
    }

    private Poisson(LeastSquares start, List<Regressor> regressors, List<DesignColumn> design) {
        sample = start.sample;
        underUsersWeights = start.within;
        this.design = design;
        sample.workspace().claim(BYTES_PER_ROW * sample.size());
        y = sample.outcome();
        w = start.w;
        mean = Vectors.mean(w, y);
        // Starting halfway between each outcome and the mean keeps the logarithm finite.
        eta = Arrays.stream(y).map(value -> Math.log((value + mean) / 2)).toArray();
        double rounding = ROUNDING * Vectors.dot(w, y);
        double deviance = Double.POSITIVE_INFINITY;
        for (int iteration = 0; ; iteration++) {
            if (iteration == MOST_ITERATIONS) {
                throw notConverged();
            }
            double previous = deviance;
            deviance = stepWithHalving(irlsStep(regressors), previous + TOLERANCE * previous + rounding);
            // The number of iterations is not known ahead, so progress nears its end geometrically.
            sample.workspace().progress(0.8 * (1 - Math.pow(0.8, iteration)));
            if (Math.abs(previous - deviance) <= TOLERANCE * deviance + rounding) {
                break;
            }
        }
        fit = irlsStep(regressors);
        if (IntStream.range(0, y.length).anyMatch(i -> y[i] == 0 && fit.residuals[i] > SEPARATED_RESIDUAL)) {
            sample.workspace()
                    .warn(
                            "Some fitted means keep falling towards zero. A combination of terms and effects causes separation, so some estimates are not finite, whatever is shown. Leave out the groups whose outcomes are all zero.");
        }
    }

    /** Regresses the working outcome η − offset + (y − μ)/μ, with weights wμ. At the solution its residuals are (y − μ)/μ. */
    private Fit irlsStep(List<Regressor> regressors) {
        double[] weights = new double[y.length];
        Arrays.setAll(weights, i -> w[i] * Math.max(Math.exp(eta[i]), Double.MIN_NORMAL));
        WithinTransformation within = underUsersWeights.reweighted(weights);
        // Collinear regressors were dropped under the user's weights. Testing again under wμ could drop others.
        WeightedQr qr = WeightedQr.of(
                DemeanedColumn.of(regressors, sample, within, weights).stream()
                        .map(DemeanedColumn::withoutCollinearityTest)
                        .toList(),
                weights,
                sample.workspace());
        if (qr.size() < regressors.size()) {
            throw notConverged();
        }
        double[] working = sample.offset();
        Arrays.setAll(working, i -> eta[i] - working[i] + workingResidual(i));
        within.apply(working);
        return new Fit(sample, within, qr, qr.regress(working), working, /* poisson= */ true);
    }

    /** η at the estimates, by row: where the last step leads. */
    double[] linearPredictor() {
        double[] predictor = new double[y.length];
        Arrays.setAll(predictor, i -> eta[i] + workingResidual(i) - fit.residuals[i]);
        return predictor;
    }

    /** The working residual of row i, (y − μ)/μ. */
    private double workingResidual(int i) {
        return y[i] == 0 ? -1 : y[i] * Math.exp(-eta[i]) - 1;
    }

    /** Moves η to the step's fitted values, or less far if the deviance would pass the ceiling. Returns the deviance. */
    private double stepWithHalving(Fit step, double ceiling) {
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            double length = Math.pow(0.5, halvings);
            double[] trial = new double[y.length];
            Arrays.setAll(trial, i -> eta[i] + length * (workingResidual(i) - step.residuals[i]));
            double deviance = deviance(trial);
            if (deviance <= ceiling && Double.isFinite(deviance)) {
                eta = trial;
                return deviance;
            }
        }
        throw notConverged();
    }

    private static ModelException notConverged() {
        return ModelException.notConverged(
                "the Poisson deviance did not settle. The usual cause is separation: look for groups whose outcomes are all zero.");
    }

    /** The deviance, 2 Σ w (y ln(y/μ) − y + μ), at this linear predictor. */
    private double deviance(double[] predictor) {
        return 2
                * weightedSum(
                        i -> (y[i] == 0 ? 0 : y[i] * (Math.log(y[i]) - predictor[i])) - y[i] + Math.exp(predictor[i]));
    }

    double deviance() {
        return deviance(eta);
    }

    double logLikelihood() {
        return logLikelihood(i -> eta[i]);
    }

    /** McFadden's pseudo-R², 1 − ℓ/ℓ₀, where ℓ₀ is the log-likelihood with an intercept alone. */
    double pseudoRSquared() {
        return 1 - logLikelihood() / logLikelihood(i -> Math.log(mean));
    }

    /** The log-likelihood ℓ = Σ w (y ln μ − μ − ln Γ(y + 1)), at this linear predictor. */
    private double logLikelihood(IntToDoubleFunction predictor) {
        return weightedSum(i ->
                y[i] * predictor.applyAsDouble(i) - Math.exp(predictor.applyAsDouble(i)) - Gamma.logGamma(y[i] + 1));
    }

    private double weightedSum(IntToDoubleFunction term) {
        return IntStream.range(0, y.length)
                .mapToDouble(i -> w[i] * term.applyAsDouble(i))
                .sum();
    }
}
