package org.pigou.gateway.outbox;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pigou.batch.BatchRequest;
import org.pigou.messages.Json;
import org.pigou.messages.JsonParts;
import org.pigou.parameter.Choice;

/** Fits a run's JSON into an event on the results topic, by replacing its largest parts with links to them. */
public final class ResultEvent {
    /** Beyond this many bytes, tables become links. */
    private static final int LARGEST_WITH_TABLES = 1_000_000;

    /** Kafka's default limit on a message, less room for its key and headers. */
    private static final int LARGEST = (1 << 20) - 1024;

    /** A member of the run that a link can replace. */
    private record Part(ObjectNode parent, String name, String href, int bytes) {}

    private ResultEvent() {}

    /** The run itself, if it fits. */
    public static String fitted(String run) {
        return fitted(run, LARGEST_WITH_TABLES, LARGEST);
    }

    /** For a broker that has refused the event. It is unchanged if nothing is left to replace. */
    static String halved(String event) {
        return fitted(event, bytes(event) / 2, bytes(event) / 2);
    }

    private static String fitted(String json, int withTables, int largest) {
        int size = bytes(json);
        if (size <= withTables) {
            return json;
        }
        ObjectNode run = JsonParts.outline(json, 3);
        String path = "/v1/runs/" + run.path("id").asText();
        size = link(members(run.at("/result/tables"), name -> path + "/tables/" + name), size, withTables);
        Stream<Part> batch = members(run, name -> path)
                .filter(part ->
                        Choice.byId(BatchRequest.Kind.class, part.name()).isPresent());
        size = link(Stream.concat(members(run.path("parameters"), name -> path), batch), size, largest);
        // Only texts can be left: a model's warnings, or an error, that quote a user's long input.
        if (size > largest && run.get("result") instanceof ObjectNode result) {
            result.putArray("warnings").add("The warnings do not fit this event. Read them at " + path + ".");
        } else if (size > largest && run.get("error") instanceof ObjectNode error) {
            error.put("detail", "The error does not fit this event. Read it at " + path + ".")
                    .remove("errors");
        }
        String cut = Json.write(run);
        return cut.length() < json.length() ? cut : json;
    }

    private static Stream<Part> members(JsonNode parent, UnaryOperator<String> href) {
        return parent.propertyStream()
                .map(member -> new Part(
                        (ObjectNode) parent,
                        member.getKey(),
                        href.apply(member.getKey()),
                        bytes(Json.write(member.getValue()))));
    }

    /** Replaces the largest parts until the event has no more than so many bytes, and returns its size. */
    private static int link(Stream<Part> parts, int before, int most) {
        int size = before;
        for (Part part :
                parts.sorted(Comparator.comparingInt(Part::bytes).reversed()).toList()) {
            ObjectNode link = Json.MAPPER.createObjectNode().put("href", part.href());
            int saved = part.bytes() - bytes(link.toString());
            if (size > most && saved > 0) {
                part.parent().set(part.name(), link);
                size -= saved;
            }
        }
        return size;
    }

    private static int bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }
}
