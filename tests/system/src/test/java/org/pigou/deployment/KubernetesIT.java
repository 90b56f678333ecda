package org.pigou.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import io.strimzi.api.kafka.model.nodepool.KafkaNodePool;
import io.strimzi.api.kafka.model.user.KafkaUser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.harness.Api;
import org.pigou.harness.Outcome;
import org.pigou.harness.TrialStack;
import org.pigou.messages.Topics;

/** Starts the services as the manifests describe them, beside a Kafka and a PostgreSQL secured as the operators would. */
@EnabledIfSystemProperty(named = "deployments", matches = "true")
@ResourceLock("site")
class KubernetesIT {
    /** The port of the broker's unsecured listener, for this test's own use. */
    private static final int ADMIN_PORT = 19092;

    @ParameterizedTest
    @ValueSource(strings = {"overlays/small", "overlays/production"})
    void strimzisObjectsHaveNoUnknownField(String overlay) throws IOException {
        // Strimzi's classes would otherwise accept unknown fields, as additional properties.
        ObjectMapper strict = new ObjectMapper().setAnnotationIntrospector(new JacksonAnnotationIntrospector() {
            @Override
            public Boolean hasAnySetter(Annotated member) {
                return false;
            }
        });
        Manifests manifests = Manifests.of(overlay);
        for (Class<?> type :
                List.of(io.strimzi.api.kafka.model.kafka.Kafka.class, KafkaNodePool.class, KafkaUser.class)) {
            assertThat(manifests.all(type.getSimpleName())).isNotEmpty().allSatisfy(object -> {
                strict.treeToValue(object, type);
                object.withObjectProperty("spec").put("misspelt", 1);
                assertThatThrownBy(() -> strict.treeToValue(object, type)).hasMessageContaining("misspelt");
            });
        }
    }

    @Test
    void theServicesRunOnTheirSettings() throws Exception {
        Manifests manifests = Manifests.of("overlays/production");
        try (Site site = new Site()) {
            Map<String, String> keys = Manifests.makeSecrets(site.folder);
            Map<String, Map<String, String>> secrets = new HashMap<>(Map.of("pigou-keys", keys));
            JsonNode service = manifests.one("Service", "gateway");
            site.address("gateway");
            try (Admin admin = startServers(site, manifests, secrets)) {
                for (JsonNode deployment : manifests.all("Deployment")) {
                    startPod(site, manifests, deployment, secrets);
                }
                Api api = new Api(
                        "http://" + site.address("gateway") + ":" + service.at("/spec/ports/0/port"),
                        keys.get("PIGOU_API_KEYS").replace("admin:", ""));
                site.awaitModels(
                        api,
                        manifests.all("ScaledObject").stream()
                                .map(scaler ->
                                        scaler.at("/spec/scaleTargetRef/name").asText())
                                .toList());

                api.result(api.submit(Map.of("model", "discounting", "sweep", Map.of("reserve", List.of(400, 500)))));
                for (JsonNode deployment : manifests.all("Deployment")) {
                    assertProbesAnswer(site, deployment);
                }
                site.assertEveryVariableWasRead();
                assertScalersReadTheBacklog(site, manifests, api, admin);
                assertSubscriberCanWatch(site, manifests, secrets);
            }
        }
    }

