package org.pigou.gateway.run;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.ResponseHeader;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.GatewayConfig;
import org.pigou.gateway.access.Caller;
import org.pigou.gateway.http.Download;
import org.pigou.gateway.http.Page;
import org.pigou.gateway.http.Refusal;
import org.pigou.gateway.shares.Shares;
import org.pigou.gateway.shares.Ticket;

/** The routes that submit, read, follow, cancel and delete runs. */
@Path("/v1/runs")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public class RunRoutes {

    private final Caller caller;
    private final RequestReader reader;
    private final Submissions submissions;
    private final RunLifecycle lifecycle;
    private final RunQueries queries;
    private final OwnRuns runs;
    private final Shares shares;
    private final RunWatch watch;
    private final Duration longestWait;

    RunRoutes(
            RequestReader reader,
            Submissions submissions,
            RunLifecycle lifecycle,
            RunQueries queries,
            OwnRuns runs,
            Shares shares,
            RunWatch watch,
            GatewayConfig config,
            Caller caller) {
        this.caller = caller;
        this.reader = reader;
        this.submissions = submissions;
        this.lifecycle = lifecycle;
        this.queries = queries;
        this.runs = runs;
        this.shares = shares;
        this.watch = watch;
        longestWait = config.longestWait();
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            operationId = "submitRun",
            summary = "Submit a run",
            description =
                    "With `Prefer: wait=N`, waits up to N seconds for it to end. A repeat under the same `Idempotency-Key` gets the same run.")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = RunRequest.class)))
    @APIResponse(
            responseCode = "200",
            description = "The run has ended",
            content = @Content(schema = @Schema(implementation = RunView.class)))
    @APIResponse(
            responseCode = "202",
            description = "The run is stored and will be computed",
            content = @Content(schema = @Schema(implementation = RunView.class)))
    public Uni<Response> submit(
            InputStream body,
            @HeaderParam("Prefer") List<String> prefer,
            @HeaderParam("Idempotency-Key") @Nullable String key)
            throws IOException {
        RunView accepted = submissions.accept(reader.read(body), key);
        Optional<Duration> wait = PreferHeader.waitOf(prefer, longestWait);
        // The run is stored by now, so even if the wait fails the client must get its id.
        Uni<RunView> answer = wait.filter(time -> !accepted.state().isFinal())
                .map(time -> ended(accepted.id(), time, accepted.length())
                        .onFailure()
                        .recoverWithItem(accepted))
                .orElseGet(() -> Uni.createFrom().item(accepted));
        return answer.map(run -> respond(run.state().isFinal() ? 200 : 202, run, wait)
                .header("Location", RunView.path(run.id()))
                .build());
    }

    @GET
    @Path("/{id}")
    @Operation(
            operationId = "getRun",
            summary = "Read a run",
            description = "With `Prefer: wait=N`, waits up to N seconds for it to end.")
    @APIResponse(
            responseCode = "200",
            description = "The run",
            content = @Content(schema = @Schema(implementation = RunView.class)))
    public Uni<Response> read(@PathParam("id") String id, @HeaderParam("Prefer") List<String> prefer) {
        Optional<Duration> wait = PreferHeader.waitOf(prefer, longestWait);
        OwnRuns.Found run = runs.find(id);
        return wait.filter(time -> !run.hasEnded())
                .map(time -> ended(run.id(), time, 0))
                .orElseGet(() -> Uni.createFrom().item(runs.reserveAndRead(run, shares.ticket())))
                .map(view -> respond(200, view, wait).build());
    }

    @GET
    @Operation(operationId = "listRuns", summary = "List runs, newest first, without their results")
    @APIResponse(responseCode = "200", description = "A page of runs")
    public OwnRuns.RunPage list(
            @QueryParam("model") Optional<String> model,
            @QueryParam("state") Optional<String> state,
            @QueryParam("label") Optional<String> label,
            @BeanParam Page page) {
        Map<String, String> filters = new HashMap<>();
        model.ifPresent(value -> filters.put("model", value));
        state.ifPresent(value -> filters.put(
                "state", Refusal.unlessChoice("state", RunState.class, value).name()));
        label.ifPresent(value -> filters.put("label", value));
        return runs.list(filters, page);
    }

    @GET
    @Path("/{id}/request")
    @Operation(operationId = "getRunRequest", summary = "Read a run's request, as it was submitted")
    @APIResponse(
            responseCode = "200",
            description = "The request",
            content = @Content(schema = @Schema(implementation = RunRequest.class)))
    public StreamingOutput request(@PathParam("id") String id) {
        OwnRuns.Found run = runs.find(id);
        shares.ticket().reserve(Ticket.HEAP_PER_COPIED_BYTE * run.rowBytes());
        return Download.text(queries.request(run.id()));
    }

    @GET
    @Path("/{id}/events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @ResponseHeader(name = "Cache-Control", value = "no-cache")
    @ResponseHeader(name = "X-Accel-Buffering", value = "no") // Or nginx would hold the events back.
    @Operation(
            operationId = "followRun",
            summary = "Follow a run until it ends",
            description = "Events are named `state` or `progress`; each holds the run without its result.")
    @APIResponse(
            responseCode = "200",
            description = "Server-sent events",
            content = @Content(schema = @Schema(type = SchemaType.STRING)))
    public Multi<OutboundSseEvent> events(@PathParam("id") String id, @Context Sse sse) {
        OwnRuns.Found run = runs.find(id);
        shares.ticket().idle(Ticket.HEAP_PER_COPIED_BYTE * run.rowBytes());
        Set<RunState> seen = ConcurrentHashMap.newKeySet();
        return watch.follow(run.id())
                .map(view -> sse.newEvent(seen.add(view.state()) ? "state" : "progress", view.json()));
    }

    @POST
    @Path("/{id}/cancel")
    @Consumes(MediaType.WILDCARD)
    @Operation(
            operationId = "cancelRun",
            summary = "Cancel a run",
            description = "A run that has already ended stays as it is.")
    @APIResponse(responseCode = "200", description = "The run")
    public RunView cancel(@PathParam("id") String id) {
        OwnRuns.Found run = findToEnd(id);
        lifecycle.cancel(run.id());
        return runs.reserveAndRead(runs.find(id), shares.ticket());
    }

    @DELETE
    @Path("/{id}")
    @Operation(operationId = "deleteRun", summary = "Delete a run, cancelling it first if it has not ended")
    @APIResponse(responseCode = "204", description = "The run is gone")
    public void delete(@PathParam("id") String id) {
        if (!lifecycle.delete(findToEnd(id).id())) {
            throw OwnRuns.notFound(id);
        }
    }

    /** Reserves the memory to write the run's event. */
    private OwnRuns.Found findToEnd(String id) {
        OwnRuns.Found run = runs.find(id);
        shares.ticket().reserve(Ticket.HEAP_PER_PARSED_BYTE * run.rowBytes());
        return run;
    }

    /** The run once it has ended, or as it is when the time is up. The request holds so many bytes meanwhile. */
    private Uni<RunView> ended(UUID id, Duration wait, long heldBytes) {
        String owner = caller.user();
        Ticket ticket = shares.ticket();
        try {
            ticket.idle(heldBytes);
        } catch (Refusal noPlace) {
            return Uni.createFrom().failure(noPlace);
        }
        return watch.end(id, wait)
                .chain(known -> ticket.resume(() -> {
                    known.ifPresent(run -> ticket.reserve(run.length()));
                    return known.orElseGet(() -> runs.reserveAndRead(runs.find(owner, id), ticket));
                }));
    }

    private static Response.ResponseBuilder respond(int status, RunView run, Optional<Duration> wait) {
        Response.ResponseBuilder response = Response.status(status).entity(run);
        wait.ifPresent(time -> response.header("Preference-Applied", "wait=" + time.toSeconds()));
        return response;
    }
}
