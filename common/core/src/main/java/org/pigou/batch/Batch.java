package org.pigou.batch;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pigou.dataset.Inputs;
import org.pigou.draw.Prior;
import org.pigou.draw.Sampling;
import org.pigou.draw.Target;
import org.pigou.draw.TargetUnits;
import org.pigou.draw.Variation;
import org.pigou.model.Fault;
import org.pigou.model.Model;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.model.Result;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Parameters;

/**
 * Many runs of any model: an ensemble, a sweep or a sensitivity analysis. A point is one set of parameter values, and a
 * shard is a range of consecutive points.
 *
 * <p>Call {@link #run} to do everything on one thread. To share out the work, {@link #compute} each shard and
 * {@link #merge} them: shards may be computed anywhere, in any order, by batches made from the same request. Threads
 * may share one batch.
 */
public final class Batch {
    /** Points tried as the pilot run. If none of them gives a result, the batch fails. */
    private static final int MAX_PILOT_RUNS = 200;

    private final List<String> warnings = new ArrayList<>();
    private final Design design;
    private final Variation<?> variation;
    private final Map<String, Object> parameters;
    private final OutputLayout layout;
    private final ShardPlan plan;

    /** Columns of a shard that hold drawn parameter values. Only an ensemble stores them. */
    private final int inputColumns;

    /** A first run, whose result shows which outputs the model has. */
    private record Pilot(List<?> values, Result result) {}

    /** Checks the request, and runs the model once to learn what it gives. */
    public Batch(Model<?> model, Map<String, Object> given, BatchRequest request, Inputs source, Monitor monitor) {
        Inputs cached = new CachedInputs(source);
        design = design(model, given, request, cached, warnings::add);
        Set<String> varied =
                design.names().stream().map(name -> Target.of(name).parameter()).collect(Collectors.toSet());
        variation = new Variation<>(model.forBatch(varied), given, design.names(), cached);
        Pilot pilot = pilot(request, monitor);
        layout = new OutputLayout(model.about(), pilot.result(), request);
        inputColumns = design instanceof Ensemble ? design.names().size() : 0;
        plan = ShardPlan.of(design.points(), layout.cells.size(), inputColumns + layout.summary.size(), request);

        // Defaults may depend on a choice that is swept. They then differ between points, so only the values that the
        // user gave are reported.
        boolean choicesVary = design instanceof Sweep sweep
                && !sweep.axes().stream().flatMap(List::stream).allMatch(Number.class::isInstance);
        parameters = new LinkedHashMap<>(choicesVary ? given : variation.valuesUsed(pilot.values()));
        varied.forEach(parameter -> parameters.compute(parameter, (key, value) -> given.get(key)));
        warnOfVariedParameters(model, given, design, warnings::add);
    }

    private static void warnOfVariedParameters(
            Model<?> model, Map<String, Object> given, Design design, Consumer<String> warnings) {
        Map<?, ?> properties = Parameters.of(model.parameterType()).properties();
        for (String name : design.names()) {
            if (given.containsKey(name)) {
                warnings.accept(name + " is varied, so its value among the parameters is not used.");
            }
            if (!(design instanceof Sweep)
                    && Allowed.types(Target.of(name).schemaIn(properties).orElseThrow())
                            .contains("integer")) {
                warnings.accept(name + " takes whole numbers, so each of its draws is rounded to the nearest.");
            }
        }
    }

    /** The parameters of the one draw that an ensemble's {@code draw} setting names, so that it can be run alone. */
    public static <P extends Record> P resolveDraw(
            Model<P> model, Map<String, Object> given, BatchRequest request, Inputs inputs) {
        return resolveDraw(model, given, request, inputs, warning -> {});
    }

    /** The parameters of the one draw that {@code draw} names, with warnings of values converted or left unused. */
    public static <P extends Record> P resolveDraw(
            Model<P> model, Map<String, Object> given, BatchRequest request, Inputs inputs, Consumer<String> warnings) {
        Design design = design(model, given, request, inputs, warnings);
        warnOfVariedParameters(model, given, design, warnings);
        Stream.of("outputs", "years")
                .filter(request.settings()::containsKey)
                .forEach(field ->
                        warnings.accept(field + " has no effect with draw, which gives that draw's whole result."));
        int draw = request.singleDraw().orElseThrow();
        if (draw >= design.points()) {
            throw request.refuse("draw", "draw counts from 0, so it must be less than draws, " + design.points() + ".");
        }
        Variation<P> variation = new Variation<>(model, given, design.names(), inputs);
        return variation.resolve(design.at(draw, variation));
    }

    /** The parameter values that all the runs share. */
    public Map<String, Object> parameters() {
        return Collections.unmodifiableMap(parameters);
    }

    public int shards() {
        return plan.shards();
    }

    /** The number of runs of the model in the whole batch. */
    public int runs() {
        return plan.points();
    }

    /** The number of runs of the model in one shard. */
    public int runs(int shard) {
        return plan.pointsIn(shard);
    }

