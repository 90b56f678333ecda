package org.pigou.gateway.export;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.pigou.gateway.http.Download;
import org.pigou.gateway.http.Refusal;
import org.pigou.gateway.run.OwnRuns;
import org.pigou.gateway.run.RunView;
import org.pigou.gateway.shares.Shares;
import org.pigou.gateway.shares.Ticket;
import org.pigou.messages.Problem;
import org.pigou.tabular.journal.JournalFormat;
import org.pigou.tabular.journal.JournalTable;

/** The route that sets several runs' regressions side by side. */
@Path("/v1/regression-table")
public class JournalRoutes {
    private static final int MOST_RUNS = 20;

    private final OwnRuns runs;
    private final Shares shares;

    JournalRoutes(OwnRuns runs, Shares shares) {
        this.runs = runs;
        this.shares = shares;
    }

    @GET
    @Operation(operationId = "getRegressionTable", summary = "Set regressions side by side, as a journal does")
    @APIResponse(
            responseCode = "200",
            description = "The table",
            content = {
                @Content(mediaType = "text/plain"),
                @Content(mediaType = "text/markdown"),
                @Content(mediaType = "application/x-latex")
            })
    public Response table(
            @QueryParam("run") List<String> ids,
            @QueryParam("format") @DefaultValue("text") @Schema(enumeration = {"text", "markdown", "latex"})
                    String format) {
        JournalFormat chosen = Refusal.unlessChoice("format", JournalFormat.class, format);
        if (ids.isEmpty() || ids.size() > MOST_RUNS) {
            throw new Refusal(Problem.Type.INVALID_INPUT, "Name 1 to " + MOST_RUNS + " runs, as in ?run=ID&run=ID.");
        }
        List<OwnRuns.Found> found = ids.stream().map(runs::find).toList();
        // The runs are read one at a time, and little is kept of each.
        shares.ticket()
                .reserve(Ticket.HEAP_PER_COPIED_BYTE
                        * found.stream().mapToLong(OwnRuns.Found::bytes).sum());
        JournalTable table =
                JournalTable.of(found.stream().map(run -> fit(runs.read(run))).toList());
        return Response.ok(Download.text(chosen.write(table)), chosen.mediaType() + ";charset=UTF-8")
                .build();
    }

    private static JournalTable.Fit fit(RunView run) {
        return JournalTable.Fit.read(run.parameters(), Objects.requireNonNullElse(run.result(), "{}"))
                .orElseThrow(() -> new Refusal(
                        Problem.Type.CONFLICT,
                        "Run " + run.id()
                                + (run.result() == null ? " is " + run.state().id() : " has no table coefficients")
                                + ". Name regressions that succeeded."));
    }
}
