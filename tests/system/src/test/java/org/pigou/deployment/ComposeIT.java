package org.pigou.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.pigou.harness.Api;
import org.pigou.harness.Kafka;
import org.pigou.harness.Outcome;
import org.pigou.messages.Json;
import org.pigou.messages.Topics;
import org.pigou.worker.WorkerConfig;

/** Starts what docker-compose.yml describes, without containers. */
@EnabledIfSystemProperty(named = "deployments", matches = "true")
@ResourceLock("site")
class ComposeIT {
    private static final List<String> WORKERS = List.of("climate-service", "economy-service", "econometrics-service");

    private static Outcome compose(Path folder) {
        return Outcome.of(new ProcessBuilder(
                "docker-compose",
                "--file",
                Manifests.ROOT.resolve("docker-compose.yml").toString(),
                "--project-directory",
                Manifests.ROOT.toString(),
                "--env-file",
                folder.resolve(".env").toString(),
                "config",
                "--format=json"));
    }

    private static Map<String, String> environment(JsonNode service) {
        return service.path("environment")
                .propertyStream()
                .filter(variable -> !variable.getValue().isNull())
                .collect(Collectors.toMap(
                        Map.Entry::getKey, variable -> variable.getValue().asText()));
    }

    @Test
    void thereIsNoDefaultPassword(@TempDir Path folder) throws IOException {
        Files.createFile(folder.resolve(".env"));
        assertThat(compose(folder).err()).contains("deploy/make-secrets");
    }

    @Test
    void eachSettingInTheEnvFileReachesTheServicesThatReadItAndNoOther(@TempDir Path folder)
            throws IOException, ClassNotFoundException {
        Set<String> gateways;
        try (URLClassLoader gateway = new URLClassLoader(
                new URL[] {
                    Manifests.ROOT.resolve("gateway/target/classes").toUri().toURL()
                },
                getClass().getClassLoader())) {
            gateways = settings(gateway.loadClass("org.pigou.gateway.GatewayConfig"));
        }
        Set<String> workers = settings(WorkerConfig.class);
        Files.write(
                folder.resolve(".env"),
                Stream.of(gateways, workers, Set.of("POSTGRES_PASSWORD"))
                        .flatMap(Set::stream)
                        .map(name -> name + "=given")
                        .toList());
        workers.remove("PIGOU_GATEWAY_URL");
        gateways.add("QUARKUS_DATASOURCE_PASSWORD");

        Json.tree(compose(folder).orThrow().out())
                .path("services")
                .forEachEntry((name, service) -> assertThat(environment(service).entrySet())
                        .as(name)
                        .filteredOn(variable -> variable.getValue().equals("given"))
                        .extracting(Map.Entry::getKey)
                        .containsExactlyInAnyOrderElementsOf(Map.of(
                                        "gateway",
                                        gateways,
                                        "kafka",
                                        Set.<String>of(),
                                        "postgres",
                                        Set.of("POSTGRES_PASSWORD"))
                                .getOrDefault(name, workers)));
    }

    private static Set<String> settings(Class<?> mapping) {
        return Arrays.stream(mapping.getMethods())
                .map(method ->
                        "PIGOU_" + method.getName().replaceAll("[A-Z]", "_$0").toUpperCase(Locale.ROOT))
                .collect(Collectors.toCollection(HashSet::new));
    }

    @Test
    void theServicesRunOnItsSettingsAndComeBackFromADump() throws Exception {
        try (Site site = new Site()) {
            Map<String, String> secrets = Manifests.makeSecrets(site.folder);
            JsonNode services = Json.tree(compose(site.folder).orThrow().out()).path("services");
            int hostPort = start(site, services);

            Api api = new Api(
                    "http://" + site.address("gateway") + ":" + services.at("/gateway/ports/0/target"),
                    secrets.get("PIGOU_API_KEYS").replace("admin:", ""));
            site.awaitModels(api, WORKERS);

            for (Map.Entry<String, JsonNode> service : services.properties()) {
                await(service.getKey())
                        .atMost(Duration.ofMinutes(1))
                        .until(() -> healthCheck(service.getValue(), site.address(service.getKey())) == 0);
                assertThat(healthCheck(service.getValue(), site.address("nobody")))
                        .isNotZero();
            }
            // A published port or a fixed container name would keep Compose's --scale from working.
            assertThat(WORKERS)
                    .noneMatch(name -> services.get(name).has("ports")
                            || services.get(name).has("container_name"));
            String dataset = api.upload(Manifests.ROOT.resolve("examples/growth-curve/population.csv"));
            Map<String, Object> fit = Map.of("dataset", dataset, "time", "year", "value", "population");
            JsonNode run = api.run("growth-curve", fit);
            assertThat(new Kafka("127.0.0.1:" + hostPort)
                            .records(Topics.RESULTS, run.path("id").asText())
                            .get(0)
                            .value())
                    .contains("\"succeeded\"");
            site.assertEveryVariableWasRead();

            site.stop("economy-service");
            String unfinished = api.submit("dice", Map.of());
            dumpAndRestore(site, services, () -> api.post("/v1/runs/" + unfinished + "/cancel"));
            startService(site, services, "gateway");
            startService(site, services, "economy-service");
            site.awaitModels(api, WORKERS);
            assertThat(api.get("/v1/runs/" + run.path("id").asText())).isEqualTo(run);
            assertThat(api.get("/v1/datasets/" + dataset + "/head")).hasSize(6);
            api.result(unfinished);
        }
    }

