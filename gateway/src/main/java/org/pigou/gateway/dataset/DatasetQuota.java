package org.pigou.gateway.dataset;

import io.agroal.api.AgroalDataSource;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.pigou.gateway.GatewayConfig;
import org.pigou.tabular.reading.Limits;

/** What a user's uploads may take in the database: each file and its table, once however many datasets share them. */
@Singleton
class DatasetQuota {
    private final AgroalDataSource database;
    private final long quota;

    DatasetQuota(AgroalDataSource database, GatewayConfig config) {
        this.database = database;
        quota = config.datasetQuota();
    }

    /** The bytes that would be left after storing this many more. Refuses if they do not fit. */
    long roomAfter(String owner, long bytes) throws SQLException {
        try (Connection connection = database.getConnection()) {
            return roomAfter(connection, owner, bytes);
        }
    }

    /** Refuses unless what the transaction stored fits. A user's other uploads wait here until it ends. */
    void requireKept(Connection transaction, String owner) throws SQLException {
        try (PreparedStatement lock =
                transaction.prepareStatement("select pg_advisory_xact_lock(hashtextextended(?, 0))")) {
            lock.setString(1, "uploads of " + owner);
            lock.execute();
        }
        roomAfter(transaction, owner, 0);
    }

    private long roomAfter(Connection connection, String owner, long bytes) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement("""
                select coalesce(sum(bytes), 0) from (
                    select distinct coalesce(parts_of, id), uploaded_bytes + table_bytes as bytes from dataset where owner = ?) stored
                """)) {
            query.setString(1, owner);
            try (ResultSet used = query.executeQuery()) {
                used.next();
                long room = quota - used.getLong(1) - bytes;
                if (room < 0) {
                    throw Limits.noRoom();
                }
                return room;
            }
        }
    }
}
