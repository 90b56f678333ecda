package org.pigou.gateway.run;

import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;

/** Reads runs, whoever owns them. Routes go through {@link OwnRuns}. */
@ApplicationScoped
@Transactional
class RunQueries {
    RunView withResult(UUID id) {
        Run run = Run.<Run>findByIdOptional(id).orElseThrow(() -> OwnRuns.notFound(id));
        if (run.state != RunState.SUCCEEDED) {
            return RunView.of(run, null);
        }
        return RunView.of(run, RunResult.<RunResult>findByIdOptional(id).orElseThrow(() -> OwnRuns.notFound(id)).body);
    }

    String request(UUID id) {
        return Run.<Run>findByIdOptional(id).orElseThrow(() -> OwnRuns.notFound(id)).request;
    }

    Optional<RunView> withoutResult(UUID id) {
        return Run.<Run>findByIdOptional(id).map(run -> RunView.of(run, null));
    }

    /** The run that this request already made under this key. Refuses a key that was used for another request. */
    Optional<UUID> repeated(String owner, String idempotencyKey, RunRequest request) {
        return Run.<Run>find("owner = ?1 and idempotencyKey = ?2", owner, idempotencyKey)
                .firstResultOptional()
                .map(run -> {
                    if (!Json.tree(run.request).equals(Json.tree(Json.write(request)))) {
                        throw new Refusal(
                                Problem.Type.INVALID_INPUT,
                                "This Idempotency-Key was used for another request, run " + run.id
                                        + ". Use a new key for a new request.");
                    }
                    return run.id;
                });
    }

    List<RunView> newestFirst(List<UUID> ids) {
        return Run.<Run>list("id in ?1", Sort.descending("id"), ids).stream()
                .map(run -> RunView.of(run, null))
                .toList();
    }
}