    /** Returns the port that stands for the one published to subscribers. */
    private static int start(Site site, JsonNode services) throws IOException {
        for (String host : List.of("gateway", "kafka", "postgres")) {
            site.address(host);
        }
        Map<String, String> broker = environment(services.get("kafka")).entrySet().stream()
                .collect(Collectors.toMap(
                        variable -> variable.getKey()
                                .replaceFirst("^KAFKA_", "")
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.'),
                        Map.Entry::getValue));
        assertThat(services.at("/kafka/volumes/0/target").asText()).isEqualTo(broker.get("log.dirs"));
        JsonNode port = services.at("/kafka/ports/0");
        int hostPort;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            hostPort = free.getLocalPort();
        }
        broker.put(
                "listeners",
                broker.get("listeners")
                        .replace("://:" + port.path("target"), "://127.0.0.1:" + hostPort)
                        .replace("://:", "://kafka:"));
        broker.put(
                "advertised.listeners",
                broker.get("advertised.listeners")
                        .replace(
                                port.path("host_ip").asText() + ":"
                                        + port.path("published").asText(),
                                "127.0.0.1:" + hostPort));
        assertThat(broker.keySet())
                .isSubsetOf(kafka.server.KafkaConfig.configDef().names());
        site.startKafka(broker);
        Map<String, String> postgres = environment(services.get("postgres"));
        site.startPostgres(
                "postgres",
                5432,
                postgres.get("POSTGRES_USER"),
                postgres.get("POSTGRES_PASSWORD"),
                postgres.get("POSTGRES_DB"),
                "");
        startService(site, services, "gateway");
        for (String worker : WORKERS) {
            startService(site, services, worker);
        }
        return hostPort;
    }

    private static void startService(Site site, JsonNode services, String name) throws IOException {
        site.startService(name, services.get(name).path("working_dir").asText(), environment(services.get(name)));
    }

    private static int healthCheck(JsonNode service, String address) {
        // Compose passes $$ on as $.
        ProcessBuilder check = new ProcessBuilder(service.at("/healthcheck/test")
                .valueStream()
                .skip(1)
                .map(word -> word.asText().replace("$$", "$"))
                .toList());
        check.environment().putAll(environment(service));
        check.environment().put("HOSTNAME", address);
        return Outcome.of(check).status();
    }

    /** Backs up and restores with the commands of docs/operating/operations.md. What happens after the dump is undone. */
    private static void dumpAndRestore(Site site, JsonNode services, Runnable afterTheDump) throws IOException {
        File dump = site.folder.resolve("pigou.dump").toFile();
        assertThat(client(site, services, "pg_dump", "--format=custom", "pigou")
                        .redirectOutput(dump)
                        .start()
                        .onExit()
                        .join()
                        .exitValue())
                .isZero();
        afterTheDump.run();
        site.stop("gateway");
        Outcome.of(client(site, services, "pg_restore", "--clean", "--create", "--dbname=postgres")
                        .redirectInput(dump))
                .orThrow();
    }

    private static ProcessBuilder client(Site site, JsonNode services, String program, String... arguments)
            throws IOException {
        ProcessBuilder client = site.postgres(program, arguments);
        client.environment()
                .putAll(Map.of(
                        "PGHOST",
                        site.address("postgres"),
                        "PGUSER",
                        "pigou",
                        "PGPASSWORD",
                        environment(services.get("postgres")).get("POSTGRES_PASSWORD")));
        return client;
    }
}
