package org.pigou.gateway.work;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.pigou.gateway.access.Caller;
import org.pigou.gateway.run.OwnRuns;
import org.pigou.gateway.turns.Turns;

/** Where workers fetch a job that was too large to send. Not part of the public contract. */
@Path("/internal/runs/{id}/jobs/{step}")
public class JobRoutes {
    private final Turns turns;
    private final Caller caller;

    JobRoutes(Turns turns, Caller caller) {
        this.turns = turns;
        this.caller = caller;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public String read(@PathParam("id") UUID run, @PathParam("step") int step) {
        caller.requireWorker();
        return turns.payload(run, step).orElseThrow(() -> OwnRuns.notFound(run));
    }
}
