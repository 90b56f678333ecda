package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pigou.model.ModelException;

/** Poisson pseudo-maximum likelihood with a log link, by iterated weighted least squares. */
final class Poisson {
    private static final double TOLERANCE = 1e-10;
    private static final int MOST_ITERATIONS = 100;
    private static final int MOST_HALVINGS = 40;

    private final Sample sample;
    private final double[] y;
    private final double[] w;
    private final double mean;
    private double[] eta;
    final Fit fit;

    /** The design is asked for again whenever rows have been dropped. */
    static Poisson fit(Sample sample, Supplier<List<Regressor>> design) {
        Set<String> separating = new HashSet<>();
        while (true) {
            List<Regressor> regressors = design.get().stream()
                    .filter(regressor -> !separating.contains(regressor.name()))
                    .toList();
            if (!Separation.drop(sample, regressors, separating)) {
                return new Poisson(
                        sample, new LeastSquares(sample).basis(regressors).regressors());
            }
        }
    }

    private Poisson(Sample sample, List<Regressor> regressors) {
        this.sample = sample;
        sample.workspace().claim(48.0 * sample.size());
        y = sample.outcome();
        w = sample.weights();
        mean = Vectors.mean(w, y);
        eta = Arrays.stream(y).map(value -> Math.log((value + mean) / 2)).toArray();
        // A perfect fit has no deviance to be relative to.
        double rounding = 1e-15 * Vectors.dot(w, y);
        double deviance = Double.POSITIVE_INFINITY;
        for (int iteration = 0; ; iteration++) {
            if (iteration == MOST_ITERATIONS) {
                throw notConverged();
            }
            double previous = deviance;
            deviance = advance(step(regressors), previous + TOLERANCE * previous + rounding);
            sample.workspace().progress(0.8 * (1 - Math.pow(0.8, iteration)));
            if (Math.abs(previous - deviance) <= TOLERANCE * deviance + rounding) {
                break;
            }
        }
        fit = step(regressors);
        if (IntStream.range(0, y.length).anyMatch(i -> y[i] == 0 && fit.residuals[i] > -0.5)) {
            sample.workspace()
                    .warn(
                            "Some fitted means keep falling towards zero. A combination of terms and effects causes separation, so some estimates are not finite, whatever is shown. Leave out the groups whose outcomes are all zero.");
        }
    }

    /** Regresses η + (y − μ)/μ, with weights wμ. At the solution its residuals are (y − μ)/μ. */
    private Fit step(List<Regressor> regressors) {
        double[] weights = new double[y.length];
        Arrays.setAll(weights, i -> w[i] * Math.max(Math.exp(eta[i]), Double.MIN_NORMAL));
        WithinTransformation absorber = new WithinTransformation(sample.effects(), weights, sample.workspace());
        // What is collinear was settled under the user's weights.
        WeightedQr basis = WeightedQr.of(
                DemeanedColumn.of(regressors, sample, absorber, weights).stream()
                        .map(DemeanedColumn::withoutCollinearityTest)
                        .toList(),
                weights,
                sample.workspace());
        if (basis.size() < regressors.size()) {
            throw notConverged();
        }
        double[] working = new double[y.length];
        Arrays.setAll(working, i -> eta[i] + surprise(i));
        absorber.sweep(working);
        return new Fit(sample, absorber, basis, basis.regress(working), working, true);
    }

    private double surprise(int i) {
        return y[i] == 0 ? -1 : y[i] * Math.exp(-eta[i]) - 1;
    }

    /** Moves η to the step's fitted values, or less far if the deviance would pass the ceiling. Returns the deviance. */
    private double advance(Fit step, double ceiling) {
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            double length = Math.pow(0.5, halvings);
            double[] trial = new double[y.length];
            Arrays.setAll(trial, i -> eta[i] + length * (surprise(i) - step.residuals[i]));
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

    private double deviance(double[] index) {
        return 2 * sum(i -> (y[i] == 0 ? 0 : y[i] * (Math.log(y[i]) - index[i])) - y[i] + Math.exp(index[i]));
    }

    double deviance() {
        return deviance(eta);
    }

    double logLikelihood() {
        return logLikelihood(i -> eta[i]);
    }

    double pseudoRSquared() {
        return 1 - logLikelihood() / logLikelihood(i -> Math.log(mean));
    }

    private double logLikelihood(IntToDoubleFunction index) {
        return sum(i -> y[i] * index.applyAsDouble(i)
                - Math.exp(index.applyAsDouble(i))
                - org.apache.commons.math3.special.Gamma.logGamma(y[i] + 1));
    }

    private double sum(IntToDoubleFunction term) {
        return IntStream.range(0, y.length)
                .mapToDouble(i -> w[i] * term.applyAsDouble(i))
                .sum();
    }
}