    private static Admin startServers(Site site, Manifests manifests, Map<String, Map<String, String>> secrets)
            throws Exception {
        JsonNode kafka = manifests.all("Kafka").get(0);
        JsonNode postgres = manifests.all("Cluster").get(0);
        // The names of hosts and Secrets are those that the operators derive.
        String broker = name(kafka) + "-kafka-bootstrap";
        String database = name(postgres) + "-rw";
        Path key = site.folder.resolve("tls.key");
        Path certificate = site.folder.resolve("tls.crt");
        Outcome.of(new ProcessBuilder(
                        "openssl",
                        "req",
                        "-x509",
                        "-newkey",
                        "rsa:2048",
                        "-nodes",
                        "-subj",
                        "/CN=test",
                        "-addext",
                        "subjectAltName=DNS:" + broker + ",DNS:" + database,
                        "-keyout",
                        key.toString(),
                        "-out",
                        certificate.toString()))
                .orThrow();
        Files.setOwner(key, key.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
        String password = UUID.randomUUID().toString();
        String owner = postgres.at("/spec/bootstrap/initdb/owner").asText();
        secrets.put(name(kafka) + "-cluster-ca-cert", Map.of("ca.crt", Files.readString(certificate)));
        secrets.put(name(postgres) + "-ca", Map.of("ca.crt", Files.readString(certificate)));
        secrets.put(name(postgres) + "-app", Map.of("username", owner, "password", password));
        List<String> users =
                manifests.all("KafkaUser").stream().map(KubernetesIT::name).toList();
        String scram = "org.apache.kafka.common.security.scram.ScramLoginModule required";
        users.forEach(user -> secrets.put(
                user,
                Map.of(
                        "password",
                        password,
                        "sasl.jaas.config",
                        scram + " username=\"" + user + "\" password=\"" + password + "\";")));

        String address = site.address(broker);
        Map<String, String> settings = new HashMap<>(Map.of(
                "node.id",
                "1",
                "process.roles",
                "broker,controller",
                "controller.listener.names",
                "CONTROLLER",
                "controller.quorum.voters",
                "1@" + address + ":19093",
                "listeners",
                "SASL_SSL://" + broker + ":" + kafka.at("/spec/kafka/listeners/0/port") + ",PLAINTEXT://" + address
                        + ":" + ADMIN_PORT + ",CONTROLLER://" + address + ":19093",
                "listener.security.protocol.map",
                "SASL_SSL:SASL_SSL,PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT",
                "auto.create.topics.enable",
                "false",
                "offsets.topic.replication.factor",
                "1",
                "offsets.topic.num.partitions",
                "1"));
        settings.putAll(Map.of(
                "sasl.enabled.mechanisms",
                "SCRAM-SHA-512",
                "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config",
                scram + ";",
                "ssl.keystore.type",
                "PEM",
                "ssl.keystore.key",
                Files.readString(key),
                "ssl.keystore.certificate.chain",
                Files.readString(certificate),
                "authorizer.class.name",
                "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                "super.users",
                "User:ANONYMOUS"));
        site.startKafka(
                settings,
                users.stream()
                        .map(user -> "--add-scram=SCRAM-SHA-512=[name=" + user + ",password=" + password + "]")
                        .toArray(String[]::new));
        site.startPostgres(
                database,
                5432,
                owner,
                password,
                postgres.at("/spec/bootstrap/initdb/database").asText(),
                postgres.at("/spec/postgresql/pg_hba/0").asText(),
                "ssl=on",
                "ssl_cert_file=" + certificate,
                "ssl_key_file=" + key);
        Admin admin = Admin.create(Map.of("bootstrap.servers", address + ":" + ADMIN_PORT));
        admin.createAcls(manifests.all("KafkaUser").stream()
                        .flatMap(KubernetesIT::rights)
                        .toList())
                .all()
                .get();
        return admin;
    }

    private static Stream<AclBinding> rights(JsonNode user) {
        return user.at("/spec/authorization/acls")
                .valueStream()
                .flatMap(rule -> rule.path("operations")
                        .valueStream()
                        .map(operation -> new AclBinding(
                                new ResourcePattern(
                                        ResourceType.fromString(
                                                rule.at("/resource/type").asText()),
                                        rule.at("/resource/name").asText(),
                                        rule.at("/resource/patternType")
                                                        .asText()
                                                        .equals("prefix")
                                                ? PatternType.PREFIXED
                                                : PatternType.LITERAL),
                                new AccessControlEntry(
                                        "User:" + name(user),
                                        "*",
                                        AclOperation.fromString(operation.asText()),
                                        AclPermissionType.ALLOW))));
    }

    private static void startPod(
            Site site, Manifests manifests, JsonNode deployment, Map<String, Map<String, String>> secrets)
            throws IOException {
        JsonNode pod = deployment.at("/spec/template/spec");
        JsonNode container = pod.at("/containers/0");
        Path root = site.folder.resolve(name(deployment));
        for (JsonNode mount : container.path("volumeMounts")) {
            JsonNode volume = pod.path("volumes")
                    .valueStream()
                    .filter(some -> some.path("name").equals(mount.path("name")))
                    .findFirst()
                    .orElseThrow();
            if (volume.has("secret")) {
                Files.writeString(
                        Files.createDirectories(
                                        Path.of(root + mount.path("mountPath").asText()))
                                .resolve("ca.crt"),
                        secrets.get(volume.at("/secret/secretName").asText()).get("ca.crt"));
            }
        }
        Map<String, String> environment = new HashMap<>();
        manifests
                .one("ConfigMap", container.at("/envFrom/0/configMapRef/name").asText())
                .path("data")
                .forEachEntry((name, value) -> environment.put(name, value.asText()));
        for (JsonNode variable : container.path("env")) {
            JsonNode source = variable.at("/valueFrom/secretKeyRef");
            environment.put(
                    variable.path("name").asText(),
                    variable.has("value")
                            ? variable.get("value").asText()
                            : secrets.get(source.path("name").asText())
                                    .get(source.path("key").asText()));
        }
        environment.values().removeIf(Objects::isNull);
        environment.replaceAll((name, value) -> value.replace("/etc/pigou", root + "/etc/pigou"));
        site.startService(name(deployment), container.path("workingDir").asText(), environment);
    }

    private static void assertProbesAnswer(Site site, JsonNode deployment) throws IOException {
        JsonNode pod = deployment.at("/spec/template");
        Api api = new Api(
                "http://" + site.address(name(deployment)) + ":" + pod.at("/spec/containers/0/ports/0/containerPort"),
                null);
        assertThat(pod.findValues("httpGet")).hasSize(3).allSatisfy(probe -> {
            assertThat(probe.path("port")).isEqualTo(pod.at("/spec/containers/0/ports/0/name"));
            assertThat(api.get(probe.path("path").asText()).path("status").asText())
                    .isEqualTo("UP");
        });
        assertThat(api.send(api.request(pod.at("/metadata/annotations/prometheus.io~1path")
                                .asText()))
                        .body())
                .contains("pigou_dead_letters_total");
    }

    private static void assertScalersReadTheBacklog(Site site, Manifests manifests, Api api, Admin admin)
            throws Exception {
        site.stop("climate-service");
        api.submit("energy-balance", Map.of());
        for (JsonNode scaler : manifests.all("ScaledObject")) {
            String service = scaler.at("/spec/scaleTargetRef/name").asText();
            JsonNode trigger = scaler.at("/spec/triggers/0/metadata");
            Api keda =
                    new Api(trigger.path("url").asText().replace("gateway.pigou.svc", site.address("gateway")), null);

            assertThat(manifests
                            .one("Deployment", service)
                            .at("/spec/template/spec/containers/0/workingDir")
                            .asText())
                    .endsWith("/" + service);
            await(service)
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> keda.get("")
                                    .path(trigger.path("valueLocation").asText())
                                    .asInt(-1)
                            == (service.equals("climate-service") ? 1 : 0));
            // Each queue has a partition for each of the most workers that KEDA may start.
            assertThat(admin.describeTopics(List.of(Topics.jobs(service), Topics.shards(service)))
                            .allTopicNames()
                            .get()
                            .values())
                    .allMatch(topic -> topic.partitions().size()
                            == scaler.at("/spec/maxReplicaCount").asInt());
        }
    }

