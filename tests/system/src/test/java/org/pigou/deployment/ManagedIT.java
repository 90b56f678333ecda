package org.pigou.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.pigou.harness.Api;
import org.pigou.harness.Kafka;
import org.pigou.messages.Json;
import org.pigou.messages.Topics;

/**
 * Pigou on what a provider grants: a Kafka that creates no topics for it and takes messages of 1 MB, and a PostgreSQL
 * behind PgBouncer in transaction mode.
 */
@EnabledIfSystemProperty(named = "deployments", matches = "true")
@ResourceLock("site")
class ManagedIT {
    private static final String SERVICE = "economy-service";
    private static final Map<String, String> SHARED =
            Map.of("KAFKA_BOOTSTRAP_SERVERS", "kafka:9092", "PIGOU_WORKER_KEY", "workers");

    @Test
    void everythingWorksAndEachOutageIsAnswered() throws Exception {
        try (Site site = new Site()) {
            startDatabase(site);
            Api api = startGateway(site, "gateway");
            Api other = startGateway(site, "other-gateway");
            Map<String, String> worker = new HashMap<>(SHARED);
            worker.put("PIGOU_GATEWAY_URL", "http://gateway:8080");
            site.startService(SERVICE, "/opt/pigou/services/" + SERVICE, worker);

            // The name kafka does not resolve yet.
            awaitHealth(site, api, "Kafka has not answered");
            awaitHealth(site, other, "Kafka has not answered");
            Kafka kafka = startKafka(site);
            awaitHealth(site, api, "Kafka lacks the topics");
            kafka.create(Stream.concat(Topics.shared().stream(), Topics.queues(SERVICE, 1).stream())
                    .map(topic -> new NewTopic(topic.name(), 3, (short) 1).configs(Map.of("retention.ms", "3600000")))
                    .toList());
            site.awaitModels(api, List.of(SERVICE));

            assertLargeRunsWork(api, other, kafka);
            assertManyRunsAndFilesWork(api, other);
            assertAnEmptiedCatalogueFillsAgain(site, api);
            assertAFrozenDatabaseGives503(site, api);
        }
    }

    private static void assertLargeRunsWork(Api api, Api other, Kafka kafka) {
        String largeResult = api.submit(Map.of(
                "model",
                "discounting-two-period",
                "sweep",
                Map.of("reserve", Map.of("from", 100, "to", 900, "steps", 10_000))));
        // Its job, its split, its shards and its event are all past 1 MiB.
        Map<String, ?> reserves = Map.of("type", "empirical", "values", Collections.nCopies(100_000, 100 * Math.PI));
        String largeRequest = api.submit(Map.of(
                "model",
                "discounting",
                "ensemble",
                Map.of("draws", 300, "distributions", Map.of("reserve", reserves))));

        assertThat(other.result(largeResult).toString()).hasSizeGreaterThan(1 << 20);
        assertThat(other.result(largeRequest).at("/summary/draws").asInt()).isEqualTo(300);
        assertThat(Stream.of(largeResult, largeRequest))
                .allSatisfy(id -> assertThat(
                                kafka.records(Topics.RESULTS, id).get(0).value())
                        .contains("\"succeeded\"", "\"href\""));
    }

    /** Often enough that the driver would prepare its statements on the server. */
    private static void assertManyRunsAndFilesWork(Api api, Api other) {
        String dataset = api.upload(Manifests.ROOT.resolve("examples/growth-curve/population.csv"));
        assertThat(IntStream.range(0, 40)
                        .parallel()
                        .mapToObj(i -> api.submit("discounting-two-period", Map.of()))
                        .toList()
                        .parallelStream())
                .allSatisfy(id -> {
                    assertThat(other.result(id).path("summary")).isNotEmpty();
                    assertThat(other.get("/v1/datasets/" + dataset + "/head")).hasSize(6);
                });
    }

    private static void assertAnEmptiedCatalogueFillsAgain(Site site, Api api) throws IOException, SQLException {
        int models = api.get("/v1/models").path("items").size();
        try (Connection database = DriverManager.getConnection(
                        "jdbc:postgresql://" + site.address("postgres") + "/pigou", "pigou", "password");
                Statement sql = database.createStatement()) {
            assertThat(sql.executeUpdate("delete from model")).isEqualTo(models);
        }
        await().atMost(Duration.ofMinutes(1))
                .until(() -> api.get("/v1/models").path("items").size() == models);
    }

