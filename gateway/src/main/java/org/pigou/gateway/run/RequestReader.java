package org.pigou.gateway.run;

import com.fasterxml.jackson.core.JsonProcessingException;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pigou.batch.BatchCheck;
import org.pigou.batch.BatchRequest;
import org.pigou.gateway.GatewayConfig;
import org.pigou.gateway.catalogue.Catalogue;
import org.pigou.gateway.catalogue.KnownModels;
import org.pigou.gateway.http.Refusal;
import org.pigou.gateway.shares.Shares;
import org.pigou.gateway.shares.Ticket;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.model.Fault;
import org.pigou.model.ModelException;
import org.pigou.parameter.SchemaCheck;

/** Reads a submission, and refuses it with every fault that the schemas can tell. */
@Singleton
class RequestReader {
    /** A request is held as several trees and texts while it is checked and stored. */
    private static final int HEAP_PER_BYTE = 3 * Ticket.HEAP_PER_PARSED_BYTE;

    private final Catalogue catalogue;
    private final KnownModels models;
    private final Shares shares;
    private final int largest;
    private final Map<String, Object> envelope = SchemaCheck.object(new TreeMap<>(Map.of(
            "model",
            Map.of("type", "string"),
            "parameters",
            Map.of("type", "object"),
            "ensemble",
            Map.of("type", "object"),
            "sweep",
            Map.of("type", "object"),
            "sensitivity",
            Map.of("type", "object"),
            "label",
            Map.of("type", "string", "maxLength", RunRequest.LONGEST_LABEL))));

    RequestReader(Catalogue catalogue, KnownModels models, Shares shares, GatewayConfig config) {
        this.shares = shares;
        this.catalogue = catalogue;
        this.models = models;
        largest = config.largestRequest();
        envelope.put("required", List.of("model"));
    }

    RunRequest read(InputStream body) throws IOException {
        Object json = parse(body);
        if (json instanceof Map<?, ?> given) {
            // A null member counts as left out, so that a client can send back what it read from a run.
            Map<Object, Object> members = new LinkedHashMap<>(given);
            members.values().removeIf(Objects::isNull);
            members.putIfAbsent("parameters", Map.of());
            json = members;
        }
        List<Fault> faults = new ArrayList<>(SchemaCheck.faults(envelope, json, Fault.REQUEST));
        if (json instanceof Map<?, ?> members) {
            if (members.get("label") instanceof String label && !isStorable(label)) {
                faults.add(new Fault("#/label", "label holds a NUL character or half of a surrogate pair. Remove it."));
            }
            if (members.get("model") instanceof String id) {
                models.find(id)
                        .ifPresentOrElse(
                                model -> faults.addAll(faults(members, model.schema())),
                                () -> faults.add(new Fault("#/model", catalogue.explainUnknown(id))));
            }
        }
        if (!faults.isEmpty()) {
            throw ModelException.invalid(faults);
        }
        return Json.MAPPER.convertValue(json, RunRequest.class);
    }

    private static List<Fault> faults(Map<?, ?> members, Map<String, Object> shared) {
        List<Fault> faults = new ArrayList<>();
        Map<String, Object> schema = shared;
        if (schema.get("required") instanceof List<?> required && members.get("sweep") instanceof Map<?, ?> swept) {
            schema = new HashMap<>(shared);
            schema.put(
                    "required",
                    required.stream().filter(name -> !swept.containsKey(name)).toList());
        }
        if (members.get("parameters") instanceof Map<?, ?> parameters) {
            faults.addAll(SchemaCheck.faultsBeforeChaining(schema, parameters, Fault.PARAMETERS));
        }
        List<BatchRequest> batches = RunRequest.batches(members);
        if (batches.size() > 1) {
            faults.add(new Fault(Fault.REQUEST, "Give only one of ensemble, sweep and sensitivity."));
        }
        batches.forEach(batch ->
                faults.addAll(BatchCheck.faults(batch, (Map<?, ?>) shared.getOrDefault("properties", Map.of()))));
        return faults;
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
        shares.ticket().reserve((long) HEAP_PER_BYTE * bytes.length);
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