    /** The command pigou watch, with the subscriber's rights, and its settings from both variables and a file. */
    private static void assertSubscriberCanWatch(
            Site site, Manifests manifests, Map<String, Map<String, String>> secrets) throws IOException {
        Path file = Files.write(
                site.folder.resolve("client.properties"),
                List.of(
                        "sasl.jaas.config=" + secrets.get("pigou-subscriber").get("sasl.jaas.config"),
                        "ssl.truststore.location=" + site.folder.resolve("tls.crt")));
        ProcessBuilder watch = new ProcessBuilder(
                TrialStack.built().resolve("bin/pigou").toString(),
                "watch",
                "--from-beginning",
                "--count=1",
                "--kafka-config=" + file,
                "--data=" + site.folder);
        watch.environment().keySet().removeIf(name -> name.startsWith("PIGOU_"));
        manifests
                .all("ConfigMap")
                .get(0)
                .path("data")
                .forEachEntry((name, value) -> watch.environment().put(name, value.asText()));
        watch.environment().put("JAVA_TOOL_OPTIONS", "-Djdk.net.hosts.file=" + site.folder.resolve("hosts"));

        assertThat(Outcome.of(watch).orThrow().out()).contains("discounting", "succeeded");
    }

    private static String name(JsonNode object) {
        return object.at("/metadata/name").asText();
    }
}
