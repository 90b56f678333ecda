package org.pigou.worker;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.batch.Batch;
import org.pigou.batch.BatchRequest;
import org.pigou.dataset.Inputs;
import org.pigou.messages.Job;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.messages.Topics;
import org.pigou.messages.Update;
import org.pigou.model.Model;
import org.pigou.model.Result;
import org.pigou.parameter.Parameters;

/** Does what a job asks: computes a run, splits a batch, computes one of its shards, or merges them. */
@Singleton
class Computations {
    /** In characters. The gateway holds a result whole, in each request that reads it. */
    private static final int LARGEST_RESULT = 8 << 20;

    private static final int BATCHES_REMEMBERED = 8;

    /** A result as users get it. */
    record ResultJson(
            Map<String, @Nullable Object> summary,
            Map<String, Object> tables,
            Map<String, String> units,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> fullUnits,
            List<String> warnings) {}

    private final Models models;
    private final GatewayInputs inputs;
    private final GatewayStore store;
    private final FairScheduler scheduler;
    private final int partitions;
    /**
     * By run. Each entry is a slot that the first shard fills, so that one attempt's failure to do so fails no other.
     */
    private final Cache<UUID, AtomicReference<@Nullable Batch>> batches = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(BATCHES_REMEMBERED)
            .build();

    Computations(
            Models models, GatewayInputs inputs, GatewayStore store, FairScheduler scheduler, WorkerConfig config) {
        this.models = models;
        this.inputs = inputs;
        this.store = store;
        this.scheduler = scheduler;
        partitions = config.partitions();
    }

    /** Computes the job, and returns the update to send. A shard has none: it is stored over HTTP. */
    Optional<Update> of(Job job, Attempt attempt) {
        Model<?> model = models.get(job.model());
        ChainedValues given = new ChainedValues(model, job);
        BatchRequest request = given.batch;
        Job.Part part = job.part();
        if (request == null || request.singleDraw().isPresent()) {
            return Optional.of(single(model, job, given, attempt));
        }
        if (part == null) {
            Batch batch = batch(job, given, attempt);
            attempt.startComputing(batch.parameters());
            return Optional.of(ShortBatch.run(batch, attempt, System::nanoTime)
                    .<Update>map(result -> outcome(result, given.warnings, attempt))
                    .orElseGet(() -> new Update.Split(
                            job,
                            attempt.id,
                            batch.shards(),
                            batch.runs(),
                            IntStream.range(0, partitions)
                                    .mapToObj(partition -> Topics.key(job.run(), partition, partitions))
                                    .toList())));
        }
        if (part.shard() == null) {
            return Optional.of(merge(job, given, part.builds(), attempt));
        }
        shard(job, given, part.shard(), part.keyIndex(), attempt);
        return Optional.empty();
    }

    private <P extends Record> Update single(Model<P> model, Job job, ChainedValues given, Attempt attempt) {
        Inputs source = given.withUnits(inputs.of(job.owner(), attempt));
        List<String> warnings = new ArrayList<>(given.warnings);
        P resolved = given.batch == null
                ? model.resolve(given.parameters, source)
                : Batch.resolveDraw(model, given.parameters, given.batch, source, warnings::add);
        attempt.startComputing(Parameters.of(model.parameterType()).values(resolved));
        return outcome(model.run(resolved, attempt), warnings, attempt);
    }

    private void shard(Job job, ChainedValues given, int shard, int keyIndex, Attempt attempt) {
        // Before the permit: the pilot run may wait for memory that another batch can free only with a permit.
        Batch batch = batch(job, given, attempt);
        byte[] bytes;
        try (FairScheduler.Permit permit = scheduler.acquire(attempt)) {
            attempt.startComputing(batch.parameters());
            bytes = batch.compute(shard, permit);
        }
        store.storeShard(job.run(), shard, keyIndex, batch.runs(shard), attempt.milliseconds(), bytes, attempt);
    }

    private Update merge(Job job, ChainedValues given, List<String> builds, Attempt attempt) {
        Batch batch = batch(job, given, attempt);
        List<ByteBuffer> shards = store.shards(job.run(), batch.shards(), attempt);
        attempt.startComputing(batch.parameters());
        Result result;
        try (FairScheduler.Permit permit = scheduler.acquire(attempt)) {
            result = batch.merge(shards, permit);
        }
        Set<String> all = new TreeSet<>(builds);
        all.add(ThisBuild.INFO.describe());
        return outcome(
                all.size() == 1
                        ? result
                        : result.warning("Its parts were computed by different versions of Pigou: "
                                + String.join(" and ", all) + ". Submit it again once the upgrade is over."),
                given.warnings,
                attempt);
    }

    /** The job's batch, prepared once for all of its shards that this worker gets, since that takes a pilot run. */
    private Batch batch(Job job, ChainedValues given, Attempt attempt) {
        AtomicReference<@Nullable Batch> slot =
                batches.asMap().computeIfAbsent(job.run(), run -> new AtomicReference<>());
        synchronized (slot) {
            Batch batch = slot.get();
            if (batch == null) {
                batch = new Batch(
                        models.get(job.model()),
                        given.parameters,
                        requireNonNull(given.batch),
                        given.withUnits(inputs.of(job.owner(), share -> attempt.requireWanted())),
                        attempt);
                slot.set(batch);
            }
            return batch;
        }
    }

    private Update outcome(Result result, Collection<String> inputWarnings, Attempt attempt) {
        double milliseconds = attempt.milliseconds();
        Map<String, @Nullable Object> summary = new LinkedHashMap<>(result.summary());
        result.datasets()
                .forEach((name, dataset) ->
                        summary.put(name, store.storeDataset(dataset, attempt).toString()));
        Map<String, Object> tables = new LinkedHashMap<>();
        result.tables().forEach((name, table) -> tables.put(name, table.columns()));
        List<String> warnings = Stream.concat(inputWarnings.stream(), result.warnings().stream())
                .toList();
        String json = Json.write(new ResultJson(summary, tables, result.units(), result.fullUnits(), warnings));
        return json.length() <= LARGEST_RESULT
                ? attempt.succeeded(json, milliseconds)
                : attempt.failed(Problem.Type.LIMIT_EXCEEDED.because("The result is larger than the limit of "
                        + (LARGEST_RESULT >> 20) + " MiB. Ask for fewer rows."));
    }
}
