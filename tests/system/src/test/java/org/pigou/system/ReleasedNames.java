package org.pigou.system;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pigou.harness.Api;
import org.pigou.harness.TrialStack;
import org.pigou.messages.Json;
import org.pigou.messages.Topics;

/** Every name that a program may rely on, each as a line: routes, fields, flags, parameters, outputs and signatures. */
final class ReleasedNames {
    private final Set<String> lines = new TreeSet<>();
    private final TrialStack stack;
    private final Api api;

    private ReleasedNames(TrialStack stack) {
        this.stack = stack;
        api = stack.api();
    }

    static Set<String> of(TrialStack stack, Path installation) throws IOException, ClassNotFoundException {
        ReleasedNames names = new ReleasedNames(stack);
        names.routes();
        names.fields();
        names.flags();
        names.models();
        names.signatures(installation.resolve("libraries"));
        return names.lines;
    }

    private void routes() {
        api.get("/q/openapi?format=json")
                .path("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    lines.add("route " + method + " " + path);
                    operation
                            .path("parameters")
                            .forEach(parameter -> lines.add("route " + method + " " + path + " takes "
                                    + parameter.path("name").asText()));
                }));
    }

    private void fields() {
        JsonNode run = api.run("discounting-two-period", Map.of());
        fields("run", run);
        var event =
                stack.kafka().records(Topics.RESULTS, run.path("id").asText()).get(0);
        fields("event", Json.tree(event.value()));
        event.headers().forEach(header -> lines.add("event header " + header.key()));
        fields(
                "problem",
                Json.tree(api.send(api.submission("dice", Map.of("timePreference", -1)))
                        .body()));
        fields("model", api.get("/v1/models/dice"));
        fields("models", api.get("/v1/models"));
        fields("runs", api.get("/v1/runs?limit=1&model=discounting-two-period"));
        fields(
                "charts",
                api.get("/v1/runs/"
                        + api.run("energy-balance", Map.of()).path("id").asText() + "/charts"));
        fields("status", stack.pigou("status", "--json").json());
    }

    /** Records the members of JSON objects, but not the names of parameters and outputs, which each model lists. */
    private void fields(String path, JsonNode value) {
        lines.add("field " + path);
        if (value.isArray()) {
            value.forEach(element -> fields(path + "[]", element));
        } else if (!path.matches(".*\\.(parameters|defaults|request|groups|summary|tables|units)")) {
            value.forEachEntry((name, member) -> fields(path + "." + name, member));
        }
    }

    private void flags() {
        for (String command : inHelp("(?m)^  ([a-z]+)  ", "--help")) {
            inHelp("(?m)^  (?:-\\w,|   ) (--[a-z-]+)", command, "--help")
                    .forEach(flag -> lines.add("pigou " + command + " " + flag));
        }
    }

    private List<String> inHelp(String pattern, String... arguments) {
        return Pattern.compile(pattern)
                .matcher(stack.pigou(arguments).orThrow().out())
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private void models() {
        for (JsonNode item : api.get("/v1/models").path("items")) {
            String id = item.path("id").asText();
            JsonNode model = api.get("/v1/models/" + id);
            model.at("/parameters/properties").forEachEntry((name, schema) -> {
                lines.add(id + " takes " + name + unit(schema));
                schema.path("enum").forEach(choice -> lines.add(id + " takes " + name + " " + choice));
                schema.path("properties")
                        .fieldNames()
                        .forEachRemaining(member -> lines.add(id + " takes " + name + "." + member));
            });
            model.at("/outputs/summary")
                    .forEach(output ->
                            lines.add(id + " gives " + output.path("name").asText() + unit(output)));
            model.at("/outputs/tables")
                    .forEachEntry((table, columns) -> columns.forEach(column -> lines.add(
                            id + " gives " + table + "." + column.path("name").asText() + unit(column))));
            model.path("distributionPresets")
                    .forEach(preset ->
                            lines.add(id + " draws " + preset.path("id").asText()));
        }
    }

    private static String unit(JsonNode described) {
        return described.path("unit").asText().isEmpty()
                ? ""
                : " in " + described.path("unit").asText();
    }

    private void signatures(Path libraries) throws IOException, ClassNotFoundException {
        List<URL> jars = new ArrayList<>();
        List<String> classes = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(libraries)) {
            for (Path file : files) {
                jars.add(file.toUri().toURL());
                try (JarFile jar = new JarFile(file.toFile())) {
                    jar.stream()
                            .map(JarEntry::getName)
                            .filter(name -> name.matches("org/pigou/[^-]*\\.class"))
                            .forEach(name ->
                                    classes.add(name.replace(".class", "").replace('/', '.')));
                }
            }
        }
        try (URLClassLoader loader =
                new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            for (String name : classes) {
                Class<?> type = Class.forName(name, false, loader);
                if (Modifier.isPublic(type.getModifiers())) {
                    signatures(type);
                }
            }
        }
    }

    private void signatures(Class<?> type) {
        String owner = "java " + type.getName();
        lines.add(owner);
        Arrays.stream(type.getInterfaces()).forEach(parent -> lines.add(owner + " is " + parent.getName()));
        Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Arrays::stream)
                .filter(member -> !member.isSynthetic()
                        && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                        && !member.getName().matches("equals|hashCode|toString"))
                .map(member ->
                        member instanceof Executable code ? code.toGenericString() : ((Field) member).toGenericString())
                .forEach(signature -> lines.add(owner + ": "
                        + signature
                                .replace(type.getName() + ".", "")
                                .replaceAll(
                                        "\\b(final|abstract|default|synchronized) |\\b([a-z][a-z0-9]*\\.)+(?=[A-Z])",
                                        "")));
    }
}
