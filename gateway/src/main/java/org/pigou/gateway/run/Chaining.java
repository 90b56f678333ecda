package org.pigou.gateway.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.pigou.gateway.dataset.Datasets;
import org.pigou.messages.Ids;
import org.pigou.messages.Job;
import org.pigou.messages.Json;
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

    private final Datasets datasets;

    Chaining(Datasets datasets) {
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
        List<Fault> faults = new ArrayList<>();
        for (Reference reference : distinct.values()) {
            if (!recordInput(run, reference.kind(), reference.id())) {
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
            JsonNode result = results.computeIfAbsent(reference.id(), Chaining::resultWithoutTables);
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

    /** Frees the inputs of a run that has ended, and returns the runs that wait for it. */
    List<UUID> release(Run run) {
        List<?> dependents = RunInput.getEntityManager()
                .createNativeQuery("""
                        with freed as (delete from run_input where run_id = :run)
                        select run_id from run_input where source_id = :run order by run_id
                        """)
                .setParameter("run", run.id)
                .getResultList();
        return dependents.stream().map(UUID.class::cast).toList();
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

    private static JsonNode resultWithoutTables(String id) {
        return Json.read(RunResult.<RunResult>findById(UUID.fromString(id)).body, ObjectNode.class)
                .without("tables");
    }

    private static ModelException invalid(Reference reference, String detail) {
        return ModelException.invalid(List.of(new Fault(reference.pointer(), detail)));
    }
}
