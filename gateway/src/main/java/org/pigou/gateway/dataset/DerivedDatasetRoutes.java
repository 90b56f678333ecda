package org.pigou.gateway.dataset;

import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.SQLException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.pigou.gateway.access.Caller;
import org.pigou.messages.Block;
import org.pigou.messages.DatasetInfo;
import org.pigou.messages.Json;

/** Where workers leave the datasets that models derive. Not part of the public contract. */
@Path("/internal/datasets")
public class DerivedDatasetRoutes {
    private final Caller caller;
    private final DatasetWrites writes;

    DerivedDatasetRoutes(DatasetWrites writes, Caller caller) {
        this.caller = caller;
        this.writes = writes;
    }

    /** The body is a frame with the description, then one for each block. */
    @PUT
    @Operation(hidden = true)
    public void store(InputStream body) throws IOException, SQLException {
        caller.requireWorker();
        DatasetInfo info = Json.MAPPER.readValue(Block.readFrame(body).orElseThrow(), DatasetInfo.class);
        writes.storeDerived(caller.user(), info, body);
        body.transferTo(OutputStream.nullOutputStream());
    }
}
