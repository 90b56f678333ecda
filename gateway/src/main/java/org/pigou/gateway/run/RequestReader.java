package org.pigou.gateway.run;

import com.fasterxml.jackson.core.JsonProcessingException;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.catalogue.Catalogue;
import org.pigou.gateway.catalogue.StoredModel;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.model.Fault;
import org.pigou.model.ModelException;
import org.pigou.parameter.SchemaCheck;

/** Reads a submission, and refuses it with every fault that the schemas can tell. */
@Singleton
class RequestReader {
    private final Catalogue catalogue;
    private final int largest;
    private final Map<String, Object> envelope = SchemaCheck.object(new TreeMap<>(Map.of(
            "model", Map.of("type", "string"),
            "parameters", Map.of("type", "object"),
            "label", Map.of("type", "string", "maxLength", RunRequest.LONGEST_LABEL))));

    RequestReader(Catalogue catalogue, @ConfigProperty(name = "pigou.largest-request") int largest) {
        this.catalogue = catalogue;
        this.largest = largest;
        envelope.put("required", List.of("model"));
    }

    RunRequest read(InputStream body) throws IOException {
        Object json = parse(body);
        if (json instanceof Map<?, ?> members) {
            // As in a run, null stands for what is left out.
            members.values().removeIf(Objects::isNull);
        }
        List<Fault> faults = new ArrayList<>(SchemaCheck.faults(envelope, json, Fault.REQUEST));
        if (json instanceof Map<?, ?> members) {
            if (members.get("label") instanceof String label && !isStorable(label)) {
                faults.add(new Fault("#/label", "label holds a NUL character or half of a surrogate pair. Remove it."));
            }
            if (members.get("model") instanceof String id) {
                Optional<StoredModel> model = catalogue.find(id);
                if (model.isEmpty()) {
                    faults.add(new Fault("#/model", catalogue.explainUnknown(id)));
                } else if (!members.containsKey("parameters") || members.get("parameters") instanceof Map) {
                    Object parameters = Objects.requireNonNullElse(members.get("parameters"), Map.of());
                    faults.addAll(
                            SchemaCheck.faultsBeforeChaining(Json.object(model.get().parameterSchema), parameters));
                }
            }
        }
        if (!faults.isEmpty()) {
            throw ModelException.invalid(faults);
        }
        RunRequest given = Json.MAPPER.convertValue(json, RunRequest.class);
        return new RunRequest(given.model(), Objects.requireNonNullElse(given.parameters(), Map.of()), given.label());
    }

    private @Nullable Object parse(InputStream body) throws IOException {
        byte[] bytes = body.readNBytes(largest + 1);
        if (bytes.length > largest) {
            throw new Refusal(
                    Problem.Type.TOO_LARGE,
                    "A request may have at most " + largest + " bytes (PIGOU_LARGEST_REQUEST).");
        }
        if (bytes.length == 0) {
            throw new Refusal(
                    Problem.Type.MALFORMED,
                    "The body is empty. Send JSON such as {\"model\": \"…\", \"parameters\": {}}.");
        }
        try {
            return Json.MAPPER.readValue(bytes, Object.class);
        } catch (JsonProcessingException e) {
            throw new Refusal(Problem.Type.MALFORMED, "The body is not valid JSON: " + Json.explain(e) + ".");
        } catch (java.io.CharConversionException e) {
            throw new Refusal(Problem.Type.MALFORMED, "The body is not text. Send JSON in UTF-8.");
        }
    }

    private static boolean isStorable(String text) {
        return text.indexOf('\0') < 0 && StandardCharsets.UTF_8.newEncoder().canEncode(text);
    }
}