    private static void assertAFrozenDatabaseGives503(Site site, Api api) throws IOException {
        site.signal("postgres", "STOP");
        try {
            // More than the user has threads. The driver's own limit, a minute, would be too late for them.
            List<CompletableFuture<HttpResponse<String>>> answers = Stream.generate(() -> CompletableFuture.supplyAsync(
                            () -> api.send(api.request("/v1/runs").timeout(Duration.ofSeconds(50))),
                            work -> new Thread(work).start()))
                    .limit(40)
                    .toList();

            assertThat(answers.stream().map(answer -> answer.join().statusCode()))
                    .containsOnly(503);
            awaitHealth(site, api, "\"database\",\"status\":\"DOWN\"");
        } finally {
            site.signal("postgres", "CONT");
        }
        await().atMost(Duration.ofMinutes(1))
                .ignoreExceptions()
                .until(() -> api.run("dice", Map.of()).hasNonNull("result"));
    }

    /** Health is down for this reason, yet the gateway passes Kubernetes's probes, so that it gets requests to answer. */
    private static void awaitHealth(Site site, Api api, String reason) throws IOException {
        await(reason)
                .atMost(Duration.ofMinutes(3))
                .failFast(site::requireAlive)
                .ignoreExceptionsInstanceOf(UncheckedIOException.class)
                .until(() -> {
                    HttpResponse<String> health = api.send(api.request("/q/health"));
                    return health.statusCode() == 503
                            && Json.tree(health.body()).toString().contains(reason);
                });
        assertThat(Manifests.of("base").one("Deployment", "gateway").findValues("httpGet"))
                .hasSize(3)
                .allMatch(probe -> api.get(probe.path("path").asText())
                        .path("status")
                        .asText()
                        .equals("UP"));
    }

    private static void startDatabase(Site site) throws IOException {
        site.startPostgres("postgres", 5432, "pigou", "password", "pigou", "");
        Path settings = Files.writeString(site.folder.resolve("pgbouncer.ini"), """
                [databases]
                pigou = host=%s
                [pgbouncer]
                listen_addr = %s
                unix_socket_dir =
                auth_type = scram-sha-256
                auth_file = %s
                pool_mode = transaction
                default_pool_size = 5
                server_round_robin = 1
                server_login_retry = 1
                """.formatted(
                        site.address("postgres"),
                        site.address("pooler"),
                        Files.writeString(site.folder.resolve("users"), "\"pigou\" \"password\"\n")));
        site.start("pgbouncer", new ProcessBuilder("/usr/sbin/pgbouncer", "--user=nobody", settings.toString()));
    }

    private static Api startGateway(Site site, String host) throws IOException {
        Map<String, String> settings = new HashMap<>(SHARED);
        settings.putAll(Map.of(
                "PIGOU_API_KEYS",
                "user:key",
                "PIGOU_LARGEST_REQUEST",
                "4000000",
                "QUARKUS_DATASOURCE_JDBC_URL",
                "jdbc:postgresql://pooler:6432/pigou",
                "QUARKUS_DATASOURCE_PASSWORD",
                "password"));
        site.startService(host, "/opt/pigou/services/gateway", settings);
        return new Api("http://" + site.address(host) + ":8080", "key");
    }

    private static Kafka startKafka(Site site) throws IOException {
        String address = site.address("kafka");
        site.startKafka(Map.of(
                "node.id",
                "1",
                "process.roles",
                "broker,controller",
                "controller.listener.names",
                "CONTROLLER",
                "controller.quorum.voters",
                "1@" + address + ":9093",
                "listeners",
                "PLAINTEXT://" + address + ":9092,CONTROLLER://" + address + ":9093",
                "auto.create.topics.enable",
                "false",
                "offsets.topic.replication.factor",
                "1",
                "offsets.topic.num.partitions",
                "1",
                "create.topic.policy.class.name",
                OperatorsOnly.class.getName()));
        return new Kafka(address + ":9092");
    }
}
