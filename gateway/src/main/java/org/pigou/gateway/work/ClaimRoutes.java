package org.pigou.gateway.work;

import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.pigou.gateway.access.Caller;
import org.pigou.messages.Claim;

/** Where workers ask whether to compute a job. Not part of the public contract. */
@Path("/internal/runs/{id}/claims/{attempt}")
public class ClaimRoutes {
    private final WorkTracker work;
    private final Caller caller;

    ClaimRoutes(WorkTracker work, Caller caller) {
        this.work = work;
        this.caller = caller;
    }

    @PUT
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public Claim claim(
            @PathParam("id") UUID run,
            @PathParam("attempt") UUID attempt,
            @QueryParam("step") int step,
            @QueryParam("alone") boolean alone) {
        caller.requireWorker();
        return work.claim(run, step, attempt, alone);
    }
}
