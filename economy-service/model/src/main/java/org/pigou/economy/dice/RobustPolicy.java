package org.pigou.economy.dice;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pigou.control.OptimalControl;
import org.pigou.dataset.Inputs;
import org.pigou.draw.DistributionCheck;
import org.pigou.draw.Distributions;
import org.pigou.draw.Factor;
import org.pigou.draw.Prior;
import org.pigou.draw.Sample;
import org.pigou.draw.Sampling;
import org.pigou.draw.TargetUnits;
import org.pigou.draw.Variation;
import org.pigou.model.Fault;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.model.Result;
import org.pigou.numerics.FixedPoint;
import org.pigou.parameter.NoEffect;
import org.pigou.parameter.Parameters;

/**
 * The one path of control rates that maximises mean welfare over a sample of worlds. In each period it equates the mean
 * cost of further abatement with its mean benefit; by the envelope theorem, each world's saving may be held fixed in both.
 */
final class RobustPolicy {
    private static final String POINTER = Fault.PARAMETERS + "/distributions";
    /** Tighter than the residual that a result must meet, to leave a margin. */
    private static final double TOLERANCE = OptimalControl.CONVERGED / 10;
    /** The share of the run's progress that solving each world by itself accounts for. */
    private static final double PROGRESS_AFTER_INFORMED_OPTIMA = 0.3;

    private final List<PossibleWorld> worlds;
    private final List<Bounds.Range> bounds;
    private final double abatementExponent;
    private final Monitor monitor;
    private double residual;

    private RobustPolicy(List<PossibleWorld> worlds, double abatementExponent, Monitor monitor) {
        this.worlds = worlds;
        this.abatementExponent = abatementExponent;
        this.monitor = monitor;
        bounds = worlds.get(0).controlBounds();
        if (worlds.stream()
                .anyMatch(world -> !world.controlBounds().equals(bounds)
                        || world.parameters.abatement().abatementExponent() != abatementExponent)) {
            throw ModelException.invalid(
                    "distributions",
                    "All worlds must share the limits on abatement and abatementExponent: leave those out of distributions.");
        }
    }

    static Result run(Dice dice, DiceParameters parameters, DiceParameters.Worlds sampling, Monitor monitor) {
        List<String> warnings = new ArrayList<>();
        Prior prior = NordhausPrior.of(parameters);
        Distributions distributions = Objects.requireNonNullElseGet(
                sampling.distributions(),
                () -> new Distributions(prior.distributions(prior.groups().keySet()), Inputs.NONE));
        Parameters<DiceParameters> schema = Parameters.of(DiceParameters.class);
        List<Fault> faults = DistributionCheck.faults(distributions.byName(), schema.properties(), POINTER);
        if (!faults.isEmpty()) {
            throw ModelException.invalid(faults);
        }
        Sample sample = new Sample(
                Factor.of(
                        distributions.byName(),
                        POINTER,
                        distributions.inputs(),
                        TargetUnits.of(dice, schema.values(parameters)),
                        warnings::add),
                Sampling.LATIN_HYPERCUBE,
                sampling.seed(),
                sampling.worlds());
        new NoEffect(dice, parameters, warnings::add)
                .when(
                        true,
                        "the robust policy draws it for each world. To fix it, give distributions without it",
                        sample.names().toArray(String[]::new));
        Variation<DiceParameters> variation =
                new Variation<>(dice, schema.values(parameters), sample.names(), distributions.inputs());
        List<PossibleWorld> worlds = new ArrayList<>();
        for (int i = 0; i < sampling.worlds(); i++) {
            monitor.progress(PROGRESS_AFTER_INFORMED_OPTIMA * i / sampling.worlds());
            List<Double> drawn = variation.fit(sample.draw(i));
            try {
                worlds.add(new PossibleWorld(drawn, variation.resolve(drawn), share -> monitor.checkpoint()));
            } catch (ModelException failure) {
                throw ModelException.invalid(
                        "distributions",
                        "World " + i + " has no optimum of its own. " + failure.getMessage()
                                + " Truncate the distributions with min and max.");
            }
        }
        RobustPolicy policy = new RobustPolicy(
                worlds, parameters.abatement().abatementExponent(), monitor.part(PROGRESS_AFTER_INFORMED_OPTIMA, 1));
        if (FixedPoint.solve(
                        policy::updateControlRates, policy.start(), TOLERANCE, FixedPoint.EVER_MORE_CAUTIOUS, monitor)
                .isEmpty()) {
            throw ModelException.notConverged(
                    "no path of control rates was found that serves all the worlds. Narrow the distributions.");
        }
        return RobustReport.of(worlds, sample.names(), policy.residual, warnings);
    }

    /** Starts from each period's highest rate among the worlds' own optima, at most 1, so that the worst world is feasible. */
    private double[] start() {
        return IntStream.range(0, bounds.size())
                .mapToDouble(t -> Math.min(
                        1,
                        worlds.stream()
                                .mapToDouble(world -> world.informed.path().stage(t).controlRate)
                                .max()
                                .orElseThrow()))
                .toArray();
    }

    /**
     * One step of the fixed-point iteration: lets each world save optimally under the guess, and fills in the rates at which
     * marginal cost would then equal marginal benefit. Returns the guess's optimality residual, or NaN if a world fails.
     */
    private double updateControlRates(double[] guess, double[] updated) {
        double[] rates = IntStream.range(0, guess.length)
                .mapToDouble(t -> clip(t, guess[t]))
                .toArray();
        if (!worlds.stream().allMatch(world -> world.adaptTo(rates, share -> monitor.checkpoint()))) {
            return Double.NaN;
        }
        double maxWelfareWeight = 0;
        double maxError = 0;
        for (int t = 0; t < rates.length; t++) {
            double benefit = sum(t, period -> period.marginalAbatementBenefit);
            double fullCost = sum(t, period -> period.marginalCostAtFullControl);
            double welfareWeight = sum(t, Period::welfareWeight);
            updated[t] = clip(t, benefit > 0 ? Math.pow(benefit / fullCost, 1 / (abatementExponent - 1)) : 0);
            // The optimality residual as for one world, with sums over the worlds as its slope and its welfare weight.
            double slope = benefit - fullCost * Math.pow(rates[t], abatementExponent - 1);
            maxError = Math.max(
                    maxError,
                    Math.abs(clip(t, rates[t] + slope / welfareWeight) - rates[t]) * Math.sqrt(welfareWeight));
            maxWelfareWeight = Math.max(maxWelfareWeight, welfareWeight);
        }
        double error = maxError / Math.sqrt(maxWelfareWeight);
        residual =
                worlds.stream().mapToDouble(world -> world.adapted.residual()).reduce(error, Math::max);
        monitor.progress(Math.min(1, Math.log(error) / Math.log(TOLERANCE)));
        return error;
    }

    private double sum(int t, ToDoubleFunction<Period> value) {
        return worlds.stream()
                .mapToDouble(world -> value.applyAsDouble(world.adapted.path().stage(t)))
                .sum();
    }

    private double clip(int t, double rate) {
        return Math.max(bounds.get(t).lower(), Math.min(bounds.get(t).upper(), rate));
    }
}
