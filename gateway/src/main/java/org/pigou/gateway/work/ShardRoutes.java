package org.pigou.gateway.work;

import io.agroal.api.AgroalDataSource;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.pigou.gateway.access.Caller;
import org.pigou.gateway.database.BulkQueries;
import org.pigou.gateway.database.Sql;
import org.pigou.gateway.run.OwnRuns;
import org.pigou.gateway.shares.Shares;
import org.pigou.gateway.shares.Ticket;

/** Where workers leave their shards, and fetch them to merge. Not part of the public contract. */
@Path("/internal/runs/{id}/shards/{shard}")
public class ShardRoutes {

    private final Caller caller;
    private final Shares shares;
    private final Sql sql;

    private final WorkTracker work;
    private final AgroalDataSource database;

    ShardRoutes(WorkTracker work, AgroalDataSource database, Caller caller, Shares shares, Sql sql) {
        this.shares = shares;
        this.sql = sql;
        this.caller = caller;
        this.work = work;
        this.database = database;
    }

    @PUT
    @Operation(hidden = true)
    public void store(
            @PathParam("id") UUID run,
            @PathParam("shard") int shard,
            @QueryParam("runs") int runs,
            @QueryParam("milliseconds") double milliseconds,
            @QueryParam("build") String build,
            @HeaderParam("Content-Length") long length,
            InputStream body)
            throws IOException {
        caller.requireWorker();
        shares.ticket().reserve(Ticket.HEAP_PER_COPIED_BYTE * length);
        work.finishShard(run, shard, runs, milliseconds, build, body.readAllBytes());
    }

    @GET
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(hidden = true)
    public byte[] read(@PathParam("id") UUID run, @PathParam("shard") int shard) throws SQLException {
        caller.requireWorker();
        sql.column(Integer.class, "select octet_length(bytes) from shard where run_id = ? and position = ?", run, shard)
                .forEach(length -> shares.ticket().reserve((long) Ticket.HEAP_PER_COPIED_BYTE * length));
        try (Connection connection = database.getConnection();
                PreparedStatement statement =
                        BulkQueries.prepare(connection, "select bytes from shard where run_id = ? and position = ?")) {
            statement.setObject(1, run);
            statement.setInt(2, shard);
            try (ResultSet found = statement.executeQuery()) {
                if (!found.next()) {
                    throw OwnRuns.notFound(run);
                }
                return found.getBytes(1);
            }
        }
    }
}
