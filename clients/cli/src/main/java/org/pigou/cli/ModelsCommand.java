package org.pigou.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pigou.messages.Json;
import org.pigou.parameter.Allowed;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "models", description = "List the models, or describe one: its parameters, outputs and examples.")
final class ModelsCommand implements Callable<Integer> {
    @Mixin
    ClientOptions client;

    @CommandLine.Parameters(arity = "0..1", paramLabel = "ID", description = "The model to describe.")
    @Nullable
    String id;

    @Override
    public Integer call() throws InterruptedException {
        JsonNode answer = client.gateway().get(id == null ? "/v1/models" : "/v1/models/" + GatewayClient.encode(id));
        if (client.json) {
            Terminal.printJson(answer);
        } else {
            Terminal.print(id == null ? list(answer.path("items")) : describe(answer));
        }
        return 0;
    }

    private static List<String> list(JsonNode models) {
        return Terminal.columns(
                models.valueStream()
                        .map(model -> List.of(
                                model.path("id").asText(),
                                model.path("title").asText(),
                                model.path("service").asText(),
                                model.path("available").asBoolean() ? "available" : "no worker is up"))
                        .toList(),
                column -> false);
    }

    private static List<String> describe(JsonNode model) {
        List<String> lines = new ArrayList<>(List.of(
                model.path("title").asText(),
                model.path("description").asText(),
                "Source: " + model.path("source").asText()));
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> parameter :
                model.at("/parameters/properties").properties()) {
            groups.computeIfAbsent(parameter.getValue().path("group").asText("Parameters"), group -> new ArrayList<>())
                    .addAll(parameter(parameter.getKey(), parameter.getValue(), model.path("presets")));
        }
        groups.forEach((heading, members) -> section(lines, heading, members));
        section(lines, "Summary", outputs(model.at("/outputs/summary")));
        model.at("/outputs/tables")
                .properties()
                .forEach(table -> section(lines, "Table " + table.getKey(), outputs(table.getValue())));
        section(
                lines,
                "Examples",
                Terminal.columns(
                        model.path("examples")
                                .valueStream()
                                .map(example -> List.of(
                                        example.path("file").asText(),
                                        example.at("/request/label").asText("")))
                                .toList(),
                        column -> false));
        return lines;
    }

    private static List<String> parameter(String name, JsonNode schema, JsonNode presets) {
        List<String> lines = new ArrayList<>();
        lines.add(name + (schema.has("symbol") ? " (" + schema.get("symbol").asText() + ")" : "") + ": "
                + schema.path("description").asText());
        lines.add("    " + Allowed.by(Json.object(schema.toString()))
                + (schema.has("unit") ? " [" + schema.get("unit").asText() + "]" : "")
                + (schema.has("default") ? "; default " + value(schema.get("default")) : ""));
        if (schema.has("sourceNames")) {
            lines.add(schema.get("sourceNames")
                    .valueStream()
                    .map(JsonNode::asText)
                    .collect(Collectors.joining(", ", "    in the source: ", "")));
        }
        String otherDefaults = presets.valueStream()
                .filter(preset -> !preset.path("parameters").has(name)
                        && preset.path("defaults").has(name)
                        && !preset.path("defaults").get(name).equals(schema.get("default")))
                .map(preset -> preset.path("id").asText() + ": "
                        + value(preset.path("defaults").get(name)))
                .collect(Collectors.joining(", "));
        if (!otherDefaults.isEmpty()) {
            lines.add("    " + otherDefaults);
        }
        return lines;
    }

    private static String value(JsonNode value) {
        return value.isNumber()
                ? Allowed.quote(new BigDecimal(value.asText()).round(new MathContext(7)))
                : value.isObject() ? "built in" : value.toString();
    }

    private static List<String> outputs(JsonNode outputs) {
        return Terminal.columns(
                outputs.valueStream()
                        .map(output -> List.of(
                                output.path("name").asText(),
                                output.path("unit").asText(),
                                output.path("meaning").asText()))
                        .toList(),
                column -> false);
    }

    private static void section(List<String> lines, String heading, List<String> body) {
        if (!body.isEmpty()) {
            lines.addAll(List.of("", heading));
            body.forEach(line -> lines.add("  " + line));
        }
    }
}
