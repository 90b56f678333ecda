package org.pigou.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.harness.Outcome;
import org.pigou.messages.Json;

/** Gives each overlay to Kubernetes's own API server, on loopback. It has no nodes, so nothing is started. */
@EnabledIfSystemProperty(named = "deployments", matches = "true")
@ResourceLock("site")
class ApiServerIT {
    private static final String TOKEN = UUID.randomUUID().toString();

    private static Site site;
    private static String address;

    @BeforeAll
    static void start() throws IOException {
        site = new Site();
        address = site.address("kubernetes");
        String etcd = "http://" + address + ":2379";
        String peer = "http://" + address + ":2380";
        Path key = site.folder.resolve("accounts.key");
        Outcome.of(new ProcessBuilder("openssl", "genrsa", "-out", key.toString(), "2048"))
                .orThrow();
        site.start(
                "etcd",
                new ProcessBuilder(
                        "etcd",
                        "--data-dir=" + site.folder.resolve("etcd"),
                        "--listen-client-urls=" + etcd,
                        "--advertise-client-urls=" + etcd,
                        "--listen-peer-urls=" + peer,
                        "--initial-advertise-peer-urls=" + peer,
                        "--initial-cluster=default=" + peer));
        site.start(
                "kube-apiserver",
                new ProcessBuilder(
                        "kube-apiserver",
                        "--etcd-servers=" + etcd,
                        "--cert-dir=" + site.folder.resolve("certificates"),
                        "--bind-address=" + address,
                        "--advertise-address=" + address,
                        "--endpoint-reconciler-type=none",
                        "--service-cluster-ip-range=10.96.0.0/24",
                        "--token-auth-file="
                                + Files.writeString(
                                        site.folder.resolve("tokens"), TOKEN + ",test,test,system:masters\n"),
                        "--service-account-issuer=https://kubernetes",
                        "--service-account-key-file=" + key,
                        "--service-account-signing-key-file=" + key,
                        // No controller is there to make the default service account.
                        "--disable-admission-plugins=ServiceAccount"));
        await().atMost(Duration.ofMinutes(3))
                .pollInterval(Duration.ofSeconds(1))
                .failFast(site::requireAlive)
                .until(() -> kubectl("get", "--raw=/readyz").status() == 0);
    }

    @AfterAll
    static void stop() throws IOException {
        site.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"overlays/small", "overlays/production"})
    void itAcceptsTheOverlayAndItsPodsUnderTheRestrictedProfile(String overlay) throws IOException {
        Manifests manifests = Manifests.of(overlay);
        apply(manifests.all().stream().filter(object -> !isAnOperators(object))).orThrow();

        // The profile is enforced only on pods, which no controller is there to make.
        List<ObjectNode> pods =
                manifests.all("Deployment").stream().map(ApiServerIT::pod).toList();
        assertThat(apply(pods.stream(), "--dry-run=server").orThrow().out()).hasLineCount(4);

        ObjectNode planted = pods.get(0);
        planted.withObject("/spec/containers/0/securityContext").put("allowPrivilegeEscalation", true);
        assertThat(apply(Stream.of(planted), "--dry-run=server").err()).contains("violates PodSecurity \"restricted");
        planted.withObject("/spec").put("misspelt", 1);
        assertThat(apply(Stream.of(planted), "--dry-run=server").err()).contains("misspelt");
    }

    @Test
    void itAcceptsTheOperatorsObjects() throws IOException {
        String definitions = System.getProperty("operators");
        if (definitions == null) {
            String reason =
                    "Skipped: the objects of Strimzi, CloudNativePG and KEDA, whose definitions are in no package. Name a folder of them in -Doperators.";
            System.out.println(reason);
            Assumptions.abort(reason);
        }
        kubectl("apply", "--server-side", "--filename=" + definitions).orThrow();
        kubectl("wait", "--for=condition=Established", "--all", "crd").orThrow();
        for (String overlay : List.of("overlays/small", "overlays/production")) {
            apply(Manifests.of(overlay).all().stream()).orThrow();
        }
    }

    private static boolean isAnOperators(JsonNode object) {
        return object.path("apiVersion").asText().matches("(kafka.strimzi.io|postgresql.cnpg.io|keda.sh)/.*");
    }

    private static ObjectNode pod(JsonNode deployment) {
        ObjectNode pod = deployment.at("/spec/template").deepCopy();
        pod.put("apiVersion", "v1")
                .put("kind", "Pod")
                .withObjectProperty("metadata")
                .setAll((ObjectNode) deployment.get("metadata"));
        return pod;
    }

    private static Outcome apply(Stream<? extends JsonNode> objects, String... options) throws IOException {
        Path file = Files.writeString(
                site.folder.resolve("objects.json"),
                Json.write(Map.of("apiVersion", "v1", "kind", "List", "items", objects.toList())));
        return kubectl(Stream.concat(
                        Stream.of(
                                "apply",
                                "--server-side",
                                "--validate=strict",
                                "--warnings-as-errors",
                                "--filename=" + file),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    private static Outcome kubectl(String... arguments) {
        ProcessBuilder kubectl = new ProcessBuilder(
                "kubectl",
                "--kubeconfig=/dev/null",
                "--cache-dir=" + site.folder.resolve("cache"),
                "--server=https://" + address + ":6443",
                "--token=" + TOKEN,
                "--certificate-authority=" + site.folder.resolve("certificates/apiserver.crt"));
        kubectl.command().addAll(List.of(arguments));
        kubectl.environment().put("NO_PROXY", "*");
        return Outcome.of(kubectl);
    }
}
