package org.pigou.gateway.database;

import io.agroal.api.AgroalPoolInterceptor;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.postgresql.PGConnection;

/** Fits the pool's connections to a pooler such as PgBouncer, and can cut them all. */
@Singleton
class PooledConnections implements AgroalPoolInterceptor {
    private final Set<Connection> open = Collections.newSetFromMap(new WeakHashMap<>());

    /**
     * Whether a pooler stands between this connection and the server, so that each transaction may get another session.
     * A pooler greets its clients with a process id of its own making.
     */
    static boolean isBehindPooler(Connection connection) throws SQLException {
        try (Statement sql = connection.createStatement();
                ResultSet server = sql.executeQuery("select pg_backend_pid()")) {
            return server.next()
                    && server.getInt(1) != connection.unwrap(PGConnection.class).getBackendPID();
        }
    }

    @Override
    public void onConnectionCreate(Connection connection) {
        try {
            if (isBehindPooler(connection)) {
                // A statement that one session has prepared is unknown to the next.
                connection.unwrap(PGConnection.class).setPrepareThreshold(0);
            }
            synchronized (this) {
                open.add((Connection) connection.unwrap(PGConnection.class));
            }
        } catch (SQLException e) {
            Log.warnf("A new connection to the database has failed: %s", e.toString());
        }
    }

    /** Ends every wait for the server's answer with a failure. The pool then discards those connections. */
    synchronized void cutAll() throws SQLException {
        for (Connection connection : open) {
            connection.abort(Runnable::run);
        }
        open.clear();
    }
}