    /** Runs the model at each of a shard's points, and returns the results as bytes for {@link #merge}. */
    public byte[] compute(int shard, Monitor monitor) {
        int count = plan.pointsIn(shard);
        double[][] columns = new double[inputColumns + layout.summary.size() + layout.cells.size()][count];
        Arrays.stream(columns).forEach(column -> Arrays.fill(column, Double.NaN));
        List<Shard.Note> notes = new ArrayList<>();
        MessageAccumulator runWarnings = new MessageAccumulator();
        for (int row = 0; row < count; row++) {
            monitor.progress((double) row / count);
            computePoint(plan.firstPoint(shard) + row, columns, row, monitor).forEach(note -> {
                if (note.failure()) {
                    notes.add(note);
                } else {
                    runWarnings.add(note);
                }
            });
        }
        notes.addAll(runWarnings.notes());
        return Shard.write(layout.fingerprint(), columns, notes, plan, shard, inputColumns + layout.summary.size());
    }

    /** Fills in a point's row of the columns, and returns its failure or its warnings. */
    private List<Shard.Note> computePoint(int point, double[][] columns, int row, Monitor monitor) {
        List<?> values = design.at(point, variation);
        for (int i = 0; i < inputColumns; i++) {
            double value = (Double) values.get(i);
            columns[i][row] = Double.isFinite(value) ? value : Double.NaN;
        }
        List<Shard.Note> notes = new ArrayList<>();
        try {
            Result result = variation.run(values, share -> monitor.checkpoint());
            for (String warning : layout.record(result, columns, inputColumns, row)) {
                notes.add(new Shard.Note(false, point, 1, warning));
            }
        } catch (ModelException failure) {
            notes.add(new Shard.Note(true, point, 1, String.valueOf(failure.getMessage())));
        }
        return notes;
    }

    /** Combines all the shards, given in order. The result's datasets read the buffers later, so keep them intact. */
    public Result merge(List<ByteBuffer> shards, Monitor monitor) {
        ShardResults results = new ShardResults(shards, layout, plan, inputColumns);
        List<String> messages = results.messages(design.pointNoun());
        if (results.failures() == plan.points()) {
            throw ModelException.infeasible(
                    "no " + design.pointNoun() + " gave a result. " + String.join(" ", messages));
        }
        Result.Builder result = Result.builder();
        Stream.concat(messages.stream(), warnings.stream()).forEach(result::warn);
        design.report(results, variation, result, monitor);
        return result.build();
    }

    /** Computes the whole batch on this thread. */
    public Result run(Monitor monitor) {
        return merge(
                IntStream.range(0, shards())
                        .mapToObj(i ->
                                ByteBuffer.wrap(compute(i, monitor.part((double) i / shards(), (i + 1.0) / shards()))))
                        .toList(),
                monitor);
    }

    private static <P extends Record> Design design(
            Model<P> model, Map<String, Object> given, BatchRequest request, Inputs inputs, Consumer<String> warnings) {
        List<Fault> faults =
                BatchCheck.faults(request, Parameters.of(model.parameterType()).properties());
        if (!faults.isEmpty()) {
            throw ModelException.invalid(faults);
        }
        Supplier<List<Prior>> priors = () -> model.priors(model.resolve(given, inputs));
        UnaryOperator<String> units = TargetUnits.of(model, given);
        return switch (request.kind()) {
            case SWEEP -> Sweep.of(request);
            case ENSEMBLE ->
                new Ensemble(
                        SampleSettings.sample(request, Sampling.RANDOM, priors, inputs, units, warnings),
                        SampleSettings.draws(request),
                        units);
            case SENSITIVITY ->
                Sensitivity.of(
                        SampleSettings.sample(request, Sampling.SOBOL, priors, inputs, units, warnings), request);
        };
    }

    /** Runs the design's central point or, if that fails, evenly spaced points until one gives a result. */
    private Pilot pilot(BatchRequest request, Monitor monitor) {
        Optional<List<?>> centre = design.centre(variation);
        try {
            centre.ifPresent(variation::resolve);
        } catch (ModelException invalid) {
            throw ModelException.invalid(invalid.faults().stream()
                    .map(fault -> blameDistribution(fault, request))
                    .toList());
        }
        int attempts = Math.min(MAX_PILOT_RUNS, design.points());
        ModelException firstFailure = null;
        for (int i = centre.isPresent() ? -1 : 0; i < attempts; i++) {
            List<?> values =
                    i < 0 ? centre.orElseThrow() : design.at((int) ((long) i * design.points() / attempts), variation);
            try {
                return new Pilot(values, variation.run(values, share -> monitor.checkpoint()));
            } catch (ModelException failure) {
                firstFailure = firstFailure == null ? failure : firstFailure;
            }
        }
        throw requireNonNull(firstFailure);
    }

    /** Points a fault in a drawn parameter at its distribution, which is what the user must change. */
    private Fault blameDistribution(Fault fault, BatchRequest request) {
        return design.names().stream()
                .filter(name -> (fault.pointer() + "/")
                        .startsWith(
                                Fault.below(Fault.PARAMETERS, Target.of(name).parameter()) + "/"))
                .findFirst()
                .map(name -> new Fault(
                        Fault.below(request.pointer() + "/distributions", name),
                        "At the median of its distribution, " + fault.detail()))
                .orElse(fault);
    }
}
