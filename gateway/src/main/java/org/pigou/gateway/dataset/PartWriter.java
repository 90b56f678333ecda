package org.pigou.gateway.dataset;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Inserts a dataset's parts on a thread of its own, so that PostgreSQL stores one while the next is made. */
final class PartWriter implements AutoCloseable {
    private static final int PART_BYTES = 1 << 20;

    /** Bounds the memory of parts that wait their turn. */
    private static final int MOST_WAITING = 8;

    private final PreparedStatement insert;
    private final UUID id;
    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final Deque<CompletableFuture<Void>> waiting = new ArrayDeque<>();
    private volatile boolean closed;
    private int blocks;
    private long tableBytes;

    /** The connection is the writer's until {@link #finish} returns. */
    PartWriter(Connection transaction, UUID id) throws SQLException {
        this.id = id;
        insert = transaction.prepareStatement(
                "insert into stored_part (dataset_id, kind, position, bytes) values (?, ?, ?, ?)");
    }

    void addOriginal(Path file) {
        waiting.add(CompletableFuture.runAsync(
                () -> {
                    try (InputStream in = Files.newInputStream(file)) {
                        int position = 0;
                        for (byte[] part = in.readNBytes(PART_BYTES);
                                part.length > 0 && !closed;
                                part = in.readNBytes(PART_BYTES)) {
                            store(DatasetParts.Kind.ORIGINAL, position++, part);
                        }
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                thread));
    }

    void addBlock(byte[] block) {
        int position = blocks++;
        tableBytes += block.length;
        waiting.add(CompletableFuture.runAsync(() -> store(DatasetParts.Kind.TABLE, position, block), thread));
        awaitAllBut(MOST_WAITING);
    }

    long tableBytes() {
        return tableBytes;
    }

    /** Returns once all is inserted. */
    void finish() {
        awaitAllBut(0);
    }

    private void store(DatasetParts.Kind kind, int position, byte[] bytes) {
        try {
            insert.setObject(1, id);
            insert.setString(2, kind.name());
            insert.setInt(3, position);
            insert.setBytes(4, bytes);
            insert.executeUpdate();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private void awaitAllBut(int count) {
        while (waiting.size() > count) {
            waiting.remove().join();
        }
    }

    /** Waits for the thread, whose inserts could otherwise follow the rollback. */
    @Override
    public void close() throws SQLException {
        closed = true;
        try {
            CompletableFuture.runAsync(() -> {}, thread).join();
        } finally {
            thread.shutdown();
            insert.close();
        }
    }
}
