package org.pigou.gateway.database;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.postgresql.PGStatement;

/** Queries that return many bytes. */
public final class BulkQueries {
    private BulkQueries() {}

    /** In binary from the first use; the driver would otherwise begin in hexadecimal. */
    public static PreparedStatement prepare(Connection connection, String query) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(query);
        statement.unwrap(PGStatement.class).setPrepareThreshold(-1);
        return statement;
    }
}
