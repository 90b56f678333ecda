package org.pigou.worker;

import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.dataset.DerivedDataset;
import org.pigou.messages.Block;
import org.pigou.messages.Claim;
import org.pigou.messages.DatasetInfo;
import org.pigou.messages.Job;
import org.pigou.messages.Json;
import org.pigou.model.Monitor;

/**
 * What goes to the gateway directly: claims, which need an answer, and whatever is too bulky for Kafka.
 */
@Singleton
class GatewayStore {
    private final GatewayClient gateway;
    private final OwnShards own = new OwnShards();

    GatewayStore(GatewayClient gateway) {
        this.gateway = gateway;
    }

    Claim claim(Attempt attempt, boolean alone) {
        return gateway.send(
                gateway.request("/internal/runs/" + attempt.run + "/claims/" + attempt.id + "?step=" + attempt.step
                                + "&alone=" + alone)
                        .PUT(HttpRequest.BodyPublishers.noBody()),
                body -> Json.MAPPER.readValue(body, Claim.class),
                share -> attempt.requireWanted());
    }

    /** Empty if the job is no longer wanted. */
    Optional<Job> job(UUID run, int step, Monitor monitor) {
        try {
            return Optional.of(gateway.send(
                    gateway.request("/internal/runs/" + run + "/jobs/" + step),
                    body -> Json.MAPPER.readValue(body, Job.class),
                    monitor));
        } catch (GatewayClient.NotFound ended) {
            return Optional.empty();
        }
    }

    void report(String update, Monitor monitor) {
        gateway.put(gateway.request("/internal/updates"), HttpRequest.BodyPublishers.ofString(update), monitor);
    }

    void storeShard(UUID run, int shard, int keyIndex, int runs, double milliseconds, byte[] bytes, Monitor monitor) {
        // First, since the merge may begin as soon as the gateway has the last shard.
        own.keep(run, shard, bytes);
        gateway.put(
                gateway.request(
                        path(run, shard) + "?lane=" + keyIndex + "&runs=" + runs + "&milliseconds=" + milliseconds
                                + "&build=" + URLEncoder.encode(ThisBuild.INFO.describe(), StandardCharsets.UTF_8)),
                // As a stream, since ofByteArray would copy the whole shard at once.
                HttpRequest.BodyPublishers.fromPublisher(
                        HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(bytes)), bytes.length),
                monitor);
    }

    /** A batch's shards, in files that are mapped into memory, so that they take no heap. */
    List<ByteBuffer> shards(UUID run, int count, Monitor monitor) {
        FileChannel file = Scratch.open();
        try {
            return IntStream.range(0, count)
                    .mapToObj(shard -> own.take(run, shard)
                            .orElseGet(() -> gateway.send(
                                    gateway.request(path(run, shard)), body -> append(body, file), monitor)))
                    .toList();
        } finally {
            Scratch.close(file);
        }
    }

    private static ByteBuffer append(InputStream body, FileChannel file) throws IOException {
        long start = file.position();
        byte[] buffer = new byte[1 << 18];
        OutputStream out = Channels.newOutputStream(file);
        for (int length = body.readNBytes(buffer, 0, buffer.length);
                length > 0;
                length = body.readNBytes(buffer, 0, buffer.length)) {
            out.write(buffer, 0, length);
        }
        return file.map(FileChannel.MapMode.READ_ONLY, start, file.position() - start);
    }

    /**
     * Stores a dataset that a model derived. Its id is a hash of its owner and content, so the same request gives the
     * same result, and a second attempt stores nothing twice.
     */
    UUID storeDataset(DerivedDataset dataset, Attempt attempt) {
        FileChannel file = Scratch.open();
        try {
            List<Column> columns = dataset.chunks().get(0).columns();
            List<DatasetInfo.ColumnInfo> described = columns.stream()
                    .map(column -> DatasetInfo.ColumnInfo.of(
                            column, dataset.chunks().get(0).units()))
                    .toList();
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(Json.write(List.of(attempt.owner, dataset.name(), described))
                    .getBytes(StandardCharsets.UTF_8));
            OutputStream out = new DigestOutputStream(Channels.newOutputStream(file), digest);
            Block.Writer writer = new Block.Writer(columns.size(), block -> Block.writeFrame(out, block));
            int rows = 0;
            for (Dataset chunk : dataset.chunks()) {
                attempt.checkpoint();
                writer.write(chunk);
                rows += chunk.rows();
            }
            writer.flush();

            byte[] hash = digest.digest();
            DatasetInfo info = new DatasetInfo(
                    UUID.nameUUIDFromBytes(hash),
                    dataset.name(),
                    rows,
                    described,
                    List.of(),
                    0,
                    HexFormat.of().formatHex(hash),
                    Instant.now());
            ByteArrayOutputStream head = new ByteArrayOutputStream();
            Block.writeFrame(head, Json.write(info).getBytes(StandardCharsets.UTF_8));
            HttpRequest.BodyPublisher body = HttpRequest.BodyPublishers.fromPublisher(
                    HttpRequest.BodyPublishers.concat(
                            HttpRequest.BodyPublishers.ofByteArray(head.toByteArray()),
                            HttpRequest.BodyPublishers.ofInputStream(() -> fromStart(file))),
                    head.size() + file.size());
            gateway.put(gateway.request("/internal/datasets", attempt.owner), body, attempt);
            return info.id();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        } finally {
            Scratch.close(file);
        }
    }

    /** Reads the file from its start. Closing the stream leaves the file open, for a retry. */
    private static InputStream fromStart(FileChannel file) {
        try {
            return new java.io.FilterInputStream(Channels.newInputStream(file.position(0))) {
                @Override
                public void close() {}
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String path(UUID run, int shard) {
        return "/internal/runs/" + run + "/shards/" + shard;
    }
}
