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
import org.pigou.gateway.http.Refusal;
import org.pigou.gateway.run.RunQueries;
import org.pigou.gateway.run.RunView;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.tabular.journal.JournalFormat;
import org.pigou.tabular.journal.JournalTable;

/** The route that sets several runs' regressions side by side. */
@Path("/v1/regression-table")
public class JournalRoutes {
    private static final int MOST_RUNS = 20;

    private final RunQueries runs;

    JournalRoutes(RunQueries runs) {
        this.runs = runs;
    }

    @GET
    @Operation(summary = "Set regressions side by side, as a journal does")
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
        JournalTable table = JournalTable.of(
                ids.stream().map(id -> fit(runs.withResult(runs.own(id)))).toList());
        return Response.ok(chosen.write(table), chosen.mediaType() + ";charset=UTF-8")
                .build();
    }

    private static JournalTable.Fit fit(RunView run) {
        return JournalTable.Fit.of(
                        Json.tree(run.parameters()), Json.tree(Objects.requireNonNullElse(run.result(), "{}")))
                .orElseThrow(() -> new Refusal(
                        Problem.Type.CONFLICT,
                        "Run " + run.id()
                                + (run.result() == null ? " is " + run.state().id() : " has no table coefficients")
                                + ". Name regressions that succeeded."));
    }
}
