package org.pigou.gateway.dataset;

import io.agroal.api.AgroalDataSource;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.gateway.database.BulkQueries;
import org.pigou.messages.Block;
import org.pigou.messages.DatasetInfo;

/** Streams a dataset's table and original file out of PostgreSQL, a megabyte at a time. */
@Singleton
class DatasetParts {

    enum Kind {
        ORIGINAL,
        TABLE
    }

    interface PartReader {
        void accept(byte[] part) throws IOException;
    }

    private final AgroalDataSource database;

    DatasetParts(AgroalDataSource database) {
        this.database = database;
    }

    void read(UUID id, Kind kind, PartReader reader) throws IOException {
        read(id, kind, reader, () -> true);
    }

    /** Hands over the table's first rows. */
    void readRows(DatasetInfo info, long rows, Consumer<@Nullable Object[]> reader) throws IOException {
        List<Column> columns =
                info.columns().stream().map(DatasetInfo.ColumnInfo::column).toList();
        AtomicLong left = new AtomicLong(rows);
        read(
                info.id(),
                Kind.TABLE,
                block -> Block.forEachRow(block, columns, row -> {
                    if (left.getAndDecrement() > 0) {
                        reader.accept(row);
                    }
                }),
                () -> left.get() > 0);
    }

    /** Holds a connection only while it fetches a part, so that slow clients cannot use up the pool. */
    private void read(UUID id, Kind kind, PartReader reader, BooleanSupplier wantsMore) throws IOException {
        try {
            for (int position = 0; wantsMore.getAsBoolean(); position++) {
                Optional<byte[]> part = fetch(id, kind, position);
                if (part.isEmpty()) {
                    return;
                }
                reader.accept(part.get());
            }
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    private Optional<byte[]> fetch(UUID id, Kind kind, int position) throws SQLException, IOException {
        String query =
                "select p.bytes from dataset d left join stored_part p on p.dataset_id = coalesce(d.parts_of, d.id) and p.kind = ? and p.position = ? where d.id = ?";
        try (Connection connection = database.getConnection();
                PreparedStatement statement = BulkQueries.prepare(connection, query)) {
            statement.setString(1, kind.name());
            statement.setInt(2, position);
            statement.setObject(3, id);
            try (ResultSet found = statement.executeQuery()) {
                if (!found.next()) {
                    throw new IOException("The dataset was deleted while it was read");
                }
                return Optional.ofNullable(found.getBytes(1));
            }
        }
    }
}
