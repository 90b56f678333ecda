package org.pigou.gateway.run;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.access.Caller;
import org.pigou.gateway.database.SqlFailures;
import org.pigou.gateway.http.Refusal;
import org.pigou.gateway.shares.Shares;
import org.pigou.messages.Problem;

/** Accepts a user's request, and gives a repeat under the same Idempotency-Key the run that the first one made. */
@Singleton
class Submissions {
    private static final int LONGEST_KEY = 255;

    private final Caller caller;
    private final RunLifecycle lifecycle;
    private final RunQueries queries;
    private final OwnRuns runs;
    private final Shares shares;

    Submissions(Caller caller, RunLifecycle lifecycle, RunQueries queries, OwnRuns runs, Shares shares) {
        this.runs = runs;
        this.shares = shares;
        this.caller = caller;
        this.lifecycle = lifecycle;
        this.queries = queries;
    }

    RunView accept(RunRequest request, @Nullable String idempotencyHeader) {
        if (idempotencyHeader == null) {
            return lifecycle.accept(caller.user(), request, null);
        }
        String key = unquote(idempotencyHeader);
        try {
            return repeated(key, request).orElseGet(() -> lifecycle.accept(caller.user(), request, key));
        } catch (RuntimeException e) {
            if (!SqlFailures.isDuplicate(e)) {
                throw e;
            }
            // Another request with this key committed first.
            return repeated(key, request).orElseThrow(() -> e);
        }
    }

    private Optional<RunView> repeated(String key, RunRequest request) {
        return queries.repeated(caller.user(), key, request)
                .map(id -> runs.reserveAndRead(runs.find(caller.user(), id), shares.ticket()));
    }

    /** The IETF's draft of Idempotency-Key puts the key in quotes; most clients do not. */
    private static String unquote(String header) {
        String key = header.strip().replaceAll("^\"(.*)\"$", "$1");
        if (key.isEmpty() || key.length() > LONGEST_KEY) {
            throw new Refusal(Problem.Type.MALFORMED, "Idempotency-Key must have 1 to " + LONGEST_KEY + " characters.");
        }
        return key;
    }
}
