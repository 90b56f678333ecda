package org.pigou.gateway.dataset;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.file.PathUtils;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.pigou.gateway.GatewayConfig;
import org.pigou.gateway.database.TimeOrderedIds;
import org.pigou.gateway.http.Problems;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.DatasetInfo;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.tabular.reading.Limits;
import org.pigou.tabular.reading.ReadOptions;
import org.pigou.tabular.reading.TableFile;

/** Receives an uploaded file on disk, parses it, and stores both the table and the file in the database. */
@Singleton
class Uploads {
    /** Allows for the boundaries and headers of a multipart body, in bytes. */
    private static final long MULTIPART_OVERHEAD = 1 << 16;

    private static final int LONGEST_NAME = 255;

    /**
     * @param fingerprint a quick checksum of the file, with its options. Only the SHA-256 proves two files the same
     */
    private record Upload(
            String owner,
            String name,
            Path file,
            long bytes,
            String fingerprint,
            CompletableFuture<String> sha256,
            ReadOptions options) {
        DatasetInfo describe(UUID id, int rows, List<DatasetInfo.ColumnInfo> columns, List<String> warnings) {
            return new DatasetInfo(id, name, rows, columns, warnings, bytes, sha256.join(), Instant.now());
        }
    }

    private final DatasetWrites writes;
    private final DatasetQuota quota;
    private final String build;
    private final Limits limits;
    private final Readers readers;

    Uploads(
            DatasetWrites writes,
            DatasetQuota quota,
            Readers readers,
            GatewayConfig config,
            @ConfigProperty(name = "git.commit.id", defaultValue = "${quarkus.application.version}") String build) {
        this.writes = writes;
        this.quota = quota;
        this.readers = readers;
        this.build = build;
        limits = new Limits(config.largestUpload(), config.largestUnpacked(), config.mostColumns(), config.mostCells());
    }

    /** Refuses a body that says it is too large before any of it is read. */
    void guard(@Observes Filters filters) {
        filters.register(
                context -> {
                    String length = context.request().getHeader("Content-Length");
                    boolean multipart = String.valueOf(context.request().getHeader("Content-Type"))
                            .startsWith("multipart/");
                    if (length != null
                            && context.normalizedPath().startsWith("/v1/datasets")
                            && Long.parseLong(length) > limits.bytes() + (multipart ? MULTIPART_OVERHEAD : 0)) {
                        context.response().putHeader("Connection", "close");
                        Problems.send(context, limits.tooManyBytes());
                    } else {
                        context.next();
                    }
                },
                Problems.BEFORE_ALL_ROUTES - 1);
    }

    DatasetInfo take(String owner, String name, InputStream body, ReadOptions options)
            throws IOException, SQLException {
        if (name.length() > LONGEST_NAME) {
            throw new Refusal(Problem.Type.INVALID_INPUT, "name may have at most " + LONGEST_NAME + " characters.");
        }
        Path folder = UploadFolders.create();
        try {
            Path original = folder.resolve("original");
            CRC32C checksum = new CRC32C();
            try (OutputStream out = new CheckedOutputStream(Files.newOutputStream(original), checksum)) {
                limits.copy(body, out);
            }
            // It includes the build, since a later one may read the same file better.
            String fingerprint = DigestUtils.sha256Hex(Json.write(List.of(build, checksum.getValue(), options)));
            // Hashing takes a fifth as long as reading, so it goes on beside it.
            CompletableFuture<String> sha256 =
                    CompletableFuture.supplyAsync(() -> sha256(original), Infrastructure.getDefaultWorkerPool());
            Upload upload = new Upload(owner, name, original, Files.size(original), fingerprint, sha256, options);
            Optional<DatasetInfo> copy = copy(upload);
            if (copy.isPresent()) {
                return copy.get();
            }
            try (Readers.Turn turn = readers.await(owner, upload.bytes())) {
                // The same file may have been stored while this one waited.
                copy = copy(upload);
                return copy.isPresent() ? copy.get() : read(upload, turn);
            }
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    private Optional<DatasetInfo> copy(Upload upload) throws IOException, SQLException {
        return writes.storeCopy(
                upload.owner(),
                upload.fingerprint(),
                upload.sha256()::join,
                same -> upload.describe(TimeOrderedIds.next(), same.rows(), same.columns(), same.warnings()));
    }

    private DatasetInfo read(Upload upload, Readers.Turn turn) throws IOException, SQLException {
        long room = quota.roomAfter(upload.owner(), upload.bytes());
        UUID id = TimeOrderedIds.next();
        return writes.storeUpload(upload.owner(), id, upload.fingerprint(), parts -> {
            parts.addOriginal(upload.file());
            TableFile table = TableFile.open(
                    upload.file(),
                    upload.options(),
                    new Limits(
                            limits.bytes(),
                            limits.unpackedBytes(),
                            limits.columns(),
                            limits.cells(),
                            room,
                            turn::hold));
            table.convert(block -> {
                if (parts.tableBytes() + block.length > room) {
                    throw Limits.noRoom();
                }
                parts.addBlock(block);
            });
            Map<String, String> units = table.units();
            return upload.describe(
                    id,
                    table.rows(),
                    table.columns().stream()
                            .map(column -> DatasetInfo.ColumnInfo.of(column, units))
                            .toList(),
                    table.warnings());
        });
    }

    private static String sha256(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return DigestUtils.sha256Hex(new BufferedInputStream(in, 1 << 16));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
