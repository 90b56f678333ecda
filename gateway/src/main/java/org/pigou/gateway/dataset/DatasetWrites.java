package org.pigou.gateway.dataset;

import io.agroal.api.AgroalDataSource;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.database.TimeOrderedIds;
import org.pigou.messages.Block;
import org.pigou.messages.DatasetInfo;
import org.pigou.messages.Json;

/** Stores datasets: all or nothing, each in a transaction of its own that has no time limit. */
@Singleton
class DatasetWrites {
    /** Writes a dataset's parts, and describes it. */
    interface Source {
        DatasetInfo writeTo(PartWriter parts) throws IOException;
    }

    private interface Work<T> {
        T in(Connection transaction) throws SQLException, IOException;
    }

    private final AgroalDataSource database;
    private final DatasetQuota quota;

    DatasetWrites(AgroalDataSource database, DatasetQuota quota) {
        this.database = database;
        this.quota = quota;
    }

    DatasetInfo storeUpload(String owner, UUID id, String fingerprint, Source source) throws SQLException, IOException {
        return atomically(transaction -> {
            try (PartWriter parts = new PartWriter(transaction, id)) {
                DatasetInfo info = source.writeTo(parts);
                parts.finish();
                insert(transaction, owner, info, null, fingerprint, parts.tableBytes());
                quota.requireKept(transaction, owner);
                return info;
            }
        });
    }

    /** If the user has a dataset with this fingerprint and hash, adds one that shares its parts. */
    Optional<DatasetInfo> storeCopy(
            String owner, String fingerprint, Supplier<String> sha256, UnaryOperator<DatasetInfo> renamed)
            throws SQLException, IOException {
        return atomically(transaction -> {
            // The lock holds back a deletion until it can see the copy.
            try (PreparedStatement query = transaction.prepareStatement(
                    "select description, coalesce(parts_of, id), table_bytes from dataset where owner = ? and fingerprint = ? limit 1 for share")) {
                query.setString(1, owner);
                query.setString(2, fingerprint);
                try (ResultSet same = query.executeQuery()) {
                    if (!same.next()) {
                        return Optional.empty();
                    }
                    DatasetInfo stored = Json.read(same.getString(1), DatasetInfo.class);
                    if (!stored.sha256().equals(sha256.get())) {
                        return Optional.empty();
                    }
                    DatasetInfo copy = renamed.apply(stored);
                    insert(transaction, owner, copy, same.getObject(2, UUID.class), fingerprint, same.getLong(3));
                    return Optional.of(copy);
                }
            }
        });
    }

    /** A derived dataset's id comes from its content. If that is stored already, only its age for retention starts again. */
    void storeDerived(String owner, DatasetInfo info, InputStream frames) throws SQLException, IOException {
        atomically(transaction -> {
            if (insert(transaction, owner, info, null, null, 0)) {
                try (PartWriter parts = new PartWriter(transaction, info.id())) {
                    for (Optional<byte[]> block = Block.readFrame(frames);
                            block.isPresent();
                            block = Block.readFrame(frames)) {
                        parts.addBlock(block.get());
                    }
                    parts.finish();
                }
            }
            return info;
        });
    }

    /** False if the id was there already. */
    private static boolean insert(
            Connection transaction,
            String owner,
            DatasetInfo info,
            @Nullable UUID partsOf,
            @Nullable String fingerprint,
            long tableBytes)
            throws SQLException {
        try (PreparedStatement insert = transaction.prepareStatement("""
                insert into dataset (id, listed_as, description, owner, uploaded_bytes, parts_of, fingerprint, table_bytes)
                values (?, ?, ?, ?, ?, ?, ?, ?) on conflict (id) do update set stored_at = now() returning listed_as
                """)) {
            UUID listedAs = TimeOrderedIds.next();
            insert.setObject(1, info.id());
            insert.setObject(2, listedAs);
            insert.setString(3, Json.write(info));
            insert.setString(4, owner);
            insert.setLong(5, info.bytes());
            insert.setObject(6, partsOf);
            insert.setString(7, fingerprint);
            insert.setLong(8, tableBytes);
            try (ResultSet row = insert.executeQuery()) {
                return row.next() && listedAs.equals(row.getObject(1));
            }
        }
    }

    private <T> T atomically(Work<T> work) throws SQLException, IOException {
        try (Connection connection = database.getConnection()) {
            connection.setAutoCommit(false);
            try {
                T result = work.in(connection);
                connection.commit();
                return result;
            } finally {
                connection.rollback();
            }
        }
    }
}
