package org.pigou.gateway.work;

import io.agroal.api.AgroalDataSource;
import jakarta.ws.rs.GET;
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
import java.util.concurrent.Semaphore;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.pigou.gateway.access.Caller;
import org.pigou.gateway.database.BulkQueries;
import org.pigou.gateway.run.RunQueries;

/** Where workers leave their shards, and fetch them to merge. Not part of the public contract. */
@Path("/internal/runs/{id}/shards/{shard}")
public class ShardRoutes {
    /** Bounds the heap that incoming shards take, whatever the number of workers. */
    private static final int SHARDS_IN_MEMORY = 4;

    private final Caller caller;
    private final Semaphore memory = new Semaphore(SHARDS_IN_MEMORY, true);

    private final WorkTracker work;
    private final AgroalDataSource database;

    ShardRoutes(WorkTracker work, AgroalDataSource database, Caller caller) {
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
            InputStream body)
            throws IOException {
        caller.requireWorker();
        memory.acquireUninterruptibly();
        try {
            work.finishShard(run, shard, runs, milliseconds, build, body.readAllBytes());
        } finally {
            memory.release();
        }
    }

    @GET
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(hidden = true)
    public byte[] read(@PathParam("id") UUID run, @PathParam("shard") int shard) throws SQLException {
        caller.requireWorker();
        try (Connection connection = database.getConnection();
                PreparedStatement statement =
                        BulkQueries.prepare(connection, "select bytes from shard where run_id = ? and position = ?")) {
            statement.setObject(1, run);
            statement.setInt(2, shard);
            try (ResultSet found = statement.executeQuery()) {
                if (!found.next()) {
                    throw RunQueries.notFound(run);
                }
                return found.getBytes(1);
            }
        }
    }
}
