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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pigou.messages.Json;

/** A request as the command line gives it: a file or a model's id, with parameters as name=value. */
final class RequestDraft {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
    private static final int LARGEST_FILE = 16 << 20;

    private final ObjectNode request;
    private final Map<String, String> assignments = new LinkedHashMap<>();

    RequestDraft(String subject, List<String> assignmentTexts, @Nullable String label) throws IOException {
        boolean file = subject.equals("-")
                || subject.contains("/")
                || subject.contains(".")
                || Files.isRegularFile(Path.of(subject));
        request = file ? read(subject) : Json.MAPPER.createObjectNode().put("model", subject);
        if (label != null) {
            request.put("label", label);
        }
        for (String text : assignmentTexts) {
            int equals = text.indexOf('=');
            if (equals < 1) {
                throw CommandException.usage("\"" + text + "\" is no parameter. Write name=value, without spaces.");
            }
            if (assignments.put(text.substring(0, equals), text.substring(equals + 1)) != null) {
                throw CommandException.usage(text.substring(0, equals) + " is given twice. Keep one.");
            }
        }
    }

    /** The model's schema says which values are text: vintage=2007 is, timePreference=0 is not. */
    JsonNode complete(Gateway gateway) throws InterruptedException {
        boolean assignable = request.path("model").isTextual()
                && (!request.hasNonNull("parameters")
                        || request.get("parameters").isObject());
        if (!assignments.isEmpty() && assignable) {
            JsonNode properties = gateway.get(
                            "/v1/models/" + Gateway.encode(request.path("model").asText()))
                    .at("/parameters/properties");
            assignments.forEach((name, text) ->
                    request.withObjectProperty("parameters").set(name, typed(text, properties.path(name))));
        }
        return request;
    }

    /** What cannot be read stays text, for the gateway to refuse by name. */
    static JsonNode typed(String text, JsonNode schema) {
        if (!schema.path("type").asText().equals("string") && !text.isBlank()) {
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
