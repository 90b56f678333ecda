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

/** A request as the command line gives it: a file or a model's id, with parameters as name=value. */
final class RequestDraft {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
    private static final int LARGEST_FILE = 16 << 20;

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

    /** Types the values by the model's schema (vintage=2007 is text, timePreference=0 is not), uploads the datasets named by a path, and submits the runs that are. */
    JsonNode complete(GatewayClient gateway) throws IOException, InterruptedException {
        Map<Path, String> sources = new LinkedHashMap<>();
        complete(gateway, sources);
        sources.forEach((file, id) -> Terminal.note(file.getFileName() + " is run " + id));
        return request;
    }

    /** The sources are as for {@link #submitOnce}. */
    JsonNode complete(GatewayClient gateway, Map<Path, String> sources) throws IOException, InterruptedException {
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
        for (JsonNode holder : holders("dataset")) {
            Path file = locate(holder.get("dataset").asText());
            if (!uploaded.containsKey(file)) {
                uploaded.put(file, gateway.upload(file, List.of()).path("id").asText());
            }
            ((ObjectNode) holder).put("dataset", uploaded.get(file));
        }
        for (JsonNode holder : holders("run")) {
            if (holder.get("run").asText().endsWith(".json")) {
                Path file = locate(holder.get("run").asText());
                ((ObjectNode) holder).put("run", submitOnce(file, gateway, sources));
            }
        }
        return request;
    }

    /** The objects in which this member is a text, but no id. */
    private List<JsonNode> holders(String member) {
        return request.findParents(member).stream()
                .filter(holder -> holder.get(member).isTextual()
                        && Ids.parse(holder.get(member).asText()).isEmpty())
                .toList();
    }

    /** A path in a file is relative to that file, and one on the command line to the working folder. */
    private Path locate(String name) {
        return assignments.values().stream().anyMatch(text -> text.contains(name))
                ? Path.of(name)
                : folder.resolve(name);
    }

    /** The sources hold each file's run, or nothing while its own sources are being submitted. */
    static String submitOnce(Path file, GatewayClient gateway, Map<Path, String> sources)
            throws IOException, InterruptedException {
        Path key = file.toAbsolutePath().normalize();
        String known = sources.putIfAbsent(key, "");
        if ("".equals(known)) {
            throw CommandException.usage(file + " needs its own run. Break the circle.");
        }
        if (known != null) {
            return known;
        }
        String id = gateway.submit(new RequestDraft(file.toString(), List.of(), null).complete(gateway, sources))
                .path("id")
                .asText();

        sources.put(key, id);
        return id;
    }

    /** A name with a point reaches into an object, as in emissions.unit; and a series may be just a file or a dataset's id. */
    private static void assign(ObjectNode target, JsonNode schema, String name, String text) {
        int point = name.indexOf('.');
        String member = point < 0 ? name : name.substring(0, point);
        JsonNode memberSchema = schema.path("properties").path(member);
        boolean series = memberSchema.path("format").asText().equals("series");
        if (point < 0 && (!series || text.startsWith("{"))) {
            target.set(member, typed(text, memberSchema));
            return;
        }
        ObjectNode inner = target.get(member) instanceof ObjectNode existing ? existing : target.putObject(member);
        if (point < 0) {
            inner.remove(List.of("year", "value", "run"));
        }
        assign(inner, memberSchema, point < 0 ? "dataset" : name.substring(point + 1), text);
    }

    /** What cannot be read stays text, for the gateway to refuse by name. */
    static JsonNode typed(String text, JsonNode schema) {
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
            byte[] bytes = in.readNBytes(LARGEST_FILE + 1);
            if (bytes.length <= LARGEST_FILE && Json.MAPPER.readTree(bytes) instanceof ObjectNode object) {
                return object;
            }
            throw CommandException.usage(
                    name + " is no request. It must hold one small JSON object, such as {\"model\": \"dice\"}.");
        } catch (JsonProcessingException e) {
            throw CommandException.usage(name + " is not valid JSON: " + Json.explain(e) + ".");
        }
    }
}
