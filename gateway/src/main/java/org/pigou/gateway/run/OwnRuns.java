package org.pigou.gateway.run;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.access.Caller;
import org.pigou.gateway.database.Sql;
import org.pigou.gateway.http.Page;
import org.pigou.gateway.http.Refusal;
import org.pigou.gateway.shares.Shares;
import org.pigou.gateway.shares.Ticket;
import org.pigou.messages.Ids;
import org.pigou.messages.Problem;
import org.pigou.parameter.Allowed;

/** The caller's runs, each read within the caller's share of memory. Those of other users are treated as missing. */
@Singleton
public class OwnRuns {
    /** The bytes of a run's row, whose texts are all that can be large. */
    private static final String ROW_BYTES =
            "octet_length(request) + octet_length(parameters) + coalesce(octet_length(batch), 0) + coalesce(octet_length(error), 0)";

    private static final long LARGEST_PAGE_BYTES = 16 << 20;

    /** A run that is the caller's, and the sizes of its row and its result. */
    public record Found(UUID id, boolean hasEnded, boolean isEnsemble, long rowBytes, long resultBytes) {
        public long bytes() {
            return rowBytes + resultBytes;
        }
    }

    /** The next page begins after the cursor in {@code next}, which is null on the last. */
    public record RunPage(
            List<RunView> items,
            @Schema(nullable = true) @Nullable UUID next) {}

    private final Caller caller;
    private final Shares shares;
    private final Sql sql;
    private final RunQueries queries;

    OwnRuns(Caller caller, Shares shares, Sql sql, RunQueries queries) {
        this.caller = caller;
        this.shares = shares;
        this.sql = sql;
        this.queries = queries;
    }

    public static Refusal notFound(Object id) {
        return new Refusal(
                Problem.Type.NOT_FOUND,
                "There is no run " + Allowed.quote(id.toString())
                        + ". Give the whole id, as a listing of runs shows it.");
    }

    /** Refuses with 404 unless the run is the caller's. */
    public Found find(String id) {
        return find(caller.user(), Ids.parse(id).orElseThrow(() -> notFound(id)));
    }

    /** With its result. The request must have reserved the memory. */
    public RunView read(Found run) {
        return queries.withResult(run.id());
    }

    /** With its result, for an answer that only passes it on. */
    RunView reserveAndRead(Found run, Ticket ticket) {
        ticket.reserve(Ticket.HEAP_PER_COPIED_BYTE * run.bytes());
        return read(run);
    }

    Found find(String owner, UUID id) {
        return sql
                .rows(
                        row -> new Found(id, row.getBoolean(1), row.getBoolean(2), row.getLong(3), row.getLong(4)),
                        "select finished_at is not null, batch_kind = 'ENSEMBLE', " + ROW_BYTES
                                + ", octet_length(body) from run left join run_result on run_id = id where id = ? and owner = ?",
                        id,
                        owner)
                .stream()
                .findFirst()
                .orElseThrow(() -> notFound(id));
    }

    /** The filters are by column. */
    RunPage list(Map<String, String> filters, Page page) {
        Map<String, String> own = new TreeMap<>(filters);
        own.put("owner", caller.user());
        Page.Selection selected = page.select(sql, "run", "id", own, ROW_BYTES, LARGEST_PAGE_BYTES);
        shares.ticket().reserve(Ticket.HEAP_PER_COPIED_BYTE * selected.bytes());
        return new RunPage(queries.newestFirst(selected.ids()), selected.next());
    }
}
