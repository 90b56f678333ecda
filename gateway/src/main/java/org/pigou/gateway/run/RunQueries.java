package org.pigou.gateway.run;

import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.http.Page;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.Ids;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.parameter.Allowed;

/** Reads runs. */
@ApplicationScoped
@Transactional
public class RunQueries {

    /** The next page begins after the cursor in {@code next}, which is null on the last. */
    public record RunPage(List<RunView> items, @Nullable UUID next) {}

    /** The id in a path, or a 404. */
    public static UUID id(String text) {
        return Ids.parse(text).orElseThrow(() -> notFound(text));
    }

    static Refusal notFound(Object id) {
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

    /** The run that this request already made under this key. */
    Optional<RunView> repeated(String idempotencyKey, RunRequest request) {
        return Run.<Run>find("idempotencyKey", idempotencyKey)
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
