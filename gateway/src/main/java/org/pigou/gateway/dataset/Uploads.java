package org.pigou.gateway.dataset;

import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.concurrent.Semaphore;
import org.apache.commons.io.file.PathUtils;
import org.pigou.gateway.GatewayConfig;
import org.pigou.gateway.database.TimeOrderedIds;
import org.pigou.gateway.http.Problems;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.DatasetInfo;
import org.pigou.messages.Problem;
import org.pigou.tabular.reading.Limits;
import org.pigou.tabular.reading.ReadOptions;
import org.pigou.tabular.reading.TableFile;

/** Receives an uploaded file on disk, parses it, and stores both the table and the file in the database. */
@Singleton
class Uploads {
    /** Reading keeps a processor busy, and a Parquet file takes a good part of the heap. */
    private static final int READ_AT_ONCE = 2;
    /** Allows for the boundaries and headers of a multipart body, in bytes. */
    private static final long MULTIPART_OVERHEAD = 1 << 16;

    private static final int LONGEST_NAME = 255;

    private final DatasetParts parts;
    private final Datasets datasets;
    private final Limits limits;
    private final Semaphore readers = new Semaphore(READ_AT_ONCE, true);

    Uploads(DatasetParts parts, Datasets datasets, GatewayConfig config) {
        this.parts = parts;
        this.datasets = datasets;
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
        datasets.requireRoom(owner, 0);
        Path folder = Files.createTempDirectory("pigou-upload");
        try {
            Path original = folder.resolve("original");
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            try (OutputStream out = new DigestOutputStream(Files.newOutputStream(original), digest)) {
                limits.copy(body, out);
            }
            readers.acquireUninterruptibly();
            try {
                datasets.requireRoom(owner, Files.size(original));
                TableFile table = TableFile.open(original, options, limits);
                DatasetInfo info = new DatasetInfo(
                        TimeOrderedIds.next(),
                        name,
                        table.rows(),
                        table.columns().stream().map(DatasetInfo.ColumnInfo::of).toList(),
                        table.warnings(),
                        Files.size(original),
                        HexFormat.of().formatHex(digest.digest()),
                        Instant.now());
                try (InputStream in = Files.newInputStream(original)) {
                    parts.store(owner, info, in, table::convert);
                }
                return info;
            } finally {
                readers.release();
            }
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }
}
