package org.pigou.gateway.inbox;

import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.pigou.gateway.access.Caller;
import org.pigou.gateway.shares.Shares;
import org.pigou.gateway.shares.Ticket;
import org.pigou.messages.Json;
import org.pigou.messages.RunScope;
import org.pigou.messages.Update;

/** Where workers leave an update that is too large for Kafka. Not part of the public contract. */
@Path("/internal/updates")
public class UpdateRoutes {
    private final Updates updates;
    private final Caller caller;
    private final Shares shares;

    UpdateRoutes(Updates updates, Caller caller, Shares shares) {
        this.shares = shares;
        this.updates = updates;
        this.caller = caller;
    }

    @PUT
    @Operation(hidden = true)
    public void apply(@HeaderParam("Content-Length") long length, InputStream body) throws IOException {
        caller.requireWorker();
        shares.ticket().reserve(Ticket.HEAP_PER_PARSED_BYTE * length);
        updates.apply(Json.MAPPER.readValue(body, Update.class), RunScope.headers(RunScope.currentTrace()));
    }
}
