package org.pigou.gateway.run;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import org.pigou.gateway.database.Sql;
import org.pigou.gateway.dataset.Datasets;
import org.pigou.messages.Ids;
import org.pigou.messages.Job;
import org.pigou.messages.Json;
import org.pigou.messages.JsonParts;
import org.pigou.messages.ResultUnits;
import org.pigou.model.Fault;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Reference;
import org.pigou.parameter.Spelling;

/** Ties a run to the datasets and runs that its parameters name. Every method runs inside the caller's transaction. */
@Singleton
class Chaining {
    private static final int MOST_INPUTS = 100;

    /** A CDI event: runs that waited for another are due to go on. */
    record Due() {}

    private final Datasets datasets;
    private final Sql sql;
    private final Event<Due> due;

    /** Bounds the results in memory, however many runs are being chained. */
    private final Semaphore readers = new Semaphore(2, true);

    Chaining(Datasets datasets, Sql sql, Event<Due> due) {
        this.sql = sql;
        this.due = due;
        this.datasets = datasets;
    }

    /**
     * Records the inputs of a new run, or refuses it if one does not exist. Each run that it names stays locked until
     * the commit, so that run cannot end without finding this one waiting.
     */
    void link(Run run, Map<String, Object> inputs) {
        Map<List<Object>, Reference> distinct = new LinkedHashMap<>();
        Reference.in(inputs)
                .forEach(reference -> distinct.putIfAbsent(List.of(reference.kind(), reference.id()), reference));
        if (distinct.size() > MOST_INPUTS) {
            throw ModelException.invalid(List.of(
                    new Fault(Fault.PARAMETERS, "A run may name at most " + MOST_INPUTS + " datasets and runs.")));
        }
        // In the order of their ids, as every transaction locks them.
        Set<Reference> missing = distinct.values().stream()
                .sorted(Comparator.comparing(reference -> reference.id().toLowerCase(Locale.ROOT)))
                .filter(reference -> !recordInput(run, reference.kind(), reference.id()))
                .collect(Collectors.toSet());
        List<Fault> faults = new ArrayList<>();
        for (Reference reference : distinct.values()) {
            if (missing.contains(reference)) {
                faults.add(new Fault(
                        reference.pointer(),
                        reference.kind() == Reference.Kind.RUN
                                ? "There is no run " + Allowed.quote(reference.id()) + "."
                                : "There is no dataset " + Allowed.quote(reference.id())
                                        + ". Upload the file, and give the id that comes back."));
            }
        }
        if (!faults.isEmpty()) {
            throw ModelException.invalid(faults);
        }
    }

    /**
     * The job for a worker, or empty while a run that it names is unfinished. Throws if such a run did not succeed, or
     * lacks the value named.
     */
    Optional<Job> ready(Run run) {
        Map<String, Object> inputs = run.inputs();
        boolean waiting = false;
        for (Reference reference : Reference.in(inputs)) {
            if (reference.kind() == Reference.Kind.RUN) {
                RunState state = Run.find("select state from Run where id = ?1", UUID.fromString(reference.id()))
                        .project(RunState.class)
                        .singleResult();
                if (state == RunState.FAILED || state == RunState.CANCELLED) {
                    throw invalid(
                            reference,
                            "The run that this one needs, " + reference.id() + ", "
                                    + (state == RunState.FAILED ? "failed." : "was cancelled."));
                }
                waiting |= !state.isFinal();
            }
        }
        if (waiting) {
            return Optional.empty();
        }
        Map<String, JsonNode> results = new HashMap<>();
        List<Job.Origin> origins = new ArrayList<>();
        Map<String, Object> filled = Reference.substitute(inputs, reference -> {
            JsonNode result = results.computeIfAbsent(reference.id(), this::summaryAndUnits);
            String name = String.valueOf(reference.summary());
            String unit = ResultUnits.full(result).getOrDefault(name, "");
            origins.add(new Job.Origin(reference.pointer(), reference.id(), name, unit));
            return value(run, reference, result.path("summary"));
        });
        return Optional.of(new Job(
                run.id,
                run.owner,
                run.model,
                Json.object(Json.write(filled.getOrDefault("parameters", Map.of()))),
                RunRequest.batches(filled).stream().findFirst().orElse(null),
                null,
                origins));
    }

    /** Frees the inputs of a run that ends, and leaves the runs that wait for it to {@link DueRuns}. */
    void release(Run run) {
        int dependents = sql.change("""
                with freed as (delete from run_input where run_id = ?)
                insert into due_run (run_id, owner) select run_id, ? from run_input where source_id = ? order by run_id
                """, run.id, run.owner, run.id);
        if (dependents > 0) {
            due.fire(new Due());
        }
    }

    void keepNeededDataset(@Observes Datasets.Deleting dataset) {
        RunInput.refuseIfNeeded("dataset", "datasetId", dataset.id());
    }

    /** Records that the run needs this input, and locks the input. False if the run's owner has none with this id. */
    private boolean recordInput(Run run, Reference.Kind kind, String text) {
        Optional<UUID> input = Ids.parse(text)
                .filter(id -> kind == Reference.Kind.DATASET
                        ? datasets.hold(run.owner, id)
                        : Run.<Run>findByIdOptional(id, LockModeType.PESSIMISTIC_READ)
                                .filter(source -> source.owner.equals(run.owner))
                                .isPresent());
        input.ifPresent(id -> {
            RunInput need = new RunInput();
            need.runId = run.id;
            need.datasetId = kind == Reference.Kind.DATASET ? id : null;
            need.sourceId = kind == Reference.Kind.RUN ? id : null;
            need.persist();
        });
        return input.isPresent();
    }

    private Object value(Run run, Reference reference, JsonNode summary) {
        JsonNode value = summary.path(String.valueOf(reference.summary()));
        if (value.isNumber()) {
            return value.numberValue();
        }
        if (!value.isTextual()) {
            List<String> names = summary.properties().stream()
                    .filter(entry ->
                            entry.getValue().isNumber() || entry.getValue().isTextual())
                    .map(Map.Entry::getKey)
                    .toList();
            throw invalid(
                    reference,
                    "Run " + reference.id() + " has no number or dataset " + Allowed.quote(reference.summary())
                            + " in its summary." + Spelling.advice(String.valueOf(reference.summary()), names));
        }
        // A text may be a dataset's id. If it is not, the model's own validation decides.
        recordInput(run, Reference.Kind.DATASET, value.asText());
        return value.asText();
    }

    private JsonNode summaryAndUnits(String id) {
        readers.acquireUninterruptibly();
        try {
            String result = sql.column(
                            String.class, "select body from run_result where run_id = ?", UUID.fromString(id))
                    .get(0);
            return JsonParts.only(result, "/summary", "/units", "/fullUnits");
        } finally {
            readers.release();
        }
    }

    private static ModelException invalid(Reference reference, String detail) {
        return ModelException.invalid(List.of(new Fault(reference.pointer(), detail)));
    }
}
