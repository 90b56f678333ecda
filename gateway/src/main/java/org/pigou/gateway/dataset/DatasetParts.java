package org.pigou.gateway.dataset;

import io.agroal.api.AgroalDataSource;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.gateway.database.BulkQueries;
import org.pigou.gateway.database.TimeOrderedIds;
import org.pigou.messages.Block;
import org.pigou.messages.DatasetInfo;
import org.pigou.messages.Json;

/** Streams a dataset's table and original file into and out of PostgreSQL, a megabyte at a time. */
@Singleton
class DatasetParts {
    private static final int PART_BYTES = 1 << 20;

    enum Kind {
        ORIGINAL,
        TABLE
    }

    interface PartReader {
        void accept(byte[] part) throws IOException;
    }

    interface TableSource {
        void writeTo(Consumer<byte[]> blocks) throws IOException;
    }

    private final AgroalDataSource database;

    DatasetParts(AgroalDataSource database) {
        this.database = database;
    }

    /**
     * Stores all or nothing, in a transaction of its own that has no time limit. If the id is stored already, only its
     * age for retention starts again.
     */
    void store(String owner, DatasetInfo info, InputStream original, TableSource table)
            throws SQLException, IOException {
        try (Connection connection = database.getConnection()) {
            connection.setAutoCommit(false);
            try (PreparedStatement head = connection.prepareStatement(
                            "insert into dataset (id, listed_as, description, owner, uploaded_bytes) values (?, ?, ?, ?, ?) on conflict (id) do update set stored_at = now() returning listed_as");
                    PreparedStatement part = connection.prepareStatement(
                            "insert into dataset_part (dataset_id, kind, position, bytes) values (?, ?, ?, ?)")) {
                head.setObject(1, info.id());
                UUID listedAs = TimeOrderedIds.next();
                head.setObject(2, listedAs);
                head.setString(3, Json.write(info));
                head.setString(4, owner);
                head.setLong(5, info.bytes());
                try (ResultSet row = head.executeQuery()) {
                    if (row.next() && !listedAs.equals(row.getObject(1))) {
                        connection.commit();
                        return;
                    }
                }
                table.writeTo(inserter(part, info.id(), Kind.TABLE));
                Consumer<byte[]> originals = inserter(part, info.id(), Kind.ORIGINAL);
                for (byte[] bytes = original.readNBytes(PART_BYTES);
                        bytes.length > 0;
                        bytes = original.readNBytes(PART_BYTES)) {
                    originals.accept(bytes);
                }
                connection.commit();
            } finally {
                connection.rollback();
            }
        }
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
                "select p.bytes from dataset d left join dataset_part p on p.dataset_id = d.id and p.kind = ? and p.position = ? where d.id = ?";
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

    private static Consumer<byte[]> inserter(PreparedStatement statement, UUID id, Kind kind) {
        AtomicInteger position = new AtomicInteger();
        return bytes -> {
            try {
                statement.setObject(1, id);
                statement.setString(2, kind.name());
                statement.setInt(3, position.getAndIncrement());
                statement.setBytes(4, bytes);
                statement.executeUpdate();
            } catch (SQLException e) {
                throw new IllegalStateException(e);
            }
        };
    }
}
