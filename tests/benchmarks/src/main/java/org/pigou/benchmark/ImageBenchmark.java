package org.pigou.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pigou.harness.Api;
import org.pigou.harness.Image;
import org.pigou.harness.TrialStack;
import org.pigou.messages.Json;
import org.pigou.tabular.writing.ParquetExport;
import org.pigou.tabular.writing.ResultTable;

/** The memory of a gateway with the image's settings, while two users upload large Parquet files. */
final class ImageBenchmark {
    private static final double CONTAINER_MEGABYTES = (1 << 30) / 1e6;

    /** As Java sets itself up in a container of 1 GiB, but with all of the heap resident from the start. */
    private static final String IN_A_CONTAINER =
            "-XX:MaxRAM=1g -XX:+UseSerialGC -XX:InitialRAMPercentage=100 -XX:+AlwaysPreTouch";

    private static final int COLUMNS = 10;
    private static final int ROWS = 182_000_000 / COLUMNS / Double.BYTES;

    private ImageBenchmark() {}

    static void measure(Sheet sheet) throws Exception {
        try (TrialStack stack = new TrialStack(TrialStack.built())) {
            Path file = parquet(stack.scratch().resolve("large.parquet"));
            int port = freePort();
            Process gateway = startGateway(stack.up(), port);
            try {
                List<Api> users =
                        List.of(new Api("http://127.0.0.1:" + port, "a"), new Api("http://127.0.0.1:" + port, "b"));
                awaitStart(users.get(0));
                // The script that draws charts stays in memory too.
                String charts = "/v1/runs/"
                        + users.get(0).run("dice", Map.of()).path("id").asText() + "/charts";
                users.get(0)
                        .bytes(charts + "/"
                                + users.get(0).get(charts).at("/items/0/name").asText());
                AtOnce.call(users.size(), user -> users.get(user).upload(file));
                sheet.row(
                        "The gateway's peak resident memory, with two Parquet uploads of 182 MB",
                        GrowthBenchmark.peakMegabytes(gateway.toHandle()),
                        "MB",
                        "Its container's limit",
                        CONTAINER_MEGABYTES);
            } finally {
                gateway.destroyForcibly().waitFor();
            }
        }
    }

    private static Process startGateway(TrialStack stack, int port) throws IOException {
        ProcessBuilder gateway = Image.service("/opt/pigou/services/gateway");
        gateway.environment()
                .putAll(Map.of(
                        "JAVA_TOOL_OPTIONS",
                        IN_A_CONTAINER,
                        "QUARKUS_HTTP_HOST",
                        "127.0.0.1",
                        "QUARKUS_HTTP_PORT",
                        String.valueOf(port),
                        "PIGOU_API_KEYS",
                        "first:a,second:b",
                        "PIGOU_WORKER_KEY",
                        "unused",
                        "KAFKA_BOOTSTRAP_SERVERS",
                        stack.kafka().address(),
                        "QUARKUS_DATASOURCE_JDBC_URL",
                        "jdbc:postgresql://" + stack.status().path("postgres").asText() + "/pigou",
                        "QUARKUS_DATASOURCE_PASSWORD",
                        Files.readString(stack.data().resolve("postgres.password"))));
        return gateway.redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private static void awaitStart(Api api) throws InterruptedException {
        for (int second = 0; second < 120; second++) {
            try {
                api.get("/v1/models");
                return;
            } catch (UncheckedIOException notYet) {
                Thread.sleep(1000);
            }
        }
        throw new IllegalStateException("The gateway did not start");
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** Random numbers, in row groups of Parquet's default 128 MiB. */
    private static Path parquet(Path file) throws IOException {
        Map<String, List<?>> columns = IntStream.range(0, COLUMNS)
                .boxed()
                .collect(Collectors.toMap(
                        column -> "x" + column,
                        column -> new SplittableRandom(column)
                                .doubles(ROWS)
                                .boxed()
                                .toList()));
        ResultTable.Source source = new ResultTable.Source(UUID.randomUUID(), "none", null, false, null, null, null);
        try (OutputStream out = Files.newOutputStream(file)) {
            ParquetExport.write(
                    new ResultTable(source, "random", columns, Json.MAPPER.createObjectNode()),
                    Json.MAPPER.createObjectNode(),
                    out);
        }
        return file;
    }
}
