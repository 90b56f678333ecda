package org.pigou.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pigou.messages.Ids;
import org.pigou.messages.Json;

/**
 * A request as the command line gives it: a file or a model's id, with parameters as name=value. {@link #complete}
 * turns it into one that the gateway accepts.
 */
final class RequestDraft {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
    private static final int MAX_FILE_BYTES = 16 << 20;

    private final ObjectNode request;
    private final Path folder;
    private final Map<String, String> assignments = new LinkedHashMap<>();

    RequestDraft(String subject, List<String> assignmentTexts, @Nullable String label) throws IOException {
        boolean file = subject.equals("-")
                || subject.contains("/")
                || subject.contains(".")
                || Files.isRegularFile(Path.of(subject));
        request = file ? read(subject) : Json.MAPPER.createObjectNode().put("model", subject);
        folder = Path.of(subject).resolveSibling("");
        if (label != null) {
            request.put("label", label);
        }
        for (String text : assignmentTexts) {
            Map.Entry<String, String> pair = split(text);
            if (assignments.put(pair.getKey(), pair.getValue()) != null) {
                throw CommandException.usage(pair.getKey() + " is given twice. Keep one.");
            }
        }
    }

    static Map.Entry<String, String> split(String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 1) {
            throw CommandException.usage("Cannot read \"" + assignment + "\". Write name=value, without spaces.");
        }
        return Map.entry(assignment.substring(0, equals), assignment.substring(equals + 1));
    }

    /**
     * Finishes the request. Gives each name=value the type in the model's schema (vintage=2007 is text, but
     * timePreference=0 is a number), uploads datasets named by a path, and submits runs named by a path.
     */
    JsonNode complete(GatewayClient gateway) throws IOException, InterruptedException {
        Map<Path, String> submitted = new LinkedHashMap<>();
        complete(gateway, submitted);
        submitted.forEach((file, id) -> Terminal.note(file.getFileName() + " is run " + id));
        return request;
    }

    /** Finishes the request, reusing the runs in {@code submitted}: see {@link #submitOnce}. */
    JsonNode complete(GatewayClient gateway, Map<Path, String> submitted) throws IOException, InterruptedException {
        boolean assignable = request.path("model").isTextual()
                && (!request.hasNonNull("parameters")
                        || request.get("parameters").isObject());
        if (!assignments.isEmpty() && assignable) {
            JsonNode schema = gateway.get("/v1/models/"
                            + GatewayClient.encode(request.path("model").asText()))
                    .path("parameters");
            assignments.forEach((name, text) -> assign(request.withObjectProperty("parameters"), schema, name, text));
        }
        Map<Path, String> uploaded = new HashMap<>();
        for (JsonNode object : objectsNamingFile("dataset")) {
            Path file = locate(object.get("dataset").asText());
            if (!uploaded.containsKey(file)) {
                uploaded.put(file, gateway.upload(file, List.of()).path("id").asText());
            }
            ((ObjectNode) object).put("dataset", uploaded.get(file));
        }
        for (JsonNode object : objectsNamingFile("run")) {
            if (object.get("run").asText().endsWith(".json")) {
                Path file = locate(object.get("run").asText());
                ((ObjectNode) object).put("run", submitOnce(file, gateway, submitted));
            }
        }
        return request;
    }

    /** The objects of the request in which this member, "dataset" or "run", is a path and not an id. */
    private List<JsonNode> objectsNamingFile(String member) {
        return request.findParents(member).stream()
                .filter(object -> object.get(member).isTextual()
                        && Ids.parse(object.get(member).asText()).isEmpty())
                .toList();
    }

    /** A path in a request file is relative to that file. One on the command line is relative to the working folder. */
    private Path locate(String name) {
        return assignments.values().stream().anyMatch(text -> text.contains(name))
                ? Path.of(name)
                : folder.resolve(name);
    }

    /**
     * Submits a request file unless that was done already, and returns its run's id.
     *
     * @param submitted the run's id for each file so far; an empty id marks a file whose own inputs are still being
     *     submitted, which is how a circular reference is detected
     */
    static String submitOnce(Path file, GatewayClient gateway, Map<Path, String> submitted)
            throws IOException, InterruptedException {
        Path key = file.toAbsolutePath().normalize();
        String known = submitted.putIfAbsent(key, "");
        if ("".equals(known)) {
            throw CommandException.usage(file + " needs its own run. Break the circle.");
        }
        if (known != null) {
            return known;
        }
        String id = gateway.submit(new RequestDraft(file.toString(), List.of(), null).complete(gateway, submitted))
                .path("id")
                .asText();

        submitted.put(key, id);
        return id;
    }

    /**
     * Sets one parameter. A name with a dot, such as emissions.unit, sets a member of an object. A series may be given
     * as just a file or a dataset's id.
     */
    private static void assign(ObjectNode target, JsonNode schema, String name, String text) {
        int dot = name.indexOf('.');
        String member = dot < 0 ? name : name.substring(0, dot);
        JsonNode memberSchema = schema.path("properties").path(member);
        boolean series = memberSchema.path("format").asText().equals("series");
        if (dot < 0 && (!series || text.startsWith("{"))) {
            target.set(member, parseValue(text, memberSchema));
            return;
        }
        ObjectNode inner = target.get(member) instanceof ObjectNode existing ? existing : target.putObject(member);
        if (dot < 0) {
            inner.remove(List.of("year", "value", "run"));
        }
        assign(inner, memberSchema, dot < 0 ? "dataset" : name.substring(dot + 1), text);
    }

    /**
     * Parses a value as its schema's type. One that does not parse stays text, so that the gateway's refusal names it.
     */
    static JsonNode parseValue(String text, JsonNode schema) {
        if (schema.at("/items/type").asText().equals("string")
                && schema.path("type").isTextual()
                && !text.startsWith("[")) {
            return Json.MAPPER.valueToTree(
                    Arrays.stream(text.split(",", -1)).map(String::strip).toList());
        }
        String types = schema.path("type").toString();
        boolean textual = types.contains("\"string\"")
                && !types.contains("\"integer\"")
                && !text.startsWith("[")
                && !text.startsWith("{");
        if (!textual && !text.isBlank()) {
            if (NUMBER.matcher(text).matches()) {
                return Json.MAPPER.getNodeFactory().numberNode(new BigDecimal(text));
            }
            try {
                return Json.tree(text);
            } catch (UncheckedIOException notJson) {
                return Json.MAPPER.getNodeFactory().textNode(text);
            }
        }
        return Json.MAPPER.getNodeFactory().textNode(text);
    }

    private static ObjectNode read(String name) throws IOException {
        if (!name.equals("-") && (!Files.exists(Path.of(name)) || Files.isDirectory(Path.of(name)))) {
            throw CommandException.usage("There is no file " + name + ".");
        }
        try (InputStream in = name.equals("-") ? System.in : Files.newInputStream(Path.of(name))) {
            byte[] bytes = in.readNBytes(MAX_FILE_BYTES + 1);
            if (bytes.length <= MAX_FILE_BYTES && Json.MAPPER.readTree(bytes) instanceof ObjectNode object) {
                return object;
            }
            throw CommandException.usage(
                    name + " is no request. It must hold one small JSON object, such as {\"model\": \"dice\"}.");
        } catch (JsonProcessingException e) {
            throw CommandException.usage(name + " is not valid JSON: " + Json.explain(e) + ".");
        }
    }
}
