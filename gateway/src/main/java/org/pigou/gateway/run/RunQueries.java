package org.pigou.gateway.run;

import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.access.Caller;
import org.pigou.gateway.http.AdmissionControl;
import org.pigou.gateway.http.Page;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.Ids;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.parameter.Allowed;

/** Reads runs. Those of other users are treated as missing. */
@ApplicationScoped
@Transactional
public class RunQueries {

    /** The next page begins after the cursor in {@code next}, which is null on the last. */
    public record RunPage(List<RunView> items, @Nullable UUID next) {}

    private final Caller caller;
    private final AdmissionControl admission;

    RunQueries(Caller caller, AdmissionControl admission) {
        this.caller = caller;
        this.admission = admission;
    }

    /**
     * Parses a run's id, and refuses with 404 unless the run is the caller's. It also reserves the memory to read the
     * run's result.
     */
    public UUID own(String text) {
        UUID id = Ids.parse(text).orElseThrow(() -> notFound(text));
        List<?> sizes = Run.getEntityManager()
                .createNativeQuery(
                        "select coalesce(octet_length(body), 0) from run left join run_result on run_id = id where id = :id and owner = :owner")
                .setParameter("id", id)
                .setParameter("owner", caller.user())
                .getResultList();
        if (sizes.isEmpty()) {
            throw notFound(text);
        }
        admission.reserve(AdmissionControl.HEAP_PER_JSON_BYTE * ((Number) sizes.get(0)).longValue());
        return id;
    }

    public static Refusal notFound(Object id) {
        return new Refusal(
                Problem.Type.NOT_FOUND,
                "There is no run " + Allowed.quote(id.toString())
                        + ". Give the whole id, as a listing of runs shows it.");
    }

    public RunView withResult(UUID id) {
        Run run = Run.<Run>findByIdOptional(id).orElseThrow(() -> notFound(id));
        if (run.state != RunState.SUCCEEDED) {
            return RunView.of(run, null);
        }
        return RunView.of(run, RunResult.<RunResult>findByIdOptional(id).orElseThrow(() -> notFound(id)).body);
    }

    String request(UUID id) {
        return Run.<Run>findByIdOptional(id).orElseThrow(() -> notFound(id)).request;
    }

    Optional<RunView> withoutResult(UUID id) {
        return Run.<Run>findByIdOptional(id).map(run -> RunView.of(run, null));
    }

    /** The run that this request already made under this key. Refuses a key that was used for another request. */
    Optional<RunView> repeated(String idempotencyKey, RunRequest request) {
        return Run.<Run>find("owner = ?1 and idempotencyKey = ?2", caller.user(), idempotencyKey)
                .firstResultOptional()
                .map(run -> {
                    if (!Json.tree(run.request).equals(Json.tree(Json.write(request)))) {
                        throw new Refusal(
                                Problem.Type.INVALID_INPUT,
                                "This Idempotency-Key was used for another request, run " + run.id
                                        + ". Use a new key for a new request.");
                    }
                    return withResult(run.id);
                });
    }

    RunPage list(Map<String, Object> filters, Page page) {
        List<Run> found =
                page.<Run>fetch("id", filters, (query, values) -> Run.find(query, Sort.descending("id"), values));
        return new RunPage(
                found.stream()
                        .limit(page.limit())
                        .map(run -> RunView.of(run, null))
                        .toList(),
                page.next(found, run -> run.id));
    }
}
