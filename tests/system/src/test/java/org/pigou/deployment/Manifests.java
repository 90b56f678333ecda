package org.pigou.deployment;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pigou.harness.Outcome;

/** Reads the deployment files as their own tools do. */
final class Manifests {
    static final Path ROOT = Path.of(System.getProperty("project.root"));

    private final List<JsonNode> objects;

    private Manifests(List<JsonNode> objects) {
        this.objects = objects;
    }

    static Manifests of(String kustomization) throws IOException {
        ProcessBuilder kubectl = new ProcessBuilder(
                "kubectl",
                "kustomize",
                ROOT.resolve("deploy/kubernetes").resolve(kustomization).toString());
        kubectl.environment().put("KUBECONFIG", "/dev/null");
        return new Manifests(new YAMLMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(Outcome.of(kubectl).orThrow().out())
                .readAll());
    }

    List<JsonNode> all() {
        return objects;
    }

    List<JsonNode> all(String kind) {
        return objects.stream()
                .filter(object -> object.path("kind").asText().equals(kind))
                .toList();
    }

    JsonNode one(String kind, String name) {
        return all(kind).stream()
                .filter(object -> object.at("/metadata/name").asText().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + kind + " " + name));
    }

    /** Runs deploy/make-secrets in the folder. */
    static Map<String, String> makeSecrets(Path folder) throws IOException {
        Outcome.of(new ProcessBuilder(ROOT.resolve("deploy/make-secrets").toString()).directory(folder.toFile()))
                .orThrow();
        return Files.readAllLines(folder.resolve(".env")).stream()
                .map(line -> line.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }
}
