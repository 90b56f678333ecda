package org.pigou.gateway.database;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.postgresql.PGStatement;

/** Queries that return many bytes. */
public final class BulkQueries {
    private BulkQueries() {}

    /**
     * A statement whose results come in binary from its first use. The driver would otherwise begin with hexadecimal
     * text.
     */
    public static PreparedStatement prepare(Connection connection, String query) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(query);
        PGStatement driver = statement.unwrap(PGStatement.class);
        // Binary results need a statement that the server has prepared, which is turned off behind a pooler.
        if (driver.getPrepareThreshold() != 0) {
            driver.setPrepareThreshold(-1);
        }
        return statement;
    }
}
